//! All that is known of one meter's counter over time, and what an owner can learn from it.
//!
//! Times are seconds on the local clock. Nothing is ever averaged: where sources disagree, both stay.

pub mod bill;
mod files;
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
use reading::stored::DAY;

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
    pub is_due_date: bool,
}

/// A trusted entry on a counter that never rolls over.
#[derive(Clone, Debug, PartialEq)]
struct Position {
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
    positions: Vec<Position>,
}

impl Entry {
    /// Confirmed, and no other confirmed value says otherwise.
    pub fn is_trusted(&self) -> bool {
        self.point.is_confirmed && !self.conflicts.iter().any(|other| other.is_confirmed)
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
                    entry.point.volume = entry.point.volume.take().or(point
                        .volume
                        .filter(|_| point.is_confirmed == entry.point.is_confirmed));
                } else if !entry.conflicts.iter().any(|known| known.agrees_with(&point)) {
                    entry.conflicts.push(point);
                }
            }
        }
    }
    entries
}

fn positions_of(entries: &[Entry]) -> Vec<Position> {
    let trusted = || entries.iter().filter(|entry| entry.is_trusted()).map(|entry| &entry.point);
    let Some(newest) = trusted().next_back() else { return Vec::new() };
    let mut positions: Vec<Position> = Vec::new();
    let (mut rolled_over, mut falls) = (Decimal::new(0, newest.energy.number.exponent()), 0);
    for point in trusted() {
        let in_unit =
            |number| Some(Amount::new(number, &point.energy.unit).like(&newest.energy)?.number);
        let step = in_unit(Decimal::new(1, point.energy.number.exponent()));
        let Some((shown, step)) = in_unit(point.energy.number).zip(step) else { continue };
        let last = positions.last().map(|last| &last.point);
        if last
            .is_some_and(|last| point.energy.is_below(&last.energy) && point.was_read_before(last))
        {
            continue;
        }
        let before = last.map(|last| &last.energy);
        if let Some(before) = before.filter(|before| point.energy.is_below(before)) {
            let range = before.range().filter(|_| point.energy.since(before).is_some());
            let range =
                range.and_then(|range| rolled_over.checked_add(range.like(&newest.energy)?.number));
            match range {
                Some(total) => rolled_over = total,
                None => falls += 1,
            }
        }
        if let Some(count) = shown.checked_add(rolled_over) {
            positions.push(Position { point: point.clone(), count, step, falls });
        }
    }
    positions
}

fn episodes_of(readings: &[Arc<Reading>]) -> Vec<Episode> {
    let mut episodes: Vec<Episode> = Vec::new();
    for episode in readings
        .iter()
        .filter_map(|reading| reading.history.as_ref())
        .filter(|history| !history.may_be_of_another_map())
        .flat_map(|history| history.events.episodes())
    {
        match episodes
            .iter_mut()
            .find(|known| known.fault == episode.fault && known.start == episode.start)
        {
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
        let entries = entries_of(point::of_all(&readings));
        let timeline = Self {
            positions: positions_of(&entries),
            episodes: episodes_of(&readings),
            entries,
            readings,
        };
        (!timeline.readings.is_empty()).then_some(timeline)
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
        offset.filter(|minutes| minutes.abs() > point::SOUND_CLOCK_MINUTES)
    }

    pub fn conflicts(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(|entry| !entry.conflicts.is_empty())
    }

    /// Those that began in the period, or may have lasted into it.
    pub fn episodes_in(&self, period: Period) -> Vec<Episode> {
        let seconds =
            |(date, hour): (protocol::Date, u8)| date.days() * DAY + i64::from(hour) * 3600;
        let touches = |episode: &&Episode| {
            let open_end =
                if episode.fault.condition.lasts() { i64::MAX } else { seconds(episode.start) };
            seconds(episode.start) < period.until
                && episode.over_by.map_or(open_end, seconds) >= period.from
        };
        self.episodes.iter().filter(touches).cloned().collect()
    }

    /// The readings of the period at which the meter showed a fault, one a day and fault.
    pub fn faulty_readings_in(&self, period: Period) -> Vec<&Arc<Reading>> {
        let is_within = |reading: &Reading| {
            point::time_of(reading).is_some_and(|at| (period.from..period.until).contains(&at))
        };
        let mut faulty: Vec<_> = self
            .readings
            .iter()
            .filter(|reading| reading.has_fault() && is_within(reading))
            .collect();
        faulty
            .dedup_by_key(|reading| (point::time_of(reading).map(|at| at / DAY), reading.faults()));
        faulty
    }

    /// Whether an event log that reaches back to the period's start was read after its end.
    pub fn knows_events_of(&self, period: Period) -> bool {
        self.readings.iter().any(|reading| {
            let history =
                reading.history.as_ref().filter(|history| !history.may_be_of_another_map());
            history.is_some_and(|history| history.events.is_whole_since(period.first_day()))
                && point::time_of(reading).is_some_and(|at| at >= period.until)
        })
    }
}
