use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos_fluent::tr;

use super::{Button, Choice};
use crate::browser::database::StorageError;
use crate::browser::files;
use crate::master::Task;
use crate::reading::csv::{Dialect, Table, to_csv};
use crate::reading::{Export, json};
use crate::ui::context::{
    Demo, Preferences, Trouble, Troubles, today, use_demo, use_preferences, use_troubles,
};

/// Gathers what to download when the button is pressed.
#[derive(Clone)]
pub struct Gather(Arc<dyn Fn() -> Task<'static, Result<Export, StorageError>> + Send + Sync>);

impl Gather {
    pub fn at_hand(export: impl Fn() -> Export + Send + Sync + 'static) -> Self {
        Self::loading(move || std::future::ready(Ok(export())))
    }

    pub fn loading<Loading>(load: impl Fn() -> Loading + Send + Sync + 'static) -> Self
    where
        Loading: Future<Output = Result<Export, StorageError>> + 'static,
    {
        Self(Arc::new(move || Box::pin(load())))
    }
}

#[derive(Clone, Copy)]
pub enum Form {
    Json,
    Csv(Table),
}

/// Hands files to the user, also from a task that has outlived its page.
#[derive(Clone, Copy)]
pub struct Files {
    troubles: Troubles,
    demo: Demo,
    preferences: Preferences,
}

pub fn use_files() -> Files {
    Files { troubles: use_troubles(), demo: use_demo(), preferences: use_preferences() }
}

impl Files {
    pub fn dialect(self) -> Dialect {
        self.preferences.dialect().get_untracked()
    }

    /// For a file that is about no single meter. Its name ends in `ending`.
    pub fn save(self, ending: &str, content: impl AsRef<[u8]>) {
        let demo = if self.demo.is_on() { "demo-" } else { "" };
        self.save_as(&format!("meterlens-{demo}{}-{ending}", today()), content);
    }

    pub fn save_as(self, name: &str, content: impl AsRef<[u8]>) {
        if files::download(name, content.as_ref()).is_err() {
            self.troubles.report(Trouble::Download);
        }
    }

    fn save_export(self, export: &Export, form: Form, suffix: &'static str) {
        let (extension, text) = match form {
            Form::Json => ("json", json::to_json(export)),
            Form::Csv(table) => ("csv", to_csv(export, table, self.dialect())),
        };
        if text.trim_start_matches('\u{FEFF}').is_empty() {
            self.troubles.report(Trouble::NothingToDownload);
        } else {
            self.save_as(&format!("{}.{extension}", export.file_stem(suffix, today())), text);
        }
    }
}

/// A row of buttons, with the choice of how tables are written.
#[component]
pub fn Downloads(children: Children) -> impl IntoView {
    let preferences = use_preferences();
    let options = vec![
        (Dialect::English, tr!("csv-english")),
        (Dialect::German, tr!("csv-german")),
        (Dialect::Swiss, tr!("csv-swiss")),
    ];
    view! {
        <div class="row downloads">
            {children()}
            <Choice
                label=tr!("csv-for")
                options
                value=preferences.dialect()
                on_change=move |dialect| preferences.choose_dialect(dialect)
            />
        </div>
    }
}

#[component]
pub fn DownloadButton(
    #[prop(into)] label: String,
    form: Form,
    /// Ends the file's name.
    #[prop(optional)]
    suffix: &'static str,
    gather: Gather,
) -> impl IntoView {
    let files = use_files();
    let download = move || {
        let gathering = gather.0();
        spawn_local(async move {
            match gathering.await {
                Ok(export) => files.save_export(&export, form, suffix),
                Err(error) => files.troubles.report(Trouble::Storage(error)),
            }
        });
    };
    view! { <Button label on_press=download /> }
}

/// "Download JSON" and "Download CSV".
#[component]
pub fn JsonAndCsv(
    table: Table,
    #[prop(optional)] suffix: &'static str,
    gather: Gather,
) -> impl IntoView {
    view! {
        <DownloadButton label=tr!("download-json") form=Form::Json suffix gather=gather.clone() />
        <DownloadButton label=tr!("download-csv") form=Form::Csv(table) suffix gather />
    }
}
