//! The MULTICAL models: how each is recognised, and what its storage numbers mean.

use protocol::kmp::log::{MONTHS, STORAGES_PER_LOG, YEARS};
use protocol::{Header, Protocol, Qualifier, Quantity, Record, Telegram};
use reading::Availability::{self, No, Perhaps, Yes};
use reading::{Cooling, Fault, Logs, Model, Storage};

use super::faults::{self, INFO_403, INFO_602, InfoTable};
use crate::Recognition;

struct Multical {
    key: &'static str,
    name: &'static str,
    info_codes: Option<&'static InfoTable>,
    logs: Availability,
}

/// The model of a meter that does not say which it is.
const UNKNOWN: Multical = multical("multical", "MULTICAL", None, Perhaps);

/// The models that the user can choose from. Only the 601 and the 603 are known to say which they
/// are.
pub const ALL: &[&dyn Model] = &[
    &multical("multical302", "MULTICAL 302", None, No),
    &multical("multical303", "MULTICAL 303", None, Yes),
    &multical("multical402", "MULTICAL 402", None, No),
    &multical("multical403", "MULTICAL 403", Some(&INFO_403), Perhaps),
    &multical("multical601", "MULTICAL 601", None, No),
    &multical("multical602", "MULTICAL 602", Some(&INFO_602), No),
    &multical("multical603", "MULTICAL 603", None, Yes),
    &multical("multical801", "MULTICAL 801", None, No),
    &multical("multical803", "MULTICAL 803", None, Perhaps),
];

const fn multical(
    key: &'static str,
    name: &'static str,
    info_codes: Option<&'static InfoTable>,
    logs: Availability,
) -> Multical {
    Multical { key, name, info_codes, logs }
}

pub fn recognise(protocol: Protocol, telegrams: &[Telegram]) -> Option<Recognition> {
    let records = telegrams.iter().flat_map(|telegram| &telegram.records);
    let mut types = records.filter(|record| record.quantity == Quantity::ModelVersion);
    (protocol == Protocol::Kmp)
        .then(|| Recognition::certain(types.find_map(of_type).unwrap_or(&UNKNOWN)))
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

    fn logs(&self) -> Logs {
        Logs { months: self.logs, events: No }
    }

    fn storage(&self, record: &Record) -> Storage {
        match (u8::try_from(record.storage / STORAGES_PER_LOG), record.storage % STORAGES_PER_LOG) {
            (Ok(YEARS), 1) => Storage::DueDate(1),
            (Ok(YEARS), 2) => Storage::DueDateLastYear(1),
            (Ok(MONTHS), age) => Storage::LogEntry(age),
            _ => Storage::Other(record.storage),
        }
    }

    fn interpret(&self, telegrams: &mut [Telegram]) {
        faults::mark_substitutes(telegrams, self);
    }

    fn faults_in_records(&self, records: &[&Record]) -> Vec<Fault> {
        faults::in_records(records, self.info_codes)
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
