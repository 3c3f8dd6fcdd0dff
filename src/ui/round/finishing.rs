//! This module downloads a round's results for the office, and finishes or deletes the round.

use export::Export;
use export::csv::Dialect;
use leptos::prelude::*;
use leptos_fluent::tr;
use rounds::list::Origin;
use rounds::{Progress, RoundEvent, list};

use super::active::ActiveRound;
use crate::browser::BrowserClock;
use crate::ui::components::{Button, Dialog, Downloads, Notice, Tone, use_files};
use crate::ui::context::{Archive, use_archive};
use crate::ui::text;
use crate::ui::text::LIST_WORDING;

const MAX_NAMED: usize = 8;

fn export(archive: Archive, progress: &Progress) -> Export {
    let mut keys = std::collections::BTreeSet::new();
    let visits = progress.all().filter_map(|state| state.visit.as_ref());
    let visits = visits.filter(|visit| keys.insert(&visit.key));
    archive.export(visits.filter_map(|visit| visit.reading.clone()).collect(), Vec::new())
}

/// Reduces a list's name to letters, digits and hyphens, which any file system accepts.
fn file_name(name: &str) -> String {
    let words = name.split(|letter: char| !letter.is_alphanumeric());
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    let name: String = words.join("-").chars().take(60).collect();
    if name.is_empty() { "list".to_owned() } else { name }
}

#[component]
pub fn RoundDownloads(active: ActiveRound) -> impl IntoView {
    let (archive, files) = (use_archive(), use_files());
    let offset_at = BrowserClock::offset_at;
    let the_list = move || {
        let Some(round) = active.round() else { return };
        let progress = active.progress();
        let rows =
            round.returned_list(&progress, &LIST_WORDING, &export(archive, &progress), offset_at);
        let name = file_name(&round.name);
        match &round.list.origin {
            Origin::Workbook { sheet } => files.save_sheet(&format!("{name}.xlsx"), sheet, rows),
            Origin::Csv { separator } => {
                // The file's own separator says more about the office than this device's region.
                let decimal_mark = match (separator, files.dialect()) {
                    (',', _) => '.',
                    (';', Dialect::English) => ',',
                    (_, dialect) => dialect.decimal_mark(),
                };
                files.save(&format!("{name}.csv"), list::to_csv(&rows, *separator, decimal_mark));
            }
        }
    };
    let sheet = move || {
        let progress = active.progress();
        progress.sheet(&export(archive, &progress), offset_at)
    };
    let json = move || {
        let Some(round) = active.round() else { return };
        let progress = active.progress();
        files.save("round.json", progress.to_json(&round, &export(archive, &progress), offset_at));
    };
    let workbook = move || files.save_sheet("round.xlsx", "round", sheet().cells());
    let csv = move || files.save("round.csv", sheet().to_csv(files.dialect()));
    view! {
        <Button label=tr!("download-list") look="strong" on_press=the_list />
        <p class="hint">{tr!("download-list-explained")}</p>
        <Downloads>
            <Button label=tr!("download-csv") on_press=csv />
            <Button label=tr!("download-xlsx") on_press=workbook />
            <Button label=tr!("download-json") on_press=json />
        </Downloads>
    }
}

#[component]
pub fn RoundActions(active: ActiveRound, on_action: Callback<()>) -> impl IntoView {
    let archive = use_archive();
    let is_asking = RwSignal::new(false);
    let add = move |event| {
        on_action.run(());
        is_asking.set(false);
        archive.add_to_round(active.id, event);
    };
    let (finish, reopen) = (move || add(RoundEvent::Finished), move || add(RoundEvent::Reopened));
    let reopen_button = move || view! { <Button label=tr!("reopen-round") on_press=reopen /> };
    let delete = move || {
        archive.delete_round(active.id);
        window().scroll_to_with_x_and_y(0.0, 0.0);
    };
    view! {
        <div class="row actions">
            <Show when=move || active.is_open.get() fallback=reopen_button>
                <Button label=tr!("finish-round") on_press=move || is_asking.set(true) />
            </Show>
            <Button label=tr!("delete-round") on_press=delete />
        </div>
        <Show when=move || is_asking.get()>
            <Dialog title=tr!("finish-question") on_dismiss=move || is_asking.set(false)>
                <RemainingStops active />
                <div class="row">
                    <Button label=tr!("cancel") on_press=move || is_asking.set(false) />
                    <Button label=tr!("finish") look="primary" on_press=finish />
                </div>
            </Dialog>
        </Show>
    }
}

#[component]
fn RemainingStops(active: ActiveRound) -> impl IntoView {
    let progress = active.progress();
    let open = progress.open().count();
    let mut lines =
        vec![if open == 0 { tr!("none-open") } else { tr!("still-open", { "count" => open }) }];
    lines.extend(progress.open().take(MAX_NAMED).map(|state| text::stop_title(&state.stop)));
    lines.extend((open > MAX_NAMED).then(|| tr!("and-more", { "count" => open - MAX_NAMED })));
    let (attention, unlisted) = (progress.attention_count(), progress.unlisted.len());
    let attention = (attention > 0).then(|| tr!("attention-count", { "count" => attention }));
    let unlisted = (unlisted > 0).then(|| tr!("unlisted-count", { "count" => unlisted }));
    view! {
        <Notice tone=if open == 0 { Tone::Good } else { Tone::Warning } text=lines.join("\n") />
        <p>{text::format::joined(attention.into_iter().chain(unlisted))}</p>
        <p class="hint">{tr!("finish-explained")}</p>
    }
}
