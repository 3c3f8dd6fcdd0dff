//! A text readout as a terminal or a log leaves it: without its control characters, or among chatter.

use super::finds::{Damage, Finds, Likeness};
use super::steps::Pace;
use super::stream::{Run, Stream};
use super::{Flaw, InputError};
use crate::protocol::Protocol;
use crate::protocol::iec62056::{
    self, ETX, Identification, IecError, LINE_END, MAX_LENGTH, STX, check_character, item_at,
};

/// Fewer `code(value)` are a formula in someone's post.
const FEWEST_ITEMS: usize = 3;
const LONGEST_NAME: usize = 32;

#[derive(Default)]
struct Readout {
    line: usize,
    /// The line that names the meter, with its line end.
    name: Vec<u8>,
    /// What follows STX.
    block: Vec<u8>,
    items: usize,
    /// The first line in it that is no `code(value)`.
    broken_line: Option<usize>,
}

/// How many `code(value)` a word consists of. None if it holds anything else.
fn count_items(mut word: &[u8]) -> Option<usize> {
    let mut count = 0;
    while !word.is_empty() {
        let (_, length) = item_at(word).filter(|(code, _)| *code > 0)?;
        word = &word[length..];
        count += 1;
    }
    Some(count)
}

/// The line that names the meter, after any stray bytes. A path has no such capitals.
fn name_in(word: &[u8]) -> Option<&[u8]> {
    let name = &word[word.iter().rposition(|byte| *byte == b'/')?..];
    let has_capitals = name.get(1..3)?.iter().all(u8::is_ascii_uppercase);
    (has_capitals && name.len() > 5 && Identification::parse(name).is_some()).then_some(name)
}

/// The check character in what follows `!`, if the paste has kept one.
fn check_in(after: &[u8], expected: u8) -> Option<u8> {
    let after = after.trim_ascii_start();
    match after {
        // A terminal swallows or changes these, so a different one proves nothing.
        [ETX, found, ..] if found.is_ascii_whitespace() => {
            expected.is_ascii_whitespace().then_some(expected)
        }
        [ETX, found, ..] => Some(*found),
        [ETX] => None,
        [found] | [found, b'\r' | b'\n' | b' ', ..] if found.is_ascii_graphic() => {
            let line = after.split(|byte| *byte == b'\n').next().unwrap_or_default();
            (line.trim_ascii_end().len() == 1).then_some(*found)
        }
        _ => None,
    }
}

impl Readout {
    fn complain(&self, line: usize, flaw: Flaw, finds: &mut Finds) {
        if self.items >= FEWEST_ITEMS {
            let part = [&self.name[..], &[STX], &self.block].concat();
            finds.complain(Damage {
                line,
                error: InputError::Flawed { line, flaw },
                likeness: Likeness::Sure,
                part,
            });
        }
    }

    /// `after` follows its `!`, and `runs` are where it stood.
    fn finish(mut self, after: &[u8], runs: &[Run], finds: &mut Finds) {
        if let Some(line) = self.broken_line {
            return self.complain(line, Flaw::ReadoutShape, finds);
        }
        self.block.extend(b"!\r\n");
        let expected = check_character(&self.block) ^ ETX;
        let check = check_in(after, expected);
        self.block.extend(check.into_iter().flat_map(|found| [ETX, found]));
        if let Some(found) = check.filter(|found| *found != expected) {
            return self.complain(self.line, Flaw::CheckCharacter { expected, found }, finds);
        }
        let bytes = [&self.name[..], &[STX], &self.block].concat();
        if self.items >= FEWEST_ITEMS && iec62056::decode(&bytes).is_ok() {
            finds.add(runs, Protocol::Iec62056, &bytes);
        }
    }
}

