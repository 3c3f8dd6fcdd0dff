//! Finds IEC 62056-21 text readouts, even if a terminal has dropped their control characters or a
//! log has put other text between their lines.

use protocol::iec62056::fields;
use std::collections::HashSet;

use protocol::iec62056::{self, ETX, Identification, IecError, LINE_END, MAX_LENGTH, STX, item_at};
use protocol::{Protocol, Telegram};

use super::findings::{Confidence, Damage, Findings};
use super::pacing::Pacer;
use super::stream::{Run, Stream};
use super::{Flaw, InputError};

/// The fewest `code(value)` items in a readout. Fewer are more likely a formula in ordinary text.
const MIN_ITEMS: usize = 3;
/// The code of the energy, with which a heat meter's readout starts.
const ENERGY: &[u8] = b"6.8(";
const MAX_NAME_LENGTH: usize = 32;

#[derive(Default)]
struct Readout {
    line: usize,
    /// The line that names the meter, with its line end.
    name: Vec<u8>,
    /// The text that follows STX.
    block: Vec<u8>,
    items: usize,
    /// The first line of the readout that is not made of `code(value)` items.
    broken_line: Option<usize>,
}

/// Counts the `code(value)` items in a word. Returns `None` if the word holds anything else.
fn count_items(mut word: &[u8]) -> Option<usize> {
    let mut count = 0;
    while !word.is_empty() {
        let (_, length) = item_at(word).filter(|(code, _)| *code > 0)?;
        word = &word[length..];
        count += 1;
    }
    Some(count)
}

/// Finds the line that names the meter, after any stray bytes. The maker's capital letters tell it
/// from a file path.
fn find_name(word: &[u8]) -> Option<&[u8]> {
    let name = &word[word.iter().rposition(|byte| *byte == b'/')?..];
    let has_capitals = name.get(1..3)?.iter().all(u8::is_ascii_uppercase);
    (has_capitals && name.len() > 5 && Identification::parse(name).is_some()).then_some(name)
}

/// Finds the check character in the text after `!`. Returns `None` if pasting has lost it.
fn find_check(after: &[u8], expected: u8) -> Option<u8> {
    const LOOK_AHEAD: usize = 16;
    let after = after[..after.len().min(LOOK_AHEAD)].trim_ascii_start();
    let line = after.split(|byte| *byte == b'\n').next().unwrap_or_default();
    match (after, line.trim_ascii_end()) {
        // A terminal drops or changes white space, so a mismatch here proves nothing.
        ([ETX, found, ..], _) if found.is_ascii_whitespace() => {
            expected.is_ascii_whitespace().then_some(expected)
        }
        ([ETX, found, ..], _) => Some(*found),
        // A quotation mark may just end a string or a quotation in a forum post.
        (_, [found @ (b'`' | b'\'' | b'"')]) if *found != expected => None,
        (_, [found]) if found.is_ascii_graphic() => Some(*found),
        _ => None,
    }
}

impl Readout {
    fn report(&self, line: usize, flaw: Flaw, findings: &mut Findings) {
        if self.items >= MIN_ITEMS {
            let fragment = [&self.name[..], &[STX], &self.block].concat();
            let damage = Damage::new(line, InputError::Flawed { line, flaw }, Confidence::Sure);
            findings.report(Damage { fragment, ..damage });
        }
    }

    /// Tells a readout from source code, whose calls also look like `code(value)` but which has no
    /// line that names a meter and no energy code.
    fn has_begun(&self) -> bool {
        !self.name.is_empty() || self.block.starts_with(ENERGY) || self.broken_line.is_some()
    }

    fn abandon(&mut self, findings: &mut Findings) {
        if self.has_begun() {
            self.report(self.line, Flaw::ReadoutUnfinished, findings);
        }
        *self = Self::default();
    }

    /// Ends the readout at its `!`, which stands in `last_line` and is followed by `after`.
    fn finish(mut self, after: &[u8], last_line: usize, findings: &mut Findings) {
        if self.items < MIN_ITEMS {
            return;
        }
        if let Some(line) = self.broken_line {
            return self.report(line, Flaw::ReadoutShape, findings);
        }
        self.block.extend(b"!\r\n");
        let expected = iec62056::check_character(&self.block) ^ ETX;
        let check = find_check(after, expected);
        let block = [&self.block[..], &[ETX]].concat();
        let expected =
            check.map_or(expected, |found| iec62056::expected_check(&self.name, &block, found));
        self.block.extend(check.into_iter().flat_map(|found| [ETX, found]));
        if let Some(found) = check.filter(|found| *found != expected) {
            return self.report(self.line, Flaw::CheckCharacter { expected, found }, findings);
        }
        let bytes = [&self.name[..], &[STX], &self.block].concat();
        match iec62056::decode(&bytes) {
            Ok((telegram, _))
                if check.is_some() || self.has_begun() && has_each_code_once(&telegram) =>
            {
                let runs: Vec<Run> = (self.line..=last_line).map(Run::in_line).collect();
                findings.add(&runs, Protocol::Iec62056, &bytes);
            }
            _ => self.report(self.line, Flaw::ReadoutShape, findings),
        }
    }
}

