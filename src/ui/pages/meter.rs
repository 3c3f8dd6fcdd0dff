//! One meter in the archive, and one of its entries.

use std::sync::Arc;

use leptos::prelude::*;

use super::archive::{PAGE, counter, figures, or_advice, reading_of, show_more};
use super::safekeeping::{gather, move_rows};
use crate::archive::{LabelField, meter_prefix};
use crate::browser::database::{StorageError, Store};
use crate::protocol::unit;
use crate::reading::{Labels, Reading};
use crate::ui::app::App;
use crate::ui::downloads::all_forms;
use crate::ui::parts::changes::change_view;
use crate::ui::parts::charts::{self, Chart, Column};
use crate::ui::parts::history::history_view;
use crate::ui::parts::reading::{downloads, reading_view};
use crate::ui::route::Route;
use crate::ui::store::{self, Entry};
use crate::ui::trouble::Trouble;
use crate::ui::widgets::*;
use crate::ui::{format, words};

/// The trend shows at most about this many readings, spread over all.
const TREND_POINTS: usize = 60;

fn label_field(
    app: App,
    meter: &str,
    name: &'static str,
    field: LabelField,
    pick: fn(&Labels) -> &String,
) -> AnyView {
    let (meter, typed) = (meter.to_owned(), RwSignal::new(String::new()));
    let key = meter.clone();
    let stored = Memo::new(move |_| {
        app.notes.read().labels.get(&key).map(pick).cloned().unwrap_or_default()
    });
    // Counts only the changes that came from elsewhere, so that saving does not take the focus.
    let arrivals = Memo::new(move |count: Option<&u32>| {
        let differs = stored.get() != typed.get_untracked();
        count.copied().unwrap_or(0) + u32::from(differs)
    });
    reactive(move || {
        // Read, not only tracked: a memo that was never computed never fires.
        arrivals.get();
        typed.set(stored.get_untracked());
        let meter = meter.clone();
        input(
            name,
            "text",
            typed,
            Some(Box::new(move || store::set_label(app, &meter, field, typed.get_untracked()))),
        )
    })
}

fn trend(loaded: &[(String, Entry)]) -> Option<AnyView> {
    let readings = loaded.iter().rev().filter_map(|entry| reading_of(Some(entry)));
    let points: Vec<_> = readings
        .filter_map(|reading| Some((reading.capture.read_at?, counter(reading)?)))
        .collect();
    let unit = &points.get(1..)?.last()?.1.unit;
    let times: Vec<i64> = points.iter().map(|(at, _)| at.unix_seconds()).collect();
    let columns = points.iter().zip(charts::spread(&times)).map(|((at, amount), x)| Column {
        x,
        values: vec![
            unit::convert(amount.number, &amount.unit, unit).map(|number| number.approximate()),
        ],
        label: format::date(at.local.date),
        caption: format!("{}: {}", format::timestamp(*at), format::amount(amount)),
    });
    Some(group(
        "card",
        vec![charts::lines(Chart {
            title: words::trend(unit),
            series: vec![String::new()],
            columns: columns.collect(),
        })],
    ))
}

fn delete_button(app: App, label: &'static str, prefix: String) -> AnyView {
    button(label, "", move || {
        move_rows(app, Store::Items, prefix.clone());
        Route::Archive.open();
    })
}

fn entry_row(key: &str, entry: &Entry, earlier: Option<&Arc<Reading>>) -> AnyView {
    let content = match entry {
        Entry::Reading(reading) => {
            let kind = if reading.history.is_some() { words::history() } else { words::reading() };
            vec![
                group("grow", vec![text("title", &format::read_at(reading)), hint(kind)]),
                figures(reading, earlier),
            ]
        }
        Entry::Change(change) => vec![change_view(change)],
        Entry::Unreadable => vec![text("grow hex", key), badge(Tone::Bad, words::unreadable())],
    };
    link(&Route::Entry(key.to_owned()), "entry", content)
}

