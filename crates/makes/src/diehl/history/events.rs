//! Decodes the event log (SHARKY 775, section 6.13; SCYLAR INT 7, section 5.12). The documents do
//! not say that an entry gives the meter's state from that hour on; we infer it.

use protocol::Date;
use reading::Condition;
use reading::history::events::{Event, Events};

use super::layout::EventLog;
use crate::diehl::faults::fault;

/// The offset of the date on which the log was last cleared, within the log's first four bytes.
const CLEARED_AT: usize = 2;

pub fn decode(log: &EventLog, blocks: Vec<Option<[u8; 128]>>) -> Events {
    let missing_blocks = blocks.iter().filter(|block| block.is_none()).count();
    let cleared_in =
        |block: [u8; 128]| Date::from_type_g([block[CLEARED_AT], block[CLEARED_AT + 1]]).ok();
    let cleared_on = blocks.first().copied().flatten().and_then(cleared_in);
    let mut events = Events { missing_blocks, cleared_on, ..Events::default() };
    let memory: Vec<u8> = blocks.into_iter().flat_map(|block| block.unwrap_or([0; 128])).collect();
    let written =
        memory.as_chunks::<4>().0.iter().skip(1).filter(|raw| ![[0; 4], [0xFF; 4]].contains(raw));
    let mut ring = Vec::new();
    for raw in written {
        match (Date::from_type_g([raw[log.date], raw[log.date + 1]]), raw[3] & 0x1F) {
            (Ok(date), hour @ ..24) => {
                let set = log.bits.iter().filter(|(byte, mask, _)| raw[*byte] & mask != 0);
                let faults = set.map(|bit| fault(bit.2)).collect();
                ring.push(Event { date, hour, faults, raw: raw.to_vec() });
            }
            _ => events.unreadable += 1,
        }
    }
    events.is_full = (1 + ring.len() + events.unreadable) * 4 >= memory.len();
    // The log's own index cannot address all entries, so they are sorted by time. Starting where
    // the ring buffer wraps keeps the entries of one hour in the order in which they were written.
    let seam = ring.windows(2).position(|pair| pair[1].time() < pair[0].time());
    ring.rotate_left(seam.map_or(0, |last| last + 1));
    for event in ring {
        let place = events.entries.partition_point(|other| other.time() <= event.time());
        events.entries.insert(place, event);
    }
    if let Some((byte, mask)) = log.restarts {
        for index in 1..events.entries.len() {
            if (events.entries[index].raw[byte] ^ events.entries[index - 1].raw[byte]) & mask != 0 {
                events.entries[index].faults.push(fault(Condition::Restart));
            }
        }
    }
    mark_unknown(&mut events, log);
    events
}

/// Marks each entry that has an undocumented bit, or that neither reports nor ends anything.
fn mark_unknown(events: &mut Events, log: &EventLog) {
    let restarts = log.restarts.into_iter();
    let documented = log.bits.iter().map(|(byte, mask, _)| (*byte, *mask)).chain(restarts);
    // The event bits are in the byte that holds neither the date nor the hour.
    let event_byte = if log.date == 0 { 2 } else { 0 };
    let known_bits =
        documented.filter(|(byte, _)| *byte == event_byte).fold(0, |known, (_, mask)| known | mask);
    let mut is_fault_open = false;
    for event in &mut events.entries {
        let has_unknown_bit = event.raw[event_byte] & !known_bits != 0;
        if has_unknown_bit || event.faults.is_empty() && !is_fault_open {
            event.faults.push(fault(Condition::Unknown));
        }
        is_fault_open = has_unknown_bit || event.faults.iter().any(|fault| fault.condition.lasts());
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diehl::family::Family;

    #[test]
    fn a_full_log_says_nothing_of_the_time_before_its_oldest_entry() {
        let log = &Family::by_key("scylar-int7").unwrap().logs.events;
        let day = |text| Date::parse(text).unwrap();
        let [low, high] = day("2026-03-01").to_type_g();
        let of = |entries: usize| {
            let mut block = [0; 128];
            block[4..][..entries * 4].copy_from_slice(&[0x04, low, high, 7].repeat(entries));
            decode(log, vec![Some(block)])
        };
        assert!(of(30).is_complete_since(day("2026-01-01")));
        assert!(!of(31).is_complete_since(day("2026-01-01")));
        assert!(of(31).is_complete_since(day("2026-03-02")));
    }
}
