//! What was used between two moments: exactly, or as an estimate within a proven range.

use protocol::{Date, Decimal};
use reading::counter::Amount;
use reading::figure::{compare, divide, multiply, subtract};
use reading::stored::{DAY, day_ending};

use super::{Point, Timeline, TrustedValue};

/// Thousandths of a year's heating, January first, by which German practice splits a year.
const HEATING_SHARES: [i128; 12] = [170, 150, 130, 80, 40, 14, 13, 13, 30, 80, 120, 160];

/// From one midnight to a later one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Period {
    pub from: i64,
    pub until: i64,
}

/// The counter at one end of a period.
#[derive(Clone, Debug, PartialEq)]
pub enum Boundary {
    Exact(Point),
    /// No value falls on it. The counter stood between those of the two neighbours.
    Estimated {
        counter: Amount,
        before: Box<Point>,
        after: Box<Point>,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Consumption {
    pub start: Boundary,
    pub end: Boundary,
    pub used: Amount,
    /// The least and the most that it can have been, if `used` is an estimate.
    pub range: Option<(Amount, Amount)>,
    /// The counter's step.
    pub resolution: Amount,
}

/// Why a period's consumption is not known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    NoValues,
    /// With the time of the oldest trusted value.
    StartUnknown(i64),
    /// With the time of the newest.
    EndUnknown(i64),
    /// Only unconfirmed values reach that far.
    Unconfirmed,
    /// Two confirmed values for this moment differ.
    Conflict(i64),
    /// Between these two moments.
    CounterFell(i64, i64),
}

/// Counts without rollover.
struct BoundaryCount {
    boundary: Boundary,
    low: Decimal,
    likely: Decimal,
    high: Decimal,
    /// The indexes of the trusted that it rests on.
    first: usize,
    last: usize,
}

impl BoundaryCount {
    fn exact(value: &TrustedValue, index: usize) -> Self {
        let (boundary, count) = (Boundary::Exact(value.point.clone()), value.count);
        Self { boundary, low: count, likely: count, high: count, first: index, last: index }
    }
}

impl Period {
    /// Both days belong to it. None if the second is the earlier.
    pub(crate) fn of_days(first: Date, last: Date) -> Option<Self> {
        (first <= last).then(|| Self { from: first.days() * DAY, until: (last.days() + 1) * DAY })
    }

    pub fn first_day(self) -> Date {
        day_ending(self.from + 1)
    }

    pub fn last_day(self) -> Date {
        day_ending(self.until)
    }

    fn year_until(until: i64) -> Self {
        let next = day_ending(until + 1);
        let year = next.year() - 1;
        // The year before has no 29 February.
        let from = Date::new(year, next.month(), next.day()).or(Date::new(year, 3, 1));
        Self { from: from.map_or(until - 365 * DAY, |date| date.days() * DAY), until }
    }
}

/// A year's heating up to `at`, summed since year 0, in millionths of a share.
fn heating_until(at: i64) -> i128 {
    let month = day_ending(at + 1).month_index();
    let start_of = |month: i32| (Date::end_of_month(month - 1).days() + 1) * DAY;
    let index = month.rem_euclid(12) as usize;
    let whole =
        i128::from(month.div_euclid(12)) * 1000 + HEATING_SHARES[..index].iter().sum::<i128>();
    whole * 1_000_000
        + HEATING_SHARES[index] * 1_000_000 * i128::from(at - start_of(month))
            / i128::from(start_of(month + 1) - start_of(month))
}

impl Timeline {
    /// From the last due date back to the one before. Without one, the last calendar year if the
    /// values cover it, or else all the days that they do cover.
    pub fn last_billing_year(&self) -> Option<Period> {
        let due_entries = self.entries.iter().rev().filter(|entry| entry.is_due_date);
        let mut due_dates = due_entries.map(|entry| entry.point.at / DAY * DAY);
        if let Some(until) = due_dates.next() {
            // After a change of the due date, the year before it is shorter or longer.
            let earlier = due_dates.next().filter(|from| (1..=400 * DAY).contains(&(until - from)));
            return Some(earlier.map_or(Period::year_until(until), |from| Period { from, until }));
        }
        let (first, last) = (self.trusted.first()?.point.at, self.trusted.last()?.point.at);
        let year = Period::year_until(Date::new(day_ending(last + 1).year(), 1, 1)?.days() * DAY);
        let covered = Period { from: (first + DAY - 1) / DAY * DAY, until: last / DAY * DAY };
        Some(if year.from < first && covered.from < covered.until { covered } else { year })
    }

