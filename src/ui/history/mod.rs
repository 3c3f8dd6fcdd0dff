//! `#/history`: the last meter's timeline, and reading its logs.

use std::sync::Arc;

use leptos::prelude::*;
use leptos_fluent::tr;

use crate::master::mbus::{self, Readout};
use crate::meters::{FAMILIES, Family};
use crate::protocol::Identity;
use crate::reading::Reading;
use crate::ui::components::{Choice, DialogueButton, Loaded, Notice, Page, Tone};
use crate::ui::context::{use_archive, use_dialogues, use_kept};
use crate::ui::reading::{ConnectionOptions, KnownMeter, LogView, MeterChoice, use_known_meter};

/// A family, for the one meter that it was chosen for.
type TryAs = Option<(&'static Family, Identity)>;

/// The last meter that was asked for its history, if its layout is not known.
#[derive(Clone, Copy, Default)]
struct WithoutLayout(RwSignal<Option<Arc<Reading>>>);

#[component]
pub fn HistoryPage() -> impl IntoView {
    let (archive, dialogues) = (use_archive(), use_dialogues());
    let WithoutLayout(without_layout) = use_kept();
    let read = Callback::new(move |try_as: TryAs| {
        dialogues.run(async move |session, plan| {
            without_layout.set(None);
            let Readout { reading, stopped } = mbus::read_history(session, try_as).await?;
            without_layout.set(
                Some(dialogues.show(reading, plan)).filter(|reading| reading.history.is_none()),
            );
            stopped.map_or(Ok(()), Err)
        });
    });
    let unknown = Memo::new(move |_| Some(archive.current(without_layout.read().as_ref()?)));
    let known = use_known_meter();
    view! {
        <Page title=tr!("history")>
            <div class="row">
                <DialogueButton
                    label=tr!("read-history")
                    look="primary large"
                    on_press=move || read.run(None)
                />
            </div>
            {move || unknown.get().map(|reading| view! { <UnknownLayout reading read /> })}
            <Loaded resource=known let:known>
                <Known known />
            </Loaded>
            <ConnectionOptions />
        </Page>
    }
}

#[component]
fn Known(known: Option<KnownMeter>) -> impl IntoView {
    let lacks_log = known.as_ref().is_none_or(|known| known.timeline.newest_history().is_none());
    view! {
        {lacks_log.then(|| view! { <p class="card">{tr!("history-intro")}</p> })}
        {known
            .map(|known| {
                let timeline = known.timeline.clone();
                view! {
                    <MeterChoice known />
                    <LogView timeline />
                }
            })}
    }
}

#[component]
fn UnknownLayout(reading: Arc<Reading>, read: Callback<TryAs>) -> impl IntoView {
    let family = RwSignal::new(reading.detection.family.unwrap_or(FAMILIES[0]));
    let options = FAMILIES.iter().map(|family| (*family, family.name.to_owned())).collect();
    let meter = reading.identity();
    view! {
        <Notice tone=Tone::Info text=tr!("no-map")>
            <p class="title">{crate::ui::text::format::meter(&reading)}</p>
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
