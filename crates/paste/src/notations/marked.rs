//! Reads hex that has punctuation inside it, stands in a comment or a URL, or is joined to a word.

use std::borrow::Cow;

use protocol::hex;

use super::{replace_codes, words};
use crate::pacing::Pacer;
use crate::stream::{Run, Stream};

/// The fewest hex digits at the end of a word that count as bytes and not as part of the word.
const MIN_GLUED_DIGITS: usize = 16;
/// The most digits in a group that is only formatting. A longer group ends at a real boundary.
const MAX_GROUP_DIGITS: usize = 8;

const KEY_DIGITS: usize = 32;
const HEADER_LENGTH: usize = 16;
/// The marks that people put between a telegram's parts. Others introduce a count or a signal
/// level.
const MARKS: &str = "|*#~^";

/// The escapes with which URLs and web pages write separators.
const CODES: [(&str, &str); 8] = [
    ("&nbsp;", " "),
    ("%20", " "),
    ("%2C", " "),
    ("%2c", " "),
    ("%7C", "|"),
    ("%7c", "|"),
    ("%3A", ":"),
    ("%3a", ":"),
];

/// Returns the hex digits of a word, without any other text that is joined to their start.
fn digits_of(word: &str) -> Option<&str> {
    let word = word.strip_prefix("0x").unwrap_or(word);
    let count = word.bytes().rev().take_while(u8::is_ascii_hexdigit).count();
    let digits = &word[word.len() - count..];
    let is_glued = digits.len() < word.len();
    match (digits.len(), digits.len() % 2) {
        (0, _) => None,
        (_, 0) if !is_glued => Some(digits),
        (..MIN_GLUED_DIGITS, _) => None,
        // A CUL radio receiver writes a "b" before each telegram.
        (_, 1) if is_glued || digits.starts_with('b') => Some(&digits[1..]),
        _ => Some(digits),
    }
}

pub async fn scan(text: &str, pace: &mut Pacer) -> Stream {
    let mut stream = Stream::default();
    // This is the number of digits in the previous word, if that word was hex.
    let mut last_width = None;
    // This is the position in the stream at which the current chain of runs starts.
    let mut start = 0;
    for (line, number) in text.lines().zip(1..) {
        let line = replace_codes(line, &CODES);
        let is_part = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
        for (index, word) in words(&line, is_part).enumerate() {
            pace.after(word.gap.len() + word.text.len()).await;
            // Java source code has the cast `(byte)` before each value.
            if word.text == "byte" {
                continue;
            }
            let joined = if word.text.contains('_') {
                word.text.replace('_', "").into()
            } else {
                Cow::Borrowed(word.text)
            };
            // The program wmbusmeters writes a time after `|+`, which is not part of the telegram.
            let digits = digits_of(&joined).filter(|_| !word.gap.ends_with("|+"));
            let width_before = std::mem::replace(&mut last_width, digits.map(str::len));
            let Some(digits) = digits else { continue };
            let bytes = hex::parse(&digits[..digits.len() & !1]).unwrap_or_default();
            let marks =
                word.gap.trim_matches(|mark: char| mark.is_whitespace() || MARKS.contains(mark));
            let is_marked = index > 0 && marks.is_empty();
            let is_next_group = width_before
                .is_some_and(|width| (digits.len()..=MAX_GROUP_DIGITS).contains(&width));
            if is_next_group && is_marked && !word.gap.contains("  ") {
                stream.bytes.extend(bytes);
                continue;
            }
            let is_same_word =
                !word.gap.contains(char::is_whitespace) && digits.len() > MAX_GROUP_DIGITS / 2;
            // A header may be printed field by field. After it, a key or a number could follow.
            let is_in_telegram =
                stream.bytes.len() - start < HEADER_LENGTH || digits.len() > KEY_DIGITS;
            let continues = width_before.is_some() && is_marked && (is_same_word || is_in_telegram);
            if !continues {
                start = stream.bytes.len();
            }
            let run = Run {
                follows_word: width_before.is_none(),
                is_separate: !continues,
                has_odd_digits: digits.len() % 2 == 1,
                ..Run::in_line(number)
            };
            stream.add(run, &bytes);
        }
    }
    stream
}
