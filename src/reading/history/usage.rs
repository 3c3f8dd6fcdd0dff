//! Consumption between log entries.

use super::{History, Month};
use crate::meters::log::Field;
use crate::protocol::{Date, Decimal, Quantity, Record};
use crate::reading::Reading;
use crate::reading::counter::{Amount, mean_cooling};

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

    fn then(self, next: &Self) -> Self {
        let sum = |first: Option<Amount>, second: &Option<Amount>| first?.plus(second.as_ref()?);
        Self {
            until: next.until,
            energy: sum(self.energy, &next.energy),
            volume: sum(self.volume, &next.volume),
            is_one_period: false,
            ..self
        }
    }
}

/// The month that holds most of the period ending on `date`.
pub fn month_of(date: Date) -> i32 {
    date.plus_days(-15).month_index()
}

/// None for a monthly log. A short step is taken, since missing entries only lengthen them.
pub(super) fn period_days(months: &[Month]) -> Option<i64> {
    let mut steps: Vec<_> =
        months.windows(2).map(|pair| pair[1].date.days() - pair[0].date.days()).collect();
    steps.sort_unstable();
    steps.get(steps.len() / 4).copied().filter(|days| !(28..=31).contains(days))
}

pub(super) fn fill_in(months: &mut [Month], period_days: Option<i64>) {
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

pub(super) fn running(months: &[Month], today: &Reading) -> Option<Usage> {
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

impl History {
    fn usages(&self) -> impl Iterator<Item = &Usage> {
        self.months.iter().filter_map(|month| month.usage.as_ref())
    }

    /// The last twelve months and the twelve before, as far as the log reaches; newest first.
    pub fn yearly_totals(&self) -> Vec<Usage> {
        let Some(newest) = self.months.last().map(|month| month.date) else { return Vec::new() };
        let total = |years_back| {
            let mut year = self
                .usages()
                .filter(|usage| (newest.days() - usage.until.days() + 1) / 365 == years_back);
            let first = year.next()?.clone();
            Some(year.fold(first, Usage::then))
        };
        [0, 1].into_iter().filter_map(total).collect()
    }

    /// What was used in a calendar month, if the log is monthly and has exactly that.
    pub fn usage_in(&self, month_index: i32) -> Option<&Usage> {
        let mut usages = self.usages().filter(|_| self.period_days.is_none());
        usages.find(|usage| usage.is_one_period && month_of(usage.until) == month_index)
    }
}
