//! Reads plain hex, and tells a telegram's bytes from the time stamps, offsets and words around it.

use protocol::frame::{ACK, LONG_START};
use protocol::{frame, hex};
use smallvec::{SmallVec, smallvec};

use crate::InputError;
use crate::findings::{Confidence, Damage, Findings};
use crate::pacing::Pacer;
use crate::stream::{Run, Stream};
use crate::wired::has_long_start;

/// The length after which a line is split, so that the task can yield between the pieces.
const MAX_PIECE: usize = 16_000;

struct Token<'a> {
    text: &'a str,
    bytes: Option<SmallVec<[u8; 16]>>,
}

/// Returns the lines with their numbers. A very long line is split after spaces or commas.
fn pieces(text: &str) -> impl Iterator<Item = (usize, &str)> {
    text.lines().zip(1..).flat_map(|(line, number)| {
        let mut rest = Some(line);
        std::iter::from_fn(move || {
            let line = rest?;
            let beyond = line.bytes().skip(MAX_PIECE).position(|byte| matches!(byte, b' ' | b','));
            let (piece, after) =
                line.split_at(beyond.map_or(line.len(), |beyond| MAX_PIECE + beyond + 1));
            rest = Some(after).filter(|after| !after.is_empty());
            Some((number, piece))
        })
    })
}

pub async fn scan(text: &str, findings: &mut Findings, pace: &mut Pacer) -> Stream {
    let mut stream = Stream::default();
    let mut dump_offset_width = None;
    for (number, line) in pieces(text) {
        pace.after(line.len() + 1).await;
        // A hex dump repeats its bytes as text between bars.
        let dump = line.trim_end().strip_suffix('|').and_then(|line| line.split_once("  |"));
        let mut tokens = tokenize(dump.map_or(line, |(bytes, _)| bytes));
        if let [only] = &tokens[..]
            && dump_offset_width == Some(only.text.len())
            && only.text.starts_with('0')
        {
            continue;
        }
        dump_offset_width = starts_with_counter(&tokens).then(|| tokens.remove(0).text.len());
        if let Some(damage) = mistyped_telegram(number, &tokens) {
            findings.report(damage);
        }
        add_line(&mut stream, number, &tokens);
    }
    stream
}

fn tokenize(line: &str) -> Vec<Token<'_>> {
    let separates = |c: char| {
        !c.is_ascii_alphanumeric()
            && (c.is_whitespace()
                || c.is_control()
                || ",;()[]{}<>|=\"'`“”‘’\u{FEFF}\u{200B}".contains(c))
    };
    let mut tokens = Vec::new();
    for word in line.split(separates).filter(|word| !word.is_empty()) {
        // A single byte gets a fast path, because a long log has millions of them.
        if let Some(byte) = single_byte(word) {
            tokens.push(Token { text: word, bytes: Some(smallvec![byte]) });
            continue;
        }
        let mut push =
            |text| tokens.push(Token { text, bytes: bytes_of(text).map(SmallVec::from_vec) });
        match word.split_once(':') {
            // A label may be joined to the bytes, as in "RX:684B…".
            Some((label, rest))
                if !rest.is_empty()
                    && hex::parse(label).is_none()
                    && !label.contains(|c: char| c.is_ascii_digit()) =>
            {
                push(&word[..=label.len()]);
                push(rest);
            }
            _ => push(word),
        }
    }
    tokens
}

fn single_byte(word: &str) -> Option<u8> {
    let &[high, low] = word.as_bytes() else { return None };
    u8::try_from(char::from(high).to_digit(16)? * 16 + char::from(low).to_digit(16)?).ok()
}

fn bytes_of(word: &str) -> Option<Vec<u8>> {
    if let Some(bytes) = hex::parse(word) {
        return Some(bytes);
    }
    if ["0x", "0X", "\\x", "$"].into_iter().any(|mark| word.starts_with(mark)) {
        let marked = word.replace("0x", "$").replace("0X", "$").replace("\\x", "$");
        let piece = |digits: &str| match digits.len() {
            0 => None,
            1 => hex::parse(&format!("0{digits}")),
            _ => hex::parse(digits),
        };
        let pieces: Option<Vec<_>> = marked[1..].split('$').map(piece).collect();
        return Some(pieces?.concat());
    }
    if let Some(digits) = word.strip_suffix(['h', 'H']).filter(|digits| digits.len() == 2) {
        return hex::parse(digits);
    }
    // This accepts 68:4B:4B:68:08 but not the time 10:15:30, as a short frame has five bytes.
    let separator = word.chars().nth(2).filter(|c| ":-._".contains(*c))?;
    let pairs: Vec<&str> = word.split(separator).collect();
    let regular = pairs.len() >= 5 && pairs.iter().all(|pair| pair.len() == 2);
    hex::parse(&pairs.concat()).filter(|_| regular)
}

