//! These components offer data for download as JSON, CSV or a workbook.

use std::sync::Arc;

use export::csv::{Dialect, Table};
use export::workbook::Worksheet;
use export::{Export, csv, json};
use leptos::prelude::*;
use leptos::task::spawn_local;
use master::Task;
use reading::Reading;
use strum::VariantArray;

use super::files::{Files, use_files};
use super::{Binding, Button, Choice};
use crate::browser::database::StorageError;
use crate::ui::context::{AppError, today, use_archive, use_preferences};

/// A function that gathers the data for a download when the button is pressed.
#[derive(Clone, Copy)]
pub struct ExportSource(Callback<(), Task<'static, Result<Export, StorageError>>>);

impl ExportSource {
    pub fn in_memory(export: impl Fn() -> Export + Send + Sync + 'static) -> Self {
        Self::loading(move || std::future::ready(Ok(export())))
    }

    /// Exports readings that are in memory.
    pub fn readings(readings: impl Fn() -> Vec<Arc<Reading>> + Send + Sync + 'static) -> Self {
        let archive = use_archive();
        Self::in_memory(move || archive.export(readings(), Vec::new()))
    }

    pub fn loading<Loading>(load: impl Fn() -> Loading + Send + Sync + 'static) -> Self
    where
        Loading: Future<Output = Result<Export, StorageError>> + 'static,
    {
        Self(Callback::new(move |()| Box::pin(load()) as Task<_>))
    }
}

#[derive(Clone, Copy)]
pub enum FileFormat {
    Json,
    Csv(Table),
    /// A workbook with every table that has rows, beginning with the given one.
    Workbook(Table),
}

/// Shows a row of download buttons, followed by the choice of CSV dialect.
#[component]
pub fn Downloads(children: Children) -> impl IntoView {
    let (preferences, files) = (use_preferences(), use_files());
    let options = vec![
        (Dialect::English, tr!("csv-english")),
        (Dialect::German, tr!("csv-german")),
        (Dialect::Swiss, tr!("csv-swiss")),
    ];
    let choose = move |dialect| preferences.choose_dialect(dialect);
    let value = Binding::new(move || preferences.dialect(), choose);
    on_cleanup(move || files.forget_last());
    let share = move |name: String| {
        let label = tr!("share", { "name" => name });
        view! { <Button label look="wrapping" on_press=move || files.share_last() /> }
    };
    view! {
        <div class="row downloads">
            {children()} {move || files.shareable().map(share)}
            <Choice label=tr!("csv-for") options value />
        </div>
    }
}

fn save(files: Files, export: &Export, format: FileFormat, suffix: &'static str) {
    let name = |extension: &str| format!("{}.{extension}", export.file_stem(suffix, today()));
    let filled = |table: Table| {
        Some((table, csv::sheet(export, table))).filter(|(_, sheet)| !sheet.is_empty())
    };
    match format {
        FileFormat::Json => files.save_as(name("json"), json::to_json(export)),
        FileFormat::Csv(table) => match filled(table) {
            Some((_, sheet)) => files.save_as(name("csv"), sheet.to_csv(files.dialect())),
            None => files.errors.report(AppError::NothingToDownload),
        },
        FileFormat::Workbook(first) => {
            let others = Table::VARIANTS.iter().copied().filter(|table| *table != first);
            let tables = std::iter::once(first).chain(others).filter_map(filled);
            let sheets = tables.map(|(table, sheet)| Worksheet::new(table.into(), sheet.cells()));
            files.save_workbook(name("xlsx"), sheets.collect());
        }
    }
}

#[component]
pub fn DownloadButton(
    #[prop(into)] label: String,
    format: FileFormat,
    /// The last part of the file's name before its extension.
    #[prop(optional)]
    suffix: &'static str,
    source: ExportSource,
) -> impl IntoView {
    let files = use_files();
    let download = move || {
        let loading = source.0.run(());
        spawn_local(async move {
            match loading.await {
                Ok(export) => save(files, &export, format, suffix),
                Err(error) => files.errors.report(AppError::Storage(error)),
            }
        });
    };
    view! { <Button label on_press=download /> }
}

/// Shows the buttons "Download JSON", "Download CSV" and "Download XLSX".
#[component]
pub fn ExportButtons(
    table: Table,
    #[prop(optional)] suffix: &'static str,
    source: ExportSource,
) -> impl IntoView {
    view! {
        <DownloadButton label=tr!("download-json") format=FileFormat::Json suffix source />
        <DownloadButton label=tr!("download-csv") format=FileFormat::Csv(table) suffix source />
        <DownloadButton
            label=tr!("download-xlsx")
            format=FileFormat::Workbook(table)
            suffix
            source
        />
    }
}
