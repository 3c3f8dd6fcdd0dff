//! Download buttons.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;

use super::app::{App, today};
use super::trouble::Trouble;
use super::widgets::{AnyView, button, row, select};
use super::words::{self, Language};
use crate::browser::database::StorageError;
use crate::browser::{files, preferences};
use crate::master::Task;
use crate::reading::csv::{Dialect, Table, to_csv};
use crate::reading::{Export, json};

const DIALECT: &str = "csv dialect";

/// Gathers what to download when the button is pressed.
pub type Gather = Rc<dyn Fn() -> Task<'static, Result<Export, StorageError>>>;

#[derive(Clone, Copy)]
pub enum Form {
    Json,
    Csv(Table),
}

pub fn at_hand(export: impl Fn() -> Export + 'static) -> Gather {
    Rc::new(move || Box::pin(std::future::ready(Ok(export()))))
}

pub fn dialect() -> Dialect {
    match (preferences::get(DIALECT).as_deref(), Language::current()) {
        (Some("en"), _) => Dialect::English,
        (Some("de"), _) | (_, Language::German) => Dialect::German,
        _ => Dialect::English,
    }
}

pub fn dialect_choice() -> AnyView {
    let choices =
        [("", words::as_language()), ("en", words::english_excel()), ("de", words::german_excel())];
    let choices = choices.map(|(key, name)| (key.to_owned(), name.to_owned())).into();
    select(words::csv_for(), choices, &preferences::get(DIALECT).unwrap_or_default(), |key| {
        preferences::set(DIALECT, &key)
    })
}

pub fn save_file(app: App, name: &str, text: &str) {
    if files::download(name, text).is_err() {
        app.complain(Trouble::Download);
    }
}

/// For files that are about no single meter.
pub fn file_name(app: App, ending: &str) -> String {
    format!("meterlens-{}{}-{ending}", if app.is_demo() { "demo-" } else { "" }, today())
}

/// `suffix` ends the file's name.
pub fn download_button(
    app: App,
    label: &'static str,
    form: Form,
    suffix: &'static str,
    gather: &Gather,
) -> AnyView {
    let gather = gather.clone();
    button(label, "", move || {
        let gathering = gather();
        spawn_local(async move {
            let export = match gathering.await {
                Ok(export) => export,
                Err(error) => return app.complain(Trouble::Storage(error)),
            };
            let (extension, text) = match form {
                Form::Json => ("json", json::to_json(&export)),
                Form::Csv(table) => ("csv", to_csv(&export, table, dialect())),
            };
            // A table without rows is only its byte order mark.
            match text.len() > 3 {
                true => save_file(
                    app,
                    &format!("{}.{extension}", export.file_stem(suffix, today())),
                    &text,
                ),
                false => app.complain(Trouble::NothingToDownload),
            }
        });
    })
}

/// "Download JSON" and "Download CSV".
pub fn json_and_csv(app: App, table: Table, suffix: &'static str, gather: &Gather) -> Vec<AnyView> {
    vec![
        download_button(app, words::download_json(), Form::Json, suffix, gather),
        download_button(app, words::download_csv(), Form::Csv(table), suffix, gather),
    ]
}

/// JSON, and CSV by value and by reading.
pub fn reading_forms(app: App, gather: &Gather) -> Vec<AnyView> {
    let mut buttons = json_and_csv(app, Table::Values, "", gather);
    buttons.push(download_button(
        app,
        words::billing_table(),
        Form::Csv(Table::Readings),
        "billing",
        gather,
    ));
    buttons
}

/// For what the archive holds.
pub fn all_forms(app: App, gather: &Gather) -> AnyView {
    let mut buttons = reading_forms(app, gather);
    buttons.push(download_button(
        app,
        words::changes_table(),
        Form::Csv(Table::Changes),
        "changes",
        gather,
    ));
    row(buttons)
}
