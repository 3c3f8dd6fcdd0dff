//! The ways in which people's tools print bytes.

mod base64;
mod dump;
mod escapes;
mod labelled;
mod marked;
mod numbers;
mod plain;
mod wrapped;

use std::borrow::Cow;

use self::labelled::Streams;
use super::findings::Findings;
use super::search::search;
use super::steps::Pace;
use super::wired;

/// Adds the runs of one line, given by its number and text.
type LabelledForm = fn(&mut Streams, usize, &str);

const LABELLED_FORMS: [LabelledForm; 4] =
    [numbers::hex, numbers::decimal, escapes::scan, base64::scan];

/// Letters and digits, after the marks and spaces that precede them.
struct Word<'a> {
    gap: &'a str,
    text: &'a str,
}

/// `is_part` must hold for ASCII alone.
fn words(line: &str, is_part: impl Fn(&u8) -> bool) -> impl Iterator<Item = Word<'_>> {
    let mut rest = line;
    std::iter::from_fn(move || {
        let (gap, after) = rest.split_at(rest.bytes().position(|byte| is_part(&byte))?);
        let (text, after) =
            after.split_at(after.bytes().position(|byte| !is_part(&byte)).unwrap_or(after.len()));
        rest = after;
        Some(Word { gap, text })
    })
}

fn replace_codes<'a>(line: &'a str, codes: &[(&str, &str)]) -> Cow<'a, str> {
    let has_codes = line.bytes().any(|byte| matches!(byte, b'%' | b'\\' | b'&'));
    let present = codes.iter().filter(|(code, _)| has_codes && line.contains(code));
    present.fold(Cow::Borrowed(line), |line, (code, plain)| line.replace(code, plain).into())
}

pub async fn search_all(text: &str, findings: &mut Findings, pace: &mut Pace) {
    // First, since it knows acknowledgements, and the order of frames within a line.
    wired::split(&plain::scan(text, findings, pace).await, findings, pace).await;
    search(&marked::scan(text, pace).await, findings, pace).await;
    search(&dump::scan(text, pace).await, findings, pace).await;
    search(&wrapped::scan(text, pace).await, findings, pace).await;
    for form in LABELLED_FORMS {
        let mut streams = Streams::default();
        for (line, number) in text.lines().zip(1..) {
            form(&mut streams, number, line);
            pace.after(line.len() + 1).await;
        }
        for stream in streams.finish() {
            search(&stream, findings, pace).await;
        }
    }
}
