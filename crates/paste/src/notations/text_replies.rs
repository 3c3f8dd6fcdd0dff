//! Finds the two short replies that are text themselves, and so are pasted as they were sent.

use crate::Flaw;
use crate::InputError;
use crate::findings::Confidence;
use crate::findings::Damage;
use protocol::iec62056::fields;
use protocol::{Protocol, lorawan};

use crate::findings::Findings;
use crate::pacing::Pacer;
use crate::stream::Run;

/// Finds a LoRaWAN payload that is JSON.
fn json_payload(line: &str) -> Option<&[u8]> {
    let key = line.find("\"E\"")?;
    let (start, length) = (line[..key].rfind('{')?, line[key..].find('}')?);
    Some(&line.as_bytes()[start..=key + length]).filter(|text| lorawan::decode(text).is_some())
}

/// Finds the ten fields of an older Kamstrup, and gives them back their carriage return.
fn ten_fields(line: &str) -> Option<Vec<u8>> {
    let mut stretches =
        line.split(|character: char| !character.is_ascii_digit() && character != ' ');
    stretches.find_map(|stretch| {
        let stretch = stretch.trim_end();
        let (before, fields) =
            stretch.split_at_checked(stretch.len().checked_sub(fields::LENGTH - 1)?)?;
        // The request's own digit may stand before the first field, as its echo.
        let is_whole = before.is_empty() || before == "1" || before.ends_with(' ');
        let reply = [fields.as_bytes(), b"\r"].concat();
        (is_whole && fields::decode(&reply).is_some()).then_some(reply)
    })
}

/// Tells whether a line is mostly such fields, although it is no valid reply.
fn has_damaged_fields(line: &str) -> bool {
    let is_number = |word: &&str| word.bytes().all(|digit| digit.is_ascii_digit());
    let numbers = || line.split_whitespace().filter(is_number);
    let is_field = |word: &&str| word.len() == 7 && word.starts_with('0');
    numbers().count() <= 11 && numbers().filter(is_field).count() >= 6
}

pub async fn scan(text: &str, findings: &mut Findings, pace: &mut Pacer) {
    for (line, number) in text.lines().zip(1..) {
        pace.after(line.len() + 1).await;
        if let Some(payload) = json_payload(line) {
            findings.add(&[Run::in_line(number)], Protocol::Lorawan, payload);
        } else if let Some(reply) = ten_fields(line) {
            findings.add(&[Run::in_line(number)], Protocol::Iec62056, &reply);
        } else if has_damaged_fields(line) {
            let error = InputError::Flawed { line: number, flaw: Flaw::FieldsShape };
            findings.report(Damage::new(number, error, Confidence::Sure));
        }
    }
}
