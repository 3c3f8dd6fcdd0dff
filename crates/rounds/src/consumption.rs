//! Works out what a meter has counted since its previous reading.

use protocol::{Date, Decimal};
use reading::Reading;
use reading::counter::Amount;

use super::{Concern, DatedAmount, Stop, StopState, units, values};

/// A reading at which a period begins or ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Limit {
    /// The meter's value.
    pub amount: Amount,
    /// The day of that value, if it is known.
    pub date: Option<Date>,
    /// Whether the value is from a meter that has been replaced since.
    pub is_on_old_meter: bool,
}

/// The readings between which a consumption is counted.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Span {
    /// The reading at the start, which is zero for an allocator's year.
    pub start: Option<Limit>,
    /// The reading at the end.
    pub end: Option<Limit>,
    /// Whether the end is a due-date value.
    pub ends_on_due_date: bool,
}

/// Gives an amount that has no unit the unit of `counter`.
pub fn with_unit_of(amount: &Amount, counter: &Amount) -> Amount {
    Amount::new(amount.number, if amount.unit.is_empty() { &counter.unit } else { &amount.unit })
}

pub fn are_equal(one: &Amount, other: &Amount) -> bool {
    one.in_unit_of(other).is_some() && !one.is_below(other) && !other.is_below(one)
}

pub fn sum(first: &Amount, second: &Amount) -> Option<Amount> {
    first.plus(&second.in_unit_of(first)?)
}

fn zero_in_unit_of(counter: &Amount) -> Amount {
    Amount::new(Decimal::new(0, counter.number.exponent().min(0)), &counter.unit)
}

impl StopState {
    /// Returns the last value of the meter that the archive had before the round.
    pub(crate) fn archived_previous(&self) -> Option<DatedAmount> {
        let of_reading = |earlier: &Reading| {
            let date = Some(earlier.capture.read_at?.local.date);
            Some(DatedAmount { amount: values::counter_of(earlier, self.kind)?, date })
        };
        let earlier = match &self.archived.visit {
            Some(visit) => visit.earlier.as_deref(),
            None => self.archived.before_typed.as_deref(),
        };
        earlier.and_then(of_reading).or_else(|| self.archived.handed_over_previous.clone())
    }

    /// Returns what was used from one reading to another, across an exchange if there was one.
    pub(crate) fn used_between(&self, start: &Limit, end: &Limit) -> Option<Amount> {
        match (start.is_on_old_meter, end.is_on_old_meter) {
            (true, false) => {
                let by_old = self.old_final()?.used_after(&start.amount)?;
                let first = match self.exchange() {
                    Some(_) => self.first_value()?,
                    None => zero_in_unit_of(&end.amount),
                };
                sum(&end.amount.used_after(&first)?, &by_old)
            }
            (false, true) => None,
            _ => end.amount.used_after(&start.amount),
        }
    }

    /// Sets the previous reading, the span and the consumption of the whole meter. `first_row` is the
    /// stop of the meter's first tenant, which has its previous reading.
    pub(crate) fn count(&mut self, first_row: &Stop) {
        let is_own_row = first_row.id == self.stop.id;
        let listed = self.replaced().filter(|_| is_own_row).cloned();
        let listed = listed.as_deref().unwrap_or(first_row);
        if self.is_replaced() && self.outcome != crate::Outcome::Open {
            self.check_exchange();
        }
        let Some(value) = self.value().cloned() else { return };
        let unit_of_previous = self.old_final().unwrap_or_else(|| value.clone());
        let previous = listed.previous.as_ref().map(|previous| DatedAmount {
            amount: with_unit_of(&previous.amount, &unit_of_previous),
            date: previous.date,
        });
        let expected = previous.as_ref().map_or(&listed.unit, |previous| &previous.amount.unit);
        let expected =
            listed.kind.and_then(|kind| kind.main_quantity()).or(units::quantity_of(expected));
        if expected.is_some() && expected != self.quantity() {
            return self.concerns.push(Concern::OtherKind);
        }
        let archived = self.archived_previous().filter(|_| !self.is_replaced());
        if !self.is_allocator() && !self.is_replaced() {
            // The archive's reading may be later than a due-date value, but not than the present one.
            let known = previous.iter().chain(archived.iter().filter(|_| self.counter.is_some()));
            if let Some(higher) =
                known.into_iter().find(|known| value.used_after(&known.amount).is_none())
            {
                self.previous = Some(higher.clone());
                return self.concerns.push(Concern::CounterFell);
            }
        }
        self.previous = previous.or(archived);
        let start = match &self.previous {
            _ if self.is_allocator() => Some((zero_in_unit_of(&value), None)),
            previous => previous.clone().map(|previous| (previous.amount, previous.date)),
        };
        self.span.start =
            start.map(|(amount, date)| Limit { amount, date, is_on_old_meter: self.is_replaced() });
        self.choose_end(listed);
        if let Some((start, end)) = self.span.start.as_ref().zip(self.span.end.as_ref()) {
            self.consumption = self.used_between(start, end);
            let lacks_figure = |concern: &Concern| {
                matches!(concern, Concern::OldFinalMissing | Concern::FirstValueMissing)
            };
            if self.consumption.is_none() && !self.concerns.iter().any(lacks_figure) {
                let is_due_date_value =
                    self.span.ends_on_due_date && self.counter.is_some() && !self.is_replaced();
                self.concerns.push(if is_due_date_value {
                    Concern::DueDateValueTooLow
                } else {
                    Concern::CounterFell
                });
            }
        }
    }

    fn check_exchange(&mut self) {
        if self.old_final().is_none() {
            self.concerns.push(Concern::OldFinalMissing);
        }
        if self.exchange().is_some() && self.first_value().is_none() {
            self.concerns.push(Concern::FirstValueMissing);
        }
    }
}
