//! The Ultraheat models: how each is recognised, and what its records mean.

use protocol::lorawan::{Format, Module};
use protocol::{Maker, Problem, Protocol, Quantity, Record, Telegram};
use reading::{Fault, Model, Reading, Storage};

use super::faults;
use crate::Recognition;
use crate::detection::thermal_meter;

pub const MAKER: Maker = Maker::from_letters(b"LUG");
/// The version byte that the UH50's own M-Bus and radio modules send.
const UH50_VERSION: u8 = 0x04;
/// The date that stands for "never".
const NEVER: &str = "2000-00-00";

pub struct Ultraheat {
    key: &'static str,
    name: &'static str,
}

/// The model for both the UH50 and the T550, which names itself UH50.
pub const UH50: Ultraheat = Ultraheat { key: "uh50", name: "Ultraheat UH50 / T550" };
const WR5: Ultraheat = Ultraheat { key: "2wr5", name: "Ultraheat 2WR5" };
const UNKNOWN: Ultraheat = Ultraheat { key: "ultraheat", name: "Ultraheat" };

pub fn recognise(protocol: Protocol, telegrams: &[Telegram]) -> Option<Recognition> {
    let first = telegrams.first()?;
    let model = if protocol == Protocol::Iec62056 {
        named_in(first)?
    } else {
        let is_by_module = first.lorawan_format.and_then(Format::module) == Some(Module::CMi4110);
        let is_by_header = thermal_meter(first)
            .is_some_and(|meter| (meter.maker, meter.version) == (MAKER, UH50_VERSION));
        (is_by_module && first.header.maker.is_none() || is_by_header).then_some(&UH50)?
    };
    Some(Recognition::certain(model))
}

fn named_in(readout: &Telegram) -> Option<&'static Ultraheat> {
    let value_of = |quantity| {
        readout.records.iter().find(|record| record.quantity == quantity)?.value.as_ref().ok()
    };
    let name = value_of(Quantity::ModelVersion).map(ToString::to_string);
    Some(match (readout.header.maker, name.as_deref()) {
        (Some(MAKER), Some("UH50")) => &UH50,
        (Some(MAKER), Some("2WR5")) => &WR5,
        (Some(MAKER), _) => &UNKNOWN,
        // A pasted readout may lack its first line, but no other maker has this code for the
        // number.
        (None, _) if value_of(Quantity::FabricationNumber).is_some() => &UNKNOWN,
        _ => return None,
    })
}

/// Tells whether a readout is from a meter that has not passed a due date. It then sends zero for
/// every stored value, and no date for any of last year's maxima.
fn has_stored_nothing(readout: &Telegram) -> bool {
    let stored =
        || readout.records.iter().filter(|record| record.storage == 1 && record.code().is_some());
    let is_date_of_maximum = |record: &&Record| record.head().starts_with(b"6.36.");
    stored().filter_map(Record::number).all(|number| number.digits() == 0)
        && stored()
            .filter(is_date_of_maximum)
            .all(|date| date.value.as_ref().is_ok_and(|date| date.to_string() == NEVER))
}

impl Model for Ultraheat {
    fn key(&self) -> &'static str {
        self.key
    }

    fn name(&self) -> &'static str {
        self.name
    }

    fn storage(&self, record: &Record, _reading: &Reading) -> Storage {
        if record.code().is_some() { Storage::DueDate(1) } else { Storage::Other(record.storage) }
    }

    fn interpret(&self, telegrams: &mut [Telegram]) {
        for readout in telegrams.iter_mut().filter(|readout| has_stored_nothing(readout)) {
            for record in readout
                .records
                .iter_mut()
                .filter(|record| record.storage == 1 && record.code().is_some())
            {
                record.value = Err(Problem::NotYetStored);
            }
        }
    }

    fn faults_in_record(&self, record: &Record, reading: &Reading) -> Option<Vec<Fault>> {
        let faults = faults::explain(record)?;
        // Only for the LoRaWAN module is it known that each bit stands for one error number.
        let is_inferred = reading.capture.protocol != Protocol::Lorawan;
        Some(faults.into_iter().map(|fault| Fault { is_inferred, ..fault }).collect())
    }
}
