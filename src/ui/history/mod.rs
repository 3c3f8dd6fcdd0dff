//! `#/history`: the monthly log and the event log.

use std::sync::Arc;

use leptos::either::Either;
use leptos::prelude::*;
use leptos_fluent::tr;

use crate::master::mbus::{self, Readout};
use crate::meters::{FAMILIES, Family};
use crate::protocol::Identity;
use crate::reading::Reading;
use crate::ui::components::{Choice, DialogueButton, Notice, Page, Tone};
use crate::ui::context::{use_archive, use_dialogues, use_kept};
use crate::ui::reading::{ConnectionOptions, LogView, MeterTitle};

/// A family, for the one meter that it was chosen for.
type TryAs = Option<(&'static Family, Identity)>;

#[derive(Clone, Copy, Default)]
struct LastHistory(RwSignal<Option<Arc<Reading>>>);

#[component]
pub fn HistoryPage() -> impl IntoView {
    let (archive, dialogues) = (use_archive(), use_dialogues());
    let LastHistory(last) = use_kept();
    let read = Callback::new(move |try_as: TryAs| {
        dialogues.run(async move |session, plan| {
            last.set(None);
            let Readout { reading, stopped } = mbus::read_history(session, try_as).await?;
            last.set(Some(dialogues.show(reading, plan)));
            stopped.map_or(Ok(()), Err)
        });
    });
    let shown = Memo::new(move |_| Some(archive.current(last.read().as_ref()?)));
    let result = move || {
        let reading = shown.get()?;
        Some(match reading.history.clone() {
            Some(history) => Either::Left(view! { <LogView reading history /> }),
            None => Either::Right(view! { <UnknownLayout reading read /> }),
        })
    };
    view! {
        <Page title=tr!("history")>
            <div class="row">
                <DialogueButton
                    label=tr!("read-history")
                    look="primary large"
                    on_press=move || read.run(None)
                />
            </div>
            {result}
            <Show when=move || shown.read().is_none()>
                <p class="card">{tr!("history-intro")}</p>
            </Show>
            <ConnectionOptions />
        </Page>
    }
}

#[component]
fn UnknownLayout(reading: Arc<Reading>, read: Callback<TryAs>) -> impl IntoView {
    let family = RwSignal::new(reading.detection.family.unwrap_or(FAMILIES[0]));
    let options = FAMILIES.iter().map(|family| (*family, family.name.to_owned())).collect();
    let meter = reading.identity();
    view! {
        <MeterTitle reading />
        <Notice tone=Tone::Info text=tr!("no-map")>
            <div class="row">
                <Choice
                    label=tr!("model")
                    options
                    value=family
                    on_change=move |chosen| family.set(chosen)
                />
                <DialogueButton
                    label=tr!("try-as")
                    on_press=move || read.run(meter.map(|meter| (family.get(), meter)))
                />
            </div>
        </Notice>
    }
}
