//! Reading a set of telegrams. Nothing here changes a setting.

use super::{Failure, Session, Target, agreement};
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

impl Session {
    pub async fn read(&mut self, set: TelegramSet) -> Result<Reading, Failure> {
        (self.link.trace.job, self.link.trace.set) = ("read".into(), Some(set));
        self.read_set(set).await
    }

    /// For one meter after another on a bus.
    pub async fn read_at(&mut self, target: Target, set: TelegramSet) -> Result<Reading, Failure> {
        self.aim_at(target);
        (self.accepted, self.has_contact, self.obeys_resets) = (Vec::new(), false, false);
        let reading = self.read_set(set).await;
        self.restore().await;
        reading
    }

    pub(super) async fn read_set(&mut self, wanted: TelegramSet) -> Result<Reading, Failure> {
        for _ in 0..3 {
            let set = self.choose(wanted).await?;
            let Some(telegrams) = self.chain().await? else { continue };
            let read_at = Some(self.link.clock.local_time());
            let capture =
                Capture { read_at, source: self.source, set: Some(set), telegrams, history: None };
            let reading = Reading::decode(capture, &self.choices).map_err(|_| Failure::Garbled)?;
            // Memory instead of values: the meter was left that way, and missed our reset.
            let is_memory =
                reading.records().next().is_none() && memory_in(&reading.telegrams[0]).is_some();
            if !is_memory || set == TelegramSet::AsConfigured {
                self.needs_reset &= set != TelegramSet::All;
                return Ok(reading);
            }
        }
        Err(Failure::Inconsistent)
    }

    /// Returns the set that the meter will send. Some makers' meters ignore an application reset.
    async fn choose(&mut self, set: TelegramSet) -> Result<TelegramSet, Failure> {
        let Some(subcode) = set.subcode() else {
            if self.plan.connection.is_wired() && !matches!(self.plan.target, Target::Secondary(_))
            {
                // Or a meter that is never asleep could take our request for a repeat.
                self.attempt(Request::LinkReset).await?;
            }
            self.frame_count_bit = true;
            return Ok(set);
        };

        let mut data_replies = 0;
        for _ in 0..6 {
            for _ in 0..2 {
                if self.attempt(Request::Reset(subcode)).await?.is_some() {
                    self.repeat_reset_if_suspect(subcode).await?;
                    self.obeys_resets = true;
                    return Ok(set);
                }
            }
            if !self.obeys_resets && self.attempt(Request::Data).await?.is_some() {
                data_replies += 1;
            }
            if data_replies == 2 {
                self.needs_reset = false;
                return Box::pin(self.choose(TelegramSet::AsConfigured)).await;
            }
        }
        Err(Failure::LostContact)
    }

    /// None if the meter started its chain anew in the middle of it.
    async fn chain(&mut self) -> Result<Option<Vec<Bytes>>, Failure> {
        let (frame, first) = self.telegram().await?;
        let (mut frames, mut more_follows, restarts) =
            (vec![frame], first.more_follows, self.restarts);
        while more_follows && frames.len() < MAX_CHAIN {
            let (frame, next) = self.telegram().await?;
            if self.restarts != restarts {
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
    pub(super) async fn telegram(&mut self) -> Result<(Bytes, Telegram), Failure> {
        let (mut frames, mut copies) = (Vec::new(), Vec::new());
        while frames.len() < MAX_COPIES {
            if !frames.is_empty() {
                // The same bit again asks for the same telegram again.
                self.frame_count_bit = !self.frame_count_bit;
            }
            let frame = self.exchange(Request::Data).await?;
            let telegram = parse(&frame)?;
            let is_trusted = !self.link.suspect && telegram.is_well_formed();
            frames.push(frame);
            copies.push(telegram);
            let chosen =
                if is_trusted { Some(copies.len() - 1) } else { agreement::borne_out(&copies) };
            if let Some(index) = chosen {
                let telegram = copies.swap_remove(index);
                self.check_identity(&telegram)?;
                check_refusal(&telegram)?;
                return Ok((Bytes(frames.swap_remove(index)), telegram));
            }
        }
        Err(Failure::Inconsistent)
    }

    /// All telegrams of a dialogue must come from one meter.
    pub(super) fn check_identity(&mut self, telegram: &Telegram) -> Result<(), Failure> {
        let Some(identity) = telegram.header.identity() else { return Ok(()) };
        if self.accepted.is_empty() {
            self.accepted.push(identity);
        } else if !self.accepted.contains(&identity) {
            self.lose_meter();
            return Err(Failure::MeterChanged);
        }
        self.restarts_when_identified = self.restarts;
        Ok(())
    }
}
