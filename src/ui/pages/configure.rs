//! `#/configure`: the present values, and a form for each. Nothing is sent from here; a valid
//! change goes to `confirm`.

use std::sync::Arc;

use leptos::prelude::*;
use strum::VariantArray;

use crate::master::mbus;
use crate::meters::{Change, InputError, Setting};
use crate::reading::change::{ChangeRecord, Outcome, SettingValue};
use crate::reading::csv::Table;
use crate::ui::app::{App, OnScreen};
use crate::ui::downloads::{at_hand, json_and_csv};
use crate::ui::parts::changes::{change_view, tone, what};
use crate::ui::parts::options::options;
use crate::ui::parts::reading::{meter_title, model_choice};
use crate::ui::parts::status::clock_offset;
use crate::ui::widgets::*;
use crate::ui::{dialogue, format, words};

/// The last reading that holds the setting is the newest.
pub fn present(app: App, screen: &OnScreen, setting: Setting) -> Option<SettingValue> {
    screen.readings.iter().rev().find_map(|reading| app.current(reading).setting(setting))
}

pub fn shown(value: &SettingValue) -> String {
    format::with_unit(&format::value(&value.value), &value.unit)
}

/// Reads all settings, then puts `then` up for confirmation.
fn read(app: App, then: Option<Change>) {
    dialogue::run(app, async move |session, plan| {
        app.on_screen.set(None);
        let mut readings = mbus::read_settings(session).await?.into_iter();
        let main = readings.next().map(|main| dialogue::show(app, main, plan));
        let readings = main.into_iter().chain(readings.map(Arc::new)).collect();
        app.on_screen.set(Some(OnScreen { readings, plan, has_all_settings: true }));
        app.proposed.set(then);
        Ok(())
    });
}

fn propose(app: App, change: Change) {
    let is_known = |screen: &OnScreen| {
        screen.has_all_settings || present(app, screen, change.setting()).is_some()
    };
    match app.on_screen.get_untracked().is_some_and(|screen| is_known(&screen)) {
        true => app.proposed.set(Some(change)),
        false => read(app, Some(change)),
    }
}

fn present_value(app: App, setting: Setting) -> AnyView {
    reactive(move || {
        let Some(screen) = app.on_screen.get() else {
            return text("missing", words::not_read_yet());
        };
        let offset = screen
            .readings
            .iter()
            .rev()
            .find_map(|reading| clock_offset(reading))
            .filter(|_| setting == Setting::Clock);
        match present(app, &screen, setting) {
            Some(value) => {
                group("", vec![text("present", &shown(&value)), hint(&offset.unwrap_or_default())])
            }
            None if screen.has_all_settings => text("missing", words::not_reported()),
            None => text("missing", words::not_read_yet()),
        }
    })
}

/// How the last attempt ended, where its button is.
fn last_outcome(app: App, setting: Setting) -> AnyView {
    status(reactive(move || {
        let meter = app
            .on_screen
            .with(|screen| screen.as_ref()?.readings.last()?.identity())
            .map(|meter| meter.to_string());
        let is_shown = |change: &&ChangeRecord| {
            let is_renamed =
                |meter: &String| setting == Setting::MeterNumber && meter.starts_with(&change.new);
            change.setting == setting
                && meter.as_ref().is_some_and(|meter| *meter == change.meter || is_renamed(meter))
        };
        match app.changes.read().last().filter(is_shown) {
            Some(change) if change.outcome == Outcome::Confirmed => {
                notice(Tone::Good, words::outcome(change.outcome), vec![hint(&what(change))])
            }
            Some(change) if change.reason.is_none() => {
                alert(words::outcome(change.outcome), vec![hint(&what(change))])
            }
            Some(change) => notice(
                tone(change.outcome),
                words::outcome(change.outcome),
                vec![hint(&what(change))],
            ),
            None => nothing(),
        }
    }))
}

