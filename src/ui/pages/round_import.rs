//! Starting a round from a CSV file. The user sees what was understood before it starts.

use std::sync::Arc;

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::File;

use crate::archive::Item;
use crate::archive::meter_list::{Columns, ListError, MAX_BYTES, MeterList};
use crate::browser::files::{self, FileError};
use crate::ui::app::App;
use crate::ui::trouble::Trouble;
use crate::ui::widgets::*;
use crate::ui::{format, store, words};

const PREVIEW_ROWS: usize = 5;
const SKIPPED_ROWS: usize = 20;

type Picked = RwSignal<Option<(String, Arc<MeterList>)>>;

fn open(app: App, file: File, picked: Picked) {
    app.troubles.set(Vec::new());
    spawn_local(async move {
        let list = match files::read(&file, MAX_BYTES).await {
            Ok(bytes) => MeterList::read(&bytes).map_err(Trouble::List),
            Err(FileError::TooLarge) => Err(Trouble::List(ListError::TooLarge)),
            Err(FileError::Unreadable) => Err(Trouble::FileUnreadable),
        };
        let name = file.name();
        let name = name.rsplit_once('.').map_or(name.as_str(), |(stem, _)| stem).to_owned();
        picked.set(
            list.map_err(|trouble| app.complain(trouble)).ok().map(|list| (name, Arc::new(list))),
        );
    });
}

fn column_choices(list: &MeterList, columns: RwSignal<Columns>) -> AnyView {
    let name = |(index, sample): (usize, &str)| {
        let title = list
            .header
            .get(index)
            .filter(|title| !title.is_empty())
            .cloned()
            .unwrap_or_else(|| words::column(&(index + 1)));
        (Some(index), format::joined(&[&title, &sample.chars().take(24).collect::<String>()]))
    };
    let named: Vec<_> = list.samples().into_iter().enumerate().map(name).collect();
    let optional = [vec![(None, words::no_column().to_owned())], named.clone()].concat();
    let pick = |label, choices, current, set: fn(&mut Columns, Option<usize>)| {
        choice(label, choices, current, move |chosen| set(&mut columns.write(), chosen))
    };
    let Columns { number, place, note } = list.proposal;
    group(
        "fields",
        vec![
            pick(words::meter_number(), named, Some(number), |columns, chosen| {
                columns.number = chosen.unwrap_or(0)
            }),
            pick(words::place_label(), optional.clone(), place, |columns, chosen| {
                columns.place = chosen
            }),
            pick(words::note(), optional, note, |columns, chosen| columns.note = chosen),
        ],
    )
}

fn preview(app: App, name: String, list: &MeterList, columns: Columns, picked: Picked) -> AnyView {
    let (stops, skipped) = list.stops(columns);
    let reasons = skipped.iter().take(SKIPPED_ROWS).map(|row| match row.is_duplicate {
        true => hint(&words::listed_twice(&row.line, &row.text)),
        false => hint(&words::not_a_number(&row.line, &row.text)),
    });
    let head =
        [words::meter_number(), words::place_label(), words::note()].map(str::to_owned).into();
    let rows = stops
        .iter()
        .take(PREVIEW_ROWS)
        .map(|stop| vec![stop.number.clone(), stop.place.clone(), stop.note.clone()])
        .collect();
    let count = stops.len();
    let start = move || {
        store::add_note(app, |at_ms, device_ms| Item::Round {
            at_ms,
            device_ms,
            name: name.clone(),
            stops: stops.clone(),
        });
        picked.set(None);
    };
    stack(vec![
        text("present", &words::meters_listed(&count)),
        table(words::round(), "", head, rows),
        if skipped.is_empty() {
            nothing()
        } else {
            alert(&words::rows_skipped(&skipped.len()), reasons.collect())
        },
        row(vec![
            if count > 0 { button(words::start_round(), "primary", start) } else { nothing() },
            button(words::discard(), "", move || picked.set(None)),
        ]),
    ])
}

pub fn form(app: App) -> AnyView {
    let picked: Picked = RwSignal::new(None);
    let check = reactive(move || {
        let Some((name, list)) = picked.get() else { return nothing() };
        let columns = RwSignal::new(list.proposal);
        stack(vec![
            if list.is_ambiguous {
                notice(Tone::Warning, words::check_columns(), Vec::new())
            } else {
                nothing()
            },
            column_choices(&list, columns),
            reactive(move || preview(app, name.clone(), &list, columns.get(), picked)),
        ])
    });
    let pick = Box::new(move |files: Vec<File>| {
        files.into_iter().for_each(|file| open(app, file, picked))
    });
    card(
        words::new_round(),
        vec![
            hint(words::round_intro()),
            row(vec![file_button(words::import_list(), false, pick)]),
            check,
        ],
    )
}
