//! This module sums up a reading for one row of a list.

use std::sync::Arc;

use leptos::prelude::*;
use leptos_fluent::tr;
use reading::Reading;

use super::status::status_text;
use crate::ui::components::{Badge, Tone};
use crate::ui::text::{format, title_of};

fn used_since(reading: &Reading, earlier: &Reading) -> Option<String> {
    let used = reading.main_counter()?.since(&earlier.main_counter()?)?;
    let date = format::date(earlier.capture.read_at?.local.date);
    Some(tr!("used-since", { "amount" => format::amount(&used), "date" => date }))
}

/// Shows the main counter, the consumption since `earlier`, and any fault.
#[component]
pub fn ReadingFigures(reading: Arc<Reading>, earlier: Option<Arc<Reading>>) -> impl IntoView {
    let fault =
        status_text(&reading).filter(|_| reading.has_fault()).map(|(_, status)| title_of(&status));
    let emptiness = (!reading.has_values()).then(|| tr!("without-values"));
    view! {
        <div class="end">
            <p class="present">{reading.main_counter().as_ref().map(format::amount)}</p>
            <p class="hint">{earlier.and_then(|earlier| used_since(&reading, &earlier))}</p>
            {fault.or(emptiness).map(|text| view! { <Badge tone=Tone::Warning text /> })}
        </div>
    }
}
