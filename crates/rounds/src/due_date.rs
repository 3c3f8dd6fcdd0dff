//! Finds a meter's last due date and its value on that day, and decides whether the consumption is
//! counted up to it.

use protocol::{Date, Quantity};
use reading::counter::Amount;
use reading::stored::boundary;
use reading::{MeterKind, Reading};

use super::consumption::{Limit, are_equal};
use super::list::ListedDate;
use super::values::{needs_cooling_register, stored_at};
use super::{Concern, DatedAmount, Stop, StopState, units};

/// A due date that lies further back than this is that of the previous reading, and the next one is
/// still to come.
const MAX_DAYS_AFTER_DUE_DATE: i64 = 300;
/// A reading from this soon after the due date may stand in for a due-date value, which mechanical
/// meters do not store.
const TOLERATED_DAYS: i64 = 31;
/// A visit this soon after a due date is taken to be the yearly one.
const READING_SEASON_DAYS: i64 = 90;

fn own_due_date(reading: &Reading) -> Option<Date> {
    reading
        .at_due_date(&[Quantity::Date, Quantity::DateTime])
        .filter(|record| !record.is_doubtful())?
        .date()
}

/// Returns the last due date before `today`: the list's, or else the meter's, or else 31 December.
fn last_due_date(stop: &Stop, reading: Option<&Reading>, today: Date) -> Date {
    let of_meter = reading.and_then(own_due_date).map(ListedDate::from);
    let due_date = stop.due_date.or(of_meter).unwrap_or(ListedDate::END_OF_YEAR);
    // A value for the first of a month is stored as that day begins, and any other as its day ends.
    due_date.latest_until(if today.day() == 1 { today } else { today.plus_days(-1) })
}

/// Returns the value on `due_date`, or else the one on the meter's own due date.
fn on_due_date(reading: &Reading, kind: Option<MeterKind>, due_date: Date) -> Option<DatedAmount> {
    let own = || {
        let record = reading.at_due_date(&[reading.main_quantity()])?;
        let amount = units::amount_of(record).filter(|_| !needs_cooling_register(reading, kind))?;
        Some(DatedAmount { amount, date: own_due_date(reading) })
    };
    let is_wanted = |value: &DatedAmount| value.date.map(boundary) == Some(boundary(due_date));
    let stored = || {
        Some(DatedAmount {
            amount: stored_at(reading, kind, boundary(due_date))?,
            date: Some(due_date),
        })
    };
    own().filter(is_wanted).or_else(stored).or_else(own)
}

impl Stop {
    /// Tells whether a visit `today` should bring a due-date value, because the office bills to a due
    /// date that has passed since the previous reading.
    pub fn needs_due_date_value(&self, today: Date) -> bool {
        let due_date = last_due_date(self, None, today);
        self.counts_to_due_date
            && (self.due_date.is_none() || self.is_new_due_date(due_date, today))
    }

    /// Returns the last due date before `today`, if the list names a due date.
    pub fn listed_due_date(&self, today: Date) -> Option<Date> {
        self.due_date.map(|_| last_due_date(self, None, today))
    }

    fn is_new_due_date(&self, due_date: Date, today: Date) -> bool {
        let previous = self.previous.as_ref().and_then(|previous| previous.date);
        previous.is_none_or(|previous| boundary(due_date) > boundary(previous))
            && today.days() - due_date.days() <= MAX_DAYS_AFTER_DUE_DATE
    }
}

impl StopState {
    pub(crate) fn due_date_value(&self, reading: Option<&Reading>) -> Option<DatedAmount> {
        let due_date = last_due_date(&self.stop, reading, self.day()?);
        match &self.on_site.due_date_value {
            Some((typed, _)) => Some(DatedAmount {
                amount: typed.amount()?,
                date: self.stop.due_date.map(|_| due_date),
            }),
            None => on_due_date(self.reading()?, self.kind, due_date),
        }
    }

    /// Tells whether the meter had the previous reading on the due date a year before `due_date`.
    fn is_previous_a_due_date_value(&self, due_date: Date) -> bool {
        let stored = || {
            let year_before = Date::new(due_date.year() - 1, due_date.month(), due_date.day())?;
            stored_at(self.reading()?, self.kind, boundary(year_before))
        };
        let previous =
            self.previous.as_ref().filter(|previous| previous.amount.number.digits() > 0);
        previous
            .zip(stored())
            .is_some_and(|(previous, stored)| are_equal(&previous.amount, &stored))
    }

