//! The monthly log of one reading: how far to trust it, the chart, totals and every field.

use std::sync::Arc;

use leptos::prelude::*;
use leptos_fluent::tr;
use strum::VariantArray;

use super::controls::ReportButton;
use super::events::EventLog;
use super::summary::MeterTitle;
use crate::meters::log::Field;
use crate::reading::Reading;
use crate::reading::counter::Amount;
use crate::reading::csv;
use crate::reading::history::usage::{Usage, month_of};
use crate::reading::history::{Doubt, History, Month};
use crate::ui::components::*;
use crate::ui::context::use_archive;
use crate::ui::text::format::{self, NONE};
use crate::ui::text::{self};

#[component]
pub fn LogView(reading: Arc<Reading>, history: Arc<History>) -> impl IntoView {
    let archive = use_archive();
    let exported = reading.clone();
    let gather = Gather::at_hand(move || archive.export(vec![exported.clone()], Vec::new()));
    let has_chart = history.months.iter().any(|month| month.usage.is_some());
    let chart = has_chart.then(|| {
        view! {
            <div class="card">
                <LogChart history=history.clone() />
            </div>
        }
    });
    let months = (!history.months.is_empty()).then(|| view! { <Months history=history.clone() /> });
    let events = history.events.clone();
    view! {
        <div class="stack">
            <MeterTitle reading=reading.clone() />
            <LogTrust history=history.clone() />
            {chart}
            <Totals history />
            <Downloads>
                <JsonAndCsv table=csv::Table::Months suffix="history" gather=gather.clone() />
                <DownloadButton
                    label=tr!("events-table")
                    form=Form::Csv(csv::Table::Events)
                    suffix="events"
                    gather
                />
                <ReportButton reading />
            </Downloads>
            {months}
            <Card title=tr!("event-log")>
                <EventLog events />
            </Card>
        </div>
    }
}

#[component]
pub fn LogTrust(history: Arc<History>) -> impl IntoView {
    let (tone, verdict) = match history.doubt {
        None => (Tone::Good, tr!("history-confirmed")),
        Some(Doubt::NotRead) => (Tone::Warning, text::doubt(Doubt::NotRead)),
        Some(doubt) => {
            (Tone::Warning, tr!("history-unconfirmed", { "reason" => text::doubt(doubt) }))
        }
    };
    let is_partly_read = !history.missing.is_empty() && history.doubt != Some(Doubt::NotRead);
    let gaps = is_partly_read.then(|| {
        tr!("history-incomplete", { "months" => history.missing_months, "events" => history.events.missing_blocks * 32 })
    });
    view! {
        <Notice tone text=verdict />
        {gaps.map(|text| view! { <Notice tone=Tone::Warning text /> })}
    }
}

fn shown(amount: Option<&Amount>) -> String {
    amount.map_or_else(|| NONE.to_owned(), format::amount)
}

fn energy(usage: Option<&Usage>) -> Option<&Amount> {
    usage?.energy.as_ref()
}

fn cooling(usage: Option<&Usage>) -> String {
    let kelvin = usage.and_then(Usage::cooling);
    kelvin.map_or_else(|| NONE.to_owned(), |kelvin| format::with_unit(&format::number(kelvin), "K"))
}

/// Nothing if there is no consumption to show.
#[component]
pub fn LogChart(history: Arc<History>) -> impl IntoView {
    let unit = history.months.iter().find_map(|month| energy(month.usage.as_ref()))?.unit.clone();
    let newest = month_of(history.months.last()?.date);
    let (title, series, columns) = match history.period_days {
        None => (
            tr!("energy-per-month", { "unit" => unit }),
            vec![tr!("last-twelve-months"), tr!("year-before")],
            (newest - 11..=newest).map(|month| month_column(&history, month)).collect(),
        ),
        Some(days) => (
            tr!("energy-per-period", { "days" => days, "unit" => unit }),
            Vec::new(),
            history.months.iter().rev().enumerate().rev().filter_map(entry_column).collect(),
        ),
    };
    Some(view! { <BarChart title series columns /> })
}

fn month_column(history: &History, month: i32) -> Column {
    let pair = [month, month - 12].map(|month| (month, energy(history.usage_in(month))));
    Column {
        x: 0.0,
        values: pair.map(|(_, used)| used.map(|used| used.number)).into(),
        label: format::month_name(month),
        caption: format::joined(
            pair.map(|(month, used)| format!("{}: {}", format::month(month), shown(used))),
        ),
    }
}

