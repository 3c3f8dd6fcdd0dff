//! This module puts what a meter says about its own state into plain words.

use std::sync::Arc;

use leptos::prelude::*;
use leptos_fluent::tr;
use protocol::{Content, hex};
use reading::{Condition, Fault, FaultCode, Reading};

use crate::ui::components::{Notice, Tone};
use crate::ui::text;
use crate::ui::text::format;

/// Writes the faults as a title, followed by lines that say what to do about them. Returns `None`
/// for a meter that says nothing of its health.
pub fn status_text(reading: &Reading) -> Option<(Tone, String)> {
    let faults = reading.faults();
    if faults.is_empty() {
        return reading.is_healthy().then(|| (Tone::Good, tr!("no-fault")));
    }
    let by_code = || faults.chunk_by(Fault::shares_code);
    let title = format::joined(by_code().map(text::fault_title));
    let advice = by_code().map(|faults| advice(&faults[0], reading));
    Some((Tone::Warning, std::iter::once(title).chain(advice).collect::<Vec<_>>().join("\n")))
}

fn advice(fault: &Fault, reading: &Reading) -> String {
    let (models, _) = makes::selectable_models(reading);
    let lacks_model =
        !models.is_empty() && reading.detection.model.is_some_and(|model| !models.contains(&model));
    match (&fault.code, fault.condition) {
        (FaultCode::StatusByte(byte), _) => tr!("status-byte", { "hex" => hex::compact(&[*byte]) }),
        (_, Condition::Unexplained) if lacks_model => tr!("info-choose-model"),
        (_, Condition::Unexplained) => tr!("info-look-up"),
        (_, condition) => text::condition(condition)
            .lines()
            .nth(1)
            .map_or_else(|| tr!("info-tell-supplier"), str::to_owned),
    }
}

/// Shows the meter's status, and says why a telegram's values are missing, incomplete or doubtful.
#[component]
pub fn Status(reading: Arc<Reading>) -> impl IntoView {
    let status = status_text(&reading).map(|(tone, text)| view! { <Notice tone text /> });
    let unusual = reading.telegrams.iter().filter(|telegram| telegram.content != Content::Data);
    let contents = unusual.map(|telegram| {
        let raw = hex::spaced(&telegram.undecoded);
        view! {
            <Notice tone=Tone::Warning text=text::content(telegram.content)>
                <p class="hex">{raw}</p>
            </Notice>
        }
    });
    let doubtful = reading
        .has_doubtful_values()
        .then(|| view! { <Notice tone=Tone::Bad text=tr!("values-doubtful") /> });
    let unchecked = (reading.is_unchecked() && reading.has_values())
        .then(|| view! { <Notice tone=Tone::Info text=tr!("values-unchecked") /> });
    let cut_short = reading.is_cut_short().then(|| tr!("more-follows"));
    view! {
        {doubtful}
        {status.filter(|_| !reading.has_doubtful_values() || reading.has_fault())}
        {unchecked}
        {contents.collect_view()}
        {cut_short.map(|text| view! { <Notice tone=Tone::Info text /> })}
    }
}

pub fn clock_offset(reading: &Reading) -> Option<String> {
    let minutes = reading.clock_offset_minutes()?;
    let span = format::hours_and_minutes(minutes);
    Some(match minutes {
        -1..=1 => tr!("clock-right"),
        -75..=-45 => {
            format!("{} {}", tr!("clock-slow", { "span" => span }), tr!("maybe-standard-time"))
        }
        ..=-2 => tr!("clock-slow", { "span" => span }),
        _ => tr!("clock-fast", { "span" => span }),
    })
}
