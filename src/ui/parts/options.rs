//! How to reach the meter, folded away from a beginner.

use leptos::prelude::*;

use crate::browser::heads::{self, Api};
use crate::master::{Connection, WakeUp};
use crate::ui::app::{App, Options};
use crate::ui::widgets::*;
use crate::ui::{dialogue, words};
use crate::usb::CHIPS;

pub const WIRED: [Connection; 3] =
    [Connection::Wired(2400), Connection::Wired(300), Connection::Wired(9600)];

fn connection_choice(app: App, connections: &[Connection]) -> AnyView {
    let choices = connections
        .iter()
        .map(|connection| (*connection, words::connection(*connection)))
        .collect();
    let current = app.options.read_untracked().connection;
    choice(words::connection_label(), choices, current, move |connection| {
        app.options.write().connection = connection
    })
}

pub fn chip_choice(app: App, head: String) -> AnyView {
    let automatic = (String::new(), words::automatic().to_owned());
    let chips = [automatic]
        .into_iter()
        .chain(CHIPS.iter().map(|chip| (chip.name.to_owned(), chip.name.to_owned())));
    let current = heads::named_chip(&head).map_or("", |chip| chip.name);
    select(&words::chip_of(&head), chips.collect(), current, move |chip| {
        heads::name_chip(&head, &chip);
        app.troubles.set(Vec::new());
    })
}

/// `extra` comes first. It starts open if anything differs from the default, so that no choice
/// works unseen.
pub fn options(app: App, extra: fn(App) -> AnyView) -> AnyView {
    let is_unusual = *app.options.read_untracked() != Options::default();
    disclosure(words::more_options(), is_unusual, move || {
        let wake_ups =
            [WakeUp::Standard, WakeUp::Steady, WakeUp::WithLinkReset, WakeUp::Long, WakeUp::Zeros];
        let connections =
            [&[Connection::Optical][..], &wake_ups.map(Connection::OpticalWith), &WIRED].concat();
        let address = RwSignal::new(app.options.read_untracked().address.clone());
        let keep_address = Box::new(move || app.options.write().address = address.get_untracked());
        let chip = reactive(move || {
            app.options.track();
            heads::last_head_id()
                .filter(|id| id.starts_with("USB"))
                .map_or_else(nothing, |id| chip_choice(app, id))
        });
        let apis = Api::preferred()
            .into_iter()
            .flat_map(|api| [Some(api), api.fallback()])
            .flatten()
            .filter(|_| !app.is_demo());
        let choose = |api: Api| {
            busy_button(app, words::choose_head_through(api), "", move || {
                dialogue::choose_head(app, api)
            })
        };
        let fields = vec![
            extra(app),
            connection_choice(app, &connections),
            input(words::address_label(), "text", address, Some(keep_address)),
            chip,
        ];
        stack(vec![
            group("fields", fields),
            hint(words::address_hint()),
            row(apis.map(choose).collect()),
        ])
    })
}
