//! This module shows a timeline by the month, as charts, a yearly comparison and tables.

use std::sync::Arc;

use leptos::prelude::*;
use reading::counter::Amount;
use timeline::{Comparison, Entry, Point, Step, Timeline};

use crate::ui::components::*;
use crate::ui::text;
use crate::ui::text::format;
use crate::ui::text::format::NONE;

/// The number of most recent steps that a timeline's chart is drawn from. A log that is not kept by
/// the month gets one bar for each.
const MAX_BARS: usize = 24;
/// The most bars that get a figure above them. More figures would run into each other.
const MAX_FIGURES: usize = 13;
/// The most rows in the table of all values. A live view alone brings a hundred readings.
const MAX_VALUES: usize = 300;

pub fn amount_or_dash(amount: Option<&Amount>) -> String {
    amount.map_or_else(|| NONE.to_owned(), format::amount)
}

pub fn step_name(step: &Step) -> String {
    step.month.map_or_else(|| text::period(step.period), format::month)
}

/// Writes what was used in a step, with a remark if it is unconfirmed.
pub fn used_in(step: Option<&Step>) -> String {
    let doubt =
        step.filter(|step| !step.is_confirmed).map(|_| format!(" ({})", tr!("unconfirmed")));
    amount_or_dash(step.and_then(|step| step.used.as_ref())) + &doubt.unwrap_or_default()
}

fn height(step: Option<&Step>, reference: &Amount) -> Option<protocol::Decimal> {
    Some(step?.used.as_ref()?.in_unit_of(reference)?.number)
}

/// Draws one bar for each of `steps`, with its figure above it if there is room.
#[component]
pub fn StepChart(steps: Vec<Step>) -> impl IntoView {
    let reference = steps.iter().rev().find_map(|step| step.used.clone())?;
    let column = |(index, step): (usize, &Step)| Column {
        x: 0.0,
        values: vec![height(Some(step), &reference)],
        label: match step.month {
            Some(month) => format::month_name(month),
            None if index % 6 == 2 || steps.len() < 4 => text::moment(step.period.until),
            None => String::new(),
        },
        caption: format!("{}: {}", step_name(step), used_in(Some(step))),
    };
    let columns = steps.iter().enumerate().map(column).collect();
    let is_monthly = steps.iter().all(|step| step.month.is_some());
    let title = if is_monthly {
        tr!("consumption-per-month", { "unit" => reference.unit })
    } else {
        tr!("consumption-per-period", { "unit" => reference.unit })
    };
    let shows_figures = steps.len() <= MAX_FIGURES;
    Some(view! { <BarChart title columns shows_figures /> })
}

/// Draws the last twelve months beside those of the year before.
#[component]
fn YearChart(steps: Vec<Step>) -> impl IntoView {
    let newest = steps.iter().rev().find_map(|step| step.month)?;
    let reference = steps.iter().rev().find_map(|step| step.used.clone())?;
    let caption = |(month, step)| format!("{}: {}", format::month(month), used_in(step));
    let column = |month: i32| {
        let pair = [month, month - 12]
            .map(|month| (month, steps.iter().find(|step| step.month == Some(month))));
        Column {
            x: 0.0,
            values: pair.map(|(_, step)| height(step, &reference)).into(),
            label: format::month_name(month),
            caption: format::joined(pair.map(caption)),
        }
    };
    let columns = (newest - 11..=newest).map(column).collect();
    let title = tr!("consumption-per-month", { "unit" => reference.unit.clone() });
    let series = vec![tr!("last-twelve-months"), tr!("year-before")];
    Some(view! { <BarChart title series columns /> })
}

/// Draws the recent consumption, or nothing if none is known.
#[component]
pub fn TimelineChart(timeline: Arc<Timeline>) -> impl IntoView {
    let mut steps = timeline.steps();
    let recent = steps.split_off(steps.len().saturating_sub(MAX_BARS));
    let is_monthly = recent.iter().filter(|step| step.month.is_some()).count() * 2 > recent.len();
    recent.iter().find(|step| step.used.is_some())?;
    let chart = if is_monthly {
        view! { <YearChart steps=recent /> }.into_any()
    } else {
        view! { <StepChart steps=recent /> }.into_any()
    };
    Some(view! { <div class="card">{chart}</div> })
}

#[component]
pub fn YearOnYear(timeline: Arc<Timeline>) -> impl IntoView {
    let Comparison { months, recent, earlier, percent } = timeline.comparison()?;
    let change = percent.map(|percent| {
        let size = percent.digits().unsigned_abs().to_string();
        match percent.digits() {
            0 => tr!("as-year-before"),
            1.. => tr!("more-than-year-before", { "percent" => size }),
            _ => tr!("less-than-year-before", { "percent" => size }),
        }
    });
    let doubt = (!recent.is_confirmed || !earlier.is_confirmed)
        .then(|| view! { <Badge tone=Tone::Warning text=tr!("unconfirmed") /> });
    let totals = [recent, earlier].map(|step| {
        let cooling = step.cooling().map(text::kelvin);
        let cooling = cooling.map(|kelvin| tr!("cooling-of", { "kelvin" => kelvin }));
        let details =
            format::joined([amount_or_dash(step.volume.as_ref()), cooling.unwrap_or_default()]);
        view! {
            <Fact name=text::period(step.period)>
                <p>{amount_or_dash(step.used.as_ref())}</p>
                <p class="hint">{details}</p>
            </Fact>
        }
    });
    Some(view! {
        <Card title=tr!("same-months", { "count" => months })>
            <div class="row">
                <p class="present">{change}</p>
                {doubt}
            </div>
            <dl class="facts">{totals}</dl>
        </Card>
    })
}

