//! Attempts to change a setting.

use crate::protocol::hex;
use crate::reading::change::{ChangeRecord, Outcome};
use crate::ui::widgets::*;
use crate::ui::{format, words};

pub fn tone(outcome: Outcome) -> Tone {
    match outcome {
        Outcome::Confirmed => Tone::Good,
        Outcome::NotWritten => Tone::Info,
        Outcome::Unchanged | Outcome::Unknown => Tone::Warning,
    }
}

/// "Clock: old → new".
pub fn what(change: &ChangeRecord) -> String {
    let old = change
        .old
        .as_ref()
        .map_or_else(|| "?".to_owned(), |old| format::stored_value(old, &change.unit));
    format!(
        "{}: {old} → {}",
        words::setting(change.setting),
        format::stored_value(&change.new, &change.unit)
    )
}

pub fn outcome_title(outcome: Outcome) -> &'static str {
    words::outcome(outcome).lines().next().unwrap_or("")
}

pub fn change_view(change: &ChangeRecord) -> AnyView {
    let read_back = change
        .read_back
        .as_ref()
        .map(|value| words::read_back(&format::stored_value(value, &change.unit)));
    let context = [
        format::timestamp(change.at),
        words::numbered(&change.meter_number()),
        read_back.unwrap_or_default(),
    ];
    let mut lines = vec![
        row(vec![
            text("title", &what(change)),
            badge(tone(change.outcome), outcome_title(change.outcome)),
        ]),
        hint(&format::joined(&context.each_ref().map(String::as_str))),
    ];
    lines.extend(change.sent.iter().map(|frame| text("hex", &hex::spaced(&frame.0))));
    group("change", lines)
}
