//! The link for the text readout of IEC 62056-21: a request at 300 baud, the meter's
//! identification, and then its data block.

use std::time::Duration;

use protocol::iec62056::{
    ETX, Identification, LINE_END, SIGN_ON, STX, with_parity, without_parity,
};

use crate::line::QUIET;
use crate::{
    Failure, ForeignProtocol, Line, LineSettings, Probe, ProbeMethod, ProbeOutcome, Response,
    Session, Stage,
};

/// The speed of every request.
pub const SIGN_ON_BAUD: u32 = 300;
const SIGN_ON_LINE: LineSettings = LineSettings::with_two_stop_bits(SIGN_ON_BAUD);
/// The number of zeros with which owners' readers wake a meter before a request.
pub const WAKE_UP_ZEROS: usize = 40;
/// The standard's longest wait for a reply, and between two of its characters.
pub const REPLY_TIME: Duration = Duration::from_millis(1500);
/// How long the data block may take to begin after the change of speed.
const READOUT_TIME: Duration = Duration::from_millis(2200);
/// How long bytes take to reach the head's chip, which is less than any meter takes to answer.
const HANDOVER_TIME: Duration = Duration::from_millis(100);
const LONGEST_NAME: usize = 32;
const USUAL_LENGTH: usize = 1000;
const LONGEST_READOUT: usize = 3000;
/// The stand-in for a character with the wrong parity. No valid readout holds it.
const DAMAGED_CHARACTER: u8 = 0x7F;

/// The probe that asks any meter for its name.
pub static SIGN_ON_PROBE: Probe =
    Probe { timeout: Duration::from_millis(3200), method: ProbeMethod::SignOn };

/// A meter's answer to the sign-on.
pub struct Name {
    /// The identification line, with its line end.
    pub line: Vec<u8>,
    /// The characters that came directly after it.
    pub following: Vec<u8>,
}

impl Name {
    /// Returns the parts of the line.
    pub fn identification(&self) -> Option<Identification<'_>> {
        Identification::parse(self.line.strip_suffix(LINE_END)?)
    }
}

/// Takes the parity bits off. A character with the wrong parity becomes one that no reply holds.
pub fn characters(bytes: &[u8]) -> impl Iterator<Item = u8> {
    bytes.iter().map(|byte| without_parity(*byte).unwrap_or(DAMAGED_CHARACTER))
}

/// Sends `zeros` zero bytes and then `request`, and returns the time at which they will have left.
pub async fn send(line: &mut Line, zeros: usize, request: &[u8]) -> Result<Duration, Failure> {
    line.configure(SIGN_ON_LINE).await?;
    line.report(if zeros > 0 { Stage::Waking } else { Stage::Asking });
    let bytes: Vec<u8> = [&vec![0; zeros], request].concat().into_iter().map(with_parity).collect();
    line.send(&bytes).await
}

/// Sends a request, and changes to `baud` at once without waiting for the meter's name.
///
/// A port that drains on closing is closed while the request is still leaving, so that its wait is
/// over before the meter answers. On any other port that would cut the request off.
pub async fn send_and_change_speed(
    line: &mut Line,
    zeros: usize,
    request: &[u8],
    baud: u32,
) -> Result<(), Failure> {
    let sent_at = send(line, zeros, request).await?;
    let close_at = if line.drains_on_close() { line.now() } else { sent_at } + HANDOVER_TIME;
    // What arrives meanwhile is the request's own echo.
    while line.now() < close_at && line.receive(close_at).await?.is_some() {}
    line.configure(LineSettings::with_two_stop_bits(baud)).await
}

/// Asks for the meter's name, and leaves the rest to the make that it names.
pub(crate) async fn probe(session: &mut Session) -> Result<ProbeOutcome, Failure> {
    let name = match sign_on(&mut session.line).await? {
        Response::Reply(name) => name,
        Response::Garbled => return Ok(ProbeOutcome::Garbled),
        Response::Silence => return Ok(ProbeOutcome::Silence),
    };
    let maker = name.identification().map(|meter| meter.maker);
    for (make, access) in session.decoder.catalogue.makes {
        if let Some((_, read)) = access.after_sign_on.filter(|(own, _)| Some(*own) == maker) {
            session.line.reporter.progress.trying = Some(*make);
            return Ok(ProbeOutcome::Read(Box::new(read(session, name).await?)));
        }
    }
    Err(Failure::OtherProtocol(ForeignProtocol::Iec62056))
}

/// Wakes a meter and asks for its name.
pub async fn sign_on(line: &mut Line) -> Result<Response<Name>, Failure> {
    let begin_by = send(line, WAKE_UP_ZEROS, SIGN_ON).await? + REPLY_TIME;
    let limit = begin_by + SIGN_ON_LINE.bytes(LONGEST_NAME);
    let noise_before = line.noise.total;
    let mut pending = Vec::new();
    let mut deadline = begin_by;
    while line.now() < limit
        && let Some(received) = line.receive(deadline).await?
    {
        let mut characters = characters(received.bytes());
        while let Some(character) = characters.next() {
            match character {
                0 => line.noise.count_echo(1),
                b'/' => line.noise.count(&std::mem::replace(&mut pending, vec![character])),
                _ => pending.push(character),
            }
            if pending == SIGN_ON {
                line.noise.count_echo(std::mem::take(&mut pending).len());
            } else if pending.strip_suffix(LINE_END).and_then(Identification::parse).is_some() {
                return Ok(Response::Reply(Name {
                    line: pending,
                    following: characters.collect(),
                }));
            }
        }
        if pending.first() == Some(&b'/') {
            deadline = begin_by.max(line.now() + QUIET);
        }
    }
    line.noise.count(&pending);
    if line.noise.total - noise_before < SIGN_ON.len() * 2 {
        return Ok(Response::Silence);
    }
    // The data block may be under way, and the meter does not listen while it sends.
    line.configure(LineSettings::with_two_stop_bits(2400)).await?;
    line.skip_reply(USUAL_LENGTH).await?;
    Ok(Response::Garbled)
}

/// Listens at `baud` for the data block, and returns it from STX to the check character, or as far
/// as it came. `begun` holds the characters that have arrived already.
pub async fn receive_block(line: &mut Line, baud: u32, begun: &[u8]) -> Result<Vec<u8>, Failure> {
    line.configure(LineSettings::with_two_stop_bits(baud)).await?;
    line.report(Stage::Receiving);
    let mut deadline = line.idle_at() + READOUT_TIME;
    let limit = deadline + line.settings().bytes(LONGEST_READOUT).min(Duration::from_secs(60));
    let mut block: Vec<u8> =
        begun.iter().copied().skip_while(|character| *character != STX).collect();
    while line.now() < limit
        && let Some(received) = line.receive(deadline).await?
    {
        if received.bytes().is_empty() && !block.is_empty() {
            block.push(DAMAGED_CHARACTER);
        }
        for character in characters(received.bytes()) {
            if block.ends_with(&[b'!', b'\r', b'\n', ETX]) {
                block.push(character);
                return Ok(block);
            }
            // What was sent at another speed arrives as stray characters, which may include STX.
            if character == STX {
                block.clear();
            }
            if character == STX || !block.is_empty() {
                block.push(character);
            }
        }
        deadline = deadline.max(line.now() + REPLY_TIME);
        line.report_steps(block.len().min(USUAL_LENGTH), USUAL_LENGTH);
    }
    Ok(block)
}
