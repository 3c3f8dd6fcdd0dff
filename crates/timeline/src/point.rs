//! One value of the counter, and where it comes from.

use std::collections::BTreeMap;
use std::sync::Arc;

use protocol::{Date, MeterNumber, Quantity, Value};
use reading::counter::Amount;
use reading::history::Field;
use reading::stored::{DAY, StoredValue, boundary, day_ending};
use reading::{Reading, Source, Storage, Timestamp};

/// A clock within this of the device's orders a reading among the values that it has dated.
pub const MAX_OFFSET_MINUTES: i64 = 24 * 60;
/// Beyond this its stored values belong to other months than their dates say.
const MISDATING_OFFSET_MINUTES: i64 = 31 * 24 * 60;

/// The one that a bill rests on comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum Origin {
    /// Due date 1, of this year or the last.
    DueDate,
    /// Any other dated value among the ordinary records.
    Stored,
    /// The monthly log in memory.
    Log,
    Reading,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Point {
    pub at: i64,
    pub energy: Amount,
    pub volume: Option<Amount>,
    pub origin: Origin,
    pub is_confirmed: bool,
    /// The clock that dated it was over a month off.
    pub(crate) is_misdated: bool,
    /// When it was fetched from the meter. None if it was pasted and not saved.
    pub read_at: Option<Timestamp>,
    pub source: Source,
    /// Its telegram had no checksum.
    pub is_unchecked: bool,
    pub number: Option<MeterNumber>,
}

impl Point {
    pub fn read_on(&self) -> Option<Date> {
        self.read_at.map(|at| at.local.date)
    }

    /// Whether it stands after `other` only because the meter's clock and the device's differ.
    pub(super) fn was_read_before(&self, other: &Self) -> bool {
        let (Some(own), Some(others)) = (self.read_at, other.read_at) else { return false };
        self.origin == Origin::Reading
            && own.unix_seconds() < others.unix_seconds()
            && self.at - other.at <= MAX_OFFSET_MINUTES * 60
    }

    /// As far as the coarser of the two can tell.
    pub(crate) fn agrees_with(&self, other: &Self) -> bool {
        other.energy.like(&self.energy).is_some()
            && !self.energy.is_below(&other.energy)
            && !other.energy.is_below(&self.energy)
    }
}

pub fn time_of(reading: &Reading) -> Option<i64> {
    let is_clock_right =
        reading.clock_offset_minutes().is_none_or(|minutes| minutes.abs() <= MAX_OFFSET_MINUTES);
    let own = match reading.current(Quantity::DateTime).map(|record| &record.value) {
        Some(Ok(Value::DateTime(moment))) if is_clock_right => Some(*moment),
        _ => None,
    };
    // In the middle of its minute, so that it never passes for a value stored at midnight.
    Some(own.or(reading.capture.read_at.map(|at| at.local))?.without_seconds().seconds() + 30)
}

fn origin_of(value: &StoredValue, reading: &Reading) -> Origin {
    let is_first_of_month = value.at % DAY == 0 && day_ending(value.at + 1).day() == 1;
    match reading.detection.storage(value.counter) {
        Storage::DueDate(1) | Storage::DueDateLastYear(1) => Origin::DueDate,
        // The standard's habit. A meter that keeps its last month there has it a month before its clock.
        Storage::Other(1)
            if is_first_of_month
                && (day_ending(value.at).month() == 12
                    || time_of(reading).is_some_and(|now| now - value.at > 32 * DAY)) =>
        {
            Origin::DueDate
        }
        _ => Origin::Stored,
    }
}

/// `readings` are oldest first. Setting a clock does not mend the dates that it gave before.
pub fn points_of(readings: &[Arc<Reading>]) -> Vec<Point> {
    let mut points: Vec<Point> = readings.iter().flat_map(|reading| points_in(reading)).collect();
    let mut first_seen: BTreeMap<i64, Vec<Point>> = BTreeMap::new();
    for point in points.iter_mut().filter(|point| point.origin != Origin::Reading) {
        let at_same_time = first_seen.entry(point.at).or_default();
        match at_same_time.iter().find(|first| first.agrees_with(point)) {
            Some(first) => point.is_confirmed &= !first.is_misdated,
            None => at_same_time.push(point.clone()),
        }
    }
    points
}

fn points_in(reading: &Reading) -> Vec<Point> {
    // The periods and the check of a bill are in units of energy, so other meters have no timeline yet.
    if reading.main_quantity() != Quantity::Energy {
        return Vec::new();
    }
    let now = time_of(reading);
    let offset = reading.clock_offset_minutes();
    let is_dated_well = offset.is_none_or(|minutes| minutes.abs() <= MISDATING_OFFSET_MINUTES);
    let point = |at, origin, energy: Option<Amount>, volume, is_confirmed| {
        Some(Point {
            at,
            energy: energy?,
            volume,
            origin,
            is_confirmed,
            is_misdated: !is_dated_well && origin != Origin::Reading,
            read_at: reading.capture.read_at,
            source: reading.capture.source,
            is_unchecked: reading.is_unchecked(),
            number: reading.header().number,
        })
    };
    let mut points = Vec::new();
    for value in reading.stored_values() {
        let (energy, volume) = (Amount::of(value.counter), value.volume.and_then(Amount::of));
        points.extend(point(value.at, origin_of(&value, reading), energy, volume, is_dated_well));
    }
    if let Some(history) = &reading.history {
        let is_confirmed = is_dated_well && history.doubt.is_none();
        for month in &history.months {
            let (energy, volume) = (month.amount(Field::Energy), month.amount(Field::Volume));
            points.extend(point(boundary(month.date), Origin::Log, energy, volume, is_confirmed));
        }
    }
    // A value that is stored at the start of its day must not lie after the reading that brought it.
    points.retain(|point| now.is_none_or(|now| point.at < now));
    let present = |quantity| reading.current(quantity).and_then(Amount::of);
    points.extend(now.and_then(|now| {
        point(now, Origin::Reading, present(Quantity::Energy), present(Quantity::Volume), true)
    }));
    points
}
