//! The simulated meters that the demo offers: one of each family, and a SCYLAR INT 8 with early
//! firmware.

use protocol::Maker;
use simulator::SimulatedMeter;

use super::Meter;
use crate::DemoMeter;
use crate::diehl::family::{FAMILIES, energy_int6, scylar_int7, scylar_int8, sharky775};

pub const DEMO_METERS: &[DemoMeter] = &[
    DemoMeter::new("sharky775", sharky775::FAMILY.name, |now| Box::new(meter(0, now))),
    DemoMeter::new("scylar-int8", scylar_int8::FAMILY.name, |now| Box::new(meter(1, now))),
    DemoMeter {
        key: "scylar-int8-early",
        name: scylar_int8::FAMILY.name,
        has_early_firmware: true,
        build: |now| Box::new(meter(2, now)),
    },
    DemoMeter::new("scylar-int7", scylar_int7::FAMILY.name, |now| Box::new(meter(3, now))),
    DemoMeter::new("energy-int6", energy_int6::FAMILY.name, |now| Box::new(meter(4, now))),
];

/// Builds the meter at `index` of [`DEMO_METERS`].
pub fn meter(index: usize, now: i64) -> Meter {
    let demo = &DEMO_METERS[index];
    let family =
        FAMILIES.into_iter().find(|family| family.name == demo.name).unwrap_or(FAMILIES[0]);
    let mut meter = Meter::new(family, 0x1234_5678 + index as u32 * 0x1000_0000, now);
    if demo.has_early_firmware
        && let ([.., layout], [.., pointer]) = (family.logs.layouts, family.logs.pointers)
    {
        (meter.identity.maker, meter.identity.version) = (Maker::from_letters(b"HYD"), 0x52);
        (meter.layout, meter.pointer_command) = (layout, *pointer);
    }
    meter
}

/// Puts all the demo's meters on one bus, at primary addresses from 1 on.
pub fn demo_bus(now: i64) -> Vec<Box<dyn SimulatedMeter>> {
    let at_address = |index: usize| -> Box<dyn SimulatedMeter> {
        Box::new(Meter { address: index as u8 + 1, ..meter(index, now) })
    };
    (0..DEMO_METERS.len()).map(at_address).collect()
}
