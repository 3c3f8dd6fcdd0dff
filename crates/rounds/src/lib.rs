//! Internal to Meterlens: rounds, which are lists of meters for a technician to visit.
//!
//! Whether a stop is done is not stored. It counts as read if the archive holds a reading of its
//! meter from a time when the round was open. What the technician enters on site is stored as
//! events.

mod event;
pub mod list;
mod on_site;
mod progress;
mod results;
mod returned_list;
mod stop;
mod stop_state;
mod verdict;
mod visit;

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::sync::Arc;

pub use self::event::{Closure, LoadedList, Reason, RoundEvent, StopEvent, TypedAmount};
use self::list::{Columns, OfficeList};
pub use self::on_site::OnSite;
pub use self::progress::Progress;
pub use self::returned_list::{AddedColumn, Wording};
pub use self::stop::{Stop, Version1Stop, fold_for_search};
pub use self::stop_state::{Concern, Outcome, Previous, StopState};
pub use self::visit::{Visit, Visits};

/// A round's id, which is the Unix time in milliseconds of the archive item that started it.
pub type RoundId = i64;

/// A list of meters to visit, with everything that has been entered for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Round {
    /// The id by which events refer to the round.
    pub id: RoundId,
    /// The name that the user sees.
    pub name: String,
    /// The office's list in its latest version.
    pub list: Arc<OfficeList>,
    /// What the list's columns hold.
    pub columns: Columns,
    /// The stops in the list's order, followed by those that have entries but were dropped from a
    /// corrected list.
    pub stops: Vec<Arc<Stop>>,
    /// What was entered on site, by stop id.
    pub on_site: BTreeMap<u32, OnSite>,
    /// The Unix time at which the round was started.
    pub started: i64,
    /// The Unix time at which the round was finished, or `None` while it is open.
    pub ended: Option<i64>,
    /// The Unix times at which the round was finished and then reopened.
    pauses: Vec<(i64, i64)>,
    /// The keys of readings that were taken for another round, which has been deleted since.
    disowned: BTreeSet<String>,
    /// Whether the round is stored as a version 1 `round` item, which ends the one before it.
    pub is_version_1: bool,
}

impl Round {
    /// Starts a round with a loaded list at the Unix time `started`.
    pub fn new(id: RoundId, started: i64, loaded: LoadedList) -> Self {
        Self {
            id,
            stops: stop::of_list(&loaded.list, &loaded.columns, &loaded.ids),
            name: loaded.name,
            list: Arc::new(loaded.list),
            columns: loaded.columns,
            on_site: BTreeMap::new(),
            started,
            ended: None,
            pauses: Vec::new(),
            disowned: BTreeSet::new(),
            is_version_1: false,
        }
    }

    /// Returns the stops that a list would give, for a preview.
    pub fn stops_of(list: &OfficeList, columns: &Columns) -> Vec<Arc<Stop>> {
        stop::of_list(list, columns, &[])
    }

    /// Builds a round from a version 1 `round` item.
    pub fn of_version_1(id: RoundId, started: i64, name: String, stops: &[Version1Stop]) -> Self {
        let (list, columns) = stop::as_list(stops);
        let loaded = LoadedList { name, list, columns, ids: Vec::new() };
        Self { is_version_1: true, ..Self::new(id, started, loaded) }
    }

    /// Lists the ranges of Unix time in which the round was open, oldest first.
    pub fn open_periods(&self) -> Vec<RangeInclusive<i64>> {
        let starts =
            std::iter::once(self.started).chain(self.pauses.iter().map(|(_, until)| *until));
        let ends =
            self.pauses.iter().map(|(from, _)| *from).chain([self.ended.unwrap_or(i64::MAX)]);
        starts.zip(ends).map(|(start, end)| start..=end).collect()
    }

    /// Tells whether the round was open at a Unix time.
    pub fn was_open_at(&self, seconds: i64) -> bool {
        self.open_periods().iter().any(|time| time.contains(&seconds))
    }

    /// Returns the numbers of the meters that are now installed at the round's stops.
    pub fn numbers(&self) -> BTreeSet<&str> {
        self.stops.iter().filter_map(|stop| self.number_at(stop)).collect()
    }

    /// Returns the number of the meter that is now installed at `stop`.
    pub fn number_at<'a>(&'a self, stop: &'a Stop) -> Option<&'a str> {
        let assigned = self.on_site.get(&stop.id).and_then(|entered| entered.assigned.as_deref());
        assigned.or(stop.listed_number())
    }

    /// Returns the ids of `stop` and of all other stops that list the same meter, as happens at a
    /// change of tenant.
    pub fn rows_of_meter(&self, stop: &Stop) -> Vec<u32> {
        let shares_meter = |other: &&Arc<Stop>| {
            other.id == stop.id || stop.number.is_some() && other.number == stop.number
        };
        self.stops.iter().filter(shares_meter).map(|other| other.id).collect()
    }

    /// Prepares a corrected list by giving each row the id of the stop that it continues.
    pub fn corrected(&self, list: OfficeList, columns: Columns) -> LoadedList {
        let taken = self.stops.iter().map(|stop| stop.id).chain(self.on_site.keys().copied()).max();
        let first_free = taken.map_or(0, |id| id.saturating_add(1));
        let ids = stop::match_ids(&self.stops, &Self::stops_of(&list, &columns), first_free);
        LoadedList { name: self.name.clone(), list, columns, ids }
    }

    /// Applies an event that happened at the Unix time `seconds`.
    pub fn apply(&mut self, event: RoundEvent, seconds: i64) {
        match event {
            // The archive passes this event's list to `Round::new`.
            RoundEvent::Started(_) => {}
            RoundEvent::Corrected(loaded) => self.replace_list(*loaded),
            RoundEvent::Finished => self.ended = Some(seconds),
            RoundEvent::Reopened => {
                self.pauses.extend(self.ended.take().map(|ended| (ended, seconds)))
            }
            RoundEvent::Disowned(keys) => self.disowned.extend(keys),
            RoundEvent::AtStops { stops, event } => {
                for id in stops {
                    let stop = self.stops.iter().find(|stop| stop.id == id);
                    self.on_site.entry(id).or_default().apply(event.clone(), stop, seconds);
                }
            }
        }
    }

    fn replace_list(&mut self, loaded: LoadedList) {
        let mut stops = stop::of_list(&loaded.list, &loaded.columns, &loaded.ids);
        let has_results = |stop: &Stop| {
            self.on_site.get(&stop.id).is_some_and(|entered| *entered != OnSite::default())
        };
        let dropped =
            self.stops.iter().filter(|stop| has_results(stop) && !loaded.ids.contains(&stop.id));
        stops.extend(dropped.map(|stop| Arc::new(Stop { row: None, ..Stop::clone(stop) })));
        self.stops = stops;
        self.list = Arc::new(loaded.list);
        self.columns = loaded.columns;
    }
}
