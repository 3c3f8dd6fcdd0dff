//! This notice offers the one step that would make the check of a period more exact.

use leptos::prelude::*;
use timeline::{ConsumptionError, Period};

use super::missing::{Offer, fetch_for, next_fetch};
use crate::ui::components::{Button, Notice, Tone};
use crate::ui::reading::{BillForm, TypeReadingButton};
use crate::ui::text;
use crate::ui::text::format;

#[component]
pub fn NextStep(form: BillForm, period: Period, has_figures: bool) -> impl IntoView {
    let timeline = form.timeline.get_value();
    if let Some(nearby) = timeline.nearby_period(period) {
        let label = tr!("check-nearby-period", { "period" => text::period(nearby) });
        return Some(view! {
            <Notice tone=Tone::Info text=tr!("nearby-period", { "period" => text::period(nearby) })>
                <div class="row">
                    <Button label look="primary" on_press=move || form.choose_period(nearby) />
                </div>
            </Notice>
        }.into_any());
    }
    // After an exchange the period starts with another meter, so this one can only have its end.
    let has_exchange = form.typed.read_untracked().has_exchange();
    let lacks_start = !has_exchange && timeline.exact_boundary(period.from).is_none();
    let lacks_end = timeline.exact_boundary(period.until).is_none();
    let obstacle = timeline.consumption(period).err();
    if !lacks_start && !lacks_end || matches!(obstacle, Some(ConsumptionError::Conflict(_))) {
        return None;
    }
    if let Some(fetch) = fetch_for(&timeline, period) {
        // Until there is a verdict to stand under, the same offer at the top of the page is enough.
        let is_shown = has_figures || next_fetch(&timeline).is_none();
        return is_shown.then(|| view! { <Offer fetch timeline /> }.into_any());
    }
    let day = if lacks_end { period.last_day() } else { period.first_day() };
    let text = tr!("type-missing-day", { "date" => format::date(day) });
    let reading = timeline.newest_reading().clone();
    has_figures.then(|| {
        view! {
            <Notice tone=Tone::Info text>
                <div class="row">
                    <TypeReadingButton meter=reading day />
                </div>
            </Notice>
        }
        .into_any()
    })
}
