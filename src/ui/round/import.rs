//! Starting a round from a CSV file. The user sees what was understood before it starts.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos_fluent::tr;
use web_sys::File;

use crate::archive::Item;
use crate::archive::meter_list::{Columns, ListError, MAX_BYTES, MeterList};
use crate::browser::files::{self, FileError};
use crate::ui::components::{Alert, Button, Card, Choice, FileButton, Notice, Table, Tone};
use crate::ui::context::{Trouble, use_archive, use_kept, use_troubles};
use crate::ui::text::format;

const PREVIEW_ROWS: usize = 5;
const SKIPPED_ROWS: usize = 20;

/// The file's name and content.
#[derive(Clone, Copy, Default)]
struct Picked(RwSignal<Option<(String, Arc<MeterList>)>>);

async fn open(file: &File) -> Result<(String, Arc<MeterList>), Trouble> {
    let list = match files::read(file, MAX_BYTES).await {
        Ok(bytes) => MeterList::read(&bytes).map_err(Trouble::List)?,
        Err(FileError::TooLarge) => return Err(Trouble::List(ListError::TooLarge)),
        Err(FileError::Unreadable) => return Err(Trouble::FileUnreadable),
    };
    let name = file.name();
    Ok((name.rsplit_once('.').map_or(name.as_str(), |(stem, _)| stem).to_owned(), Arc::new(list)))
}

#[component]
pub fn Import(#[prop(into)] on_start: Callback<()>) -> impl IntoView {
    let troubles = use_troubles();
    let Picked(picked) = use_kept();
    let pick = move |files: Vec<File>| {
        let Some(file) = files.into_iter().next() else { return };
        troubles.clear();
        spawn_local(async move {
            picked.set(open(&file).await.map_err(|trouble| troubles.report(trouble)).ok())
        });
    };
    view! {
        <Card title=tr!("new-round")>
            <p class="hint">{tr!("round-intro")}</p>
            <div class="row">
                <FileButton label=tr!("import-list") on_files=pick />
            </div>
            {move || picked.get().map(|(name, list)| view! { <Check name list on_start /> })}
        </Card>
    }
}

#[component]
fn Check(name: String, list: Arc<MeterList>, on_start: Callback<()>) -> impl IntoView {
    let columns = RwSignal::new(list.proposal);
    let column_name = |(index, sample): (usize, &str)| {
        let title = list.header.get(index).filter(|title| !title.is_empty()).cloned();
        let title = title.unwrap_or_else(|| tr!("column", { "number" => index + 1 }));
        (index, format::joined([title, sample.chars().take(24).collect()]))
    };
    let named: Vec<(usize, String)> =
        list.samples().into_iter().enumerate().map(column_name).collect();
    let mut optional = vec![(None, tr!("no-column"))];
    optional.extend(named.iter().map(|(index, name)| (Some(*index), name.clone())));
    view! {
        {list
            .is_ambiguous
            .then(|| view! { <Notice tone=Tone::Warning text=tr!("check-columns") /> })}
        <div class="fields">
            <Choice
                label=tr!("meter-number")
                options=named
                value=Signal::derive(move || columns.get().number)
                on_change=move |chosen| columns.write().number = chosen
            />
            <Choice
                label=tr!("place-label")
                options=optional.clone()
                value=Signal::derive(move || columns.get().place)
                on_change=move |chosen| columns.write().place = chosen
            />
            <Choice
                label=tr!("note")
                options=optional
                value=Signal::derive(move || columns.get().note)
                on_change=move |chosen| columns.write().note = chosen
            />
        </div>
        {move || {
            view! { <Preview name=name.clone() list=list.clone() columns=columns.get() on_start /> }
        }}
    }
}

#[component]
fn Preview(
    name: String,
    list: Arc<MeterList>,
    columns: Columns,
    on_start: Callback<()>,
) -> impl IntoView {
    let archive = use_archive();
    let Picked(picked) = use_kept();
    let (stops, skipped) = list.stops(columns);
    let reasons = skipped.iter().take(SKIPPED_ROWS).map(|row| {
        let reason = if row.is_duplicate {
            tr!("listed-twice", { "line" => row.line, "text" => row.text.clone() })
        } else {
            tr!("not-a-number", { "line" => row.line, "text" => row.text.clone() })
        };
        view! { <p class="hint">{reason}</p> }
    });
    let reasons = reasons.collect_view();
    let complaint =
        (!skipped.is_empty()).then(|| tr!("rows-skipped", { "count" => skipped.len() }));
    let head = vec![tr!("meter-number"), tr!("place-label"), tr!("note")];
    let rows = stops
        .iter()
        .take(PREVIEW_ROWS)
        .cloned()
        .map(|stop| vec![stop.number, stop.place, stop.note])
        .collect();
    let count = stops.len();
    let start = move || {
        archive.add_note(|at_ms, device_ms| Item::Round {
            at_ms,
            device_ms,
            name: name.clone(),
            stops: stops.clone(),
        });
        picked.set(None);
        on_start.run(());
    };
    view! {
        <p class="present">{tr!("meters-listed", { "count" => count })}</p>
        <Table label=tr!("round") head rows />
        {complaint.map(|text| view! { <Alert text>{reasons}</Alert> })}
        <div class="row">
            {(count > 0)
                .then(|| {
                    view! { <Button label=tr!("start-round") look="primary" on_press=start /> }
                })} <Button label=tr!("discard") on_press=move || picked.set(None) />
        </div>
    }
}
