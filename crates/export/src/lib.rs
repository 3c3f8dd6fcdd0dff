//! Internal to Meterlens: readings as JSON, CSV and spreadsheet cells, and the names of the files.

pub mod cells;
pub mod csv;
pub mod json;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::sync::Arc;

use protocol::Date;
use reading::change::ChangeRecord;
use reading::{Reading, Source};

/// The user's own words on a meter.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Labels {
    pub name: String,
    pub place: String,
    pub note: String,
}

#[derive(Clone, Debug, Default)]
pub struct Export {
    pub readings: Vec<Arc<Reading>>,
    pub changes: Vec<ChangeRecord>,
    /// By secondary address.
    pub labels: BTreeMap<String, Labels>,
}

impl Export {
    pub fn of(readings: Vec<Arc<Reading>>) -> Self {
        Self { readings, ..Self::default() }
    }

    pub fn labels_of(&self, reading: &Reading) -> Option<&Labels> {
        self.labels.get(&reading.identity()?.to_string())
    }

    pub fn replies(&self) -> impl Iterator<Item = &Reading> {
        self.readings.iter().map(Arc::as_ref).filter(|reading| reading.is_reply())
    }

    /// `meterlens[-demo][-number]-date[-suffix]`, the date being that of the newest content. Only
    /// digits and our own words go in, never a meter's or user's text.
    pub fn file_stem(&self, suffix: &'static str, today: Date) -> String {
        let readings = self.replies().map(|reading| {
            let number = reading.header().number.map(|number| number.to_string());
            (number.unwrap_or_default(), reading.capture.read_at, reading.capture.source)
        });
        let changes = self.changes.iter().map(|change| {
            let number = change.meter_number().replace(|c: char| !c.is_ascii_hexdigit(), "");
            (number, Some(change.at), change.source)
        });
        let all: Vec<_> = readings.chain(changes).collect();
        let demo = if all.iter().any(|entry| entry.2 == Source::Demo) { "demo" } else { "" };
        let number = all
            .first()
            .map(|first| &first.0)
            .filter(|first| all.iter().all(|entry| entry.0 == **first));
        let date = all
            .iter()
            .filter_map(|entry| Some(entry.1?.local.date))
            .max()
            .unwrap_or(today)
            .to_string();
        let parts = ["meterlens", demo, number.map_or("", String::as_str), &date, suffix];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("-")
    }
}
