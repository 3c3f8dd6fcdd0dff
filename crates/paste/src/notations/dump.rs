//! Reads hex dumps, which have a column of bytes with anything to its left and right.

use super::words;
use crate::pacing::Pacer;
use crate::stream::{Run, Stream};

/// The fewest bytes in a row, unless it follows a tab or is aligned with the previous row.
const MIN_BYTES: usize = 4;

#[derive(Default)]
struct Column {
    /// The distance of the column from the start of the offset, or else from the start of the line.
    indent: usize,
    /// Whether the word before the column is a number, and so may be an offset.
    has_offset: bool,
    follows_tab: bool,
    bytes: Vec<u8>,
}

/// Finds the longest row of two-digit words in a line. A dump's text column is not part of that
/// row, because a wider gap sets it apart.
fn column_of(line: &str, last: &Column) -> Column {
    // Alignment outranks length, so that a short last row wins against its own text column.
    let rank = |column: &Column| {
        let is_aligned = column.indent == last.indent && column.has_offset;
        (is_aligned && !column.bytes.is_empty(), column.bytes.len())
    };
    let (mut longest, mut open) = (Column::default(), Column::default());
    let (mut position, mut last_start, mut follows_number) = (0, 0, false);
    for word in words(line, u8::is_ascii_alphanumeric) {
        position += word.gap.len() + word.text.len();
        let is_whole =
            !matches!(line.as_bytes().get(position), Some(b'.' | b':' | b'/' | b'=' | b','));
        let byte =
            u8::from_str_radix(word.text, 16).ok().filter(|_| word.text.len() == 2 && is_whole);
        if byte.is_none() || open.bytes.is_empty() || !matches!(word.gap, " " | "  ") {
            let origin = if follows_number { last_start } else { 0 };
            let next = Column {
                indent: position - word.text.len() - origin,
                has_offset: follows_number,
                follows_tab: word.gap == "\t",
                bytes: Vec::new(),
            };
            let ended = std::mem::replace(&mut open, next);
            if rank(&ended) > rank(&longest) {
                longest = ended;
            }
        }
        open.bytes.extend(byte);
        last_start = position - word.text.len();
        follows_number =
            word.text.trim_start_matches("0x").bytes().all(|digit| digit.is_ascii_hexdigit());
    }
    if rank(&open) >= rank(&longest) { open } else { longest }
}

pub async fn scan(text: &str, pace: &mut Pacer) -> Stream {
    let mut stream = Stream::default();
    let mut last = Column::default();
    for (line, number) in text.lines().zip(1..) {
        pace.after(line.len() + 1).await;
        let column = column_of(line, &last);
        let is_below = column.indent == last.indent && !last.bytes.is_empty();
        let is_too_short = column.bytes.len() < MIN_BYTES && !is_below && !column.follows_tab;
        if column.bytes.is_empty() || is_too_short {
            continue;
        }
        let is_in_dump =
            column.has_offset && last.has_offset && column.bytes.len() <= last.bytes.len();
        let is_separate = !(is_in_dump && (is_below || column.follows_tab));
        stream.add(Run { is_separate, ..Run::in_line(number) }, &column.bytes);
        last = column;
    }
    stream
}
