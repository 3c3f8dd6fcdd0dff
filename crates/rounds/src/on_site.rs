//! The sum of the events at one stop.

use std::sync::Arc;

use super::{Closure, Reason, Stop, StopEvent, TypedAmount};

/// Values that were copied from the meter's display.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Typed {
    pub energy: TypedAmount,
    pub volume: Option<TypedAmount>,
    /// The Unix time at which the values were typed.
    pub at: i64,
}

/// What the technician has entered at one stop.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct OnSite {
    /// The reason for not reading the meter, with its Unix time. Giving a reason removes neither a
    /// typed value nor a reading.
    pub(crate) reason: Option<(Reason, i64)>,
    /// The values copied from the display, if any.
    pub typed: Option<Typed>,
    /// The technician's note, which may be empty.
    pub note: String,
    /// The number of a meter that was found here although the list did not name it.
    pub assigned: Option<String>,
    /// The stop as it was listed when the meter was assigned. It is kept because a corrected list
    /// may name the new meter.
    pub(crate) listed_before: Option<Arc<Stop>>,
    /// The final energy value of the replaced meter.
    pub(crate) old_final: Option<TypedAmount>,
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
