//! Reads an Ultraheat by IEC 62056-21, mode B. After one request, the meter sends all that it has.

use master::iec62056::{REPLY_TIME, receive_block, sign_on};
use master::{Failure, ForeignProtocol, ProbeOutcome, Response, Session};
use protocol::iec62056::{Identification, SIGN_ON};
use protocol::{Protocol, Telegram};
use reading::{Bytes, Reading};

use super::models::MAKER;
use super::value_widths::{has_same_widths, has_usual_widths};

/// The number of zeros with which owners' readers wake the meter.
const ZEROS: usize = 40;
/// The most readouts in one read. Each is said to cost half an hour of the battery's life.
const MAX_READOUTS: usize = 3;

/// Asks for the meter's name, and receives the readout that follows. A readout whose values have
/// unusual widths counts only if a second one has the same widths.
pub async fn probe(session: &mut Session) -> Result<ProbeOutcome, Failure> {
    let mut answer = sign_on(&mut session.line, ZEROS, SIGN_ON).await?;
    let mut unusual: Vec<Telegram> = Vec::new();
    for count in 1..=MAX_READOUTS {
        match answer {
            Response::Silence if count == 1 => return Ok(ProbeOutcome::Silence),
            Response::Garbled if count == 1 => return Ok(ProbeOutcome::Garbled),
            Response::Reply(name) => {
                if let Some(reading) = receive(session, name, count == 1).await? {
                    let readout = &reading.telegrams[0];
                    if has_usual_widths(readout)
                        || unusual.iter().any(|earlier| has_same_widths(earlier, readout))
                    {
                        return Ok(ProbeOutcome::Read(Box::new(reading)));
                    }
                    unusual.push(readout.clone());
                }
            }
            _ => {}
        }
        if count == MAX_READOUTS {
            break;
        }
        session.line.idle_for(REPLY_TIME).await?;
        answer = sign_on(&mut session.line, ZEROS, SIGN_ON).await?;
    }
    Err(if unusual.is_empty() { Failure::Garbled } else { Failure::Inconsistent })
}

/// Follows the meter to the speed that its `name` announces. Returns `None` for a damaged readout.
async fn receive(
    session: &mut Session,
    name: Vec<u8>,
    is_first: bool,
) -> Result<Option<Reading>, Failure> {
    let meter = Identification::parse(&name[..name.len() - 2]).filter(|meter| meter.maker == MAKER);
    let Some(baud) = meter.and_then(|meter| meter.baud()) else {
        return if is_first {
            Err(Failure::OtherProtocol(ForeignProtocol::Iec62056))
        } else {
            Ok(None)
        };
    };
    session.end_search();
    let readout = [name, receive_block(&mut session.line, baud).await?].concat();
    let reading = session.decoder.decode_new(Protocol::Iec62056, vec![Bytes(readout)]);
    Ok(reading.ok().filter(|reading| !reading.is_unchecked()))
}
