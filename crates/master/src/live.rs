//! The live view, which reads a meter again and again, for example during commissioning.

use std::time::Duration;

use protocol::Quantity;
use reading::{Condition, Reading};

use crate::{Failure, LiveViewLimit, Scope, Session, Stage, mbus, search};

/// The first pause for a meter that was read too often. Such a meter blocks for some minutes.
const FIRST_BACK_OFF: Duration = Duration::from_secs(120);

/// How often and for how long the live view reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Schedule {
    /// The time from the start of one reading to the start of the next.
    pub interval: Duration,
    /// The time after which the live view ends. It always ends, since each reading costs battery.
    pub duration: Duration,
}

/// What the live view reports while it runs.
pub enum LiveEvent {
    /// The meter was read.
    Sample(Box<Reading>),
    /// The meter asked for a pause, and will be left alone for this long.
    BackingOff(Duration),
    /// The maker asks for this long a pause between readouts, which is more than the interval
    /// allows.
    Slowed(Duration),
}

/// Finds a meter and reads it again and again, until the schedule ends.
pub async fn watch(
    session: &mut Session,
    schedule: Schedule,
    on_event: &dyn Fn(LiveEvent),
) -> Result<(), Failure> {
    session.line.trace.job = "live".into();
    let mut found = search::find(session).await?;
    let end = session.line.now() + schedule.duration;
    let mut back_off = FIRST_BACK_OFF;
    let mut first: Option<Reading> = None;
    loop {
        let mut next = session.line.now() + schedule.interval;
        let sample = match &first {
            Some(first) => (session.access(first).sample)(session, first.clone()).await,
            None => first_sample(session, found.take()).await,
        };
        let wants_pause = match sample {
            Ok(reading) => {
                let wants_pause =
                    reading.faults().iter().any(|fault| fault.condition == Condition::ReadTooOften);
                let access = session.access(&reading);
                let is_optical = !session.mbus.connection.is_wired();
                let lacks_present_values = !reading.capture.protocol.is_mbus()
                    && reading.current(Quantity::FlowTemperature).is_none();
                first.get_or_insert_with(|| reading.clone());
                on_event(LiveEvent::Sample(Box::new(reading)));
                if access.is_rationed && is_optical {
                    return Err(Failure::NoLiveView(LiveViewLimit::FewReadouts));
                } else if lacks_present_values {
                    return Err(Failure::NoLiveView(LiveViewLimit::NoPresentValues));
                }
                let rest = Duration::from_secs(access.seconds_of_rest.into());
                if !rest.is_zero() && session.line.now() + rest > next {
                    next = session.line.now() + rest;
                    on_event(LiveEvent::Slowed(rest));
                }
                wants_pause
            }
            Err(Failure::AsksForPause) => true,
            Err(Failure::NoValues) if first.is_some() => true,
            Err(failure) => return Err(failure),
        };
        if wants_pause {
            next = session.line.now() + back_off;
            if next > end {
                return Err(Failure::AsksForPause);
            }
            on_event(LiveEvent::BackingOff(back_off));
            back_off *= 2;
        }
        if next > end {
            return Ok(());
        }
        session.line.report(Stage::Waiting);
        session.line.idle_until(next).await?;
        session.mbus.resume(&mut session.line, true);
    }
}

/// Takes a full reading as the first sample, so that the archive has one for that day.
async fn first_sample(session: &mut Session, found: Option<Reading>) -> Result<Reading, Failure> {
    let found = match found {
        Some(found) => found,
        None => mbus::look(session, &|_| {}).await?,
    };
    (session.access(&found).read)(session, found, Scope::Usual, &|_| {}).await?.complete()
}
