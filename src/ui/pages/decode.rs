//! `#/decode`: telegrams from the clipboard or from files.

use std::sync::Arc;

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::{DragEvent, File};

use crate::browser::files::{self, FileError};
use crate::protocol::{Command, Content};
use crate::reading::Reading;
use crate::reading::csv::Table;
use crate::reading::input::{Input, InputError, MAX_BYTES};
use crate::ui::app::{App, Pasted};
use crate::ui::downloads::{at_hand, json_and_csv};
use crate::ui::parts::bytes::explained;
use crate::ui::parts::reading::{reading_view, record_fact};
use crate::ui::trouble::Trouble;
use crate::ui::widgets::*;
use crate::ui::{format, words};

/// A longer list of choices makes the page slow; the downloads hold all.
const MAX_LISTED: usize = 1000;
const MAX_ERRORS_SHOWN: usize = 5;

fn decode(app: App, inputs: Vec<Input>) {
    let (mut pasted, choices) = (Pasted::default(), app.notes.read_untracked().models.clone());
    for input in inputs {
        pasted.readings.extend(
            input
                .captures()
                .into_iter()
                .flat_map(|capture| Reading::decode(capture, &choices))
                .map(Arc::new),
        );
        pasted.errors.extend(input.errors);
    }
    app.pasted.set(Arc::new(pasted));
}

fn decode_files(app: App, picked: Vec<File>) {
    app.troubles.set(Vec::new());
    spawn_local(async move {
        let mut inputs = Vec::new();
        for file in picked {
            match files::read(&file, MAX_BYTES).await {
                Ok(bytes) => inputs.push(Input::read(&bytes)),
                Err(FileError::TooLarge) => inputs.push(Input::refused(InputError::TooLarge)),
                Err(FileError::Unreadable) => app.complain(Trouble::FileUnreadable),
            }
        }
        decode(app, inputs);
    });
}

fn title(reading: &Reading) -> String {
    match reading.telegrams[0].content {
        Content::Data => format::meter(reading),
        content => words::content(content).lines().next().unwrap_or("").to_owned(),
    }
}

fn command_view(reading: &Arc<Reading>) -> AnyView {
    let telegram = &reading.telegrams[0];
    let mut rows = Vec::from_iter(
        telegram
            .address
            .map(|address| (words::sent_to().to_owned(), text("", &words::bus_address(address)))),
    );
    if let (Content::Command(Command::Select), Some(filter)) =
        (telegram.content, reading.identity())
    {
        rows.push((words::secondary_address().to_owned(), text("", &filter.to_string())));
    }
    rows.extend(telegram.records.iter().map(|record| {
        let (name, value) = record_fact(record, false);
        let storage = (record.storage > 0).then(|| words::storage(&record.storage));
        (format::joined(&[&storage.unwrap_or_default(), &name]), value)
    }));
    let meaning = words::content(telegram.content);
    stack(vec![
        card(
            &title(reading),
            vec![text("", meaning.lines().nth(1).unwrap_or("")), facts("facts", rows)],
        ),
        explained(reading),
    ])
}

fn downloads(app: App, reading: &Arc<Reading>) -> AnyView {
    let mut buttons = json_and_csv(
        app,
        Table::Values,
        "",
        &at_hand(move || app.export(app.pasted.read_untracked().readings.clone(), Vec::new())),
    );
    buttons.extend(reading.is_reply().then(|| super::report::report_button(app, reading)));
    row(buttons)
}

fn results(app: App, pasted: Arc<Pasted>) -> AnyView {
    let mut parts: Vec<AnyView> = pasted
        .errors
        .iter()
        .take(MAX_ERRORS_SHOWN)
        .map(|error| alert(&words::advice::pasted(error), Vec::new()))
        .collect();
    if pasted.errors.len() > MAX_ERRORS_SHOWN {
        parts.push(hint(words::more_errors()));
    }
    let count = pasted.readings.len();
    let chosen = RwSignal::new(
        pasted.readings.iter().take(MAX_LISTED).position(|reading| reading.is_reply()).unwrap_or(0),
    );
    if count > 1 {
        let name = |(index, reading): (usize, &Arc<Reading>)| {
            (index, format!("{}. {}", index + 1, title(reading)))
        };
        let names = pasted.readings.iter().take(MAX_LISTED).enumerate().map(name).collect();
        parts.push(group(
            "fields",
            vec![choice(
                &words::which_telegram(&count),
                names,
                chosen.get_untracked(),
                move |index| chosen.set(index),
            )],
        ));
    }
    if count > MAX_LISTED {
        parts.push(hint(&words::first_rows(&MAX_LISTED, &count)));
    }
    parts.push(reactive(move || match pasted.readings.get(chosen.get()) {
        Some(reading) if reading.is_reply() => {
            untrack(|| reading_view(app, reading.clone(), downloads))
        }
        Some(command) => stack(vec![command_view(command), downloads(app, command)]),
        None => nothing(),
    }));
    stack(parts)
}

pub fn page_view(app: App) -> AnyView {
    let decode_draft =
        move || decode(app, vec![Input::read(app.draft.read_untracked().as_bytes())]);
    let drop_in = move |event: DragEvent| {
        let Some(dropped) = event.data_transfer() else { return };
        match (files_in(dropped.files()), dropped.get_data("text/plain").unwrap_or_default()) {
            (files, text) if files.is_empty() => decode(app, vec![Input::read(text.as_bytes())]),
            (files, _) => decode_files(app, files),
        }
    };
    // A text box takes many seconds to lay out megabytes, so a long paste bypasses it.
    let paste = move |event: web_sys::ClipboardEvent| {
        let text = event
            .clipboard_data()
            .and_then(|data| data.get_data("text/plain").ok())
            .unwrap_or_default();
        if text.len() > 200_000 {
            event.prevent_default();
            decode(app, vec![Input::read(text.as_bytes())]);
        }
    };
    let form = view! {
        <div class="card" on:drop=drop_in>
            <label class="field">
                <span>{words::paste_here()}</span>
                <textarea
                    rows="5"
                    spellcheck="false"
                    placeholder="68 4B 4B 68 08 …"
                    prop:value=app.draft.get_untracked()
                    on:input=move |event| app.draft.set(event_target_value(&event))
                    on:paste=paste
                />
            </label>
            {row(vec![button(words::decode(), "primary", decode_draft), file_button(words::open_files(), true, Box::new(move |files| decode_files(app, files)))])}
            {hint(words::decode_hint())}
        </div>
    };
    page(
        words::decode_title(),
        vec![
            form.into_any(),
            reactive(move || {
                let pasted = app.pasted.get();
                untrack(|| results(app, pasted))
            }),
        ],
    )
}
