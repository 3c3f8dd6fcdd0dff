//! Bar and line charts as SVG. Positions are percentages, so text keeps its size at any width.

use leptos::prelude::*;

use super::bytes::move_focus;
use crate::protocol::Decimal;
use crate::ui::format;
use crate::ui::widgets::*;

/// The height of the plot in pixels; the stylesheet leaves room around it for the labels.
const HEIGHT: f64 = 170.0;

pub struct Chart {
    pub title: String,
    /// The names of up to two series.
    pub series: Vec<String>,
    pub columns: Vec<Column>,
}

pub struct Column {
    /// From 0 to 1. Bars ignore it and are spaced evenly.
    pub x: f64,
    /// One for each series.
    pub values: Vec<Option<f64>>,
    pub label: String,
    /// The exact figures, shown on pointing or focus.
    pub caption: String,
}

/// Round numbers from at most `low` to at least `high`.
struct Axis {
    first: i64,
    last: i64,
    step: Decimal,
}

impl Axis {
    fn around(values: impl Iterator<Item = f64>) -> Self {
        let (low, high) = values
            .fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
        let (low, high) = if low <= high { (low, high) } else { (0.0, 1.0) };
        let mut steps =
            (-3..40).flat_map(|exponent| [1, 2, 5].map(|digit| Decimal::new(digit, exponent)));
        let step = steps
            .find(|step| step.approximate() * 4.0 >= (high - low).max(high.abs() * 1e-6))
            .unwrap_or(Decimal::new(1, 0));
        let first = (low / step.approximate()).floor() as i64;
        Self {
            first,
            last: ((high / step.approximate()).ceil() as i64).clamp(first + 1, first + 6),
            step,
        }
    }

    fn y(&self, value: f64) -> f64 {
        HEIGHT * (self.last as f64 - value / self.step.approximate())
            / (self.last - self.first) as f64
    }

    fn labels(&self) -> impl Iterator<Item = (f64, String)> {
        (self.first..=self.last).map(|count| {
            let value = Decimal::new(self.step.digits() * i128::from(count), self.step.exponent());
            (self.y(value.approximate()), format::number(value))
        })
    }
}

fn coordinate(value: f64) -> String {
    Decimal::new((value * 100.0).round() as i128, -2).to_string()
}

fn percent(fraction: f64) -> String {
    coordinate(fraction * 100.0) + "%"
}

fn rectangle(class: &'static str, (x, width): (f64, f64), (y, height): (f64, f64)) -> AnyView {
    view! { <rect class=class x=percent(x) width=percent(width) y=coordinate(y) height=coordinate(height) /> }.into_any()
}

fn label(class: &'static str, x: f64, y: f64, words: String) -> AnyView {
    view! { <text class=class x=percent(x) y=coordinate(y)>{words}</text> }.into_any()
}

const SERIES: [&str; 2] = ["first", "second"];

/// The second series stands left of the first, as the earlier one.
pub fn bars(chart: Chart) -> AnyView {
    let values = chart.columns.iter().flat_map(|column| column.values.iter().flatten().copied());
    let (axis, width) =
        (Axis::around(values.chain([0.0])), 1.0 / chart.columns.len().max(1) as f64);
    let bar_width = width * 0.76 / chart.series.len().max(1) as f64;
    let (mut marks, mut spans) = (Vec::new(), Vec::new());
    for (index, column) in chart.columns.iter().enumerate() {
        let left = index as f64 * width;
        for (series, value) in
            column.values.iter().enumerate().filter_map(|(series, value)| Some((series, (*value)?)))
        {
            let x = left + width * 0.88 - bar_width * (series + 1) as f64;
            marks.push(rectangle(
                SERIES[series % 2],
                (x, bar_width * 0.92),
                (axis.y(value), (HEIGHT - axis.y(value)).max(1.0)),
            ));
        }
        marks.push(label(
            if index % 2 == 0 { "below odd" } else { "below" },
            left + width / 2.0,
            HEIGHT + 18.0,
            column.label.clone(),
        ));
        spans.push((left, width));
    }
    figure(chart, &axis, marks, spans)
}