/// Tells whether no code is repeated. Without a check character, that is the only sign that no part
/// of another readout has been mixed in.
fn has_each_code_once(readout: &Telegram) -> bool {
    let mut seen = HashSet::new();
    let mut codes = readout.records.iter().map(|each| (each.head(), <&str>::from(each.quantity)));
    codes.all(|code| seen.insert(code))
}

async fn scan(text: &[u8], findings: &mut Findings, pace: &mut Pacer) {
    let mut readout = Readout::default();
    let (mut line, mut end) = (1, 0);
    for piece in text.split_inclusive(|byte| !byte.is_ascii_graphic()) {
        end += piece.len();
        let word = trim(piece);
        // Some meters send their number before the energy.
        let is_at_start = !readout.name.is_empty()
            && readout.items < MIN_ITEMS
            && !readout.block.starts_with(ENERGY);
        if word.starts_with(ENERGY) && readout.items > 0 && !is_at_start {
            readout.abandon(findings);
        }
        let (items, is_last) = word.strip_suffix(b"!").map_or((word, false), |items| (items, true));
        if let Some(name) = find_name(word) {
            readout.abandon(findings);
            readout = Readout { line, name: [name, LINE_END].concat(), ..Readout::default() };
        } else if let Some(count) = count_items(items).filter(|_| readout.block.len() < MAX_LENGTH)
        {
            if readout.line == 0 && count > 0 {
                readout.line = line;
            }
            readout.items += count;
            readout.block.extend(items);
            if is_last {
                let after =
                    &text[end - usize::from(!piece.last().is_some_and(u8::is_ascii_graphic))..];
                std::mem::take(&mut readout).finish(after, line, findings);
            } else if count > 0 {
                readout.block.extend(LINE_END);
            }
        } else if word.starts_with(ENERGY)
            || readout.has_begun()
                && word.first().is_some_and(u8::is_ascii_digit)
                && word.contains(&b'(')
        {
            readout.broken_line.get_or_insert(line);
        }
        line += usize::from(piece.ends_with(b"\n"));
        pace.after(piece.len()).await;
    }
    readout.abandon(findings);
}

/// Removes the white space, quotes and list punctuation around a word, and a label joined to it.
fn trim(piece: &[u8]) -> &[u8] {
    let is_kept = |byte: &u8| byte.is_ascii_graphic() && !b"'\",[]`".contains(byte);
    let piece = piece.strip_prefix(b"[").unwrap_or(piece);
    let piece = piece.strip_prefix(b"b'").unwrap_or(piece);
    let piece = piece.windows(2).position(|mark| mark == b"[/").map_or(piece, |tag| &piece[..tag]);
    let letters = piece.iter().take_while(|byte| byte.is_ascii_alphabetic()).count();
    let piece = piece[letters..].strip_prefix(b":").unwrap_or(piece);
    let start = piece.iter().position(is_kept).unwrap_or(piece.len());
    let word = &piece[start..piece.iter().rposition(is_kept).map_or(start, |last| last + 1)];
    let label = word.windows(ENERGY.len()).position(|code| code == ENERGY).map(|at| &word[..at]);
    let is_label = |label: &&[u8]| {
        !label.contains(&b')')
            && !label.last().is_some_and(|last| last.is_ascii_digit() || *last == b'.')
    };
    &word[label.filter(is_label).map_or(0, <[u8]>::len)..]
}

/// Lists the words of a line that belong to a readout, however the line is quoted or escaped.
fn readout_words(line: &str) -> Vec<Vec<u8>> {
    let escapes = ["\\r", "\\n", "\\x02", "\\x03", "\\u0002", "\\u0003"];
    let plain = escapes.iter().fold(line.to_owned(), |line, escape| line.replace(escape, " "));
    let belongs = |word: &&[u8]| {
        !word.is_empty() && count_items(word.strip_suffix(b"!").unwrap_or(word)).is_some()
    };
    let words = plain.as_bytes().split(|byte| !byte.is_ascii_graphic()).map(trim);
    words.filter(belongs).map(<[u8]>::to_vec).collect()
}

