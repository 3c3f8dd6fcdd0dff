//! The page `#/round` imports an office's list, leads from stop to stop, and hands the list back.

mod active;
mod assign;
mod colleagues;
mod downloads;
mod exchange;
mod exchange_record;
mod figures;
mod finishing;
mod import;
mod photos;
mod result;
mod stop;
mod stop_line;
mod stops;
mod tenants;
mod typing;

use leptos::prelude::*;
use leptos_fluent::tr;
use reading::Timestamp;
use rounds::{Round, RoundId};

use self::active::ActiveRound;
use self::colleagues::HandOverCard;
use self::downloads::RoundDownloads;
pub use self::exchange_record::ExchangeRecordPage;
use self::finishing::RoundActions;
use self::import::Import;
use self::result::LastResult;
use self::stop::CurrentStop;
use self::stops::StopList;
use crate::browser::{BrowserClock, preferences};
use crate::ui::components::{Alert, Binding, Choice, Page, ReadMeterButton};
use crate::ui::context::use_archive;
use crate::ui::reading::{ConnectionOptions, Deleted};
use crate::ui::text::{advice, format};

const LAST_ROUND: &str = "round";

fn round_name(round: &Round) -> String {
    let started = Timestamp::new(round.started, BrowserClock::offset_at(round.started));
    let state = round.ended.map(|_| tr!("round-finished")).unwrap_or_default();
    format::joined([round.name.clone(), format::date(started.local.date), state])
}

#[component]
pub fn RoundPage() -> impl IntoView {
    let notes = use_archive().notes;
    let chosen = RwSignal::new(preferences::get_json::<RoundId>(LAST_ROUND));
    let choose = move |id: RoundId| {
        preferences::set_json(LAST_ROUND, &id);
        chosen.set(Some(id));
    };
    let shown = Memo::new(move |_| {
        let notes = notes.read();
        let chosen = chosen.get().and_then(|id| notes.round(id));
        chosen.or(notes.open_rounds().next()).or(notes.rounds.last()).map(|round| round.id)
    });
    let names = Memo::new(move |_| {
        let option = |round: &Round| (round.id, round_name(round));
        notes.read().rounds.iter().rev().map(option).collect::<Vec<_>>()
    });
    let choice = move || {
        let options = Some(names.get()).filter(|names| names.len() > 1)?;
        let value = Binding::new(move || shown.get().unwrap_or_default(), choose);
        Some(view! { <Choice label=tr!("round") options value /> })
    };
    view! {
        <Page title=tr!("rounds")>
            <div class="fields">{choice}</div>
            <Deleted />
            <For each=move || shown.get() key=|id| *id let:id>
                <RoundView id on_action=move || choose(id) />
            </For>
            <Import shown on_start=choose />
        </Page>
    }
}

/// Shows one round. `on_action` is called before the round is finished or reopened, so that the
/// page can keep it on screen instead of bringing up another.
#[component]
fn RoundView(id: RoundId, #[prop(into)] on_action: Callback<()>) -> impl IntoView {
    let active = ActiveRound::new(id);
    view! {
        {move || {
            active
                .tracked
                .failure
                .get()
                .map(|error| view! { <Alert text=advice::storage(error) /> })
        }}
        <Show when=move || active.tracked.progress.read().is_some()>
            <div class="walk">
                <div class="stack">
                    <RoundProgress active />
                    <Show when=move || active.is_open.get()>
                        <ReadMeterButton on_press=move || active.read() />
                    </Show>
                    <LastResult active />
                    <CurrentStop active />
                </div>
                <StopList active />
                <div class="stack">
                    <section class="card">
                        <RoundDownloads active />
                        <RoundActions active on_action />
                    </section>
                    <HandOverCard active />
                </div>
            </div>
            <ConnectionOptions />
        </Show>
    }
}

#[component]
fn RoundProgress(active: ActiveRound) -> impl IntoView {
    // This counts the stops that are done, all stops, and those that need attention.
    let counts = Memo::new(move |_| {
        let progress = active.progress();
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
            <h2>{move || active.round().map(|round| round_name(&round))}</h2>
            <p class="standing">{text}</p>
            <progress
                max=move || counts.get().1.to_string()
                value=move || counts.get().0.to_string()
                aria-label=tr!("progress")
            />
        </div>
    }
}
