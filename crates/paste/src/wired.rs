//! Splits plain hex or a binary capture into wired M-Bus frames, and diagnoses the other bytes.

use protocol::frame::{Frame, LONG_START, SHORT_START, STOP};
use protocol::lorawan::{self, Format, Module, PayloadError};
use protocol::{FrameError, frame};

use super::InputError;
use super::findings::{Confidence, Damage, Findings, TAIL_LENGTH};
use super::pacing::Pacer;
use super::stream::Stream;

/// Tells whether a file holds raw wired frames. A text file contains neither a valid frame with its
/// stop byte, nor the start of a long frame together with control codes.
pub fn is_binary_capture(file: &[u8]) -> bool {
    let mut starts = (0..file.len()).map(|start| &file[start..]);
    file == [frame::ACK]
        || has_long_start(file) && file.iter().any(|byte| *byte < 9)
        || file.contains(&STOP)
            && starts.any(|rest| frame::leading_frame(rest).is_some_and(|frame| frame.len() > 1))
}

pub fn has_long_start(bytes: &[u8]) -> bool {
    matches!(bytes, [LONG_START, first, second, LONG_START, ..] if first == second)
}

/// Tells whether `bytes` start like a frame, with at most one wrong byte.
fn resembles_frame(bytes: &[u8]) -> bool {
    match *bytes {
        [SHORT_START, _, _, _, STOP, ..] | [LONG_START, _, _, LONG_START, ..] => true,
        [LONG_START, first, second, ..] | [_, first, second, LONG_START, ..] => {
            first == second && first >= 3
        }
        _ => false,
    }
}

pub async fn split(stream: &Stream, findings: &mut Findings, pace: &mut Pacer) {
    let mut position = 0;
    while position < stream.bytes.len() {
        let index = stream.run_index(position);
        let run = &stream.runs[index];
        let end = if run.is_tentative && run.start == position {
            stream.end_of_run(index)
        } else if let Some(frame) = frame::leading_frame(&stream.bytes[position..]) {
            findings.add_wired(stream.runs_of(position, position + frame.len()), frame);
            position + frame.len()
        } else {
            let end = end_of_damage(stream, position);
            if let Some(damage) = diagnose(stream, position, end) {
                if damage.confidence == Confidence::Noise {
                    report_unknown_payloads(stream, position, end, findings);
                }
                findings.report(damage);
            }
            end
        };
        pace.after(end - position).await;
        position = end;
    }
}

/// Returns the position at which the next telegram may start, after the invalid bytes at `start`.
fn end_of_damage(stream: &Stream, start: usize) -> usize {
    let rest = &stream.bytes[start..];
    let announced = frame::announced_length(rest).ok().and_then(|length| rest.get(..length));
    if let Some(whole) = announced.filter(|frame| frame.last() == Some(&STOP)) {
        return start + whole.len();
    }
    let in_frame = matches!(rest[0], LONG_START | SHORT_START);
    let mut index = stream.run_index(start);
    let starts_new = |position: &usize| {
        while stream.end_of_run(index) <= *position {
            index += 1;
        }
        let rest = &stream.bytes[*position..];
        let valid = frame::leading_frame(rest).map_or(0, <[u8]>::len);
        if stream.runs[index].start == *position {
            valid > 0 || has_long_start(rest) || !in_frame && resembles_frame(rest)
        } else {
            valid > 1 || !in_frame && has_long_start(rest)
        }
    };
    (start + 1..stream.bytes.len()).find(starts_new).unwrap_or(stream.bytes.len())
}

/// Reports the runs that begin with the byte of a LoRaWAN format whose layout is not known. That
/// byte is all the evidence there is, so these reports count as noise.
fn report_unknown_payloads(stream: &Stream, start: usize, end: usize, findings: &mut Findings) {
    for index in stream.run_index(start)..=stream.run_index(end - 1) {
        let (bytes, line) = (stream.bytes_of_run(index), stream.runs[index].line);
        let is_unknown = |format: &Format| {
            matches!(format.module(), Some(Module::CMi4110 | Module::CMi4160))
                && !format.is_described()
        };
        let format = bytes.first().copied().map(Format).filter(is_unknown);
        if let Some(format) = format.filter(|_| (4..=lorawan::MAX_LENGTH).contains(&bytes.len())) {
            let error = InputError::of_payload(line, PayloadError::UnknownLayout(format));
            findings.report(Damage::new(line, error, Confidence::Noise));
        }
    }
}

fn diagnose(stream: &Stream, start: usize, end: usize) -> Option<Damage> {
    let bytes = &stream.bytes[start..end];
    let is_wake_up = bytes.iter().all(|byte| matches!(byte, 0x55 | 0x00));
    let error = Frame::parse(bytes).err().filter(|_| !is_wake_up)?;
    let runs = stream.runs_of(start, end);
    let first_run = &stream.bytes[start..end.min(stream.end_of_run(stream.run_index(start)))];
    let (confidence, fragment) = match bytes.last_chunk::<TAIL_LENGTH>() {
        _ if resembles_frame(bytes) && runs[0].typo.is_some() => (Confidence::Likely, &[][..]),
        _ if resembles_frame(bytes) => (Confidence::Likely, first_run),
        Some(tail @ [.., STOP]) => (Confidence::TailOnly, &tail[..]),
        _ => (Confidence::Noise, &[][..]),
    };
    let line = runs[0].line;
    let typo = runs.iter().find_map(|run| Some((run.line, run.typo.as_deref()?)));
    let error = match typo {
        Some((line, text)) if !matches!(error, FrameError::Checksum { .. }) => {
            InputError::NotHex { line, text: text.to_owned() }
        }
        _ => InputError::Frame { line, error },
    };
    Some(Damage { fragment: fragment.to_vec(), ..Damage::new(line, error, confidence) })
}
