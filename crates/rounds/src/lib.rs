//! A list of meters to visit. Ticks are not stored: a stop is read if the archive holds a reading of
//! its meter from the round's time. What the technician enters on site is stored, as events.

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

pub use self::event::{Closure, Figure, Loaded, Reason, RoundEvent, StopEvent};
use self::list::{Columns, OfficeList};
pub use self::on_site::OnSite;
pub use self::progress::Progress;
pub use self::returned_list::{Added, Wording};
pub use self::stop::{Stop, Version1Stop, folded};
pub use self::stop_state::{Concern, Outcome, Previous, StopState};
pub use self::visit::{Visit, Visits};

/// The time of the note that started it, in Unix milliseconds.
pub type RoundId = i64;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Round {
    pub id: RoundId,
    pub name: String,
    pub list: Arc<OfficeList>,
    pub columns: Columns,
    /// In the list's order, then those with results that a corrected list no longer has.
    pub stops: Vec<Arc<Stop>>,
    /// By the stop's id.
    pub on_site: BTreeMap<u32, OnSite>,
    /// Unix times.
    pub started: i64,
    pub ended: Option<i64>,
    /// From each time that it was finished to when it was reopened.
    pauses: Vec<(i64, i64)>,
    /// The keys of readings that were taken for a round which has been deleted since.
    disowned: BTreeSet<String>,
    /// Stored as a version 1 `round`, which ends the one before it.
    pub is_version_1: bool,
}

impl Round {
    pub fn new(id: RoundId, started: i64, loaded: Loaded) -> Self {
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

    /// For a preview.
    pub fn stops_of(list: &OfficeList, columns: &Columns) -> Vec<Arc<Stop>> {
        stop::of_list(list, columns, &[])
    }

    pub fn of_version_1(id: RoundId, started: i64, name: String, stops: &[Version1Stop]) -> Self {
        let (list, columns) = stop::as_list(stops);
        let loaded = Loaded { name, list, columns, ids: Vec::new() };
        Self { is_version_1: true, ..Self::new(id, started, loaded) }
    }

    /// When it was open, oldest first.
    pub fn open_periods(&self) -> Vec<RangeInclusive<i64>> {
        let starts =
            std::iter::once(self.started).chain(self.pauses.iter().map(|(_, until)| *until));
        let ends =
            self.pauses.iter().map(|(from, _)| *from).chain([self.ended.unwrap_or(i64::MAX)]);
        starts.zip(ends).map(|(start, end)| start..=end).collect()
    }

    pub fn was_open_at(&self, seconds: i64) -> bool {
        self.open_periods().iter().any(|time| time.contains(&seconds))
    }

    /// Of the meters that hang at its stops now.
    pub fn numbers(&self) -> BTreeSet<&str> {
        self.stops.iter().filter_map(|stop| self.number_at(stop)).collect()
    }

    /// The number of the meter that hangs there now.
    pub fn number_at<'a>(&'a self, stop: &'a Stop) -> Option<&'a str> {
        let assigned = self.on_site.get(&stop.id).and_then(|entered| entered.assigned.as_deref());
        assigned.or(stop.listed_number())
    }

    /// The ids of `stop` and of the other rows of its meter, as at a change of tenant.
    pub fn rows_of_meter(&self, stop: &Stop) -> Vec<u32> {
        let shares_meter = |other: &&Arc<Stop>| {
            other.id == stop.id || stop.number.is_some() && other.number == stop.number
        };
        self.stops.iter().filter(shares_meter).map(|other| other.id).collect()
    }

    /// A corrected list, with each row given the id of the stop that it continues.
    pub fn corrected(&self, list: OfficeList, columns: Columns) -> Loaded {
        let taken = self.stops.iter().map(|stop| stop.id).chain(self.on_site.keys().copied()).max();
        let first_free = taken.map_or(0, |id| id.saturating_add(1));
        let ids = stop::match_ids(&self.stops, &Self::stops_of(&list, &columns), first_free);
        Loaded { name: self.name.clone(), list, columns, ids }
    }

    pub fn apply(&mut self, event: RoundEvent, seconds: i64) {
        match event {
            // `Notes` makes the round from it.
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

    fn replace_list(&mut self, loaded: Loaded) {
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
