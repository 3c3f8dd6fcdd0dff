//! Finds out which make is in front of the head. It goes round the makes' probes until one is
//! answered, since the user may still be moving the head.

mod rest;
mod round;

use std::collections::VecDeque;
use std::ptr;
use std::time::Duration;

use reading::{MakeKey, Reading};

pub use self::rest::Rest;
use self::round::Attempt;
use crate::diagnosis::{self, LISTEN_TIME};
use crate::{
    Connection, Failure, PortError, Probe, ProbeMethod, ProbeOutcome, Session, Target, WakeUp,
    iec62056, mbus,
};

/// How long the search goes on while someone may be moving the head.
pub const SEARCH_TIME: Duration = Duration::from_secs(120);
/// By this time the user is told to check the head.
const ADVICE_BY: Duration = Duration::from_secs(10);
/// The cause is named at the first end of a round between these two times, or else at the second.
const DIAGNOSIS_FROM: Duration = Duration::from_secs(12);
const DIAGNOSIS_BY: Duration = Duration::from_millis(29_500);

/// What a session knows for its search.
pub(crate) struct SearchState {
    pub named: Option<MakeKey>,
    pub expected: Option<MakeKey>,
    pub rest: Option<Rest>,
    pub time_limit: Duration,
    pub answered: Option<MakeKey>,
}

/// What a probe of a make's own is told about its place in the search.
#[derive(Clone, Copy)]
pub struct ProbeContext {
    /// How often this search has used the probe before.
    pub earlier_uses: usize,
    /// How much longer than its timeout it may listen without holding up the other makes.
    pub spare_time: Duration,
}

/// The outcome of a search that has found a meter. `None` stands for one that speaks M-Bus.
type Found = Option<Reading>;

struct Search<'a> {
    session: &'a mut Session,
    began: Duration,
    /// Whether the head needs its wake-ups at even parity, because it changes its settings slowly.
    needs_even_parity: bool,
    used: Vec<&'static Probe>,
    /// The makes that this round has asked again after a sign of life.
    repeated: Vec<MakeKey>,
    /// How much longer than in silence a probe has lasted, as it does in stray light.
    overrun: Duration,
    /// The failure that ends the search, unless a later probe of this round finds a meter.
    failure: Option<Failure>,
}

/// Returns the first reading of a meter that speaks another protocol than M-Bus. `None` means that
/// the M-Bus link goes on, as it does without a search on a wire, at an address or with a chosen
/// wake-up.
pub(crate) async fn find(session: &mut Session) -> Result<Found, Failure> {
    if session.mbus.connection != Connection::Optical || session.mbus.target() != Target::Any {
        return Ok(None);
    }
    if round::plan(session, 0).is_empty() {
        return Err(Failure::FixedLine);
    }
    session.line.trace.expected = session.search.expected.map(|make| make.0.to_owned());
    let mut search = Search {
        began: session.line.now(),
        needs_even_parity: session.mbus.wake_up() == Some(WakeUp::STEADY),
        used: Vec::new(),
        repeated: Vec::new(),
        overrun: Duration::ZERO,
        failure: None,
        session,
    };
    let found = search.run().await;
    session.line.reporter.end_search();
    found
}