/// Empties the lines in which a log prints a line of a readout for a second time. Of two copies, the
/// one with escapes stays, since only that can have kept the check character.
pub async fn without_repeated_lines(text: String, pace: &mut Pacer) -> String {
    if !text.contains("6.8(") {
        return text;
    }
    let mut lines: Vec<&str> = text.split('\n').collect();
    let (mut kept, mut kept_words) = (0, Vec::new());
    for index in 0..lines.len() {
        let line = lines[index];
        pace.after(line.len() + 1).await;
        let words = if line.contains(['(', '!']) { readout_words(line) } else { continue };
        if words.is_empty() {
            continue;
        } else if words != kept_words {
            (kept, kept_words) = (index, words);
        } else if line.contains('\\') && !lines[kept].contains('\\') {
            lines[std::mem::replace(&mut kept, index)] = "";
        } else {
            lines[index] = "";
        }
    }
    lines.join("\n")
}

pub async fn in_text(text: &str, findings: &mut Findings, pace: &mut Pacer) {
    if !text.contains(')') {
        return;
    }
    // A string literal that still has its ETX is first left to the notation for escaped bytes, which
    // can verify a check character that is itself an escape.
    let has_etx = text.contains("\\x03") || text.contains("\\u0003");
    if text.contains("\\n") && !(has_etx && findings.has_readout()) {
        let text =
            text.replace("\\u0003", "\\x03").replace("\\x03\\", " \\").replace("\\x03", "\x03");
        let text = ["\\r", "\\n", "\\x02", "\\u0002"]
            .iter()
            .fold(text, |text, escape| text.replace(escape, " "));
        scan(text.as_bytes(), findings, pace).await;
    } else {
        scan(text.as_bytes(), findings, pace).await;
    }
}

/// Finds the ten fields of an older Kamstrup in `text`, which is the stream without its parity bits.
fn find_ten_fields(stream: &Stream, text: &[u8], findings: &mut Findings) {
    for (start, reply) in text.windows(fields::LENGTH).enumerate() {
        if fields::decode(reply).is_some() {
            findings.add(stream.runs_of(start, start + reply.len()), Protocol::Iec62056, reply);
        }
    }
}

/// Finds readouts in bytes that were printed as numbers, and that may still have their parity bits.
/// Such printing loses nothing, so the bytes must be a valid readout as they are.
pub async fn in_stream(stream: &Stream, findings: &mut Findings, pace: &mut Pacer) {
    let text: Vec<u8> = stream.bytes.iter().map(|byte| byte & 0x7F).collect();
    find_ten_fields(stream, &text, findings);
    // Some meters send all their items in one line, which then ends in the closing "!".
    if !text.windows(3).any(|bytes| matches!(bytes, b")\r\n" | b")!\r")) {
        return;
    }
    let mut position = 0;
    while let Some(offset) = text[position..].iter().position(|byte| *byte == STX) {
        let block = position + offset;
        position = block + 1;
        pace.after(offset + 1).await;
        let rest = &text[position..];
        let is_text = |byte: &&u8| byte.is_ascii_graphic() || b" \r\n".contains(byte);
        let body = &rest[..rest.iter().take_while(is_text).count().min(MAX_LENGTH)];
        let closing_brackets = body.iter().filter(|byte| **byte == b')');
        if item_at(body).is_none() || closing_brackets.count() < MIN_ITEMS {
            continue;
        }
        let finished =
            body.windows(3).position(|bytes| bytes == b"!\r\n").map(|at| position + at + 3);
        let end = match finished {
            Some(end) if matches!(text[end..], [ETX, _, ..]) => end + 2,
            _ => finished.unwrap_or(position + body.len()),
        };
        let before = &text[block.saturating_sub(MAX_NAME_LENGTH)..block];
        let name = before.strip_suffix(LINE_END).and_then(find_name);
        let start = block - name.map_or(0, |name| name.len() + LINE_END.len());
        let runs = stream.runs_of(start, end);
        let flaw = match iec62056::decode(&text[start..end]) {
            Ok(_) => {
                findings.add(runs, Protocol::Iec62056, &text[start..end]);
                continue;
            }
            Err(IecError::CheckCharacter { expected, found }) => {
                Flaw::CheckCharacter { expected, found }
            }
            Err(IecError::Unfinished) => Flaw::ReadoutUnfinished,
            Err(IecError::Syntax(_)) => Flaw::ReadoutShape,
        };
        let line = runs[0].line;
        findings.report(Damage::new(line, InputError::Flawed { line, flaw }, Confidence::Likely));
    }
}
