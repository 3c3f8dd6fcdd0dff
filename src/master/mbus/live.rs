//! Repeated readings for commissioning.

use std::time::Duration;

use super::Session;
use super::read::read_set;
use super::session::restore;
use crate::master::Failure;
use crate::meters::{Condition, TelegramSet};
use crate::reading::Reading;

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
    session.link.line_mut().trace().job = "live".into();
    let end = session.link.line().now() + schedule.duration;
    let (mut set, mut back_off) = (TelegramSet::All, FIRST_BACK_OFF);
    loop {
        let mut next = session.link.line().now() + schedule.interval;
        let result = read_set(session, set).await;
        // At once, since the head may be gone by the next reading.
        restore(session).await;
        let wants_pause = match result {
            Ok(reading) => {
                if reading.detection.family.is_some() {
                    set = TelegramSet::Instantaneous;
                }
                let wants_pause = reading.condition() == Some(Condition::ReadTooOften);
                on_event(LiveEvent::Sample(Box::new(reading)));
                wants_pause
            }
            Err(Failure::AsksForPause) => true,
            Err(failure) => return Err(failure),
        };
        if wants_pause {
            next = session.link.line().now() + back_off;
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
