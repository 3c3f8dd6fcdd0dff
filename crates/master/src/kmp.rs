//! The link for the meter protocol KMP, which exchanges one request for one reply. Its CRC is
//! strong enough that no reply needs to be confirmed by a second copy.

use std::time::Duration;

use protocol::kmp::frame::{self, Frame};
use reading::Bytes;

use crate::line::QUIET;
use crate::{Failure, Line, LineSettings, Response, Stage};

const LINE: LineSettings = LineSettings::with_two_stop_bits(1200);
/// The longest that a meter takes to answer. It needs an equally long pause after a bad frame.
const REPLY_TIME: Duration = Duration::from_millis(1600);
/// A length in bytes that exceeds that of any reply that we ask for.
const LONGEST_REPLY: usize = 600;
const SHORTEST_REPLY: usize = 6;
const MAX_TRIES: usize = 6;
const MAX_SILENCES: usize = 3;

/// Sends `request` once and listens for its reply. `fits` receives a reply's data, and must reject
/// that of a late reply to an earlier request.
pub async fn try_once(
    line: &mut Line,
    request: &Frame,
    fits: &dyn Fn(&[u8]) -> bool,
) -> Result<Response<Bytes>, Failure> {
    line.configure(LINE).await?;
    line.report(Stage::Asking);
    let noise_before = line.noise.total;
    let begin_by = line.send(&request.emit()).await? + REPLY_TIME;
    let limit = begin_by + LINE.bytes(LONGEST_REPLY);
    let mut pending: Vec<u8> = Vec::new();
    let mut deadline = begin_by;
    while line.now() < limit
        && let Some(received) = line.receive(deadline).await?
    {
        for byte in received.bytes() {
            if frame::is_start(*byte) {
                line.noise.count(&std::mem::take(&mut pending));
            }
            // A meter may send a zero as it wakes.
            if !pending.is_empty() || *byte != 0 {
                pending.push(*byte);
            }
            if *byte != frame::STOP {
                continue;
            }
            let bytes = std::mem::take(&mut pending);
            match Frame::parse(&bytes) {
                Ok(echo) if echo.is_request => line.noise.count_echo(bytes.len()),
                Ok(reply) if reply.command == request.command && fits(&reply.data) => {
                    return Ok(Response::Reply(Bytes(bytes)));
                }
                Ok(_) => {}
                Err(_) => line.noise.count(&bytes),
            }
        }
        if pending.first() == Some(&frame::FROM_METER) {
            deadline = begin_by.max(line.now() + QUIET);
        }
    }
    line.noise.count(&pending);
    if line.noise.total - noise_before < SHORTEST_REPLY {
        return Ok(Response::Silence);
    }
    line.idle_for(REPLY_TIME).await?;
    Ok(Response::Garbled)
}

/// Sends `request` until it is answered. Returns `None` after `silences` tries in a row that
/// brought nothing, and fails if the replies stay garbled. See [`try_once`] for `fits`.
pub async fn ask(
    line: &mut Line,
    request: &Frame,
    fits: &dyn Fn(&[u8]) -> bool,
    silences: usize,
) -> Result<Option<Bytes>, Failure> {
    let mut silent = 0;
    for _ in 0..MAX_TRIES {
        silent = match try_once(line, request, fits).await? {
            Response::Reply(reply) => return Ok(Some(reply)),
            Response::Garbled => 0,
            Response::Silence => silent + 1,
        };
        if silent == silences {
            return Ok(None);
        }
    }
    Err(Failure::Garbled)
}

/// Does the same as [`ask`] for a request that every model answers, so that silence is a failure.
pub async fn ask_or_fail(
    line: &mut Line,
    request: &Frame,
    fits: &dyn Fn(&[u8]) -> bool,
) -> Result<Bytes, Failure> {
    ask(line, request, fits, MAX_SILENCES).await?.ok_or(Failure::LostContact)
}
