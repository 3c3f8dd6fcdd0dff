//! This module shows the last result, and the stop at which the technician stands.

use std::sync::Arc;

use leptos::prelude::*;
use leptos_fluent::tr;
use rounds::{Closure, Outcome, Reason, Stop, StopEvent, StopState};
use strum::VariantArray;

use super::active::ActiveRound;
use super::typed_values::{AssignButtons, TypeValueButton};
use crate::ui::components::{Binding, Button, Fact, LinkButton, Notice, TextField, Tone};
use crate::ui::context::{use_archive, use_dialogues, use_errors};
use crate::ui::reading::{RoundVerdicts, Verdict};
use crate::ui::route::Route;
use crate::ui::text;

/// Clears a state's note, so that typing the note does not rebuild its field.
fn without_note(mut state: StopState) -> StopState {
    state.on_site.note.clear();
    state
}

#[component]
pub fn LastResult(active: ActiveRound) -> impl IntoView {
    let last = Memo::new(move |_| {
        // The current stop's own card shows its result, so it is not repeated here.
        let is_current = |state: &StopState| {
            active.current.read().as_ref().is_some_and(|current| current.stop == state.stop)
        };
        active.last.get().filter(|state| !is_current(state)).map(without_note)
    });
    let of_other_round = Memo::new(move |_| active.reading_of_other_round());
    view! {
        <div role="status" class="last">
            {move || of_other_round.get().map(|reading| view! { <RoundVerdicts reading /> })}
            {move || last.get().map(|state| view! { <StopResult active state offers_note=true /> })}
        </div>
    }
}

#[component]
fn StopResult(
    active: ActiveRound,
    state: StopState,
    #[prop(optional)] offers_note: bool,
) -> impl IntoView {
    let is_listed = state.outcome != Outcome::Unlisted;
    let stop = StoredValue::new(state.stop.clone());
    let undo = if state.closed_at.is_some() {
        Some(StopEvent::Opened)
    } else {
        state.on_site.assigned.as_ref().map(|_| StopEvent::Unassigned)
    };
    let undo = undo.map(|event| {
        let label =
            if event == StopEvent::Opened { tr!("open-again") } else { tr!("undo-assignment") };
        let on_press = move || active.enter(&stop.get_value(), event.clone());
        view! {
            <Show when=move || active.is_open.get()>
                <Button label=label.clone() on_press=on_press.clone() />
            </Show>
        }
    });
    let details = state.visit.as_ref().map(
        |visit| view! { <LinkButton to=Route::Entry(visit.key.clone()) label=tr!("all-values") /> },
    );
    let hint = (!is_listed).then(|| tr!("assign-hint"));
    let note = (offers_note && is_listed)
        .then(|| view! { <SiteNote active stop=stop.get_value() label=tr!("note-on-last") /> });
    view! {
        <Verdict state>
            <p>{hint}</p>
            {note}
            <div class="row">{undo}{details}</div>
        </Verdict>
    }
}

#[component]
fn SiteNote(active: ActiveRound, stop: Arc<Stop>, label: String) -> impl IntoView {
    let archive = use_archive();
    let id = stop.id;
    let note = move || {
        let note = active.round().and_then(|round| Some(round.on_site.get(&id)?.note.clone()));
        note.unwrap_or_default()
    };
    let on_input = move |text| archive.type_stop_note(active.id, active.rows_of_meter(&stop), text);
    view! { <TextField label value=Binding::new(note, on_input) /> }
}

#[component]
pub fn CurrentStop(active: ActiveRound) -> impl IntoView {
    let stop = Memo::new(move |_| active.current.read().as_ref().map(|state| state.stop.clone()));
    view! {
        <div id="current-stop">
            <For each=move || stop.get() key=|stop| Arc::as_ptr(stop) as usize let:stop>
                <StopCard active stop />
            </For>
            <Show when=move || stop.read().is_none() && active.is_open.get()>
                <Notice tone=Tone::Good text=tr!("all-done") />
            </Show>
        </div>
    }
}

#[component]
fn StopCard(active: ActiveRound, stop: Arc<Stop>) -> impl IntoView {
    let done = Memo::new(move |_| {
        active.current.get().filter(|state| state.outcome != Outcome::Open).map(without_note)
    });
    let title = text::stop_title(&stop);
    let office_note = stop.note.clone();
    let dropped = stop.row.is_none().then(|| tr!("stop-dropped"));
    let stop = StoredValue::new(stop);
    view! {
        <section class="card stop">
            <div>
                <p class="hint">
                    {move || if done.read().is_some() { tr!("stop") } else { tr!("next-stop") }}
                </p>
                <h2 tabindex="-1">{title}</h2>
                <p class="title">
                    {move || text::stop_number(
                        active.current.read().as_ref().and_then(|state| state.number.as_deref()),
                    )}
                </p>
            </div>
            <p class="office-note">{office_note}</p>
            <p class="hint">{dropped}</p>
            {move || done.get().map(|state| view! { <StopResult active state /> })}
            <Show when=move || active.is_open.get()>
                <StopActions active stop />
            </Show>
            <SiteNote active stop=stop.get_value() label=tr!("site-note") />
            <OfficeCells active stop=stop.get_value() />
        </section>
    }
}

#[component]
fn StopActions(active: ActiveRound, stop: StoredValue<Arc<Stop>>) -> impl IntoView {
    let (errors, is_busy) = (use_errors(), use_dialogues().is_busy());
    let reasons = Reason::VARIANTS.iter().map(move |reason| {
        let close =
            move || active.enter(&stop.get_value(), StopEvent::Closed(Closure::Because(*reason)));
        view! { <Button label=text::reason(*reason) on_press=close /> }
    });
    view! {
        <AssignButtons active stop />
        <Show when=move || errors.has_failed_dialogue() && !is_busy.get()>
            <Notice tone=Tone::Info text=tr!("read-failed-here") />
        </Show>
        <div class="row reasons">{reasons.collect_view()} <TypeValueButton active stop /></div>
    }
}

/// Shows every filled cell of the stop's row in the office's list.
#[component]
fn OfficeCells(active: ActiveRound, stop: Arc<Stop>) -> impl IntoView {
    let list = active.round()?.list.clone();
    let row = stop.row?;
    let filled = (0..list.width()).filter(|column| !list.text(row, *column).is_empty());
    let facts = filled.map(|column| {
        let text = list.text(row, column).to_owned();
        view! { <Fact name=super::mapping::column_name(&list, column)>{text}</Fact> }
    });
    Some(view! { <dl class="facts compact">{facts.collect_view()}</dl> })
}