    fn old_meters_due_date_value(&self, due_date: Date) -> Option<DatedAmount> {
        let typed = self.exchange()?.old_on_due_date.as_ref().and_then(|typed| typed.amount());
        let read = || {
            on_due_date(self.archived.of_old_meter.as_ref()?.reading.as_ref()?, self.kind, due_date)
        };
        typed
            .map(|amount| DatedAmount { amount, date: self.stop.due_date.map(|_| due_date) })
            .or_else(read)
    }

    /// Tells whether a due-date value is the previous reading itself, rather than the value of a year
    /// without consumption. `last` is what the meter has shown since, `days` after the due date.
    fn repeats_previous(&self, value: &Amount, last: Option<&Amount>, days: i64) -> bool {
        let Some(previous) = self.previous.as_ref().filter(|previous| previous.date.is_none())
        else {
            return false;
        };
        let may_have_rested = if self.is_allocator() {
            value.number.digits() == 0
        } else {
            days <= READING_SEASON_DAYS
        };
        are_equal(value, &previous.amount)
            && !may_have_rested
            && last.is_some_and(|last| !are_equal(last, value))
    }

    /// Ends the span on the due date if the office bills to it, and otherwise on the day of the visit.
    pub(crate) fn choose_end(&mut self, listed: &Stop) {
        let Some(today) = self.day() else { return };
        let due_date = last_due_date(listed, self.reading().map(|reading| &**reading), today);
        let is_on_old_meter = self
            .exchange()
            .and_then(|exchange| exchange.date())
            .is_some_and(|exchanged| exchanged > due_date);
        let value = if is_on_old_meter {
            self.old_meters_due_date_value(due_date)
        } else {
            self.on_due_date.clone()
        };
        let last = if is_on_old_meter { self.old_final() } else { self.counter.clone() };

        let repeats_previous = value.as_ref().is_some_and(|value| {
            self.repeats_previous(&value.amount, last.as_ref(), today.days() - due_date.days())
        });
        let is_new = listed.is_new_due_date(due_date, today) && !repeats_previous;
        let is_previous_itself = |value: &DatedAmount| {
            self.previous
                .as_ref()
                .is_some_and(|previous| are_equal(&value.amount, &previous.amount))
        };
        let is_usable = |value: &DatedAmount| match value.date {
            Some(date) => is_new && boundary(date) == boundary(due_date),
            None => is_new || listed.due_date.is_none() && !is_previous_itself(value),
        };
        let bills_to_due_date =
            listed.counts_to_due_date && (listed.previous.is_some() || self.is_allocator());
        let is_wanted = bills_to_due_date
            || self.is_allocator()
            || listed.meter_may_show_due_date && self.is_previous_a_due_date_value(due_date);
        let is_too_high = !self.is_allocator()
            && value
                .as_ref()
                .zip(last.as_ref())
                .is_some_and(|(value, last)| last.is_below(&value.amount));
        if is_too_high {
            self.concerns.push(Concern::DueDateValueTooHigh);
        }

        let usable = value.filter(|value| {
            !is_too_high && (is_wanted && is_usable(value) || self.counter.is_none())
        });
        if let Some(DatedAmount { amount, date }) = usable {
            if is_on_old_meter {
                self.carried_over = if self.is_allocator() {
                    last
                } else {
                    last.and_then(|last| last.used_after(&amount))
                };
            }
            self.span.end = Some(Limit { amount, date, is_on_old_meter });
            self.span.ends_on_due_date = true;
            return;
        }
        let is_missing = bills_to_due_date && is_new && !is_too_high;
        if is_missing && (self.is_allocator() || today.days() - due_date.days() > TOLERATED_DAYS) {
            self.concerns.push(Concern::DueDateValueMissing);
        }
        // After its due date an allocator shows the new year, which says nothing about the last.
        if !(is_missing && self.is_allocator()) {
            self.span.end = self.counter.clone().map(|amount| Limit {
                amount,
                date: Some(today),
                is_on_old_meter: false,
            });
        }
    }
}
