//! `#/round`: the meters to visit, ticked off as they are read.

use std::sync::Arc;

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::archive::{PAGE, or_advice, show_more};
use crate::archive::{Item, METERS, Round, RoundProgress, Stop};
use crate::browser::database::{StorageError, Store};
use crate::reading::{Reading, Timestamp};
use crate::ui::app::App;
use crate::ui::downloads::{Form, Gather, dialect, download_button, file_name, save_file};
use crate::ui::route::Route;
use crate::ui::trouble::Trouble;
use crate::ui::widgets::*;
use crate::ui::{format, store, words};

async fn progress_of(app: App, round: &Round) -> Result<RoundProgress, StorageError> {
    Ok(round.progress(&store::index(app, Store::Items, METERS).await?))
}

/// Under a fresh reading: its place on the open round, if there is one.
pub fn tick(app: App, reading: &Reading) -> AnyView {
    let number = format::meter_number(reading.header());
    deferred(move || {
        app.archive_changes.track();
        let (round, number) = (app.notes.read().open_round().cloned(), number.clone());
        Box::pin(async move {
            let progress = match &round {
                Some(round) => progress_of(app, round).await.ok(),
                None => None,
            };
            let draw: Draw = Arc::new(move || {
                let Some((round, progress)) = round.as_ref().zip(progress.as_ref()) else {
                    return nothing();
                };
                let count = words::round_count(&progress.read_count(), &progress.stops.len());
                let is_ticked = |stop: &&Stop| {
                    progress.stops.iter().any(|(listed, key)| listed == *stop && key.is_some())
                };
                let (tone, title) = match round.stop(&number) {
                    Some(stop) if is_ticked(&stop) => (
                        Tone::Good,
                        format::joined(&[words::ticked_off(), &stop.place, &stop.note]),
                    ),
                    Some(_) => return nothing(),
                    None => (Tone::Warning, words::not_on_list().to_owned()),
                };
                notice(
                    tone,
                    &title.replace('\n', " "),
                    vec![link(&Route::Round, "", vec![count.into_any()])],
                )
            });
            draw
        })
    })
}

fn stop_row(title: &str, detail: &str, key: Option<&String>, mark: AnyView) -> AnyView {
    let content = vec![group("grow", vec![text("title", title), hint(detail)]), mark];
    match key {
        Some(key) => link(&Route::Entry(key.clone()), "entry", content),
        None => group("entry", content),
    }
}

fn downloads(app: App, progress: &Arc<RoundProgress>) -> Vec<AnyView> {
    let (keys, progress) = (progress.keys(), progress.clone());
    let gather: Gather = std::rc::Rc::new(move || {
        let keys = keys.clone();
        Box::pin(async move { store::export(app, &keys).await })
    });
    let json = download_button(app, words::download_json(), Form::Json, "round", &gather);
    let csv = move || {
        let (gathering, progress) = (gather(), progress.clone());
        spawn_local(async move {
            match gathering.await {
                Ok(export) => save_file(
                    app,
                    &file_name(app, "round.csv"),
                    &progress.to_csv(&export, dialect()),
                ),
                Err(error) => app.complain(Trouble::Storage(error)),
            }
        });
    };
    vec![button(words::download_csv(), "", csv), json]
}

fn round_view(
    app: App,
    round: &Round,
    progress: &Arc<RoundProgress>,
    limit: RwSignal<usize>,
) -> AnyView {
    let row_of = |(stop, key): &(Stop, Option<String>)| {
        let mark = if key.is_some() {
            badge(Tone::Good, words::stop_read())
        } else {
            badge(Tone::Info, words::stop_missing())
        };
        stop_row(&format::joined(&[&stop.number, &stop.place]), &stop.note, key.as_ref(), mark)
    };
    let unlisted = progress.unlisted.iter().map(|(number, key)| {
        stop_row(number, "", Some(key), badge(Tone::Warning, words::stop_unlisted()))
    });
    let rows = unlisted.chain(progress.stops.iter().map(row_of)).take(limit.get()).collect();
    let mut buttons = downloads(app, progress);
    if round.ended.is_none() {
        buttons.push(button(words::finish_round(), "", move || {
            store::add_note(app, |at_ms, device_ms| Item::RoundEnd { at_ms, device_ms })
        }));
    }
    let (done, all) = (progress.read_count(), progress.stops.len());
    let bar = view! { <progress max=all.to_string() value=done.to_string() aria-label=words::progress() /> }.into_any();
    let state = format::joined(&[
        &words::round_count(&done, &all),
        if round.ended.is_some() { words::round_finished() } else { "" },
    ]);
    card(
        &round_name(round),
        vec![
            text("present", &state),
            bar,
            row(buttons),
            list("entries", rows),
            show_more(limit, all + progress.unlisted.len()),
        ],
    )
}

fn round_name(round: &Round) -> String {
    use crate::master::Clock;
    let started =
        Timestamp::new(round.started, crate::browser::BrowserClock.local_time().offset_minutes);
    format::joined(&[&round.name, &format::date(started.local.date)])
}

pub fn page_view(app: App) -> AnyView {
    let (age, limit) = (RwSignal::new(0), RwSignal::new(PAGE * 2));
    let names = Memo::new(move |_| {
        app.notes.read().rounds.iter().rev().map(round_name).enumerate().collect::<Vec<_>>()
    });
    let earlier = reactive(move || {
        age.set(0);
        match names.get() {
            names if names.len() > 1 => group(
                "fields",
                vec![choice(words::round(), names, 0, move |chosen| age.set(chosen))],
            ),
            _ => nothing(),
        }
    });
    let shown = deferred(move || {
        app.archive_changes.track();
        let round = app.notes.read().rounds.iter().rev().nth(age.get()).cloned();
        Box::pin(async move {
            let Some(round) = round else { return Arc::new(nothing) as Draw };
            let progress = progress_of(app, &round).await.map(Arc::new);
            or_advice(progress.map(|progress| {
                Arc::new(move || round_view(app, &round, &progress, limit)) as Draw
            }))
        })
    });
    page(words::rounds(), vec![earlier, shown, super::round_import::form(app)])
}
