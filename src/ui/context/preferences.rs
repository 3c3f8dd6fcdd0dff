//! This module stores the user's lasting choices, apart from the language.

use export::csv::Dialect;
use leptos::prelude::*;

use super::LastingSignal;
use crate::browser::{locale, preferences};

const DIALECT: &str = "csv dialect";
/// The names under which the dialects are stored.
const DIALECT_NAMES: [(Dialect, &str); 3] =
    [(Dialect::English, "en"), (Dialect::German, "de"), (Dialect::Swiss, "ch")];

#[derive(Clone, Copy)]
pub struct Preferences {
    dialect: LastingSignal<Dialect>,
}

pub fn use_preferences() -> Preferences {
    expect_context()
}

impl Preferences {
    pub(super) fn new() -> Self {
        let stored = preferences::get(DIALECT);
        let chosen = DIALECT_NAMES.into_iter().find(|(_, name)| stored.as_deref() == Some(name));
        let dialect = chosen.map_or_else(locale::spreadsheet_dialect, |(dialect, _)| dialect);
        Self { dialect: LastingSignal::new(dialect) }
    }

    pub fn dialect(self) -> Dialect {
        self.dialect.get()
    }

    pub fn choose_dialect(self, dialect: Dialect) {
        self.dialect.set(dialect);
        if let Some((_, name)) = DIALECT_NAMES.into_iter().find(|(each, _)| *each == dialect) {
            preferences::set(DIALECT, name);
        }
    }
}
