//! The page `#/live` reads instantaneous values at an interval, for commissioning.

use std::sync::Arc;
use std::time::Duration;

use export::csv;
use leptos::prelude::*;
use master::{self, LiveEvent, Schedule};
use protocol::Quantity;
use reading::Reading;
use reading::counter::Amount;

use crate::ui::components::*;
use crate::ui::context::{LastingSignal, use_archive, use_dialogues, use_page_state};
use crate::ui::reading::{ConnectionOptions, Summary};
use crate::ui::text;
use crate::ui::text::format;

#[derive(Clone, Copy)]
enum LiveStatus {
    BackingOff(Duration),
    Slowed(Duration),
    Ended,
}

#[derive(Clone, Copy, Default)]
struct LiveState {
    samples: LastingSignal<Vec<Arc<Reading>>>,
    status: LastingSignal<Option<LiveStatus>>,
}

fn counts(counts: [u64; 4], unit: &str) -> Vec<(u64, String)> {
    counts.map(|count| (count, format!("{count} {unit}"))).into()
}

#[component]
pub fn LivePage() -> impl IntoView {
    let (archive, dialogues) = (use_archive(), use_dialogues());
    let LiveState { samples, status } = use_page_state();
    let (seconds, minutes) = (RwSignal::new(30), RwSignal::new(10));
    let start = move || {
        let schedule = Schedule {
            interval: Duration::from_secs(seconds.get()),
            duration: Duration::from_secs(minutes.get() * 60),
        };
        dialogues.run(async move |session, _| {
            samples.set(Vec::new());
            status.set(None);
            let on_event = |event| match event {
                LiveEvent::Sample(reading) => {
                    status.set(None);
                    archive.save_reading(&reading);
                    samples.write().push(Arc::from(reading));
                }
                LiveEvent::BackingOff(pause) => status.set(Some(LiveStatus::BackingOff(pause))),
                LiveEvent::Slowed(pause) => status.set(Some(LiveStatus::Slowed(pause))),
            };
            master::watch(session, schedule, &on_event).await?;
            status.set(Some(LiveStatus::Ended));
            Ok(())
        });
    };
    let source = ExportSource::readings(move || samples.get());
    let notice = move || {
        let text = match status.get()? {
            LiveStatus::BackingOff(pause) => {
                tr!("backing-off", { "minutes" => pause.as_secs() / 60 })
            }
            LiveStatus::Slowed(pause) => tr!("live-slowed", { "seconds" => pause.as_secs() }),
            LiveStatus::Ended => tr!("live-ended"),
        };
        Some(view! { <Notice tone=Tone::Info text /> })
    };
    view! {
        <Page title=tr!("live-view")>
            <Notice tone=Tone::Warning text=tr!("battery-warning") />
            <div class="row">
                <Choice
                    label=tr!("interval")
                    options=counts([10, 30, 60, 120], "s")
                    value=seconds
                />
                <Choice
                    label=tr!("stop-after")
                    options=counts([2, 5, 10, 20], "min")
                    value=minutes
                />
                <DialogueButton label=tr!("start-live") look="primary" on_press=start />
            </div>
            <div role="status">{notice}</div>
            {move || view! { <Samples samples=samples.get() /> }}
            <Only when=move || !samples.read().is_empty()>
                <Downloads>
                    <ExportButtons table=csv::Table::Readings suffix="live" source />
                </Downloads>
            </Only>
            <ConnectionOptions />
        </Page>
    }
}

#[component]
fn Samples(samples: Vec<Arc<Reading>>) -> impl IntoView {
    let reading = samples.last()?.clone();
    let temperatures = &[Quantity::FlowTemperature, Quantity::ReturnTemperature];
    Some(view! {
        <Summary reading />
        <div class="forms">
            <SampleChart samples=samples.clone() quantities=&[Quantity::VolumeFlow] />
            <SampleChart samples=samples.clone() quantities=&[Quantity::Power] />
            <SampleChart samples quantities=temperatures />
        </div>
    })
}

#[component]
fn SampleChart(samples: Vec<Arc<Reading>>, quantities: &'static [Quantity]) -> impl IntoView {
    let unit = samples.last()?.current(*quantities.first()?)?.unit.to_string();
    let time = |sample: &Arc<Reading>| sample.capture.read_at.map_or(0, |at| at.unix_seconds());
    let times: Vec<i64> = samples.iter().map(time).collect();
    let column = |(sample, x): (&Arc<Reading>, f64)| {
        let records = || quantities.iter().map(|quantity| sample.current(*quantity));
        let label = sample.capture.read_at.map(|at| at.local.time.to_string()).unwrap_or_default();
        let values = records()
            .map(|record| Some(Amount::of(record?).filter(|amount| amount.unit == unit)?.number));
        let caption =
            format!("{label}: {}", format::joined(records().flatten().map(format::record_value)));
        Column { x, values: values.collect(), caption, label }
    };
    let columns = samples.iter().zip(spread(&times)).map(column).collect();
    let (name, series) = match quantities {
        [only] => (text::quantity(*only), Vec::new()),
        both => (tr!("temperatures"), both.iter().copied().map(text::quantity).collect()),
    };
    Some(view! {
        <div class="card">
            <LineChart title=format!("{name} ({unit})") series columns />
        </div>
    })
}