/// Lists an entry's value, and then the values that contradict it.
fn points_of(entry: &Entry) -> impl Iterator<Item = &Point> {
    std::iter::once(&entry.point).chain(&entry.conflicts)
}

#[component]
pub fn Conflicts(timeline: Arc<Timeline>) -> impl IntoView {
    let line = |entry: &Entry| {
        let value =
            |point: &Point| format!("{} ({})", format::amount(&point.counter), text::origin(point));
        let values = points_of(entry).map(value);
        format!("{}: {}", text::moment_of(&entry.point), values.collect::<Vec<_>>().join(" ≠ "))
    };
    let lines: Vec<String> = timeline.conflicts().map(line).collect();
    (!lines.is_empty()).then(|| {
        let text = format!("{}\n{}", tr!("values-disagree"), lines.join("\n"));
        view! { <Notice tone=Tone::Warning text /> }
    })
}

/// Shows only date, consumption and counter, so that the table fits a phone. `children` stand below
/// it.
#[component]
pub fn MonthsTable(
    timeline: Arc<Timeline>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let (stored, steps) = (timeline.stored(), timeline.steps());
    let unit = stored.last()?.point.counter.unit.clone();
    let figure = |amount: Option<&Amount>| match amount {
        Some(amount) if amount.unit == unit => format::number(amount.number),
        other => amount_or_dash(other),
    };
    let row = |(index, entry): (usize, &&Entry)| {
        let step = index.checked_sub(1).and_then(|before| steps.get(before));
        let since = step
            .filter(|step| step.month.is_none())
            .map(|step| tr!("since", { "date" => text::moment(step.period.from) }));
        let typed = entry.point.is_typed().then(|| format!("\n{}", tr!("typed-in")));
        let mark = |is_sure: bool| {
            if is_sure { String::new() } else { format!("\n{}", tr!("unconfirmed")) }
        };
        vec![
            format!("{}\n{}", text::moment(entry.point.at), since.unwrap_or_default()),
            figure(step.and_then(|step| step.used.as_ref()))
                + &mark(step.is_none_or(|step| step.is_confirmed)),
            figure(Some(&entry.point.counter))
                + &mark(entry.is_trusted())
                + &typed.unwrap_or_default(),
        ]
    };
    let rows = stored.iter().enumerate().rev().map(row).collect();
    let head = vec![
        tr!("date"),
        format!("{}\n{unit}", tr!("consumption")),
        format!("{}\n{unit}", tr!("counter")),
    ];
    let timeline = timeline.clone();
    Some(view! {
        <Card title=tr!("log-entries")>
            <Table label=tr!("log-entries") look="figures narrow" head rows />
            <Disclosure summary=tr!("all-values-with-origin")>
                <AllValues timeline=timeline.clone() />
            </Disclosure>
            {children.map(|children| children())}
        </Card>
    })
}

#[component]
fn AllValues(timeline: Arc<Timeline>) -> impl IntoView {
    let entries = timeline.entries.iter().rev();
    let points: Vec<_> = entries.flat_map(points_of).collect();
    let rows = points.iter().take(MAX_VALUES).map(|point| {
        let number = point.number.map(|number| number.to_string()).unwrap_or_default();
        let (counter, volume) =
            (format::amount(&point.counter), amount_or_dash(point.volume.as_ref()));
        vec![text::moment_of(point), counter, volume, text::origin(point), number]
    });
    let head = vec![
        tr!("date"),
        tr!("counter"),
        tr!("quantity-volume"),
        tr!("origin"),
        tr!("meter-number"),
    ];
    let cut = (points.len() > MAX_VALUES)
        .then(|| tr!("first-rows", { "shown" => MAX_VALUES, "all" => points.len() }));
    view! {
        <Table label=tr!("all-values-with-origin") look="figures" head rows=rows.collect() />
        <p class="hint">{cut}</p>
    }
}

/// Puts the meter's number before the ending of a file's name.
pub fn file_name(timeline: &Timeline, ending: &str) -> String {
    match timeline.newest_reading().header().number {
        Some(number) => format!("{number}-{ending}"),
        None => ending.to_owned(),
    }
}

#[component]
pub fn TimelineDownloads(timeline: Arc<Timeline>) -> impl IntoView {
    let files = use_files();
    let timeline = StoredValue::new(timeline);
    let name = move |ending: &str| file_name(&timeline.read_value(), ending);
    let sheet = move || timeline.read_value().sheet();
    let table = move || files.save(&name("timeline.csv"), sheet().to_csv(files.dialect()));
    let workbook = move || files.save_sheet(&name("timeline.xlsx"), "timeline", sheet().cells());
    view! {
        <Button label=tr!("timeline-csv") on_press=table />
        <Button label=tr!("timeline-xlsx") on_press=workbook />
    }
}
