//! The page `#/bill` checks a heating bill against the meter, and says how well the heating runs.

mod form;
mod heating;
mod missing;

use std::sync::Arc;

use leptos::either::Either;
use leptos::prelude::*;
use leptos_fluent::tr;

use self::form::{BillFigures, BillForm, PeriodChoice};
use self::heating::Heating;
use self::missing::{Fetch, MissingValues, next_fetch};
use crate::ui::components::{
    Alert, Card, DialogueButton, LinkButton, Loaded, Page, ReadMeterButton,
};
use crate::ui::context::{use_dialogues, use_page_state};
use crate::ui::reading::*;
use crate::ui::route::Route;
use crate::ui::text;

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
                <ReadMeterButton on_press=move || Fetch::DueDates.run(dialogues) />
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
    let form = BillForm::new(known.clone());
    let timeline = StoredValue::new(known.timeline.clone());
    let year = known.timeline.last_billing_year();
    let period = Memo::new(move |_| form.typed.read().period(year));
    let reading = known.timeline.newest_reading().clone();
    let read = move || Fetch::DueDates.run(dialogues);
    let read_button = next_fetch(&known.timeline)
        .is_none()
        .then(|| view! { <DialogueButton label=tr!("read-meter") on_press=read /> });
    let figures = move || match period.get() {
        Ok(period) => {
            Either::Left(view! { <PeriodFigures timeline=timeline.get_value() period /> })
        }
        Err(error) => Either::Right(view! { <Alert text=text::typed_error(error) /> }),
    };
    let answer = move || {
        let period = period.get().ok()?;
        Some(view! { <BillAnswer timeline=timeline.get_value() period typed=form.typed.get() /> })
    };
    let events = move || {
        let period = period.get().ok()?;
        Some(view! { <PeriodEvents timeline=timeline.get_value() period /> })
    };
    view! {
        <MeterChoice known />
        <MeterTitle reading=reading.clone() />
        <MissingValues timeline period=Signal::derive(move || period.get().ok()) />
        {figures}
        <PeriodChoice form year />
        <Card title=tr!("your-bill")>
            <BillFigures form />
            <div role="status">{answer}</div>
            <div class="row">
                <ReportButton reading=Signal::stored(Arc::clone(&reading)) />
            </div>
        </Card>
        <Conflicts timeline=timeline.get_value() />
        <Show when=move || timeline.read_value().counts_heat_alone()>
            <Heating timeline period=Signal::derive(move || period.get().ok()) form />
        </Show>
        <Card title=tr!("events-in-period")>{events}</Card>
        <div class="row">
            <LinkButton to=Route::History label=tr!("history") />
            {read_button}
        </div>
    }
}
