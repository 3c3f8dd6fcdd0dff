//! `#/`: one button.

use std::sync::Arc;

use leptos::prelude::*;
use strum::VariantArray;

use crate::browser::heads::Api;
use crate::master::mbus::{self, Glimpse, Readout};
use crate::meters::TelegramSet;
use crate::protocol::Quantity;
use crate::reading::Reading;
use crate::simulator::DemoModel;
use crate::ui::app::{App, OnScreen};
use crate::ui::parts::options::options;
use crate::ui::parts::reading::{downloads, reading_view, summary};
use crate::ui::route::Route;
use crate::ui::widgets::*;
use crate::ui::{demo, dialogue, format, words};

fn read(app: App) {
    let set = app.options.read_untracked().set;
    dialogue::run(app, async move |session, plan| {
        // After a failure, the last meter's figures must not pass for this one's.
        app.on_screen.set(None);
        let on_glimpse = |glimpse| match glimpse {
            Glimpse::BeingChecked(reading) => app.being_checked.set(Some(Arc::new(reading))),
            Glimpse::Checked(reading) => {
                app.on_screen.set(Some(OnScreen::of(Arc::new(reading), plan)))
            }
        };
        let read = mbus::read(session, set, &on_glimpse).await;
        app.being_checked.set(None);
        let Readout { reading, stopped } = read.inspect_err(|_| app.on_screen.set(None))?;
        dialogue::show(app, reading, plan);
        stopped.map_or(Ok(()), Err)
    });
}

fn set_choice(app: App) -> AnyView {
    let named =
        TelegramSet::VARIANTS.iter().map(|set| (Some(*set), words::telegram_set(*set).to_owned()));
    let sets = [(None, words::automatic().to_owned())].into_iter().chain(named).collect();
    choice(words::telegram_set_label(), sets, app.options.read_untracked().set, move |set| {
        app.options.write().set = set
    })
}

fn drawing() -> AnyView {
    view! {
        <svg class="drawing" viewBox="0 0 320 190" role="img" aria-label=words::drawing()>
            <path class="pipe" d="M10 160h210" />
            <path class="flange" d="M44 146v28M186 146v28" />
            <rect class="case" x="40" y="14" width="150" height="122" rx="14" />
            <rect class="display" x="56" y="30" width="118" height="36" rx="5" />
            <path class="digits" d="M70 48h12m7 0h12m7 0h12m7 0h12m7 0h12" />
            <circle class="key" cx="76" cy="102" r="9" />
            <circle class="eye" cx="142" cy="102" r="22" />
            <path class="diodes" d="M135 102h.01M149 102h.01" />
            <path class="arrow" d="M232 102h-58m12-10l-12 10 12 10" />
            <path class="cable" d="M268 126c0 34 14 46 46 50" />
            <circle class="head" cx="268" cy="102" r="26" />
            <path class="head-diodes" d="M261 102h.01M275 102h.01" />
        </svg>
    }
    .into_any()
}

pub fn page_view(app: App) -> AnyView {
    let shown =
        Memo::new(move |_| app.on_screen.with(|screen| Some(screen.as_ref()?.readings[0].clone())));
    let try_demo = move || {
        demo::switch(app, Some(DemoModel::by_key("")));
        read(app);
    };
    let unsupported = Api::preferred().err().filter(|_| !app.is_demo());
    let result = reactive(move || match shown.get() {
        Some(reading) => untrack(|| {
            stack(vec![super::round::tick(app, &reading), reading_view(app, reading, downloads)])
        }),
        None if app.being_checked.read().is_some() => stack(vec![
            notice(Tone::Info, words::being_checked(), Vec::new()),
            app.being_checked.get().map_or_else(nothing, |reading| summary(app, &reading)),
        ]),
        None => group(
            "card welcome",
            vec![
                drawing(),
                list("numbered", words::how_to_read().lines().map(|step| text("", step)).collect()),
            ],
        ),
    });
    let announcement = reactive(move || {
        let energy = |reading: &Reading| {
            reading.current(Quantity::Energy).map(format::record_value).unwrap_or_default()
        };
        shown.get().map_or_else(nothing, |reading| {
            text("spoken", &format::joined(&[&format::meter(&reading), &energy(&reading)]))
        })
    });
    let tools = [
        (Route::Live, words::live_view()),
        (Route::Scan, words::bus_scan()),
        (Route::Diagnosis, words::diagnosis()),
    ];
    page(
        words::read_title(),
        vec![
            unsupported.map_or_else(nothing, |error| {
                let advice = words::advice::head(&error);
                reactive(move || {
                    if app.troubles.read().is_empty() {
                        alert(advice, Vec::new())
                    } else {
                        nothing()
                    }
                })
            }),
            row(vec![
                busy_button(app, words::read_meter(), "primary large", move || read(app)),
                if app.is_demo() {
                    nothing()
                } else {
                    busy_button(app, words::try_demo(), "large", try_demo)
                },
            ]),
            result,
            status(announcement),
            options(app, set_choice),
            row(tools.iter().map(|(route, name)| link_button(route, name)).collect()),
        ],
    )
}
