//! This form asks for a meter's key, which is never stored and is gone when the form is.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use paste::pacing::Pacer;
use paste::{Pasted, expand_compact_frames, without_repeats};
use protocol::{Key, KeyError};
use reading::{ModelChoices, Reading};

use crate::browser::in_slices;
use crate::ui::components::{Alert, Button, Notice, TextField, TextKind, Tone};
use crate::ui::context::{LastingSignal, use_archive};
use crate::ui::reading::MeterTitle;
use crate::ui::text::advice;

/// Decrypts those of `readings` that come from `meter` and that `key` opens, and returns them all
/// without repeats.
async fn decrypt_all(
    mut readings: Vec<Arc<Reading>>,
    meter: &Reading,
    key: &Key,
    choices: &ModelChoices,
) -> Vec<Arc<Reading>> {
    /// The cost of one decryption, as the number of bytes that could be parsed in the same time.
    const WORK: usize = 1000;
    let mut pace = Pacer::default();
    for reading in
        readings.iter_mut().filter(|each| each.needs_key() && each.identity() == meter.identity())
    {
        if let Ok(clear) = makes::decrypt(reading, key, choices) {
            *reading = Arc::new(clear);
        }
        pace.after(WORK).await;
    }
    expand_compact_frames(&mut readings, choices).await;
    without_repeats(readings)
}

#[component]
pub fn KeyForm(reading: Arc<Reading>, pasted: LastingSignal<Pasted>) -> impl IntoView {
    let archive = use_archive();
    let typed = RwSignal::new(String::new());
    let refusal = RwSignal::new(None::<KeyError>);
    let encrypted = StoredValue::new(reading.clone());
    let decrypt = move || {
        let (reading, choices) = (encrypted.get_value(), archive.models());
        let key = typed.get_untracked().parse();
        let key = key.and_then(|key| makes::decrypt(&reading, &key, &choices).map(|_| key));
        refusal.set(key.as_ref().err().copied());
        let Ok(key) = key else { return };
        let readings = pasted.read_untracked().readings.clone();
        spawn_local(async move {
            let decrypted = in_slices(decrypt_all(readings, &reading, &key, &choices)).await;
            // Something else may have been pasted meanwhile.
            let is_still_shown =
                |pasted: &Pasted| pasted.readings.iter().any(|each| Arc::ptr_eq(each, &reading));
            if pasted.try_with_untracked(is_still_shown) == Some(true) {
                pasted.write().readings = decrypted;
            }
        });
    };
    let decrypt_on_enter = move |event: web_sys::KeyboardEvent| {
        if event.key() == "Enter" {
            decrypt();
        }
    };
    view! {
        <MeterTitle reading />
        <Notice tone=Tone::Info text=tr!("key-needed")>
            <div class="row key" on:keydown=decrypt_on_enter>
                <TextField label=tr!("key-label") kind=TextKind::Secret value=typed />
                <Button label=tr!("decrypt") look="primary" on_press=decrypt />
            </div>
        </Notice>
        {move || refusal.get().map(|error| view! { <Alert text=advice::key(error) /> })}
    }
}
