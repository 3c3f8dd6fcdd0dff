//! What a meter says about itself, in plain words first.

use std::sync::Arc;

use leptos::prelude::*;
use leptos_fluent::tr;
use meters::kamstrup;
use protocol::{Content, Protocol, hex};
use reading::Reading;

use crate::ui::components::{Notice, Tone};
use crate::ui::text::{
    condition_title, format, {self},
};

fn info_text(reading: &Reading) -> Option<(Tone, String)> {
    let info = reading.info_code()?;
    if !info.is_fault() {
        return Some((Tone::Good, tr!("no-fault")));
    }
    let may_choose = reading.capture.protocol == Protocol::Kmp
        && reading.detection.model == Some(&kamstrup::ANY);
    let advice = match info.meanings[..] {
        [] if may_choose => tr!("info-choose-model"),
        [] => tr!("info-look-up"),
        _ => tr!("info-tell-supplier"),
    };
    Some((Tone::Warning, format!("{}\n{advice}", text::info_title(&info))))
}

/// None if the telegram has no status.
pub fn status_text(reading: &Reading) -> Option<(Tone, String)> {
    let Some(byte) = reading.fault_bits() else { return info_text(reading) };
    if let Some(condition) = reading.condition() {
        let whole = text::condition(condition);
        let advice = whole.lines().nth(1).unwrap_or("");
        return Some((Tone::Warning, format!("{}\n{advice}", condition_title(condition))));
    }
    if byte == 0 {
        return Some((Tone::Good, tr!("no-fault")));
    }
    let application = match byte & 3 {
        0 => None,
        1 => Some(tr!("status-busy")),
        2 => Some(tr!("status-application")),
        _ => Some(tr!("status-alarm")),
    };
    let bits = [
        (0x04, tr!("status-power")),
        (0x08, tr!("status-permanent")),
        (0x10, tr!("status-temporary")),
        (0xE0, tr!("status-maker")),
    ];
    let set = bits.into_iter().filter(|(mask, _)| byte & mask != 0).map(|(_, meaning)| meaning);
    let meanings = format::joined(application.into_iter().chain(set));
    let code = tr!("status-byte", { "hex" => hex::compact(&[byte]) });
    Some((Tone::Warning, format!("{meanings}\n{code}")))
}

/// The status byte, and why a telegram has no values, or not all.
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
    view! {
        {doubtful}
        {status.filter(|_| !reading.has_doubtful_values() || reading.has_fault())}
        {unchecked}
        {contents.collect_view()}
        {reading
            .is_cut_short()
            .then(|| view! { <Notice tone=Tone::Info text=tr!("more-follows") /> })}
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
