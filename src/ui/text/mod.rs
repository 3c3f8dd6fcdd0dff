//! Values and names in the user's language. The wording itself is in `locales/`.
//!
//! Text is looked up when a component is built, and a change of language builds the frame anew.
//! Leptos keeps a dropped effect in a signal's list, so a subscription for each label would grow
//! with every reading.
//!
//! The public enums are `non_exhaustive`, so a match on one needs a last arm. Clippy's lint on
//! wildcards is switched on there, and names any variant that has no wording.

pub mod advice;
mod dialogue;
pub mod format;
mod history;
mod language;
mod meter;
mod quantities;
mod round;
mod settings;
mod telegram;
mod timeline;

pub use dialogue::*;
pub use history::*;
pub use language::{Translated, choose_language};
pub use meter::*;
pub use quantities::*;
pub use round::*;
pub use settings::*;
pub use telegram::*;
pub use timeline::*;

/// A notice's text is its title, then a line for each step.
pub fn title_of(notice: &str) -> String {
    notice.lines().next().unwrap_or_default().to_owned()
}
