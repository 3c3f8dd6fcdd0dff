//! Repeated readings for commissioning.

use std::time::Duration;

use super::Session;
use super::read::{Readout, by_default};
use super::visit::{Visit, visit};
use crate::master::Failure;
use crate::meters::{Condition, TelegramSet};
use crate::protocol::Quantity;
use crate::reading::Reading;

const WATCHED: [Quantity; 4] =
    [Quantity::VolumeFlow, Quantity::Power, Quantity::FlowTemperature, Quantity::ReturnTemperature];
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
}

pub async fn watch(
    session: &mut Session,
    schedule: Schedule,
    on_event: &dyn Fn(LiveEvent),
) -> Result<(), Failure> {
    session.line().trace().job = "live".into();
    let end = session.line().now() + schedule.duration;
    let mut back_off = FIRST_BACK_OFF;
    let mut is_first = true;
    loop {
        let mut next = session.line().now() + schedule.interval;
        // A visit for each, since the head may be gone by the next.
        let result = visit(session, &|_| {}, async |visit| sample(visit, is_first).await).await;
        let wants_pause = match result {
            Ok(reading) => {
                is_first = false;
                let wants_pause = reading.condition() == Some(Condition::ReadTooOften);
                on_event(LiveEvent::Sample(Box::new(reading)));
                wants_pause
            }
            Err(Failure::AsksForPause) => true,
            Err(Failure::NoValues) if !is_first => true,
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
async fn sample(visit: &mut Visit<'_>, is_first: bool) -> Result<Reading, Failure> {
    let found = visit.found().clone();
    let is_enough = WATCHED.into_iter().all(|quantity| found.current(quantity).is_some());
    let reading = if is_first {
        let Readout { reading, stopped } = by_default(visit, &|_| {}).await;
        stopped.map_or(Ok(reading), Err)?
    } else if is_enough || !visit.is_diehl() {
        found
    } else {
        visit.read_if_offered(TelegramSet::Instantaneous).await?.unwrap_or(found)
    };
    if reading.has_values() { Ok(reading) } else { Err(Failure::NoValues) }
}
