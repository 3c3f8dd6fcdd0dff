//! The records that mean something else on Diehl's meters than in the standard (SHARKY 775, section
//! 8.4).

use protocol::{Decimal, Problem, Quantity, Telegram, Value};

pub fn interpret(telegrams: &mut [Telegram]) {
    for record in telegrams.iter_mut().flat_map(|telegram| &mut telegram.records) {
        match record.quantity {
            // The standard's "data error" VIFE marks the time spent in error.
            Quantity::OperatingTime if record.value == Err(Problem::RecordError(0x18)) => {
                record.quantity = Quantity::ErrorTime;
                record.value = record.value_despite_error_code();
            }
            Quantity::DigitalOutput if record.tariff > 0 => {
                record.quantity = Quantity::TariffGate;
            }
            Quantity::MakerSpecific if record.tariff > 0 => {
                record.quantity = Quantity::TariffDefinition;
                if let Some(bits) = record.unsigned_integer() {
                    record.value = Ok(Value::Number(Decimal::new(bits.into(), 0)));
                }
            }
            _ => {}
        }
    }
}
