//! Finds out which make is in front of the head, by trying the makes' probes in turn.

use std::collections::VecDeque;
use std::ptr;
use std::time::Duration;

use protocol::Protocol;
use reading::{MakeKey, Reading};

use crate::diagnosis::{self, LISTEN_TIME};
use crate::mbus::{self, STANDARD_PROBE, STEADY_PROBE};
use crate::{
    Access, Cancel, Connection, Failure, Line, PortError, Probe, ProbeMethod, ProbeOutcome,
    Session, Stage, Target, Turn, WakeUp,
};

/// The time limit of the search. No probe begins that could end later than this.
const SEARCH_TIME: Duration = Duration::from_millis(29_500);
const REST_TICK: Duration = Duration::from_millis(250);

/// The pause that a meter which was read a moment ago still needs.
#[derive(Clone)]
pub struct Rest {
    /// Its make, whose probes wait until the pause is over.
    pub make: MakeKey,
    /// The end of the pause, as Unix time.
    pub until: i64,
    /// The flag by which the user skips the pause, because the head is on another meter now.
    pub skip: Cancel,
}

#[derive(Clone, Copy)]
struct Attempt {
    make: MakeKey,
    access: &'static Access,
    turn: Turn,
    probe: &'static Probe,
}

/// Returns the first reading of a meter that speaks another protocol than M-Bus. `None` means that
/// the M-Bus link goes on, as it does without a search on a wire, at an address or with a chosen
/// wake-up.
pub(crate) async fn find(session: &mut Session) -> Result<Option<Reading>, Failure> {
    if session.mbus.connection != Connection::Optical || session.mbus.target() != Target::Any {
        return Ok(None);
    }
    let attempts = order(session);
    if attempts.is_empty() {
        return Err(Failure::FixedLine);
    }
    session.line.trace.expected = session.search.expected.map(|make| make.0.to_owned());
    session.line.reporter.searching_since = Some(session.line.now());
    let found = try_each(session, attempts).await;
    session.line.reporter.end_search();
    found
}

/// Lists every make's probes, in the order of the catalogue.
fn all_attempts(session: &Session) -> Vec<Attempt> {
    let prefers_steady = session.mbus.wake_up() == Some(WakeUp::STEADY);
    let mut attempts = Vec::new();
    for &(make, access) in session.decoder.catalogue.makes {
        for &(turn, probe) in access.probes {
            let probe = if prefers_steady { with_other_wake_up(probe) } else { probe };
            attempts.push(Attempt { make, access, turn, probe });
        }
    }
    attempts
}

