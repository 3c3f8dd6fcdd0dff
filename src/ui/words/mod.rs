//! All wording, in English and German. Each entry needs both, with the same placeholders, or the
//! build fails. In a notice, the first line is the title and the others are its steps.

use std::cell::Cell;

/// `name: "English", "German";` gives a `&str`, and `name(a, b): "{a}…", "{b}…";` a `String`.
macro_rules! words {
    ($($name:ident $(($($argument:ident),+))?: $english:literal, $german:literal;)+) => {
        $(words!(@one $name $(($($argument),+))?: $english, $german);)+
    };
    (@one $name:ident: $english:literal, $german:literal) => {
        pub fn $name() -> &'static str {
            pick($english, $german)
        }
    };
    (@one $name:ident($($argument:ident),+): $english:literal, $german:literal) => {
        pub fn $name($($argument: &dyn std::fmt::Display),+) -> String {
            // Naming each argument makes one that a language leaves out a compile error.
            let _ = || (format!($english, $($argument = $argument),+), format!($german, $($argument = $argument),+));
            super::fill(pick($english, $german), &[$((stringify!($argument), $argument)),+])
        }
    };
}

pub mod advice;
mod archive;
mod general;
mod history;
mod meter;
mod quantities;
mod settings;
mod telegram;
mod tools;

pub use archive::*;
pub use general::*;
pub use history::*;
pub use meter::*;
pub use quantities::*;
pub use settings::*;
pub use telegram::*;
pub use tools::*;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    #[default]
    English,
    German,
}

thread_local! {
    static CURRENT: Cell<Language> = const { Cell::new(Language::English) };
}

impl Language {
    pub fn current() -> Self {
        CURRENT.get()
    }

    pub fn activate(self) {
        CURRENT.set(self);
    }

    pub fn code(self) -> &'static str {
        if self == Self::German { "de" } else { "en" }
    }

    pub fn own_name(self) -> &'static str {
        if self == Self::German { "Deutsch" } else { "English" }
    }
}

#[inline(never)]
fn pick(english: &'static str, german: &'static str) -> &'static str {
    if Language::current() == Language::German { german } else { english }
}

/// In one pass, so that braces in a value stay text.
fn fill(template: &str, values: &[(&str, &dyn std::fmt::Display)]) -> String {
    let mut pieces = template.split('{');
    let mut text = pieces.next().unwrap_or("").to_owned();
    for (name, rest) in pieces.filter_map(|piece| piece.split_once('}')) {
        text.extend(
            values.iter().find(|(known, _)| *known == name).map(|(_, value)| value.to_string()),
        );
        text.push_str(rest);
    }
    text
}
