//! This module holds the state of the round on screen, including the technician's current stop.

use std::sync::Arc;

use leptos::prelude::*;
use reading::{MakeKey, Reading};
use rounds::{Outcome, Progress, Round, RoundEvent, RoundId, Stop, StopEvent, StopState};

use crate::browser::device::{Sound, signal_end};
use crate::ui::context::{
    AppErrors, Archive, Dialogues, ExpectedMeter, use_archive, use_dialogues, use_errors,
};
use crate::ui::reading::TrackedRound;

#[derive(Clone, Copy)]
pub struct ActiveRound {
    pub id: RoundId,
    pub tracked: TrackedRound,
    pub is_open: Memo<bool>,
    /// The stop that was tapped, or else the next open one.
    pub current: Memo<Option<StopState>>,
    /// The stop that was last read or entered.
    pub last: Memo<Option<StopState>>,
    /// The make of the current stop's meter, if the archive knows it.
    known_make: LocalResource<Option<MakeKey>>,
    tapped: RwSignal<Option<u32>>,
    last_entered: RwSignal<Option<u32>>,
    archive: Archive,
    dialogues: Dialogues,
    errors: AppErrors,
}

impl ActiveRound {
    pub fn new(id: RoundId) -> Self {
        let dialogues = use_dialogues();
        let tracked = TrackedRound::new(id);
        let is_open = Memo::new(move |_| {
            tracked.round.read().as_ref().is_some_and(|round| round.ended.is_none())
        });
        let (tapped, last_entered) = (RwSignal::new(None), RwSignal::new(None));
        let current = Memo::new(move |_| {
            let progress = tracked.progress.get()?;
            let next = || progress.next_open().filter(|_| is_open.get());
            tapped.get().and_then(|id| progress.stop(id)).or_else(next).cloned()
        });
        let archive = use_archive();
        let number = Memo::new(move |_| current.read().as_ref()?.number.clone());
        let known_make = LocalResource::new(move || {
            let number = number.get();
            async move { archive.make_of(&number?).await }
        });
        let just_read = Memo::new(move |_| {
            let reading = dialogues.reading()?;
            let state = tracked.progress.get()?.of_reading(&reading)?.clone();
            // Until the reading is saved, the stop still holds the previous one.
            let is_this_one =
                state.reading().is_some_and(|own| own.capture.read_at == reading.capture.read_at);
            (is_this_one || !dialogues.is_busy().get()).then_some(state)
        });
        let last = Memo::new(move |_| match last_entered.get() {
            Some(id) => {
                let progress = tracked.progress.get()?;
                progress.stop(id).filter(|state| state.outcome != Outcome::Open).cloned()
            }
            None => just_read.get(),
        });
        // A reading that matches a stop moves the round on to the next open one. An unlisted
        // reading does not, because it may belong to the current stop.
        let found = Memo::new(move |_| {
            just_read.read().as_ref().is_some_and(|state| state.outcome != Outcome::Unlisted)
        });
        Effect::watch(
            move || found.get(),
            move |found, _, _| {
                if *found {
                    tapped.set(None)
                }
            },
            false,
        );
        Self {
            id,
            tracked,
            is_open,
            current,
            last,
            tapped,
            last_entered,
            known_make,
            archive,
            dialogues,
            errors: use_errors(),
        }
    }

    pub fn round(self) -> Option<Arc<Round>> {
        self.tracked.round.get()
    }

    pub fn progress(self) -> Arc<Progress> {
        self.tracked.progress.get().unwrap_or_default()
    }

    /// Returns the last reading if this round counts it neither for a stop nor as an unlisted
    /// meter.
    pub fn reading_of_other_round(self) -> Option<Arc<Reading>> {
        let reading = self.dialogues.reading()?;
        let is_last = self.last_entered.get().is_none() && !self.dialogues.is_busy().get();
        let is_of_other_round = self.tracked.progress.get()?.of_reading(&reading).is_none();
        (is_last && is_of_other_round && self.is_open.get()).then_some(reading)
    }

    pub fn read(self) {
        self.last_entered.set(None);
        let known = self.known_make.get_untracked().flatten().map(|make| vec![make]);
        if let Some(state) = self.current.get_untracked() {
            let makes = known.unwrap_or_else(|| state.stop.listed_makes().to_vec());
            self.dialogues.expect(ExpectedMeter { makes, number: state.number });
        }
        self.dialogues.read_meter();
    }

    pub fn tap(self, stop: u32) {
        self.tapped.set(Some(stop));
    }

    pub fn rows_of_meter(self, stop: &Stop) -> Vec<u32> {
        untrack(|| self.round()).map(|round| round.rows_of_meter(stop)).unwrap_or_default()
    }

    /// Records an event at a stop, and at the list's other rows for the same meter.
    pub fn enter(self, stop: &Stop, event: StopEvent) {
        let takes_back = matches!(event, StopEvent::Opened | StopEvent::Unassigned);
        self.archive
            .add_to_round(self.id, RoundEvent::AtStops { stops: self.rows_of_meter(stop), event });
        self.errors.clear();
        self.tapped.set(takes_back.then_some(stop.id));
        self.last_entered.set(Some(stop.id));
        if let Some(state) =
            self.last.get_untracked().filter(|state| state.energy.is_some() && !takes_back)
        {
            signal_end(if state.concerns.is_empty() { Sound::Fine } else { Sound::Attention });
        }
    }
}
