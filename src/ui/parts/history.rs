//! The logs: how far to trust them, the chart, totals, every field, and the events.

use std::sync::Arc;

use strum::VariantArray;

use super::charts::{self, Chart, Column};
use super::status::condition_title;
use crate::meters::log::Field;
use crate::protocol::Date;
use crate::reading::Reading;
use crate::reading::counter::Amount;
use crate::reading::csv::Table;
use crate::reading::history::events::{Episode, Events};
use crate::reading::history::usage::{Usage, month_of};
use crate::reading::history::{History, Month};
use crate::ui::app::App;
use crate::ui::downloads::{Form, at_hand, download_button, json_and_csv};
use crate::ui::pages::report;
use crate::ui::widgets::*;
use crate::ui::{format, words};

const NONE: &str = "–";

pub fn trust(history: &History) -> AnyView {
    let mut notices = vec![match history.doubt {
        None => notice(Tone::Good, words::history_confirmed(), Vec::new()),
        Some(doubt) => {
            notice(Tone::Warning, &words::history_unconfirmed(&words::doubt(doubt)), Vec::new())
        }
    }];
    if !history.missing.is_empty() {
        let gaps = words::history_incomplete(
            &history.missing_months,
            &(history.events.missing_blocks * 32),
        );
        notices.push(notice(Tone::Warning, &gaps, Vec::new()));
    }
    stack(notices)
}

fn shown(amount: Option<&Amount>) -> String {
    amount.map_or_else(|| NONE.to_owned(), format::amount)
}

fn cooling(usage: &Usage) -> String {
    usage
        .cooling()
        .map_or_else(|| NONE.to_owned(), |kelvin| format::with_unit(&format::number(kelvin), "K"))
}

fn period(usage: &Usage) -> String {
    format!("{} – {}", format::date(usage.since), format::date(usage.until))
}

/// None if there is no consumption to show.
pub fn chart(history: &History) -> Option<AnyView> {
    let unit = history
        .months
        .iter()
        .find_map(|month| Some(month.usage.as_ref()?.energy.as_ref()?.unit.clone()))?;
    fn energy(usage: Option<&Usage>) -> Option<&Amount> {
        usage?.energy.as_ref()
    }
    let height = |usage| energy(usage).map(|amount| amount.number.approximate());
    let newest = month_of(history.months.last()?.date);
    let by_month = |month: i32| {
        let pair = [month, month - 12].map(|month| (month, history.usage_in(month)));
        let caption = pair
            .map(|(month, usage)| format!("{}: {}", format::month(month), shown(energy(usage))))
            .join(" · ");
        Column {
            x: 0.0,
            values: pair.map(|(_, usage)| height(usage)).into(),
            label: format::month_name(month).to_owned(),
            caption,
        }
    };
    let by_entry = |(age, month): (usize, &Month)| {
        let usage = month.usage.as_ref()?;
        let label = if age % 6 == 2 { format::date(usage.until) } else { String::new() };
        let values = vec![
            usage
                .energy
                .as_ref()
                .filter(|_| usage.is_one_period)
                .map(|amount| amount.number.approximate()),
        ];
        Some(Column {
            x: 0.0,
            values,
            label,
            caption: format!("{}: {}", period(usage), shown(usage.energy.as_ref())),
        })
    };
    Some(charts::bars(match history.period_days {
        None => Chart {
            title: words::energy_per_month(&unit),
            series: vec![words::last_twelve_months().to_owned(), words::year_before().to_owned()],
            columns: (newest - 11..=newest).map(by_month).collect(),
        },
        Some(days) => Chart {
            title: words::energy_per_period(&days, &unit),
            series: vec![String::new()],
            columns: history.months.iter().rev().enumerate().rev().filter_map(by_entry).collect(),
        },
    }))
}

fn usage_cells(usage: &Usage) -> [String; 3] {
    [shown(usage.energy.as_ref()), shown(usage.volume.as_ref()), cooling(usage)]
}

fn usage_names() -> [String; 3] {
    [words::energy_used(), words::volume_used(), words::mean_cooling()].map(str::to_owned)
}

