//! The demo: the same dialogues, with the simulator in place of a head.

use std::cell::RefCell;
use std::rc::Rc;

use leptos::prelude::*;
use wasm_bindgen::JsValue;

use super::app::App;
use super::widgets::{AnyView, busy_button, reactive, row, select};
use super::{store, words};
use crate::browser::BrowserClock;
use crate::master::{Clock, Connection};
use crate::simulator::{DemoModel, SimulatedPort, Wire, demo_bus};

type SharedWire = Rc<RefCell<Wire>>;

thread_local! {
    /// The optical line and the bus, kept so that the meters remember their settings.
    static WIRES: RefCell<[Option<SharedWire>; 2]> = const { RefCell::new([None, None]) };
}

/// `?demo` or `?demo=<family>`, before the hash or in it.
pub fn from_address() -> Option<DemoModel> {
    let address = location().href().ok()?;
    address.split(['?', '&', '#']).skip(1).find_map(|parameter| match parameter.split_once('=') {
        Some(("demo", key)) => Some(DemoModel::by_key(key)),
        None if parameter == "demo" => Some(DemoModel::by_key("")),
        _ => None,
    })
}

pub fn switch(app: App, model: Option<DemoModel>) {
    let query = match model {
        Some(model) if model == DemoModel::by_key("") => "?demo".to_owned(),
        Some(model) => format!("?demo={}", model.key()),
        None => String::new(),
    };
    let address =
        [location().pathname().unwrap_or_default(), query, app.route.get_untracked().href()]
            .concat();
    // Without this the demo still works; it only does not survive a reload.
    let _ = window()
        .history()
        .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&address)));
    WIRES.with_borrow_mut(|wires| wires[0] = None);
    if app.is_demo() {
        store::take_unsaved(app);
    }
    app.forget_meters();
    app.notes.set(Default::default());
    app.demo.set(model);
    store::refresh(app);
}

fn wire(model: DemoModel, is_wired: bool) -> SharedWire {
    let create = || {
        let now = BrowserClock.local_time().local.seconds();
        let epoch = now - BrowserClock.now().as_secs() as i64;
        Rc::new(RefCell::new(match is_wired {
            true => Wire::bus(demo_bus(now), epoch),
            false => Wire::optical(model.meter(now), epoch),
        }))
    };
    WIRES.with_borrow_mut(|wires| wires[usize::from(is_wired)].get_or_insert_with(create).clone())
}

pub fn port(model: DemoModel, connection: Connection) -> SimulatedPort {
    SimulatedPort::new(wire(model, connection.is_wired()), Rc::new(BrowserClock))
}

pub fn banner(app: App) -> AnyView {
    reactive(move || {
        let Some(model) = app.demo.get() else { return ().into_any() };
        let name = |model: DemoModel| match model.early {
            Some(_) => words::early_firmware(&model.family.name),
            None => model.family.name.to_owned(),
        };
        let models = DemoModel::all().map(|model| (model.key(), name(model))).collect();
        let choice = select(words::demo_meter(), models, &model.key(), move |key| {
            switch(app, Some(DemoModel::by_key(&key)))
        });
        view! {
            <aside class="demo" aria-label=words::demo()>
                <p><strong>{words::demo()}</strong>" "{words::demo_explained()}</p>
                <fieldset disabled=move || app.is_busy()>
                    {row(vec![choice, busy_button(app, words::leave_demo(), "", move || switch(app, None))])}
                </fieldset>
            </aside>
        }
        .into_any()
    })
}
