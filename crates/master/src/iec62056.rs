//! The link for the text readout of IEC 62056-21: a request at 300 baud, the meter's
//! identification, and then its data block.

use std::time::Duration;

use protocol::iec62056::{ETX, Identification, STX, with_parity, without_parity};

use crate::line::QUIET;
use crate::{Failure, Line, LineSettings, Response, Stage};

const SIGN_ON_LINE: LineSettings = LineSettings::with_two_stop_bits(300);

/// The standard's longest wait for a reply, and between two of its characters.
pub const REPLY_TIME: Duration = Duration::from_millis(1500);
/// How long the data block may take to begin after the change of speed.
const READOUT_TIME: Duration = Duration::from_millis(2200);
const LONGEST_NAME: usize = 32;
const USUAL_LENGTH: usize = 1000;
const LONGEST_READOUT: usize = 3000;

/// The stand-in for a character with the wrong parity. No valid readout holds it.
const DAMAGED_CHARACTER: u8 = 0x7F;

fn characters(bytes: &[u8]) -> impl Iterator<Item = u8> {
    bytes.iter().map(|byte| without_parity(*byte).unwrap_or(DAMAGED_CHARACTER))
}

/// Sends `zeros` zero bytes and then `request`. Returns the meter's identification line, including
/// its line end.
pub async fn sign_on(
    line: &mut Line,
    zeros: usize,
    request: &[u8],
) -> Result<Response<Vec<u8>>, Failure> {
    line.configure(SIGN_ON_LINE).await?;
    line.report(Stage::Waking);
    let noise_before = line.noise.total;
    let bytes: Vec<u8> = [&vec![0; zeros], request].concat().into_iter().map(with_parity).collect();
    let begin_by = line.send(&bytes).await? + REPLY_TIME;
    let limit = begin_by + SIGN_ON_LINE.bytes(LONGEST_NAME);
    let mut pending = Vec::new();
    let mut deadline = begin_by;
    while line.now() < limit
        && let Some(received) = line.receive(deadline).await?
    {
        for character in characters(received.bytes()) {
            match character {
                0 => line.noise.count_echo(1),
                b'/' => line.noise.count(&std::mem::replace(&mut pending, vec![character])),
                _ => pending.push(character),
            }
            if pending == request {
                line.noise.count_echo(std::mem::take(&mut pending).len());
            } else if pending.strip_suffix(b"\r\n").and_then(Identification::parse).is_some() {
                return Ok(Response::Reply(pending));
            }
        }
        if pending.first() == Some(&b'/') {
            deadline = begin_by.max(line.now() + QUIET);
        }
    }
    line.noise.count(&pending);
    if line.noise.total - noise_before < request.len() * 2 {
        return Ok(Response::Silence);
    }
    // The data block may be under way, and the meter does not listen while it sends.
    line.configure(LineSettings::with_two_stop_bits(2400)).await?;
    line.skip_reply(USUAL_LENGTH).await?;
    Ok(Response::Garbled)
}

/// Listens at `baud` for the data block, and returns it from STX to the check character, or as far
/// as it came.
pub async fn receive_block(line: &mut Line, baud: u32) -> Result<Vec<u8>, Failure> {
    line.configure(LineSettings::with_two_stop_bits(baud)).await?;
    line.report(Stage::Receiving);
    let mut deadline = line.now() + READOUT_TIME;
    let limit = deadline + line.settings().bytes(LONGEST_READOUT);
    let mut block = Vec::new();
    while line.now() < limit
        && let Some(received) = line.receive(deadline).await?
    {
        if received.bytes().is_empty() && !block.is_empty() {
            block.push(DAMAGED_CHARACTER);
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
