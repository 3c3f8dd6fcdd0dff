//! Sensus's PolluCom. A press of its button opens its optical port for an hour.

use master::mbus::LINK_RESET_PROBE;
use master::{Access, Turn};
use reading::MakeKey;
use simulator::{Core, SimulatedMeter, StandardMeter};

use crate::{DemoMeter, Make};

pub(crate) static MAKE: Make = Make {
    key: MakeKey("sensus"),
    name: "Sensus",
    maker_codes: &[b"SEN", b"SPX"],
    list_words: &["sensus", "pollucom"],
    access: Access { probes: &[(Turn::IfExpected, &LINK_RESET_PROBE)], ..Access::STANDARD },
    demo_meters: &[DemoMeter::new("pollucom", "PolluCom", simulated)],
    ..Make::DEFAULTS
};

fn simulated(now: i64) -> Box<dyn SimulatedMeter> {
    Box::new(StandardMeter::new(Core::new(68_345_678, now), b"SEN", 0x19))
}
