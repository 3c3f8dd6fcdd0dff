//! Repeated readings for commissioning.

use std::time::Duration;

use meters::{Condition, Make};
use reading::Reading;

use super::search::{
    Found, {self},
};
use super::{Failure, Readout, Session, iec62056, kmp, mbus};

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

pub async fn watch(
    session: &mut Session,
    schedule: Schedule,
    on_event: &dyn Fn(LiveEvent),
) -> Result<(), Failure> {
    session.line().trace().job = "live".into();
    let found = search::find(session).await?;
    let end = session.line().now() + schedule.duration;
    let mut back_off = FIRST_BACK_OFF;
    let mut first: Option<Reading> = None;
    loop {
        let mut next = session.line().now() + schedule.interval;
        let wants_pause = match sample(session, &found, first.as_ref()).await {
            Ok(reading) => {
                let wants_pause = reading.condition() == Some(Condition::ReadTooOften);
                let make = reading.make().unwrap_or_default();
                first.get_or_insert_with(|| reading.clone());
                on_event(LiveEvent::Sample(Box::new(reading)));
                let is_rationed =
                    make.rations_readouts() && !session.link.plan().connection.is_wired();
                if is_rationed || matches!(found, Found::Iec62056(_)) {
                    return Err(Failure::NoLiveView(make));
                }
                let rest = Duration::from_secs(make.seconds_of_rest().into());
                if !rest.is_zero() && session.line().now() + rest > next {
                    next = session.line().now() + rest;
                    on_event(LiveEvent::Slowed(rest));
                }
                wants_pause
            }
            Err(Failure::AsksForPause) => true,
            Err(Failure::NoValues) if first.is_some() => true,
            Err(failure) => return Err(failure),
        };
        if wants_pause {
            next = session.line().now() + back_off;
            if next > end {
                return Err(Failure::AsksForPause);
            }
            on_event(LiveEvent::BackingOff(back_off));
            back_off *= 2;
        }
        if next > end {
            return Ok(());
        }
        session.link.rest_until(next).await?;
    }
}

/// The first is a default read, so that the archive has a full reading of the day.
async fn sample(
    session: &mut Session,
    found: &Found,
    first: Option<&Reading>,
) -> Result<Reading, Failure> {
    match (found, first) {
        (Found::Mbus, _) => mbus::sample(session, first.is_none()).await,
        (Found::Kmp(_), Some(first)) => kmp::sample(session, first).await,
        (Found::Kmp(serial), None) => {
            let Readout { reading, stopped } = kmp::read(session, serial.clone(), &|_| {}).await?;
            stopped.map_or(Ok(reading), Err)
        }
        (Found::Iec62056(readout), None) => iec62056::read(session, readout.clone()).await,
        (Found::Iec62056(_), Some(_)) => Err(Failure::NoLiveView(Make::Ultraheat)),
    }
}
