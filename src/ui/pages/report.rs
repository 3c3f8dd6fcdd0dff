//! `#/report`: one printable page on a meter.

use std::sync::Arc;

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::archive::{EntryKind, entry_kind, meter_prefix};
use crate::browser::database::{StorageError, Store};
use crate::protocol::Quantity;
use crate::reading::change::ChangeRecord;
use crate::reading::{Export, Reading, Source};
use crate::ui::app::App;
use crate::ui::parts::changes::{outcome_title, what};
use crate::ui::parts::history;
use crate::ui::parts::reading::{record_fact, summary};
use crate::ui::parts::status::clock_fact;
use crate::ui::route::Route;
use crate::ui::widgets::*;
use crate::ui::{format, store, words};

/// More would not fit the page.
const MAX_CHANGES: usize = 6;
const MAX_VALUES: usize = 12;

/// The meter's newest history and its changes, as far as the archive has them.
async fn archived(app: App, reading: &Reading) -> Result<Export, StorageError> {
    let Some(meter) = reading.identity().filter(|_| reading.capture.source != Source::Pasted)
    else {
        return Ok(Export::default());
    };
    let addresses = app.notes.read_untracked().addresses_of(&meter.to_string());
    let mut keys = Vec::new();
    for address in addresses {
        let index = store::index(app, Store::Items, &meter_prefix(&address)).await?;
        keys.extend(index.meters.into_iter().flat_map(|entries| entries.keys).rev());
    }
    let newest = |kind, count| {
        keys.iter().filter(move |key| entry_kind(key) == Some(kind)).take(count).cloned()
    };
    store::export(
        app,
        &newest(EntryKind::History, 1).chain(newest(EntryKind::Change, 100)).collect::<Vec<_>>(),
    )
    .await
}

pub fn report_button(app: App, reading: &Arc<Reading>) -> AnyView {
    let reading = reading.clone();
    button(words::report(), "", move || open(app, reading.clone()))
}

fn open(app: App, reading: Arc<Reading>) {
    spawn_local(async move {
        let mut export = archived(app, &reading).await.unwrap_or_else(|_| {
            let meter = reading.identity().map(|meter| meter.to_string());
            let unarchived = app
                .changes
                .get_untracked()
                .into_iter()
                .rev()
                .filter(|change| Some(&change.meter) == meter.as_ref());
            app.export(Vec::new(), unarchived.collect())
        });
        export.readings.insert(0, reading);
        app.report.set(Some(Arc::new(export)));
        Route::Report.open();
    });
}

fn values(reading: &Reading) -> AnyView {
    let family = reading.detection.family;
    let mut rows = Vec::from_iter(clock_fact(reading));
    let billed = reading.records().filter(|record| {
        let is_counter = matches!(record.quantity, Quantity::Energy | Quantity::Volume);
        let is_main = record.tariff == 0 && record.subunit == 0;
        let is_shown = if record.storage == 0 {
            is_counter && !is_main
        } else {
            is_main && (is_counter || record.date().is_some())
        };
        is_shown && record.qualifiers.is_empty()
    });
    rows.extend(billed.take(MAX_VALUES).map(|record| {
        let (name, value) = record_fact(record, family.is_some());
        let storage = (record.storage > 0)
            .then(|| format::storage(crate::meters::Storage::of(record, family)));
        (format::joined(&[&storage.unwrap_or_default(), &name]), value)
    }));
    facts("facts columns", rows)
}

fn sheet(app: App, export: &Export) -> Option<AnyView> {
    let reading = app.current(export.readings.first()?);
    let note = reading
        .identity()
        .and_then(|meter| Some(app.notes.read().labels.get(&meter.to_string())?.note.clone()));
    let mut parts =
        vec![summary(app, &reading), text("", &note.unwrap_or_default()), values(&reading)];
    if let Some((source, logs)) =
        export.readings.iter().find_map(|each| Some((each, each.history.as_ref()?)))
    {
        parts.extend([heading(&words::history_of(&format::read_at(source))), history::trust(logs)]);
        parts.extend(history::chart(logs));
    }
    if !export.changes.is_empty() {
        let line = |change: &ChangeRecord| {
            (
                format!("{} · {}", format::timestamp(change.at), what(change)),
                text("", outcome_title(change.outcome)),
            )
        };
        parts.extend([
            heading(words::changes_made()),
            facts("facts", export.changes.iter().take(MAX_CHANGES).map(line).collect()),
        ]);
        if export.changes.len() > MAX_CHANGES {
            parts.push(hint(words::earlier_changes()));
        }
    }
    Some(group("card report", parts))
}

pub fn page_view(app: App) -> AnyView {
    let content = reactive(move || match app.report.get().and_then(|export| sheet(app, &export)) {
        Some(sheet) => stack(vec![
            row(vec![button(words::print(), "primary", || drop(window().print()))]),
            sheet,
        ]),
        None => hint(words::no_report()),
    });
    page(words::report_title(), vec![content])
}
