//! This module shows how far a round is, and what it says about a reading.

use std::sync::Arc;

use archive::RoundReadings;
use leptos::prelude::*;
use reading::{Health, Reading, Timestamp};
use rounds::{Outcome, Progress, Round, RoundId, StopState};

use crate::browser::BrowserClock;
use crate::browser::database::StorageError;
use crate::ui::components::{Badge, Notice, Tone};
use crate::ui::context::{LastingSignal, use_archive, use_page_state};
use crate::ui::route::Route;
use crate::ui::text;
use crate::ui::text::format;

/// A round and the state of its stops, which both follow changes to the archive.
#[derive(Clone, Copy)]
pub struct TrackedRound {
    pub round: Memo<Option<Arc<Round>>>,
    /// The state of the stops, or `None` until the round's readings are loaded.
    pub progress: Memo<Option<Arc<Progress>>>,
    pub failure: Signal<Option<StorageError>>,
}

impl TrackedRound {
    pub fn new(id: RoundId) -> Self {
        let archive = use_archive();
        let round = Memo::new(move |_| archive.notes.read().round(id).cloned().map(Arc::new));
        let wanted =
            Memo::new(move |_| round.read().as_ref().map(|round| RoundReadings::of(round)));
        let models = Memo::new(move |_| archive.notes.read().models.clone());
        let loading = LocalResource::new(move || {
            archive.track();
            models.get();
            let wanted = wanted.get();
            async move { Some(archive.visits(wanted?).await.map(Arc::new)) }
        });
        let visits = Memo::new(move |_| loading.get().flatten());
        let progress = Memo::new(move |before: Option<&Option<Arc<Progress>>>| {
            let visits = visits.get()?.ok()?;
            let before = before.and_then(Option::as_deref);
            Some(Arc::new(round.get()?.progress(&visits, &archive.notes.read().rounds, before)))
        });
        Self { round, progress, failure: Signal::derive(move || visits.get()?.err()) }
    }
}

/// Shows a fresh reading's verdict for each open round that it belongs to.
#[component]
pub fn RoundVerdicts(#[prop(into)] reading: Signal<Arc<Reading>>) -> impl IntoView {
    let notes = use_archive().notes;
    let open: Vec<RoundId> = notes.read_untracked().open_rounds().map(|round| round.id).collect();
    open.into_iter().map(|id| view! { <RoundVerdict id reading /> }).collect_view()
}

#[component]
fn RoundVerdict(id: RoundId, reading: Signal<Arc<Reading>>) -> impl IntoView {
    let TrackedRound { round, progress, .. } = TrackedRound::new(id);
    move || {
        let (round, progress) = round.get().zip(progress.get())?;
        let state = progress.of_reading(&reading.read())?.clone();
        let count =
            tr!("round-count", { "done" => progress.done_count(), "all" => progress.stops.len() });
        Some(view! {
            <Verdict state>
                <a href=Route::Round.href()>{format::joined([&round.name, &count])}</a>
            </Verdict>
        })
    }
}

pub fn tone_of(state: &StopState) -> Tone {
    match state.outcome {
        _ if !state.concerns.is_empty() => Tone::Warning,
        Outcome::Unlisted => Tone::Warning,
        Outcome::Read | Outcome::Typed => Tone::Good,
        Outcome::Open | Outcome::Closed(_) => Tone::Info,
    }
}

/// Shows whether a stop is fine, why it needs attention, or how it was closed.
#[component]
pub fn Verdict(state: StopState, #[prop(optional)] children: Option<Children>) -> impl IntoView {
    let is_health_unknown =
        state.reading().is_some_and(|reading| reading.health() == Health::Unknown);
    let title = match state.outcome {
        Outcome::Unlisted => tr!("not-on-list"),
        Outcome::Open | Outcome::Closed(_) => text::stop_outcome(&state),
        _ if state.concerns.is_empty() && is_health_unknown => tr!("fine-but-health-unknown"),
        _ if state.concerns.is_empty() => tr!("fine"),
        _ => tr!("needs-attention"),
    };
    let lines: Vec<String> = std::iter::once(title).chain(text::concerns(&state)).collect();
    let place = (state.outcome != Outcome::Unlisted).then(|| text::stop_title(&state.stop));
    let mut whose = vec![place.unwrap_or_default(), text::meter_line(&state)];
    whose.dedup();
    let used = text::consumption(&state);
    let on_due_date = state
        .on_due_date
        .as_ref()
        .filter(|_| state.span.ends_on_due_date || state.on_site.due_date_value.is_some());
    let on_due_date = on_due_date
        .map(|value| tr!("due-date-value-was", { "amount" => format::amount(&value.amount) }));
    let by =
        state.colleagues_name().map(|name| tr!("done-by", { "name" => text::colleague(name) }));
    let old =
        state.old_final().map(|old| tr!("old-final-was", { "amount" => format::amount(&old) }));
    let counter = state.counter.as_ref().map(format::amount);
    let typed = (state.is_typed || state.on_site.due_date_value.is_some())
        .then(|| view! { <Badge tone=Tone::Warning text=tr!("typed-by-hand") /> });
    view! {
        <div class="verdict">
            <Notice tone=tone_of(&state) text=lines.join("\n")>
                <p>{format::joined(whose)}</p>
                <div class="row">
                    <p class="present">{counter}</p>
                    {typed}
                    <p>{format::joined([used, on_due_date, old, by].into_iter().flatten())}</p>
                </div>
                {children.map(|children| children())}
            </Notice>
        </div>
    }
}

pub fn round_name(round: &Round) -> String {
    let started = Timestamp::new(round.started, BrowserClock::offset_at(round.started));
    let state = round.ended.map(|_| tr!("round-finished")).unwrap_or_default();
    format::joined([round.name.clone(), format::date(started.local.date), state])
}

#[component]
pub fn RoundProgress(tracked: TrackedRound) -> impl IntoView {
    // This counts the stops that are done, all stops, and those that need attention.
    let counts = Memo::new(move |_| {
        let progress = tracked.progress.get().unwrap_or_default();
        (progress.done_count(), progress.stops.len(), progress.attention_count())
    });
    let text = move || {
        let (done, all, attention) = counts.get();
        let attention = (attention > 0).then(|| tr!("attention-count", { "count" => attention }));
        let count = tr!("round-count", { "done" => done, "all" => all });
        format::joined([count, attention.unwrap_or_default()])
    };
    view! {
        <div>
            <h2>{move || tracked.round.get().map(|round| round_name(&round))}</h2>
            <p class="standing">{text}</p>
            <progress
                max=move || counts.get().1.to_string()
                value=move || counts.get().0.to_string()
                aria-label=tr!("progress")
            />
        </div>
    }
}

/// The round and the stop that the round's page is to show when it opens next.
#[derive(Clone, Copy, Default)]
pub struct WantedStop(pub LastingSignal<Option<(RoundId, u32)>>);

pub fn open_stop(round: RoundId, stop: u32) {
    let WantedStop(wanted) = use_page_state();
    wanted.set(Some((round, stop)));
    Route::Round.open();
}
