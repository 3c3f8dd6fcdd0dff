//! Deleting, which can be undone until the user removes the entries for good.

use leptos::prelude::*;
use leptos_fluent::tr;

use crate::archive::{MeterEntries, meter_prefix};
use crate::browser::database::Store;
use crate::ui::components::{Button, Disclosure, Notice, Tone};
use crate::ui::context::use_archive;
use crate::ui::route::Route;
use crate::ui::text::format;

#[component]
pub fn DeleteButton(label: String, prefix: String) -> impl IntoView {
    let archive = use_archive();
    let delete = move || {
        archive.move_rows(Store::Items, prefix.clone());
        Route::Archive.open();
    };
    view! { <Button label on_press=delete /> }
}

#[component]
pub fn Deleted() -> impl IntoView {
    let archive = use_archive();
    let index = LocalResource::new(move || {
        archive.track();
        // The list of meters reports a failure.
        async move { archive.index(Store::Deleted, "").await.unwrap_or_default() }
    });
    let meters = Memo::new(move |_| index.get().unwrap_or_default().meters);
    let remove = move || archive.change(archive.database().empty_deleted());
    view! {
        <div role="status">
            <Show when=move || !meters.read().is_empty()>
                <Notice tone=Tone::Info text=tr!("deleted")>
                    <For each=move || meters.get() key=|entries| entries.keys.clone() let:entries>
                        <DeletedMeter entries />
                    </For>
                    <Disclosure summary=tr!("remove-for-good")>
                        <div class="row">
                            <p class="grow">{tr!("irreversible")}</p>
                            <Button label=tr!("remove-now") look="danger" on_press=remove />
                        </div>
                    </Disclosure>
                </Notice>
            </Show>
        </div>
    }
}

#[component]
fn DeletedMeter(entries: MeterEntries) -> impl IntoView {
    let archive = use_archive();
    let text =
        format::joined([entries.number(), &tr!("entry-count", { "count" => entries.keys.len() })]);
    view! {
        <div class="row">
            <p class="grow">{text}</p>
            <Button
                label=tr!("undo")
                on_press=move || archive.move_rows(Store::Deleted, meter_prefix(&entries.meter))
            />
        </div>
    }
}
