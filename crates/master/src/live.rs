//! Repeated readings for commissioning.

use std::time::Duration;

use reading::{Condition, Reading};

use crate::{Failure, Scope, Session, Stage, mbus, search};

/// A meter that was read too often blocks for some minutes.
const FIRST_BACK_OFF: Duration = Duration::from_secs(120);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Schedule {
    pub interval: Duration,
    /// Each reading costs battery, so a live view always ends.
    pub duration: Duration,
}

pub enum LiveEvent {
    Sample(Box<Reading>),
    BackingOff(Duration),
    /// The maker asks for this long between readouts, which is more than the interval.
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
                first.get_or_insert_with(|| reading.clone());
                on_event(LiveEvent::Sample(Box::new(reading)));
                if let Some(limit) =
                    access.live_view_limit.filter(|_| !session.mbus.connection.is_wired())
                {
                    return Err(Failure::NoLiveView(limit));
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

/// The first sample is a full reading, so that the archive has one of that day.
async fn first_sample(session: &mut Session, found: Option<Reading>) -> Result<Reading, Failure> {
    let found = match found {
        Some(found) => found,
        None => mbus::look(session, &|_| {}).await?,
    };
    (session.access(&found).read)(session, found, Scope::Usual, &|_| {}).await?.complete()
}
