//! `#/round`: the meters to visit, ticked off as they are read.

mod import;

use std::sync::Arc;

use leptos::either::Either;
use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos_fluent::tr;

use self::import::Import;
use crate::archive::{Item, Round, RoundProgress};
use crate::browser::BrowserClock;
use crate::master::Clock;
use crate::reading::Timestamp;
use crate::ui::components::*;
use crate::ui::context::{Trouble, use_archive, use_troubles};
use crate::ui::route::Route;
use crate::ui::text::format;

fn round_name(round: &Round) -> String {
    let started = Timestamp::new(round.started, BrowserClock.local_time().offset_minutes);
    format::joined([round.name.clone(), format::date(started.local.date)])
}

#[component]
pub fn RoundPage() -> impl IntoView {
    let archive = use_archive();
    let (age, limit) = (RwSignal::new(0), RwSignal::new(PAGE * 2));
    let names = Memo::new(move |_| {
        archive.notes.read().rounds.iter().rev().map(round_name).enumerate().collect::<Vec<_>>()
    });
    let choice = move || {
        let options = Some(names.get()).filter(|names| names.len() > 1)?;
        Some(view! {
            <div class="fields">
                <Choice
                    label=tr!("round")
                    options
                    value=age
                    on_change=move |chosen| age.set(chosen)
                />
            </div>
        })
    };
    let shown = LocalResource::new(move || {
        archive.track();
        let round = archive.notes.read().rounds.iter().rev().nth(age.get()).cloned();
        async move {
            let Some(round) = round else { return Ok(None) };
            let progress = archive.progress_of(&round).await?;
            Ok(Some((round, Arc::new(progress))))
        }
    });
    view! {
        <Page title=tr!(
            "rounds"
        )>
            {choice} <Loaded resource=shown let:shown>
                {shown.map(|(round, progress)| view! { <RoundCard round progress limit /> })}
            </Loaded> <Import on_start=move || age.set(0) />
        </Page>
    }
}

#[component]
fn RoundCard(round: Round, progress: Arc<RoundProgress>, limit: RwSignal<usize>) -> impl IntoView {
    let archive = use_archive();
    let (read, all) = (progress.read_count(), progress.stops.len());
    let finished = round.ended.map(|_| tr!("round-finished")).unwrap_or_default();
    let state = format::joined([tr!("round-count", { "read" => read, "all" => all }), finished]);
    let finish = move || archive.add_note(|at_ms, device_ms| Item::RoundEnd { at_ms, device_ms });
    let is_open = round.ended.is_none();
    let listed = progress.clone();
    view! {
        <Card title=round_name(&round)>
            <p class="present">{state}</p>
            <progress max=all.to_string() value=read.to_string() aria-label=tr!("progress") />
            <RoundDownloads progress=progress.clone() />
            {is_open
                .then(|| {
                    view! {
                        <div class="row">
                            <Button label=tr!("finish-round") on_press=finish />
                        </div>
                    }
                })}
            {move || view! { <Stops progress=listed.clone() limit=limit.get() /> }}
            <ShowMore limit count=all + progress.unlisted.len() />
        </Card>
    }
}

#[component]
fn Stops(progress: Arc<RoundProgress>, limit: usize) -> impl IntoView {
    let unlisted = progress.unlisted.iter().cloned().map(|(number, key)| {
        view! {
            <StopRow
                title=number
                note=String::new()
                key=Some(key)
                tone=Tone::Warning
                state=tr!("stop-unlisted")
            />
        }
        .into_any()
    });
    let listed = progress.stops.iter().cloned().map(|(stop, key)| {
        let (tone, state) = if key.is_some() { (Tone::Good, tr!("stop-read")) } else { (Tone::Info, tr!("stop-open")) };
        view! { <StopRow title=format::joined([stop.number, stop.place]) note=stop.note key tone state /> }.into_any()
    });
    view! { <ul class="entries">{unlisted.chain(listed).take(limit).collect_view()}</ul> }
}

#[component]
fn StopRow(
    title: String,
    note: String,
    key: Option<String>,
    tone: Tone,
    state: String,
) -> impl IntoView {
    let content = view! {
        <div class="grow">
            <p class="title">{title}</p>
            <p class="hint">{note}</p>
        </div>
        <Badge tone text=state />
    };
    match key {
        Some(key) => Either::Left(view! {
            <li>
                <a class="entry" href=Route::Entry(key).href()>
                    {content}
                </a>
            </li>
        }),
        None => Either::Right(view! {
            <li>
                <div class="entry">{content}</div>
            </li>
        }),
    }
}

#[component]
fn RoundDownloads(progress: Arc<RoundProgress>) -> impl IntoView {
    let (archive, troubles, files) = (use_archive(), use_troubles(), use_files());
    let keys = progress.keys();
    let gather = Gather::loading(move || {
        let keys = keys.clone();
        async move { archive.export_keys(&keys).await }
    });
    let download_csv = move || {
        let progress = progress.clone();
        spawn_local(async move {
            match archive.export_keys(&progress.keys()).await {
                Ok(export) => files.save("round.csv", progress.to_csv(&export, files.dialect())),
                Err(error) => troubles.report(Trouble::Storage(error)),
            }
        });
    };
    view! {
        <Downloads>
            <Button label=tr!("download-csv") on_press=download_csv />
            <DownloadButton label=tr!("download-json") form=Form::Json suffix="round" gather />
        </Downloads>
    }
}
