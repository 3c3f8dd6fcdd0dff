//! The page `#/decode` decodes telegrams from the clipboard or from files.

mod key;
mod results;
mod saving;

use leptos::prelude::*;
use leptos::task::spawn_local;
use paste::{InputError, MAX_BYTES, Pasted};
use web_sys::{ClipboardEvent, DragEvent, File};

use self::results::Results;
use crate::browser::files::FileError;
use crate::browser::{files, in_slices};
use crate::ui::components::*;
use crate::ui::context::{
    AppError, LastingSignal, use_archive, use_draft, use_errors, use_page_state,
};

/// The longest paste, in bytes, that enters the text box. A longer one is decoded directly, because
/// a text box takes many seconds to lay out megabytes.
const MAX_IN_BOX: usize = 200_000;

enum Input {
    Text(String),
    File(File),
}

#[derive(Clone, Copy, Default)]
struct Decoding {
    last: LastingSignal<Pasted>,
    /// The number of decodings that have begun. `shown` says which of them gave `last`.
    begun: LastingSignal<u32>,
    shown: LastingSignal<u32>,
}

#[component]
pub fn DecodePage() -> impl IntoView {
    let (archive, errors) = (use_archive(), use_errors());
    let Decoding { last, begun, shown } = use_page_state();
    let draft = use_draft("telegrams", "");
    let decode = move |all: Vec<Input>| {
        errors.clear();
        let choices = archive.models();
        *begun.write() += 1;
        let own = begun.get_untracked();
        spawn_local(async move {
            let mut pasted = Pasted::default();
            for input in all {
                let bytes = match input {
                    Input::Text(text) => Ok(text.into_bytes()),
                    Input::File(file) => files::read(&file, MAX_BYTES).await,
                };
                match bytes {
                    Ok(bytes) => in_slices(pasted.add_file(&bytes, &choices)).await,
                    Err(FileError::TooLarge) => pasted.errors.push(InputError::TooLarge),
                    Err(FileError::Unreadable) => errors.report(AppError::FileUnreadable),
                }
            }
            if begun.try_get_untracked() == Some(own) {
                last.set(pasted);
                shown.set(own);
            }
        });
    };
    let decode_text = move |text: String| decode(vec![Input::Text(text)]);
    let decode_draft = move || decode_text(draft.get());
    let decode_files =
        move |picked: Vec<File>| decode(picked.into_iter().map(Input::File).collect());
    let drop_in = move |event: DragEvent| {
        let Some(dropped) = event.data_transfer() else { return };
        let files = files_in(dropped.files());
        if files.is_empty() {
            decode_text(dropped.get_data("text/plain").unwrap_or_default());
        } else {
            decode_files(files);
        }
    };
    let paste = move |event: ClipboardEvent| {
        let text = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok());
        if let Some(long) = text.filter(|text| text.len() > MAX_IN_BOX) {
            event.prevent_default();
            decode_text(long);
        }
    };
    let finished = move || Some(shown.get()).filter(|shown| *shown == begun.get());
    view! {
        <Page title=tr!("decode-title")>
            <div class="card" on:drop=drop_in>
                <Field label=tr!("paste-here")>
                    <textarea
                        rows="5"
                        spellcheck="false"
                        placeholder="68 4B 4B 68 08 …"
                        bind:value=draft
                        on:paste=paste
                    />
                </Field>
                <div class="row">
                    <Button label=tr!("decode") look="primary" on_press=decode_draft />
                    <FileButton label=tr!("open-files") multiple=true on_files=decode_files />
                </div>
                <p class="hint">{tr!("decode-hint")}</p>
            </div>
            <p role="status">{move || (begun.get() != shown.get()).then(|| tr!("decoding"))}</p>
            <Keyed each=finished key=|shown| *shown let:_shown>
                <Results pasted=last />
            </Keyed>
        </Page>
    }
}
