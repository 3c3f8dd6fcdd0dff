//! `#/decode`: telegrams from the clipboard or from files.

use std::sync::Arc;

use leptos::either::Either;
use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos_fluent::tr;
use web_sys::{ClipboardEvent, DragEvent, File};

use crate::browser::files::{self, FileError};
use crate::protocol::{Command, Content};
use crate::reading::input::{Input, InputError, MAX_BYTES};
use crate::reading::{Reading, csv};
use crate::timeline::Timeline;
use crate::ui::components::*;
use crate::ui::context::{Trouble, use_archive, use_draft, use_kept, use_troubles};
use crate::ui::reading::{
    Explained, MonthsTable, ReadingView, RecordFact, ReportButton, TimelineChart, TimelineDownloads,
};
use crate::ui::text::{self, advice, format};

/// A longer list of choices makes the page slow; the downloads hold all.
const MAX_LISTED: usize = 1000;
const MAX_ERRORS_SHOWN: usize = 5;
/// A text box takes many seconds to lay out megabytes, so a longer paste bypasses it.
const MAX_IN_BOX: usize = 200_000;

#[derive(Default)]
struct Pasted {
    readings: Vec<Arc<Reading>>,
    errors: Vec<InputError>,
}

#[derive(Clone, Copy, Default)]
struct LastPasted(RwSignal<Arc<Pasted>>);

#[component]
pub fn DecodePage() -> impl IntoView {
    let (archive, troubles) = (use_archive(), use_troubles());
    let LastPasted(last) = use_kept();
    let draft = use_draft("telegrams", "");
    let decode = move |inputs: Vec<Input>| {
        let choices = archive.notes.read_untracked().models.clone();
        let mut pasted = Pasted::default();
        for input in inputs {
            let readings =
                input.captures().into_iter().flat_map(|capture| Reading::decode(capture, &choices));
            pasted.readings.extend(readings.map(Arc::new));
            pasted.errors.extend(input.errors);
        }
        last.set(Arc::new(pasted));
    };
    let decode_text = move |text: String| decode(vec![Input::read(text.as_bytes())]);
    let decode_files = move |picked: Vec<File>| {
        troubles.clear();
        spawn_local(async move {
            let mut inputs = Vec::new();
            for file in picked {
                match files::read(&file, MAX_BYTES).await {
                    Ok(bytes) => inputs.push(Input::read(&bytes)),
                    Err(FileError::TooLarge) => inputs.push(Input::refused(InputError::TooLarge)),
                    Err(FileError::Unreadable) => troubles.report(Trouble::FileUnreadable),
                }
            }
            decode(inputs);
        });
    };
    let drop_in = move |event: DragEvent| {
        let Some(dropped) = event.data_transfer() else { return };
        let files = files_in(dropped.files());
        if files.is_empty() {
            decode_text(dropped.get_data("text/plain").unwrap_or_default());
        } else {
            decode_files(files);
        }
    };
    let paste = move |event: ClipboardEvent| {
        let text = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok());
        if let Some(long) = text.filter(|text| text.len() > MAX_IN_BOX) {
            event.prevent_default();
            decode_text(long);
        }
    };
    view! {
        <Page title=tr!("decode-title")>
            <div class="card" on:drop=drop_in>
                <Field label=tr!("paste-here")>
                    <textarea
                        rows="5"
                        spellcheck="false"
                        placeholder="68 4B 4B 68 08 …"
                        bind:value=draft
                        on:paste=paste
                    />
                </Field>
                <div class="row">
                    <Button
                        label=tr!("decode")
                        look="primary"
                        on_press=move || decode_text(draft.get())
                    />
                    <FileButton label=tr!("open-files") multiple=true on_files=decode_files />
                </div>
                <p class="hint">{tr!("decode-hint")}</p>
            </div>
            {move || view! { <Results pasted=last.get() /> }}
        </Page>
    }
}

fn title(reading: &Reading) -> String {
    match reading.telegrams[0].content {
        Content::Data => format::meter(reading),
        content => text::title_of(&text::content(content)),
    }
}

#[component]
fn Results(pasted: Arc<Pasted>) -> impl IntoView {
    let archive = use_archive();
    let errors = pasted
        .errors
        .iter()
        .take(MAX_ERRORS_SHOWN)
        .map(|error| view! { <Alert text=advice::pasted(error) /> });
    let errors = errors.collect_view();
    let more_errors = (pasted.errors.len() > MAX_ERRORS_SHOWN).then(|| tr!("more-errors"));
    let count = pasted.readings.len();
    let listed = || pasted.readings.iter().take(MAX_LISTED);
    let chosen = RwSignal::new(listed().position(|reading| reading.is_reply()).unwrap_or(0));
    let choice = (count > 1).then(|| {
        let options = listed()
            .enumerate()
            .map(|(index, reading)| (index, format!("{}. {}", index + 1, title(reading))))
            .collect();
        let label = tr!("which-telegram", { "count" => count });
        view! { <Choice label options value=chosen on_change=move |index| chosen.set(index) /> }
    });
    let cut =
        (count > MAX_LISTED).then(|| tr!("first-rows", { "shown" => MAX_LISTED, "all" => count }));
    let all = pasted.clone();
    let gather = Gather::at_hand(move || archive.export(all.readings.clone(), Vec::new()));
    let telegram = move || {
        pasted
            .readings
            .get(chosen.get())
            .cloned()
            .map(|reading| view! { <Telegram reading gather=gather.clone() /> })
    };
    view! {
        {errors}
        <p class="hint">{more_errors}</p>
        <div class="fields">{choice}</div>
        <p class="hint">{cut}</p>
        {telegram}
    }
}

#[component]
fn Telegram(reading: Arc<Reading>, gather: Gather) -> impl IntoView {
    let buttons = view! { <JsonAndCsv table=csv::Table::Values gather /> };
    if reading.is_reply() {
        let months = reading.stored_months().and_then(|_| Timeline::of(vec![reading.clone()]));
        let reading = Signal::stored(reading);
        Either::Left(view! {
            <ReadingView reading>
                <Downloads>{buttons}<ReportButton reading /></Downloads>
                {months.map(|timeline| view! { <StoredMonths timeline=Arc::new(timeline) /> })}
            </ReadingView>
        })
    } else {
        Either::Right(view! {
            <CommandCard reading=reading.clone() />
            <Explained reading />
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
        view! {
            <RecordFact
                name=format::full_record_name(record, &reading.detection)
                record=record.clone()
            />
        }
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
