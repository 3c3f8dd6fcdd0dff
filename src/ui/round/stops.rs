//! This module lists the stops for searching and tapping, and builds only the first few dozen
//! matches.

use std::collections::BTreeMap;

use leptos::either::EitherOf3;
use leptos::prelude::*;
use leptos_fluent::tr;
use rounds::{Outcome, Progress, StopState, fold_for_search};
use wasm_bindgen::JsCast;

use super::active::ActiveRound;
use crate::ui::components::{Badge, Checkbox, PAGE_SIZE, ShowMore, TextField, TextKind, Tone};
use crate::ui::context::use_draft;
use crate::ui::reading::tone_of;
use crate::ui::route::Route;
use crate::ui::text;
use crate::ui::text::format;

/// Everything that a line shows. It is the line's key, so an unchanged line is not built again.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Line {
    Address { name: String, open: usize },
    Stop { id: u32, summary: Summary },
    Unlisted { key: String, summary: Summary },
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Summary {
    title: String,
    details: String,
    state: String,
    tone: Tone,
}

struct Filter {
    query: String,
    open_only: bool,
    attention_only: bool,
    is_grouped: bool,
}

fn summary(state: &StopState, is_grouped: bool) -> Summary {
    let stop = &state.stop;
    let short = format::joined([&stop.place, &stop.tenant]);
    let number = text::stop_number(state.number.as_deref());
    let title = match state.outcome {
        Outcome::Unlisted => number.clone(),
        _ if is_grouped && !short.is_empty() => short,
        _ => text::stop_title(stop),
    };
    let number = if title == number { String::new() } else { number };
    let energy = state.energy.as_ref().map(format::amount).unwrap_or_default();
    let is_typed_beside_reason = state.is_typed && state.outcome != Outcome::Typed;
    let details = format::joined([
        number,
        energy,
        if is_typed_beside_reason { tr!("value-typed") } else { String::new() },
        text::concerns(state).join(" · "),
        stop.note.clone(),
        state.on_site.note.clone(),
    ]);
    let attention = (!state.concerns.is_empty()).then(|| tr!("needs-attention"));
    let state_text = match attention {
        Some(attention) if state.outcome == Outcome::Read => attention,
        _ => text::stop_outcome(state),
    };
    Summary { title, details, state: state_text, tone: tone_of(state) }
}

impl Filter {
    fn admits(&self, state: &StopState) -> bool {
        let has_number =
            state.number.as_deref().is_some_and(|number| number.contains(self.query.trim()));
        (!self.open_only || state.outcome == Outcome::Open)
            && (!self.attention_only || !state.concerns.is_empty())
            && (has_number || state.stop.matches(&self.query))
    }

    /// Returns the number of matching stops, and the lines for the first `limit` of them.
    fn lines(&self, progress: &Progress, limit: usize) -> (usize, Vec<Line>) {
        let unlisted = progress.unlisted.iter().filter(|state| self.admits(state));
        let mut listed: Vec<&StopState> =
            progress.listed().filter(|state| self.admits(state)).collect();
        // This maps each address to its first position in the list and its number of open stops.
        let mut houses = BTreeMap::<&str, (usize, usize)>::new();
        if self.is_grouped {
            for (position, state) in progress.listed().enumerate() {
                houses.entry(&state.stop.address).or_insert((position, 0)).1 +=
                    usize::from(state.outcome == Outcome::Open);
            }
            listed.sort_by_cached_key(|state| houses[state.stop.address.as_str()].0);
        }
        let count = unlisted.clone().count() + listed.len();
        let mut lines = Vec::new();
        let mut house = "";
        for state in unlisted.chain(listed).take(limit) {
            let address = state.stop.address.as_str();
            if let Some((_, open)) = houses.get(address).filter(|_| address != house) {
                house = address;
                let name = if address.is_empty() { tr!("no-address") } else { address.to_owned() };
                lines.push(Line::Address { name, open: *open });
            }
            let summary = summary(state, self.is_grouped);
            lines.push(match state.visit.as_ref().filter(|_| state.outcome == Outcome::Unlisted) {
                Some(visit) => Line::Unlisted { key: visit.key.clone(), summary },
                None => Line::Stop { id: state.stop.id, summary },
            });
        }
        (count, lines)
    }
}

#[component]
pub fn StopList(active: ActiveRound) -> impl IntoView {
    let query = use_draft("stop search", "");
    let (open_only, attention_only, is_grouped) =
        (RwSignal::new(false), RwSignal::new(false), RwSignal::new(true));
    let limit = RwSignal::new(PAGE_SIZE + 20);
    let listed = Memo::new(move |_| {
        let filter = Filter {
            query: fold_for_search(&query.read()),
            open_only: open_only.get(),
            attention_only: attention_only.get(),
            is_grouped: is_grouped.get(),
        };
        filter.lines(&active.progress(), limit.get())
    });
    let current = Memo::new(move |_| active.current.read().as_ref().map(|state| state.stop.id));
    view! {
        <section class="card stops">
            <TextField label=tr!("search-stops") kind=TextKind::Search value=query />
            <div class="row filters">
                <Checkbox label=tr!("open-only") checked=open_only />
                <Checkbox label=tr!("attention-only") checked=attention_only />
                <Checkbox label=tr!("by-address") checked=is_grouped />
            </div>
            <ul class="entries">
                <For each=move || listed.read().1.clone() key=Line::clone let:line>
                    <ListLine active line current />
                </For>
            </ul>
            <Show when=move || listed.read().0 == 0>
                <p class="hint">{tr!("no-stop-fits")}</p>
            </Show>
            <ShowMore limit count=Signal::derive(move || listed.read().0) />
        </section>
    }
}

fn show_current_stop() {
    request_animation_frame(|| {
        if let Ok(Some(title)) = document().query_selector("#current-stop h2") {
            // Focusing the title scrolls it into view, and makes a screen reader announce it.
            let _ = title.unchecked_into::<web_sys::HtmlElement>().focus();
        }
    });
}

#[component]
fn ListLine(active: ActiveRound, line: Line, current: Memo<Option<u32>>) -> impl IntoView {
    match line {
        Line::Address { name, open } => EitherOf3::A(view! {
            <li class="house">
                <h3>{name}</h3>
                <p class="hint">{tr!("open-count", { "count" => open })}</p>
            </li>
        }),
        Line::Stop { id, summary } => {
            let tap = move |_| {
                active.tap(id);
                show_current_stop();
            };
            EitherOf3::B(view! {
                <li>
                    <button
                        type="button"
                        class="entry"
                        aria-current=move || (current.get() == Some(id)).then_some("step")
                        on:click=tap
                    >
                        <SummaryView summary />
                    </button>
                </li>
            })
        }
        Line::Unlisted { key, summary } => EitherOf3::C(view! {
            <li>
                <a class="entry" href=Route::Entry(key).href()>
                    <SummaryView summary />
                </a>
            </li>
        }),
    }
}

#[component]
fn SummaryView(summary: Summary) -> impl IntoView {
    view! {
        <span class="grow">
            <span class="title">{summary.title}</span>
            <span class="hint">{summary.details}</span>
        </span>
        <Badge tone=summary.tone text=summary.state />
    }
}
