//! The MULTICAL models: how each is recognised, and what its records mean.

use protocol::kmp::register::{INFO_BITS, INFO_CODE};
use protocol::{Header, Protocol, Qualifier, Quantity, Record, Telegram};
use reading::Availability::{self, No, Perhaps, Yes};
use reading::fault::error_record::bits;
use reading::history::events::Events;
use reading::{Cooling, Fault, Logs, Model, Reading, Storage};

use super::faults::{CODES_302, CODES_303, CODES_403, CODES_602, CODES_603, InfoCodes};
use super::records::{MAKER, WATER_MAKER};
use super::{events, storages};
use crate::Recognition;
use crate::detection::thermal_meter;

struct Multical {
    key: &'static str,
    name: &'static str,
    info_codes: Option<InfoCodes>,
    logs: Availability,
}

/// The model of a meter that does not say which it is. Only the newer models have the info bits,
/// and those mean the same on all of them.
const UNKNOWN: Multical = multical("multical", "MULTICAL", Some(CODES_603), Perhaps);
const MULTICAL_302: Multical = multical("multical302", "MULTICAL 302", Some(CODES_302), No);
const MULTICAL_303: Multical = multical("multical303", "MULTICAL 303", Some(CODES_303), Yes);
const MULTICAL_402: Multical = multical("multical402", "MULTICAL 402", Some(CODES_602), No);
const MULTICAL_403: Multical = multical("multical403", "MULTICAL 403", Some(CODES_403), Perhaps);
const MULTICAL_601: Multical = multical("multical601", "MULTICAL 601", None, No);
const MULTICAL_602: Multical = multical("multical602", "MULTICAL 602", Some(CODES_602), No);
const MULTICAL_603: Multical = multical("multical603", "MULTICAL 603", Some(CODES_603), Yes);
const MULTICAL_801: Multical = multical("multical801", "MULTICAL 801", None, No);
const MULTICAL_803: Multical = multical("multical803", "MULTICAL 803", Some(CODES_603), Perhaps);
const MULTICAL_21: Multical = multical("multical21", "MULTICAL 21", Some(InfoCodes::Water), No);
const FLOW_IQ: Multical = multical("flowiq", "flowIQ", Some(InfoCodes::Water), No);

/// The models that the user can choose from. Through the optical port, only the 601 and the 603 are
/// known to say which they are.
pub const ALL: &[&dyn Model] = &[
    &MULTICAL_302,
    &MULTICAL_303,
    &MULTICAL_402,
    &MULTICAL_403,
    &MULTICAL_601,
    &MULTICAL_602,
    &MULTICAL_603,
    &MULTICAL_801,
    &MULTICAL_803,
];

pub const HEADERS: &[(&[u8; 3], u8, &dyn Model)] = &[
    (b"KAM", 0x19, &MULTICAL_402),
    (b"KAM", 0x1C, &MULTICAL_602),
    (b"KAM", 0x30, &MULTICAL_302),
    (b"KAM", 0x34, &MULTICAL_403),
    (b"KAM", 0x35, &MULTICAL_603),
    (b"KAM", 0x39, &MULTICAL_803),
    (b"KAM", 0x40, &MULTICAL_303),
];

const fn multical(
    key: &'static str,
    name: &'static str,
    info_codes: Option<InfoCodes>,
    logs: Availability,
) -> Multical {
    Multical { key, name, info_codes, logs }
}

pub fn recognise(protocol: Protocol, telegrams: &[Telegram]) -> Option<Recognition> {
    let records = telegrams.iter().flat_map(|telegram| &telegram.records);
    let mut types = records.filter(|record| record.quantity == Quantity::ModelVersion);
    let first = telegrams.first()?;
    let model: &dyn Model = match (first.header.maker, first.header.version) {
        _ if protocol == Protocol::Kmp => types.find_map(of_type).unwrap_or(&UNKNOWN),
        _ if thermal_meter(first).is_some() => return None,
        (Some(MAKER), Some(0x1B)) => &MULTICAL_21,
        (Some(MAKER), Some(0x1D)) | (Some(WATER_MAKER), Some(0x3A | 0x3C)) => &FLOW_IQ,
        _ => return None,
    };
    Some(Recognition::certain(model))
}

/// Finds the model from the reply to the type command, or from the type number, which begins with
/// the model's number.
fn of_type(record: &Record) -> Option<&'static dyn Model> {
    let text = record.value.as_ref().ok()?.to_string();
    let number = match text.as_str() {
        "0001" | "0004" | "0005" => "601",
        _ => text.get(..3).filter(|_| text.len() > 4)?,
    };
    ALL.iter().copied().find(|model| model.key().strip_prefix("multical") == Some(number))
}

impl Model for Multical {
    fn key(&self) -> &'static str {
        self.key
    }

    fn name(&self) -> &'static str {
        self.name
    }

    fn logs(&self, protocol: Protocol) -> Logs {
        let logs = if protocol == Protocol::Kmp { self.logs } else { No };
        Logs { months: logs, days: logs, events: logs }
    }

    fn storage(&self, record: &Record, reading: &Reading) -> Storage {
        storages::of(record, reading)
    }

    fn faults_in_record(&self, record: &Record, reading: &Reading) -> Option<Vec<Fault>> {
        let codes = self.info_codes?;
        // A meter that sends both registers gives the same faults in each.
        let has_explained_twin = || {
            reading.records().any(|other| {
                matches!(other.register_id(), Some(INFO_CODE | INFO_BITS))
                    && other.storage == 0
                    && bits(other) != Some(0)
                    && codes.explain(other, true).is_some()
            })
        };
        codes.explain(record, true).or_else(|| has_explained_twin().then(Vec::new))
    }

    fn sends_substitutes(&self) -> bool {
        true
    }

    fn event_log(&self, reading: &Reading) -> Option<Events> {
        events::decode(reading, self.info_codes)
    }

    fn cooling(&self, _header: Header, record: &Record) -> Option<Cooling> {
        let is_main_energy =
            (record.quantity, record.tariff, record.subunit) == (Quantity::Energy, 0, 0);
        (is_main_energy && record.qualifiers == [Qualifier::NegativeOnly])
            .then_some(Cooling::Energy)
    }

    fn has_pulse_inputs(&self) -> bool {
        true
    }
}
