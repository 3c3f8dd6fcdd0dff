//! This module imports an office's list, and shows what was understood before the round starts.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos_fluent::tr;
use rounds::list::{Columns, ListError, MAX_BYTES, OfficeList, Origin, Proposal};
use rounds::{LoadedList, Round, RoundEvent, RoundId, Stop, list};
use web_sys::File;

use super::mapping::{ColumnChoices, NumberQuestion};
use crate::browser::files::FileError;
use crate::browser::{files, workbooks};
use crate::ui::components::{Button, Card, FileButton, Notice, Table, Tone};
use crate::ui::context::{AppError, use_archive, use_errors, use_page_state};
use crate::ui::text::format;

const PREVIEW_ROWS: usize = 5;
const NAMED_ROWS: usize = 8;

#[derive(Clone, Copy, Default)]
struct PickedFile {
    name: RwSignal<String>,
    /// The lists in the file. A workbook may give several until the user has chosen a sheet.
    lists: RwSignal<Vec<Arc<OfficeList>>>,
    is_reading: RwSignal<bool>,
}

async fn read_lists(file: &File) -> Result<Vec<OfficeList>, AppError> {
    let bytes = files::read(file, MAX_BYTES).await.map_err(|error| match error {
        FileError::TooLarge => AppError::List(ListError::TooLarge),
        FileError::Unreadable => AppError::FileUnreadable,
    })?;
    let lists = if list::is_workbook(&bytes) {
        workbooks::read(&bytes).await.map_err(ListError::Workbook).and_then(list::from_workbook)
    } else {
        list::from_csv(&bytes).map(|only| vec![only])
    };
    lists.map_err(AppError::List)
}

#[component]
pub fn Import(
    #[prop(into)] shown: Signal<Option<RoundId>>,
    #[prop(into)] on_start: Callback<(RoundId,)>,
) -> impl IntoView {
    let errors = use_errors();
    let picked: PickedFile = use_page_state();
    let pick = move |files: Vec<File>| {
        let Some(file) = files.into_iter().next() else { return };
        errors.clear();
        picked.lists.set(Vec::new());
        picked.is_reading.set(true);
        spawn_local(async move {
            let lists =
                read_lists(&file).await.map_err(|error| errors.report(error)).unwrap_or_default();
            let name = file.name();
            let stem = name.rsplit_once('.').map_or(name.as_str(), |(stem, _)| stem);
            picked.name.set(stem.to_owned());
            picked.lists.set(lists.into_iter().map(Arc::new).collect());
            picked.is_reading.set(false);
        });
    };
    let only = move || <[Arc<OfficeList>; 1]>::try_from(picked.lists.get()).ok().map(|[only]| only);
    let has_several = move || picked.lists.read().len() > 1;
    view! {
        <Card title=tr!("new-round")>
            <p class="hint">{tr!("round-intro")}</p>
            <div class="row">
                <FileButton label=tr!("import-list") on_files=pick />
            </div>
            <p role="status">{move || picked.is_reading.get().then(|| tr!("opening-list"))}</p>
            <Show when=has_several>
                <SheetQuestion />
            </Show>
            <For each=only key=|list| Arc::as_ptr(list) as usize let:list>
                <ListReview list shown on_start />
            </For>
        </Card>
    }
}

#[component]
fn SheetQuestion() -> impl IntoView {
    let picked: PickedFile = use_page_state();
    let buttons = picked.lists.get_untracked().into_iter().map(move |list| {
        let Origin::Workbook { sheet } = &list.origin else { return None };
        let label = tr!("sheet-with-rows", { "name" => sheet.clone(), "count" => list.stop_rows().count() });
        let name = format::joined([&picked.name.get_untracked(), sheet]);
        let choose = move || {
            picked.name.set(name.clone());
            picked.lists.set(vec![list.clone()]);
        };
        Some(view! { <Button label on_press=choose /> })
    });
    view! {
        <Notice tone=Tone::Info text=tr!("which-sheet")>
            <div class="row">{buttons.collect_view()}</div>
        </Notice>
    }
}

