//! Where each stop stands, from the round's events and the readings of its time.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use protocol::Quantity;
use reading::Reading;
use reading::counter::Amount;

use super::verdict::{Concern, Previous};
use super::{OnSite, Reason, Round, Stop, Visit, Visits, verdict};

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
    /// The Unix time of the reason or the typed value, if that is the outcome.
    pub closed_at: Option<i64>,
    /// The values come from the display.
    pub is_typed: bool,
    pub energy: Option<Amount>,
    pub volume: Option<Amount>,
    pub previous: Option<Previous>,
    pub consumption: Option<Amount>,
    pub concerns: Vec<Concern>,
    pub(super) basis: Basis,
}

/// What the archive has for a stop.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Basis {
    /// Whether it counts or not.
    pub visit: Option<Visit>,
    pub before_typed: Option<Arc<Reading>>,
    /// Another maker's meter has its number.
    pub is_shared: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Progress {
    pub stops: Vec<Arc<StopState>>,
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

impl StopState {
    fn of(stop: Arc<Stop>, on_site: OnSite, number: Option<&str>, basis: Basis) -> Self {
        let number = number.map(str::to_owned);
        let mut state = Self { stop, on_site, number, basis, ..Self::default() };
        state.take_values();
        verdict::judge(&mut state);
        state
    }

    pub fn reading(&self) -> Option<&Arc<Reading>> {
        self.visit.as_ref()?.reading.as_ref()
    }

    /// The stop as it was listed with a meter that has made way for another.
    pub fn replaced(&self) -> Option<&Arc<Stop>> {
        let assigned = self.on_site.assigned.as_deref()?;
        let mut listed = std::iter::once(&self.stop).chain(&self.on_site.listed_before);
        listed.find(|stop| stop.listed_number().is_some_and(|number| number != assigned))
    }

    pub fn is_replaced(&self) -> bool {
        self.replaced().is_some()
    }

    /// Of a reading and an entry by hand, the later counts.
    fn take_values(&mut self) {
        let visit = self.basis.visit.clone();
        let counts = |at: i64| visit.as_ref().is_none_or(|visit| at >= visit.seconds());
        let typed = self.on_site.typed.clone().filter(|typed| counts(typed.at));
        let reason = self.on_site.reason.filter(|(_, at)| counts(*at));
        if let Some(typed) = typed {
            self.outcome = Outcome::Typed;
            self.is_typed = true;
            self.closed_at = Some(typed.at);
            self.energy = typed.energy.amount();
            self.volume = typed.volume.and_then(|volume| volume.amount());
        } else if let Some(visit) = visit {
            let amount = |quantity| visit.reading.as_ref()?.current(quantity).and_then(Amount::of);
            self.outcome = Outcome::Read;
            self.energy = amount(Quantity::Energy);
            self.volume = amount(Quantity::Volume);
            self.visit = Some(visit);
        }
        if let Some((reason, at)) = reason {
            self.outcome = Outcome::Closed(reason);
            self.closed_at = Some(at);
        }
    }
}

impl Round {
    /// `rounds` may list meters that this one does not; those are theirs, and not unlisted here.
    /// Stops that have not changed since `before` are not judged again.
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
        let nothing = OnSite::default();
        for (index, stop) in self.stops.iter().enumerate() {
            let number = self.number_at(stop);
            let candidates = with_number(number);
            let maker = stop.number.as_ref().and_then(|listed| listed.maker.as_deref());
            let of_maker = candidates
                .iter()
                .find(|visit| maker.is_some() && visit.maker().as_deref() == maker);
            let visit = of_maker.or(candidates.first()).copied();
            let entered = self.on_site.get(&stop.id).unwrap_or(&nothing);
            let before_typed = number.and_then(|number| visits.before_typed.get(number));
            let is_shared = candidates.len() > 1 && of_maker.is_none();
            let known = before.and_then(|before| before.stops.get(index)).filter(|known| {
                Arc::ptr_eq(&known.stop, stop)
                    && known.on_site == *entered
                    && known.basis.visit.as_ref() == visit
                    && known.basis.before_typed.as_ref() == before_typed
                    && known.basis.is_shared == is_shared
            });
            let state = known.cloned().unwrap_or_else(|| {
                let basis =
                    Basis { visit: visit.cloned(), before_typed: before_typed.cloned(), is_shared };
                Arc::new(StopState::of(stop.clone(), entered.clone(), number, basis))
            });
            let of_old_meter = with_number(state.replaced().and_then(|old| old.listed_number()));
            used.extend(visit.iter().chain(of_old_meter).map(|visit| visit.key.as_str()));
            stops.push(state);
        }
        let left = visits.read.iter().filter(|visit| !used.contains(visit.key.as_str()));
        Progress { stops, unlisted: self.unlisted(left.collect(), rounds) }
    }

    /// `left` are the visits that none of its stops has taken.
    fn unlisted(&self, mut left: Vec<&Visit>, rounds: &[Round]) -> Vec<StopState> {
        left.retain(|visit| !self.disowned.contains(&visit.key));
        for other in rounds.iter().filter(|other| other.id != self.id) {
            if left.iter().any(|visit| other.was_open_at(visit.seconds())) {
                let listed = other.numbers();
                left.retain(|visit| {
                    !(listed.contains(visit.number.as_str()) && other.was_open_at(visit.seconds()))
                });
            }
        }
        left.sort_by_key(|visit| &visit.number);
        let state = |visit: &Visit| {
            let basis = Basis { visit: Some(visit.clone()), ..Basis::default() };
            let state =
                StopState::of(Arc::default(), OnSite::default(), Some(&visit.number), basis);
            StopState { outcome: Outcome::Unlisted, ..state }
        };
        left.into_iter().map(state).collect()
    }
}

impl Progress {
    pub fn listed(&self) -> impl Iterator<Item = &StopState> {
        self.stops.iter().map(Arc::as_ref)
    }

    pub fn all(&self) -> impl Iterator<Item = &StopState> {
        self.listed().chain(&self.unlisted)
    }

    pub fn open(&self) -> impl Iterator<Item = &StopState> {
        self.listed().filter(|state| state.outcome == Outcome::Open)
    }

    pub fn done_count(&self) -> usize {
        self.stops.len() - self.open().count()
    }

    pub fn attention_count(&self) -> usize {
        self.all().filter(|state| !state.concerns.is_empty()).count()
    }

    pub fn stop(&self, id: u32) -> Option<&StopState> {
        self.listed().find(|state| state.stop.id == id)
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
        after.iter().chain(before).map(Arc::as_ref).find(|state| state.outcome == Outcome::Open)
    }
}
