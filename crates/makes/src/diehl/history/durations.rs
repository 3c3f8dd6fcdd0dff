//! Finds the unit and the lost top digits of the logged operating time and error time.
//!
//! The log may count hours where a record counts days, or the reverse, and may have fewer digits. A
//! time counter gains no more than the time that passes, which usually leaves only one
//! interpretation.

use std::ops::RangeInclusive;

use protocol::{Problem, Record};
use reading::history::Field;

use super::column::{Check, Column, Scale};
use super::entry::Entry;
use super::registers::Registers;
use crate::diehl::family::NEWEST_LOG_ENTRY;
use crate::diehl::history::layout::Slot;

const DAY: i128 = 24;
/// The tolerance of each comparison. An entry is written at an unknown hour of its day, and a count
/// of days is rounded down.
const SLACK_HOURS: i128 = 2 * DAY;

/// A unit's symbol, with its length in hours.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Unit(&'static str, i128);

const UNITS: [Unit; 2] = [Unit("h", 1), Unit("d", DAY)];

/// An entry whose count is known from a record.
struct Anchor<'a> {
    record: &'a Record,
    index: usize,
    unit: Unit,
    count: i128,
}

pub fn column(slot: &'static Slot, entries: &[Entry], registers: &Registers) -> Column {
    let (check, anchor) = match reported(slot, entries, registers) {
        Some((index, record)) => compare(slot, entries, index, record),
        None => (Check::Unchecked, from_today(slot, entries, registers)),
    };
    let Some(anchor) = anchor else { return Column::without_numbers(slot, check, entries) };
    let scale = Scale { quantity: anchor.record.quantity, unit: anchor.unit.0.into(), exponent: 0 };
    Column { slot, scale: Some(scale), check, counts: counts(slot, entries, &anchor) }
}

fn reported<'a>(
    slot: &Slot,
    entries: &[Entry],
    registers: &Registers<'a>,
) -> Option<(usize, &'a Record)> {
    let date = registers.date_of(NEWEST_LOG_ENTRY)?;
    let record = registers.newest_entry(slot.field).filter(|record| hours(record).is_some())?;
    Some((entries.iter().rposition(|entry| entry.date == date)?, record))
}

fn unit_named(name: &str) -> Option<Unit> {
    UNITS.into_iter().find(|unit| unit.0 == name)
}

/// Returns the range of hours that a record's value can stand for.
fn hours(record: &Record) -> Option<RangeInclusive<i128>> {
    let worth = unit_named(&record.unit)?.1;
    let count = i128::from(u32::try_from(record.number()?.digits_at(0)?).ok()?);
    Some(count * worth..=(count + 1) * worth - 1)
}

fn width(slot: &Slot) -> i128 {
    100_i128.pow(slot.length as u32)
}

/// Lists up to two counts that lie within `hours` and end in `digits`. Two are enough to show that
/// the digits are ambiguous.
fn counts_within(slot: &Slot, digits: i128, unit: Unit, hours: &RangeInclusive<i128>) -> Vec<i128> {
    let lowest = hours.start().max(&0) / unit.1;
    let first = lowest + (digits - lowest).rem_euclid(width(slot));
    let counts = (first..=hours.end().div_euclid(unit.1)).step_by(width(slot) as usize);
    counts.take(2).collect()
}

fn compare<'a>(
    slot: &Slot,
    entries: &[Entry],
    index: usize,
    record: &'a Record,
) -> (Check, Option<Anchor<'a>>) {
    let anchor = |unit: Unit| {
        let digits = entries[index].digits(slot).ok()?;
        let count = *counts_within(slot, digits, unit, &hours(record)?).first()?;
        Some(Anchor { record, index, unit, count })
    };
    let is_zero = hours(record).is_some_and(|hours| *hours.start() == 0);
    // Zero fits either unit, so in that case the documented unit is preferred.
    let likeliest = unit_named(if is_zero { slot.unit } else { &record.unit });
    match likeliest.into_iter().chain(UNITS).find_map(anchor) {
        Some(anchor) if anchor.count == 0 => (Check::Unchecked, Some(anchor)),
        Some(anchor) => (Check::Proved, Some(anchor)),
        None => (Check::Contradicted, None),
    }
}

/// Derives the newest entry's count from today's, if only one count fits. The operating time runs
/// constantly, so for it this also settles the unit.
fn from_today<'a>(slot: &Slot, entries: &[Entry], registers: &Registers<'a>) -> Option<Anchor<'a>> {
    let record = registers.present(slot.field)?;
    let newest = entries.last()?;
    let digits = newest.digits(slot).ok()?;
    let passed = i128::from(registers.today?.days() - newest.date.days()) * DAY;
    let now = hours(record)?;
    let earliest = now.start() - passed - SLACK_HOURS;
    let (units, then) = if slot.field == Field::OperatingTime {
        (UNITS.to_vec(), earliest..=now.end() - passed + SLACK_HOURS)
    } else {
        (vec![unit_named(slot.unit)?], earliest..=*now.end())
    };
    let index = entries.len() - 1;
    let mut anchors = units.into_iter().flat_map(|unit| {
        let counts = counts_within(slot, digits, unit, &then).into_iter();
        counts.map(move |count| Anchor { record, index, unit, count })
    });
    anchors.next().filter(|_| anchors.next().is_none())
}

/// Restores the full counts, going back from the anchor. An entry gets a count only if exactly one
/// possible count ends in its digits.
fn counts(slot: &Slot, entries: &[Entry], anchor: &Anchor) -> Vec<Result<i128, Problem>> {
    let register_hours = unit_named(&anchor.record.unit)
        .zip(anchor.record.bcd_digits())
        .map(|(unit, digits)| 10_i128.saturating_pow(digits).saturating_mul(unit.1));
    let holds_as_much = register_hours.is_some_and(|most| width(slot) * anchor.unit.1 >= most);
    let outlasts_the_meter = width(slot) * anchor.unit.1 > 25 * 365 * DAY;
    if holds_as_much || outlasts_the_meter {
        return entries.iter().map(|entry| entry.digits(slot)).collect();
    }
    let mut counts = vec![Err(Problem::UnknownUnit); entries.len()];
    let (mut known_at, mut known) = (anchor.index, anchor.count);
    counts[known_at] = Ok(known);
    for index in (0..anchor.index).rev() {
        let Ok(digits) = entries[index].digits(slot) else { continue };
        let passed = i128::from(entries[known_at].date.days() - entries[index].date.days()) * DAY;
        let latest = known * anchor.unit.1;
        let then = latest - passed - SLACK_HOURS..=latest;
        match counts_within(slot, digits, anchor.unit, &then)[..] {
            [only] => {
                counts[index] = Ok(only);
                (known_at, known) = (index, only);
            }
            // The counter was cleared in between, so nothing tells how high it stood before.
            [] => break,
            _ => {}
        }
    }
    counts
}
