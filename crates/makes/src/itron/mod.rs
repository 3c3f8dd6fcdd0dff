//! Itron's and Allmess's CF Echo II and UltraMaXX. Owners read them without the frame count bit.

use std::time::Duration;

use master::mbus::FirstFrame::{LinkReset, Request};
use master::{Access, Probe, ProbeMethod, Turn, WakeUp};
use reading::{MakeKey, StandardModel};
use simulator::{Core, SimulatedMeter, StandardMeter};

use crate::{DemoMeter, Make};

pub(crate) static MAKE: Make = Make {
    key: MakeKey("itron"),
    name: "Itron, Allmess",
    maker_codes: &[b"ITR", b"ACW"],
    list_words: &["itron", "allmess", "ultramaxx"],
    headers: &[
        (b"ACW", 0x09, &StandardModel { key: "cf-echo-2", name: "CF Echo II" }),
        (b"ITR", 0x17, &StandardModel { key: "ultramaxx", name: "UltraMaXX" }),
    ],
    access: Access {
        probes: &[(Turn::IfExpected, &USUAL_PROBE), (Turn::Last, &LONG_PROBE)],
        wake_up: Some(LONG_WAKE_UP),
        ..Access::STANDARD
    },
    demo_meters: &[DemoMeter::new("ultramaxx", "UltraMaXX", simulated)],
    ..Make::DEFAULTS
};

/// The wake-up of twice the standard's length, which the UltraMaXX is reported to need.
const LONG_WAKE_UP: WakeUp =
    WakeUp { key: "long", label: "Allmess, Itron", count: 1056, ..WakeUp::STANDARD };

static USUAL_PROBE: Probe = Probe {
    timeout: Duration::from_millis(3400),
    method: ProbeMethod::Mbus(Some(WakeUp::STANDARD), &[Request(false), LinkReset, Request(true)]),
};

static LONG_PROBE: Probe = Probe {
    timeout: Duration::from_millis(5100),
    method: ProbeMethod::Mbus(Some(LONG_WAKE_UP), &[Request(false)]),
};

fn simulated(now: i64) -> Box<dyn SimulatedMeter> {
    let mut meter = StandardMeter::new(Core::new(66_345_678, now), b"ITR", 0x17);
    meter.needs_link_reset = false;
    Box::new(meter)
}

#[cfg(test)]
mod tests {
    use simulator::StandardMeter;

    use crate::tests::*;

    #[test]
    fn one_that_needs_the_long_wake_up_is_found() {
        for (expected, limit) in [(Some(super::MAKE.key), 10.0), (None, 30.0)] {
            let mut bench = Bench { expected, ..Bench::of_demo("ultramaxx") };
            bench.simulated::<StandardMeter>().optical_port.as_mut().unwrap().shortest_wake_up =
                seconds(4.3);
            bench.read().unwrap();
            assert!(bench.took < seconds(limit), "{:?}", bench.took);
        }
    }
}
