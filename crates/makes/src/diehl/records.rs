//! The records that mean something else on Diehl's meters than in the standard (SHARKY 775, section
//! 8.4).

use protocol::{Decimal, Problem, Quantity, Record, Telegram, Value};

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
                if let Some(bits) = two_bytes_of_bits(record) {
                    record.value = Ok(Value::Number(Decimal::new(bits.into(), 0)));
                }
            }
            _ => {}
        }
    }
}

/// Reads a 16-bit integer as unsigned. The standard's integers have a sign, which a field of bits
/// does not.
fn two_bytes_of_bits(record: &Record) -> Option<u16> {
    let is_integer = record.head().first()? & 0x0F == 0x02;
    record.bytes().last_chunk().copied().map(u16::from_le_bytes).filter(|_| is_integer)
}
