//! `#/report`: one printable page on a meter.

use std::sync::Arc;

use leptos::either::Either;
use leptos::prelude::*;
use leptos_fluent::tr;

use crate::archive::{EntryKind, entry_kind, meter_prefix};
use crate::browser::database::{StorageError, Store};
use crate::protocol::{Quantity, Record};
use crate::reading::change::ChangeRecord;
use crate::reading::{Reading, Source};
use crate::ui::components::{Button, Fact, Page};
use crate::ui::context::{Archive, Entry, use_archive, use_kept};
use crate::ui::reading::{
    ClockFact, LogChart, LogTrust, RecordFact, ReportSubject, Summary, change_summary,
};
use crate::ui::text::{self, format};

/// More would not fit the page.
const MAX_CHANGES: usize = 6;
const MAX_VALUES: usize = 12;

/// The meter's newest history and its changes, newest first.
async fn archived(archive: Archive, addresses: &[String]) -> Result<Vec<Entry>, StorageError> {
    let mut keys = Vec::new();
    for address in addresses {
        let index = archive.index(Store::Items, &meter_prefix(address)).await?;
        keys.extend(index.meters.into_iter().flat_map(|entries| entries.keys).rev());
    }
    let newest = |kind, count| {
        keys.iter().filter(move |key| entry_kind(key) == Some(kind)).take(count).cloned()
    };
    let wanted: Vec<String> =
        newest(EntryKind::History, 1).chain(newest(EntryKind::Change, MAX_CHANGES + 1)).collect();
    Ok(archive.entries(&wanted).await?.into_iter().map(|(_, entry)| entry).collect())
}

async fn background(archive: Archive, reading: Arc<Reading>) -> Vec<Entry> {
    let Some(meter) = reading.identity().filter(|_| reading.capture.source != Source::Pasted)
    else {
        return Vec::new();
    };
    let addresses = archive.notes.read_untracked().addresses_of(&meter.to_string());
    let is_its_own =
        |key: &str| addresses.iter().any(|address| key.starts_with(&meter_prefix(address)));
    let unsaved = untrack(|| archive.refused_rows());
    let mut entries: Vec<Entry> = unsaved
        .iter()
        .rev()
        .filter(|row| is_its_own(&row.key))
        .map(|row| archive.open(row))
        .collect();
    // The banner says so if the archive cannot be opened.
    entries.extend(archived(archive, &addresses).await.unwrap_or_default());
    entries
}

#[component]
pub fn ReportPage() -> impl IntoView {
    let archive = use_archive();
    let ReportSubject(subject) = use_kept();
    let content = match subject.get_untracked() {
        Some(reading) => {
            let reading = archive.current(&reading);
            let subject = reading.clone();
            let entries = LocalResource::new(move || background(archive, subject.clone()));
            Either::Left(move || {
                entries.get().map(|entries| view! { <Sheet reading=reading.clone() entries /> })
            })
        }
        None => Either::Right(view! { <p class="hint">{tr!("no-report")}</p> }),
    };
    view! { <Page title=tr!("report-title")>{content}</Page> }
}

/// The stored counters with their dates, and the present ones beside the main pair.
fn is_billed(record: &Record) -> bool {
    let is_counter = matches!(record.quantity, Quantity::Energy | Quantity::Volume);
    let is_main = record.tariff == 0 && record.subunit == 0;
    let is_wanted = if record.storage == 0 {
        is_counter && !is_main
    } else {
        is_main && (is_counter || record.date().is_some())
    };
    is_wanted && record.qualifiers.is_empty()
}

#[component]
fn Sheet(reading: Arc<Reading>, entries: Vec<Entry>) -> impl IntoView {
    let notes = use_archive().notes;
    let note =
        reading.identity().map(|meter| notes.read_untracked().labels_of(&meter.to_string()).note);
    let values =
        reading.records().filter(|record| is_billed(record)).take(MAX_VALUES).map(|record| {
            view! {
                <RecordFact
                    name=format::full_record_name(record, &reading.detection)
                    record=record.clone()
                />
            }
        });
    let values = values.collect_view();
    let mut readings = std::iter::once(&reading).chain(entries.iter().filter_map(Entry::reading));
    let log = readings.find_map(|source| {
        let history = source.history.clone()?;
        Some(view! {
            <h2>{tr!("history-of", { "time" => format::read_at(source) })}</h2>
            <LogTrust history=history.clone() />
            <LogChart history />
        })
    });
    let changes = entries.iter().filter_map(Entry::change).cloned().collect();
    view! {
        <div class="row">
            <Button label=tr!("print") look="primary" on_press=|| drop(window().print()) />
        </div>
        <div class="card report">
            <Summary reading=reading.clone() />
            <p>{note}</p>
            <dl class="facts columns">
                <ClockFact reading />
                {values}
            </dl>
            {log}
            <Changes changes />
        </div>
    }
}

#[component]
fn Changes(changes: Vec<ChangeRecord>) -> impl IntoView {
    let facts = changes.iter().take(MAX_CHANGES).map(|change| {
        let outcome = text::title_of(&text::outcome(change.outcome));
        view! {
            <Fact name=format::joined([
                format::timestamp(change.at),
                change_summary(change),
            ])>{outcome}</Fact>
        }
    });
    let remark = (changes.len() > MAX_CHANGES).then(|| tr!("earlier-changes"));
    (!changes.is_empty()).then(|| {
        view! {
            <h2>{tr!("changes-made")}</h2>
            <dl class="facts">{facts.collect_view()}</dl>
            <p class="hint">{remark}</p>
        }
    })
}
