//! What a meter says about itself, in plain words first.

use crate::meters::Condition;
use crate::protocol::{Content, Quantity, hex};
use crate::reading::Reading;
use crate::ui::widgets::*;
use crate::ui::{format, words};

pub fn condition_title(condition: Condition) -> String {
    let name = words::condition(condition).lines().next().unwrap_or("");
    condition.display_code().map_or_else(|| name.to_owned(), |code| format!("{name} ({code})"))
}

/// Tone and words; none if the telegram has no status.
pub fn status_words(reading: &Reading) -> Option<(Tone, String)> {
    let header = reading.header();
    // In the fixed structure, which has a number but no maker, the lowest bits give the coding.
    let is_fixed = header.number.is_some() && header.maker.is_none();
    let byte = header.status? & if is_fixed { 0xFC } else { 0xFF };
    if let Some(condition) = reading.condition() {
        let advice = words::condition(condition).lines().nth(1).unwrap_or("");
        return Some((Tone::Warning, format!("{}\n{advice}", condition_title(condition))));
    }
    if byte == 0 {
        return Some((Tone::Good, words::no_fault().to_owned()));
    }
    let application =
        ["", words::status_busy(), words::status_application(), words::status_alarm()]
            [usize::from(byte & 3)];
    let bits = [
        (0x04, words::status_power()),
        (0x08, words::status_permanent()),
        (0x10, words::status_temporary()),
        (0xE0, words::status_maker()),
    ];
    let set = bits.map(|(mask, meaning)| if byte & mask != 0 { meaning } else { "" });
    let meanings = format::joined(&[&[application][..], &set].concat());
    Some((Tone::Warning, format!("{meanings}\n{}", words::status_byte(&hex::compact(&[byte])))))
}

/// Why a telegram has no values, or not all.
pub fn content_notices(reading: &Reading) -> Vec<AnyView> {
    let mut notices = Vec::new();
    for telegram in reading.telegrams.iter().filter(|telegram| telegram.content != Content::Data) {
        let raw = (!telegram.undecoded.is_empty())
            .then(|| text("hex", &hex::spaced(&telegram.undecoded)));
        notices.push(notice(
            Tone::Warning,
            &words::content(telegram.content),
            raw.into_iter().collect(),
        ));
    }
    if reading.is_cut_short() {
        notices.push(notice(Tone::Info, words::more_follows(), Vec::new()));
    }
    notices
}

pub fn clock_offset(reading: &Reading) -> Option<String> {
    let minutes = reading.clock_offset_minutes()?;
    let span = format::hours_and_minutes(minutes);
    Some(match minutes {
        -1..=1 => words::clock_right().to_owned(),
        -75..=-45 => format!("{} {}", words::clock_slow(&span), words::maybe_standard_time()),
        _ if minutes < 0 => words::clock_slow(&span),
        _ => words::clock_fast(&span),
    })
}

pub fn clock_fact(reading: &Reading) -> Option<(String, AnyView)> {
    let clock = reading.current(Quantity::DateTime)?;
    let lines = vec![
        text("", &format::record_value(clock)),
        clock_offset(reading).map_or_else(nothing, |offset| hint(&offset)),
    ];
    Some((words::meter_clock().to_owned(), group("", lines)))
}
