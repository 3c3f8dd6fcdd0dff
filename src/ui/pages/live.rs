//! `#/live`: instantaneous values at an interval, for commissioning.

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;

use crate::archive::Item;
use crate::master::mbus::{self, LiveEvent, Schedule};

use crate::protocol::Quantity;
use crate::reading::Reading;
use crate::reading::counter::Amount;
use crate::reading::csv::Table;
use crate::ui::app::App;
use crate::ui::downloads::{at_hand, json_and_csv};
use crate::ui::parts::charts::{self, Chart, Column};
use crate::ui::parts::options::options;
use crate::ui::parts::reading::summary;
use crate::ui::widgets::*;
use crate::ui::{dialogue, format, store, words};

fn start(app: App, schedule: Schedule, note: RwSignal<String>) {
    dialogue::run(app, async move |session, _| {
        app.samples.set(Vec::new());
        note.set(String::new());
        let on_event = |event| match event {
            LiveEvent::Sample(reading) => {
                note.set(String::new());
                store::save(app, Item::Reading(reading.capture.clone()));
                app.samples.write().push(Arc::from(reading));
            }
            LiveEvent::BackingOff(pause) => note.set(words::backing_off(&(pause.as_secs() / 60))),
        };
        mbus::watch(session, schedule, &on_event).await?;
        note.set(words::live_ended().to_owned());
        Ok(())
    });
}

fn chart(samples: &[Arc<Reading>], quantities: &[Quantity]) -> Option<AnyView> {
    let unit = samples.last()?.current(quantities[0])?.unit.to_string();
    let times: Vec<i64> = samples
        .iter()
        .map(|sample| sample.capture.read_at.map_or(0, |at| at.unix_seconds()))
        .collect();
    let column = |(sample, x): (&Arc<Reading>, f64)| {
        let records = || quantities.iter().map(|quantity| sample.current(*quantity));
        let label = sample.capture.read_at.map(|at| at.local.time.to_string()).unwrap_or_default();
        let figures: Vec<String> = records().flatten().map(format::record_value).collect();
        let values = records().map(|record| {
            Some(Amount::of(record?).filter(|amount| amount.unit == unit)?.number.approximate())
        });
        Column {
            x,
            values: values.collect(),
            caption: format!("{label}: {}", figures.join(" · ")),
            label,
        }
    };
    let series: Vec<String> =
        quantities.iter().map(|quantity| words::quantity(*quantity).to_owned()).collect();
    let name = if let [only] = &series[..] { only } else { words::temperatures() };
    let columns = samples.iter().zip(charts::spread(&times)).map(column).collect();
    Some(group(
        "card",
        vec![charts::lines(Chart { title: format!("{name} ({unit})"), series, columns })],
    ))
}

pub fn page_view(app: App) -> AnyView {
    let (seconds, minutes, note) =
        (RwSignal::new(30), RwSignal::new(10), RwSignal::new(String::new()));
    let choices = |counts: &[u64], unit: &str| {
        counts.iter().map(|count| (*count, format!("{count} {unit}"))).collect()
    };
    let begin = move || {
        let (interval, duration) = (
            Duration::from_secs(seconds.get_untracked()),
            Duration::from_secs(minutes.get_untracked() * 60),
        );
        start(app, Schedule { interval, duration }, note);
    };
    let result = reactive(move || {
        let samples = app.samples.get();
        let Some(newest) = samples.last() else { return nothing() };
        let charted: [&[Quantity]; 3] = [
            &[Quantity::VolumeFlow],
            &[Quantity::Power],
            &[Quantity::FlowTemperature, Quantity::ReturnTemperature],
        ];
        stack(vec![
            summary(app, newest),
            group("forms", charted.into_iter().filter_map(|each| chart(&samples, each)).collect()),
        ])
    });
    let has_samples = Memo::new(move |_| !app.samples.read().is_empty());
    let downloads = move || {
        row(json_and_csv(
            app,
            Table::Readings,
            "live",
            &at_hand(move || app.export(app.samples.get_untracked(), Vec::new())),
        ))
    };
    page(
        words::live_view(),
        vec![
            notice(Tone::Warning, words::battery_warning(), Vec::new()),
            row(vec![
                choice(words::interval(), choices(&[10, 30, 60, 120], "s"), 30, move |chosen| {
                    seconds.set(chosen)
                }),
                choice(words::stop_after(), choices(&[2, 5, 10, 20], "min"), 10, move |chosen| {
                    minutes.set(chosen)
                }),
                busy_button(app, words::start_live(), "primary", begin),
            ]),
            status(reactive(move || {
                if note.read().is_empty() {
                    nothing()
                } else {
                    notice(Tone::Info, &note.get(), Vec::new())
                }
            })),
            result,
            reactive(move || if has_samples.get() { downloads() } else { nothing() }),
            options(app, |_| nothing()),
        ],
    )
}
