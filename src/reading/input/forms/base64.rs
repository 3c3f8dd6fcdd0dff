//! Base64, also wrapped, unpadded or in the alphabet for links.

use base64::Engine;
use base64::alphabet::STANDARD;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};

use super::labelled::{Label, Labelled, Spot};
use super::words;
use crate::reading::input::stream::Run;

const LENIENT: GeneralPurpose = GeneralPurpose::new(
    &STANDARD,
    GeneralPurposeConfig::new()
        .with_decode_padding_mode(DecodePaddingMode::Indifferent)
        .with_decode_allow_trailing_bits(true),
);
/// A shorter word counts only as a wrapped text's last line.
const FEWEST_CHARACTERS: usize = 7;

pub fn scan(streams: &mut Labelled, number: usize, line: &str) {
    let mut label = Label::default();
    let mut words = words(line, |byte| byte.is_ascii_alphanumeric() || b"+/-_".contains(byte))
        .enumerate()
        .peekable();
    while let Some((index, word)) = words.next() {
        label.add(word.gap);
        let spot = Spot { label, is_first: index == 0, is_last: words.peek().is_none() };
        label.add(word.text);
        let is_long_hex =
            word.text.len() > 4 && word.text.bytes().all(|byte| byte.is_ascii_hexdigit());
        if is_long_hex || word.text.len() < FEWEST_CHARACTERS && !(spot.is_first && spot.is_last) {
            continue;
        }
        // A character that is left over holds no whole byte.
        let whole = &word.text[..word.text.len() - usize::from(word.text.len() % 4 == 1)];
        match LENIENT.decode(whole.replace('-', "+").replace('_', "/")) {
            Ok(bytes) if !bytes.is_empty() => {
                let run = Run {
                    explains_wired: true,
                    has_odd_digits: whole != word.text,
                    ..Run::in_line(number)
                };
                streams.add(spot, run, &bytes);
            }
            _ => {}
        }
    }
}