fn entry_column((age, month): (usize, &Month)) -> Option<Column> {
    let usage = month.usage.as_ref()?;
    let used = usage.energy.as_ref();
    Some(Column {
        x: 0.0,
        values: vec![used.filter(|_| usage.is_one_period).map(|used| used.number)],
        label: if age % 6 == 2 { format::date(usage.until) } else { String::new() },
        caption: format!("{}: {}", format::period(usage.since, usage.until), shown(used)),
    })
}

#[component]
fn Totals(history: Arc<History>) -> impl IntoView {
    let title = |usage: &Usage| match history.period_days {
        None => {
            tr!("total-of-months", { "count" => month_of(usage.until) - month_of(usage.since) })
        }
        Some(_) => tr!("total-of-days", { "count" => usage.until.days() - usage.since.days() }),
    };
    let running = history.running.clone().map(|usage| (tr!("since-last-entry"), usage));
    let years = history.yearly_totals().into_iter().map(|usage| (title(&usage), usage));
    let cards = running.into_iter().chain(years).map(|(title, usage)| {
        let figures = [
            (tr!("energy-used"), shown(usage.energy.as_ref())),
            (tr!("volume-used"), shown(usage.volume.as_ref())),
            (tr!("mean-cooling"), cooling(Some(&usage))),
        ];
        view! {
            <Card title>
                <p class="hint">{format::period(usage.since, usage.until)}</p>
                <dl class="facts">
                    {figures.map(|(name, figure)| view! { <Fact name>{figure}</Fact> })}
                </dl>
            </Card>
        }
    });
    view! { <div class="forms">{cards.collect_view()}</div> }
}

fn date_cell(month: &Month) -> String {
    let longer = month.usage.as_ref().filter(|usage| !usage.is_one_period);
    let since = longer.map(|usage| tr!("since", { "date" => format::date(usage.since) }));
    format!("{}\n{}", format::date(month.date), since.unwrap_or_default())
}

/// Date, consumption and counter, and the other columns on request.
#[component]
fn Months(history: Arc<History>) -> impl IntoView {
    let newest = history.months.iter().rev().find_map(|month| month.amount(Field::Energy));
    let unit = newest.map(|newest| newest.unit).unwrap_or_default();
    // The unit stands in the head, so that the table fits a phone.
    let figure = |amount: Option<&Amount>| match amount {
        Some(amount) if amount.unit == unit => format::number(amount.number),
        other => shown(other),
    };
    let row = |month: &Month| {
        vec![
            date_cell(month),
            figure(energy(month.usage.as_ref())),
            figure(month.amount(Field::Energy).as_ref()),
        ]
    };
    let rows = history.months.iter().rev().map(row).collect();
    let head = vec![
        tr!("date"),
        format!("{}\n{unit}", tr!("consumption")),
        format!("{}\n{unit}", tr!("counter")),
    ];
    view! {
        <Card title=tr!("log-entries")>
            <Table label=tr!("log-entries") look="figures narrow" head rows />
            <Disclosure summary=tr!("all-columns")>
                <AllColumns history=history.clone() />
            </Disclosure>
        </Card>
    }
}

#[component]
fn AllColumns(history: Arc<History>) -> impl IntoView {
    let newest_cell =
        |field: Field| history.months.iter().rev().find_map(move |month| month.cell(field));
    let cells: Vec<_> = Field::VARIANTS.iter().copied().filter_map(newest_cell).collect();
    let mut head = vec![tr!("date"), tr!("energy-used"), tr!("volume-used"), tr!("mean-cooling")];
    head.extend(cells.iter().map(|cell| {
        format!(
            "{}{}",
            text::log_field(cell.field),
            if cell.cross_checked { "\u{A0}✓" } else { "" }
        )
    }));
    let row = |month: &Month| {
        let usage = month.usage.as_ref();
        let volume = usage.and_then(|usage| usage.volume.as_ref());
        let mut row = vec![date_cell(month), shown(energy(usage)), shown(volume), cooling(usage)];
        row.extend(cells.iter().map(|newest| match month.cell(newest.field) {
            Some(cell) => {
                let when = cell.when.as_ref().map(format::value).unwrap_or_default();
                format!("{}\n{when}", format::record_value(&cell.record))
            }
            None => NONE.to_owned(),
        }));
        row
    };
    let rows = history.months.iter().rev().map(row).collect();
    view! {
        <Table label=tr!("all-columns") look="figures" head rows />
        <p class="hint">{tr!("table-explained", { "layout" => history.layout })}</p>
    }
}
