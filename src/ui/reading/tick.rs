use std::sync::Arc;

use leptos::prelude::*;
use leptos_fluent::tr;

use crate::archive::{Round, RoundProgress};
use crate::reading::Reading;
use crate::ui::components::{Notice, Tone};
use crate::ui::context::use_archive;
use crate::ui::route::Route;
use crate::ui::text::format;

/// Above a fresh reading: its place on the open round, if there is one.
#[component]
pub fn Tick(#[prop(into)] reading: Signal<Arc<Reading>>) -> impl IntoView {
    let archive = use_archive();
    let open = LocalResource::new(move || {
        archive.track();
        let round = archive.notes.read().open_round().cloned();
        async move {
            let round = round?;
            let progress = archive.progress_of(&round).await.ok()?;
            Some((round, progress))
        }
    });
    move || {
        let (round, progress) = open.get().flatten()?;
        let number = reading.read().header().number?.to_string();
        Some(view! { <TickNotice round progress number /> })
    }
}

#[component]
fn TickNotice(round: Round, progress: RoundProgress, number: String) -> impl IntoView {
    let is_read = progress.stops.iter().any(|(stop, key)| stop.number == number && key.is_some());
    let (tone, title) = match round.stop(&number) {
        Some(stop) if is_read => {
            (Tone::Good, format::joined([&tr!("ticked-off"), &stop.place, &stop.note]))
        }
        Some(_) => return None,
        None => (Tone::Warning, tr!("not-on-list")),
    };
    let count =
        tr!("round-count", { "read" => progress.read_count(), "all" => progress.stops.len() });
    Some(view! {
        <Notice tone text=title.replace('\n', " ")>
            <a href=Route::Round.href()>{count}</a>
        </Notice>
    })
}
