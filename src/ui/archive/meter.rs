//! This page shows one archived meter with its labels, its counter over time and its entries.

use std::sync::Arc;

use archive::{LabelField, meter_prefix};
use export::Labels;
use leptos::either::EitherOf3;
use leptos::prelude::*;
use leptos_fluent::tr;
use protocol::unit;
use reading::Reading;

use crate::browser::database::{StorageError, Store};
use crate::ui::components::*;
use crate::ui::context::{Archive, Entry, use_archive};
use crate::ui::reading::{
    ArchiveDownloads, BillButton, ChangeEntry, DeleteButton, ReadingFigures, ReportButton,
    choose_meter,
};
use crate::ui::route::Route;
use crate::ui::text::format;

/// The most readings that the trend chart shows. They are spread evenly over all of the meter's.
const TREND_POINTS: usize = 60;

#[derive(Clone, Default, PartialEq)]
struct Entries {
    count: usize,
    /// The entries with their keys, newest first. More are loaded than are shown, because a row's
    /// consumption needs the reading before it.
    listed: Vec<(String, Entry)>,
    shown: usize,
    /// The readings for the trend chart, oldest first.
    sampled: Vec<Arc<Reading>>,
}

async fn load(archive: Archive, prefix: String, shown: usize) -> Result<Entries, StorageError> {
    let Some(entries) = archive.index(Store::Items, &prefix).await?.meters.pop() else {
        return Ok(Entries::default());
    };
    let listed: Vec<String> = entries.keys.iter().rev().take(shown + PAGE_SIZE).cloned().collect();
    let step = entries.keys.len().div_ceil(TREND_POINTS).max(1);
    let sampled: Vec<String> =
        entries.readings().step_by(step).map(|(key, _)| key.clone()).collect();
    let sampled = archive.entries(&sampled).await?;
    Ok(Entries {
        count: entries.keys.len(),
        listed: archive.entries(&listed).await?,
        shown,
        sampled: sampled.iter().rev().filter_map(|(_, entry)| entry.reading().cloned()).collect(),
    })
}

fn number_of(meter: &str) -> String {
    meter.get(..8).unwrap_or(meter).to_owned()
}

#[component]
pub fn MeterPage(meter: String) -> impl IntoView {
    let archive = use_archive();
    let title = tr!("meter-titled", { "number" => number_of(&meter) });
    let meter = StoredValue::new(meter);
    let prefix = move || meter_prefix(&meter.read_value());
    let limit = RwSignal::new(PAGE_SIZE);
    let entries = LocalResource::new(move || {
        archive.track();
        load(archive, prefix(), limit.get())
    });
    let former = Memo::new(move |_| {
        archive.notes.read().addresses_of(&meter.read_value()).into_iter().nth(1)
    });
    let link_to_former = |former: String| {
        let label = tr!("formerly", { "number" => number_of(&former) });
        view! {
            <div class="row">
                <LinkButton to=Route::Meter(former) label />
            </div>
        }
    };
    let inputs = [
        label_input(meter, tr!("name"), LabelField::Name, |labels| labels.name),
        label_input(meter, tr!("place-label"), LabelField::Place, |labels| labels.place),
        label_input(meter, tr!("note"), LabelField::Note, |labels| labels.note),
    ];
    view! {
        <Page title>
            <div class="card">
                <div class="fields">{inputs}</div>
                <p class="hint">{tr!("saved-as-typed")}</p>
            </div>
            {move || former.get().map(link_to_former)}
            <Loaded resource=entries let:entries>
                <EntryList entries prefix=prefix() limit />
            </Loaded>
        </Page>
    }
}

fn label_input(
    meter: StoredValue<String>,
    label: String,
    field: LabelField,
    pick: fn(Labels) -> String,
) -> impl IntoView {
    let archive = use_archive();
    let typed = move || {
        archive.notes.read().labels.get(&*meter.read_value()).cloned().map(pick).unwrap_or_default()
    };
    // An empty field shows what the app uses instead, such as the place on a round's list.
    let fallback = move || pick(archive.notes.read().labels_of(&meter.read_value()));
    let on_input = move |text| archive.type_label(&meter.read_value(), field, text);
    let value = Binding::new(typed, on_input);
    view! { <TextField label value placeholder=Signal::derive(fallback) /> }
}

#[component]
fn EntryList(entries: Entries, prefix: String, limit: RwSignal<usize>) -> impl IntoView {
    let Entries { count, listed, shown, sampled } = entries;
    if count == 0 {
        return view! { <p class="hint">{tr!("not-in-archive")}</p> }.into_any();
    }
    let reading_from = |index: usize| {
        let mut readings = listed.iter().skip(index).filter_map(|(_, entry)| entry.reading());
        readings.find(|reading| reading.has_values()).cloned()
    };
    let row =
        |(index, (key, entry))| view! { <EntryRow key entry earlier=reading_from(index + 1) /> };
    let rows = listed.iter().take(shown).cloned().enumerate().map(row).collect_view();
    let report = reading_from(0).map(|newest| {
        let reading = Signal::stored(newest);
        let to_history = move || {
            reading.read().identity().into_iter().for_each(|meter| choose_meter(meter.to_string()));
            Route::History.open();
        };
        view! {
            <Button label=tr!("history") on_press=to_history />
            <BillButton reading />
            <ReportButton reading />
        }
    });
    view! {
        <Trend readings=sampled />
        <Card title=tr!("entry-count", { "count" => count })>
            <ul class="entries">{rows}</ul>
            <ShowMore limit count />
        </Card>
        <ArchiveDownloads prefix=prefix.clone() />
        <div class="row">{report} <DeleteButton label=tr!("delete-meter") prefix /></div>
    }
    .into_any()
}

#[component]
fn Trend(readings: Vec<Arc<Reading>>) -> impl IntoView {
    let point = |reading: &Arc<Reading>| reading.capture.read_at.zip(reading.main_counter());
    let points: Vec<_> = readings.iter().filter_map(point).collect();
    let [_, .., (_, newest)] = &points[..] else { return None };
    let times: Vec<i64> = points.iter().map(|(at, _)| at.unix_seconds()).collect();
    let columns = points.iter().zip(spread(&times)).map(|((at, amount), x)| Column {
        x,
        values: vec![unit::convert(amount.number, &amount.unit, &newest.unit)],
        label: format::date(at.local.date),
        caption: format!("{}: {}", format::timestamp(*at), format::amount(amount)),
    });
    let title = tr!("trend", { "unit" => newest.unit.clone() });
    Some(view! {
        <div class="card">
            <LineChart title columns=columns.collect() />
        </div>
    })
}

#[component]
fn EntryRow(key: String, entry: Entry, earlier: Option<Arc<Reading>>) -> impl IntoView {
    let href = Route::Entry(key.clone()).href();
    let content = match entry {
        Entry::Reading(reading) => EitherOf3::A(view! {
            <div class="grow">
                <p class="title">{format::read_at(&reading)}</p>
                <p class="hint">
                    {if reading.history.is_some() { tr!("history") } else { tr!("reading") }}
                </p>
            </div>
            <ReadingFigures reading earlier />
        }),
        Entry::Change(change) => EitherOf3::B(view! { <ChangeEntry change /> }),
        Entry::Unreadable => EitherOf3::C(view! {
            <p class="grow hex">{key}</p>
            <Badge tone=Tone::Bad text=tr!("unreadable") />
        }),
    };
    view! {
        <li>
            <a class="entry" href=href>
                {content}
            </a>
        </li>
    }
}
