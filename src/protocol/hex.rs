//! Bytes as hexadecimal text.

const DIGITS: &[u8; 16] = b"0123456789ABCDEF";

fn join(bytes: &[u8], separator: &str) -> String {
    let mut text = String::with_capacity(bytes.len() * (2 + separator.len()));
    for (index, byte) in bytes.iter().enumerate() {
        if index > 0 {
            text.push_str(separator);
        }
        text.push(DIGITS[usize::from(byte >> 4)].into());
        text.push(DIGITS[usize::from(byte & 0x0F)].into());
    }
    text
}

pub fn compact(bytes: &[u8]) -> String {
    join(bytes, "")
}

pub fn spaced(bytes: &[u8]) -> String {
    join(bytes, " ")
}

/// Strict: pairs of digits, with optional spaces between the pairs.
pub fn parse(text: &str) -> Option<Vec<u8>> {
    let digit = |character: u8| char::from(character).to_digit(16).map(|value| value as u8);
    let mut bytes = Vec::with_capacity(text.len() / 2);
    for pair in text.split_ascii_whitespace().flat_map(|word| word.as_bytes().chunks(2)) {
        bytes.push(digit(pair[0])? << 4 | digit(*pair.get(1)?)?);
    }
    Some(bytes)
}
