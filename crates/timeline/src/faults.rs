//! The faults that a meter had during a period.

use std::sync::Arc;

use protocol::Date;
use reading::Reading;
use reading::history::events::{Episode, Events};
use reading::stored::DAY;

use super::point::time_of;
use super::{Period, Timeline};

/// Returns a reading's event log, unless its place in the meter's memory is in doubt.
pub(crate) fn reliable_events(reading: &Reading) -> Option<Events> {
    let is_in_doubt =
        reading.history.as_ref().is_some_and(|history| history.contradicts_memory_map());
    reading.event_log().filter(|_| !is_in_doubt)
}

impl Timeline {
    /// Lists the logged faults that began in the period or may have lasted into it.
    pub fn episodes_in(&self, period: Period) -> Vec<Episode> {
        let seconds = |(date, hour): (Date, u8)| date.days() * DAY + i64::from(hour) * 3600;
        let touches = |episode: &&Episode| {
            let open_end =
                if episode.fault.condition.lasts() { i64::MAX } else { seconds(episode.start) };
            seconds(episode.start) < period.until
                && episode.over_by.map_or(open_end, seconds) >= period.from
        };
        self.episodes.iter().filter(touches).cloned().collect()
    }

    /// Lists the period's readings at which the meter showed a fault. Consecutive readings of one
    /// day with the same faults count once.
    pub fn faulty_readings_in(&self, period: Period) -> Vec<&Arc<Reading>> {
        let times = period.from..period.until;
        let mut faulty: Vec<_> =
            self.readings.iter().filter(|reading| reading.has_fault()).collect();
        faulty.retain(|reading| time_of(reading).is_some_and(|at| times.contains(&at)));
        faulty.dedup_by_key(|reading| (time_of(reading).map(|at| at / DAY), reading.faults()));
        faulty
    }

    /// Tells whether an event log that reaches back to the period's start was read after its end.
    pub fn event_log_covers(&self, period: Period) -> bool {
        self.readings.iter().any(|reading| {
            reliable_events(reading)
                .is_some_and(|events| events.is_complete_since(period.first_day()))
                && time_of(reading).is_some_and(|at| at >= period.until)
        })
    }
}
