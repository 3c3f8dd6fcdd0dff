//! Catches damage that the check character misses, by the number of digits in each value.

use protocol::{Quantity, Record, Telegram};

/// How many digits these values have on a UH50.
const USUAL_DIGITS: [(&str, usize); 10] = [
    ("6.8", 7),
    ("6.26", 7),
    ("9.20", 8),
    ("9.36", 14),
    ("6.31", 7),
    ("6.32", 7),
    ("6.6", 5),
    ("6.33", 6),
    ("9.4", 8),
    ("6.36", 8),
];

/// A 2WR5 sends its highest temperatures without decimals, and its due date without a time.
const DIGITS_ON_2WR5: [(&str, usize); 2] = [("9.4", 6), ("6.36", 4)];

/// Returns a record's value with each digit replaced by 0.
fn digit_pattern(record: &Record) -> Vec<u8> {
    let value = &record.bytes()[record.head().len()..];
    value.iter().map(|byte| if byte.is_ascii_digit() { b'0' } else { *byte }).collect()
}

/// Tells whether the main values have their usual widths. The check character is an XOR, so it
/// misses two lost characters that are equal. Those would leave a value shorter than usual, or
/// shorter than the same value on the due date.
pub fn has_usual_widths(readout: &Telegram) -> bool {
    let with_code =
        |code: &str| readout.records.iter().find(|record| record.code().as_deref() == Some(code));
    let is_2wr5 = readout.records.first().is_some_and(|name| name.bytes() == b"2WR5");
    USUAL_DIGITS.into_iter().all(|(code, digits)| {
        let own_digits = DIGITS_ON_2WR5.into_iter().find(|(own, _)| is_2wr5 && *own == code);
        let digits = own_digits.map_or(digits, |(_, digits)| digits);
        let Some(record) =
            with_code(code).filter(|record| record.quantity != Quantity::MakerSpecific)
        else {
            return false;
        };
        let value = digit_pattern(record);
        let in_unit = if record.unit.contains('³') { 1 } else { 0 };
        let matches_due_date =
            with_code(&format!("{code}*01")).is_some_and(|stored| digit_pattern(stored) == value);
        let needs_due_date = matches!(code, "6.8" | "6.26" | "6.6" | "6.33" | "9.4");
        let needs_point = matches!(&*record.unit, "GJ" | "MWh" | "m³");
        value.iter().filter(|byte| **byte == b'0').count() == digits + in_unit
            && (value.contains(&b'.') || !needs_point)
            && (matches_due_date || !needs_due_date)
    })
}

pub fn has_same_widths(one: &Telegram, other: &Telegram) -> bool {
    let patterns = |readout: &Telegram| -> Vec<_> {
        readout.records.iter().map(|record| (record.code(), digit_pattern(record))).collect()
    };
    one.header == other.header && patterns(one) == patterns(other)
}
