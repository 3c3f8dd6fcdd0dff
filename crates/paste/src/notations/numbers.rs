//! Reads lists of numbers, in hex with or without leading zeros, or in signed or unsigned decimal.

use protocol::hex;
use smallvec::{SmallVec, smallvec};

use super::labelled::{Label, Place, Streams, Style};
use super::{Word, words};
use crate::stream::Run;

/// The separators that may stand between the numbers of a list, ignoring spaces.
const SEPARATORS: [&str; 17] =
    ["", ",", ";", ":", "-", ".", "_", "|", "+", "%", "\\", "$", ",$", "][", "><", "','", "\",\""];
/// The fewest one-digit numbers that mark a list as unpadded. Fewer are more likely typing errors.
const MIN_SINGLE_DIGITS: usize = 3;

const UNIX_TIMES: std::ops::Range<u64> = 1_400_000_000..2_500_000_000;

type Number = SmallVec<[u8; 16]>;

pub fn hex(streams: &mut Streams, number: usize, line: &str) {
    scan(streams, number, line, false);
}

pub fn decimal(streams: &mut Streams, number: usize, line: &str) {
    // JavaScript writes a typed array to JSON as an object whose keys are the indices.
    match line.split_once("{\"0\":") {
        Some((_, entries)) => {
            let entries = entries.split('}').next().unwrap_or_default().split(',');
            let values: Vec<&str> = entries.filter_map(|entry| entry.rsplit(':').next()).collect();
            scan(streams, number, &values.join(","), true);
        }
        None => scan(streams, number, line, true),
    }
}

fn hex_digits(word: &str) -> &str {
    if word.len() <= 2 && word.bytes().all(|digit| digit.is_ascii_hexdigit()) {
        return word;
    }
    let marks = ["0x", "0X", "x", "H"];
    // C prints a negative `char` as an `int`, with six leading F digits.
    if word.len() == 8 && word[..6].eq_ignore_ascii_case("ffffff") {
        return &word[6..];
    }
    let digits = marks.into_iter().find_map(|mark| word.strip_prefix(mark));
    digits.or(word.strip_suffix(['h', 'H'])).unwrap_or(word)
}

fn read_hex(word: &Word) -> Option<Number> {
    match hex_digits(word.text) {
        digits if digits.len() <= 2 => Some(smallvec![u8::from_str_radix(digits, 16).ok()?]),
        digits => hex::parse(digits).map(Number::from_vec),
    }
}

/// Tells whether a word has a minus sign. A dash alone between two numbers is a separator.
fn is_negative(word: &Word, is_first: bool) -> bool {
    word.gap.as_bytes().last() == Some(&b'-') && (is_first || word.gap.len() > 1)
}

fn read_decimal(word: &Word, is_negative: bool) -> Option<Number> {
    let value: u8 = word.text.parse().ok().filter(|_| word.text.len() <= 3)?;
    Some(smallvec![if is_negative { value.wrapping_neg() } else { value }])
}

fn separator(gap: &str) -> Option<&'static str> {
    // These two separators get a fast path, because a long log has millions of them.
    match gap.as_bytes() {
        [b' '] => return Some(""),
        [b',', b' '] => return Some(","),
        _ => {}
    }
    // A colon with a space ends a label or a count, so it does not continue a list.
    if gap.contains(':') && gap.len() > 1 {
        return None;
    }
    let marks = || gap.chars().filter(|mark| !mark.is_whitespace());
    SEPARATORS.into_iter().find(|separator| marks().eq(separator.chars()))
}

struct List {
    place: Place,
    bytes: Vec<u8>,
    /// The separator, or `None` until the list has a second number.
    separator: Option<&'static str>,
    single_digits: usize,
    /// Whether the list is a single word of several bytes, which no further number continues.
    is_long: bool,
    follows_word: bool,
}

fn scan(streams: &mut Streams, number: usize, line: &str, is_decimal: bool) {
    let mut end = |list: List, is_last: bool| {
        let is_unpadded = list.single_digits >= MIN_SINGLE_DIGITS;
        let style = match list.separator {
            _ if list.is_long => Style::Digits,
            Some(separator) if list.bytes.len() > 1 => Style::List(separator),
            _ => Style::Single,
        };
        let run = Run {
            reports_wired: is_decimal || is_unpadded,
            has_lone_digit: !is_decimal
                && !is_unpadded
                && list.single_digits > 0
                && list.bytes.len() > 1,
            follows_word: list.follows_word,
            ..Run::in_line(number)
        };
        streams.add(Place { is_last, style, ..list.place }, run, &list.bytes);
    };
    let mut label = Label::default();
    let mut open: Option<List> = None;
    let (mut follows_digit, mut follows_word) = (false, false);
    for (index, word) in words(line, u8::is_ascii_alphanumeric).enumerate() {
        let is_signed = is_decimal && is_negative(&word, index == 0);
        let bytes = if is_decimal { read_decimal(&word, is_signed) } else { read_hex(&word) };
        let between = separator(&word.gap[..word.gap.len() - usize::from(is_signed)]);
        let is_single = bytes.as_ref().is_some_and(|bytes| bytes.len() == 1);
        let continues = |list: &mut List| {
            is_single && !list.is_long && between.is_some() && list.separator.or(between) == between
        };
        label.add(word.gap);
        if let Some(list) = open.take_if(|list| !continues(list)) {
            end(list, false);
        }
        match (bytes, &mut open) {
            (Some(bytes), Some(list)) => {
                list.separator = between;
                list.bytes.extend(bytes);
            }
            (Some(bytes), None) => {
                let mut place = Place { label, is_first: index == 0, ..Place::default() };
                // A Unix time must not join the single bytes after it.
                if index == 0 && word.text.parse().is_ok_and(|time| UNIX_TIMES.contains(&time)) {
                    place.label.add("Unix time");
                    place.is_first = false;
                }
                // The last part of a time of day is not the first number of a list.
                let separator =
                    between.filter(|_| follows_digit && matches!(word.gap, "." | ":" | "-"));
                if separator.is_some() {
                    place.label.add("time");
                }
                let (bytes, is_long) = (bytes.into_vec(), !is_single);
                open =
                    Some(List { place, bytes, separator, single_digits: 0, is_long, follows_word });
            }
            (None, _) => label.add(word.text),
        }
        if let Some(list) = open.as_mut().filter(|_| !is_decimal) {
            list.single_digits += usize::from(hex_digits(word.text).len() == 1);
        }
        follows_word = open.is_none();
        follows_digit = word.text.as_bytes().last().is_some_and(u8::is_ascii_digit);
    }
    if let Some(list) = open {
        end(list, true);
    }
}
