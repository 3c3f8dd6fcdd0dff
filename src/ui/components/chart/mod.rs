//! This module draws bar and line charts as SVG, with horizontal positions in percent so that text
//! keeps its size at any width.

mod axis;

use leptos::prelude::*;
use protocol::Decimal;

use self::axis::{Axis, HEIGHT};
use super::move_focus;
use crate::ui::text::format;

const SERIES: [&str; 2] = ["first", "second"];
const LABELS_Y: f64 = HEIGHT + 18.0;
/// The share of a column's width that all of its bars take together.
const BARS_SHARE: f64 = 0.76;

#[derive(Clone, PartialEq)]
pub struct Column {
    /// The horizontal position, from 0 to 1. Bar charts ignore it and space their columns evenly.
    pub x: f64,
    /// The column's value in each series.
    pub values: Vec<Option<Decimal>>,
    pub label: String,
    /// The exact figures, which are shown when the user points at the column or focuses it.
    pub caption: String,
}

/// The vertical strip of a chart in which pointing shows a column's caption.
struct HoverArea {
    left: f64,
    width: f64,
    caption: String,
}

fn pixels(value: f64) -> String {
    Decimal::new((value * 100.0).round() as i128, -2).to_string()
}

fn percent(fraction: f64) -> String {
    pixels(fraction * 100.0) + "%"
}

fn values_of(columns: &[Column]) -> Vec<Decimal> {
    columns.iter().flat_map(|column| column.values.iter().flatten().copied()).collect()
}

/// Maps Unix times to horizontal positions, from 0 for the earliest to 1 for the latest.
pub fn spread(times: &[i64]) -> impl Iterator<Item = f64> {
    let (first, last) = (times.iter().min().unwrap_or(&0), times.iter().max().unwrap_or(&0));
    times.iter().map(move |time| (time - first) as f64 / (last - first).max(1) as f64)
}

/// Draws bars for one or two series. The second is the earlier one, so it stands on the left.
#[component]
pub fn BarChart(
    #[prop(into)] title: String,
    /// The names of the series, if there are two.
    #[prop(optional)]
    series: Vec<String>,
    columns: Vec<Column>,
    /// Whether the first series' figures are written above its bars, as a printed page needs.
    #[prop(optional)]
    shows_figures: bool,
) -> impl IntoView {
    let axis = Axis::around(&values_of(&columns), true);
    let width = 1.0 / columns.len().max(1) as f64;
    let bar_width = width * BARS_SHARE / series.len().max(1) as f64;
    let (mut bars, mut labels, mut areas) = (Vec::new(), Vec::new(), Vec::new());
    let mut figures = Vec::new();
    for (index, column) in columns.into_iter().enumerate() {
        let left = index as f64 * width;
        if shows_figures && let Some(&Some(value)) = column.values.first() {
            figures.push(view! {
                <text class="above" x=percent(left + width / 2.0) y=pixels(axis.y(value) - 4.0)>
                    {format::number(value)}
                </text>
            });
        }
        let mut bar_left = left + width * (1.0 + BARS_SHARE) / 2.0;
        for (value, class) in column.values.into_iter().zip(SERIES) {
            bar_left -= bar_width;
            let Some(top) = value.map(|value| axis.y(value)) else { continue };
            let (x, width) = (percent(bar_left), percent(bar_width * 0.92));
            let height = pixels((HEIGHT - top).max(1.0));
            bars.push(view! { <rect class=class x=x width=width y=pixels(top) height=height /> });
        }
        let class = if index % 2 == 0 { "below odd" } else { "below" };
        labels.push(view! {
            <text class=class x=percent(left + width / 2.0) y=pixels(LABELS_Y)>
                {column.label}
            </text>
        });
        areas.push(HoverArea { left, width, caption: column.caption });
    }
    view! {
        <Figure title series axis areas>
            {bars}
            {figures}
            {labels}
        </Figure>
    }
}

#[component]
pub fn LineChart(
    #[prop(into)] title: String,
    #[prop(optional)] series: Vec<String>,
    columns: Vec<Column>,
) -> impl IntoView {
    let axis = Axis::around(&values_of(&columns), false);
    let mut marks = Vec::new();
    for (index, class) in SERIES.into_iter().enumerate() {
        // A missing value leaves a gap.
        let mut from = None;
        for column in &columns {
            let to =
                column.values.get(index).copied().flatten().map(|value| (column.x, axis.y(value)));
            if let Some((x, y)) = to {
                let (x1, y1) = from.unwrap_or((x, y));
                marks.push(view! {
                    <line class=class x1=percent(x1) y1=pixels(y1) x2=percent(x) y2=pixels(y) />
                    <circle class=class cx=percent(x) cy=pixels(y) r="3" />
                });
            }
            from = to;
        }
    }
    let ends = [("start", columns.first()), ("end", columns.iter().skip(1).next_back())];
    let labels = ends.map(|(class, column)| {
        column.map(|column| {
            view! {
                <text class=class x=percent(column.x) y=pixels(LABELS_Y)>
                    {column.label.clone()}
                </text>
            }
        })
    });
    let border = |index: usize| match (index.checked_sub(1), columns.get(index)) {
        (None, _) => 0.0,
        (Some(before), Some(column)) => f64::midpoint(columns[before].x, column.x),
        _ => 1.0,
    };
    let area = |(index, column): (usize, &Column)| HoverArea {
        left: border(index),
        width: (border(index + 1) - border(index)).max(0.0),
        caption: column.caption.clone(),
    };
    let areas = columns.iter().enumerate().map(area).collect();
    view! {
        <Figure title series axis areas>
            {marks}
            {labels}
        </Figure>
    }
}

#[component]
fn Figure(
    title: String,
    series: Vec<String>,
    axis: Axis,
    areas: Vec<HoverArea>,
    children: Children,
) -> impl IntoView {
    let last = areas.len().saturating_sub(1);
    let chosen = RwSignal::new(last);
    let captions: Vec<String> = areas.iter().map(|area| area.caption.clone()).collect();
    let areas = areas.into_iter().enumerate().map(|(index, area)| {
        view! {
            <rect
                x=percent(area.left)
                width=percent(area.width)
                height=pixels(HEIGHT)
                role="img"
                aria-label=area.caption
                tabindex=if index == last { "0" } else { "-1" }
                on:pointerenter=move |_| chosen.set(index)
                on:focus=move |_| chosen.set(index)
            />
        }
    });
    let longest_label =
        axis.marks().map(|mark| format::number(mark).chars().count()).max().unwrap_or(0);
    let grid = axis.marks().map(|mark| {
        view! {
            <rect class="grid" width="100%" y=pixels(axis.y(mark)) height="1" />
            <text class="beside" y=pixels(axis.y(mark))>
                {format::number(mark)}
            </text>
        }
    });
    let legend =
        series.into_iter().zip(SERIES).map(|(name, class)| view! { <p class=class>{name}</p> });
    let is_wide = longest_label > 5;
    view! {
        <div class="chart" class:wide=is_wide>
            <div class="row">
                <p class="title">{title.clone()}</p>
                <div class="legend">{legend.collect_view()}</div>
            </div>
            <svg role="group" aria-label=title>
                <g aria-hidden="true">{grid.collect_view()} {children()}</g>
                <g class="targets" on:keydown=move_focus>
                    {areas.collect_view()}
                </g>
            </svg>
            <p class="caption" aria-hidden="true">
                {move || captions.get(chosen.get()).cloned()}
            </p>
        </div>
    }
}
