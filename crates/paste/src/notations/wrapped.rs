//! Reads hex that a mail program or a terminal has wrapped in the middle of a byte.

use protocol::hex;

use crate::pacing::Pacer;
use crate::stream::{Run, Stream};

/// The fewest hex digits that the first line must end with.
const MIN_DIGITS: usize = 16;

pub async fn scan(text: &str, pace: &mut Pacer) -> Stream {
    let is_digits =
        |line: &str| !line.is_empty() && line.bytes().all(|digit| digit.is_ascii_hexdigit());
    let mut stream = Stream::default();
    let mut lines = text.lines().map(str::trim).zip(1..).peekable();
    while let Some((line, number)) = lines.next() {
        pace.after(line.len() + 1).await;
        let first = &line[line.trim_end_matches(|last: char| last.is_ascii_hexdigit()).len()..];
        if first.len() < MIN_DIGITS {
            continue;
        }
        let mut digits = first.to_owned();
        // Each entry has a line's number and the count of bytes that are complete at its end.
        let mut ends = vec![(number, digits.len() / 2)];
        let (mut is_full, mut splits_byte) = (true, false);
        while let Some((next, number)) =
            lines.next_if(|(next, _)| is_full && is_digits(next) && next.len() <= line.len())
        {
            pace.after(next.len()).await;
            splits_byte |= digits.len() % 2 == 1;
            digits.push_str(next);
            ends.push((number, digits.len() / 2));
            is_full = next.len() == line.len();
        }
        let Some(bytes) = hex::parse(&digits).filter(|_| splits_byte) else { continue };
        let mut start = 0;
        for (number, end) in ends {
            let run = Run { is_separate: start == 0, ..Run::in_line(number) };
            stream.add(run, &bytes[start..end]);
            start = end;
        }
    }
    stream
}
