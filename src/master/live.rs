//! Repeated readings for commissioning.

use std::time::Duration;

use super::{Failure, Session};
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

impl Session {
    pub async fn watch(
        &mut self,
        schedule: Schedule,
        on_event: &dyn Fn(LiveEvent),
    ) -> Result<(), Failure> {
        self.link.trace.job = "live".into();
        let end = self.link.now() + schedule.duration;
        let (mut set, mut back_off) = (TelegramSet::All, FIRST_BACK_OFF);
        loop {
            let mut next = self.link.now() + schedule.interval;
            let result = self.read_set(set).await;
            // At once, since the head may be gone by the next reading.
            self.restore().await;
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
                next = self.link.now() + back_off;
                if next > end {
                    return Err(Failure::AsksForPause);
                }
                on_event(LiveEvent::BackingOff(back_off));
                back_off *= 2;
            }
            if next > end {
                return Ok(());
            }
            self.rest_until(next).await?;
        }
    }
}
