//! Which protocol answers. No request here changes anything on any meter that we know.

use std::collections::VecDeque;
use std::time::Duration;

use meters::Make;
use reading::Bytes;

use super::diagnosis::{
    LISTEN, {self},
};
use super::iec62056::{
    Answer, {self},
};
use super::mbus::{
    Approach, Sign, {self},
};
use super::{
    Cancel, Connection, Failure, Foreign, Line, PortError, Session, Stage, Target, WakeUp, kmp,
};

/// No attempt begins that could end later.
const SEARCH_TIME: Duration = Duration::from_millis(29_500);
const REST_TICK: Duration = Duration::from_millis(250);

/// A meter that was read a moment ago, and whose maker asks for a pause.
#[derive(Clone)]
pub struct Rest {
    pub make: Make,
    /// Unix time.
    pub until: i64,
    /// The user's word that the head is on another meter now.
    pub waiver: Cancel,
}

/// Each with what the meter has said so far.
pub enum Found {
    Mbus,
    Kmp(Bytes),
    /// None if the first readout was damaged.
    Iec62056(Option<Bytes>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Attempt {
    Mbus(Approach),
    Kmp,
    Iec62056,
}

impl Attempt {
    /// `first` is the wake-up that suits the head.
    fn for_make(make: Make, first: WakeUp) -> Self {
        match make {
            Make::Diehl => Self::Mbus(Approach::Usual(first)),
            Make::LandisGyr => Self::Mbus(Approach::Zeros { asks_first: true }),
            Make::Ultraheat => Self::Iec62056,
            Make::Kamstrup => Self::Kmp,
            Make::Axioma => Self::Mbus(Approach::Awake),
            Make::Itron => Self::Mbus(Approach::LowBitFirst(WakeUp::Standard)),
            Make::Engelmann | Make::Sensus => Self::Mbus(Approach::LinkResetFirst),
        }
    }

    fn make(self) -> Make {
        match self {
            Self::Mbus(Approach::Usual(_)) => Make::Diehl,
            Self::Mbus(Approach::Zeros { .. }) => Make::LandisGyr,
            Self::Mbus(Approach::Awake) => Make::Axioma,
            Self::Mbus(Approach::LowBitFirst(_)) => Make::Itron,
            Self::Mbus(Approach::LinkResetFirst) => Make::Engelmann,
            Self::Kmp => Make::Kamstrup,
            Self::Iec62056 => Make::Ultraheat,
        }
    }

    /// If nothing answers.
    fn time(self) -> Duration {
        match self {
            Self::Mbus(approach) => approach.time(),
            Self::Kmp => kmp::SEARCH_TIME,
            Self::Iec62056 => iec62056::SEARCH_TIME,
        }
    }

    /// Whether it reaches every meter that `other` does.
    fn covers(self, other: Self) -> bool {
        match (self, other) {
            (Self::Mbus(own), Self::Mbus(other)) => own.covers(other),
            _ => self == other,
        }
    }
}

fn other_than(wake_up: WakeUp) -> WakeUp {
    if wake_up == WakeUp::Steady { WakeUp::Standard } else { WakeUp::Steady }
}

/// The expected make, then the quick attempts before the slow ones, and second chances last.
fn order(session: &Session, first: WakeUp) -> VecDeque<Attempt> {
    let long = Attempt::Mbus(Approach::LowBitFirst(WakeUp::Long));
    let other_wake_up = Attempt::Mbus(Approach::Usual(other_than(first)));
    let mut attempts = match session.link.plan().make {
        Some(Make::Diehl) => vec![Attempt::for_make(Make::Diehl, first), other_wake_up],
        Some(Make::Itron) => vec![Attempt::for_make(Make::Itron, first), long],
        Some(named) => vec![Attempt::for_make(named, first); 2],
        None => {
            let mut attempts = vec![Attempt::for_make(session.expected, first)];
            attempts.extend((session.expected == Make::Itron).then_some(long));
            let state_requests = Attempt::Mbus(Approach::Zeros { asks_first: false });
            // After the slow T230, the Ultraheat's long wait for silence must not come last.
            let [second, third] = match session.expected {
                Make::LandisGyr => [Attempt::Iec62056, Attempt::Kmp],
                _ => [Attempt::Kmp, Attempt::Iec62056],
            };
            for next in [
                Attempt::Mbus(Approach::Usual(first)),
                second,
                third,
                state_requests,
                other_wake_up,
                long,
            ] {
                if !attempts.iter().any(|earlier| earlier.covers(next)) {
                    attempts.push(next);
                }
            }
            attempts
        }
    };
    if !session.link.line().abilities().changes_line {
        attempts.retain(|attempt| matches!(attempt, Attempt::Mbus(_)));
    }
    attempts.into()
}

impl Rest {
    fn seconds_left(&self, line: &Line) -> Option<u32> {
        let left = self.until - line.clock().local_time().unix_seconds();
        // More than the whole rest means that the device's clock was set back.
        let is_running = (1..=i64::from(self.make.seconds_of_rest()) + 1).contains(&left);
        (is_running && !self.waiver.is_requested()).then_some(left as u32)
    }

    async fn wait(&self, line: &mut Line) -> Result<(), Failure> {
        while let Some(seconds) = self.seconds_left(line) {
            line.report_rest(Some(seconds));
            line.report(Stage::Waiting);
            line.pause(REST_TICK).await?;
        }
        line.report_rest(None);
        Ok(())
    }
}

/// On a wire, with an address or with a chosen wake-up there is nothing to search: that is M-Bus.
pub async fn find(session: &mut Session) -> Result<Found, Failure> {
    let plan = session.link.plan();
    let Some(first) = session
        .link
        .wake_up()
        .filter(|_| plan.connection == Connection::Optical && plan.target == Target::Any)
    else {
        return Ok(Found::Mbus);
    };
    let attempts = order(session, first);
    if attempts.is_empty() {
        return Err(Failure::FixedLine);
    }
    session.line().trace().expected = Some(session.expected);
    session.line().begin_search();
    let found = try_each(session, attempts).await;
    session.line().end_search();
    found
}

async fn try_each(
    session: &mut Session,
    mut attempts: VecDeque<Attempt>,
) -> Result<Found, Failure> {
    let mut deadline = session.line().now() + SEARCH_TIME;
    let mut hindrance = None;
    let mut repeated = Vec::new();
    // Stray light makes every attempt last longer than it would in silence.
    let mut overrun = Duration::ZERO;
    while let Some(attempt) = next(session, &mut attempts, &mut deadline, overrun).await? {
        session.line().report_make(attempt.make());
        let silent_end = session.line().now() + attempt.time();
        let heard = make(session, attempt).await;
        if session.line().evidence().is_noisy() {
            overrun = overrun.max(session.line().now().saturating_sub(silent_end));
        }
        let sign = match heard {
            Ok(Ok(found)) => {
                session.answered = Some(attempt.make());
                return Ok(found);
            }
            Ok(Err(sign)) => sign,
            // An older MULTICAL gives its name this way too, and its values by KMP.
            Err(failure @ (Failure::Port(PortError::ReopenFailed) | Failure::OtherProtocol(_)))
                if !attempts.is_empty() =>
            {
                hindrance = Some(failure);
                continue;
            }
            Err(failure) => return Err(failure),
        };
        let again = match (attempt, sign) {
            (Attempt::Mbus(Approach::Usual(wake_up)), Sign::Garbled) => {
                Attempt::Mbus(Approach::Usual(other_than(wake_up)))
            }
            (Attempt::Mbus(_), Sign::AskedLate) => Attempt::Mbus(Approach::Usual(WakeUp::Steady)),
            (_, Sign::Garbled) => attempt,
            _ => continue,
        };
        if !repeated.contains(&again.make()) {
            repeated.push(again.make());
            attempts.retain(|later| *later != again);
            attempts.push_front(again);
        }
    }
    let line = session.line();
    Err(
        match (
            diagnosis::diagnose(line, line.evidence().is_noisy(), Duration::ZERO).await,
            hindrance,
        ) {
            (Failure::Cancelled, _) => Failure::Cancelled,
            (_, Some(hindrance)) => hindrance,
            (diagnosis, None) => diagnosis,
        },
    )
}

/// The first that there is time for. A make that is resting comes last, after its rest.
async fn next(
    session: &mut Session,
    attempts: &mut VecDeque<Attempt>,
    deadline: &mut Duration,
    overrun: Duration,
) -> Result<Option<Attempt>, Failure> {
    let rest = session.rest.clone();
    let line = session.line();
    let rest = rest.filter(|rest| attempts.iter().any(|attempt| attempt.make() == rest.make));
    let seconds_left = rest.as_ref().and_then(|rest| rest.seconds_left(line));
    line.report_rest(seconds_left);
    let is_owed = |attempt: &Attempt| rest.as_ref().is_some_and(|rest| rest.make == attempt.make());
    let reserve = if line.evidence().is_noisy() { LISTEN + overrun } else { Duration::ZERO };
    attempts
        .retain(|attempt| is_owed(attempt) || line.now() + attempt.time() + reserve <= *deadline);
    if let Some(index) =
        attempts.iter().position(|attempt| seconds_left.is_none() || !is_owed(attempt))
    {
        return Ok(attempts.remove(index));
    }
    if let Some(rest) = &rest {
        rest.wait(line).await?;
        *deadline = line.now() + SEARCH_TIME;
        line.begin_search();
    }
    Ok(attempts.pop_front())
}

/// The inner error says what was heard instead of a meter.
async fn make(session: &mut Session, attempt: Attempt) -> Result<Result<Found, Sign>, Failure> {
    Ok(match attempt {
        Attempt::Mbus(approach) => match mbus::approach(&mut session.link, approach).await? {
            Sign::Answered => Ok(Found::Mbus),
            sign => Err(sign),
        },
        Attempt::Kmp => match kmp::ask_serial_number(session.line()).await? {
            kmp::Heard::Reply(serial) => Ok(Found::Kmp(serial)),
            kmp::Heard::Garbled => Err(Sign::Garbled),
            kmp::Heard::Nothing => Err(Sign::Nothing),
        },
        Attempt::Iec62056 => match iec62056::sign_on(session.line()).await? {
            Answer::Readout(first) => Ok(Found::Iec62056(first)),
            Answer::Stranger => return Err(Failure::OtherProtocol(Foreign::Iec62056)),
            Answer::Garbled => Err(Sign::Garbled),
            Answer::Nothing => Err(Sign::Nothing),
        },
    })
}
