//! These dialogs take a value from a meter's display, or the final value of a replaced meter.

use std::cmp::Reverse;
use std::sync::Arc;

use leptos::prelude::*;
use leptos_fluent::tr;
use reading::figure;
use reading::figure::{DisplayError, ENERGY_UNITS};
use rounds::{Closure, Outcome, Stop, StopEvent, TypedAmount, Visit};

use super::active::ActiveRound;
use crate::ui::components::{Alert, Button, Choice, Dialog, TextField, TextKind};
use crate::ui::context::use_draft;
use crate::ui::text;

/// Parses a figure from a display. Returns `Ok(None)` for an empty field.
fn parse_optional(text: &str, unit: &str) -> Result<Option<TypedAmount>, DisplayError> {
    if text.trim().is_empty() {
        return Ok(None);
    }
    figure::from_display(text, unit).map(|number| Some(TypedAmount::new(number, unit)))
}

#[component]
fn FigureAlert(error: RwSignal<Option<DisplayError>>) -> impl IntoView {
    move || {
        let text = match error.get()? {
            DisplayError::NoFigure => tr!("advice-input-figure"),
            DisplayError::Ambiguous => tr!("advice-input-thousands"),
        };
        Some(view! { <Alert text /> })
    }
}

fn listed_unit(stop: &Stop) -> &'static str {
    stop.previous.as_ref().and_then(|(_, unit)| figure::unit_in(unit)).unwrap_or(ENERGY_UNITS[0])
}

#[component]
fn EnergyField(label: String, typed: RwSignal<String>, unit: RwSignal<String>) -> impl IntoView {
    let options = ENERGY_UNITS.map(|unit| (unit.to_owned(), unit.to_owned())).into();
    view! {
        <div class="amount">
            <TextField label kind=TextKind::Decimal value=typed />
            <Choice label=tr!("unit") options value=unit />
        </div>
    }
}

#[component]
pub fn TypeValueButton(active: ActiveRound, stop: StoredValue<Arc<Stop>>) -> impl IntoView {
    let is_asking = RwSignal::new(false);
    view! {
        <Button label=tr!("type-value") on_press=move || is_asking.set(true) />
        <Show when=move || is_asking.get()>
            <ValueDialog active stop=stop.get_value() is_asking />
        </Show>
    }
}

#[component]
fn ValueDialog(active: ActiveRound, stop: Arc<Stop>, is_asking: RwSignal<bool>) -> impl IntoView {
    let draft =
        |what: &str, initial| use_draft(&format!("{what} {} {}", active.id, stop.id), initial);
    let (energy, volume) = (draft("energy", ""), draft("volume", ""));
    let unit = draft("unit", listed_unit(&stop));
    let error = RwSignal::new(None);
    let title = text::stop_title(&stop);
    let save = move || match (
        parse_optional(&energy.get(), &unit.get()),
        parse_optional(&volume.get(), "m³"),
    ) {
        (Ok(Some(energy)), Ok(volume)) => {
            is_asking.set(false);
            active.enter(&stop, StopEvent::Closed(Closure::Typed { energy, volume }));
        }
        (Err(refusal), _) | (_, Err(refusal)) => error.set(Some(refusal)),
        (Ok(None), _) => error.set(Some(DisplayError::NoFigure)),
    };
    view! {
        <Dialog title on_dismiss=move || is_asking.set(false)>
            <EnergyField label=tr!("energy-on-display") typed=energy unit />
            <TextField label=tr!("volume-on-display") kind=TextKind::Decimal value=volume />
            <p class="hint">{tr!("typed-for-good")}</p>
            <FigureAlert error />
            <div class="row">
                <Button label=tr!("cancel") on_press=move || is_asking.set(false) />
                <Button label=tr!("save") look="primary" on_press=save />
            </div>
        </Dialog>
    }
}

/// Shows a button for each unlisted meter that could be this stop's.
#[component]
pub fn AssignButtons(active: ActiveRound, stop: StoredValue<Arc<Stop>>) -> impl IntoView {
    /// The most meters that are offered. More would be readings that belong to no round at all.
    const MAX_OFFERED: usize = 3;
    let replacement = RwSignal::new(None::<String>);
    let numbers = Memo::new(move |_| {
        let progress = active.progress();
        let mut unlisted: Vec<_> = progress.unlisted.iter().collect();
        unlisted.sort_unstable_by_key(|state| Reverse(state.visit.as_ref().map(Visit::seconds)));
        unlisted.truncate(MAX_OFFERED);
        unlisted.into_iter().filter_map(|state| state.number.clone()).collect::<Vec<_>>()
    });
    let button = move |number: String| {
        let label = tr!("assign-here", { "number" => number.clone() });
        let assign = move || {
            if stop.read_value().number.is_some() {
                replacement.set(Some(number.clone()));
            } else {
                let event = StopEvent::Assigned { number: number.clone(), old_final: None };
                active.enter(&stop.get_value(), event);
            }
        };
        view! { <Button label on_press=assign /> }
    };
    let on_end = move || replacement.set(None);
    view! {
        <div class="row">{move || numbers.get().into_iter().map(button).collect_view()}</div>
        <ShowLet some=replacement let:number>
            <ReplacementDialog active stop=stop.get_value() number on_end />
        </ShowLet>
    }
}

#[component]
fn ReplacementDialog(
    active: ActiveRound,
    stop: Arc<Stop>,
    number: String,
    #[prop(into)] on_end: Callback<()>,
) -> impl IntoView {
    // The old meter may have been read or typed before it was taken out.
    let current = active.current.get_untracked();
    let known = current
        .filter(|state| state.outcome != Outcome::Open && !state.is_replaced())
        .and_then(|state| state.energy)
        .and_then(|energy| Some((energy.number.to_string(), figure::unit_in(&energy.unit)?)));
    let (known_number, known_unit) = known.unwrap_or_else(|| (String::new(), listed_unit(&stop)));
    let typed = use_draft(&format!("final {} {}", active.id, stop.id), &known_number);
    let unit = use_draft(&format!("final unit {} {}", active.id, stop.id), known_unit);
    let error = RwSignal::new(None);
    let explanation = tr!("replacement-explained", { "new" => number.clone(), "old" => stop.listed_number().unwrap_or_default().to_owned() });
    let title = text::stop_title(&stop);
    let save = move || match parse_optional(&typed.get(), &unit.get()) {
        Ok(old_final) => {
            on_end.run(());
            active.enter(&stop, StopEvent::Assigned { number: number.clone(), old_final });
        }
        Err(refusal) => error.set(Some(refusal)),
    };
    view! {
        <Dialog title on_dismiss=on_end>
            <p>{explanation}</p>
            <EnergyField label=tr!("old-final") typed unit />
            <FigureAlert error />
            <div class="row">
                <Button label=tr!("cancel") on_press=on_end />
                <Button label=tr!("save") look="primary" on_press=save />
            </div>
        </Dialog>
    }
}
