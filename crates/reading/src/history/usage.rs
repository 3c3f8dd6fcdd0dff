//! Consumption between log entries.

use protocol::{Date, Decimal, Quantity, Record};

use super::Month;
use crate::Reading;
use crate::counter::{Amount, mean_cooling};
use crate::history::Field;

#[derive(Clone, Debug, PartialEq)]
pub struct Usage {
    pub since: Date,
    pub until: Date,
    pub energy: Option<Amount>,
    pub volume: Option<Amount>,
    /// False where entries are missing, so that this covers several periods.
    pub is_one_period: bool,
}

impl Usage {
    pub fn cooling(&self) -> Option<Decimal> {
        mean_cooling(self.energy.as_ref()?, self.volume.as_ref()?)
    }
}

/// The month that holds most of the period ending on `date`.
pub fn month_of(date: Date) -> i32 {
    date.plus_days(-15).month_index()
}

/// None for a monthly log. A short step is taken, since missing entries only lengthen them.
pub fn period_days(months: &[Month]) -> Option<i64> {
    let mut steps: Vec<_> =
        months.windows(2).map(|pair| pair[1].date.days() - pair[0].date.days()).collect();
    steps.sort_unstable();
    steps.get(steps.len() / 4).copied().filter(|days| !(28..=31).contains(days))
}

pub fn fill_in(months: &mut [Month], period_days: Option<i64>) {
    for index in 1..months.len() {
        let (earlier, later) = (&months[index - 1], &months[index]);
        let used = |field| later.amount(field)?.since(&earlier.amount(field)?);
        let days = later.date.days() - earlier.date.days();
        months[index].usage = Some(Usage {
            since: earlier.date,
            until: later.date,
            energy: used(Field::Energy),
            volume: used(Field::Volume),
            is_one_period: match period_days {
                None => (28..=31).contains(&days),
                Some(period) => (days - period).abs() * 4 <= period,
            },
        });
    }
}

pub fn running(months: &[Month], today: &Reading) -> Option<Usage> {
    let newest = months.last()?;
    let used =
        |field, quantity| Amount::of(today.current(quantity)?)?.since(&newest.amount(field)?);
    let meter_date = today.current(Quantity::DateTime).and_then(Record::date);
    Some(Usage {
        since: newest.date,
        until: meter_date.or(today.capture.read_at.map(|at| at.local.date))?,
        energy: used(Field::Energy, Quantity::Energy),
        volume: used(Field::Volume, Quantity::Volume),
        is_one_period: false,
    })
}
