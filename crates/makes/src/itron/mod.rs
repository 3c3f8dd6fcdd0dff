//! Itron's and Allmess's CF Echo II and UltraMaXX. Owners read them without the frame count bit.

use std::time::Duration;

use master::mbus::FirstFrame::{self, LinkReset, Request};
use master::{Access, Probe, ProbeMethod, Turn, WakeUp};
use protocol::Telegram;
use reading::{MakeKey, StandardModel};
use simulator::{Core, SimulatedMeter, StandardMeter};

use crate::detection::thermal_meter;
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
    suspected_alarm,
    access: Access {
        probes: &[(Turn::Slow, &LONG_PROBE), (Turn::IfExpected, &USUAL_PROBE)],
        wake_up: Some(LONG_WAKE_UP),
        ..Access::STANDARD
    },
    demo_meters: &[DemoMeter::new("ultramaxx", "UltraMaXX", simulated)],
    ..Make::DEFAULTS
};

/// The wake-up of twice the standard's length, which the UltraMaXX is reported to need.
const LONG_WAKE_UP: WakeUp =
    WakeUp { key: "long", label: "Allmess, Itron", count: 1056, ..WakeUp::STANDARD };

const FRAMES: &[FirstFrame] = &[Request(false), LinkReset, Request(true)];

static USUAL_PROBE: Probe = Probe {
    timeout: Duration::from_millis(3400),
    method: ProbeMethod::Mbus(Some(WakeUp::STANDARD), FRAMES),
};

static LONG_PROBE: Probe = Probe {
    timeout: Duration::from_millis(5600),
    method: ProbeMethod::Mbus(Some(LONG_WAKE_UP), FRAMES),
};

/// In public telegrams, the two bytes after the DIF 0F are zero unless the status byte has a fault.
fn suspected_alarm(telegram: &Telegram) -> Option<u16> {
    thermal_meter(telegram)?;
    Some(u16::from_le_bytes(telegram.maker_data.as_deref()?.try_into().ok()?))
}

fn simulated(now: i64) -> Box<dyn SimulatedMeter> {
    let mut meter = StandardMeter::new(Core::new(66_345_678, now), b"ITR", 0x17);
    meter.needs_link_reset = false;
    if let Some(port) = &mut meter.optical_port {
        port.shortest_wake_up = Duration::from_millis(4300);
        port.needs_8n1_wake_up = false;
    }
    Box::new(meter)
}

#[cfg(test)]
mod tests {
    use crate::tests::*;

    #[test]
    fn the_long_wake_up_keeps_its_length_on_every_kind_of_head() {
        let heads: [fn(&mut Bench); 5] = [
            |_| {},
            |bench| bench.known_wake_up = Some(WakeUp::STEADY),
            |bench| bench.wire().capabilities.changes_line = false,
            |bench| bench.wire().faults.drains_on_close = true,
            |bench| bench.wire().faults.failing_reopens = 1,
        ];
        for arrange in heads {
            let mut bench = Bench::expecting("ultramaxx");
            arrange(&mut bench);
            bench.read().unwrap();
            assert!(bench.took < seconds(15.0), "{:?}", bench.took);
        }
    }

    #[test]
    fn the_makers_two_bytes_are_a_suspected_fault_unless_they_are_zero() {
        let faults = |bytes: &str| named_faults(&wired("77 04 09", 0, &format!("0F {bytes}")));
        assert_eq!(faults("03 20"), ["0x2003 Unexplained?"]);
        assert_eq!(faults("00 00"), [""; 0]);
    }
}
