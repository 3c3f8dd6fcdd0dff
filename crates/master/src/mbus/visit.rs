//! Looks first, and leaves the meter as it was found.
//!
//! An application reset changes what the meter sends to everybody, and no meter says which
//! telegram it is set to. So a visit remembers the registers of the telegram that it found, and
//! afterwards tries the resets until these come again.

use std::time::Duration;

use protocol::command::Request;
use protocol::{Protocol, frame};
use reading::{Bytes, Capture, Reading, TelegramSet};

use super::link::OnArrival;
use super::register_list::RegisterList;
use super::telegrams::{chain, reply_kind};
use super::{OriginalState, ReplyKind, RestoreOutcome};
use crate::session::Decoder;
use crate::{Failure, OnPreliminary, PreliminaryReading, Session};

/// How far a meter's clock may plausibly be behind, which covers standard time in summer and some
/// drift. A telegram whose clock is further behind may be an old one.
const USUAL_LAG_MINUTES: i64 = 75;
/// No further reset is tried after this long, since a cancel has no effect meanwhile.
const RESTORE_TIMEOUT: Duration = Duration::from_secs(90);

/// The part of a job in which it may choose other telegrams than the one that the meter was set to.
pub struct Visit<'a> {
    /// The dialogue that the visit is part of.
    pub session: &'a mut Session,
    /// What the meter sent before anything was changed.
    pub found: Reading,
    original: OriginalState,
    may_be_changed: bool,
    /// A subcode that has brought the original telegram during this visit.
    original_subcode: Option<u8>,
}

/// Reads what the meter is set to send, by requests that change nothing.
pub async fn look(
    session: &mut Session,
    on_preliminary: OnPreliminary<'_>,
) -> Result<Reading, Failure> {
    let decoder = session.decoder.clone();
    let on_first = |frame: &[u8]| {
        let reading = decode(&decoder, vec![Bytes(frame.to_vec())], TelegramSet::AsConfigured);
        if let Some(reading) = reading.ok().filter(Reading::has_values) {
            on_preliminary(PreliminaryReading::BeingChecked(reading));
        }
    };
    let is_count_known = session.mbus.begin(&mut session.line).await?;
    let mut found = read_current(session, TelegramSet::AsConfigured, &on_first).await?;
    // Without SND_NKE, a meter could take our first request for a repeat of somebody's last.
    let may_be_old = found.clock_offset_minutes().is_none_or(|lag| lag < -USUAL_LAG_MINUTES);
    let is_rationed = !session.mbus.may_wake_again;
    if may_be_old && found.has_values() && !is_count_known && !is_rationed {
        found = read_current(session, TelegramSet::AsConfigured, &on_first).await?;
    }
    if found.has_values() {
        on_preliminary(PreliminaryReading::Checked(found.clone()));
    }
    Ok(found)
}

/// Runs `job` on the meter that has just sent `found`, and then puts the meter back whatever came
/// of it.
pub async fn visit<T>(
    session: &mut Session,
    found: Reading,
    job: impl AsyncFnOnce(&mut Visit) -> Result<T, Failure>,
) -> Result<T, Failure> {
    let earlier = if found.detection.is_read_only { None } else { session.take_pending_restore() };
    // What a meter of unknown model sends need not be memory, so such a meter is left alone.
    let may_restore = earlier.is_some() || found.detection.has_telegram_sets();
    let original = earlier.unwrap_or_else(|| state_of(session, &found));
    let mut visit =
        Visit { session, found, original, may_be_changed: false, original_subcode: None };
    visit.may_be_changed = may_restore && !visit.is_original(&visit.found, None);
    let result = job(&mut visit).await;
    if visit.may_be_changed {
        let was_deferred =
            std::mem::replace(&mut visit.session.line.cancellation.is_deferred, true);
        let outcome = visit.restore().await.unwrap_or(RestoreOutcome::Unchecked);
        visit.session.line.cancellation.is_deferred = was_deferred;
        visit.session.after_restoring(&visit.original, outcome);
    }
    result
}

fn decode(decoder: &Decoder, telegrams: Vec<Bytes>, set: TelegramSet) -> Result<Reading, Failure> {
    decoder.decode(Capture { set: Some(set), ..decoder.capture(Protocol::Mbus, telegrams) })
}

async fn read_current(
    session: &mut Session,
    set: TelegramSet,
    on_first: OnArrival<'_>,
) -> Result<Reading, Failure> {
    let telegrams = chain(session, on_first).await?;
    decode(&session.decoder, telegrams, set)
}

fn state_of(session: &Session, reading: &Reading) -> OriginalState {
    match reply_kind(session, &reading.telegrams[0]) {
        Some(ReplyKind::Memory) => OriginalState::All,
        _ => OriginalState::Telegram(RegisterList::of(reading)),
    }
}

