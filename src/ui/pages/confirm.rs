//! The one place from which a setting is written: old and new, then "Confirm".

use std::sync::Arc;

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;

use super::configure::{present, shown};
use crate::archive::Item;
use crate::browser::BrowserClock;
use crate::master::mbus::{self};
use crate::master::{Clock, Failure, Plan, Target};
use crate::meters::{Change, NewValue, Setting};
use crate::protocol::Identity;
use crate::reading::change::SettingValue;
use crate::ui::app::{App, OnScreen, today};
use crate::ui::widgets::*;
use crate::ui::{dialogue, format, store, words};

fn write(app: App, change: Change, meter: Identity, plan: Plan) {
    dialogue::run_with(app, plan, async move |session, plan| {
        let applied = mbus::apply(session, change, meter).await;
        store::save(app, Item::Change(applied.record.clone()));
        app.changes.write().push(applied.record);
        if let (Some(reading), Some(screen)) = (applied.reading, &mut *app.on_screen.write()) {
            if let Some(renamed) = reading.identity().filter(|now| *now != meter) {
                let carried = app.notes.read_untracked().carried_over(&meter.to_string());
                for (field, text) in carried {
                    store::set_label(app, &renamed.to_string(), field, text);
                }
            }
            screen.readings.push(Arc::new(reading));
            screen.plan.target = applied.target;
        }
        if plan.target != Target::Any && applied.target != plan.target {
            app.options.write().address = applied.target.text();
        }
        applied.failure.map_or(Ok(()), Err)
    });
}

fn new_value(change: Change, old: Option<&SettingValue>) -> AnyView {
    match change.value() {
        NewValue::DeviceTime { standard_all_year } => {
            let now = if standard_all_year {
                BrowserClock.standard_time()
            } else {
                BrowserClock.local_time()
            };
            group("", vec![text("present", &format::timestamp(now)), hint(words::time_when_sent())])
        }
        _ => text(
            "present",
            &SettingValue::after(change, old).as_ref().map(shown).unwrap_or_default(),
        ),
    }
}

fn warning(change: Change, old: Option<&SettingValue>) -> Option<&'static str> {
    match (change.setting(), change.value()) {
        (setting, _) if setting.is_irreversible() => Some(words::irreversible()),
        _ if old.is_none() => Some(words::cannot_check()),
        (_, NewValue::Date(date)) if date < today() => Some(words::date_is_past()),
        (Setting::MeterNumber, _) => Some(words::number_is_identity()),
        (Setting::PulseCounter1 | Setting::PulseCounter2, _) => {
            Some(words::counter_is_overwritten())
        }
        _ => None,
    }
}

fn close(app: App) {
    // Closing gives the focus back to the button that opened it.
    if let Ok(Some(dialog)) = document().query_selector("dialog") {
        dialog.unchecked_into::<HtmlDialogElement>().close();
    }
    app.proposed.set(None);
}

fn content(app: App, change: Change, screen: &OnScreen) -> Option<Vec<AnyView>> {
    let (setting, plan, reading) =
        (change.setting(), screen.plan, app.current(screen.readings.last()?));
    let cancel = button(words::cancel(), "", move || close(app));
    let is_allowed = !setting.is_family_specific() || reading.detection.trusted_family().is_some();
    let Some(meter) = reading.identity().filter(|_| is_allowed) else {
        return Some(vec![
            alert(&words::advice::failure(Failure::UnsureModel, false), Vec::new()),
            row(vec![cancel]),
        ]);
    };
    let old = present(app, screen, setting);
    let comparison = vec![
        (words::meter().to_owned(), text("", &format::meter(&reading))),
        (
            words::old_value().to_owned(),
            text("", &old.as_ref().map_or_else(|| words::not_reported().to_owned(), shown)),
        ),
        (words::new_value().to_owned(), new_value(change, old.as_ref())),
    ];
    let confirm = busy_button(
        app,
        words::confirm(),
        if setting.is_irreversible() { "danger" } else { "primary" },
        move || {
            close(app);
            write(app, change, meter, plan);
        },
    );
    Some(vec![
        facts("facts", comparison),
        warning(change, old.as_ref())
            .map_or_else(nothing, |words| notice(Tone::Warning, words, Vec::new())),
        hint(words::keep_head_on()),
        row(vec![cancel, confirm]),
    ])
}

pub fn dialog(app: App) -> AnyView {
    let proposed = Memo::new(move |_| app.proposed.get().filter(|_| !app.is_busy()));
    reactive(move || {
        let Some(change) = proposed.get() else { return nothing() };
        let Some(content) = untrack(|| content(app, change, &app.on_screen.get()?)) else {
            return nothing();
        };
        after_drawing("dialog", |dialog| {
            drop(dialog.unchecked_into::<HtmlDialogElement>().show_modal())
        });
        let title = words::setting(change.setting());
        view! { <dialog aria-label=title on:cancel=move |_: web_sys::Event| app.proposed.set(None)>{card(title, content)}</dialog> }.into_any()
    })
}
