//! An Ultraheat's readout by IEC 62056-21, mode B: a sign-on at 300 baud, and then only listening.

use std::time::Duration;

use meters::landis_gyr::LANDIS_GYR;
use protocol::iec62056::{
    ETX, Identification, SIGN_ON, STX, with_parity, without_parity, {self},
};
use protocol::{Protocol, Quantity, Record, Telegram};
use reading::{Bytes, Reading};

use super::line::QUIET;
use super::{Failure, Line, LineSettings, Session, Stage};

pub const SEARCH_TIME: Duration = Duration::from_millis(3200);
const SIGN_ON_LINE: LineSettings = LineSettings::with_two_stop_bits(300);
const ZEROS: usize = 40;
/// The standard's longest wait for a reply, and between two of its characters.
const REPLY_TIME: Duration = Duration::from_millis(1500);
/// For the readout to begin, after the change of speed.
const READOUT_TIME: Duration = Duration::from_millis(2200);
const LONGEST_NAME: usize = 32;
const USUAL_LENGTH: usize = 1000;
const LONGEST_READOUT: usize = 3000;
/// Each is said to cost half an hour of the battery's life.
const MAX_READOUTS: usize = 3;
/// What a character with the wrong parity becomes, which no readout holds.
const FLAWED: u8 = 0x7F;

/// How many digits these values have on every meter that we know of.
const USUAL_DIGITS: [(&str, usize); 10] = [
    ("6.8", 7),
    ("6.26", 7),
    ("9.20", 8),
    ("9.36", 14),
    ("6.31", 7),
    ("6.32", 7),
    ("6.6", 5),
    ("6.33", 6),
    ("9.4", 8),
    ("6.36", 8),
];

pub enum Answer {
    Nothing,
    Garbled,
    /// Another maker's meter, or another mode.
    Stranger,
    /// None if it was damaged.
    Readout(Option<Bytes>),
}

fn characters(bytes: &[u8]) -> impl Iterator<Item = u8> {
    bytes.iter().map(|byte| without_parity(*byte).unwrap_or(FLAWED))
}

/// The line that names the meter, with its line end.
async fn hear_name(line: &mut Line, begin_by: Duration) -> Result<Option<Vec<u8>>, Failure> {
    let limit = begin_by + SIGN_ON_LINE.bytes(LONGEST_NAME);
    let mut pending = Vec::new();
    let mut deadline = begin_by;
    while line.now() < limit
        && let Some(received) = line.receive(deadline).await?
    {
        for character in characters(received.bytes()) {
            match character {
                0 => line.count_echo(1),
                b'/' => line.count_noise(&std::mem::replace(&mut pending, vec![character])),
                _ => pending.push(character),
            }
            if pending == SIGN_ON {
                line.count_echo(std::mem::take(&mut pending).len());
            } else if pending.strip_suffix(b"\r\n").and_then(Identification::parse).is_some() {
                return Ok(Some(pending));
            }
        }
        if pending.first() == Some(&b'/') {
            deadline = begin_by.max(line.now() + QUIET);
        }
    }
    line.count_noise(&pending);
    Ok(None)
}

/// From STX to the check character, or as far as it came.
async fn hear_block(line: &mut Line) -> Result<Vec<u8>, Failure> {
    let mut deadline = line.now() + READOUT_TIME;
    let limit = deadline + line.settings().bytes(LONGEST_READOUT);
    let mut block = Vec::new();
    while line.now() < limit
        && let Some(received) = line.receive(deadline).await?
    {
        if received.bytes().is_empty() && !block.is_empty() {
            block.push(FLAWED);
        }
        for character in characters(received.bytes()) {
            // The change of speed may leave a stray character.
            if character == STX || !block.is_empty() {
                block.push(character);
            }
            if matches!(block[..], [.., b'!', b'\r', b'\n', ETX, _]) {
                return Ok(block);
            }
        }
        deadline = deadline.max(line.now() + REPLY_TIME);
        line.report_steps(block.len().min(USUAL_LENGTH), USUAL_LENGTH);
    }
    Ok(block)
}