#[component]
fn ListReview(
    list: Arc<OfficeList>,
    shown: Signal<Option<RoundId>>,
    on_start: Callback<(RoundId,)>,
) -> impl IntoView {
    let Proposal { columns, number_candidates, is_guessed, .. } = Proposal::of(&list)?;
    let is_settled = RwSignal::new(number_candidates.is_empty());
    let columns = RwSignal::new(columns);
    let list = StoredValue::new(list);
    let question = move || {
        view! {
            <NumberQuestion
                list=list.get_value()
                number_candidates=number_candidates.clone()
                columns
                is_settled
            />
        }
    };
    Some(view! {
        <Show when=move || is_settled.get() fallback=question>
            {is_guessed.then(|| view! { <Notice tone=Tone::Warning text=tr!("check-columns") /> })}
            <ColumnChoices list columns />
            {move || view! { <Preview list=list.get_value() columns=columns.get() /> }}
            <StartButtons list columns shown on_start />
        </Show>
    })
}

#[component]
fn Preview(list: Arc<OfficeList>, columns: Columns) -> impl IntoView {
    let stops = Round::stops_of(&list, &columns);
    let cell = |stop: &Stop, column: usize| stop.row.map_or("", |row| list.text(row, column));
    let mut unclear = Vec::new();
    for stop in &stops {
        let number = Some(cell(stop, columns.number)).filter(|_| stop.number.is_none());
        let previous =
            columns.previous.map(|column| cell(stop, column)).filter(|_| stop.previous.is_none());
        let row = stop.row.unwrap_or_default() + 1;
        for text in number.into_iter().chain(previous).filter(|text| !text.is_empty()) {
            unclear.push((row, text.chars().take(40).collect::<String>()));
        }
    }
    let complaint = (!unclear.is_empty()).then(|| {
        let mut lines = vec![tr!("unclear-cells", { "count" => unclear.len() })];
        for (row, text) in unclear.iter().take(NAMED_ROWS) {
            lines.push(tr!("unclear-cell", { "row" => *row, "text" => text.replace('\n', " ") }));
        }
        view! {
            <Notice tone=Tone::Warning text=lines.join("\n")>
                <p>{tr!("unclear-cells-explained")}</p>
            </Notice>
        }
    });
    let without_number = stops.iter().filter(|stop| stop.number.is_none()).count();
    let without_number =
        (without_number > 0).then(|| tr!("stops-without-number", { "count" => without_number }));
    let listed = tr!("stops-listed", { "count" => stops.len() });
    let count = format::joined([listed, without_number.unwrap_or_default()]);
    let head = vec![
        tr!("meter-number"),
        tr!("list-address"),
        tr!("place-label"),
        tr!("tenant"),
        tr!("previous-reading"),
        tr!("note"),
    ];
    let rows = stops.iter().take(PREVIEW_ROWS).map(|stop| {
        let Stop { address, place, tenant, previous, note, .. } = Stop::clone(stop);
        let previous =
            previous.map(|(number, unit)| format::with_unit(&format::number(number), &unit));
        let number = stop.listed_number().unwrap_or(format::NONE).to_owned();
        vec![number, address, place, tenant, previous.unwrap_or_default(), note]
    });
    view! {
        <p class="present">{count}</p>
        <Table label=tr!("preview") head rows=rows.collect() />
        {complaint}
    }
}

#[component]
fn StartButtons(
    list: StoredValue<Arc<OfficeList>>,
    columns: RwSignal<Columns>,
    shown: Signal<Option<RoundId>>,
    on_start: Callback<(RoundId,)>,
) -> impl IntoView {
    let archive = use_archive();
    let picked: PickedFile = use_page_state();
    let whole_list = move || OfficeList::clone(&list.read_value());
    let end = move |id| {
        picked.lists.set(Vec::new());
        on_start.run((id,));
        window().scroll_to_with_x_and_y(0.0, 0.0);
    };
    let start = move || {
        let (name, columns) = (picked.name.get(), columns.get());
        end(archive.start_round(LoadedList { name, list: whole_list(), columns, ids: Vec::new() }));
    };
    let running = Memo::new(move |_| {
        let notes = archive.notes.read();
        let round = notes.round(shown.get()?)?;
        round.ended.is_none().then(|| (round.id, round.name.clone()))
    });
    let correction = move |(id, name): (RoundId, String)| {
        let correct = move || {
            let with_list = |round: &Round| round.corrected(whole_list(), columns.get());
            let corrected = archive.notes.read().round(id).map(with_list);
            if let Some(corrected) = corrected {
                archive.add_to_round(id, RoundEvent::Corrected(Box::new(corrected)));
                end(id);
            }
        };
        view! { <Button label=tr!("correct-round", { "name" => name }) on_press=correct /> }
    };
    view! {
        <div class="row">
            <Button label=tr!("start-round") look="primary" on_press=start />
            {move || running.get().map(correction)}
            <Button label=tr!("discard") on_press=move || picked.lists.set(Vec::new()) />
        </div>
    }
}
