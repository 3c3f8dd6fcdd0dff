//! Telegrams that can be believed: whole chains, each part borne out where the line is suspect.

use std::time::Duration;

use protocol::{ApplicationError, Content, Telegram};
use reading::Bytes;

use super::link::{Link, OnArrival, Reply};
use super::{agreement, rolling};
use crate::Failure;

const MAX_CHAIN: usize = 16;
const MAX_CHAIN_STARTS: usize = 3;
const MAX_COPIES: usize = 10;
const MAX_BUSY_REPLIES: usize = 3;
const BUSY_PAUSE: Duration = Duration::from_millis(500);
/// E-5 on Diehl meters, "temporary error" by the standard.
const READ_TOO_OFTEN: u8 = 0x10;
/// The status byte's two lowest bits.
const APPLICATION_BUSY: u8 = 0x01;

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

/// An error if the meter answered, but with a refusal instead of data.
pub fn check_refusal(telegram: &Telegram) -> Result<(), Failure> {
    let fault = telegram.header.status.unwrap_or(0) & 0xFC;
    match telegram.content {
        Content::ApplicationError(ApplicationError::TooManyReadouts) => Err(Failure::AsksForPause),
        Content::ApplicationError(error) => Err(Failure::Refused(error)),
        _ if is_empty(telegram) && fault == READ_TOO_OFTEN => Err(Failure::AsksForPause),
        // E-5 is the least urgent code, so any other hides it.
        _ if is_empty(telegram) && fault != 0 => Err(Failure::NoValues),
        _ => Ok(()),
    }
}

/// What the meter is set to send. `on_first` sees each copy of the first telegram as it arrives.
pub async fn chain(link: &mut Link, on_first: OnArrival<'_>) -> Result<Vec<Bytes>, Failure> {
    let mut parts = vec![telegram(link, on_first).await?];
    if rolling::may_stream(link, &parts[0].telegram) {
        return Ok(vec![Bytes(parts.remove(0).frame)]);
    }
    let mut starts = 1;
    while parts.len() < MAX_CHAIN && parts.last().is_some_and(|last| last.telegram.more_follows) {
        let restarts = link.restarts();
        let next = telegram(link, &|_| {}).await?;
        if next.telegram.continues(&parts[0].telegram) {
            parts.push(next);
        } else if link.restarts() == restarts {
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

/// The next telegram, repeated on a suspect line until others agree with it.
async fn telegram(link: &mut Link, on_arrival: OnArrival<'_>) -> Result<Reply, Failure> {
    let (mut frames, mut copies) = (Vec::new(), Vec::new());
    for count in 0..MAX_COPIES {
        if count > 0 {
            link.want_repeat();
        }
        let Reply { frame, telegram } = request_patiently(link, on_arrival).await?;
        let may_stream = rolling::may_stream(link, &telegram);
        // Its rolling frame is on, and the first frame was lost.
        if may_stream && !rolling::is_first_frame(&telegram) {
            rolling::listen(link).await?;
            continue;
        }
        let is_trusted = !link.line().is_suspect() && telegram.is_well_formed();
        frames.push(frame);
        copies.push(telegram);
        let chosen =
            if is_trusted { Some(copies.len() - 1) } else { agreement::borne_out(&copies) };
        if let Some(index) = chosen {
            let telegram = copies.swap_remove(index);
            link.check_identity(&telegram)?;
            check_refusal(&telegram)?;
            return Ok(Reply { frame: frames.swap_remove(index), telegram });
        }
        if may_stream {
            rolling::listen(link).await?;
        }
    }
    Err(Failure::Inconsistent)
}

/// Asks again while the meter is busy.
pub async fn request_patiently(
    link: &mut Link,
    on_arrival: OnArrival<'_>,
) -> Result<Reply, Failure> {
    for _ in 0..MAX_BUSY_REPLIES {
        let reply = link.request(on_arrival).await?;
        if !is_busy(&reply.telegram) {
            return Ok(reply);
        }
        link.line_mut().idle_for(BUSY_PAUSE).await?;
    }
    Err(Failure::AsksForPause)
}
