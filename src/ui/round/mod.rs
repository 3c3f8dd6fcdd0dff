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
use crate::browser::preferences;
use crate::ui::components::{Alert, Binding, Button, Choice, Keyed, Only, Page, ReadMeterButton};
use crate::ui::context::{use_archive, use_page_state, use_radio};
use crate::ui::reading::{ConnectionOptions, Deleted, RoundProgress, WantedStop, round_name};
use crate::ui::route::Route;
use crate::ui::text::advice;

const LAST_ROUND: &str = "round";

#[component]
pub fn RoundPage() -> impl IntoView {
    let notes = use_archive().notes;
    let WantedStop(wanted) = use_page_state();
    let of_wanted_stop = wanted.get_untracked().map(|(round, _)| round);
    let chosen = RwSignal::new(of_wanted_stop.or_else(|| preferences::get_json(LAST_ROUND)));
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
            <Keyed each=move || shown.get() key=|id| *id let:id>
                <RoundView id on_action=move || choose(id) />
            </Keyed>
            <Import shown on_start=choose />
        </Page>
    }
}

/// Shows one round. `on_action` is called before the round is finished or reopened, so that the
/// page can keep it on screen instead of bringing up another.
#[component]
fn RoundView(id: RoundId, #[prop(into)] on_action: Callback<()>) -> impl IntoView {
    let (active, radio) = (ActiveRound::new(id), use_radio());
    let WantedStop(wanted) = use_page_state();
    if let Some((_, stop)) = wanted.try_update(Option::take).flatten() {
        active.tap(stop);
    }
    let listen = move || {
        radio.listen();
        Route::Radio.open();
    };
    view! {
        {move || {
            active
                .tracked
                .failure
                .get()
                .map(|error| view! { <Alert text=advice::storage(error) /> })
        }}
        <Only when=move || active.tracked.progress.read().is_some()>
            <div class="walk">
                <div class="stack">
                    <RoundProgress tracked=active.tracked />
                    <Only when=move || active.is_open.get()>
                        <div class="row ways-to-read">
                            <ReadMeterButton on_press=move || active.read() />
                            <Only when=move || !radio.state.read().is_running()>
                                <Button label=tr!("listen") look="large" on_press=listen />
                            </Only>
                        </div>
                    </Only>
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
        </Only>
    }
}
