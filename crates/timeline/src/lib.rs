//! Internal to Meterlens: one meter's main counter over time, and what its owner can learn from
//! it.
//!
//! Times are seconds since 1970 on the local clock. Values are never averaged: where two sources
//! disagree, both values are kept.

pub mod bill;
mod faults;
mod finding;
pub mod health;
mod home_assistant;
mod known;
mod months;
mod period;
mod point;
mod price;
pub mod reading_form;
mod table;
pub mod typed_bill;

#[cfg(test)]
mod tests;

use std::sync::Arc;

use protocol::{Date, Decimal, Quantity};
use reading::Reading;
use reading::counter::Amount;
use reading::history::events::Episode;
use reading::stored::{DAY, day_ending};
use sorting::Sort;

pub use self::home_assistant::StatisticsError;
pub use self::known::Known;
pub use self::months::{Comparison, Step};
pub use self::period::{Boundary, Consumption, ConsumptionError, Period};
pub use self::point::{Origin, Point};
pub use self::price::Price;

/// Everything that is known of the counter at one moment.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    /// The best value for the moment.
    pub point: Point,
    /// The values for the same moment that disagree with `point`.
    pub conflicts: Vec<Point>,
    /// Whether any source gives this moment as due date 1.
    pub(crate) is_due_date: bool,
}

/// A trusted entry, converted to the timeline's unit and corrected for rollovers.
#[derive(Clone, Debug, PartialEq)]
struct TrustedValue {
    point: Point,
    /// The corrected counter value. The true value is less than one `step` above it.
    count: Decimal,
    step: Decimal,
    /// How often the counter has fallen up to this value, not counting rollovers.
    falls: usize,
}

/// All known values of one meter's main counter, merged from its readings.
#[derive(Clone, Debug, PartialEq)]
pub struct Timeline {
    /// The readings that have values, oldest first. There is at least one.
    pub readings: Vec<Arc<Reading>>,
    /// One entry for each moment that has a value, oldest first.
    pub entries: Vec<Entry>,
    /// The faults from every event log whose place in memory is not in doubt, oldest first.
    pub episodes: Vec<Episode>,
    trusted: Vec<TrustedValue>,
}

impl Entry {
    /// Tells whether the value is confirmed and no other confirmed value contradicts it.
    pub fn is_trusted(&self) -> bool {
        self.point.is_confirmed && !self.is_disputed()
    }

    fn is_disputed(&self) -> bool {
        // What the meter has sent itself counts for more than what someone has copied from it.
        let is_as_good =
            |other: &Point| other.is_confirmed && other.is_typed() == self.point.is_typed();
        self.point.is_confirmed && self.conflicts.iter().any(is_as_good)
    }
}

fn entries_of(mut points: Vec<Point>) -> Vec<Entry> {
    // The best value of each moment is sorted first. A confirmed value wins, then one that is not
    // typed, then the finest resolution, then the origin that a bill rests on.
    points.sort_on(|point| {
        (
            point.at,
            !point.is_confirmed,
            point.is_typed(),
            point.counter.number.exponent(),
            point.origin,
        )
    });
    let mut entries: Vec<Entry> = Vec::new();
    for point in points {
        let is_due_date = point.origin == Origin::DueDate;
        match entries.last_mut().filter(|entry| entry.point.at == point.at) {
            None => entries.push(Entry { point, conflicts: Vec::new(), is_due_date }),
            // A meter that is read twice in a minute has counted on, so the reading that is sorted
            // later is kept. A typed reading says nothing of the minute, so it is compared.
            Some(entry) if point.origin == Origin::Reading && !point.is_typed() => {
                entry.point = point
            }
            Some(entry) => {
                entry.is_due_date |= is_due_date;
                if entry.point.agrees_with(&point) {
                    let is_as_confirmed = point.is_confirmed == entry.point.is_confirmed;
                    if entry.point.volume.is_none() && is_as_confirmed {
                        entry.point.volume = point.volume;
                    }
                } else if !entry.conflicts.iter().any(|known| known.agrees_with(&point)) {
                    entry.conflicts.push(point);
                }
            }
        }
    }
    entries
}

fn trusted_values_of(entries: &[Entry]) -> Vec<TrustedValue> {
    let points = || entries.iter().filter(|entry| entry.is_trusted()).map(|entry| &entry.point);
    let Some(newest) = points().next_back() else { return Vec::new() };
    let mut trusted: Vec<TrustedValue> = Vec::new();
    let (mut rolled_over, mut falls) = (Decimal::new(0, newest.counter.number.exponent()), 0);
    for point in points() {
        let in_unit = |number| {
            Some(Amount::new(number, &point.counter.unit).in_unit_of(&newest.counter)?.number)
        };
        let step = in_unit(Decimal::new(1, point.counter.number.exponent()));
        let Some((shown, step)) = in_unit(point.counter.number).zip(step) else { continue };
        // A typed reading has no time of day, so it gives way to the meter's own of the same day.
        let is_out_of_order = |last: &Point| {
            point.counter.is_below(&last.counter)
                && last.at.div_euclid(DAY) == point.at.div_euclid(DAY)
        };
        trusted.pop_if(|last| {
            last.point.stands_for_day() && !point.is_typed() && is_out_of_order(&last.point)
        });
        let last = trusted.last().map(|last| &last.point);
        if let Some(last) = last.filter(|last| point.counter.is_below(&last.counter)) {
            if point.was_read_before(last) || point.stands_for_day() && is_out_of_order(last) {
                continue;
            }
            let before = &last.counter;
            let range = before.range().filter(|_| point.counter.since(before).is_some());
            let range = range.and_then(|range| {
                rolled_over.checked_add(range.in_unit_of(&newest.counter)?.number)
            });
            match range {
                Some(total) => rolled_over = total,
                None => falls += 1,
            }
        }
        if let Some(count) = shown.checked_add(rolled_over) {
            trusted.push(TrustedValue { point: point.clone(), count, step, falls });
        }
    }
    trusted
}

