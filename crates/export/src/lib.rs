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
        let is_demo = all.iter().any(|(.., source)| *source == Source::Demo);
        let demo = if is_demo { "demo" } else { "" };
        let first_number = all.first().map_or("", |(number, ..)| number);
        let is_one_meter = all.iter().all(|(number, ..)| number == first_number);
        let dates = all.iter().filter_map(|(_, at, _)| at.map(|at| at.local.date));
        let date = dates.max().unwrap_or(today).to_string();
        let parts =
            ["meterlens", demo, if is_one_meter { first_number } else { "" }, &date, suffix];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("-")
    }
}
