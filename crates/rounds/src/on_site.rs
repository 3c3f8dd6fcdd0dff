//! What was entered at one stop.

use std::sync::Arc;

use super::{Closure, Figure, Reason, Stop, StopEvent};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Typed {
    pub energy: Figure,
    pub volume: Option<Figure>,
    /// As Unix time.
    pub at: i64,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct OnSite {
    /// With its Unix time. A typed value stays beside it, as a reading does.
    pub(crate) reason: Option<(Reason, i64)>,
    pub typed: Option<Typed>,
    pub note: String,
    /// A meter that the list did not have for this stop.
    pub assigned: Option<String>,
    /// The stop as it was listed then, since a corrected list may name the new meter.
    pub(crate) listed_before: Option<Arc<Stop>>,
    pub(crate) old_final: Option<Figure>,
}

impl OnSite {
    pub(super) fn apply(&mut self, event: StopEvent, stop: Option<&Arc<Stop>>, seconds: i64) {
        match event {
            StopEvent::Closed(Closure::Because(reason)) => self.reason = Some((reason, seconds)),
            StopEvent::Closed(Closure::Typed { energy, volume }) => {
                self.typed = Some(Typed { energy, volume, at: seconds });
                self.reason = None;
            }
            StopEvent::Opened if self.reason.is_some() => self.reason = None,
            StopEvent::Opened => self.typed = None,
            StopEvent::Note(text) => self.note = text,
            StopEvent::Assigned { number, old_final } => {
                self.assigned = Some(number);
                self.listed_before = stop.cloned();
                self.old_final = old_final;
                self.reason = None;
                self.typed = None;
            }
            StopEvent::Unassigned => {
                self.assigned = None;
                self.listed_before = None;
                self.old_final = None;
            }
        }
    }
}
