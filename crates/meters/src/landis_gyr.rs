//! Landis+Gyr's heat meters, some of which were sold by Siemens, ista and Qundis.

use protocol::{Identity, Maker, Quantity, Telegram};

use super::{Make, Model, Storage};

pub const LANDIS_GYR: Maker = Maker::from_letters(b"LUG");

static T230: Model =
    Model { storage: with_months, ..Model::plain("t230", "Ultraheat T230", Make::LandisGyr) };
static T330: Model =
    Model { storage: with_months, ..Model::plain("t330", "Ultraheat T330", Make::LandisGyr) };
/// The T550 names itself UH50.
static UH50: Model = ultraheat_called("uh50", "Ultraheat UH50 / T550");
static WR5: Model = ultraheat_called("2wr5", "Ultraheat 2WR5");
static ULTRAHEAT: Model = ultraheat_called("ultraheat", "Ultraheat");

const fn ultraheat_called(key: &'static str, name: &'static str) -> Model {
    Model { storage: |_| Storage::DueDate(1), ..Model::plain(key, name, Make::Ultraheat) }
}

fn with_months(storage: u64) -> Storage {
    match storage {
        1 => Storage::DueDate(1),
        2..=25 => Storage::LogEntry(storage - 1),
        _ => Storage::Other(storage),
    }
}

/// The models that have the rolling frame.
pub fn with_header(meter: Identity) -> Option<&'static Model> {
    match (meter.maker, meter.version) {
        (LANDIS_GYR, 0x07) => Some(&T230),
        (LANDIS_GYR, 0x0A) => Some(&T330),
        _ => None,
    }
}

/// A pasted readout may lack its first line; no other maker has the code of the device number.
pub fn ultraheat(readout: &Telegram, name: Option<&str>) -> Option<&'static Model> {
    let has_device_number =
        readout.records.iter().any(|record| record.quantity == Quantity::FabricationNumber);
    match (readout.header.maker, name) {
        (Some(LANDIS_GYR), Some("UH50")) => Some(&UH50),
        (Some(LANDIS_GYR), Some("2WR5")) => Some(&WR5),
        (Some(LANDIS_GYR), _) => Some(&ULTRAHEAT),
        (None, _) if has_device_number => Some(&ULTRAHEAT),
        _ => None,
    }
}
