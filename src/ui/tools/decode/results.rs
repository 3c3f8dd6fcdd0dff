//! This module shows the errors in the pasted input, and its telegrams one at a time.

use std::sync::Arc;

use export::csv;
use leptos::either::EitherOf3;
use leptos::prelude::*;
use paste::Pasted;
use protocol::{Command, Content, Protocol};
use reading::Reading;
use timeline::Timeline;

use super::key::KeyForm;
use super::saving::SaveForm;
use crate::ui::components::*;
use crate::ui::context::LastingSignal;
use crate::ui::reading::{
    ExplainedBytes, MonthsTable, ReadingView, RecordFact, ReportButton, TimelineChart,
    TimelineDownloads,
};
use crate::ui::text;
use crate::ui::text::{advice, format};

/// The most telegrams to choose from. A longer list makes the page slow, and the downloads hold
/// all.
const MAX_LISTED: usize = 1000;
const MAX_ERRORS_SHOWN: usize = 5;

fn title(reading: &Reading) -> String {
    match reading.telegrams[0].content {
        Content::Data => format::meter(reading),
        Content::Command(Command::RequestData) if reading.capture.protocol == Protocol::Kmp => {
            tr!("kmp-request")
        }
        content => {
            let number = reading.header().number.filter(|_| reading.is_reply());
            let number = number.map(|number| number.to_string()).unwrap_or_default();
            format::joined([text::title_of(&text::content(content)), number])
        }
    }
}

/// Finds the first reply with values, since a log often opens with a meter's other replies.
fn first_of_interest(readings: &[Arc<Reading>]) -> usize {
    let listed = || readings.iter().take(MAX_LISTED);
    let with_values = listed().position(|reading| reading.is_reply() && reading.has_values());
    with_values.or_else(|| listed().position(|reading| reading.is_reply())).unwrap_or(0)
}

#[component]
pub fn Results(pasted: LastingSignal<Pasted>) -> impl IntoView {
    let (errors, more_errors) = pasted.with_untracked(|Pasted { errors, .. }| {
        let alert = |error| view! { <Alert text=advice::pasted(error) /> };
        let shown = errors.iter().take(MAX_ERRORS_SHOWN).map(alert);
        (shown.collect_view(), (errors.len() > MAX_ERRORS_SHOWN).then(|| tr!("more-errors")))
    });
    let chosen = RwSignal::new(first_of_interest(&pasted.read_untracked().readings));
    let choice = move || {
        let readings = &pasted.read().readings;
        let count = readings.len();
        let named = |(index, reading): (usize, &Arc<Reading>)| {
            (index, format!("{}. {}", index + 1, title(reading)))
        };
        let options = readings.iter().take(MAX_LISTED).enumerate().map(named).collect();
        let label = tr!("which-telegram", { "count" => count });
        (count > 1).then(|| view! { <Choice label options value=chosen /> })
    };
    let count = pasted.read_untracked().readings.len();
    let cut =
        (count > MAX_LISTED).then(|| tr!("first-rows", { "shown" => MAX_LISTED, "all" => count }));
    let source = ExportSource::readings(move || pasted.read_untracked().readings.clone());
    // Decrypting may have merged the chosen telegram with a repeat, which shortens the list.
    let shown = Memo::new(move |_| {
        let readings = &pasted.read().readings;
        Vec::from_iter(readings.get(chosen.get()).or(readings.last()).cloned())
    });

    view! {
        {errors}
        <p class="hint">{more_errors}</p>
        <div class="fields">{choice}</div>
        <p class="hint">{cut}</p>
        // The view is built anew for each telegram, so that nothing typed stays for the next.
        <Keyed each=move || shown.get() key=|reading| Arc::as_ptr(reading) as usize let:reading>
            <Telegram reading pasted source />
        </Keyed>
    }
}

#[component]
fn Telegram(
    reading: Arc<Reading>,
    pasted: LastingSignal<Pasted>,
    source: ExportSource,
) -> impl IntoView {
    let buttons = view! { <ExportButtons table=csv::Table::Values source /> };
    if reading.needs_key() {
        EitherOf3::A(view! {
            <KeyForm reading=reading.clone() pasted />
            <ExplainedBytes reading />
            <Downloads>{buttons}</Downloads>
        })
    } else if reading.is_reply() {
        let months = reading.stored_months().and_then(|_| Timeline::of(vec![reading.clone()]));
        let reading = Signal::stored(reading);
        EitherOf3::B(view! {
            <ReadingView reading>
                <SaveForm reading=reading.get_untracked() />
                <Downloads>{buttons}<ReportButton reading /></Downloads>
                {months.map(|timeline| view! { <StoredMonths timeline=Arc::new(timeline) /> })}
            </ReadingView>
        })
    } else {
        EitherOf3::C(view! {
            <CommandCard reading=reading.clone() />
            <ExplainedBytes reading />
            <Downloads>{buttons}</Downloads>
        })
    }
}

#[component]
fn CommandCard(reading: Arc<Reading>) -> impl IntoView {
    let telegram = &reading.telegrams[0];
    let meaning = text::content(telegram.content).lines().nth(1).map(str::to_owned);
    let address = telegram
        .address
        .map(|address| view! { <Fact name=tr!("sent-to")>{text::bus_address(address)}</Fact> });
    let filter =
        reading.identity().filter(|_| telegram.content == Content::Command(Command::Select));
    let filter = filter
        .map(|filter| view! { <Fact name=tr!("secondary-address")>{filter.to_string()}</Fact> });
    let records = telegram.records.iter().map(|record| {
        let name = format::full_record_name(record, &reading);
        view! { <RecordFact name record=record.clone() /> }
    });
    let records = records.collect_view();
    view! {
        <Card title=title(&reading)>
            <p>{meaning}</p>
            <dl class="facts">{address}{filter}{records}</dl>
        </Card>
    }
}

#[component]
fn StoredMonths(timeline: Arc<Timeline>) -> impl IntoView {
    view! {
        <TimelineChart timeline=timeline.clone() />
        <MonthsTable timeline=timeline.clone() />
        <div class="row">
            <TimelineDownloads timeline />
        </div>
    }
}
