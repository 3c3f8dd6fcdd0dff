//! A list of meters to visit. Ticks are not stored: a meter is read if the archive holds a reading
//! of it from the round's time.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Index;
use crate::reading::csv::{Dialect, Sheet, billing_cells, meter_cells};
use crate::reading::{Export, Labels};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Stop {
    /// Eight digits.
    pub number: String,
    pub place: String,
    pub note: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Round {
    pub name: String,
    pub stops: Vec<Stop>,
    /// Unix times.
    pub started: i64,
    pub ended: Option<i64>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RoundProgress {
    /// In the list's order, each with the key of its best reading. Where meters of different
    /// makers share a number, the stop stands once for each.
    pub stops: Vec<(Stop, Option<String>)>,
    /// Number and key of meters that were read but are not on the list.
    pub unlisted: Vec<(String, String)>,
}

impl Round {
    pub fn stop(&self, number: &str) -> Option<&Stop> {
        self.stops.iter().find(|stop| stop.number == number)
    }

    pub fn progress(&self, index: &Index) -> RoundProgress {
        let time = self.started..=self.ended.unwrap_or(i64::MAX);
        let mut keys_by_number = BTreeMap::<String, Vec<String>>::new();
        for entries in &index.meters {
            if let Some((key, _)) = entries.best_reading(time.clone()) {
                keys_by_number.entry(entries.number().to_owned()).or_default().push(key.clone());
            }
        }
        let mut progress = RoundProgress::default();
        for stop in &self.stops {
            match keys_by_number.get_mut(&stop.number).map(std::mem::take) {
                Some(keys) => {
                    progress.stops.extend(keys.into_iter().map(|key| (stop.clone(), Some(key))))
                }
                None => progress.stops.push((stop.clone(), None)),
            }
        }
        for (number, keys) in keys_by_number {
            progress.unlisted.extend(keys.into_iter().map(|key| (number.clone(), key)));
        }
        progress
    }
}

impl RoundProgress {
    pub fn read_count(&self) -> usize {
        self.stops.iter().filter(|(_, key)| key.is_some()).count()
    }

    pub fn keys(&self) -> Vec<String> {
        let listed = self.stops.iter().filter_map(|(_, key)| key.clone());
        listed.chain(self.unlisted.iter().map(|(_, key)| key.clone())).collect()
    }

    /// One billing row for each stop and unlisted meter. `export` holds the readings of
    /// [`Self::keys`] that could be loaded.
    pub fn to_csv(&self, export: &Export, dialect: Dialect) -> String {
        let readings: BTreeMap<_, _> = export
            .replies()
            .filter_map(|each| Some((each.identity()?.to_string(), each)))
            .collect();
        let mut sheet = Sheet::new(dialect);
        let mut add = |stop: &Stop, key: Option<&String>, state: &'static str| {
            let reading = key.and_then(|key| readings.get(key.split('/').nth(1)?)).copied();
            let own =
                reading.and_then(|reading| export.labels_of(reading)).cloned().unwrap_or_default();
            let or_own =
                |listed: &String, own: String| if listed.is_empty() { own } else { listed.clone() };
            let labels = Labels {
                name: own.name,
                place: or_own(&stop.place, own.place),
                note: or_own(&stop.note, own.note),
            };
            let state = match (key, reading) {
                (None, _) => "missing",
                (Some(_), None) => "unreadable",
                _ => state,
            };
            sheet.row().plain("state", state).meter_number("listed_number", &stop.number);
            billing_cells(meter_cells(&mut sheet, reading, Some(&labels)), reading);
        };
        self.stops.iter().for_each(|(stop, key)| add(stop, key.as_ref(), "read"));
        self.unlisted.iter().for_each(|(_, key)| add(&Stop::default(), Some(key), "unlisted"));
        sheet.finish()
    }
}
