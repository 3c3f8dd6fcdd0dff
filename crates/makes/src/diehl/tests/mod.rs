//! Tests with the simulated Diehl meters, which also cover the M-Bus master as a whole.

mod bus;
mod campaign;
mod configure;
mod diagnosis;
mod heads;
mod history;
mod log_layouts;
mod memory;
mod models;
mod read;
mod settings;
mod simulated;
mod variants;
mod visit;

use master::mbus::{ChangeAttempt, FoundMeter, MemoryArea};

use super::family::Family;
use super::simulated::Meter;
use super::simulated::demo::{self, DEMO_METERS};
use super::simulated::variant::*;
use crate::tests::*;

const FAMILY_KEYS: [&str; 4] = ["sharky775", "scylar-int8", "scylar-int7", "energy-int6"];

fn meter(family: &str, number: u32) -> Meter {
    Meter::new(Family::by_key(family).unwrap(), number, EPOCH)
}

fn optical_wire(meter: Meter) -> Wire {
    Wire::optical(Box::new(meter), EPOCH)
}

fn bus_wire(meters: Vec<Meter>) -> Wire {
    Wire::bus(meters.into_iter().map(|meter| Box::new(meter) as _).collect(), EPOCH)
}

fn diehl(meter: &mut Box<dyn SimulatedMeter>) -> &mut Meter {
    (meter.as_mut() as &mut dyn std::any::Any).downcast_mut().unwrap()
}

impl Bench {
    /// Puts the head on a meter whose model the user has confirmed, as the older families need.
    pub fn optical(family: &str) -> Self {
        let meter = meter(family, 0x1234_5678);
        let choices = ModelChoices::from([(meter.identity.to_string(), family.into())]);
        Self { choices, ..Self::new(optical_wire(meter)) }
    }

    fn meter(&self) -> RefMut<'_, Meter> {
        self.simulated()
    }

    /// Returns a copy of every meter on the line.
    fn meters(&self) -> Vec<Meter> {
        self.wire().meters.iter_mut().map(|meter| diehl(meter).clone()).collect()
    }

    /// Returns the subcode that the meter was left on, and what the last dialogue said about that.
    fn left_on(&self) -> (Option<u8>, RestoreOutcome) {
        (self.meter().subcode, self.summary().restores.outcome)
    }

    /// Lists the subcodes of the resets in the last dialogue. Each is listed once, although it is
    /// sent with both frame count bits.
    fn resets(&self) -> Vec<Option<u8>> {
        let wire = self.wire();
        let resets = wire.requests.iter().filter(|frame| frame.get(6) == Some(&0x50));
        let mut subcodes: Vec<_> = resets.map(|frame| (frame[1] == 4).then(|| frame[7])).collect();
        subcodes.dedup();
        subcodes
    }

    fn meter_at(&self, index: usize) -> RefMut<'_, Meter> {
        RefMut::map(self.wire(), |wire| wire.meter(index).unwrap())
    }
}
