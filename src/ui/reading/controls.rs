//! These controls download a reading, choose its model, and open its bill or its report.

use std::sync::Arc;

use archive::LabelField;
use export::csv::Table;
use leptos::prelude::*;
use reading::{GENERIC_KEY, Reading};

use super::known::choose_meter;
use crate::ui::components::{
    Button, DialogueButton, DownloadButton, Downloads, ExportButtons, ExportSource, FileFormat,
    Select,
};
use crate::ui::context::{LastingSignal, use_archive, use_page_state};
use crate::ui::route::Route;

/// The reading that `#/report` is about.
#[derive(Clone, Copy, Default)]
pub struct ReportSubject(pub LastingSignal<Option<Arc<Reading>>>);

/// Whether the user comes to the bill page straight from a fresh reading.
#[derive(Clone, Copy, Default)]
pub struct JustRead(pub LastingSignal<bool>);

fn choose_meter_of(reading: &Reading) {
    if let Some(meter) = reading.identity().filter(|_| reading.capture.read_at.is_some()) {
        choose_meter(meter.to_string());
    }
}

#[component]
pub fn BillButton(
    #[prop(into)] reading: Signal<Arc<Reading>>,
    #[prop(optional)] is_fresh: bool,
) -> impl IntoView {
    let JustRead(just_read) = use_page_state();
    let open = move || {
        choose_meter_of(&reading.read_untracked());
        just_read.set(is_fresh);
        Route::Bill.open();
    };
    view! { <DialogueButton label=tr!("check-bill") look="strong" on_press=open /> }
}

#[component]
pub fn ReportButton(#[prop(into)] reading: Signal<Arc<Reading>>) -> impl IntoView {
    let ReportSubject(subject) = use_page_state();
    let open = move || {
        choose_meter_of(&reading.read_untracked());
        subject.set(Some(reading.get_untracked()));
        Route::Report.open();
    };
    view! { <Button label=tr!("report") on_press=open /> }
}

/// Lists the keys and names of the models to choose from. Returns `None` if the meter has no
/// secondary address, or if no model is offered for it.
fn models_for(reading: &Reading) -> Option<Vec<(String, String)>> {
    let (models, offers_generic) = makes::selectable_models(reading);
    reading.identity().filter(|_| !models.is_empty())?;
    let mut options = vec![(String::new(), tr!("as-detected"))];
    options.extend(models.iter().map(|model| (model.key().to_owned(), model.name().to_owned())));
    options.extend(offers_generic.then(|| (GENERIC_KEY.to_owned(), tr!("generic-meter"))));
    Some(options)
}

#[component]
pub fn ModelChoice(#[prop(into)] reading: Signal<Arc<Reading>>) -> impl IntoView {
    let archive = use_archive();
    let address = Memo::new(move |_| reading.read().identity().map(|meter| meter.to_string()));
    let chosen = move || {
        let chosen =
            address.get().and_then(|address| archive.notes.read().models.get(&address).cloned());
        chosen.unwrap_or_default()
    };
    let choose = move |key: String| {
        if let Some(address) = address.get_untracked() {
            archive.set_label(&address, LabelField::Model, key);
        }
    };
    let options = Memo::new(move |_| {
        let reading = reading.get();
        untrack(|| models_for(&reading))
    });
    move || {
        let options = options.get()?;
        let value = Signal::derive(chosen);
        Some(view! { <Select label=tr!("model") options value on_change=choose /> })
    }
}

/// Shows the export buttons for all values, and one for a CSV table with a row for each reading.
#[component]
pub fn ReadingExportButtons(source: ExportSource) -> impl IntoView {
    let format = FileFormat::Csv(Table::Readings);
    view! {
        <ExportButtons table=Table::Values source />
        <DownloadButton label=tr!("billing-table") format suffix="billing" source />
    }
}

#[component]
pub fn ReadingDownloads(#[prop(into)] reading: Signal<Arc<Reading>>) -> impl IntoView {
    let source = ExportSource::readings(move || vec![reading.get_untracked()]);
    view! {
        <Downloads>
            <ReadingExportButtons source />
            <ReportButton reading />
        </Downloads>
    }
}

/// Shows the downloads for everything that the archive holds under `prefix`.
#[component]
pub fn ArchiveDownloads(prefix: String) -> impl IntoView {
    let archive = use_archive();
    let source = ExportSource::loading(move || {
        let prefix = prefix.clone();
        async move { archive.export_prefix(&prefix).await }
    });
    let format = FileFormat::Csv(Table::Changes);
    view! {
        <Downloads>
            <ReadingExportButtons source />
            <DownloadButton label=tr!("changes-table") format suffix="changes" source />
        </Downloads>
    }
}
