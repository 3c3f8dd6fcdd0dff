//! Chooses the values that count for a stop, from its reading and from what was typed.

use protocol::{Function, Quantity, Record};
use reading::counter::Amount;
use reading::history::Field;
use reading::stored::boundary;
use reading::{Cooling, MeterKind, Reading};

use super::{Outcome, StopState, units};

/// Tells whether the list asks for cooling from a meter whose main counter is heat.
pub fn needs_cooling_register(reading: &Reading, kind: Option<MeterKind>) -> bool {
    kind == Some(MeterKind::Cooling) && reading.kind() == MeterKind::Heat
}

/// Returns the present value of the counter that a stop of this kind is billed by.
pub fn counter_of(reading: &Reading, kind: Option<MeterKind>) -> Option<Amount> {
    let is_cooling = |record: &&Record| {
        (record.storage, record.function) == (0, Function::Instantaneous)
            && reading.cooling(record) == Some(Cooling::Energy)
    };
    if needs_cooling_register(reading, kind) {
        return Amount::of(reading.records().find(is_cooling)?);
    }
    units::amount_of(reading.current(reading.main_quantity())?)
}

/// Returns the main counter as the meter stored it at a midnight, given in seconds since 1970.
pub fn stored_at(reading: &Reading, kind: Option<MeterKind>, midnight: i64) -> Option<Amount> {
    if needs_cooling_register(reading, kind) {
        return None;
    }
    let in_log = || {
        let history = reading.history.as_ref().filter(|history| history.doubt.is_none())?;
        let month = history.months.iter().find(|month| boundary(month.date) == midnight)?;
        month.amount(if reading.main_quantity() == Quantity::Volume {
            Field::Volume
        } else {
            Field::Energy
        })
    };
    let stored = reading.stored_values().into_iter().find(|value| value.at == midnight);
    stored.and_then(|value| units::amount_of(value.counter)).or_else(in_log)
}

impl StopState {
    /// Sets the outcome and the values. Of a reading and an entry by hand, the later one counts.
    pub(crate) fn choose_values(&mut self) {
        let visit = self.archived.visit.clone();
        let counts = |at: i64| visit.as_ref().is_none_or(|visit| at >= visit.seconds);
        let reason = self.on_site.reason.filter(|(_, at)| counts(*at));
        let reading = visit.as_ref().and_then(|visit| visit.reading.as_deref());
        self.kind = self.stop.kind.or(reading.map(Reading::kind));
        let just_installed =
            self.on_site.exchange.as_ref().filter(|(exchange, _)| exchange.is_during_visit);

        if let Some(typed) = self.on_site.typed.clone().filter(|typed| counts(typed.at)) {
            self.set_typed(typed.counter.amount(), typed.at);
            self.volume = typed.volume.and_then(|volume| volume.amount());
        } else if visit.is_some() {
            self.outcome = Outcome::Read;
            self.counter = reading.and_then(|reading| counter_of(reading, self.kind));
            let with_volume = reading.filter(|reading| !needs_cooling_register(reading, self.kind));
            self.volume =
                with_volume.and_then(|reading| Amount::of(reading.current(Quantity::Volume)?));
            self.visit.clone_from(&visit);
        } else if let Some((_, at)) = just_installed {
            self.set_typed(self.first_value(), *at);
        } else if let Some((_, at)) = self.on_site.due_date_value {
            self.set_typed(None, at);
        }
        self.on_due_date = self.due_date_value(reading);
        if self.quantity() == Some(Quantity::Volume) {
            self.volume.clone_from(&self.counter);
        }
        if let Some((reason, at)) = reason {
            self.outcome = Outcome::Closed(reason);
            self.closed_at = Some(at);
        }
    }

    fn set_typed(&mut self, counter: Option<Amount>, at: i64) {
        self.outcome = Outcome::Typed;
        self.is_typed = true;
        self.closed_at = Some(at);
        self.counter = counter;
    }
}