pub fn lines(chart: Chart) -> AnyView {
    let axis = Axis::around(
        chart.columns.iter().flat_map(|column| column.values.iter().flatten().copied()),
    );
    let mut marks = Vec::new();
    for (series, class) in SERIES.into_iter().enumerate() {
        // A missing value leaves a gap.
        let mut from = None;
        for column in &chart.columns {
            let to = column
                .values
                .get(series)
                .copied()
                .flatten()
                .map(|value| (percent(column.x), coordinate(axis.y(value))));
            if let Some((x, y)) = to.clone() {
                let (from_x, from_y) = from.unwrap_or((x.clone(), y.clone()));
                marks.push(view! { <line class=class x1=from_x y1=from_y x2=x.clone() y2=y.clone() /> <circle class=class cx=x cy=y r="3" /> }.into_any());
            }
            from = to;
        }
    }
    let ends =
        [("start", chart.columns.first()), ("end", chart.columns.get(1..).and_then(<[_]>::last))];
    marks.extend(ends.into_iter().filter_map(|(class, column)| {
        Some(label(class, column?.x, HEIGHT + 18.0, column?.label.clone()))
    }));
    let border = |index: usize| match (index.checked_sub(1), chart.columns.get(index)) {
        (None, _) => 0.0,
        (Some(before), Some(column)) => f64::midpoint(chart.columns[before].x, column.x),
        _ => 1.0,
    };
    let spans = (0..chart.columns.len())
        .map(|index| (border(index), (border(index + 1) - border(index)).max(0.0)))
        .collect();
    figure(chart, &axis, marks, spans)
}

/// `spans` are the columns' left edges and widths.
fn figure(chart: Chart, axis: &Axis, marks: Vec<AnyView>, spans: Vec<(f64, f64)>) -> AnyView {
    let caption = RwSignal::new(
        chart.columns.last().map(|column| column.caption.clone()).unwrap_or_default(),
    );
    let last = chart.columns.len().saturating_sub(1);
    let target = |(index, (column, (x, width))): (usize, (Column, (f64, f64)))| {
        let (pointed, focused) = (column.caption.clone(), column.caption.clone());
        view! {
            <rect
                x=percent(x)
                width=percent(width)
                height=coordinate(HEIGHT)
                role="img"
                aria-label=column.caption
                tabindex=if index == last { "0" } else { "-1" }
                on:pointerenter=move |_| caption.set(pointed.clone())
                on:focus=move |_| caption.set(focused.clone())
            />
        }
        .into_any()
    };
    let targets: Vec<AnyView> =
        chart.columns.into_iter().zip(spans).enumerate().map(target).collect();
    let is_wide = axis.labels().any(|(_, words)| words.len() > 5);
    let grid = axis.labels().flat_map(|(y, words)| {
        [rectangle("grid", (0.0, 1.0), (y, 1.0)), label("beside", 0.0, y, words)]
    });
    let legend = chart
        .series
        .iter()
        .zip(SERIES)
        .filter(|_| chart.series.len() > 1)
        .map(|(name, class)| text(class, name))
        .collect();
    view! {
        <div class=if is_wide { "chart wide" } else { "chart" }>
            {row(vec![text("title", &chart.title), group("legend", legend)])}
            <svg role="group" aria-label=chart.title>
                <g aria-hidden="true">{grid.collect::<Vec<_>>()} {marks}</g>
                <g class="targets" on:keydown=move_focus>{targets}</g>
            </svg>
            <p class="caption" aria-hidden="true">{move || caption.get()}</p>
        </div>
    }
    .into_any()
}

/// Spreads Unix times from 0 to 1.
pub fn spread(times: &[i64]) -> impl Iterator<Item = f64> {
    let (first, last) = (times.iter().min().unwrap_or(&0), times.iter().max().unwrap_or(&0));
    times.iter().map(move |time| (time - first) as f64 / (last - first).max(1) as f64)
}