/// Exchanges the standard's two probes for each other, and returns any other probe as it is.
fn with_other_wake_up(probe: &'static Probe) -> &'static Probe {
    match probe {
        _ if ptr::eq(probe, &STANDARD_PROBE) => &STEADY_PROBE,
        _ if ptr::eq(probe, &STEADY_PROBE) => &STANDARD_PROBE,
        _ => probe,
    }
}

fn order(session: &Session) -> VecDeque<Attempt> {
    let mut all = all_attempts(session);
    if !session.line.capabilities().changes_line {
        all.retain(|attempt| attempt.access.protocol == Protocol::Mbus);
    }
    if let Some(named) = session.search.named {
        all.retain(|attempt| attempt.make == named);
        // A make with a single probe is asked twice.
        return if all.len() == 1 { all.repeat(2) } else { all }.into();
    }
    let comes_first =
        |attempt: &Attempt| session.expects(attempt.make) && attempt.turn != Turn::SecondChance;
    all.retain(|attempt| comes_first(attempt) || attempt.turn != Turn::IfExpected);
    all.sort_by_key(|attempt| (!comes_first(attempt), attempt.turn));
    let mut attempts = VecDeque::<Attempt>::new();
    for attempt in all {
        if !attempts.iter().any(|earlier| covers(earlier.probe, attempt.probe)) {
            attempts.push_back(attempt);
        }
    }
    attempts
}

/// Tells whether `probe` reaches every meter that `other` does.
fn covers(probe: &Probe, other: &Probe) -> bool {
    match (&probe.method, &other.method) {
        (ProbeMethod::Mbus(Some(wake_up), frames), ProbeMethod::Mbus(Some(needed), asked)) => {
            (wake_up.settings, wake_up.byte) == (needed.settings, needed.byte)
                && wake_up.count >= needed.count
                && asked.iter().all(|frame| frames.contains(frame))
        }
        _ => false,
    }
}

async fn try_each(
    session: &mut Session,
    mut attempts: VecDeque<Attempt>,
) -> Result<Option<Reading>, Failure> {
    let all = all_attempts(session);
    let mut deadline = session.line.now() + SEARCH_TIME;
    let mut earlier_failure = None;
    let mut repeated_makes = Vec::new();
    // Stray light makes every probe last longer than it would in silence.
    let mut overrun = Duration::ZERO;
    while let Some(attempt) = next(session, &mut attempts, &mut deadline, overrun).await? {
        session.line.reporter.progress.trying = Some(attempt.make);
        let silent_end = session.line.now() + attempt.probe.timeout;
        let outcome = match attempt.probe.method {
            ProbeMethod::Mbus(wake_up, frames) => mbus::probe(session, wake_up, frames).await,
            ProbeMethod::Custom(probe) => probe(session).await,
        };
        if session.line.noise.recent.is_significant() {
            overrun = overrun.max(session.line.now().saturating_sub(silent_end));
        }
        let again = match outcome {
            Ok(ProbeOutcome::Silence) => continue,
            Ok(ProbeOutcome::Garbled) => with_other_wake_up(attempt.probe),
            Ok(ProbeOutcome::AskedLate) => &STEADY_PROBE,
            Ok(found) => {
                session.end_search();
                let ProbeOutcome::Read(reading) = found else { return Ok(None) };
                return Ok(Some(*reading));
            }
            // A meter may give its name in one protocol and its values in another.
            Err(failure @ (Failure::Port(PortError::ReopenFailed) | Failure::OtherProtocol(_)))
                if !attempts.is_empty() =>
            {
                earlier_failure = Some(failure);
                continue;
            }
            Err(failure) => return Err(failure),
        };
        let other = all.iter().find(|each| ptr::eq(each.probe, again));
        let again = other.filter(|_| !ptr::eq(again, attempt.probe)).copied().unwrap_or(attempt);
        if !repeated_makes.contains(&again.make) {
            repeated_makes.push(again.make);
            attempts.retain(|later| !ptr::eq(later.probe, again.probe));
            attempts.push_front(again);
        }
    }
    let is_noisy = session.line.noise.recent.is_significant();
    match diagnosis::diagnose(&mut session.line, is_noisy, Duration::ZERO).await {
        Failure::Cancelled => Err(Failure::Cancelled),
        diagnosis => Err(earlier_failure.unwrap_or(diagnosis)),
    }
}

/// Takes the first attempt that there is time for. A make that is resting comes last, after its
/// rest.
async fn next(
    session: &mut Session,
    attempts: &mut VecDeque<Attempt>,
    deadline: &mut Duration,
    overrun: Duration,
) -> Result<Option<Attempt>, Failure> {
    let line = &mut session.line;
    let rest = session.search.rest.as_ref().and_then(|rest| {
        Some((rest, attempts.iter().find(|attempt| attempt.make == rest.make)?.access))
    });
    let seconds_left =
        |line: &Line| rest.and_then(|(rest, access)| rest.seconds_left(line, access));
    let is_resting = seconds_left(line).is_some();
    line.reporter.progress.seconds_of_rest = seconds_left(line);

    let has_rest = |attempt: &Attempt| rest.is_some_and(|(rest, _)| rest.make == attempt.make);
    let reserve =
        if line.noise.recent.is_significant() { LISTEN_TIME + overrun } else { Duration::ZERO };
    attempts.retain(|attempt| {
        has_rest(attempt) || line.now() + attempt.probe.timeout + reserve <= *deadline
    });
    if let Some(index) = attempts.iter().position(|attempt| !is_resting || !has_rest(attempt)) {
        return Ok(attempts.remove(index));
    }
    while line.reporter.progress.seconds_of_rest.is_some() {
        line.report(Stage::Waiting);
        line.sleep(REST_TICK).await?;
        line.reporter.progress.seconds_of_rest = seconds_left(line);
        *deadline = line.now() + SEARCH_TIME;
        line.reporter.searching_since = Some(line.now());
    }
    Ok(attempts.pop_front())
}

impl Rest {
    fn seconds_left(&self, line: &Line, access: &Access) -> Option<u32> {
        let left = self.until - line.clock.local_time().unix_seconds();
        // More than the whole rest can be left only if the device's clock was set back.
        let is_running = (1..=i64::from(access.seconds_of_rest) + 1).contains(&left);
        (is_running && !self.skip.is_requested()).then_some(left as u32)
    }
}
