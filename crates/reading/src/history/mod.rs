//! The monthly and event logs, decoded from memory and checked against the meter that holds them.

mod calibration;
mod checks;
mod column;
mod counters;
mod durations;
mod entry;
pub mod events;
mod registers;
pub mod usage;

use meters::log::{BLOCK, ENTRIES, ENTRY, Field};
use meters::{Family, NEWEST_LOG_ENTRY};
use protocol::{Date, FrameError, Quantity, Record, Value};
use strum::VariantArray;

use self::calibration::Calibration;
use self::entry::Entry;
use self::events::Events;
use self::registers::Registers;
use self::usage::Usage;
use super::counter::Amount;
use super::{HistoryCapture, Memory, Reading, parse_all};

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
    /// The newest entry from the meter's ordinary records alone, which need no layout.
    fn as_reported(registers: &Registers) -> Option<Self> {
        let cell = |field: &Field| {
            let record = registers.newest_entry(*field)?.clone();
            Some(Cell { field: *field, record, when: None, cross_checked: true })
        };
        let cells = Field::VARIANTS.iter().filter_map(cell).collect();
        Some(Self { date: registers.date_of(NEWEST_LOG_ENTRY)?, cells, usage: None })
    }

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

    /// None if the capture names a family that this release does not know.
    pub(super) fn decode(
        raw: &HistoryCapture,
        today: &Reading,
    ) -> Result<Option<Self>, FrameError> {
        let Some(family) = Family::by_key(&raw.family) else { return Ok(None) };
        let logs = &family.logs;
        let memory = Memory::of(&raw.blocks);

        let detection = today.detection.as_family(family);
        let mut telegrams = parse_all(&raw.reference)?;
        telegrams.iter_mut().for_each(|telegram| detection.interpret(telegram));
        let reported = telegrams.iter().flat_map(|telegram| &telegram.records);
        let meter_date = today.current(Quantity::DateTime).and_then(Record::date);
        let registers = Registers {
            records: today.records().chain(reported).collect(),
            today: meter_date.or(today.capture.read_at.map(|at| at.local.date)),
        };

        let read: Vec<(usize, [u8; ENTRY])> = (0..ENTRIES)
            .filter_map(|index| Some((index, memory.get(logs.months_at + (index * ENTRY) as u16)?)))
            .collect();
        let mut missing_months = ENTRIES - read.len();
        let (entries, has_invalid_date) = Entry::collect(read.into_iter());
        let Some(calibration) = Calibration::best(logs.layouts, &entries, &registers) else {
            return Ok(None);
        };

        let mut months = calibration.months(&entries);
        let period_days = usage::period_days(&months);
        usage::fill_in(&mut months, period_days);
        let invalid_date = has_invalid_date.then_some(Doubt::InvalidDate);
        let doubt = if entries.is_empty() {
            months.extend(Month::as_reported(&registers));
            let is_whole = missing_months == 0;
            missing_months = missing_months.saturating_sub(months.len());
            invalid_date.or(Some(match (is_whole, months.is_empty()) {
                (true, true) => Doubt::NoEntries,
                (true, false) => Doubt::ReferenceNotFound,
                (false, _) => Doubt::NotRead,
            }))
        } else {
            (calibration.doubt.or(invalid_date))
                .or_else(|| checks::dates(&entries, logs.placed_by_month, meter_date))
                .or_else(|| checks::counters(&months, today))
        };

        let block = |address: u16| memory.get::<{ BLOCK as usize }>(address);
        let blocks = logs.month_blocks().chain(logs.event_blocks());
        Ok(Some(Self {
            layout: calibration.layout.name,
            doubt,
            running: usage::running(&months, today),
            period_days,
            months,
            events: Events::decode(&logs.events, logs.event_blocks().map(block).collect()),
            missing: blocks.filter(|address| block(*address).is_none()).collect(),
            missing_months,
        }))
    }

    pub fn trust(&self) -> &'static str {
        if self.doubt.is_none() { "confirmed" } else { "unconfirmed" }
    }
}
