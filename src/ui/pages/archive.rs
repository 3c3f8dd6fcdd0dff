//! `#/archive`: the meters that were read.

use std::sync::Arc;

use leptos::prelude::*;

use crate::archive::{Index, MeterEntries};
use crate::browser::database::{StorageError, Store};
use crate::protocol::Quantity;
use crate::reading::Reading;
use crate::reading::counter::Amount;
use crate::ui::app::App;
use crate::ui::parts::status::condition_title;
use crate::ui::route::Route;
use crate::ui::store::{self, Entry};
use crate::ui::trouble::Trouble;
use crate::ui::widgets::*;
use crate::ui::{format, words};

pub const PAGE: usize = 40;

/// What a page shows in place of a part that could not be loaded.
pub fn or_advice(loaded: Result<Draw, StorageError>) -> Draw {
    loaded.unwrap_or_else(|error| {
        Arc::new(move || alert(&Trouble::Storage(error).words(), Vec::new()))
    })
}

/// The meter's main counter: energy, or volume for a water meter.
pub fn counter(reading: &Reading) -> Option<Amount> {
    Amount::of(reading.current(Quantity::Energy).or(reading.current(Quantity::Volume))?)
}

pub fn used_since(reading: &Reading, earlier: Option<&Arc<Reading>>) -> Option<String> {
    let used = counter(reading)?.since(&counter(earlier?)?)?;
    Some(words::used_since(
        &format::amount(&used),
        &format::date(earlier?.capture.read_at?.local.date),
    ))
}

pub fn reading_of(entry: Option<&(String, Entry)>) -> Option<&Arc<Reading>> {
    match entry {
        Some((_, Entry::Reading(reading))) => Some(reading),
        _ => None,
    }
}

/// The counter, the consumption, and any fault.
pub fn figures(reading: &Reading, earlier: Option<&Arc<Reading>>) -> AnyView {
    group(
        "end",
        vec![
            text("present", &counter(reading).as_ref().map(format::amount).unwrap_or_default()),
            hint(&used_since(reading, earlier).unwrap_or_default()),
            reading.condition().map_or_else(nothing, |condition| {
                badge(Tone::Warning, &condition_title(condition))
            }),
        ],
    )
}

pub fn show_more(limit: RwSignal<usize>, count: usize) -> AnyView {
    match count > limit.get_untracked() {
        true => row(vec![button(words::show_more(), "", move || *limit.write() += PAGE * 2)]),
        false => nothing(),
    }
}

fn meter_row(app: App, entries: &MeterEntries, loaded: &[(String, Entry)]) -> AnyView {
    let mut newest_first =
        entries.last_two_visits().map(|key| loaded.iter().find(|(loaded, _)| loaded == key));
    let (newest, earlier) = (newest_first.next().flatten(), newest_first.next().flatten());
    let labels = app.notes.read().labels_of(&entries.meter);
    let reading = reading_of(newest);
    let details = [
        reading.map_or("", |reading| format::model(reading)),
        &reading.map(|reading| format::read_at(reading)).unwrap_or_default(),
        &words::entry_count(&entries.keys.len()),
    ];
    let name = group(
        "grow",
        vec![
            text("title", &format::joined(&[entries.number(), &labels.name, &labels.place])),
            hint(&format::joined(&details)),
        ],
    );
    let figures = match (newest, reading) {
        (_, Some(reading)) => figures(reading, reading_of(earlier)),
        (Some(_), None) => badge(Tone::Bad, words::unreadable()),
        _ => nothing(),
    };
    link(&Route::Meter(entries.meter.clone()), "entry", vec![name, figures])
}

fn meters(app: App, index: Arc<Index>, query: RwSignal<String>, limit: RwSignal<usize>) -> AnyView {
    deferred(move || {
        let (notes, query) = (app.notes.get(), query.get());
        let matching: Vec<_> = index
            .meters
            .iter()
            .filter(|entries| query.is_empty() || notes.matches(&entries.meter, &query))
            .collect();
        let (count, shown): (_, Vec<MeterEntries>) =
            (matching.len(), matching.into_iter().take(limit.get()).cloned().collect());
        let keys: Vec<String> =
            shown.iter().flat_map(MeterEntries::last_two_visits).cloned().collect();
        Box::pin(async move {
            let draw = |loaded: Vec<(String, Entry)>| -> Draw {
                Arc::new(move || match count {
                    0 => hint(words::no_match()),
                    _ => stack(vec![
                        list(
                            "entries",
                            shown.iter().map(|each| meter_row(app, each, &loaded)).collect(),
                        ),
                        show_more(limit, count),
                    ]),
                })
            };
            or_advice(store::entries(app, &keys).await.map(draw))
        })
    })
}

pub fn page_view(app: App) -> AnyView {
    store::check_persistence(app);
    let (query, limit) = (RwSignal::new(String::new()), RwSignal::new(PAGE));
    let content = deferred(move || {
        app.archive_changes.track();
        Box::pin(async move {
            let draw = |index: Index| -> Draw {
                let index = Arc::new(index);
                Arc::new(move || {
                    let unreadable = index.strays + app.notes.read_untracked().unreadable;
                    stack(vec![
                        if unreadable > 0 {
                            alert(&Trouble::Unreadable(unreadable).words(), Vec::new())
                        } else {
                            nothing()
                        },
                        match index.meters.len() {
                            0 => group("card", vec![text("", words::archive_empty())]),
                            count => card(
                                &words::archive_size(&count, &index.entry_count()),
                                vec![meters(app, index.clone(), query, limit)],
                            ),
                        },
                    ])
                })
            };
            or_advice(store::index(app, Store::Items, "").await.map(draw))
        })
    });
    page(
        words::archive(),
        vec![
            row(vec![
                group("grow", vec![input(words::search(), "search", query, None)]),
                link_button(&Route::Round, words::rounds()),
            ]),
            super::safekeeping::deleted(app),
            content,
            group(
                "forms",
                vec![super::safekeeping::export_all(app), super::safekeeping::backup(app)],
            ),
        ],
    )
}
