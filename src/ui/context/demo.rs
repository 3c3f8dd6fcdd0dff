//! The demo runs the same dialogues as a real read, with the simulator in place of a head.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use leptos::prelude::*;
use makes::DemoMeter;
use master::{Clock, Connection};
use simulator::radio::{Firmware, SimulatedStick, StickPort};
use simulator::{SimulatedPort, Wire};
use walk_by::house::House;
use wasm_bindgen::JsValue;

use super::LastingSignal;
use crate::browser::BrowserClock;
use crate::ui::route::Route;

/// The simulated lines. They outlast a dialogue, so that their meters remember their settings.
#[derive(Default)]
struct Wires {
    optical: Option<Rc<RefCell<Wire>>>,
    bus: Option<Rc<RefCell<Wire>>>,
}

#[derive(Clone, Copy)]
pub struct Demo {
    model: LastingSignal<Option<&'static DemoMeter>>,
    wires: StoredValue<Wires, LocalStorage>,
}

pub fn use_demo() -> Demo {
    expect_context()
}

/// Finds `?demo` or `?demo=<model>` in the page's address, before the hash or within it.
fn from_address() -> Option<&'static DemoMeter> {
    let address = location().href().ok()?;
    address.split(['?', '&', '#']).skip(1).find_map(|parameter| match parameter.split_once('=') {
        Some(("demo", key)) => Some(makes::demo_meter(key)),
        None if parameter == "demo" => Some(makes::first_demo_meter()),
        _ => None,
    })
}

impl Demo {
    pub(super) fn new() -> Self {
        Self { model: LastingSignal::new(from_address()), wires: StoredValue::default() }
    }

    pub fn model(self) -> Option<&'static DemoMeter> {
        self.model.get()
    }

    /// Returns whether the demo is on. It does not subscribe, because switching rebuilds the page.
    pub fn is_on(self) -> bool {
        self.model.with_untracked(Option::is_some)
    }

    pub(super) fn switch(self, model: Option<&'static DemoMeter>) {
        let query = match model {
            Some(model) if model == makes::first_demo_meter() => "?demo".to_owned(),
            Some(model) => format!("?demo={}", model.key),
            None => String::new(),
        };
        let path = location().pathname().unwrap_or_default();
        let address = [path, query, Route::current().href()].concat();
        if let Ok(history) = window().history() {
            // If this fails, the demo still works but does not survive a reload.
            let _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&address));
        }
        self.wires.update_value(|wires| wires.optical = None);
        self.model.set(model);
    }

    /// Opens a port to a simulated stick in the staircase of the demo's house.
    pub(super) fn stick_port(self) -> StickPort {
        const PAUSE_BETWEEN_TELEGRAMS: Duration = Duration::from_millis(400);
        let now = BrowserClock.local_time().local.seconds();
        let air = House::demo().air(BrowserClock.now(), now, PAUSE_BETWEEN_TELEGRAMS);
        let stick = SimulatedStick::new(Firmware::Iu891a, air);
        StickPort::new(Rc::new(RefCell::new(stick)), Rc::new(BrowserClock))
    }

    /// Opens a port to the simulator. Returns `None` outside the demo.
    pub(super) fn port(self, connection: Connection) -> Option<SimulatedPort> {
        let model = self.model.get_untracked()?;
        let now = BrowserClock.local_time().local.seconds();
        let epoch = now - BrowserClock.now().as_secs() as i64;
        let shared = |wire| Rc::new(RefCell::new(wire));
        let mut wires = self.wires.write_value();
        let wire = if connection.is_wired() {
            let meters = || makes::ALL.iter().flat_map(|make| (make.demo_bus)(now)).collect();
            wires.bus.get_or_insert_with(|| shared(Wire::bus(meters(), epoch)))
        } else {
            wires.optical.get_or_insert_with(|| shared(Wire::optical((model.build)(now), epoch)))
        };
        Some(SimulatedPort::new(wire.clone(), Rc::new(BrowserClock)))
    }
}
