//! The state of every stop, worked out from the round's events and the readings of its time.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use reading::Reading;

use super::stop_state::Archived;
use super::{OnSite, Outcome, Round, StopState, Visit, Visits};

/// The state of a whole round.
#[derive(Clone, Debug, Default)]
pub struct Progress {
    /// One state for each of [`Round::stops`], in the same order.
    pub stops: Vec<Arc<StopState>>,
    /// The meters that were read during the round but belong to no stop, sorted by number.
    pub unlisted: Vec<StopState>,
}

impl PartialEq for Progress {
    fn eq(&self, other: &Self) -> bool {
        let is_same = |(own, others): (&Arc<StopState>, &Arc<StopState>)| {
            Arc::ptr_eq(own, others) || own == others
        };
        self.stops.len() == other.stops.len()
            && self.stops.iter().zip(&other.stops).all(is_same)
            && self.unlisted == other.unlisted
    }
}

impl Round {
    /// Works out the state of every stop.
    ///
    /// A meter that another of `rounds` lists, and that was read while that round was open, does
    /// not count as unlisted here. Stops that have not changed since `before` are not judged again.
    pub fn progress(
        &self,
        visits: &Visits,
        rounds: &[Round],
        before: Option<&Progress>,
    ) -> Progress {
        let mut by_number = HashMap::<&str, Vec<&Visit>>::with_capacity(visits.read.len());
        for visit in &visits.read {
            by_number.entry(&visit.number).or_default().push(visit);
        }
        let with_number = |number: Option<&str>| {
            number.and_then(|number| by_number.get(number)).map_or(&[][..], Vec::as_slice)
        };
        let mut used = HashSet::<&str>::with_capacity(visits.read.len());
        let mut stops = Vec::with_capacity(self.stops.len());
        let no_entries = OnSite::default();
        for (index, stop) in self.stops.iter().enumerate() {
            let number = self.number_at(stop);
            let candidates = with_number(number);
            let maker = stop.number.as_ref().and_then(|listed| listed.maker.as_deref());
            let of_maker = candidates
                .iter()
                .find(|visit| maker.is_some() && visit.maker().as_deref() == maker);
            let visit = of_maker.or(candidates.first()).copied();
            let entered = self.on_site.get(&stop.id).unwrap_or(&no_entries);
            let before_typed = number.and_then(|number| visits.before_typed.get(number));
            let is_shared = candidates.len() > 1 && of_maker.is_none();
            let known = before.and_then(|before| before.stops.get(index)).filter(|known| {
                Arc::ptr_eq(&known.stop, stop)
                    && known.on_site == *entered
                    && known.archived.visit.as_ref() == visit
                    && known.archived.before_typed.as_ref() == before_typed
                    && known.archived.is_shared == is_shared
            });
            let state = known.cloned().unwrap_or_else(|| {
                let (visit, before_typed) = (visit.cloned(), before_typed.cloned());
                let archived = Archived { visit, before_typed, is_shared };
                Arc::new(StopState::of(stop.clone(), entered.clone(), number, archived))
            });
            let of_old_meter = with_number(state.replaced().and_then(|old| old.listed_number()));
            used.extend(visit.iter().chain(of_old_meter).map(|visit| visit.key.as_str()));
            stops.push(state);
        }
        let unclaimed = visits.read.iter().filter(|visit| !used.contains(visit.key.as_str()));
        Progress { stops, unlisted: self.unlisted(unclaimed.collect(), rounds) }
    }

    /// Picks the unlisted meters from the visits that no stop of this round has claimed.
    fn unlisted(&self, mut unclaimed: Vec<&Visit>, rounds: &[Round]) -> Vec<StopState> {
        unclaimed.retain(|visit| !self.disowned.contains(&visit.key));
        for other in rounds.iter().filter(|other| other.id != self.id) {
            if unclaimed.iter().any(|visit| other.was_open_at(visit.seconds())) {
                let listed = other.numbers();
                unclaimed.retain(|visit| {
                    !(listed.contains(visit.number.as_str()) && other.was_open_at(visit.seconds()))
                });
            }
        }
        unclaimed.sort_by_key(|visit| &visit.number);
        let state = |visit: &Visit| {
            let archived = Archived { visit: Some(visit.clone()), ..Archived::default() };
            let state =
                StopState::of(Arc::default(), OnSite::default(), Some(&visit.number), archived);
            StopState { outcome: Outcome::Unlisted, ..state }
        };
        unclaimed.into_iter().map(state).collect()
    }
}

impl Progress {
    /// Lists the states of the round's stops.
    pub fn listed(&self) -> impl Iterator<Item = &StopState> {
        self.stops.iter().map(Arc::as_ref)
    }

    /// Lists the states of the stops, followed by those of the unlisted meters.
    pub fn all(&self) -> impl Iterator<Item = &StopState> {
        self.listed().chain(&self.unlisted)
    }

    /// Lists the stops that have not been dealt with yet.
    pub fn open(&self) -> impl Iterator<Item = &StopState> {
        self.listed().filter(|state| state.outcome == Outcome::Open)
    }

    /// Counts the stops that were read, typed or closed with a reason.
    pub fn done_count(&self) -> usize {
        self.stops.len() - self.open().count()
    }

    /// Counts the stops and unlisted meters that have a concern.
    pub fn attention_count(&self) -> usize {
        self.all().filter(|state| !state.concerns.is_empty()).count()
    }

    /// Finds the state of the stop with this id.
    pub fn stop(&self, id: u32) -> Option<&StopState> {
        self.listed().find(|state| state.stop.id == id)
    }

    /// Finds the stop or unlisted meter whose reading is of the same meter as `reading`.
    pub fn of_reading(&self, reading: &Reading) -> Option<&StopState> {
        self.all()
            .find(|state| state.reading().is_some_and(|own| own.identity() == reading.identity()))
    }

    /// Finds the first open stop after the one that was dealt with last, wrapping round to the
    /// start of the list.
    pub fn next_open(&self) -> Option<&StopState> {
        let time = |state: &StopState| state.closed_at.or(state.visit.as_ref().map(Visit::seconds));
        let dealt_with =
            self.listed().zip(0..).filter_map(|(state, index)| Some((time(state)?, index)));
        let (before, after) = self.stops.split_at(dealt_with.max().map_or(0, |(_, index)| index));
        after.iter().chain(before).map(Arc::as_ref).find(|state| state.outcome == Outcome::Open)
    }
}
