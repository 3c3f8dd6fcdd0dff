//! The sum of the events at one stop.

use std::sync::Arc;

use super::{Closure, Exchange, Reason, Stop, StopEvent, TypedAmount};

/// Values that were copied from the meter's display.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Typed {
    pub counter: TypedAmount,
    pub volume: Option<TypedAmount>,
    /// The Unix time at which the values were typed.
    pub at: i64,
}

/// What one technician has entered at one stop. A number beside a value is its Unix time.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct OnSite {
    /// The reason for not reading the meter. Giving a reason removes neither a typed value nor a
    /// reading.
    pub(crate) reason: Option<(Reason, i64)>,
    /// The values copied from the display, if any.
    pub typed: Option<Typed>,
    /// The due-date value copied from the display.
    pub due_date_value: Option<(TypedAmount, i64)>,
    /// The reading at the end of this row's tenancy.
    pub period_end: Option<TypedAmount>,
    /// The technician's note, which may be empty.
    pub note: String,
    /// The ids of the attachments that are photos of the stop.
    pub photos: Vec<String>,
    /// The number of a meter that was found here although the list did not name it.
    pub assigned: Option<String>,
    /// The stop as it was listed when the meter was assigned. It is kept because a corrected list
    /// may name the new meter.
    pub(crate) listed_before: Option<Arc<Stop>>,
    /// The final value of the replaced meter.
    pub(crate) old_final: Option<TypedAmount>,
    /// The details of an exchange. The rounds of the first releases have none.
    pub exchange: Option<(Exchange, i64)>,
    /// The source whose result counts, if the user has chosen one.
    pub(crate) chosen: Option<String>,
}

impl OnSite {
    pub(super) fn apply(&mut self, event: StopEvent, stop: Option<&Arc<Stop>>, seconds: i64) {
        if matches!(event, StopEvent::Closed(_) | StopEvent::Exchanged(_)) {
            self.chosen = None;
        }
        match event {
            StopEvent::Closed(Closure::Because(reason)) => self.reason = Some((reason, seconds)),
            StopEvent::Closed(Closure::Typed { counter, volume }) => {
                self.typed = Some(Typed { counter, volume, at: seconds });
                self.reason = None;
            }
            StopEvent::DueDateValue(value) => {
                self.due_date_value = Some((value, seconds));
                self.reason = None;
            }
            StopEvent::Opened if self.reason.is_some() => self.reason = None,
            StopEvent::Opened => (self.typed, self.due_date_value) = (None, None),
            StopEvent::Note(text) => self.note = text,
            StopEvent::Assigned { number, old_final } => {
                self.assign(Some(number), stop);
                self.old_final = old_final;
            }
            StopEvent::Unassigned => self.assign(None, None),
            StopEvent::Exchanged(exchange) => {
                // Correcting the number of an exchange keeps what was typed for its new meter.
                if self.exchange.is_none() && self.assigned.as_ref() != Some(&exchange.number) {
                    let listed = self.listed_before.clone();
                    self.assign(Some(exchange.number.clone()), listed.as_ref().or(stop));
                }
                self.assigned = Some(exchange.number.clone());
                self.old_final.clone_from(&exchange.old_final);
                let first_time = self.exchange.as_ref().map_or(seconds, |(_, at)| *at);
                self.exchange = Some((*exchange, first_time));
            }
            StopEvent::PeriodEnd(value) => self.period_end = value,
            StopEvent::Photo(id) if self.photos.contains(&id) => {}
            StopEvent::Photo(id) => self.photos.push(id),
            StopEvent::PhotoRemoved(id) => self.photos.retain(|photo| *photo != id),
            StopEvent::Chosen(source) => self.chosen = Some(source),
        }
    }

    /// Tells whether there is a reason or a typed value for [`StopEvent::Opened`] to take back.
    pub fn can_be_opened_again(&self) -> bool {
        self.reason.is_some() || self.typed.is_some() || self.due_date_value.is_some()
    }

    /// Changes the meter at the stop. What was typed before belongs to the other meter.
    fn assign(&mut self, number: Option<String>, listed: Option<&Arc<Stop>>) {
        if number.is_some() {
            (self.reason, self.typed, self.due_date_value) = (None, None, None);
        }
        self.assigned = number;
        self.listed_before = listed.cloned();
        (self.old_final, self.exchange) = (None, None);
    }

    /// Lists events, each with its Unix time, that give this state again on another device.
    pub(crate) fn events(&self) -> Vec<(i64, StopEvent)> {
        let Self { reason, typed, due_date_value, period_end, note, old_final, exchange, .. } =
            self.clone();
        let exchange =
            exchange.map(|(exchange, at)| (at, StopEvent::Exchanged(Box::new(exchange))));
        let assigned =
            self.assigned.clone().map(|number| (0, StopEvent::Assigned { number, old_final }));
        let typed = typed.map(|Typed { counter, volume, at }| {
            (at, StopEvent::Closed(Closure::Typed { counter, volume }))
        });
        let events = [
            exchange.or(assigned),
            typed,
            due_date_value.map(|(value, at)| (at, StopEvent::DueDateValue(value))),
            reason.map(|(reason, at)| (at, StopEvent::Closed(Closure::Because(reason)))),
            period_end.map(|value| (0, StopEvent::PeriodEnd(Some(value)))),
            (!note.is_empty()).then_some((0, StopEvent::Note(note))),
            self.chosen.clone().map(|source| (0, StopEvent::Chosen(source))),
        ];
        let photos = self.photos.iter().map(|id| (0, StopEvent::Photo(id.clone())));
        events.into_iter().flatten().chain(photos).collect()
    }
}
