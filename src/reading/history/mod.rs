//! The monthly and event logs, decoded from memory and checked against the meter that holds them.

mod calibration;
mod checks;
mod entry;
pub mod events;
pub mod usage;

use self::calibration::Calibration;
use self::entry::Entry;
use self::events::Events;
use self::usage::Usage;
use super::counter::Amount;
use super::{HistoryCapture, Reading, parse_all};
use crate::meters::log::{ENTRY, Field};
use crate::meters::Family;
use crate::protocol::{Date, FrameError, Quantity, Record, Value};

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
    /// The log holds no entry, or none was read.
    NoEntries,
    /// The meter did not report its newest entry as ordinary records.
    NoReference,
    /// No block has the date of the newest entry.
    ReferenceNotFound,
    /// A block's values differ from the ordinary records.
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
    /// None if the capture names a family that this release does not know.
    pub(super) fn decode(
        raw: &HistoryCapture,
        today: &Reading,
    ) -> Result<Option<Self>, FrameError> {
        let Some(family) = Family::by_key(&raw.family) else { return Ok(None) };
        let logs = &family.logs;
        let memory =
            |address: u16| raw.blocks.iter().find(|block| block.address == address)?.memory();

        let detection = today.detection.as_family(family);
        let mut telegrams = parse_all(&raw.reference)?;
        telegrams.iter_mut().for_each(|telegram| detection.interpret(telegram));
        let reported = telegrams.iter().flat_map(|telegram| &telegram.records);
        let records: Vec<&Record> = today.records().chain(reported).collect();

        let slots = logs.month_blocks().enumerate().flat_map(|(block, address)| {
            let halves = memory(address).map(|memory| memory.as_chunks::<ENTRY>().0.to_vec());
            halves
                .into_iter()
                .flatten()
                .enumerate()
                .map(move |(half, bytes)| (block * 2 + half, bytes))
        });
        let (entries, has_invalid_date) = Entry::collect(slots);
        let calibrations =
            logs.layouts.iter().map(|layout| Calibration::new(layout, &entries, &records));
        // Reversed, so that the first layout wins a tie.
        let Some(calibration) = calibrations.rev().max_by_key(Calibration::rank) else {
            return Ok(None);
        };

        let mut months = calibration.months(&entries);
        let period_days = usage::period_days(&months);
        usage::fill_in(&mut months, period_days);
        let meter_date = today.current(Quantity::DateTime).and_then(Record::date);
        let doubt = match entries.is_empty() {
            true if has_invalid_date => Some(Doubt::InvalidDate),
            true => Some(Doubt::NoEntries),
            false => calibration.doubt,
        }
        .or(has_invalid_date.then_some(Doubt::InvalidDate))
        .or_else(|| checks::dates(&entries, logs.placed_by_month, meter_date))
        .or_else(|| checks::counters(&months, today));

        let unread = |address: &u16| memory(*address).is_none();
        Ok(Some(Self {
            layout: calibration.layout.name,
            doubt,
            running: usage::running(&months, today),
            period_days,
            months,
            events: Events::decode(&logs.events, logs.event_blocks().map(memory).collect()),
            missing: logs.month_blocks().chain(logs.event_blocks()).filter(unread).collect(),
            missing_months: logs.month_blocks().filter(unread).count() * 2,
        }))
    }

    pub fn trust(&self) -> &'static str {
        if self.doubt.is_none() { "confirmed" } else { "unconfirmed" }
    }
}
