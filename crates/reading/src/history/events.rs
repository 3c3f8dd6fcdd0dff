//! The event log. We take each entry for the meter's state from that hour on, which is inferred.

use meters::Condition;
use meters::log::EventLog;
use protocol::Date;

/// Where the log's first four bytes hold the date of its last deletion.
const CLEARED_AT: usize = 2;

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
    pub conditions: Vec<Condition>,
    pub raw: [u8; 4],
}

/// One condition, from the entry that first shows it to the first that does not.
#[derive(Clone, Debug, PartialEq)]
pub struct Episode {
    pub condition: Condition,
    pub start: (Date, u8),
    pub end: Option<(Date, u8)>,
    /// Its end at the latest, known also where entries are missing.
    pub over_by: Option<(Date, u8)>,
}

impl Events {
    pub(super) fn decode(log: &EventLog, blocks: Vec<Option<[u8; 128]>>) -> Self {
        let mut events = Self {
            missing_blocks: blocks.iter().filter(|block| block.is_none()).count(),
            cleared_on: blocks.first().copied().flatten().and_then(|first| {
                Date::from_type_g([first[CLEARED_AT], first[CLEARED_AT + 1]]).ok()
            }),
            ..Self::default()
        };
        let memory: Vec<u8> =
            blocks.into_iter().flat_map(|block| block.unwrap_or([0; 128])).collect();
        let written = memory
            .as_chunks::<4>()
            .0
            .iter()
            .skip(1)
            .filter(|raw| ![[0; 4], [0xFF; 4]].contains(raw));
        let mut ring = Vec::new();
        for raw in written {
            match (Date::from_type_g([raw[log.date], raw[log.date + 1]]), raw[3] & 0x1F) {
                (Ok(date), hour @ ..24) => {
                    let set = log.bits.iter().filter(|(byte, mask, _)| raw[*byte] & mask != 0);
                    ring.push(Event {
                        date,
                        hour,
                        conditions: set.map(|bit| bit.2).collect(),
                        raw: *raw,
                    });
                }
                _ => events.unreadable += 1,
            }
        }
        events.is_full = (1 + ring.len() + events.unreadable) * 4 >= memory.len();
        // The index cannot address all entries, so time orders them. Starting at the ring's seam
        // keeps those of one hour in the order in which they were written.
        let seam = ring.windows(2).position(|pair| pair[1].time() < pair[0].time());
        ring.rotate_left(seam.map_or(0, |last| last + 1));
        for event in ring {
            let place = events.entries.partition_point(|other| other.time() <= event.time());
            events.entries.insert(place, event);
        }
        if let Some((byte, mask)) = log.restarts {
            for index in 1..events.entries.len() {
                if (events.entries[index].raw[byte] ^ events.entries[index - 1].raw[byte]) & mask
                    != 0
                {
                    events.entries[index].conditions.push(Condition::Restart);
                }
            }
        }
        events.mark_unknown(log);
        events
    }

    /// An entry with an undocumented bit, or one that neither reports nor ends anything.
    fn mark_unknown(&mut self, log: &EventLog) {
        let restarts = log.restarts.into_iter();
        let documented = log.bits.iter().map(|(byte, mask, _)| (*byte, *mask)).chain(restarts);
        // The byte that is neither date nor hour.
        let event_byte = if log.date == 0 { 2 } else { 0 };
        let known_bits = documented
            .filter(|(byte, _)| *byte == event_byte)
            .fold(0, |known, (_, mask)| known | mask);
        let mut is_fault_open = false;
        for event in &mut self.entries {
            let has_unknown_bit = event.raw[event_byte] & !known_bits != 0;
            if has_unknown_bit || event.conditions.is_empty() && !is_fault_open {
                event.conditions.push(Condition::Unknown);
            }
            is_fault_open =
                has_unknown_bit || event.conditions.iter().any(|condition| condition.lasts());
        }
    }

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
            for condition in event.conditions.iter().copied() {
                if condition.lasts()
                    && before.is_some_and(|before| before.conditions.contains(&condition))
                {
                    continue;
                }
                let end = after.iter().find(|later| !later.conditions.contains(&condition));
                let over_by = end.filter(|_| condition.lasts()).map(Event::time);
                let end = over_by.filter(|_| is_whole);
                episodes.push(Episode { condition, start: event.time(), end, over_by });
            }
        }
        episodes
    }
}

impl Event {
    fn time(&self) -> (Date, u8) {
        (self.date, self.hour)
    }
}

#[cfg(test)]
mod tests {
    use meters::Family;

    use super::*;

    #[test]
    fn a_full_log_says_nothing_of_the_time_before_its_oldest_entry() {
        let log = &Family::by_key("scylar-int7").unwrap().logs.events;
        let day = |text| Date::parse(text).unwrap();
        let [low, high] = day("2026-03-01").to_type_g();
        let of = |entries: usize| {
            let mut block = [0; 128];
            block[4..][..entries * 4].copy_from_slice(&[0x04, low, high, 7].repeat(entries));
            Events::decode(log, vec![Some(block)])
        };
        assert!(of(30).is_whole_since(day("2026-01-01")));
        assert!(!of(31).is_whole_since(day("2026-01-01")));
        assert!(of(31).is_whole_since(day("2026-03-02")));
    }

    #[test]
    fn with_entries_missing_a_fault_has_no_end_but_is_over_by_the_next_entry_without_it() {
        let day = Date::parse("2019-03-01").unwrap();
        let entry = |hour, conditions| Event { date: day, hour, conditions, raw: [0; 4] };
        let entries = vec![entry(1, vec![Condition::Air]), entry(9, vec![])];
        let episodes = Events { entries, unreadable: 1, ..Events::default() }.episodes();
        assert_eq!((episodes[0].end, episodes[0].over_by), (None, Some((day, 9))));
    }
}
