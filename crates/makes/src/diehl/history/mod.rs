//! Decodes the monthly log and the event log from memory, and checks them against the meter's
//! ordinary records.

mod calibration;
mod checks;
mod column;
mod counters;
mod durations;
mod entry;
mod events;
pub mod layout;
mod registers;

use protocol::{Quantity, Record, Telegram};
use reading::history::{Cell, Doubt, Field, History, Month, usage};
use reading::{BrokenCapture, Bytes, HistoryCapture, Reading};
use strum::VariantArray;

use self::calibration::Calibration;
use self::entry::Entry;
use self::layout::{BLOCK_LENGTH, ENTRY_COUNT, ENTRY_LENGTH};
use self::registers::Registers;
use super::family::{Family, NEWEST_LOG_ENTRY};
use super::memory::Memory;
use super::records;

/// Builds the newest entry from the meter's ordinary records alone, which need no layout.
fn month_as_reported(registers: &Registers) -> Option<Month> {
    let cell = |field: &Field| {
        let record = registers.newest_entry(*field)?.clone();
        Some(Cell { field: *field, record, when: None, cross_checked: true })
    };
    let cells = Field::VARIANTS.iter().filter_map(cell).collect();
    Some(Month { date: registers.date_of(NEWEST_LOG_ENTRY)?, cells, usage: None })
}

/// Decodes the memory in `raw` by the layouts of `family`.
pub fn decode(
    family: &Family,
    raw: &HistoryCapture,
    today: &Reading,
) -> Result<Option<History>, BrokenCapture> {
    let logs = &family.logs;
    let memory = Memory::of(&raw.blocks);

    let parse = |bytes: &Bytes| Telegram::parse(&bytes.0).map_err(|_| BrokenCapture);
    let mut telegrams = raw.reference.iter().map(parse).collect::<Result<Vec<_>, _>>()?;
    records::interpret(&mut telegrams);
    let reported = telegrams.iter().flat_map(|telegram| &telegram.records);
    let meter_date = today.current(Quantity::DateTime).and_then(Record::date);
    let registers = Registers {
        records: today.records().chain(reported).collect(),
        today: meter_date.or(today.capture.read_at.map(|at| at.local.date)),
    };

    let entry_at = |index| memory.get(logs.months_at + (index * ENTRY_LENGTH) as u16);
    let read: Vec<_> =
        (0..ENTRY_COUNT).filter_map(|index| Some((index, entry_at(index)?))).collect();
    let mut missing_months = ENTRY_COUNT - read.len();
    let (entries, has_invalid_date) = Entry::collect(read.into_iter());
    let Some(calibration) = Calibration::best(logs.layouts, &entries, &registers) else {
        return Ok(None);
    };

    let mut months = calibration.months(&entries);
    let period_days = usage::period_days(&months);
    usage::fill_in_usage(&mut months, period_days);
    let invalid_date = has_invalid_date.then_some(Doubt::InvalidDate);
    let doubt = if entries.is_empty() {
        months.extend(month_as_reported(&registers));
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

    let block = |address: u16| memory.get::<{ BLOCK_LENGTH as usize }>(address);
    let blocks = logs.month_blocks().chain(logs.event_blocks());
    Ok(Some(History {
        layout: calibration.layout.name,
        doubt,
        running: usage::running(&months, today),
        period_days,
        months,
        events: events::decode(&logs.events, logs.event_blocks().map(block).collect()),
        missing: blocks.filter(|address| block(*address).is_none()).collect(),
        missing_months,
    }))
}
