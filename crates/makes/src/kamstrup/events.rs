//! Turns a MULTICAL's info log into events. The meter writes an entry whenever its info code changes.

use protocol::kmp::frame::Frame;
use protocol::kmp::log::{EVENTS, Page};
use protocol::{Protocol, Quantity, Record, Value, kmp};
use reading::Reading;
use reading::fault::error_record::unexplained;
use reading::history::events::{Event, Events};

use super::faults::InfoCodes;
use super::storages::place_in_log;

/// Returns `None` if the reading holds no page of the info log.
pub fn decode(reading: &Reading, codes: Option<InfoCodes>) -> Option<Events> {
    let replies =
        reading.capture.telegrams.iter().filter(|_| reading.capture.protocol == Protocol::Kmp);
    let frames: Vec<Frame> = replies
        .filter_map(|reply| Frame::parse(&reply.0).ok())
        .filter(|frame| {
            frame.command == kmp::LOG && !frame.is_request && frame.data.get(1) == Some(&EVENTS)
        })
        .collect();
    let pages: Vec<Page> = frames.iter().filter_map(|frame| Page::parse(&frame.data)).collect();
    let (newest, oldest) = pages.first().zip(pages.last())?;

    let records: Vec<&Record> = reading
        .records()
        .filter(|record| matches!(place_in_log(record), Some((EVENTS, _))))
        .collect();
    let entries: Vec<Option<Event>> = records
        .chunk_by(|one, next| one.storage == next.storage)
        .rev()
        .map(|entry| event(entry, codes))
        .collect();
    let is_whole =
        newest.begins_with_newest() && oldest.next_id().is_none() && !oldest.is_refused();
    Some(Events {
        unreadable: entries.iter().filter(|entry| entry.is_none()).count(),
        missing_blocks: usize::from(!is_whole),
        cleared_on: None,
        // Entries are numbered from 1, so any that were before the oldest have been overwritten.
        is_full: oldest.first_id as usize > oldest.rows.len(),
        entries: entries.into_iter().flatten().collect(),
    })
}

fn event(entry: &[&Record], codes: Option<InfoCodes>) -> Option<Event> {
    let moment = entry.iter().find_map(|record| match record.value {
        Ok(Value::DateTime(moment)) => Some(moment),
        _ => None,
    })?;
    let mut flags = entry.iter().filter(|record| record.quantity == Quantity::ErrorFlags);
    // Each fault keeps its own code, so that it stays the same fault while others come and go.
    let explained = flags.clone().find_map(|record| codes?.explain(record, false));
    Some(Event {
        date: moment.date,
        hour: moment.time.hour,
        faults: explained.or_else(|| Some(unexplained(flags.next()?)))?,
        raw: entry.iter().flat_map(|record| record.bytes()).copied().collect(),
    })
}
