//! All that is known of one meter's counter over time, and what an owner can learn from it.
//!
//! Times are seconds on the local clock. Nothing is ever averaged: where sources disagree, both stay.

pub mod bill;
mod exports;
mod faults;
pub mod health;
mod months;
mod period;
mod point;
pub mod typed;

#[cfg(test)]
mod tests;

use std::sync::Arc;

use protocol::Decimal;
use reading::Reading;
use reading::counter::Amount;
use reading::history::events::Episode;

pub use self::months::{Comparison, Step};
pub use self::period::{Boundary, Consumption, Obstacle, Period};
pub use self::point::{Origin, Point};

/// One moment, with the best value for it.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub point: Point,
    /// Other values for the same moment.
    pub conflicts: Vec<Point>,
    /// Some source names it as due date 1.
    pub(crate) is_due_date: bool,
}

/// A trusted entry on a counter that never rolls over.
#[derive(Clone, Debug, PartialEq)]
struct TrustedValue {
    point: Point,
    /// In the timeline's unit. The true count is less than one `step` above it.
    count: Decimal,
    step: Decimal,
    /// How often the counter has fallen before this.
    falls: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Timeline {
    /// Oldest first, and at least one.
    pub readings: Vec<Arc<Reading>>,
    /// Oldest first.
    pub entries: Vec<Entry>,
    /// From every event log whose place in memory is not in doubt, oldest first.
    pub episodes: Vec<Episode>,
    trusted: Vec<TrustedValue>,
}

impl Entry {
    /// Confirmed, and no other confirmed value says otherwise.
    pub fn is_trusted(&self) -> bool {
        self.point.is_confirmed && !self.is_disputed()
    }

    fn is_disputed(&self) -> bool {
        self.point.is_confirmed && self.conflicts.iter().any(|other| other.is_confirmed)
    }
}

fn entries_of(mut points: Vec<Point>) -> Vec<Entry> {
    // The best of each moment first: confirmed, then the finest, then the billing value itself.
    points.sort_by_key(|point| {
        (point.at, !point.is_confirmed, point.energy.number.exponent(), point.origin)
    });
    let mut entries: Vec<Entry> = Vec::new();
    for point in points {
        let is_due_date = point.origin == Origin::DueDate;
        match entries.last_mut().filter(|entry| entry.point.at == point.at) {
            None => entries.push(Entry { point, conflicts: Vec::new(), is_due_date }),
            // Two readings within a minute.
            Some(entry) if point.origin == Origin::Reading => entry.point = point,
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
    let (mut rolled_over, mut falls) = (Decimal::new(0, newest.energy.number.exponent()), 0);
    for point in points() {
        let in_unit =
            |number| Some(Amount::new(number, &point.energy.unit).like(&newest.energy)?.number);
        let step = in_unit(Decimal::new(1, point.energy.number.exponent()));
        let Some((shown, step)) = in_unit(point.energy.number).zip(step) else { continue };
        let last = trusted.last().map(|last| &last.point);
        if let Some(last) = last.filter(|last| point.energy.is_below(&last.energy)) {
            if point.was_read_before(last) {
                continue;
            }
            let before = &last.energy;
            let range = before.range().filter(|_| point.energy.since(before).is_some());
            let range =
                range.and_then(|range| rolled_over.checked_add(range.like(&newest.energy)?.number));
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
    let histories = readings.iter().filter_map(|reading| reading.history.as_ref());
    let reliable = histories.filter(|history| !history.may_be_of_another_map());
    for episode in reliable.flat_map(|history| history.events.episodes()) {
        let mut same_start = episodes.iter_mut().filter(|known| known.start == episode.start);
        match same_start.find(|known| known.fault == episode.fault) {
            Some(known) => {
                known.end = episode.end.or(known.end);
                known.over_by = known.end.or(episode.over_by).or(known.over_by);
            }
            None => episodes.push(episode),
        }
    }
    episodes.sort_by_key(|episode| episode.start);
    episodes
}

impl Timeline {
    /// `readings` are of one meter, under any of its numbers. None if none has values.
    pub fn of(mut readings: Vec<Arc<Reading>>) -> Option<Self> {
        readings.retain(|reading| reading.has_values());
        readings.sort_by_key(|reading| reading.capture.read_at.map(|at| at.unix_seconds()));
        let entries = entries_of(point::points_of(&readings));
        let (trusted, episodes) = (trusted_values_of(&entries), episodes_of(&readings));
        (!readings.is_empty()).then_some(Self { readings, entries, episodes, trusted })
    }

    pub fn newest_reading(&self) -> &Arc<Reading> {
        &self.readings[self.readings.len() - 1]
    }

    pub fn newest_history(&self) -> Option<&Arc<Reading>> {
        self.readings.iter().rfind(|reading| reading.history.is_some())
    }

    /// Whether any reading has brought monthly values.
    pub fn has_months(&self) -> bool {
        self.newest_history().is_some()
            || self.readings.iter().any(|reading| reading.stored_months().is_some())
    }

    /// In minutes, if the last clock that was seen would shift a boundary by more than a day.
    pub fn far_clock_offset(&self) -> Option<i64> {
        let offset = self.readings.iter().rev().find_map(|reading| reading.clock_offset_minutes());
        offset.filter(|minutes| minutes.abs() > point::MAX_OFFSET_MINUTES)
    }

    pub fn conflicts(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(|entry| !entry.conflicts.is_empty())
    }
}