/// Asks for the meter's name, which makes an Ultraheat send all that it has.
pub async fn sign_on(line: &mut Line) -> Result<Answer, Failure> {
    line.set(SIGN_ON_LINE).await?;
    line.report(Stage::Waking);
    let noise_before = line.total_noise();
    let request: Vec<u8> = [0; ZEROS].iter().chain(SIGN_ON).copied().map(with_parity).collect();
    let begin_by = line.send(&request).await? + REPLY_TIME;
    let Some(name) = hear_name(line, begin_by).await? else {
        if line.total_noise() - noise_before < SIGN_ON.len() * 2 {
            return Ok(Answer::Nothing);
        }
        // Its readout may be under way, and it does not listen meanwhile.
        line.set(LineSettings::with_two_stop_bits(2400)).await?;
        line.settle(USUAL_LENGTH).await?;
        return Ok(Answer::Garbled);
    };
    let meter =
        Identification::parse(&name[..name.len() - 2]).filter(|meter| meter.maker == LANDIS_GYR);
    let Some(baud) = meter.and_then(|meter| meter.baud()) else { return Ok(Answer::Stranger) };
    line.set(LineSettings::with_two_stop_bits(baud)).await?;
    line.end_search();
    line.report(Stage::Receiving);
    let readout = [name, hear_block(line).await?].concat();
    let is_sound = iec62056::decode(&readout).is_ok_and(|(telegram, _)| !telegram.is_unchecked);
    Ok(Answer::Readout(is_sound.then_some(Bytes(readout))))
}

/// A record's bytes with 0 for each digit of its value.
fn form(record: &Record) -> Vec<u8> {
    let value = &record.bytes()[record.head().len()..];
    value.iter().map(|byte| if byte.is_ascii_digit() { b'0' } else { *byte }).collect()
}

/// The check character is an XOR, so it misses two lost characters that are equal. Those would
/// leave a value shorter than usual, or than its twin of the due date.
fn has_usual_forms(readout: &Telegram) -> bool {
    let with_code =
        |code: &str| readout.records.iter().find(|record| record.code().as_deref() == Some(code));
    USUAL_DIGITS.into_iter().all(|(code, digits)| {
        let Some(record) =
            with_code(code).filter(|record| record.quantity != Quantity::MakerSpecific)
        else {
            return false;
        };
        let value = form(record);
        let in_unit = if record.unit.contains('³') { 1 } else { 0 };
        let has_twin = with_code(&format!("{code}*01")).is_some_and(|twin| form(twin) == value);
        let needs_twin = matches!(code, "6.8" | "6.26" | "6.6" | "6.33" | "9.4");
        let needs_point = matches!(&*record.unit, "GJ" | "MWh" | "m³");
        value.iter().filter(|byte| **byte == b'0').count() == digits + in_unit
            && (value.contains(&b'.') || !needs_point)
            && (has_twin || !needs_twin)
    })
}

fn has_same_forms(one: &Telegram, other: &Telegram) -> bool {
    let forms = |readout: &Telegram| -> Vec<_> {
        readout.records.iter().map(|record| (record.code(), form(record))).collect()
    };
    one.header == other.header && forms(one) == forms(other)
}

/// `first` is what the search has heard. A readout of an unusual form needs a second like it.
pub async fn read(session: &mut Session, first: Option<Bytes>) -> Result<Reading, Failure> {
    let mut unusual: Vec<Telegram> = Vec::new();
    let mut readout = first;
    for count in 1..=MAX_READOUTS {
        if let Some(bytes) = readout {
            let reading = session.decoder().decode_of(Protocol::Iec62056, vec![bytes])?;
            let telegram = &reading.telegrams[0];
            if has_usual_forms(telegram)
                || unusual.iter().any(|earlier| has_same_forms(earlier, telegram))
            {
                return Ok(reading);
            }
            unusual.push(telegram.clone());
        }
        if count == MAX_READOUTS {
            break;
        }
        session.line().idle_for(REPLY_TIME).await?;
        readout = match sign_on(session.line()).await? {
            Answer::Readout(readout) => readout,
            _ => None,
        };
    }
    Err(if unusual.is_empty() { Failure::Garbled } else { Failure::Inconsistent })
}
