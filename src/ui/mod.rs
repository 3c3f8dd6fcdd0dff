//! Leptos pages and their parts. All wording is in `words`.
//!
//! Parts are plain functions that return an `AnyView`, which keeps the
//! download small. Text is not reactive: a change of language builds the page anew.

mod app;
mod demo;
mod dialogue;
mod downloads;
mod format;
mod pages;
mod parts;
mod route;
mod shell;
mod store;
mod trouble;
mod widgets;
mod words;

#[cfg(test)]
mod tests;

pub fn start() {
    crate::browser::BrowserClock::prepare();
    crate::browser::heads::Head::prepare();
    if let Some(placeholder) = leptos::prelude::document().get_element_by_id("loading") {
        placeholder.remove();
    }
    leptos::mount::mount_to_body(|| {
        let app = app::State::new();
        shell::connect_to_browser(app);
        shell::shell(app)
    });
}
