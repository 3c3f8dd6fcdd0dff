//! Confirms a telegram by comparing it with repeats of it.
//!
//! The M-Bus checksum is a sum of bytes, in which two errors can cancel. On a suspect line, a
//! telegram is therefore used only if other copies confirm it.
//!
//! A meter that honours the frame count bit repeats itself byte for byte. One that does not sends
//! fresh values each time, so a changing value counts as confirmed if it lies between two others.

use protocol::{Record, Telegram};

/// Returns the index of the newest copy in which every record is confirmed by the other copies.
pub fn confirmed_copy(copies: &[Telegram], is_memory: bool) -> Option<usize> {
    (0..copies.len()).rev().find(|index| {
        let candidate = &copies[*index];
        let others = copies.iter().enumerate().filter(|(other, copy)| {
            other != index && has_same_structure(candidate, copy, is_memory)
        });
        let others: Vec<&Telegram> = others.map(|(_, copy)| copy).collect();
        let is_confirmed = |(position, record)| {
            let same: Vec<_> = others.iter().map(|copy| &copy.records[position]).collect();
            is_confirmed_by(record, &same)
        };
        !others.is_empty() && candidate.records.iter().enumerate().all(is_confirmed)
    })
}

fn has_same_structure(first: &Telegram, second: &Telegram, is_memory: bool) -> bool {
    let frame = |telegram: &Telegram| {
        let mut header = telegram.header;
        header.access_number = None;
        (header, telegram.address, telegram.content, telegram.more_follows)
    };
    frame(first) == frame(second)
        && first.records.iter().map(Record::head).eq(second.records.iter().map(Record::head))
        // The maker's data is compared only if it is all that the telegram holds. Beside records,
        // it is never shown as a value and may hold a running count. Memory that we did not ask for
        // moves on with each request, and is not shown at all.
        && (!first.records.is_empty() || is_memory || first.maker_data == second.maker_data)
}

fn is_confirmed_by(record: &Record, others: &[&Record]) -> bool {
    let is_between = |own: f64| {
        let numbers = || others.iter().filter_map(|other| Some(other.number()?.approximate()));
        numbers().any(|other| other < own) && numbers().any(|other| other > own)
    };
    others.iter().any(|other| other.bytes() == record.bytes())
        || record.number().is_some_and(|number| is_between(number.approximate()))
}
