//! Internal to Meterlens: decodes a file's bytes as text, whatever its character encoding.

/// The characters of the bytes 80 to 9F in Windows-1252. All other bytes are as in ISO 8859-1.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";

/// Decodes UTF-8, UTF-16 or UTF-32, and falls back to Windows-1252. UTF-32 is recognised only by
/// its byte order mark.
pub fn decode(bytes: &[u8]) -> String {
    let zeros = |parity: usize| bytes.iter().skip(parity).step_by(2).filter(|b| **b == 0).count();
    let mostly_zero = |parity: usize| zeros(parity) * 4 > bytes.len();
    match bytes {
        [0xFF, 0xFE, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, rest @ ..] => utf32(rest, u32::from_be_bytes),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] => utf8_or_1252(rest),
        _ if mostly_zero(1) => utf16(bytes, u16::from_le_bytes),
        _ if mostly_zero(0) => utf16(bytes, u16::from_be_bytes),
        _ => utf8_or_1252(bytes),
    }
}

/// Decodes UTF-8 with any invalid bytes as Windows-1252, so that one stray byte, as from joining
/// two files, does not garble every umlaut. If invalid bytes prevail, the whole text is
/// Windows-1252.
fn utf8_or_1252(bytes: &[u8]) -> String {
    let (mut text, mut encoded, mut strays) = (String::new(), 0, 0);
    for chunk in bytes.utf8_chunks() {
        encoded += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        strays += chunk.invalid().len();
        text.extend([chunk.valid(), &windows_1252(chunk.invalid())]);
    }
    if strays > encoded { windows_1252(bytes) } else { text }
}

/// Returns the first line, counted from 1, for which [`decode`] has to guess the encoding.
pub fn first_guessed_line(bytes: &[u8]) -> Option<usize> {
    let error = str::from_utf8(bytes).err().filter(|_| !bytes.contains(&0))?;
    Some(bytes[..error.valid_up_to()].split(|byte| *byte == b'\n').count())
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    char::decode_utf16(bytes.as_chunks().0.iter().copied().map(unit))
        .map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    let characters = bytes.as_chunks().0.iter().copied().map(unit).map(char::from_u32);
    characters.map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn windows_1252(bytes: &[u8]) -> String {
    let special = |byte: u8| WINDOWS_1252.chars().nth(usize::from(byte.checked_sub(0x80)?));
    bytes.iter().map(|byte| special(*byte).unwrap_or(char::from(*byte))).collect()
}

/// Replaces the line ends of Windows and of old Macs with line feeds.
pub fn with_line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}
