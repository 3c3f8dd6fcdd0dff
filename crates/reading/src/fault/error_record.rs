//! The records in which a meter reports its faults, and the tables by which a model explains them.

use protocol::{Qualifier, Quantity, Record, Value, hex};

use super::{Condition, Fault, FaultCode};

/// Tells whether a record holds the present error flags, and not a date or a count of them.
pub fn is_error_record(record: &Record) -> bool {
    record.quantity == Quantity::ErrorFlags
        && record.storage == 0
        && matches!(record.qualifiers[..], [] | [Qualifier::MakerSpecific])
}

/// Returns the bits of an error record. Each BCD digit counts as four bits, even if it is above 9.
pub fn bits(record: &Record) -> Option<u64> {
    match record.bcd_digits() {
        Some(digits @ ..=16) => {
            let high_first = record.bytes().iter().rev().take(digits as usize / 2);
            Some(high_first.fold(0, |bits, byte| bits << 8 | u64::from(*byte)))
        }
        _ => record.number()?.digits_at(0)?.try_into().ok(),
    }
}

/// Writes bits as a code, for faults whose code on the display is not known.
pub fn hex_code(bits: u64) -> FaultCode {
    FaultCode::Info(in_hex(bits))
}

fn in_hex(bits: u64) -> String {
    let width = if bits > 0xFFFF { 8 } else { 4 };
    format!("0x{bits:0width$X}")
}

/// Returns a record's code as it was sent, or `None` if the record holds none.
fn code_as_sent(record: &Record) -> Option<String> {
    match (bits(record), &record.value) {
        (_, Ok(value)) if record.is_as_displayed() => Some(value.to_string()),
        (Some(bits), _) => Some(in_hex(bits)),
        (_, Ok(Value::Bytes(bytes))) => Some(format!("0x{}", hex::compact(bytes))),
        (_, value) => value.as_ref().ok().map(ToString::to_string),
    }
}

fn is_zero(code: &str) -> bool {
    code.trim_start_matches("0x").chars().all(|digit| matches!(digit, '0' | ' '))
}

/// Tells whether a record says that there is no fault.
pub(super) fn is_clear(record: &Record) -> bool {
    code_as_sent(record).is_some_and(|code| is_zero(&code))
}

/// Reports a record that is not zero as one fault of unknown meaning.
pub fn unexplained(record: &Record) -> Vec<Fault> {
    let code = code_as_sent(record).filter(|code| !is_zero(code));
    Vec::from_iter(code.map(|code| Fault::new(Condition::Unexplained, FaultCode::Info(code))))
}

/// Explains `bits` by a table of masks. `code` gives the code for each mask that is set. The bits
/// that the table lacks become one fault of unknown meaning.
pub fn by_table(
    bits: u64,
    table: impl IntoIterator<Item = (u64, Condition)>,
    code: impl Fn(u64) -> FaultCode,
) -> Vec<Fault> {
    let (mut faults, mut unknown) = (Vec::new(), bits);
    for (mask, condition) in table.into_iter().filter(|(mask, _)| bits & mask != 0) {
        faults.push(Fault::new(condition, code(mask)));
        unknown &= !mask;
    }
    if unknown != 0 {
        faults.push(Fault::new(Condition::Unexplained, hex_code(unknown)));
    }
    faults
}
