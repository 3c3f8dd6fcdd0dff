//! The models that an Ultraheat's readout can name.

use protocol::{Maker, Protocol, Quantity, Record, Telegram};
use reading::{Model, Storage};

use crate::Recognition;

pub const MAKER: Maker = Maker::from_letters(b"LUG");

struct Ultraheat {
    key: &'static str,
    name: &'static str,
}

/// The model for both the UH50 and the T550, which names itself UH50.
const UH50: Ultraheat = Ultraheat { key: "uh50", name: "Ultraheat UH50 / T550" };
const WR5: Ultraheat = Ultraheat { key: "2wr5", name: "Ultraheat 2WR5" };
const UNKNOWN: Ultraheat = Ultraheat { key: "ultraheat", name: "Ultraheat" };

pub fn recognise(protocol: Protocol, telegrams: &[Telegram]) -> Option<Recognition> {
    let readout = telegrams.first().filter(|_| protocol == Protocol::Iec62056)?;
    let value_of = |quantity| {
        readout.records.iter().find(|record| record.quantity == quantity)?.value.as_ref().ok()
    };
    let name = value_of(Quantity::ModelVersion).map(ToString::to_string);
    Some(Recognition::certain(match (readout.header.maker, name.as_deref()) {
        (Some(MAKER), Some("UH50")) => &UH50,
        (Some(MAKER), Some("2WR5")) => &WR5,
        (Some(MAKER), _) => &UNKNOWN,
        // A pasted readout may lack its first line, but no other maker has this code for the
        // number.
        (None, _) if value_of(Quantity::FabricationNumber).is_some() => &UNKNOWN,
        _ => return None,
    }))
}

impl Model for Ultraheat {
    fn key(&self) -> &'static str {
        self.key
    }

    fn name(&self) -> &'static str {
        self.name
    }

    fn storage(&self, _record: &Record) -> Storage {
        Storage::DueDate(1)
    }
}
