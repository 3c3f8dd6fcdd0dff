//! `#/diagnosis`: the head's self-test, and the traffic of the last dialogue.

use leptos::prelude::*;

use crate::master::trace::{Event, Happening, Trace};
use crate::master::{Echo, Plan, test_head};
use crate::protocol::{Decimal, hex};
use crate::reading::json;
use crate::ui::app::App;
use crate::ui::downloads::{file_name, save_file};
use crate::ui::widgets::*;
use crate::ui::{dialogue, format, words};

/// A scan has thousands; the download has them all.
const MAX_ROWS: usize = 300;

/// A wake-up, or its echo, as "528 × 55".
fn shortened(bytes: &[u8]) -> String {
    let run = |run: &[u8]| {
        if run.len() > 16 {
            format!("{}\u{A0}×\u{A0}{:02X}", run.len(), run[0])
        } else {
            hex::spaced(run)
        }
    };
    bytes.chunk_by(|first, second| first == second).map(run).collect::<Vec<_>>().join(" ")
}

fn line(event: &Event) -> Vec<String> {
    let (what, detail) = match &event.what {
        Happening::Line(line) => (words::line_set(), line.to_string()),
        Happening::Sent(bytes) => (words::sent(), shortened(&bytes.0)),
        Happening::Received(bytes) => (words::received(), shortened(&bytes.0)),
        Happening::LineError => (words::received(), words::line_error().to_owned()),
        Happening::Pause { micros } => (
            words::pause(),
            words::pause_was(&format::number(Decimal::new((micros / 100).into(), -1))),
        ),
    };
    vec![
        format::with_unit(&format::number(Decimal::new(event.ms.into(), -3)), "s"),
        what.to_owned(),
        detail,
    ]
}

fn traffic(app: App, trace: &Trace, is_masked: RwSignal<bool>) -> AnyView {
    let download = move || {
        let Some(trace) = app.trace.get_untracked() else { return };
        let text = if is_masked.get_untracked() {
            json::pretty(&trace.masked())
        } else {
            json::pretty(&*trace)
        };
        save_file(app, &file_name(app, "trace.json"), &text);
    };
    let events = trace.joined();
    let head = words::traffic_columns().split('|').map(str::to_owned).collect();
    stack(vec![
        row(vec![
            button(words::download_trace(), "", download),
            checkbox(words::mask_numbers(), is_masked),
        ]),
        table(words::traffic(), "traffic", head, events.iter().take(MAX_ROWS).map(line).collect()),
        if events.len() > MAX_ROWS {
            hint(&words::first_rows(&MAX_ROWS, &events.len()))
        } else {
            nothing()
        },
    ])
}

pub fn page_view(app: App) -> AnyView {
    let (echo, is_masked) = (RwSignal::new(None), RwSignal::new(false));
    let test = move || {
        dialogue::run_with(app, Plan::default(), async move |session, _| {
            echo.set(None);
            echo.set(Some(test_head(session.line()).await?));
            Ok(())
        });
    };
    let verdict = reactive(move || match echo.get() {
        Some(Echo::Clean) => notice(Tone::Good, words::echo_clean(), Vec::new()),
        Some(Echo::Garbled) => notice(Tone::Warning, words::echo_garbled(), Vec::new()),
        Some(Echo::Missing) => notice(Tone::Warning, words::echo_missing(), Vec::new()),
        None => nothing(),
    });
    let last = reactive(move || {
        app.trace
            .get()
            .map_or_else(|| hint(words::no_traffic()), |trace| traffic(app, &trace, is_masked))
    });
    page(
        words::diagnosis(),
        vec![
            card(
                words::head_test(),
                vec![
                    text("", words::head_test_intro()),
                    row(vec![busy_button(app, words::test_head(), "primary", test)]),
                    status(verdict),
                ],
            ),
            card(words::traffic(), vec![last]),
        ],
    )
}