    pub(crate) fn amount(&self, number: Decimal) -> Amount {
        Amount::new(number, self.trusted.last().map_or("", |newest| &newest.point.energy.unit))
    }

    fn obstacle_at(&self, at: i64, otherwise: Obstacle) -> Obstacle {
        let ends = self.entries.first().zip(self.entries.last());
        let is_covered =
            ends.is_some_and(|(first, last)| (first.point.at..=last.point.at).contains(&at));
        if is_covered { Obstacle::Unconfirmed } else { otherwise }
    }

    fn locate(&self, at: i64) -> Result<BoundaryCount, Obstacle> {
        if self.entries.iter().any(|entry| entry.point.at == at && entry.is_disputed()) {
            return Err(Obstacle::Conflict(at));
        }
        let (Some(oldest), Some(newest)) = (self.trusted.first(), self.trusted.last()) else {
            return Err(self.obstacle_at(at, Obstacle::NoValues));
        };
        let index = self.trusted.partition_point(|value| value.point.at < at);
        match (index.checked_sub(1), self.trusted.get(index)) {
            (_, Some(exact)) if exact.point.at == at => Ok(BoundaryCount::exact(exact, index)),
            (Some(before), Some(_)) => self.estimate(at, before).ok_or(Obstacle::NoValues),
            (None, _) => Err(self.obstacle_at(at, Obstacle::StartUnknown(oldest.point.at))),
            (_, None) => Err(self.obstacle_at(at, Obstacle::EndUnknown(newest.point.at))),
        }
    }

    fn estimate(&self, at: i64, first: usize) -> Option<BoundaryCount> {
        let (before, after) = (&self.trusted[first], &self.trusted[first + 1]);
        // A coarser neighbour has cut off what the finest may show.
        let steps = self.trusted.iter().map(|value| value.step);
        let finest = steps.min_by(|one, other| compare(*one, *other))?;
        let high = subtract(after.count.checked_add(after.step)?, finest)?;
        let start = heating_until(before.point.at);
        let share = |at| Decimal::new(heating_until(at) - start, 0);
        let between = subtract(after.count, before.count)
            .filter(|between| between.digits() > 0)
            .unwrap_or(Decimal::new(0, 0));
        let so_far =
            divide(multiply(between, share(at))?, share(after.point.at), before.count.exponent())
                .unwrap_or(Decimal::new(0, 0));
        let counter = before.point.energy.plus(&self.amount(so_far).like(&before.point.energy)?)?;
        let boundary = Boundary::Estimated {
            counter,
            before: Box::new(before.point.clone()),
            after: Box::new(after.point.clone()),
        };
        let likely = before.count.checked_add(so_far)?;
        Some(BoundaryCount { boundary, low: before.count, likely, high, first, last: first + 1 })
    }

    /// One end of a period, which may be known where the other is not.
    pub fn exact_boundary(&self, at: i64) -> Option<Boundary> {
        let boundary = self.locate(at).ok()?.boundary;
        matches!(boundary, Boundary::Exact(_)).then_some(boundary)
    }

    pub fn consumption(&self, period: Period) -> Result<Consumption, Obstacle> {
        let (start, end) = (self.locate(period.from)?, self.locate(period.until)?);
        let spanned = self.trusted.get(start.first..=end.last).ok_or(Obstacle::NoValues)?;
        if let Some(pair) = spanned.windows(2).find(|pair| pair[0].falls != pair[1].falls) {
            return Err(Obstacle::CounterFell(pair[0].point.at, pair[1].point.at));
        }
        let between = |from: Decimal, to: Decimal| {
            let used = subtract(to, from).ok_or(Obstacle::NoValues)?;
            Ok(self.amount(Decimal::new(used.digits().max(0), used.exponent())))
        };
        let is_exact =
            matches!((&start.boundary, &end.boundary), (Boundary::Exact(_), Boundary::Exact(_)));
        let range = (between(start.high, end.low)?, between(start.low, end.high)?);
        let steps =
            [start.first, start.last, end.first, end.last].map(|index| self.trusted[index].step);
        let coarsest = steps.into_iter().max_by(|one, other| compare(*one, *other));
        Ok(Consumption {
            used: between(start.likely, end.likely)?,
            range: (!is_exact).then_some(range),
            resolution: self.amount(coarsest.ok_or(Obstacle::NoValues)?),
            start: start.boundary,
            end: end.boundary,
        })
    }
}
