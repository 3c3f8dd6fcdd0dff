//! This module takes the keys from a table, a text or a KEM file, whatever the file's name says.

use std::sync::Arc;

use export::workbook::{Job, WorkbookError};
use leptos::either::EitherOf3;
use leptos::prelude::*;
use leptos::task::spawn_local;
use rounds::list::{FoundKeys, KeyFileKind, ListError, MAX_BYTES};
use web_sys::File;

use crate::browser::files::{self, FileError};
use crate::browser::workbooks;
use crate::ui::components::{
    Alert, Button, FileButton, Notice, Only, TextField, TextKind, Tone, focus_soon,
};
use crate::ui::context::{RadioKeys, use_radio};
use crate::ui::text::{self, advice};

#[derive(Clone, Debug, PartialEq)]
enum Outcome {
    Opening,
    NeedsPassword,
    WrongPassword,
    Added { count: usize, flawed_rows: Vec<usize> },
    NoKeys,
    DamagedKem,
    OtherEncryption,
    Unreadable,
    Refused(ListError),
}

fn add(keys: RadioKeys, found: FoundKeys) -> Outcome {
    if found.keys.is_empty() && found.flawed_rows.is_empty() {
        return Outcome::NoKeys;
    }
    let count = found.keys.len();
    keys.add(found.keys);
    Outcome::Added { count, flawed_rows: found.flawed_rows }
}

async fn keys_in_workbook(bytes: &[u8]) -> Result<FoundKeys, WorkbookError> {
    let (mut workbook, _) = workbooks::open(bytes).await?;
    if let Some((sheet, at)) =
        workbook.sheets.iter().find_map(|sheet| Some((sheet, sheet.beyond_limits?)))
    {
        return Err(WorkbookError::TooManyCells(sheet.name.clone(), at));
    }
    let mut found = FoundKeys::default();
    found.take_from_workbook(&mut workbook);
    Ok(found)
}

async fn open(file: &File, keys: RadioKeys, kem: RwSignal<Option<Arc<[u8]>>>) -> Outcome {
    let bytes = match files::read(file, MAX_BYTES).await {
        Ok(bytes) => bytes,
        Err(FileError::TooLarge) => return Outcome::Refused(ListError::TooLarge),
        Err(FileError::Unreadable) => return Outcome::Unreadable,
    };
    match KeyFileKind::of(&bytes) {
        KeyFileKind::Text => add(keys, FoundKeys::in_text(&bytes)),
        KeyFileKind::OtherEncryption => Outcome::OtherEncryption,
        KeyFileKind::Workbook => match keys_in_workbook(&bytes).await {
            Ok(found) => add(keys, found),
            Err(error) => Outcome::Refused(ListError::Workbook(error)),
        },
        KeyFileKind::Kem => {
            kem.try_set(Some(bytes.into()));
            focus_soon(".kem input");
            Outcome::NeedsPassword
        }
    }
}

#[component]
pub fn KeyFile() -> impl IntoView {
    let keys = use_radio().keys;
    let (outcome, kem) = (RwSignal::new(None::<Outcome>), RwSignal::new(None::<Arc<[u8]>>));
    let password = RwSignal::new(String::new());
    let on_files = move |files: Vec<File>| {
        let Some(file) = files.into_iter().next() else { return };
        kem.set(None);
        outcome.set(Some(Outcome::Opening));
        spawn_local(async move { _ = outcome.try_set(Some(open(&file, keys, kem).await)) });
    };
    let unlock = move || {
        let Some(bytes) = kem.get() else { return };
        let job = Job::OpenKem(password.get());
        outcome.set(Some(Outcome::Opening));
        spawn_local(async move {
            let result = match workbooks::run(&job, &bytes).await {
                Ok(table) => add(keys, FoundKeys::in_text(&table)),
                Err(WorkbookError::Protected) => Outcome::WrongPassword,
                Err(WorkbookError::Damaged) => Outcome::DamagedKem,
                Err(error) => Outcome::Refused(ListError::Workbook(error)),
            };
            if result != Outcome::WrongPassword {
                kem.try_set(None);
                password.try_set(String::new());
            }
            outcome.try_set(Some(result));
        });
    };
    // What is said about the last file would be untrue once its keys are deleted.
    Effect::watch(
        move || keys.all().is_empty(),
        move |is_empty, was_empty, _| {
            if *is_empty && was_empty == Some(&false) {
                outcome.set(None);
            }
        },
        false,
    );
    view! {
        <div class="row">
            <FileButton label=tr!("open-key-file") on_files />
        </div>
        {move || outcome.get().map(|outcome| view! { <OutcomeView outcome /> })}
        <Only when=move || kem.read().is_some()>
            <div class="row kem">
                <TextField
                    label=tr!("kem-password")
                    kind=TextKind::Secret
                    value=password
                    on_enter=unlock
                />
                <Button label=tr!("open-kem") look="strong" on_press=unlock />
            </div>
        </Only>
    }
}

#[component]
fn OutcomeView(outcome: Outcome) -> impl IntoView {
    let failure = match outcome {
        Outcome::Opening => {
            return EitherOf3::A(view! { <p class="hint">{tr!("opening-key-file")}</p> });
        }
        Outcome::NeedsPassword => {
            return EitherOf3::B(
                view! { <Notice tone=Tone::Info text=tr!("kem-needs-password") /> },
            );
        }
        Outcome::Added { count, flawed_rows } => {
            let tone = if flawed_rows.is_empty() { Tone::Good } else { Tone::Warning };
            let lines = [tr!("keys-added", { "count" => count })]
                .into_iter()
                .chain(text::flawed_keys(&flawed_rows));
            let text = lines.collect::<Vec<_>>().join("\n");
            return EitherOf3::B(view! { <Notice tone text /> });
        }
        Outcome::WrongPassword => tr!("advice-kem-password"),
        Outcome::NoKeys => tr!("advice-no-keys-in-file"),
        Outcome::DamagedKem => tr!("advice-kem-damaged"),
        Outcome::OtherEncryption => tr!("advice-key-file-encrypted"),
        Outcome::Unreadable => tr!("advice-file-unreadable"),
        Outcome::Refused(error) => advice::list(&error),
    };
    EitherOf3::C(view! { <Alert text=failure /> })
}
