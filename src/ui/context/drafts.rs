//! Drafts keep typed text that has no place in the archive for as long as the tab is open.

use leptos::prelude::*;

use crate::browser::preferences;

/// Returns a signal for a field's text that survives Back, a reload and a change of language.
pub fn use_draft(name: &str, initial: &str) -> RwSignal<String> {
    let name = format!("draft {name}");
    let text = RwSignal::new(preferences::get_for_tab(&name).unwrap_or_else(|| initial.to_owned()));
    let store = move |text: &String| preferences::set_for_tab(&name, text);
    Effect::watch(move || text.get(), move |text, _, _| store(text), false);
    text
}

/// Forgets all drafts, since a search may have been for a tenant's name.
pub(super) fn forget_all() {
    preferences::forget_for_tab("draft ");
}
