//! The event log. Each entry gives the meter's state from that hour on.

use protocol::Date;

use crate::Fault;

/// A meter's event log, as far as it could be read.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Events {
    /// The entries, oldest first.
    pub entries: Vec<Event>,
    /// The number of entries that are neither erased nor validly dated.
    pub unreadable: usize,
    /// The number of the log's memory blocks that were not read.
    pub missing_blocks: usize,
    /// The day on which the log was last cleared. It says nothing about the time before that.
    pub cleared_on: Option<Date>,
    /// Whether every place in the log is taken, so that older entries may have been overwritten.
    pub is_full: bool,
}

/// One entry of the event log.
#[derive(Clone, Debug, PartialEq)]
pub struct Event {
    /// The day on which the entry was written.
    pub date: Date,
    /// The hour of that day, from 0 to 23.
    pub hour: u8,
    /// The faults that were present from then on, and any one-off events.
    pub faults: Vec<Fault>,
    /// The entry's bytes in the meter's memory.
    pub raw: Vec<u8>,
}

/// One occurrence of a fault, from the entry that first shows it to the first that does not.
#[derive(Clone, Debug, PartialEq)]
pub struct Episode {
    /// The fault or one-off event.
    pub fault: Fault,
    /// The date and hour at which it began.
    pub start: (Date, u8),
    /// The date and hour at which it ended. This is `None` for a one-off event, for a fault that
    /// has not ended, and if entries are missing.
    pub end: Option<(Date, u8)>,
    /// The date and hour by which it had ended at the latest. Unlike `end`, this is known even if
    /// entries are missing.
    pub over_by: Option<(Date, u8)>,
}

impl Events {
    /// Tells whether the log is complete from the start of `date` on, so that nothing is missing,
    /// unreadable, cleared or overwritten.
    pub fn is_complete_since(&self, date: Date) -> bool {
        let oldest = self.entries.first().filter(|_| self.is_full);
        self.missing_blocks == 0
            && self.unreadable == 0
            && self.cleared_on.is_none_or(|cleared| cleared <= date)
            && oldest.is_none_or(|oldest| oldest.date < date)
    }

    /// Lists each occurrence of a fault, oldest first. If entries are missing, no episode gets an
    /// end, because the true end may be among them.
    pub fn episodes(&self) -> Vec<Episode> {
        let is_whole = self.missing_blocks == 0 && self.unreadable == 0;
        let mut episodes = Vec::new();
        for (index, event) in self.entries.iter().enumerate() {
            let (before, after) = (self.entries[..index].last(), &self.entries[index + 1..]);
            for fault in &event.faults {
                let lasts = fault.condition.lasts();
                if lasts && before.is_some_and(|before| before.faults.contains(fault)) {
                    continue;
                }
                let end = after.iter().find(|later| !later.faults.contains(fault));
                let over_by = end.filter(|_| lasts).map(Event::time);
                let end = over_by.filter(|_| is_whole);
                episodes.push(Episode { fault: fault.clone(), start: event.time(), end, over_by });
            }
        }
        episodes
    }
}

impl Event {
    /// Returns the date and hour, by which entries are ordered.
    pub fn time(&self) -> (Date, u8) {
        (self.date, self.hour)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Condition, FaultCode};

    #[test]
    fn with_entries_missing_a_fault_has_no_end_but_is_over_by_the_next_entry_without_it() {
        let day = Date::parse("2019-03-01").unwrap();
        let entry = |hour, faults| Event { date: day, hour, faults, raw: Vec::new() };
        let air = Fault::new(Condition::Air, FaultCode::None);
        let entries = vec![entry(1, vec![air]), entry(9, vec![])];
        let episodes = Events { entries, unreadable: 1, ..Events::default() }.episodes();
        assert_eq!((episodes[0].end, episodes[0].over_by), (None, Some((day, 9))));
    }
}