fn episodes_of(readings: &[Arc<Reading>]) -> Vec<Episode> {
    let mut episodes: Vec<Episode> = Vec::new();
    for episode in readings
        .iter()
        .filter_map(|reading| faults::reliable_events(reading))
        .flat_map(|events| events.episodes())
    {
        let mut same_start = episodes.iter_mut().filter(|known| known.start == episode.start);
        match same_start.find(|known| known.fault == episode.fault) {
            Some(known) => {
                known.end = episode.end.or(known.end);
                known.over_by = known.end.or(episode.over_by).or(known.over_by);
            }
            None => episodes.push(episode),
        }
    }
    episodes.sort_on(|episode| episode.start);
    episodes
}

impl Timeline {
    /// Merges the readings of one meter, under any of its numbers. Returns `None` if no reading has
    /// values.
    pub fn of(mut readings: Vec<Arc<Reading>>) -> Option<Self> {
        readings.retain(|reading| reading.has_values());
        readings.sort_on(|reading| reading.capture.read_at.map(|at| at.unix_seconds()));
        let entries = entries_of(point::points_of(&readings));
        let (trusted, episodes) = (trusted_values_of(&entries), episodes_of(&readings));
        (!readings.is_empty()).then_some(Self { readings, entries, episodes, trusted })
    }

    /// Returns the last reading that the meter itself has sent, or else the last typed one.
    pub fn newest_reading(&self) -> &Arc<Reading> {
        let sent = self.readings.iter().rfind(|reading| !reading.is_typed());
        sent.unwrap_or(&self.readings[self.readings.len() - 1])
    }

    /// Tells whether the main counter is one of volume, as a water meter's is.
    pub fn counts_volume(&self) -> bool {
        self.newest_reading().main_quantity() == Quantity::Volume
    }

    /// Returns the unit of the newest value of the main counter, if there is any value.
    pub fn unit(&self) -> Option<&str> {
        self.entries.last().map(|entry| entry.point.counter.unit.as_str())
    }

    /// Returns the newest reading that includes the meter's logs.
    pub fn newest_history(&self) -> Option<&Arc<Reading>> {
        self.readings.iter().rfind(|reading| reading.history.is_some())
    }

    /// Returns the newest reading that includes an event log.
    pub fn newest_with_events(&self) -> Option<&Arc<Reading>> {
        self.readings.iter().rfind(|reading| reading.event_log().is_some())
    }

    /// Returns the time up to which a daily log has been read.
    pub fn days_known_until(&self) -> Option<i64> {
        let is_daily = |entry: &&Entry| entry.point.origin == Origin::DayLog;
        self.entries.iter().rfind(is_daily).map(|entry| entry.point.at)
    }

    /// Tells whether the meter has sent its monthly values.
    pub fn has_months(&self) -> bool {
        self.newest_history().is_some()
            || self
                .readings
                .iter()
                .any(|reading| !reading.is_typed() && reading.stored_months().is_some())
    }

    /// Returns how many minutes the meter's clock was ahead when it was last seen, if it was off by
    /// more than a day. Such a clock shifts the boundaries of a period.
    pub fn large_clock_offset(&self) -> Option<i64> {
        let offset = self.readings.iter().rev().find_map(|reading| reading.clock_offset_minutes());
        offset.filter(|minutes| minutes.abs() > point::MAX_OFFSET_MINUTES)
    }

    /// Returns how far the counter has moved since its last value of an earlier day than the newest
    /// one's, and the time of that value.
    pub fn latest_growth(&self) -> Option<(Amount, i64)> {
        let newest = &self.trusted.last()?.point;
        let is_earlier = |value: &&TrustedValue| day_ending(value.point.at) < day_ending(newest.at);
        let earlier = &self.trusted.iter().rfind(is_earlier)?.point;
        Some((newest.counter.since(&earlier.counter)?, earlier.at))
    }

    /// Returns the days of two neighbouring values between which the counter falls, if one of them
    /// was brought by `reading`.
    pub fn fall_beside(&self, reading: &Reading) -> Option<(Date, Date)> {
        let is_its = |value: &TrustedValue| value.point.read_at == reading.capture.read_at;
        let mut pairs = self.trusted.windows(2);
        let pair = pairs.find(|pair| pair[0].falls != pair[1].falls && pair.iter().any(is_its))?;
        Some((day_ending(pair[0].point.at), day_ending(pair[1].point.at)))
    }

    /// Lists the entries for which the sources disagree.
    pub fn conflicts(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(|entry| !entry.conflicts.is_empty())
    }
}
