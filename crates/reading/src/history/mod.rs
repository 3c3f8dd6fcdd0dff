//! A meter's monthly log and event log, whichever make they were read from.

pub mod events;
mod field;
pub mod usage;

use protocol::{Date, Record, Value};

use self::events::Events;
pub use self::field::Field;
use self::usage::Usage;
use crate::counter::Amount;

/// A meter's decoded logs, with how far they can be trusted.
#[derive(Clone, Debug, PartialEq)]
pub struct History {
    /// The name of the memory layout by which the monthly log was decoded.
    pub layout: &'static str,
    /// Why the decoding could not be confirmed against this meter, or `None` if it was.
    pub doubt: Option<Doubt>,
    /// The entries of the monthly log, oldest first.
    pub months: Vec<Month>,
    /// The consumption from the newest entry up to the reading.
    pub running: Option<Usage>,
    /// The usual number of days between entries, or `None` if the log is kept by the month.
    pub period_days: Option<i64>,
    /// The event log.
    pub events: Events,
    /// The addresses of the blocks that were not read.
    pub missing: Vec<u16>,
    /// The number of places in the monthly log that were not read.
    pub missing_months: usize,
}

/// Why a decoded log is unconfirmed. Exports use the snake-case names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum Doubt {
    /// The whole log was read, and holds no entry.
    NoEntries,
    /// No entry was read. The one month, if any, is what the meter reports as ordinary records.
    NotRead,
    /// The meter did not report its newest entry as ordinary records.
    NoReference,
    /// No entry in memory has the date that the meter reports for its newest entry.
    ReferenceNotFound,
    /// An entry's energy or volume differs from the ordinary records, or cannot be decoded.
    Mismatch,
    /// The values to compare are zero, which would match any layout.
    NothingToCompare,
    /// An entry has a date that does not exist.
    InvalidDate,
    /// The entries' dates repeat, lie in the future, or do not fit their places in the log.
    DatesOutOfOrder,
    /// The energy or volume falls from one entry to the next.
    CounterRunsBackwards,
    /// The newest entry's energy or volume is higher than the present value.
    CounterExceedsToday,
}

/// One entry of the log, usually a month's end.
#[derive(Clone, Debug, PartialEq)]
pub struct Month {
    /// The day to which the values belong.
    pub date: Date,
    /// The values, one for each field that is in use.
    pub cells: Vec<Cell>,
    /// The consumption since the entry before.
    pub usage: Option<Usage>,
}

/// One value in one entry of the monthly log.
#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    /// The column that the value is in.
    pub field: Field,
    /// The value and its unit, in the form of an ordinary record.
    pub record: Record,
    /// The date, and perhaps the time, at which a maximum occurred.
    pub when: Option<Value>,
    /// Whether the meter's ordinary records have confirmed this field's place and scale.
    pub cross_checked: bool,
}

impl Month {
    /// Returns this entry's cell for a field, if it has one.
    pub fn cell(&self, field: Field) -> Option<&Cell> {
        self.cells.iter().find(|cell| cell.field == field)
    }

    /// Returns a field's number and unit, unless the value is missing or doubtful.
    pub fn amount(&self, field: Field) -> Option<Amount> {
        Amount::of(&self.cell(field)?.record)
    }
}

impl History {
    /// Tells whether the meter has contradicted the memory map. In that case the bytes that were
    /// decoded as events may be something else.
    pub fn contradicts_memory_map(&self) -> bool {
        use Doubt::*;
        let contradictions =
            [ReferenceNotFound, Mismatch, InvalidDate, CounterRunsBackwards, CounterExceedsToday];
        self.doubt.is_some_and(|doubt| contradictions.contains(&doubt))
    }

    /// Returns `confirmed` or `unconfirmed`, as exports write it.
    pub fn trust(&self) -> &'static str {
        if self.doubt.is_none() { "confirmed" } else { "unconfirmed" }
    }
}
