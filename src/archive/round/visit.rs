//! The archive's readings that a round rests on.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::Round;
use crate::archive::index::entry_kind;
use crate::archive::{EntryKind, Index, MeterEntries};
use crate::reading::Reading;

/// A meter that was read while a round was open.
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

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Visits {
    pub read: Vec<Visit>,
    /// By number: the last reading before the round, of a meter whose value was typed.
    pub before_typed: BTreeMap<String, Arc<Reading>>,
}

/// Which readings a round needs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Wanted {
    started: i64,
    times: Vec<RangeInclusive<i64>>,
    typed_numbers: BTreeSet<String>,
}

impl Visit {
    /// As Unix time.
    pub fn seconds(&self) -> i64 {
        let read_at = self.reading.as_ref().and_then(|reading| reading.capture.read_at);
        read_at.map_or(0, |at| at.unix_seconds())
    }

    pub fn maker(&self) -> Option<String> {
        Some(self.reading.as_ref()?.header().maker?.to_string())
    }
}

impl Round {
    pub fn wanted(&self) -> Wanted {
        let typed = self.stops.iter().filter(|stop| {
            self.on_site.get(&stop.id).is_some_and(|entered| entered.typed.is_some())
        });
        let typed_numbers =
            typed.filter_map(|stop| self.number_at(stop)).map(str::to_owned).collect();
        Wanted { started: self.started, times: self.times(), typed_numbers }
    }
}

impl Wanted {
    /// The newest whole reading of the round's time, or else the newest partial one, with its Unix time.
    pub fn reading_in<'a>(&self, entries: &'a MeterEntries) -> Option<(&'a String, i64)> {
        let best = self.times.iter().filter_map(|time| entries.best_reading(time.clone()));
        best.max_by_key(|(key, at)| (entry_kind(key) != Some(EntryKind::Partial), *at))
    }

    /// For each meter that matters, the keys of its reading in the round and of the one before.
    fn meters<'a>(
        &self,
        index: &'a Index,
    ) -> impl Iterator<Item = (&'a str, Option<&'a String>, Option<&'a String>)> {
        index.meters.iter().filter_map(|entries| {
            let own = self.reading_in(entries).map(|(key, _)| key);
            let matters = own.is_some() || self.typed_numbers.contains(entries.number());
            let earlier = || entries.best_reading(0..=self.started.saturating_sub(1));
            matters.then(|| (entries.number(), own, earlier().map(|(key, _)| key)))
        })
    }

    pub fn keys(&self, index: &Index) -> Vec<String> {
        self.meters(index).flat_map(|(_, own, earlier)| [own, earlier]).flatten().cloned().collect()
    }

    /// `open` gives the reading for each of [`Self::keys`].
    pub fn visits(&self, index: &Index, open: impl Fn(&String) -> Option<Arc<Reading>>) -> Visits {
        let mut visits = Visits::default();
        for (number, own, earlier) in self.meters(index) {
            let earlier = earlier.and_then(&open);
            if let Some(earlier) = earlier.clone().filter(|_| self.typed_numbers.contains(number)) {
                visits.before_typed.entry(number.to_owned()).or_insert(earlier);
            }
            if let Some(key) = own {
                visits.read.push(Visit {
                    number: number.to_owned(),
                    key: key.clone(),
                    reading: open(key),
                    earlier,
                });
            }
        }
        visits
    }
}