async fn load(
    app: App,
    meter: String,
    limit: RwSignal<usize>,
    shown: usize,
) -> Result<Draw, StorageError> {
    let prefix = meter_prefix(&meter);
    let Some(entries) = store::index(app, Store::Items, &prefix).await?.meters.pop() else {
        return Ok(Arc::new(|| hint(words::not_in_archive())));
    };
    let newest_first: Vec<String> = entries.keys.iter().rev().take(shown + PAGE).cloned().collect();
    let step = entries.keys.len().div_ceil(TREND_POINTS).max(1);
    let sampled: Vec<String> =
        entries.readings().step_by(step).map(|(key, _)| key.clone()).collect();
    let (listed, sampled) =
        (store::entries(app, &newest_first).await?, store::entries(app, &sampled).await?);
    Ok(Arc::new(move || {
        let reading_from =
            |index: usize| listed.iter().skip(index).find_map(|entry| reading_of(Some(entry)));
        let rows = listed
            .iter()
            .take(shown)
            .enumerate()
            .map(|(index, (key, entry))| entry_row(key, entry, reading_from(index + 1)));
        let report = reading_from(0).map(|newest| super::report::report_button(app, newest));
        stack(vec![
            trend(&sampled).unwrap_or_else(nothing),
            card(
                &words::entry_count(&entries.keys.len()),
                vec![list("entries", rows.collect()), show_more(limit, entries.keys.len())],
            ),
            all_forms(app, &gather(app, prefix.clone())),
            row(report
                .into_iter()
                .chain([delete_button(app, words::delete_meter(), prefix.clone())])
                .collect()),
        ])
    }))
}

pub fn page_view(app: App, meter: String) -> AnyView {
    let limit = RwSignal::new(PAGE);
    let fields = vec![
        label_field(app, &meter, words::name(), LabelField::Name, |labels| &labels.name),
        label_field(app, &meter, words::place_label(), LabelField::Place, |labels| &labels.place),
        label_field(app, &meter, words::note(), LabelField::Note, |labels| &labels.note),
    ];
    let title = words::meter_titled(&meter.get(..8).unwrap_or(&meter));
    let own = meter.clone();
    let formerly = reactive(move || {
        let former = app.notes.read().addresses_of(&own).into_iter().nth(1);
        former.map_or_else(nothing, |former| {
            let label = words::formerly(&former.get(..8).unwrap_or(&former));
            row(vec![link_button(&Route::Meter(former), &label)])
        })
    });
    let entries = deferred(move || {
        app.archive_changes.track();
        let loading = load(app, meter.clone(), limit, limit.get());
        Box::pin(async move { or_advice(loading.await) })
    });
    page(
        &title,
        vec![
            group("card", vec![group("fields", fields), hint(words::saved_on_leaving())]),
            formerly,
            entries,
        ],
    )
}

pub fn entry_view(app: App, key: String) -> AnyView {
    let meter = key.split('/').nth(1).unwrap_or("").to_owned();
    let controls = row(vec![
        link_button(&Route::Meter(meter), words::all_of_meter()),
        delete_button(app, words::delete_entry(), key.clone()),
    ]);
    let content = deferred(move || {
        let keys = [key.clone()];
        let draw = move |mut loaded: Vec<(String, Entry)>| -> Draw {
            let entry = loaded.pop().map(|(_, entry)| entry);
            Arc::new(move || match &entry {
                Some(Entry::Reading(reading)) => match &reading.history {
                    Some(history) => stack(vec![
                        crate::ui::parts::reading::headline(reading),
                        history_view(app, &app.current(reading), history),
                    ]),
                    None => untrack(|| reading_view(app, reading.clone(), downloads)),
                },
                Some(Entry::Change(change)) => group("card", vec![change_view(change)]),
                Some(Entry::Unreadable) => alert(&Trouble::Unreadable(1).words(), Vec::new()),
                None => hint(words::not_in_archive()),
            })
        };
        Box::pin(async move { or_advice(store::entries(app, &keys).await.map(draw)) })
    });
    page(words::from_archive(), vec![content, controls])
}
