//! What a MULTICAL's info code means, and which values a fault replaces.

use protocol::kmp::register::{INFO_BITS, INFO_CODE};
use protocol::{Problem, Quantity, Record, Telegram};
use reading::Condition::{self, *};
use reading::{Fault, FaultCode, Model, fault};

#[derive(Debug)]
pub struct InfoTable {
    register: u16,
    bits: &'static [(u64, Condition)],
}

pub const INFO_602: InfoTable = InfoTable {
    register: INFO_CODE,
    bits: &[
        (1, SupplyLost),
        (4, ReturnSensor),
        (8, FlowSensor),
        (32, ThirdSensor),
        (64, ColdWaterLeak),
        (256, Leak),
        (512, Burst),
        (4096, Air),
        (16_384, ReverseFlow),
    ],
};

pub const INFO_403: InfoTable = InfoTable {
    register: INFO_BITS,
    bits: &[
        (1, SupplyLost),
        (2, BatteryLow),
        (4, ExternalAlarm),
        (8, SensorTooHigh(1)),
        (16, SensorTooHigh(2)),
        (32, SensorTooLow(1)),
        (64, SensorTooLow(2)),
        (128, InvalidDifference),
        (256, Air),
        (512, ReverseFlow),
        (2048, Overload),
    ],
};

/// Names the faults only if the model's table explains every bit of the code.
pub fn in_records(records: &[&Record], table: Option<&InfoTable>) -> Vec<Fault> {
    let explained = table.and_then(|table| {
        let record = records.iter().find(|record| record.register_id() == Some(table.register))?;
        let bits = u64::try_from(record.number()?.digits_at(0)?).ok().filter(|bits| *bits != 0)?;
        let known = table.bits.iter().filter(|(bit, _)| bits & bit != 0);
        let is_whole = known.clone().map(|(bit, _)| bit).sum::<u64>() == bits;
        let fault = |(_, condition): &(u64, Condition)| Fault {
            condition: *condition,
            code: FaultCode::Info(bits.to_string()),
        };
        is_whole.then(|| known.map(fault).collect())
    });
    explained.unwrap_or_else(|| fault::unexplained(records))
}

/// Marks the values that only stand in for a measurement. During a fault the 403 sends 0 or 185 °C,
/// and zero flow and power, as if it had measured them. Other models may do so too.
pub fn mark_substitutes(telegrams: &mut [Telegram], model: &dyn Model) {
    use Quantity::*;
    let codes = fault::error_records(telegrams.iter().flat_map(|telegram| &telegram.records));
    let is_harmless =
        |fault: &Fault| matches!(fault.condition, SupplyLost | BatteryLow | ExternalAlarm);
    let (lacks_code, has_fault) =
        (codes.is_empty(), !model.faults_in_records(&codes).iter().all(is_harmless));
    let is_substitute = |record: &Record| {
        let Some(number) = record.number().filter(|_| record.storage == 0) else { return false };
        let is_top = number.digits_at(-2) == Some(18_500);
        match record.quantity {
            FlowTemperature | ReturnTemperature if lacks_code => is_top,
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
