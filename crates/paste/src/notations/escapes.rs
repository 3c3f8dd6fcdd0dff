//! Reads bytes that are printed as a string literal with escapes, such as `b'hKKh\x08!r…'`.

use super::labelled::{Label, Place, Streams, Style};
use crate::stream::Run;

/// Returns the bytes before the closing `quote`, and the number of characters read with the quote.
fn unescape(text: &[u8], quote: Option<u8>) -> (Vec<u8>, usize) {
    let byte_of = |digits: &[u8]| u8::from_str_radix(str::from_utf8(digits).ok()?, 16).ok();
    let mut bytes = Vec::new();
    let mut position = 0;
    while position < text.len() {
        let (byte, length) = match text[position..] {
            [b'\\', b'x', high, low, ..] => (byte_of(&[high, low]), 4),
            [b'\\', b'u', b'0', b'0', high, low, ..] => (byte_of(&[high, low]), 6),
            [b'\\', letter, ..] => {
                let named = b"abtnvfr".iter().position(|name| *name == letter);
                (Some(named.map_or(letter, |index| 7 + index as u8)), 2)
            }
            [end, ..] if Some(end) == quote => return (bytes, position + 1),
            _ => (Some(text[position]), 1),
        };
        bytes.extend(byte);
        position += length;
    }
    (bytes, position)
}

/// Returns the position of the next `b'` or `b"`.
fn next_literal(line: &[u8], from: usize) -> Option<usize> {
    (from..line.len()).find(|start| {
        matches!(line[*start..], [b'b', b'\'' | b'"', ..])
            && (*start == 0 || !line[start - 1].is_ascii_alphanumeric())
    })
}

/// Tells whether a JSON log has escaped the line a second time. Then every backslash is doubled,
/// whereas a backslash among the bytes doubles only itself.
fn has_doubled_escapes(line: &str) -> bool {
    let without_doubled = line.replace("\\\\", "").replace("\\\"", "");
    line.matches("\\\\").count() >= 3 && !without_doubled.contains('\\')
}

pub fn scan(streams: &mut Streams, number: usize, line: &str) {
    if !line.bytes().any(|byte| matches!(byte, b'\\' | b'\'' | b'"')) {
        return;
    }
    let line = if has_doubled_escapes(line) {
        line.replace("\\\"", "\"").replace("\\\\", "\\")
    } else {
        line.to_owned()
    };
    let run = || Run { reports_wired: true, ..Run::in_line(number) };
    let (text, mut position) = (line.as_bytes(), 0);
    let mut label = Label::default();
    while let Some(start) = next_literal(text, position) {
        // The literals of a list share the first one's label.
        if position == 0 {
            label.add(&line[..start]);
        }
        let (bytes, length) = unescape(&text[start + 2..], Some(text[start + 1]));
        let is_first = !text[..start].iter().take(80).any(u8::is_ascii_alphanumeric);
        position = start + 2 + length;
        let is_last = !text[position..].iter().any(u8::is_ascii_alphanumeric);
        if !bytes.is_empty() {
            streams.add(Place { label, style: Style::Text, is_first, is_last }, run(), &bytes);
        }
    }
    let escape = line.find("\\x").or_else(|| line.find("\\u00"));
    let Some(escape) = escape.filter(|_| position == 0) else { return };
    // Without a `b` prefix the start of the string is uncertain, but a checksum will settle it.
    let line = line.trim_end_matches([')', ';', ',', '}', ']']);
    let quote = line.bytes().last().filter(|last| matches!(last, b'\'' | b'"'));
    let start = quote.and_then(|quote| line.bytes().take(escape).rposition(|byte| byte == quote));
    let string = &line.as_bytes()[start.map_or(0, |start| start + 1)..];
    let (bytes, _) = unescape(string, quote.filter(|_| start.is_some()));
    label.add(&line[..start.unwrap_or(0)]);
    if !bytes.is_empty() {
        let place = Place { label, style: Style::Text, is_first: start.is_none(), is_last: true };
        streams.add(place, run(), &bytes);
    }
}
