//! The page `#/history` shows a meter's timeline and reads its logs.

use std::sync::Arc;

use leptos::prelude::*;
use master::{self, Readout};
use protocol::Identity;
use reading::{Availability, Reading};

use crate::ui::components::{Choice, DialogueButton, Loaded, Notice, Page, Tone};
use crate::ui::context::{LastingSignal, use_archive, use_dialogues, use_page_state};
use crate::ui::reading::{ConnectionOptions, KnownMeter, LogView, MeterChoice, use_known_meter};
use crate::ui::text::format;

/// The key of the model whose log layout is to be tried, and the one meter that it was chosen for.
type TryAs = Option<(&'static str, Identity)>;

/// The reading of the last meter that was asked for its history, if its log layout is not known.
#[derive(Clone, Copy, Default)]
struct WithoutLayout(LastingSignal<Option<Arc<Reading>>>);

#[component]
pub fn HistoryPage() -> impl IntoView {
    let (archive, dialogues) = (use_archive(), use_dialogues());
    let WithoutLayout(without_layout) = use_page_state();
    let read = Callback::new(move |try_as: TryAs| {
        dialogues.run(async move |session, plan| {
            without_layout.set(None);
            let readout = master::read_history(session, try_as).await?;
            let lacks_layout = readout.needs_model();
            let Readout { reading, stopped } = readout;
            let reading = dialogues.show(reading, plan);

            without_layout.set(lacks_layout.then_some(reading));
            stopped.map_or(Ok(()), Err)
        });
    });
    let unknown = Memo::new(move |_| Some(archive.current(without_layout.read().as_ref()?)));
    let known = use_known_meter();
    let on_press = move || read.run(None);
    view! {
        <Page title=tr!("history")>
            <div class="row">
                <DialogueButton label=tr!("read-history") look="primary large" on_press />
            </div>
            {move || unknown.get().map(|reading| view! { <UnknownLayout reading read /> })}
            <Loaded resource=known let:known>
                <MeterHistory known />
            </Loaded>
            <ConnectionOptions />
        </Page>
    }
}

/// Returns the page's introduction, or `None` once a log has been read.
fn introduction(known: Option<&KnownMeter>) -> Option<String> {
    let Some(KnownMeter { timeline, .. }) = known else { return Some(tr!("history-intro")) };
    if timeline.has_months() || timeline.newest_reading().is_typed() {
        None
    } else if timeline.newest_reading().logs().months != Availability::No {
        Some(tr!("history-intro"))
    } else {
        Some(tr!("history-of-readings"))
    }
}

#[component]
fn MeterHistory(known: Option<KnownMeter>) -> impl IntoView {
    let introduction =
        introduction(known.as_ref()).map(|text| view! { <p class="card">{text}</p> });
    let history = known.map(|known| {
        let timeline = known.timeline.clone();
        view! {
            <MeterChoice known />
            <LogView timeline />
        }
    });
    view! {
        {introduction}
        {history}
    }
}

#[component]
fn UnknownLayout(reading: Arc<Reading>, read: Callback<TryAs>) -> impl IntoView {
    let (models, _) = makes::selectable_models(&reading);
    let model = RwSignal::new(reading.detection.model.or(models.first().copied())?.key());
    let options = models.iter().map(|model| (model.key(), model.name().to_owned())).collect();
    let meter = reading.identity();
    let try_as = move || read.run(meter.map(|meter| (model.get(), meter)));
    Some(view! {
        <Notice tone=Tone::Info text=tr!("no-map")>
            <p class="title">{format::meter(&reading)}</p>
            <div class="row">
                <Choice label=tr!("model") options value=model />
                <DialogueButton label=tr!("try-as") on_press=try_as />
            </div>
        </Notice>
    })
}