impl Search<'_> {
    fn elapsed(&self) -> Duration {
        self.session.line.now() - self.began
    }

    async fn run(&mut self) -> Result<Found, Failure> {
        if let Some(found) = self.ask_others_during_rest().await? {
            return Ok(found);
        }
        let time_limit = self.session.search.time_limit;
        'rounds: for number in 0.. {
            let mut round = round::plan(self.session, number);
            // Each wake-up may count against the allowance of the meter that is likeliest there.
            let is_last = round[0].access.is_rationed && self.session.expects(round[0].make);
            self.repeated.clear();
            while let Some(attempt) = round.pop_front() {
                let end = self.elapsed() + attempt.probe.timeout + attempt.spare_time;
                if end > time_limit && !self.used.is_empty() {
                    break 'rounds;
                }
                if self.has_no_diagnosis() && end + self.overrun + LISTEN_TIME > DIAGNOSIS_BY {
                    self.diagnose().await?;
                }
                let progress = &mut self.session.line.reporter.progress;
                progress.is_unanswered |= end + self.overrun > ADVICE_BY;
                progress.search_limit = Some(time_limit).filter(|_| !is_last);
                if let Some(found) = self.try_attempt(attempt, &mut round).await? {
                    return Ok(found);
                }
            }
            if is_last || self.failure.is_some() {
                break;
            } else if self.elapsed() >= DIAGNOSIS_FROM {
                self.diagnose().await?;
            }
        }
        // The last round may have been too short to judge by.
        let diagnosis = match self.session.line.reporter.progress.diagnosis {
            Some(diagnosis) => diagnosis,
            None => self.diagnose().await?,
        };
        Err(self.failure.unwrap_or(diagnosis))
    }

    /// Gives the other makes one round while a meter rests, and then waits for the rest to end.
    async fn ask_others_during_rest(&mut self) -> Result<Option<Found>, Failure> {
        let mut round = round::plan(self.session, 0);
        while let Some(resting) = rest::resting_make(self.session) {
            match round.pop_front() {
                Some(attempt) if attempt.make == resting => {}
                Some(attempt) => {
                    if let Some(found) = self.try_attempt(attempt, &mut round).await? {
                        return Ok(Some(found));
                    }
                }
                None => rest::wait(self.session).await?,
            }
            self.began = self.session.line.now();
        }
        Ok(None)
    }

    fn has_no_diagnosis(&self) -> bool {
        self.session.line.reporter.progress.diagnosis.is_none()
    }

    /// Tells the user why nothing has answered since the last diagnosis. It fails if there is no
    /// point in going on.
    async fn diagnose(&mut self) -> Result<Failure, Failure> {
        // A meter that sends unasked in another protocol is listened for only once.
        let may_listen = self.has_no_diagnosis() && self.session.line.noise.recent.is_significant();
        let line = &mut self.session.line;
        let has_heard_nothing = line.noise.recent.count + line.noise.recent.echo == 0;
        let earlier = line.reporter.progress.diagnosis.filter(|_| has_heard_nothing);
        match diagnosis::diagnose(line, may_listen, Duration::ZERO).await {
            end @ (Failure::Cancelled | Failure::OtherProtocol(_)) => Err(end),
            diagnosis => Ok(*line.reporter.progress.diagnosis.insert(earlier.unwrap_or(diagnosis))),
        }
    }

    /// Sends one probe. After a sign of life it puts the probe at the front of `round` again.
    async fn try_attempt(
        &mut self,
        attempt: Attempt,
        round: &mut VecDeque<Attempt>,
    ) -> Result<Option<Found>, Failure> {
        let silent_end = self.elapsed() + attempt.probe.timeout + attempt.spare_time;
        let outcome = self.send(attempt).await;
        if self.session.line.noise.recent.is_significant() {
            self.overrun = self.overrun.max(self.elapsed().saturating_sub(silent_end));
        }
        let has_other_parity = match outcome {
            Ok(ProbeOutcome::Silence) => return Ok(None),
            Ok(ProbeOutcome::Garbled) => !attempt.has_other_parity,
            Ok(ProbeOutcome::AskedLate) => {
                self.needs_even_parity = true;
                false
            }
            Ok(found) => {
                self.session.end_search();
                return Ok(Some(if let ProbeOutcome::Read(reading) = found {
                    Some(*reading)
                } else {
                    None
                }));
            }
            // A meter may give its name in one protocol and its values in another.
            Err(failure @ (Failure::Port(PortError::ReopenFailed) | Failure::OtherProtocol(_))) => {
                self.failure = Some(failure);
                return Ok(None);
            }
            Err(failure) => return Err(failure),
        };
        let would_spend_readout =
            attempt.access.is_rationed && outcome == Ok(ProbeOutcome::Garbled);
        if !self.repeated.contains(&attempt.make) && !would_spend_readout {
            self.repeated.push(attempt.make);
            round.push_front(Attempt { has_other_parity, ..attempt });
        }
        Ok(None)
    }

    async fn send(&mut self, attempt: Attempt) -> Result<ProbeOutcome, Failure> {
        let earlier_uses = self.used.iter().filter(|used| ptr::eq(**used, attempt.probe)).count();
        self.used.push(attempt.probe);
        let session = &mut *self.session;
        session.line.reporter.progress.trying = Some(attempt.make);
        session.mbus.may_wake_again = !attempt.access.is_rationed;
        match attempt.probe.method {
            ProbeMethod::Mbus(wake_up, frames) => {
                let is_even = self.needs_even_parity != attempt.has_other_parity
                    || !session.line.capabilities().changes_line;
                let wake_up =
                    wake_up.map(|wake_up| if is_even { wake_up.at_even_parity() } else { wake_up });
                mbus::probe(session, wake_up, frames).await
            }
            ProbeMethod::SignOn => iec62056::probe(session).await,
            ProbeMethod::Custom(probe) => {
                probe(session, ProbeContext { earlier_uses, spare_time: attempt.spare_time }).await
            }
        }
    }
}
