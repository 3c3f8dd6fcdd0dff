//! This module chooses the app's language from those that have a folder in `locales/`.

use leptos::prelude::*;
use leptos_fluent::{I18n, Language, leptos_fluent};

use crate::browser::{locale, preferences};

const LANGUAGE: &str = "language";

/// Makes `tr!` work for its children. The build fails if a language lacks a message or one of its
/// placeholders, or has one that nothing uses.
#[component]
pub fn Translated(children: Children) -> impl IntoView {
    leptos_fluent! {
        children: in_wanted_language(children),
        locales: "./locales",
        default_language: "en",
        check_translations: "./src/ui/**/*.rs",
        // Unicode's marks of writing direction are left out, as they would end up in copied
        // numbers.
        customise: |bundle| bundle.set_use_isolating(false),
    }
}

fn in_wanted_language(children: Children) -> AnyView {
    let i18n = expect_context::<I18n>();
    let mut wanted = preferences::get(LANGUAGE).into_iter().chain(locale::preferred_tags());
    let known = |tag: String| {
        i18n.languages.iter().find(|language| language.id == locale::language_of(&tag))
    };
    if let Some(language) = wanted.find_map(known) {
        i18n.language.set(language);
    }
    children()
}

pub fn choose_language(language: &'static Language) {
    preferences::set(LANGUAGE, language.id);
    expect_context::<I18n>().language.set(language);
}
