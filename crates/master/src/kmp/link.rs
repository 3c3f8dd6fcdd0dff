//! One request and its reply. The CRC makes a second copy needless.

use std::time::Duration;

use protocol::kmp::frame::{
    Frame, {self},
};
use reading::Bytes;

use crate::line::QUIET;
use crate::{Failure, Line, LineSettings, Stage};

const LINE: LineSettings = LineSettings::with_two_stop_bits(1200);
/// The meter answers within this, and wants as long a pause after a bad frame.
const REPLY_TIME: Duration = Duration::from_millis(1600);
/// Longer than any reply that we ask for.
const LONGEST_REPLY: usize = 600;
const SHORTEST_REPLY: usize = 6;
const MAX_TRIES: usize = 6;
const MAX_SILENCES: usize = 3;

pub enum Heard {
    Reply(Bytes),
    Garbled,
    Nothing,
}

/// `fits` tells the reply's data from that of a late reply to an earlier request.
pub async fn try_once(
    line: &mut Line,
    request: &Frame,
    fits: &dyn Fn(&[u8]) -> bool,
) -> Result<Heard, Failure> {
    line.set(LINE).await?;
    line.report(Stage::Asking);
    let noise_before = line.total_noise();
    let begin_by = line.send(&request.emit()).await? + REPLY_TIME;
    let limit = begin_by + LINE.bytes(LONGEST_REPLY);
    let mut pending: Vec<u8> = Vec::new();
    let mut deadline = begin_by;
    while line.now() < limit
        && let Some(received) = line.receive(deadline).await?
    {
        for byte in received.bytes() {
            if frame::is_start(*byte) {
                line.count_noise(&std::mem::take(&mut pending));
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
                Ok(echo) if echo.is_request => line.count_echo(bytes.len()),
                Ok(reply) if reply.command == request.command && fits(&reply.data) => {
                    return Ok(Heard::Reply(Bytes(bytes)));
                }
                Ok(_) => {}
                Err(_) => line.count_noise(&bytes),
            }
        }
        if pending.first() == Some(&frame::FROM_METER) {
            deadline = begin_by.max(line.now() + QUIET);
        }
    }
    line.count_noise(&pending);
    if line.total_noise() - noise_before < SHORTEST_REPLY {
        return Ok(Heard::Nothing);
    }
    line.idle_for(REPLY_TIME).await?;
    Ok(Heard::Garbled)
}

/// None after `silences` tries in a row to which nothing came.
pub async fn ask(
    line: &mut Line,
    request: &Frame,
    fits: &dyn Fn(&[u8]) -> bool,
    silences: usize,
) -> Result<Option<Bytes>, Failure> {
    let mut silent = 0;
    for _ in 0..MAX_TRIES {
        silent = match try_once(line, request, fits).await? {
            Heard::Reply(reply) => return Ok(Some(reply)),
            Heard::Garbled => 0,
            Heard::Nothing => silent + 1,
        };
        if silent == silences {
            return Ok(None);
        }
    }
    Err(Failure::Garbled)
}

/// For a request that every model answers.
pub async fn demand(
    line: &mut Line,
    request: &Frame,
    fits: &dyn Fn(&[u8]) -> bool,
) -> Result<Bytes, Failure> {
    ask(line, request, fits, MAX_SILENCES).await?.ok_or(Failure::LostContact)
}
