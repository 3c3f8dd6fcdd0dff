//! Typed text that has no place in the archive. It lasts as long as the tab.

use leptos::prelude::*;

use crate::browser::preferences;

/// A field's text, which is still there after Back, a reload or a change of language.
pub fn use_draft(name: &str, initial: &str) -> RwSignal<String> {
    let name = format!("draft {name}");
    let text = RwSignal::new(preferences::of_tab(&name).unwrap_or_else(|| initial.to_owned()));
    let store = move |text: &String| preferences::set_for_tab(&name, text);
    Effect::watch(move || text.get(), move |text, _, _| store(text), false);
    text
}

/// A search may have been for a tenant's name.
pub(super) fn forget_all() {
    preferences::forget_for_tab("draft ");
}
