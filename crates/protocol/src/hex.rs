//! Conversion between bytes and hexadecimal text, which is written in upper case.

/// Writes the digits without any separator.
pub fn compact(bytes: &[u8]) -> String {
    ::hex::encode_upper(bytes)
}

/// Writes a space between one byte and the next.
pub fn spaced(bytes: &[u8]) -> String {
    bytes.chunks(1).map(compact).collect::<Vec<_>>().join(" ")
}

/// Reads pairs of digits, which may have spaces between them but not within them.
pub fn parse(text: &str) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    for word in text.split_ascii_whitespace() {
        let start = bytes.len();
        bytes.resize(start + word.len() / 2, 0);
        ::hex::decode_to_slice(word, &mut bytes[start..]).ok()?;
    }
    Some(bytes)
}
