//! Reads a telegram whose hex digits are grouped by its fields, even if a space splits a byte.

use protocol::hex;

use crate::pacing::Pacer;
use crate::stream::{Run, Stream};

fn is_digits(word: &str) -> bool {
    word.bytes().all(|digit| digit.is_ascii_hexdigit())
}

/// Tells whether a word begins a KMP frame or a wired long frame. Those have a checksum, which
/// shows whether the groups belong together.
fn begins_telegram(word: &str) -> bool {
    // A Kamstrup may send a stray zero byte before its frame.
    let head = word.strip_prefix("00").unwrap_or(word).get(..4).unwrap_or_default();
    let is_kmp = ["403F", "803F"].iter().any(|start| head.eq_ignore_ascii_case(start));
    is_digits(word) && (is_kmp || head.starts_with("68") && word.get(6..8) == Some("68"))
}

pub async fn scan(text: &str, pace: &mut Pacer) -> Stream {
    let mut stream = Stream::default();
    for (line, number) in text.lines().zip(1..) {
        pace.after(line.len() + 1).await;
        let mut words = line.split_ascii_whitespace().peekable();
        while let Some(first) = words.find(|word| begins_telegram(word)) {
            let mut digits = first.to_owned();
            while let Some(word) = words.next_if(|word| is_digits(word) && !begins_telegram(word)) {
                digits.push_str(word);
            }
            let has_odd_digits = digits.len() % 2 == 1;
            let bytes =
                hex::parse(&digits[..digits.len() & !1]).filter(|_| digits.len() > first.len());
            if let Some(bytes) = bytes {
                stream
                    .add(Run { is_separate: true, has_odd_digits, ..Run::in_line(number) }, &bytes);
            }
        }
    }
    stream
}
