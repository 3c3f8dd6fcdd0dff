//! `#/history`.

use std::sync::Arc;

use leptos::prelude::*;

use crate::master::mbus;
use crate::meters::{FAMILIES, Family};
use crate::reading::Reading;
use crate::ui::app::App;
use crate::ui::parts::history::history_view;
use crate::ui::parts::options::options;
use crate::ui::parts::reading::meter_title;
use crate::ui::widgets::*;
use crate::ui::{dialogue, words};

/// `try_as` holds only for the meter that it was chosen for.
fn read(app: App, try_as: Option<(&'static Family, Arc<Reading>)>) {
    dialogue::run(app, async move |session, plan| {
        app.history.set(None);
        let try_as = try_as.and_then(|(family, reading)| Some((family, reading.identity()?)));
        let mbus::Readout { reading, stopped } = mbus::read_history(session, try_as).await?;
        app.history.set(Some(dialogue::show(app, reading, plan)));
        stopped.map_or(Ok(()), Err)
    });
}

fn without_map(app: App, reading: Arc<Reading>) -> AnyView {
    let family = RwSignal::new(reading.detection.family.unwrap_or(FAMILIES[0]));
    let families = FAMILIES.iter().map(|family| (*family, family.name.to_owned())).collect();
    let title = meter_title(app, &reading);
    let controls = row(vec![
        choice(words::model(), families, family.get_untracked(), move |chosen| family.set(chosen)),
        busy_button(app, words::try_as(), "", move || {
            read(app, Some((family.get_untracked(), reading.clone())))
        }),
    ]);
    stack(vec![title, notice(Tone::Info, words::no_map(), vec![controls])])
}

pub fn page_view(app: App) -> AnyView {
    let result = reactive(move || match app.history.get() {
        Some(reading) => match &reading.history {
            Some(history) => history_view(app, &app.current(&reading), history),
            None => without_map(app, reading),
        },
        None => group("card", vec![text("", words::history_intro())]),
    });
    page(
        words::history(),
        vec![
            row(vec![busy_button(app, words::read_history(), "primary large", move || {
                read(app, None)
            })]),
            result,
            options(app, |_| nothing()),
            disclosure(words::memory_viewer(), false, move || super::memory::viewer(app)),
        ],
    )
}
