//! The last result, and the stop at which the technician stands.

use std::sync::Arc;

use leptos::prelude::*;
use leptos_fluent::tr;
use rounds::{Closure, Outcome, Reason, Stop, StopEvent, StopState};
use strum::VariantArray;

use super::entering::{Assigning, TypingValue};
use super::walk::Walk;
use crate::ui::components::{Binding, Button, Fact, LinkButton, Notice, TextField, Tone};
use crate::ui::context::{use_archive, use_dialogues, use_troubles};
use crate::ui::reading::{Ticks, Verdict};
use crate::ui::route::Route;
use crate::ui::text;

/// A state without its note, so that typing one does not rebuild the field.
fn apart_from_note(mut state: StopState) -> StopState {
    state.on_site.note.clear();
    state
}

#[component]
pub fn LastResult(walk: Walk) -> impl IntoView {
    let last = Memo::new(move |_| {
        // The stop's own card shows it then.
        let is_current = |state: &StopState| {
            walk.current.read().as_ref().is_some_and(|current| current.stop == state.stop)
        };
        walk.last.get().filter(|state| !is_current(state)).map(apart_from_note)
    });
    let anothers = Memo::new(move |_| walk.read_for_another());
    view! {
        <div role="status" class="last">
            {move || anothers.get().map(|reading| view! { <Ticks reading /> })}
            {move || last.get().map(|state| view! { <StopResult walk state offers_note=true /> })}
        </div>
    }
}

#[component]
fn StopResult(walk: Walk, state: StopState, #[prop(optional)] offers_note: bool) -> impl IntoView {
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
        let on_press = move || walk.enter(&stop.get_value(), event.clone());
        view! {
            <Show when=move || walk.is_open.get()>
                <Button label=label.clone() on_press=on_press.clone() />
            </Show>
        }
    });
    let details = state.visit.as_ref().map(
        |visit| view! { <LinkButton to=Route::Entry(visit.key.clone()) label=tr!("all-values") /> },
    );
    let hint = (!is_listed).then(|| tr!("assign-hint"));
    let note = (offers_note && is_listed)
        .then(|| view! { <SiteNote walk stop=stop.get_value() label=tr!("note-on-last") /> });
    view! {
        <Verdict state>
            <p>{hint}</p>
            {note}
            <div class="row">{undo}{details}</div>
        </Verdict>
    }
}

#[component]
fn SiteNote(walk: Walk, stop: Arc<Stop>, label: String) -> impl IntoView {
    let archive = use_archive();
    let id = stop.id;
    let note = move || {
        let note = walk.round().and_then(|round| Some(round.on_site.get(&id)?.note.clone()));
        note.unwrap_or_default()
    };
    let on_input = move |text| archive.type_stop_note(walk.id, walk.rows_of_meter(&stop), text);
    view! { <TextField label value=Binding::new(note, on_input) /> }
}

#[component]
pub fn CurrentStop(walk: Walk) -> impl IntoView {
    let stop = Memo::new(move |_| walk.current.read().as_ref().map(|state| state.stop.clone()));
    view! {
        <div id="current-stop">
            <For each=move || stop.get() key=|stop| Arc::as_ptr(stop) as usize let:stop>
                <StopCard walk stop />
            </For>
            <Show when=move || stop.read().is_none() && walk.is_open.get()>
                <Notice tone=Tone::Good text=tr!("all-done") />
            </Show>
        </div>
    }
}

#[component]
fn StopCard(walk: Walk, stop: Arc<Stop>) -> impl IntoView {
    let done = Memo::new(move |_| {
        walk.current.get().filter(|state| state.outcome != Outcome::Open).map(apart_from_note)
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
                        walk.current.read().as_ref().and_then(|state| state.number.as_deref()),
                    )}
                </p>
            </div>
            <p class="office-note">{office_note}</p>
            <p class="hint">{dropped}</p>
            {move || done.get().map(|state| view! { <StopResult walk state /> })}
            <Show when=move || walk.is_open.get()>
                <WithoutRead walk stop />
            </Show>
            <SiteNote walk stop=stop.get_value() label=tr!("site-note") />
            <OfficeCells walk stop=stop.get_value() />
        </section>
    }
}

#[component]
fn WithoutRead(walk: Walk, stop: StoredValue<Arc<Stop>>) -> impl IntoView {
    let (troubles, is_busy) = (use_troubles(), use_dialogues().is_busy());
    let reasons = Reason::VARIANTS.iter().map(move |reason| {
        let close =
            move || walk.enter(&stop.get_value(), StopEvent::Closed(Closure::Because(*reason)));
        view! { <Button label=text::reason(*reason) on_press=close /> }
    });
    view! {
        <Assigning walk stop />
        <Show when=move || troubles.has_failed_dialogue() && !is_busy.get()>
            <Notice tone=Tone::Info text=tr!("read-failed-here") />
        </Show>
        <div class="row reasons">{reasons.collect_view()} <TypingValue walk stop /></div>
    }
}

/// All that the office wrote.
#[component]
fn OfficeCells(walk: Walk, stop: Arc<Stop>) -> impl IntoView {
    let list = walk.round()?.list.clone();
    let row = stop.row?;
    let filled = (0..list.width()).filter(|column| !list.text(row, *column).is_empty());
    let facts = filled.map(|column| {
        let text = list.text(row, column).to_owned();
        view! { <Fact name=super::mapping::column_name(&list, column)>{text}</Fact> }
    });
    Some(view! { <dl class="facts compact">{facts.collect_view()}</dl> })
}