pub fn totals(history: &History) -> AnyView {
    let total = |title: &str, usage: &Usage| {
        let figures = usage_names()
            .into_iter()
            .zip(usage_cells(usage))
            .map(|(name, figure)| (name, text("", &figure)));
        card(title, vec![hint(&period(usage)), facts("facts", figures.collect())])
    };
    // The older total is a month short of a year, which its title must show.
    let title = |usage: &Usage| match history.period_days {
        None => words::total_of_months(&(month_of(usage.until) - month_of(usage.since))),
        Some(_) => words::total_of_days(&(usage.until.days() - usage.since.days())),
    };
    let running = history.running.iter().map(|usage| total(words::since_last_entry(), usage));
    group(
        "forms",
        running
            .chain(history.yearly_totals().iter().map(|usage| total(&title(usage), usage)))
            .collect(),
    )
}

fn all_fields(history: &History) -> AnyView {
    let cell_of =
        |field: Field| history.months.iter().rev().find_map(move |month| month.cell(field));
    let fields: Vec<Field> =
        Field::VARIANTS.iter().copied().filter(|field| cell_of(*field).is_some()).collect();
    let name = |field: &Field| {
        let mark =
            if cell_of(*field).is_some_and(|cell| cell.cross_checked) { "\u{A0}✓" } else { "" };
        format!("{}{mark}", words::log_field(*field))
    };
    let line = |month: &Month| {
        let since = month
            .usage
            .as_ref()
            .filter(|usage| !usage.is_one_period)
            .map(|usage| words::since(&format::date(usage.since)));
        let cell = |field: &Field| {
            let Some(cell) = month.cell(*field) else { return NONE.to_owned() };
            format!(
                "{}\n{}",
                format::record_value(&cell.record),
                cell.when.as_ref().map(format::value).unwrap_or_default()
            )
        };
        let used = month.usage.as_ref().map_or_else(|| [NONE; 3].map(str::to_owned), usage_cells);
        let date = format!("{}\n{}", format::date(month.date), since.unwrap_or_default());
        [date].into_iter().chain(used).chain(fields.iter().map(cell)).collect()
    };
    let head = [words::date().to_owned()]
        .into_iter()
        .chain(usage_names())
        .chain(fields.iter().map(name))
        .collect();
    table(words::log_entries(), "figures", head, history.months.iter().rev().map(line).collect())
}

fn timeline(events: &Events) -> AnyView {
    let moment = |(date, hour): (Date, u8)| format!("{}, {hour:02}:00", format::date(date));
    let item = |episode: Episode| {
        let when = match episode.end {
            Some(end) => format!("{} – {}", moment(episode.start), moment(end)),
            None if episode.condition.lasts() => words::no_end(&moment(episode.start)),
            None => moment(episode.start),
        };
        group("", vec![text("title", &condition_title(episode.condition)), hint(&when)])
    };
    let items: Vec<AnyView> = events.episodes().into_iter().rev().map(item).collect();
    stack(vec![
        if events.unreadable > 0 {
            notice(Tone::Warning, &words::events_unreadable(&events.unreadable), Vec::new())
        } else {
            nothing()
        },
        match (items.is_empty(), events.missing_blocks) {
            (true, 0) if events.unreadable > 0 => nothing(),
            (true, 0) => text("", words::no_events()),
            (true, _) => text("", words::events_not_read()),
            _ => list("timeline", items),
        },
        events
            .cleared_on
            .map_or_else(nothing, |date| text("", &words::events_cleared(&format::date(date)))),
        hint(words::events_inferred()),
    ])
}

pub fn history_view(app: App, reading: &Arc<Reading>, history: &History) -> AnyView {
    let exported = reading.clone();
    let gather = at_hand(move || app.export(vec![exported.clone()], Vec::new()));
    let mut buttons = json_and_csv(app, Table::Months, "history", &gather);
    buttons.push(download_button(
        app,
        words::events_table(),
        Form::Csv(Table::Events),
        "events",
        &gather,
    ));
    buttons.push(report::report_button(app, reading));
    let entries = || {
        card(
            words::log_entries(),
            vec![all_fields(history), hint(&words::table_explained(&history.layout))],
        )
    };
    stack(vec![
        super::reading::meter_title(app, reading),
        trust(history),
        chart(history).map_or_else(nothing, |chart| group("card", vec![chart])),
        totals(history),
        row(buttons),
        if history.months.is_empty() { nothing() } else { entries() },
        card(words::event_log(), vec![timeline(&history.events)]),
    ])
}
