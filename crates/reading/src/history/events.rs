//! The event log. Each entry gives the meter's state from that hour on.

use protocol::Date;

use crate::Fault;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Events {
    /// Oldest first.
    pub entries: Vec<Event>,
    /// Entries that are neither erased nor validly dated.
    pub unreadable: usize,
    pub missing_blocks: usize,
    /// The log says nothing of the time before.
    pub cleared_on: Option<Date>,
    /// Every place is taken, so older entries may have been overwritten.
    pub is_full: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Event {
    pub date: Date,
    pub hour: u8,
    pub faults: Vec<Fault>,
    pub raw: Vec<u8>,
}

/// One condition, from the entry that first shows it to the first that does not.
#[derive(Clone, Debug, PartialEq)]
pub struct Episode {
    pub fault: Fault,
    pub start: (Date, u8),
    pub end: Option<(Date, u8)>,
    /// Its end at the latest, known also where entries are missing.
    pub over_by: Option<(Date, u8)>,
}

impl Events {
    /// Whether nothing from the start of `date` on is missing, unreadable, cleared or overwritten.
    pub fn is_whole_since(&self, date: Date) -> bool {
        let oldest = self.entries.first().filter(|_| self.is_full);
        self.missing_blocks == 0
            && self.unreadable == 0
            && self.cleared_on.is_none_or(|cleared| cleared <= date)
            && oldest.is_none_or(|oldest| oldest.date < date)
    }

    /// Oldest first. With entries missing, the true end may be among them, so none is given.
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
        let air = Fault { condition: Condition::Air, code: FaultCode::None };
        let entries = vec![entry(1, vec![air]), entry(9, vec![])];
        let episodes = Events { entries, unreadable: 1, ..Events::default() }.episodes();
        assert_eq!((episodes[0].end, episodes[0].over_by), (None, Some((day, 9))));
    }
}
