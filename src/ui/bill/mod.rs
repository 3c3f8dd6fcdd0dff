//! The page `#/bill` checks a bill against the meter, and says how well the heating runs.

mod form;
mod heating;
mod missing;
mod next_step;

use std::sync::Arc;

use leptos::either::Either;
use leptos::prelude::*;
use reading::{MeterKind, Reading};
use timeline::bill::Outcome;
use timeline::{Period, Timeline};

use self::form::{BillFigures, OutdatedBill, PeriodChoice};
use self::heating::Heating;
use self::missing::{Fetch, MissingValues, next_fetch};
use self::next_step::NextStep;
use crate::ui::components::{
    Alert, Card, DialogueButton, LinkButton, Loaded, Notice, Only, Page, Tone,
};
use crate::ui::context::{use_dialogues, use_page_state};
use crate::ui::reading::*;
use crate::ui::route::Route;
use crate::ui::text;
use crate::ui::text::format;

#[component]
pub fn BillPage() -> impl IntoView {
    let dialogues = use_dialogues();
    let known = use_known_meter();
    let JustRead(just_read) = use_page_state();
    let may_fetch = StoredValue::new(just_read.try_update(std::mem::take).unwrap_or_default());
    Effect::new(move || {
        let Some(Ok(Some(meter))) = known.get() else { return };
        // Right after a reading the head is still on the meter, so missing values are read at once.
        if std::mem::take(&mut *may_fetch.write_value())
            && let Some(fetch) = next_fetch(&meter.timeline)
        {
            fetch.run(dialogues);
        }
    });
    let content = move |known| match known {
        Some(known) => Either::Left(view! { <Bill known /> }),
        None => Either::Right(view! {
            <p class="card">{tr!("bill-intro")}</p>
            <div class="row">
                <TypeReadingButton look="primary large" />
                <DialogueButton
                    label=tr!("read-meter")
                    look="large"
                    on_press=move || Fetch::DueDates.run(dialogues)
                />
            </div>
        }),
    };
    view! {
        <Page title=tr!("check-bill")>
            <Loaded resource=known children=content />
            <ConnectionOptions />
        </Page>
    }
}

#[component]
fn Bill(known: KnownMeter) -> impl IntoView {
    let dialogues = use_dialogues();
    let reading = known.timeline.newest_reading().clone();
    let read = move || Fetch::DueDates.run(dialogues);
    let read_button = next_fetch(&known.timeline)
        .is_none()
        .then(|| view! { <DialogueButton label=tr!("read-meter") on_press=read /> });
    let check = if reading.kind() == MeterKind::Allocator {
        let to = Route::Meter(known.address.clone());
        Either::Left(view! {
            <Notice tone=Tone::Info text=tr!("bill-of-allocator") />
            <div class="row">
                <LinkButton to label=tr!("all-of-meter") />
            </div>
        })
    } else {
        Either::Right(view! { <Check known=known.clone() /> })
    };
    view! {
        <MeterChoice known=known.clone() />
        <MeterTitle reading=reading.clone() />
        {check}
        <TypedReadings timeline=known.timeline />
        <div class="row">
            <TypeReadingButton meter=reading />
            <LinkButton to=Route::History label=tr!("history") />
            {read_button}
        </div>
    }
}

#[component]
fn Check(known: KnownMeter) -> impl IntoView {
    let form = BillForm::new(known.clone());
    let timeline = form.timeline;
    let year = known.timeline.last_billing_year();
    let period = Memo::new(move |_| form.typed.read().period(year));
    let valid_period = Signal::derive(move || period.get().ok());
    let reading = known.timeline.newest_reading().clone();
    let mut other_meters = known.options();
    other_meters.retain(|(address, _)| *address != known.address);
    let figures = move || match period.get() {
        // The new meter alone cannot know the consumption of a period that began before it.
        Ok(period) if form.typed.read().has_exchange() => {
            view! { <h2>{text::period(period)}</h2> }.into_any()
        }
        Ok(period) => view! { <PeriodFigures timeline=timeline.get_value() period /> }.into_any(),
        Err(error) => view! { <Alert text=text::typed_error(error) /> }.into_any(),
    };
    let is_from_meter = !reading.is_typed();
    let events = move || {
        let period = valid_period.get().filter(|_| is_from_meter)?;
        Some(view! {
            <Card title=tr!("events-in-period")>
                <PeriodEvents timeline=timeline.get_value() period />
            </Card>
        })
    };
    let assumed_period = move || {
        let period = valid_period.get().filter(|_| form.typed.read().days.is_none())?;
        Some(tr!("assumed-period", { "period" => text::period(period) }))
    };
    let answer = move || valid_period.get().map(|period| view! { <Answer form period /> });
    let with_volume = known.timeline.entries.iter().filter(|entry| entry.point.volume.is_some());
    let shows_heating =
        known.timeline.counts_heat_alone() && (is_from_meter || with_volume.count() > 1);
    view! {
        <Only when=move || !form.typed.read().has_exchange()>
            <MissingValues timeline period=valid_period />
        </Only>
        {figures}
        <PeriodChoice form year />
        <Card title=tr!("your-bill")>
            <OutdatedBill form year />
            <p class="hint">{assumed_period}</p>
            <BillFigures form other_meters />
            <div class="stack" role="status">
                {answer}
            </div>
            <div class="row">
                <ReportButton reading=Signal::stored(reading) />
            </div>
        </Card>
        <Conflicts timeline=timeline.get_value() />
        {shows_heating.then(|| view! { <Heating timeline period=valid_period form /> })}
        {events}
    }
}

#[component]
fn Answer(form: BillForm, period: Period) -> impl IntoView {
    move || {
        let bill = match form.checked() {
            Ok(bill) => bill,
            Err(error) => return view! { <Alert text=text::typed_error(error) /> }.into_any(),
        };
        let has_figures = bill.is_some();
        let is_settled = bill.as_ref().is_some_and(|bill| bill.check.outcome() == Outcome::Agrees);
        let next_step = (!is_settled).then(|| {
            view! { <NextStep form period has_figures /> }
        });
        let table = bill.clone().filter(|bill| !bill.check.counters.is_empty());
        view! {
            {bill.map(|bill| view! { <BillAnswer bill /> })}
            {next_step}
            {table.map(|bill| view! { <BillTable bill /> })}
        }
        .into_any()
    }
}

/// Lists the readings that were typed in, so that a slip in one can be corrected.
#[component]
fn TypedReadings(timeline: Arc<Timeline>) -> impl IntoView {
    let row = |reading: &Arc<Reading>| {
        let stored = reading.stored_values().into_iter().rev().map(|value| {
            format!("{} ({})", format::record_value(value.counter), text::moment(value.at))
        });
        let present = reading
            .main_counter()
            .map(|counter| format!("{} ({})", format::amount(&counter), format::read_at(reading)));
        let values = format::joined(present.into_iter().chain(stored));
        view! {
            <div class="row">
                <p class="grow">{values}</p>
                <CorrectButton reading=reading.clone() />
            </div>
        }
    };
    let rows: Vec<_> =
        timeline.readings.iter().rev().filter(|reading| reading.is_typed()).map(row).collect();
    (!rows.is_empty()).then(|| view! { <Card title=tr!("typed-by-hand")>{rows}</Card> })
}
