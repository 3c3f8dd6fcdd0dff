//! `#/scan`: find the meters on a wired bus, and read them all.

use std::sync::Arc;

use leptos::prelude::*;

use crate::archive::Item;
use crate::master::mbus::{self, Found};
use crate::master::{Connection, Failure, Plan, Target};
use crate::protocol::Quantity;
use crate::ui::app::{App, OnScreen, Scanned};
use crate::ui::downloads::{at_hand, reading_forms};
use crate::ui::parts::options::WIRED;
use crate::ui::route::Route;
use crate::ui::widgets::*;
use crate::ui::{dialogue, format, store, words};

fn scan(app: App, connection: Connection, by_secondary: bool, is_done: RwSignal<bool>) {
    dialogue::run_with(app, Plan { connection, target: Target::Any }, async move |session, _| {
        app.scanned.set(Vec::new());
        is_done.set(false);
        let on_found = |found| app.scanned.write().push(Scanned { found, reading: None });
        if by_secondary {
            mbus::scan_secondary(session, &on_found).await?
        } else {
            mbus::scan_primary(session, &on_found).await?
        }
        is_done.set(true);
        Ok(())
    });
}

fn read_all(app: App, connection: Connection) {
    let (set, all) = (app.options.read_untracked().set, app.scanned.get_untracked());
    dialogue::run_with(app, Plan { connection, target: Target::Any }, async move |session, _| {
        for (index, each) in all.iter().enumerate().filter(|(_, each)| !each.found.is_collision) {
            session.line().report_steps(index, all.len());
            let reading = match mbus::read_at(session, each.found.target, set).await {
                Err(failure @ (Failure::Cancelled | Failure::Port(_))) => return Err(failure),
                Ok(mbus::Readout { reading, .. }) if reading.has_values() => Ok(Arc::new(reading)),
                Ok(_) => Err(Failure::NoValues),
                Err(failure) => Err(failure),
            };
            reading
                .iter()
                .for_each(|reading| store::save(app, Item::Reading(reading.capture.clone())));
            app.scanned.write()[index].reading = Some(reading);
        }
        Ok(())
    });
}

fn found_view(app: App, scanned: Scanned, connection: RwSignal<Connection>) -> AnyView {
    let Found { target, identity, primary, is_collision } = scanned.found;
    if is_collision {
        return notice(Tone::Warning, &words::collision(&target.text()), Vec::new());
    }
    let number = identity
        .map_or_else(|| words::no_number().to_owned(), |identity| identity.number.to_string());
    let details = [
        identity.map(|identity| format::maker(identity.maker)),
        identity.map(|identity| format::medium(identity.medium)),
        primary.map(words::bus_address),
    ];
    let outcome = match &scanned.reading {
        Some(Ok(reading)) => text(
            "present",
            &reading
                .current(Quantity::Energy)
                .filter(|record| record.function != crate::protocol::Function::Error)
                .map_or_else(|| format::model(reading).to_owned(), format::record_value),
        ),
        Some(Err(failure)) => {
            badge(Tone::Bad, words::advice::failure(*failure, true).lines().next().unwrap_or(""))
        }
        None => nothing(),
    };
    let open = move || {
        let plan = Plan { connection: connection.get_untracked(), target };
        app.options.update(|options| {
            (options.connection, options.address) = (plan.connection, target.text())
        });
        app.on_screen.set(
            scanned.reading.clone().and_then(Result::ok).map(|reading| OnScreen::of(reading, plan)),
        );
        Route::Read.open();
    };
    let name = group(
        "grow",
        vec![
            text("title", &number),
            hint(&format::joined(&details.each_ref().map(|each| each.as_deref().unwrap_or("")))),
        ],
    );
    row(vec![name, outcome, busy_button(app, words::open(), "", open)])
}

pub fn page_view(app: App) -> AnyView {
    let connection = RwSignal::new(
        Some(app.options.read_untracked().connection)
            .filter(|known| known.is_wired())
            .unwrap_or(WIRED[0]),
    );
    let is_done = RwSignal::new(false);
    let result = reactive(move || {
        let all = app.scanned.get();
        if all.is_empty() {
            return if is_done.get() {
                alert(&words::advice::failure(Failure::Silence, true), Vec::new())
            } else {
                nothing()
            };
        }
        let readings: Vec<_> = all.iter().filter_map(|each| each.reading.clone()?.ok()).collect();
        let title = words::found(&all.iter().filter(|each| !each.found.is_collision).count());
        let parts = vec![
            row(vec![busy_button(app, words::read_all_found(), "primary", move || {
                read_all(app, connection.get_untracked())
            })]),
            list(
                "entries",
                all.into_iter().map(|each| found_view(app, each, connection)).collect(),
            ),
            if readings.is_empty() {
                nothing()
            } else {
                row(reading_forms(app, &at_hand(move || app.export(readings.clone(), Vec::new()))))
            },
        ];
        card(&title, parts)
    });
    let speeds = WIRED.map(|wired| (wired, words::connection(wired))).into();
    let start = |label, by_secondary| {
        busy_button(app, label, "", move || {
            scan(app, connection.get_untracked(), by_secondary, is_done)
        })
    };
    page(
        words::bus_scan(),
        vec![
            hint(words::scan_intro()),
            row(vec![
                choice(
                    words::connection_label(),
                    speeds,
                    connection.get_untracked(),
                    move |chosen| connection.set(chosen),
                ),
                start(words::scan_primary(), false),
                start(words::scan_secondary(), true),
            ]),
            result,
        ],
    )
}
