//! The data field of a record (EN 13757-3, the coding of the data field and the data types).

use crate::{Decimal, Problem, Value, date, hex};

/// The coding of a data field, which the DIF gives, or the LVAR byte if the length is variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Coding {
    /// A field without any bytes.
    Empty,
    /// A binary integer.
    Integer,
    /// A 32-bit IEEE 754 float.
    Float,
    /// A binary-coded decimal number with two digits in each byte.
    Bcd,
    /// A binary-coded decimal number that the LVAR byte marks as negative.
    NegativeBcd,
    /// A text in ISO 8859-1.
    Text,
}

/// The interpretation of a data field that the VIF asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ReadAs {
    /// A signed measurement, whose most negative value means "invalid".
    Signed,
    /// A bit field, an address or a count.
    Unsigned,
    /// An unsigned number, which keeps its leading zeros if it is BCD.
    Identifier,
    /// A signed number of unknown meaning, so no value can be assumed to mean "invalid".
    Uninterpreted,
    DateOrTime,
    Binary,
}

/// Returns the coding and the length in bytes that a DIF gives, or `None` for a variable length or
/// a special function.
pub fn fixed_coding(dif: u8) -> Option<(Coding, usize)> {
    Some(match dif & 0x0F {
        0 | 8 => (Coding::Empty, 0),
        length @ (1..=4 | 6) => (Coding::Integer, length.into()),
        5 => (Coding::Float, 4),
        7 => (Coding::Integer, 8),
        code @ (9..=12 | 14) => (Coding::Bcd, usize::from(code - 8)),
        _ => return None,
    })
}

pub(crate) fn variable_coding(lvar: u8) -> Option<(Coding, usize)> {
    let nibble = usize::from(lvar & 0x0F);
    Some(match lvar {
        0x00..=0xBF => (Coding::Text, lvar.into()),
        0xC0..=0xCF => (Coding::Bcd, nibble),
        0xD0..=0xDF => (Coding::NegativeBcd, nibble),
        0xE0..=0xEF => (Coding::Integer, nibble),
        0xF0..=0xF4 => (Coding::Integer, 16 + 4 * nibble),
        0xF5 => (Coding::Integer, 48),
        0xF6 => (Coding::Integer, 64),
        _ => return None,
    })
}

/// Decodes a data field whose low byte comes first, and scales a number by `10^exponent`.
pub(super) fn decode(
    bytes: &[u8],
    coding: Coding,
    read_as: ReadAs,
    exponent: i16,
) -> Result<Value, Problem> {
    let number = |digits: i128| Value::Number(Decimal::new(digits, exponent));
    match (coding, read_as) {
        (Coding::Text, ReadAs::DateOrTime) => Err(Problem::DateFormat),
        (Coding::Text, ReadAs::Binary) => Ok(binary(bytes)),
        (Coding::Text, _) => match text(bytes) {
            // A number that is sent as text must be scaled to its unit like any other number.
            Some(text) if exponent != 0 && text.contains(|each: char| each.is_ascii_digit()) => {
                let number = Decimal::parse(text.trim()).ok_or(Problem::InvalidDigits)?;
                Ok(Value::Number(number.shifted(exponent)))
            }
            text => Ok(text.map_or_else(|| binary(bytes), Value::Text)),
        },
        _ if bytes.is_empty() => Err(Problem::NoData),
        (Coding::Integer, ReadAs::DateOrTime) => date::decode(bytes),
        (_, ReadAs::DateOrTime) => Err(Problem::DateFormat),
        (_, ReadAs::Binary) => Ok(binary(bytes)),
        (Coding::Float, _) => {
            let float = bytes.try_into().ok().map(f32::from_le_bytes).and_then(Decimal::from_f32);
            Ok(Value::Number(float.ok_or(Problem::MarkedInvalid)?.shifted(exponent)))
        }
        (Coding::Bcd, ReadAs::Identifier) => match bcd(bytes)? {
            _ if bytes[bytes.len() - 1] >= 0xF0 => Err(Problem::InvalidDigits),
            _ => Ok(Value::Text(hex::compact(&reversed(bytes)))),
        },
        (Coding::Bcd, _) => bcd(bytes).map(number),
        (Coding::NegativeBcd, _) => bcd(bytes).map(|digits| number(-digits.abs())),
        _ => Ok(integer(bytes, read_as)?.map_or_else(|| binary(bytes), number)),
    }
}

/// Decodes a binary integer. Returns `Ok(None)` if it does not fit an `i128`.
fn integer(bytes: &[u8], read_as: ReadAs) -> Result<Option<i128>, Problem> {
    let Some(unused_bits) = 16_usize.checked_sub(bytes.len()).map(|unused| unused * 8) else {
        return Ok(None);
    };
    let unsigned = bytes.iter().rev().fold(0_u128, |value, byte| value << 8 | u128::from(*byte));
    let left_aligned = (unsigned << unused_bits) as i128;
    match read_as {
        ReadAs::Unsigned | ReadAs::Identifier => Ok(unsigned.try_into().ok()),
        ReadAs::Signed if left_aligned == i128::MIN => Err(Problem::MarkedInvalid),
        _ => Ok(Some(left_aligned >> unused_bits)),
    }
}

/// Decodes up to 15 bytes of BCD, low byte first. An F as the top digit is a minus sign.
pub fn bcd(bytes: &[u8]) -> Result<i128, Problem> {
    let negative = bytes.last().is_some_and(|top| *top >= 0xF0);
    let (mut value, mut stray_f) = (0_i128, false);
    for (index, byte) in bytes.iter().rev().enumerate() {
        let high = if negative && index == 0 { 0 } else { byte >> 4 };
        let low = byte & 0x0F;
        if high > 9 || low > 9 {
            if (10..15).contains(&high) || (10..15).contains(&low) {
                return Err(Problem::MeterError);
            }
            stray_f = true;
        }
        value = value * 100 + i128::from(high * 10 + low);
    }
    match (stray_f, negative) {
        (true, _) => Err(Problem::InvalidDigits),
        (false, true) => Ok(-value),
        (false, false) => Ok(value),
    }
}

/// Encodes the lowest digits of `value` as `length` bytes of BCD, low byte first.
pub fn to_bcd(mut value: u64, length: usize) -> Vec<u8> {
    let next_byte = |_| {
        let pair = (value % 100) as u8;
        value /= 100;
        (pair / 10) << 4 | (pair % 10)
    };
    (0..length).map(next_byte).collect()
}

pub(super) fn is_printable(byte: u8) -> bool {
    matches!(byte, 0x20..=0x7E | 0xA0..=0xFF)
}

/// Decodes ISO 8859-1 text that is sent last character first, without the zeros that some meters
/// pad it with. Returns `None` if a character is not printable.
pub(super) fn text(bytes: &[u8]) -> Option<String> {
    let start = bytes.iter().position(|byte| *byte != 0).unwrap_or(bytes.len());
    let end = bytes.iter().rposition(|byte| *byte != 0).map_or(start, |last| last + 1);
    let bytes = &bytes[start..end];
    let printable = bytes.iter().all(|byte| is_printable(*byte));
    printable.then(|| bytes.iter().rev().map(|byte| char::from(*byte)).collect())
}

pub(super) fn reversed(bytes: &[u8]) -> Vec<u8> {
    bytes.iter().rev().copied().collect()
}

fn binary(bytes: &[u8]) -> Value {
    Value::Bytes(reversed(bytes))
}
