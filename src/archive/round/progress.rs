//! Where each stop stands, from the round's events and the readings of its time.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::verdict::{self, Concern, Previous};
use super::{Closure, OnSite, Reason, Round, Stop};
use crate::archive::{Index, MeterEntries};
use crate::protocol::Quantity;
use crate::reading::Reading;
use crate::reading::counter::Amount;

/// A meter that was read in a round's time.
#[derive(Clone, Debug)]
pub struct Visit {
    pub number: String,
    pub key: String,
    /// None if its entry cannot be read.
    pub reading: Option<Arc<Reading>>,
    /// The last one before the round.
    pub earlier: Option<Arc<Reading>>,
}

/// A key names its content, so comparing the readings in full would tell nothing more.
impl PartialEq for Visit {
    fn eq(&self, other: &Self) -> bool {
        let address = |reading: &Option<Arc<Reading>>| reading.as_ref().map(Arc::as_ptr);
        self.key == other.key
            && address(&self.reading) == address(&other.reading)
            && address(&self.earlier) == address(&other.earlier)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Outcome {
    #[default]
    Open,
    Read,
    Typed,
    Closed(Reason),
    /// Read, but on no list.
    Unlisted,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct StopState {
    /// Empty for an unlisted meter.
    pub stop: Arc<Stop>,
    pub on_site: OnSite,
    pub outcome: Outcome,
    /// Of the meter that hangs there now.
    pub number: Option<String>,
    /// None where the value was typed.
    pub visit: Option<Visit>,
    /// The Unix time of the closure, if that is the outcome.
    pub closed_at: Option<i64>,
    pub energy: Option<Amount>,
    pub volume: Option<Amount>,
    pub previous: Option<Previous>,
    pub consumption: Option<Amount>,
    pub concerns: Vec<Concern>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Progress {
    pub stops: Vec<StopState>,
    pub unlisted: Vec<StopState>,
}

impl Visit {
    /// For each meter read in `time`: its entries, the key of that reading, and the one before.
    pub fn keys<'a>(
        index: &'a Index,
        time: &std::ops::RangeInclusive<i64>,
    ) -> Vec<(&'a MeterEntries, &'a String, Option<&'a String>)> {
        let keys = |entries: &'a MeterEntries| {
            let (key, _) = entries.best_reading(time.clone())?;
            let earlier = entries.best_reading(0..=time.start().saturating_sub(1));
            Some((entries, key, earlier.map(|(key, _)| key)))
        };
        index.meters.iter().filter_map(keys).collect()
    }

    /// As Unix time.
    pub fn seconds(&self) -> i64 {
        self.reading
            .as_ref()
            .and_then(|reading| reading.capture.read_at)
            .map_or(0, |at| at.unix_seconds())
    }

    fn is_by(&self, maker: &str) -> bool {
        self.reading
            .as_ref()
            .and_then(|reading| reading.header().maker)
            .is_some_and(|own| own.to_string() == maker)
    }
}

impl StopState {
    pub fn reading(&self) -> Option<&Arc<Reading>> {
        self.visit.as_ref()?.reading.as_ref()
    }

    /// The listed meter has made way for another.
    pub fn is_replaced(&self) -> bool {
        self.stop.number.is_some()
            && self.on_site.assigned.is_some()
            && self.number.as_deref() != self.stop.listed_number()
    }

    fn take_values(&mut self, visit: Option<&Visit>) {
        // Whichever came later counts.
        let closure = self
            .on_site
            .closure
            .clone()
            .filter(|(_, at)| visit.is_none_or(|visit| *at >= visit.seconds()));
        self.closed_at = closure.as_ref().map(|(_, at)| *at);
        self.outcome = match closure {
            Some((Closure::Typed { energy, volume }, _)) => {
                self.energy = energy.amount();
                self.volume = volume.and_then(|volume| volume.amount());
                self.outcome = Outcome::Typed;
                return;
            }
            Some((Closure::Because(reason), _)) => Outcome::Closed(reason),
            None if visit.is_some() => Outcome::Read,
            None => Outcome::Open,
        };
        self.visit = visit.cloned();
        let amount = |quantity| self.reading()?.current(quantity).and_then(Amount::of);
        (self.energy, self.volume) = (amount(Quantity::Energy), amount(Quantity::Volume));
    }
}

impl Round {
    /// `rounds` may list meters that this one does not; those are theirs, and not unlisted here.
    pub fn progress(&self, visits: &[Visit], rounds: &[Round]) -> Progress {
        let mut by_number = BTreeMap::<&str, Vec<&Visit>>::new();
        for visit in visits {
            by_number.entry(&visit.number).or_default().push(visit);
        }
        let mut used = BTreeSet::new();
        let mut progress = Progress::default();
        for stop in &self.stops {
            let number = self.number_at(stop);
            let candidates =
                number.and_then(|number| by_number.get(number)).map_or(&[][..], Vec::as_slice);
            let maker = stop.number.as_ref().and_then(|listed| listed.maker.as_deref());
            let of_maker =
                candidates.iter().find(|visit| maker.is_some_and(|maker| visit.is_by(maker)));
            let visit = of_maker.or(candidates.first()).copied();
            used.extend(visit.map(|visit| &visit.key));
            let mut state = StopState {
                stop: stop.clone(),
                on_site: self.on_site.get(&stop.id).cloned().unwrap_or_default(),
                number: number.map(str::to_owned),
                ..StopState::default()
            };
            if state.is_replaced() {
                let old = stop.listed_number().and_then(|old| by_number.get(old));
                used.extend(old.into_iter().flatten().map(|visit| &visit.key));
            }
            state.take_values(visit);
            verdict::judge(&mut state);
            if state.visit.is_some() && candidates.len() > 1 && of_maker.is_none() {
                state.concerns.push(Concern::SharedNumber);
            }
            progress.stops.push(state);
        }
        let mut left: Vec<&Visit> =
            visits.iter().filter(|visit| !used.contains(&visit.key)).collect();
        for other in rounds.iter().filter(|other| other.id != self.id) {
            if left.iter().any(|visit| other.time().contains(&visit.seconds())) {
                let listed: BTreeSet<&str> =
                    other.stops.iter().filter_map(|stop| other.number_at(stop)).collect();
                left.retain(|visit| {
                    !(other.time().contains(&visit.seconds())
                        && listed.contains(visit.number.as_str()))
                });
            }
        }
        left.sort_by_key(|visit| &visit.number);
        for visit in left {
            let mut state =
                StopState { number: Some(visit.number.clone()), ..StopState::default() };
            state.take_values(Some(visit));
            state.outcome = Outcome::Unlisted;
            verdict::judge(&mut state);
            progress.unlisted.push(state);
        }
        progress
    }
}

impl Progress {
    pub fn all(&self) -> impl Iterator<Item = &StopState> {
        self.stops.iter().chain(&self.unlisted)
    }

    pub fn open(&self) -> impl Iterator<Item = &StopState> {
        self.stops.iter().filter(|state| state.outcome == Outcome::Open)
    }

    pub fn done_count(&self) -> usize {
        self.stops.len() - self.open().count()
    }

    pub fn attention_count(&self) -> usize {
        self.all().filter(|state| !state.concerns.is_empty()).count()
    }

    pub fn stop(&self, id: u32) -> Option<&StopState> {
        self.stops.iter().find(|state| state.stop.id == id)
    }

    /// The stop whose meter gave `reading`, or that meter as an unlisted one.
    pub fn of_reading(&self, reading: &Reading) -> Option<&StopState> {
        self.all()
            .find(|state| state.reading().is_some_and(|own| own.identity() == reading.identity()))
    }

    /// The first open stop after the one that was dealt with last, or else the first.
    pub fn next_open(&self) -> Option<&StopState> {
        let time = |state: &StopState| state.closed_at.or(state.visit.as_ref().map(Visit::seconds));
        let last = self
            .stops
            .iter()
            .enumerate()
            .filter_map(|(index, state)| Some((time(state)?, index)))
            .max();
        let (before, after) = self.stops.split_at(last.map_or(0, |(_, index)| index));
        after.iter().chain(before).find(|state| state.outcome == Outcome::Open)
    }
}