fn form(app: App, setting: Setting) -> AnyView {
    let (typed, error) = (RwSignal::new(String::new()), RwSignal::new(None::<InputError>));
    let (standard_all_year, uses_typed_time) = (RwSignal::new(false), RwSignal::new(false));
    let submit = move || {
        let change = match setting {
            Setting::Clock if !uses_typed_time.get_untracked() => {
                Ok(Change::device_time(standard_all_year.get_untracked()))
            }
            _ => Change::parse(setting, &typed.get_untracked()),
        };
        error.set(change.err());
        change.into_iter().for_each(|change| propose(app, change));
    };
    let field = move |label, kind| input(label, kind, typed, None);
    let (fields, action) = match setting {
        Setting::Clock => {
            let source = reactive(move || match uses_typed_time.get() {
                true => field(words::new_time(), "datetime-local"),
                false => checkbox(words::standard_all_year(), standard_all_year),
            });
            (
                group("", vec![checkbox(words::type_a_time(), uses_typed_time), source]),
                words::set_clock(),
            )
        }
        Setting::PrimaryAddress => (field(words::new_address(), "digits"), words::set_address()),
        Setting::MeterNumber => (field(words::new_number(), "digits"), words::set_number()),
        Setting::DueDate1 => (field(words::new_due_date(), "date"), words::set_due_date_1()),
        Setting::DueDate2 => (field(words::new_due_date(), "date"), words::set_due_date_2()),
        Setting::PulseCounter1 => (field(words::new_digits(), "digits"), words::set_counter_1()),
        Setting::PulseCounter2 => (field(words::new_digits(), "digits"), words::set_counter_2()),
        Setting::OperatingTime => (nothing(), words::clear_operating_time()),
        Setting::ErrorTime => (nothing(), words::clear_error_time()),
    };
    card(
        words::setting(setting),
        vec![
            present_value(app, setting),
            fields,
            reactive(move || {
                error
                    .get()
                    .map_or_else(nothing, |error| alert(words::advice::input(error), Vec::new()))
            }),
            row(vec![busy_button(app, action, "", submit)]),
            last_outcome(app, setting),
        ],
    )
}

fn attempts(app: App) -> AnyView {
    reactive(move || {
        let items: Vec<AnyView> = app.changes.read().iter().rev().map(change_view).collect();
        if items.is_empty() {
            return nothing();
        }
        let gather = at_hand(move || app.export(Vec::new(), app.changes.get_untracked()));
        card(
            words::changes_made(),
            vec![
                list("entries", items),
                row(json_and_csv(app, Table::Changes, "changes", &gather)),
            ],
        )
    })
}

pub fn page_view(app: App) -> AnyView {
    let meter = reactive(move || {
        let Some(reading) = app.on_screen.with(|screen| screen.as_ref()?.readings.last().cloned())
        else {
            return hint(words::configure_intro());
        };
        let reading = app.current(&reading);
        let unsure = || {
            let confirm =
                reading.detection.family.zip(reading.identity()).map(|(family, meter)| {
                    let field = crate::archive::LabelField::Model;
                    button(words::model_is_right(), "", move || {
                        crate::ui::store::set_label(
                            app,
                            &meter.to_string(),
                            field,
                            family.key.to_owned(),
                        )
                    })
                });
            notice(
                Tone::Info,
                words::confirm_model(),
                vec![row([model_choice(app, &reading)].into_iter().chain(confirm).collect())],
            )
        };
        stack(vec![
            meter_title(app, &reading),
            if reading.detection.trusted_family().is_none() { unsure() } else { nothing() },
        ])
    });
    page(
        words::settings(),
        vec![
            row(vec![busy_button(app, words::read_meter(), "primary large", move || {
                read(app, None)
            })]),
            meter,
            group("forms", Setting::VARIANTS.iter().map(|setting| form(app, *setting)).collect()),
            attempts(app),
            options(app, |_| nothing()),
            super::confirm::dialog(app),
        ],
    )
}
