//! `#/bill`: is my bill right, and does my heating run well?

mod form;
mod heating;

use std::sync::Arc;

use leptos::either::Either;
use leptos::prelude::*;
use leptos_fluent::tr;

use self::form::{BillFigures, PeriodChoice, Typing};
use self::heating::Heating;
use crate::master::{self, Readout};
use crate::reading::Source;
use crate::timeline::{Obstacle, Timeline};
use crate::ui::components::{Alert, Card, DialogueButton, LinkButton, Loaded, Notice, Page, Tone};
use crate::ui::context::{Dialogues, use_dialogues, use_kept};
use crate::ui::reading::*;
use crate::ui::route::Route;
use crate::ui::text;

fn read(dialogues: Dialogues) {
    dialogues.run(async move |session, plan| {
        dialogues.on_screen.set(None);
        let Readout { reading, stopped } = master::read_for_bill(session).await?;
        dialogues.show(reading, plan);
        stopped.map_or(Ok(()), Err)
    });
}

/// Whether the meter may hold a due date before the oldest that is known.
fn lacks_last_year(timeline: &Timeline) -> bool {
    let lacks_start =
        timeline.last_billing_year().is_some_and(|year| match timeline.consumption(year) {
            Ok(consumption) => consumption.range.is_some(),
            Err(obstacle) => matches!(obstacle, Obstacle::StartUnknown(_) | Obstacle::Unconfirmed),
        });
    let newest = timeline.newest_reading();
    lacks_start && newest.detection.family.is_some() && !newest.has_last_years_due_date()
}

#[component]
pub fn BillPage() -> impl IntoView {
    let dialogues = use_dialogues();
    let known = use_known_meter();
    let JustRead(just_read) = use_kept();
    let may_fetch = StoredValue::new(just_read.try_update(std::mem::take).unwrap_or_default());
    Effect::new(move || {
        let Some(Ok(Some(meter))) = known.get() else { return };
        // The head is still on the meter.
        if std::mem::take(&mut *may_fetch.write_value()) && lacks_last_year(&meter.timeline) {
            read(dialogues);
        }
    });
    view! {
        <Page title=tr!("check-bill")>
            <Loaded resource=known let:known>
                {match known {
                    Some(known) => Either::Left(view! { <Bill known /> }),
                    None => {
                        Either::Right(
                            view! {
                                <p class="card">{tr!("bill-intro")}</p>
                                <div class="row">
                                    <DialogueButton
                                        label=tr!("read-meter")
                                        look="primary large"
                                        on_press=move || read(dialogues)
                                    />
                                </div>
                            },
                        )
                    }
                }}
            </Loaded>
            <ConnectionOptions />
        </Page>
    }
}

#[component]
fn Bill(known: KnownMeter) -> impl IntoView {
    let dialogues = use_dialogues();
    let typing = Typing::new(known.clone());
    let timeline = StoredValue::new(known.timeline.clone());
    let year = known.timeline.last_billing_year();
    let period = Memo::new(move |_| typing.typed.read().period(year));
    let reading = known.timeline.newest_reading().clone();
    let is_pasted = reading.capture.source == Source::Pasted;
    let lacks_start = year.is_some_and(|year| {
        matches!(known.timeline.consumption(year), Err(Obstacle::StartUnknown(_)))
    });
    let paste = (is_pasted && lacks_start).then(|| {
        view! {
            <Notice tone=Tone::Info text=tr!("last-year-pasted")>
                <div class="row">
                    <LinkButton to=Route::Decode label=tr!("decode-title") />
                </div>
            </Notice>
        }
    });
    let fetch = (lacks_last_year(&known.timeline) && !is_pasted).then(|| {
        view! {
            <Notice tone=Tone::Info text=tr!("last-year-missing")>
                <div class="row">
                    <DialogueButton
                        label=tr!("read-meter")
                        look="primary large"
                        on_press=move || read(dialogues)
                    />
                </div>
            </Notice>
        }
    });
    let offers_read = fetch.is_none();
    let figures = move || match period.get() {
        Ok(period) => {
            Either::Left(view! { <PeriodFigures timeline=timeline.get_value() period /> })
        }
        Err(error) => Either::Right(view! { <Alert text=text::typed_error(error) /> }),
    };
    let answer = move || {
        period.get().ok().map(|period| view! { <BillAnswer timeline=timeline.get_value() period typed=typing.typed.get() /> })
    };
    let events = move || {
        period
            .get()
            .ok()
            .map(|period| view! { <PeriodEvents timeline=timeline.get_value() period /> })
    };
    view! {
        <MeterChoice known />
        <MeterTitle reading=reading.clone() />
        {fetch}
        {paste}
        {figures}
        <PeriodChoice typing year />
        <Card title=tr!("your-bill")>
            <BillFigures typing />
            <div role="status">{answer}</div>
            <div class="row">
                <ReportButton reading=Signal::stored(Arc::clone(&reading)) />
            </div>
        </Card>
        <Conflicts timeline=timeline.get_value() />
        <Show when=move || timeline.read_value().counts_heat_alone()>
            <Heating timeline period=Signal::derive(move || period.get().ok()) typing />
        </Show>
        <Card title=tr!("events-in-period")>{events}</Card>
        <div class="row">
            <LinkButton to=Route::History label=tr!("history") />
            {offers_read
                .then(|| {
                    view! {
                        <DialogueButton label=tr!("read-meter") on_press=move || read(dialogues) />
                    }
                })}
        </div>
    }
}