/// Tells whether the line starts with a dump's offset or a Unix time. Those look like hex, but are
/// wider than the bytes after them.
fn starts_with_counter(tokens: &[Token<'_>]) -> bool {
    let [Token { text, bytes: Some(first) }, Token { bytes: Some(second), .. }, ..] = tokens else {
        return false;
    };
    let is_unix_time = text.len() >= 10 && text.bytes().all(|digit| digit.is_ascii_digit());
    first.len() >= 2
        && !begins_frame(first)
        && (second.len() == 1 || is_unix_time && begins_frame(second))
}

fn begins_frame(bytes: &[u8]) -> bool {
    bytes.len() >= 3 && bytes[0] == LONG_START && bytes[1] == bytes[2]
        || frame::leading_frame(bytes).is_some()
}

/// Returns the position of the first frame, if `bytes` clearly hold one.
fn frame_start(bytes: &[u8]) -> Option<usize> {
    (0..bytes.len()).find(|start| {
        let rest = &bytes[*start..];
        has_long_start(rest)
            || rest == [ACK] && *start <= 1
            || rest[0] != ACK && frame::leading_frame(rest).is_some()
    })
}

fn is_mistyped_telegram(word: &str) -> bool {
    let digits = word.bytes().filter(u8::is_ascii_hexdigit).count();
    let is_wired = word.starts_with("68") && word.get(6..8) == Some("68");
    let is_radio = word.get(2..4) == Some("44")
        && word.len() >= 40
        && (1..=2).contains(&(word.len() - digits));
    (is_wired || is_radio) && digits * 10 >= word.len() * 8
}

fn is_mistyped_byte(word: &str) -> bool {
    let digits = word.trim_start_matches("0x").trim_start_matches('$');
    let is_digit = |c: char| c.is_ascii_digit() || digits.len() == 2 && c.is_ascii_hexdigit();
    digits.len() <= 3 && digits.contains(is_digit)
}

fn mistyped_telegram(line: usize, tokens: &[Token<'_>]) -> Option<Damage> {
    let word =
        tokens.iter().find(|token| token.bytes.is_none() && is_mistyped_telegram(token.text))?.text;
    let odd = word.find(|c: char| !c.is_ascii_hexdigit()).unwrap_or(word.len() - 1);
    let text = word.get(odd & !1..).unwrap_or(word).chars().take(2).collect();
    Some(Damage::new(line, InputError::NotHex { line, text }, Confidence::Likely))
}

fn add_line(stream: &mut Stream, line: usize, tokens: &[Token<'_>]) {
    let typo = tokens.windows(2).find_map(|pair| {
        let after_bytes = pair[0].bytes.is_some() && pair[1].bytes.is_none();
        (after_bytes && is_mistyped_byte(pair[1].text)).then_some(pair[1].text)
    });
    let join = |run: &[Token<'_>]| -> Vec<u8> {
        run.iter().flat_map(|token| token.bytes.iter().flatten().copied()).collect()
    };
    let runs: Vec<_> =
        tokens.split(|token| token.bytes.is_none()).map(|run| (join(run), run.len())).collect();
    let among_words = runs.len() > 1;
    let mut add = |bytes: &[u8], is_tentative: bool| {
        stream.add(Run { is_tentative, typo: typo.map(Box::from), ..Run::in_line(line) }, bytes);
    };
    if runs.iter().any(|(bytes, _)| frame_start(bytes).is_some()) {
        for (bytes, _) in &runs {
            match frame_start(bytes) {
                // The bytes before the frame are the end of the previous line's telegram, or a
                // number in this line's prefix.
                Some(start @ 1..) if among_words => {
                    add(&bytes[..start], start < 5);
                    add(&bytes[start..], false);
                }
                Some(_) => add(bytes, false),
                None => {}
            }
        }
    } else if let Some((index, (bytes, pieces))) =
        runs.iter().enumerate().max_by_key(|(_, run)| run.0.len())
        && (bytes.len() >= 3 || !bytes.is_empty() && index == runs.len() - 1)
    {
        add(bytes, among_words && *pieces < 5 && bytes.len() < 12);
    }
}
