//! Engelmann's SensoStar. Its maker allows as few as four readouts a day.

use master::mbus::LINK_RESET_PROBE;
use master::{Access, LiveViewLimit, Turn};
use reading::MakeKey;
use simulator::{Core, SimulatedMeter, StandardMeter};

use crate::{DemoMeter, Make};

pub(crate) static MAKE: Make = Make {
    key: MakeKey("engelmann"),
    name: "Engelmann",
    maker_codes: &[b"EFE"],
    list_words: &["engelmann", "sensostar"],
    access: Access {
        probes: &[(Turn::IfExpected, &LINK_RESET_PROBE)],
        live_view_limit: Some(LiveViewLimit::FewReadouts),
        ..Access::STANDARD
    },
    demo_meters: &[DemoMeter::new("sensostar", "SensoStar", simulated)],
    ..Make::DEFAULTS
};

fn simulated(now: i64) -> Box<dyn SimulatedMeter> {
    Box::new(StandardMeter::new(Core::new(67_345_678, now), b"EFE", 0x01))
}
