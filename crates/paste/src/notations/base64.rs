//! Reads Base64, which may be wrapped, unpadded or in the URL-safe alphabet.

use base64::Engine;
use base64::alphabet::STANDARD;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};

use super::labelled::{Label, Place, Streams, Style};
use super::{replace_codes, words};
use crate::stream::Run;

const LENIENT: GeneralPurpose = GeneralPurpose::new(
    &STANDARD,
    GeneralPurposeConfig::new()
        .with_decode_padding_mode(DecodePaddingMode::Indifferent)
        .with_decode_allow_trailing_bits(true),
);
/// The escapes with which JSON and URLs write the punctuation of Base64.
const ESCAPED: [(&str, &str); 8] = [
    ("\\/", "/"),
    ("\\u002B", "+"),
    ("\\u002b", "+"),
    ("%2B", "+"),
    ("%2b", "+"),
    ("%2F", "/"),
    ("%2f", "/"),
    ("%3D", "="),
];
/// The length below which a word counts only as the last part of a longer Base64 text.
const MIN_LENGTH: usize = 7;

pub fn scan(streams: &mut Streams, number: usize, line: &str) {
    let line = &replace_codes(line, &ESCAPED);
    let mut label = Label::default();
    let mut position = 0;
    let is_base64 = |byte: &u8| byte.is_ascii_alphanumeric() || b"+/-_".contains(byte);
    let mut words = words(line, is_base64).enumerate().peekable();
    while let Some((index, word)) = words.next() {
        position += word.gap.len() + word.text.len();
        label.add(word.gap);
        let (is_first, is_last) = (index == 0, words.peek().is_none());
        let place = Place { label, style: Style::Text, is_first, is_last };
        label.add(word.text);
        let is_end =
            is_first && is_last || line[position..].starts_with('=') && word.gap.ends_with('"');
        let is_long_hex =
            word.text.len() > 4 && word.text.bytes().all(|byte| byte.is_ascii_hexdigit());
        if is_long_hex || word.text.len() < MIN_LENGTH && !is_end {
            continue;
        }
        // A character that is left over holds no whole byte.
        let whole = &word.text[..word.text.len() - usize::from(word.text.len() % 4 == 1)];
        let bytes = LENIENT.decode(whole.replace('-', "+").replace('_', "/")).unwrap_or_default();
        if !bytes.is_empty() {
            let has_odd_digits = whole != word.text;
            let run = Run { reports_wired: true, has_odd_digits, ..Run::in_line(number) };
            streams.add(place, run, &bytes);
        }
    }
}
