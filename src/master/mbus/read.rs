//! Reading a set of telegrams. Nothing here changes a setting.

use super::session::{SetChoice, attempt_reset, repeat_reset_if_suspect, restore};
use super::{Session, agreement};
use crate::master::{Failure, Target};
use crate::meters::TelegramSet;
use crate::meters::log::memory_in;
use crate::protocol::command::Request;
use crate::protocol::{ApplicationError, Content, Telegram};
use crate::reading::{Bytes, Capture, Reading};

const MAX_CHAIN: usize = 16;
const MAX_COPIES: usize = 10;
/// E-5 on Diehl meters, "temporary error" by the standard.
const READ_TOO_OFTEN: u8 = 0x10;

pub(super) fn parse(frame: &[u8]) -> Result<Telegram, Failure> {
    Telegram::parse(frame).map_err(|_| Failure::Garbled)
}

/// An error if the meter answered, but with a refusal instead of data.
pub(super) fn check_refusal(telegram: &Telegram) -> Result<(), Failure> {
    use ApplicationError::{Busy, TooManyReadouts};
    let is_empty = telegram.records.is_empty() && telegram.maker_data.is_none();
    match (telegram.content, telegram.header.status) {
        (Content::ApplicationError(Busy | TooManyReadouts), _) => Err(Failure::AsksForPause),
        (Content::ApplicationError(error), _) => Err(Failure::Refused(error)),
        (Content::Data, Some(status)) if is_empty && status & 0xFC == READ_TOO_OFTEN => {
            Err(Failure::AsksForPause)
        }
        _ => Ok(()),
    }
}

pub async fn read(session: &mut Session, set: TelegramSet) -> Result<Reading, Failure> {
    let trace = session.link.line_mut().trace();
    trace.job = "read".into();
    trace.set = Some(set);
    read_set(session, set).await
}

/// For one meter after another on a bus.
pub async fn read_at(
    session: &mut Session,
    target: Target,
    set: TelegramSet,
) -> Result<Reading, Failure> {
    session.link.turn_to(target);
    session.obeys_resets = false;
    let reading = read_set(session, set).await;
    restore(session).await;
    reading
}

pub(super) async fn read_set(
    session: &mut Session,
    wanted: TelegramSet,
) -> Result<Reading, Failure> {
    for _ in 0..3 {
        let set = choose(session, wanted).await?;
        let Some(telegrams) = chain(session).await? else { continue };
        let read_at = Some(session.link.line().clock().local_time());
        let capture =
            Capture { read_at, source: session.source, set: Some(set), telegrams, history: None };
        let reading = Reading::decode(capture, &session.choices).map_err(|_| Failure::Garbled)?;
        // Memory instead of values: the meter was left that way, and missed our reset.
        let is_memory =
            reading.records().next().is_none() && memory_in(&reading.telegrams[0]).is_some();
        if !is_memory || set == TelegramSet::AsConfigured {
            if set == TelegramSet::All {
                session.set_choice = SetChoice::Normal;
            }
            return Ok(reading);
        }
    }
    Err(Failure::Inconsistent)
}

/// Returns the set that the meter will send. Some makers' meters ignore an application reset.
async fn choose(session: &mut Session, set: TelegramSet) -> Result<TelegramSet, Failure> {
    let Some(subcode) = set.subcode() else {
        if session.link.plan().connection.is_wired()
            && !matches!(session.link.plan().target, Target::Secondary(_))
        {
            // Or a meter that is never asleep could take our request for a repeat.
            session.link.attempt(Request::LinkReset).await?;
        }
        session.link.begin_chain();
        return Ok(set);
    };

    let mut data_replies = 0;
    for _ in 0..6 {
        for _ in 0..2 {
            if attempt_reset(session, subcode).await? {
                repeat_reset_if_suspect(session, subcode).await?;
                session.obeys_resets = true;
                return Ok(set);
            }
        }
        if !session.obeys_resets && session.link.attempt(Request::Data).await?.is_some() {
            data_replies += 1;
        }
        if data_replies == 2 {
            session.set_choice = SetChoice::Normal;
            return Box::pin(choose(session, TelegramSet::AsConfigured)).await;
        }
    }
    Err(Failure::LostContact)
}

/// None if the meter started its chain anew in the middle of it.
async fn chain(session: &mut Session) -> Result<Option<Vec<Bytes>>, Failure> {
    let (frame, first) = telegram(session).await?;
    let (mut frames, mut more_follows, restarts) =
        (vec![frame], first.more_follows, session.link.restarts());
    while more_follows && frames.len() < MAX_CHAIN {
        let (frame, next) = telegram(session).await?;
        if session.link.restarts() != restarts {
            return Ok(None);
        }
        if !next.continues(&first) {
            break;
        }
        frames.push(frame);
        more_follows = next.more_follows;
    }
    Ok(Some(frames))
}

/// The next telegram, repeated on a suspect line until it is borne out.
pub(super) async fn telegram(session: &mut Session) -> Result<(Bytes, Telegram), Failure> {
    let (mut frames, mut copies) = (Vec::new(), Vec::new());
    while frames.len() < MAX_COPIES {
        if !frames.is_empty() {
            // The same bit again asks for the same telegram again.
            session.link.ask_for_repeat();
        }
        let frame = session.link.exchange(Request::Data).await?;
        let telegram = parse(&frame)?;
        let is_trusted = !session.link.line().is_suspect() && telegram.is_well_formed();
        frames.push(frame);
        copies.push(telegram);
        let chosen =
            if is_trusted { Some(copies.len() - 1) } else { agreement::borne_out(&copies) };
        if let Some(index) = chosen {
            let telegram = copies.swap_remove(index);
            check_identity(session, &telegram)?;
            check_refusal(&telegram)?;
            return Ok((Bytes(frames.swap_remove(index)), telegram));
        }
    }
    Err(Failure::Inconsistent)
}

pub(super) fn check_identity(session: &mut Session, telegram: &Telegram) -> Result<(), Failure> {
    session.link.check_identity(telegram).inspect_err(|_| session.lose_meter())
}