async fn scan(text: &[u8], finds: &mut Finds, pace: &mut Pace) {
    let mut readout = Readout::default();
    let (mut line, mut end) = (1, 0);
    for piece in text.split_inclusive(|byte| !byte.is_ascii_graphic()) {
        end += piece.len();
        let word = trim(piece);
        let (items, is_last) = word.strip_suffix(b"!").map_or((word, false), |items| (items, true));
        if let Some(name) = name_in(word) {
            readout.complain(readout.line, Flaw::ReadoutUnfinished, finds);
            readout = Readout { line, name: [name, LINE_END].concat(), ..Readout::default() };
        } else if let Some(count) = count_items(items).filter(|_| readout.block.len() < MAX_LENGTH)
        {
            if readout.line == 0 && count > 0 {
                readout.line = line;
            }
            readout.items += count;
            readout.block.extend(items);
            if is_last {
                let own: Vec<Run> = (readout.line.max(1)..=line)
                    .filter(|_| readout.items > 0)
                    .map(Run::in_line)
                    .collect();
                let after =
                    &text[end - usize::from(!piece.last().is_some_and(u8::is_ascii_graphic))..];
                std::mem::take(&mut readout).finish(after, &own, finds);
            } else if count > 0 {
                readout.block.extend(LINE_END);
            }
        } else if readout.items > 0
            && word.first().is_some_and(u8::is_ascii_alphanumeric)
            && word.contains(&b'(')
        {
            readout.broken_line.get_or_insert(line);
        }
        line += usize::from(piece.ends_with(b"\n"));
        pace.after(piece.len()).await;
    }
    // Source code is full of calls, but has no meter's energy in it.
    if !readout.name.is_empty() || readout.block.starts_with(b"6.8(") {
        readout.complain(readout.line, Flaw::ReadoutUnfinished, finds);
    }
}

/// Without the space after it, and the marks of a list of strings.
fn trim(piece: &[u8]) -> &[u8] {
    let is_kept = |byte: &u8| byte.is_ascii_graphic() && !b"'\",[]".contains(byte);
    let start = piece.iter().position(is_kept).unwrap_or(piece.len());
    &piece[start..piece.iter().rposition(is_kept).map_or(start, |last| last + 1)]
}

pub async fn in_text(text: &str, finds: &mut Finds, pace: &mut Pace) {
    if text.contains(')') {
        scan(text.as_bytes(), finds, pace).await;
    }
}

/// Bytes that were printed as numbers have lost nothing, so they must be a readout as they stand.
/// They may still have their parity bits.
pub async fn in_stream(stream: &Stream, finds: &mut Finds, pace: &mut Pace) {
    let ends_line = |bytes: &[u8]| bytes.iter().map(|byte| byte & 0x7F).eq(*b")\r\n");
    if !stream.bytes.windows(3).any(ends_line) {
        return;
    }
    let text: Vec<u8> = stream.bytes.iter().map(|byte| byte & 0x7F).collect();
    let mut position = 0;
    while let Some(offset) = text[position..].iter().position(|byte| *byte == STX) {
        let block = position + offset;
        position = block + 1;
        pace.after(offset + 1).await;
        let rest = &text[position..];
        let length = rest
            .iter()
            .take_while(|byte| byte.is_ascii_graphic() || b" \r\n".contains(byte))
            .count();
        let body = &rest[..length.min(MAX_LENGTH)];
        if item_at(body).is_none()
            || body.iter().filter(|byte| **byte == b')').count() < FEWEST_ITEMS
        {
            continue;
        }
        let finished =
            body.windows(3).position(|bytes| bytes == b"!\r\n").map(|at| position + at + 3);
        let end = match finished {
            Some(end) if matches!(text[end..], [ETX, _, ..]) => end + 2,
            _ => finished.unwrap_or(position + body.len()),
        };
        let before = &text[block.saturating_sub(LONGEST_NAME)..block];
        let name = before.strip_suffix(LINE_END).and_then(name_in);
        let start = block - name.map_or(0, |name| name.len() + LINE_END.len());
        let runs = stream.runs_of(start, end);
        let flaw = match iec62056::decode(&text[start..end]) {
            Ok(_) => {
                finds.add(runs, Protocol::Iec62056, &text[start..end]);
                continue;
            }
            Err(IecError::CheckCharacter { expected, found }) => {
                Flaw::CheckCharacter { expected, found }
            }
            Err(IecError::Unfinished) => Flaw::ReadoutUnfinished,
            Err(IecError::Shape(_)) => Flaw::ReadoutShape,
        };
        let line = runs[0].line;
        finds.complain(Damage {
            line,
            error: InputError::Flawed { line, flaw },
            likeness: Likeness::Likely,
            part: Vec::new(),
        });
    }
}
