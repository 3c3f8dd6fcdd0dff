//! Kamstrup's MULTICAL: which model it is, what its info code means, and which values are substitutes.

use protocol::kmp::log::{MONTHS, STORAGES_PER_LOG, YEARS};
use protocol::kmp::register::{INFO_BITS, INFO_CODE};
use protocol::{Problem, Quantity, Record, Telegram};

use super::{Make, Model, Storage};

pub static ANY: Model = multical("multical", "MULTICAL", None);
/// Only the 601 and the 603 are known to say which they are, so the user may choose.
pub static MODELS: [Model; 9] = [
    multical("multical302", "MULTICAL 302", None),
    multical("multical303", "MULTICAL 303", None),
    multical("multical402", "MULTICAL 402", None),
    multical("multical403", "MULTICAL 403", Some(&INFO_403)),
    multical("multical601", "MULTICAL 601", None),
    multical("multical602", "MULTICAL 602", Some(&INFO_602)),
    multical("multical603", "MULTICAL 603", None),
    multical("multical801", "MULTICAL 801", None),
    multical("multical803", "MULTICAL 803", None),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Info {
    SupplyLost,
    BatteryLow,
    ExternalAlarm,
    FlowSensor,
    ReturnSensor,
    ThirdSensor,
    /// Of sensor 1 or 2.
    TooHigh(u8),
    TooLow(u8),
    Difference,
    ColdWaterLeak,
    Leak,
    Burst,
    Air,
    WrongDirection,
    Overload,
}

#[derive(Debug)]
pub struct InfoTable {
    register: u16,
    bits: &'static [(u64, Info)],
}

static INFO_602: InfoTable = InfoTable {
    register: INFO_CODE,
    bits: &[
        (1, Info::SupplyLost),
        (4, Info::ReturnSensor),
        (8, Info::FlowSensor),
        (32, Info::ThirdSensor),
        (64, Info::ColdWaterLeak),
        (256, Info::Leak),
        (512, Info::Burst),
        (4096, Info::Air),
        (16_384, Info::WrongDirection),
    ],
};

static INFO_403: InfoTable = InfoTable {
    register: INFO_BITS,
    bits: &[
        (1, Info::SupplyLost),
        (2, Info::BatteryLow),
        (4, Info::ExternalAlarm),
        (8, Info::TooHigh(1)),
        (16, Info::TooHigh(2)),
        (32, Info::TooLow(1)),
        (64, Info::TooLow(2)),
        (128, Info::Difference),
        (256, Info::Air),
        (512, Info::WrongDirection),
        (2048, Info::Overload),
    ],
};

/// A Kamstrup's info code, or an Ultraheat's error code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InfoCode {
    pub code: String,
    /// Empty unless the model's table explains all of it.
    pub meanings: Vec<Info>,
}

const fn multical(
    key: &'static str,
    name: &'static str,
    info: Option<&'static InfoTable>,
) -> Model {
    Model { storage: of_logs, info, ..Model::plain(key, name, Make::Kamstrup) }
}

fn of_logs(storage: u64) -> Storage {
    match (u8::try_from(storage / STORAGES_PER_LOG), storage % STORAGES_PER_LOG) {
        (Ok(YEARS), 1) => Storage::DueDate(1),
        (Ok(YEARS), 2) => Storage::DueDateLastYear(1),
        (Ok(MONTHS), age) => Storage::LogEntry(age),
        _ => Storage::Other(storage),
    }
}

/// Owners have read its logs.
pub fn has_log(model: &Model) -> bool {
    matches!(model.key, "multical303" | "multical603")
}

pub fn by_key(key: &str) -> Option<&'static Model> {
    MODELS.iter().find(|model| model.key == key)
}

/// From the reply to the type command, or from the type number, which begins with the model's.
pub fn of_type(text: &str) -> Option<&'static Model> {
    match text {
        "0001" | "0004" | "0005" => by_key("multical601"),
        _ if text.len() > 4 => by_key(&format!("multical{}", text.get(..3)?)),
        _ => None,
    }
}

impl InfoCode {
    /// None if the meter sent none.
    pub fn among<'a>(records: impl Iterator<Item = &'a Record>, model: &Model) -> Option<Self> {
        let codes = records.filter(|record| {
            record.quantity == Quantity::ErrorFlags
                && record.storage == 0
                && record.code().is_some()
        });
        let codes: Vec<(&Record, Self)> = codes
            .filter_map(|record| {
                Some((
                    record,
                    Self { code: record.value.as_ref().ok()?.to_string(), meanings: Vec::new() },
                ))
            })
            .collect();
        let explained = model.info.and_then(|table| {
            let (record, code) = codes.iter().find(|(record, code)| {
                record.register_id() == Some(table.register) && code.is_fault()
            })?;
            let bits = u64::try_from(record.number()?.digits_at(0)?).ok()?;
            let known = table.bits.iter().filter(|(bit, _)| bits & bit != 0);
            let is_whole = known.clone().map(|(bit, _)| bit).sum::<u64>() == bits;
            is_whole
                .then(|| Self { meanings: known.map(|(_, info)| *info).collect(), ..code.clone() })
        });
        let mut plain = codes.iter().map(|(_, code)| code);
        explained.or_else(|| plain.clone().find(|code| code.is_fault()).or(plain.next()).cloned())
    }

    pub fn is_fault(&self) -> bool {
        self.code.bytes().any(|digit| digit != b'0')
    }

    fn may_spoil_values(&self) -> bool {
        let is_harmless =
            |info: &Info| matches!(info, Info::SupplyLost | Info::BatteryLow | Info::ExternalAlarm);
        self.is_fault() && (self.meanings.is_empty() || !self.meanings.iter().all(is_harmless))
    }
}

/// During a fault the 403 sends 0 or 185 °C, and no flow or power, as if measured. Others may too.
pub fn mark_substitutes(telegrams: &mut [Telegram], model: &Model) {
    use Quantity::*;
    let info = InfoCode::among(telegrams.iter().flat_map(|telegram| &telegram.records), model);
    let has_fault = info.as_ref().is_some_and(InfoCode::may_spoil_values);
    let is_substitute = |record: &Record| {
        let Some(number) = record.number().filter(|_| record.storage == 0) else { return false };
        let is_top = number.digits_at(-2) == Some(18_500);
        match record.quantity {
            FlowTemperature | ReturnTemperature if info.is_none() => is_top,
            FlowTemperature | ReturnTemperature => has_fault && (is_top || number.digits() == 0),
            TemperatureDifference | VolumeFlow | Power => has_fault && number.digits() == 0,
            _ => false,
        }
    };
    let mut all = telegrams.iter().flat_map(|telegram| &telegram.records);
    let lacks_temperature = all.any(|record| {
        matches!(record.quantity, FlowTemperature | ReturnTemperature) && is_substitute(record)
    });
    for record in telegrams.iter_mut().flat_map(|telegram| &mut telegram.records) {
        let follows_from_it = lacks_temperature
            && record.storage == 0
            && matches!(record.quantity, TemperatureDifference | Power);
        if follows_from_it || is_substitute(record) {
            record.value = Err(Problem::Substitute);
        }
    }
}
