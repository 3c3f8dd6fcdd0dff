//! Fetches telegrams that can be trusted. It follows a chain of telegrams to its end, and confirms
//! each by a repeat if the line is suspect.

use std::time::Duration;

use protocol::{ApplicationError, Content, Telegram};
use reading::Bytes;

use super::link::{OnArrival, Reply};
use super::{agreement, receive_stream};
use crate::{Failure, Session};

const MAX_CHAIN: usize = 16;
const MAX_CHAIN_STARTS: usize = 3;
const MAX_COPIES: usize = 10;
const MAX_BUSY_REPLIES: usize = 3;
const BUSY_PAUSE: Duration = Duration::from_millis(500);
/// The status that the standard calls a temporary error. In a reply without values, it asks for a
/// pause.
const READ_TOO_OFTEN: u8 = 0x10;
/// The value of the status byte's two lowest bits that means "busy".
const APPLICATION_BUSY: u8 = 0x01;

/// A reply that is not simply one telegram of values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReplyKind {
    /// A block of the meter's memory. Each request brings the next one.
    Memory,
    /// A frame from a meter that may send many frames for one request through its optical port.
    Stream {
        /// Whether this is the stream's first frame, which has the present values.
        is_first: bool,
        /// How many frames a whole stream has.
        frames: usize,
    },
}

/// Asks every make whether it knows `telegram` as a reply of a special kind.
pub fn reply_kind(session: &Session, telegram: &Telegram) -> Option<ReplyKind> {
    let makes = session.decoder.catalogue.makes;
    let kind = makes.iter().find_map(|(_, access)| (access.reply_kind)(telegram));
    // Over a wire, the frames of a stream are asked for one by one.
    kind.filter(|kind| *kind == ReplyKind::Memory || !session.mbus.connection.is_wired())
}

fn is_empty(telegram: &Telegram) -> bool {
    telegram.content == Content::Data
        && telegram.records.is_empty()
        && telegram.maker_data.as_ref().is_none_or(Vec::is_empty)
}

fn is_busy(telegram: &Telegram) -> bool {
    let says_so = telegram.header.status.is_some_and(|status| status & 3 == APPLICATION_BUSY);
    telegram.content == Content::ApplicationError(ApplicationError::Busy)
        || says_so && is_empty(telegram)
}

/// Fails if the meter answered with a refusal instead of data.
pub fn check_refusal(telegram: &Telegram) -> Result<(), Failure> {
    let fault = telegram.header.status.unwrap_or(0) & 0xFC;
    match telegram.content {
        Content::ApplicationError(ApplicationError::TooManyReadouts) => Err(Failure::AsksForPause),
        Content::ApplicationError(error) => Err(Failure::Refused(error)),
        _ if is_empty(telegram) && fault == READ_TOO_OFTEN => Err(Failure::AsksForPause),
        // A meter that reports only its most urgent fault may be hiding a request for a pause.
        _ if is_empty(telegram) && fault != 0 => Err(Failure::NoValues),
        _ => Ok(()),
    }
}

/// Fetches the whole chain of telegrams that the meter is set to send. `on_first` receives each
/// copy of the first telegram as it arrives.
pub async fn chain(session: &mut Session, on_first: OnArrival<'_>) -> Result<Vec<Bytes>, Failure> {
    let mut parts = vec![telegram(session, on_first).await?];
    if let Some(ReplyKind::Stream { .. }) = reply_kind(session, &parts[0].telegram) {
        return Ok(vec![Bytes(parts.remove(0).frame)]);
    }
    let mut starts = 1;
    while parts.len() < MAX_CHAIN && parts.last().is_some_and(|last| last.telegram.more_follows) {
        let restarts = session.mbus.interruptions.restarts;
        let next = telegram(session, &|_| {}).await?;
        if next.telegram.continues(&parts[0].telegram) {
            parts.push(next);
        } else if session.mbus.interruptions.restarts == restarts {
            break;
        } else if starts < MAX_CHAIN_STARTS {
            // The meter fell asleep, and has begun its chain anew.
            parts = vec![next];
            starts += 1;
        } else {
            return Err(Failure::Inconsistent);
        }
    }
    Ok(parts.into_iter().map(|part| Bytes(part.frame)).collect())
}

/// Fetches the next telegram. On a suspect line, it asks for repeats until they confirm one copy.
async fn telegram(session: &mut Session, on_arrival: OnArrival<'_>) -> Result<Reply, Failure> {
    let (mut frames, mut copies) = (Vec::new(), Vec::new());
    for count in 0..MAX_COPIES {
        if count > 0 {
            session.mbus.frame_count.want_repeat();
        }
        let Reply { frame, telegram } = request_telegram(session, on_arrival).await?;
        session.mbus.may_wake_again = !session.is_rationed(&frame);
        let kind = reply_kind(session, &telegram); // The first frame of the stream was lost, so the rest must pass before the meter is asked
        // again.
        if let Some(ReplyKind::Stream { is_first: false, frames }) = kind {
            receive_stream(&mut session.line, frames).await?;
            continue;
        }
        let is_trusted = !session.line.is_suspect() && telegram.is_well_formed();
        frames.push(frame);
        copies.push(telegram);
        let chosen = if is_trusted {
            Some(copies.len() - 1)
        } else {
            agreement::confirmed_copy(&copies, kind == Some(ReplyKind::Memory))
        };
        if let Some(index) = chosen {
            let telegram = copies.swap_remove(index);
            session.mbus.sender.check(&telegram)?;
            check_refusal(&telegram)?;
            return Ok(Reply { frame: frames.swap_remove(index), telegram });
        }
        if let Some(ReplyKind::Stream { frames, .. }) = kind {
            receive_stream(&mut session.line, frames).await?;
        }
    }
    Err(Failure::Inconsistent)
}

/// Fetches one telegram without confirming it, and asks again while the meter says that it is busy.
pub async fn request_telegram(
    session: &mut Session,
    on_arrival: OnArrival<'_>,
) -> Result<Reply, Failure> {
    for _ in 0..MAX_BUSY_REPLIES {
        let reply = session.mbus.request(&mut session.line, on_arrival).await?;
        if !is_busy(&reply.telegram) {
            return Ok(reply);
        }
        session.line.idle_for(BUSY_PAUSE).await?;
    }
    Err(Failure::AsksForPause)
}
