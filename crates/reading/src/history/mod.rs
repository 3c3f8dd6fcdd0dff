//! A meter's monthly log and event log, whichever make they were read from.

pub mod events;
mod field;
pub mod usage;

use protocol::{Date, Record, Value};

use self::events::Events;
pub use self::field::Field;
use self::usage::Usage;
use crate::counter::Amount;

#[derive(Clone, Debug, PartialEq)]
pub struct History {
    pub layout: &'static str,
    /// None if the decoding was confirmed against this meter.
    pub doubt: Option<Doubt>,
    /// Oldest first.
    pub months: Vec<Month>,
    /// From the newest entry to the reading.
    pub running: Option<Usage>,
    /// The usual days between entries, if the log is not kept by the month.
    pub period_days: Option<i64>,
    pub events: Events,
    /// The addresses of the blocks that were not read.
    pub missing: Vec<u16>,
    pub missing_months: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum Doubt {
    /// The whole log was read, and holds no entry.
    NoEntries,
    /// No entry was read. The one month, if any, is what the meter reports as ordinary records.
    NotRead,
    /// The meter did not report its newest entry as ordinary records.
    NoReference,
    /// No block has the date of the newest entry.
    ReferenceNotFound,
    /// A block's energy or volume differs from the ordinary records.
    Mismatch,
    /// Zeros match any layout.
    NothingToCompare,
    InvalidDate,
    DatesOutOfOrder,
    CounterRunsBackwards,
    CounterExceedsToday,
}

/// One entry of the log, usually a month's end.
#[derive(Clone, Debug, PartialEq)]
pub struct Month {
    pub date: Date,
    pub cells: Vec<Cell>,
    /// Since the entry before.
    pub usage: Option<Usage>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    pub field: Field,
    pub record: Record,
    /// The moment of a maximum.
    pub when: Option<Value>,
    /// This field's place and scale were proved by the meter's ordinary records.
    pub cross_checked: bool,
}

impl Month {
    pub fn cell(&self, field: Field) -> Option<&Cell> {
        self.cells.iter().find(|cell| cell.field == field)
    }

    pub fn amount(&self, field: Field) -> Option<Amount> {
        Amount::of(&self.cell(field)?.record)
    }
}

impl History {
    /// Whether the meter has contradicted the memory map, so that the events may be other bytes.
    pub fn may_be_of_another_map(&self) -> bool {
        use Doubt::*;
        matches!(
            self.doubt,
            Some(
                ReferenceNotFound
                    | Mismatch
                    | InvalidDate
                    | CounterRunsBackwards
                    | CounterExceedsToday
            )
        )
    }

    pub fn trust(&self) -> &'static str {
        if self.doubt.is_none() { "confirmed" } else { "unconfirmed" }
    }
}
