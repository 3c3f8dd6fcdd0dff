//! Axioma's Qalcosonic E3. The user switches its optical port on at the meter, so it needs no
//! wake-up.

use std::time::Duration;

use master::mbus::FirstFrame::{LinkReset, Request};
use master::{Access, Probe, ProbeMethod, Turn};
use reading::{MakeKey, StandardModel};
use simulator::{Core, SimulatedMeter, StandardMeter};

use crate::{DemoMeter, Make};

pub(crate) static MAKE: Make = Make {
    key: MakeKey("axioma"),
    name: "Axioma",
    maker_codes: &[b"AXI"],
    list_words: &["axioma", "qalcosonic"],
    headers: &[(b"AXI", 0x0B, &StandardModel { key: "qalcosonic-e3", name: "Qalcosonic E3" })],
    access: Access { probes: &[(Turn::IfExpected, &PROBE)], ..Access::STANDARD },
    demo_meters: &[DemoMeter::new("qalcosonic", "Qalcosonic E3", simulated)],
    ..Make::DEFAULTS
};

static PROBE: Probe = Probe {
    timeout: Duration::from_millis(900),
    method: ProbeMethod::Mbus(None, &[LinkReset, Request(true)]),
};

fn simulated(now: i64) -> Box<dyn SimulatedMeter> {
    let mut meter = StandardMeter::new(Core::new(65_345_678, now), b"AXI", 0x0B);
    meter.optical_port = None;
    Box::new(meter)
}