impl Visit<'_> {
    pub(super) fn has_telegram_sets(&self) -> bool {
        self.found.detection.has_telegram_sets()
    }

    /// Tells whether `reading` shows that the meter is as it was found. `subcode` is that of the
    /// reset before `reading`, if the meter acknowledged it.
    fn is_original(&self, reading: &Reading, subcode: Option<u8>) -> bool {
        let state = state_of(self.session, reading);
        match self.original {
            OriginalState::All => {
                subcode == TelegramSet::All.subcode() && state != OriginalState::All
            }
            _ => state == self.original,
        }
    }

    /// Sends an application reset, and returns whether it was acknowledged.
    pub async fn reset(&mut self, subcode: Option<u8>) -> Result<bool, Failure> {
        self.session.line.cancellation.check()?;
        self.may_be_changed = true;
        self.session.before_changing(&self.original);
        let reset =
            subcode.map_or(Request::ApplicationResetWithoutSubcode, Request::ApplicationReset);
        self.session.mbus.command(&mut self.session.line, reset).await
    }

    /// Reads what the meter is set to now, and labels it as `set`.
    pub(super) async fn read_again(&mut self, set: TelegramSet) -> Result<Reading, Failure> {
        read_current(self.session, set, &|_| {}).await
    }

    /// Chooses a telegram and reads it. A meter that does not acknowledge the choice is read as it
    /// is.
    pub(super) async fn read_set(&mut self, set: TelegramSet) -> Result<Reading, Failure> {
        // On some makes a reset changes more than the telegram, and drains the battery.
        if self.found.detection.is_read_only {
            return Ok(self.found.clone());
        }
        let Some(subcode) = set.subcode() else { return self.read_again(set).await };
        let is_acknowledged = self.reset(Some(subcode)).await?;
        let label = if is_acknowledged { set } else { TelegramSet::AsConfigured };
        let reading = self.read_again(label).await?;
        if self.is_original(&reading, label.subcode()) {
            self.original_subcode = label.subcode().or(self.original_subcode);
            // On an unknown model, the same registers do not prove that all is as before.
            self.may_be_changed = !self.has_telegram_sets();
        }
        Ok(reading)
    }

    /// Chooses a telegram and reads it. Returns `None` if the meter refuses it or sends no values
    /// in it.
    pub async fn read_if_offered(&mut self, set: TelegramSet) -> Result<Option<Reading>, Failure> {
        match self.read_set(set).await {
            Ok(reading) => Ok(Some(reading).filter(Reading::has_values)),
            Err(Failure::Refused(_)) => Ok(None),
            Err(failure) => Err(failure),
        }
    }

    /// Lists the resets that may bring the original telegram back, the likeliest first. `None` is
    /// the reset without a subcode, which is the standard's way to the default.
    fn restoring_subcodes(&self) -> Vec<Option<u8>> {
        let OriginalState::Telegram(registers) = &self.original else {
            return vec![TelegramSet::All.subcode(); 2];
        };
        let mut sets: Vec<_> =
            registers.likeliest_sets().into_iter().map(TelegramSet::subcode).collect();
        // The models that have telegram sets document no plain reset, so it follows their likely
        // ones.
        sets.insert(3, None);
        let plain_reset = (!self.has_telegram_sets()).then_some(None);
        let first = plain_reset.into_iter().chain(self.original_subcode.map(Some));
        let mut subcodes = Vec::new();
        for subcode in first.chain(sets) {
            if !subcodes.contains(&subcode) {
                subcodes.push(subcode);
            }
        }
        subcodes
    }

    async fn restore(&mut self) -> Result<RestoreOutcome, Failure> {
        let Session { line, mbus, .. } = &mut *self.session;
        if line.cancellation.cancel.is_requested() {
            line.skip_reply(frame::MAX_LENGTH).await?;
        }
        mbus.resume(line, false);
        let deadline = line.now() + RESTORE_TIMEOUT;
        let mut was_each_acknowledged = true;
        for subcode in self.restoring_subcodes() {
            let mut is_acknowledged = false;
            // On a bad line the right reset may be lost, so each gets a second try.
            for _ in 0..2 {
                if self.session.line.now() > deadline {
                    return Ok(RestoreOutcome::Unchecked);
                }
                is_acknowledged = self.reset(subcode).await?;
                match self.read_again(TelegramSet::AsConfigured).await {
                    Ok(reading)
                        if self.is_original(&reading, subcode.filter(|_| is_acknowledged)) =>
                    {
                        return Ok(RestoreOutcome::AsFound);
                    }
                    Ok(_) | Err(Failure::Refused(_)) => {}
                    Err(failure) => return Err(failure),
                }
                if is_acknowledged || self.session.line.noise.total == 0 {
                    break;
                }
            }
            was_each_acknowledged &= is_acknowledged || subcode.is_none();
        }
        // A known model is left sending all its values, and any other in the factory's state.
        self.reset(TelegramSet::All.subcode().filter(|_| self.has_telegram_sets())).await?;
        Ok(if was_each_acknowledged {
            RestoreOutcome::OnAnotherTelegram
        } else {
            RestoreOutcome::Unchecked
        })
    }
}
