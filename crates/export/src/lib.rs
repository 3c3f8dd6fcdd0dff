//! Internal to Meterlens: readings as JSON, CSV and spreadsheet cells, and the names of the files.

pub mod cells;
pub mod csv;
pub mod json;
#[cfg(test)]
mod tests;
pub mod workbook;

use std::collections::BTreeMap;
use std::sync::Arc;

use protocol::Date;
use reading::change::ChangeRecord;
use reading::{Reading, Source};

/// The texts with which the user describes a meter. Each is empty if it was not given.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Labels {
    /// The user's name for the meter.
    pub name: String,
    /// The place where the meter is installed.
    pub place: String,
    /// A free-form note.
    pub note: String,
}

/// The content of one export, which can be written in any of the formats.
#[derive(Clone, Debug, Default)]
pub struct Export {
    /// The readings, which may include pasted frames that a master sent.
    pub readings: Vec<Arc<Reading>>,
    /// The attempts to change a meter's settings.
    pub changes: Vec<ChangeRecord>,
    /// The labels of the meters, keyed by their secondary address as text.
    pub labels: BTreeMap<String, Labels>,
}

impl Export {
    /// Creates an export of `readings`, without changes or labels.
    pub fn of(readings: Vec<Arc<Reading>>) -> Self {
        Self { readings, ..Self::default() }
    }

    /// Returns the labels of the meter that gave `reading`, if it has any.
    pub fn labels_of(&self, reading: &Reading) -> Option<&Labels> {
        self.labels.get(&reading.identity()?.to_string())
    }

    /// Returns the readings that are replies from a meter.
    pub fn replies(&self) -> impl Iterator<Item = &Reading> {
        self.readings.iter().map(Arc::as_ref).filter(|reading| reading.is_reply())
    }

    /// Builds the file name `meterlens[-demo][-number]-date[-suffix]`, without an extension.
    ///
    /// The date is that of the newest content, or else `today`. The name contains only digits and
    /// fixed words, never text from a meter or a user.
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
