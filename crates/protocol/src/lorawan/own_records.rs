//! The records that Elvaco defines itself, after the user's manual of the CMi4160.

use super::plain_record;
use crate::unit::Unit;
use crate::{Decimal, Identity, Problem, Qualifier, Quantity, Record, Value};

/// Returns the values that `record` stands for, which is usually the record itself.
pub fn unpack(record: Record) -> Vec<Record> {
    let data = &record.bytes()[record.head().len()..];
    let parts = match (record.vif_and_vifes(), data) {
        (Some(&[0xFF, 0xA0, scale]), _) if data.len() == 8 => present_values(scale, data),
        (Some([0xFF, 0x21]), [0xE9, flags, address @ ..]) => status_and_address(*flags, address),
        (Some([.., 0xFF, 0x02]), _) if record.quantity == Quantity::Energy => {
            return vec![Record { qualifiers: vec![Qualifier::NegativeOnly], ..record }];
        }
        _ => return vec![record],
    };
    let in_place =
        |part: Record| Record { function: record.function, storage: record.storage, ..part };
    parts.into_iter().map(in_place).collect()
}

/// Reads four 16-bit integers. `scale` holds the exponent of the flow in bits 2 to 0, and that of
/// the power in bits 6 to 4.
fn present_values(scale: u8, data: &[u8]) -> Vec<Record> {
    let meanings = [
        (Quantity::FlowTemperature, ("°C", -2)),
        (Quantity::ReturnTemperature, ("°C", -2)),
        (Quantity::VolumeFlow, ("m³/h", i16::from(scale & 7) - 6)),
        (Quantity::Power, Unit::Watt.scaled(i16::from(scale >> 4 & 7) - 3)),
    ];
    let record = |((quantity, (unit, exponent)), bytes): (_, &[u8; 2])| {
        let value = match i16::from_le_bytes(*bytes) {
            i16::MIN => Err(Problem::MarkedInvalid),
            count => Ok(Value::Number(Decimal::new(count.into(), exponent))),
        };
        plain_record(quantity, value, unit, bytes)
    };
    meanings.into_iter().zip(data.as_chunks().0).map(record).collect()
}

fn status_and_address(flags: u8, address: &[u8]) -> Vec<Record> {
    let identity = address.try_into().map(Identity::from_bytes).map_err(|_| Problem::Truncated);
    let identity = identity.map(|identity| Value::Text(identity.to_string()));
    let code = Value::Number(Decimal::new(flags.into(), 0));
    vec![
        plain_record(Quantity::ErrorFlags, Ok(code), "", &[flags]),
        plain_record(Quantity::Identification, identity, "", address),
    ]
}
