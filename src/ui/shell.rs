//! The frame around every page: navigation, banners and the progress of a dialogue.

use std::rc::Rc;

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::app::App;

use super::pages::safekeeping;
use super::route::Route;
use super::widgets::*;
use super::words::{self, Language};
use super::{demo, dialogue, pages, store, trouble};
use crate::browser::offline::{self, Notice};
use crate::browser::{device, listen, preferences};
use crate::master::Stage;

const LANGUAGE: &str = "language";

/// Route, name and the path of its icon.
fn tabs() -> [(Route, &'static str, &'static str); 5] {
    [
        (Route::Read, words::tab_read(), "M4 18a9 9 0 1 1 16 0M12 14l4-5"),
        (Route::History, words::history(), "M5 20V10M12 20V4M19 20v-7"),
        (Route::Configure, words::tab_settings(), "M4 8h9m4 0h3M4 16h3m4 0h9M15 5v6M9 13v6"),
        (Route::Archive, words::archive(), "M3 5h18v4H3zM5 9v10h14V9M10 13h4"),
        (Route::Decode, words::tab_decode(), "M8 7l-5 5 5 5M16 7l5 5-5 5"),
    ]
}

pub fn connect_to_browser(app: App) {
    let wanted = preferences::get(LANGUAGE).or(window().navigator().language()).unwrap_or_default();
    app.language.set(if wanted.starts_with("de") { Language::German } else { Language::English });
    app.demo.set(demo::from_address());
    let route = || Route::parse(&location().hash().unwrap_or_default());
    app.route.set(route());
    let navigate = move |_| {
        // Advice on the last dialogue is still wanted where its trace is shown.
        if route() != Route::Diagnosis {
            app.troubles.set(Vec::new());
        }
        app.proposed.set(None);
        app.route.set(route());
        window().scroll_to_with_x_and_y(0.0, 0.0);
        after_drawing("h1", |title| drop(title.focus()));
    };
    listen(&window(), "hashchange", Box::new(navigate));
    let hold_back = move |event: web_sys::Event| {
        if untrack(|| app.is_busy() || !app.unsaved.read().is_empty()) {
            event.prevent_default();
        }
    };
    listen(&window(), "beforeunload", Box::new(hold_back));
    // A file dropped beside its target would replace the app.
    for name in ["dragover", "drop"] {
        listen(&window(), name, Box::new(|event| event.prevent_default()));
    }
    store::refresh(app);
    device::on_change_in_other_tab(move || store::refresh(app));
    spawn_local(offline::start(Rc::new(move |notice| match notice {
        Notice::WorksOffline => app.works_offline.set(true),
        Notice::UpdateReady => app.has_update.set(true),
        Notice::Installable(is_installable) => app.is_installable.set(is_installable),
    })));
}

pub fn shell(app: App) -> AnyView {
    reactive(move || {
        let language = app.language.get();
        language.activate();
        if let Some(root) = document().document_element() {
            let _ = root.set_attribute("lang", language.code());
        }
        untrack(|| frame(app, language))
    })
}

fn frame(app: App, language: Language) -> AnyView {
    let other = if language == Language::English { Language::German } else { Language::English };
    let switch_language = move |_| {
        preferences::set(LANGUAGE, other.code());
        app.language.set(other);
        after_drawing(".language", |button| drop(button.focus()));
    };
    let tab = |(route, name, icon): (Route, &'static str, &'static str)| {
        let href = route.href();
        view! {
            <a href=href aria-current=move || (app.route.read().section() == route).then_some("page")>
                <svg viewBox="0 0 24 24" aria-hidden="true"><path d=icon /></svg>
                {name}
            </a>
        }
        .into_any()
    };
    let content = reactive(move || {
        let route = app.route.get();
        app.demo.track();
        untrack(|| pages::page_at(app, route))
    });
    view! {
        <header>
            <a class="brand" href="#/"><img src="icons/icon.svg" alt="" />"Meterlens"</a>
            <nav aria-label=words::pages()>{Vec::from(tabs().map(tab))}</nav>
            <button type="button" class="language" lang=other.code() on:click=switch_language>{other.own_name()}</button>
        </header>
        {demo::banner(app)}
        <main>{update_offer(app)} {trouble::troubles(app)} {safekeeping::unsaved(app)} {content}</main>
        <footer>{footer(app)}</footer>
        {progress(app)}
    }
    .into_any()
}

fn footer(app: App) -> AnyView {
    reactive(move || {
        let install = move || {
            offline::install();
            app.is_installable.set(false);
        };
        row(vec![
            hint(if app.works_offline.get() {
                words::works_offline()
            } else {
                words::stays_here()
            }),
            if app.is_installable.get() {
                button(words::install(), "", install)
            } else {
                nothing()
            },
        ])
    })
}

/// Only between dialogues, and only if a reload would lose nothing.
fn update_offer(app: App) -> AnyView {
    let is_offered =
        Memo::new(move |_| app.has_update.get() && !app.is_busy() && app.unsaved.read().is_empty());
    let update = move || {
        offline::apply_update(move || {
            if !untrack(|| app.is_busy()) {
                let _ = location().reload();
            }
        });
    };
    status(reactive(move || match is_offered.get() {
        true => {
            let later = button(words::later(), "", move || app.has_update.set(false));
            notice(
                Tone::Info,
                words::update_ready(),
                vec![row(vec![button(words::update_now(), "primary", update), later])],
            )
        }
        false => nothing(),
    }))
}

fn progress(app: App) -> AnyView {
    let is_busy = Memo::new(move |_| app.is_busy());
    let current = move || {
        unsubscribe_on_cleanup();
        app.progress.get().unwrap_or_default()
    };
    let fraction = move || {
        let progress = current();
        let by_stage = match progress.stage {
            Stage::Connecting => 0,
            Stage::Waking => 650,
            Stage::Asking => 750,
            _ => 1000,
        };
        progress
            .steps
            .map_or(by_stage, |(done, all)| u64::from(done) * 1000 / u64::from(all.max(1)))
    };
    let stage = move || words::stage(current().stage);
    // In a long job the stage flips twice a second, which nobody wants read out.
    let liveness = move || {
        if current().steps.is_some() { "off" } else { "polite" }
    };
    reactive(move || {
        match is_busy.get() {
        true => view! {
            <aside class="progress" aria-label=words::progress()>
                <div>
                    <p aria-live=liveness>{stage}</p>
                    <progress max="1000" value=move || fraction().to_string() aria-label=words::progress() />
                </div>
                {button(words::cancel(), "", dialogue::cancel)}
            </aside>
        }
        .into_any(),
        false => nothing(),
    }
    })
}
