//! The consumption between two moments, either exact or as an estimate within a proven range.

use protocol::{Date, Decimal};
use reading::MeterKind;
use reading::counter::Amount;
use reading::figure::{compare, divide, multiply, subtract};
use reading::stored::{DAY, day_ending};

use super::{Point, Timeline, TrustedValue};

/// Each month's share of a year's heating in thousandths, January first, as is customary in German
/// billing.
const HEATING_SHARES: [i128; 12] = [170, 150, 130, 80, 40, 14, 13, 13, 30, 80, 120, 160];

/// How far from a stored value a period may end and still be meant to end there.
const NEARBY: i64 = 5 * DAY;

/// A span of time. A billing period runs from one midnight to a later one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Period {
    /// The start, in seconds on the local clock.
    pub from: i64,
    /// The end, in seconds on the local clock.
    pub until: i64,
}

/// The counter at one end of a period.
#[derive(Clone, Debug, PartialEq)]
pub enum Boundary {
    /// A trusted value lies exactly on the boundary.
    Exact(Point),
    /// No value lies on the boundary, so the counter stood between the two neighbouring values.
    Estimated {
        /// The likely counter value.
        counter: Amount,
        /// Whether that value allows for the season. Otherwise every day counts the same.
        is_seasonal: bool,
        /// The last trusted value before the boundary.
        before: Box<Point>,
        /// The first trusted value after the boundary.
        after: Box<Point>,
    },
}

/// What was used in a period, with the counter values that it rests on.
#[derive(Clone, Debug, PartialEq)]
pub struct Consumption {
    /// The counter at the start of the period.
    pub start: Boundary,
    /// The counter at the end of the period.
    pub end: Boundary,
    /// The amount used, which is an estimate unless both boundaries are exact.
    pub used: Amount,
    /// The least and the most that can have been used, if `used` is an estimate.
    pub range: Option<(Amount, Amount)>,
    /// The coarsest counter step among the values that `used` rests on.
    pub resolution: Amount,
}

/// The reason why a period's consumption is not known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConsumptionError {
    /// The timeline has no values to calculate with.
    NoValues,
    /// The period reaches back before the oldest trusted value, whose time is given.
    StartUnknown(i64),
    /// The period reaches past the newest trusted value, whose time is given.
    EndUnknown(i64),
    /// Only unconfirmed values reach as far as a boundary of the period.
    Unconfirmed,
    /// Two confirmed values differ for the boundary at this time.
    Conflict(i64),
    /// The counter fell between these two times.
    CounterFell(i64, i64),
}

/// The lowest, likeliest and highest counter value at a boundary, corrected for rollovers.
struct BoundaryCount {
    boundary: Boundary,
    low: Decimal,
    likely: Decimal,
    high: Decimal,
    /// The index of the trusted value at or before the boundary.
    first: usize,
    /// The index of the trusted value at or after the boundary.
    last: usize,
}

impl BoundaryCount {
    fn exact(value: &TrustedValue, index: usize) -> Self {
        let (boundary, count) = (Boundary::Exact(value.point.clone()), value.count);
        Self { boundary, low: count, likely: count, high: count, first: index, last: index }
    }
}

impl Period {
    /// Builds the period that includes both days. Returns `None` if `last` is before `first`.
    pub fn of_days(first: Date, last: Date) -> Option<Self> {
        (first <= last).then(|| Self { from: first.days() * DAY, until: (last.days() + 1) * DAY })
    }

    /// Returns the first day that belongs to the period.
    pub fn first_day(self) -> Date {
        day_ending(self.from + 1)
    }

    /// Returns the last day that belongs to the period.
    pub fn last_day(self) -> Date {
        day_ending(self.until)
    }

    /// Returns the first and the last day as ISO dates, as a bill's form holds them.
    pub fn iso_days(self) -> [String; 2] {
        [self.first_day(), self.last_day()].map(|day| day.to_string())
    }

    fn year_until(until: i64) -> Self {
        let next = day_ending(until + 1);
        let year = next.year() - 1;
        // A year that would start on 29 February starts on 1 March.
        let from = Date::new(year, next.month(), next.day()).or(Date::new(year, 3, 1));
        Self { from: from.map_or(until - 365 * DAY, |date| date.days() * DAY), until }
    }
}

/// Sums the heating shares from the year 0 up to `at`, in millionths of a share.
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
    /// Returns the period that ends on the last due date and starts on the one before, or a year
    /// earlier. Without a due date, it is the last calendar year if the values cover that, or else
    /// all the days that they do cover.
    pub fn last_billing_year(&self) -> Option<Period> {
        let due_entries = self.entries.iter().rev().filter(|entry| entry.is_due_date);
        let mut due_dates = due_entries.map(|entry| entry.point.at / DAY * DAY);
        if let Some(until) = due_dates.next() {
            // After a change of the due date, the billing year is shorter or longer than a year.
            let earlier = due_dates.next().filter(|from| (1..=400 * DAY).contains(&(until - from)));
            let year = earlier.map_or(Period::year_until(until), |from| Period { from, until });
            // Someone whose oldest value is a typed reading has probably moved in on that day.
            let oldest =
                self.trusted.first().map(|oldest| &oldest.point).filter(|own| own.stands_for_day());
            let moved_in = oldest
                .map(|own| own.at / DAY * DAY)
                .filter(|from| (year.from..until).contains(from));
            return Some(Period { from: moved_in.unwrap_or(year.from), until });
        }
        let (first, last) = (&self.trusted.first()?.point, &self.trusted.last()?.point);
        let year =
            Period::year_until(Date::new(day_ending(last.at + 1).year(), 1, 1)?.days() * DAY);
        let whole_day = |point: &Point| if point.stands_for_day() { DAY - 1 } else { 0 };
        let from = (first.at + DAY - 1 - whole_day(first)) / DAY * DAY;
        let covered = Period { from, until: (last.at + whole_day(last)) / DAY * DAY };
        let has_span = covered.from < covered.until && last.at - first.at >= DAY;
        Some(if year.from < first.at && has_span { covered } else { year })
    }

    pub(crate) fn amount(&self, number: Decimal) -> Amount {
        Amount::new(number, self.trusted.last().map_or("", |newest| &newest.point.counter.unit))
    }

    fn obstacle_at(&self, at: i64, otherwise: ConsumptionError) -> ConsumptionError {
        let ends = self.entries.first().zip(self.entries.last());
        let is_covered =
            ends.is_some_and(|(first, last)| (first.point.at..=last.point.at).contains(&at));
        if is_covered { ConsumptionError::Unconfirmed } else { otherwise }
    }

    fn locate(&self, at: i64) -> Result<BoundaryCount, ConsumptionError> {
        if self.entries.iter().any(|entry| entry.point.at == at && entry.is_disputed()) {
            return Err(ConsumptionError::Conflict(at));
        }
        let (Some(oldest), Some(newest)) = (self.trusted.first(), self.trusted.last()) else {
            return Err(self.obstacle_at(at, ConsumptionError::NoValues));
        };
        let index = self.trusted.partition_point(|value| value.point.at < at);
        let is_exact = |index: &usize| {
            self.trusted.get(*index).is_some_and(|TrustedValue { point, .. }| {
                point.at == at || point.stands_for_day() && (point.at - at).abs() < DAY
            })
        };
        if let Some(index) = [index, index.wrapping_sub(1)].into_iter().find(is_exact) {
            return Ok(BoundaryCount::exact(&self.trusted[index], index));
        }
        match (index.checked_sub(1), self.trusted.get(index)) {
            (Some(before), Some(_)) => self.estimate(at, before).ok_or(ConsumptionError::NoValues),
            (None, _) => Err(self.obstacle_at(at, ConsumptionError::StartUnknown(oldest.point.at))),
            (_, None) => Err(self.obstacle_at(at, ConsumptionError::EndUnknown(newest.point.at))),
        }
    }

    fn estimate(&self, at: i64, first: usize) -> Option<BoundaryCount> {
        let (before, after) = (&self.trusted[first], &self.trusted[first + 1]);
        // A neighbour with a coarse resolution has cut off digits that the finest value may show.
        let steps = self.trusted.iter().map(|value| value.step);
        let finest = steps.min_by(|one, other| compare(*one, *other))?;
        let high = subtract(after.count.checked_add(after.step)?, finest)?;
        let is_seasonal = self.newest_reading().kind() == MeterKind::Heat;
        let weight_until = if is_seasonal { heating_until } else { i128::from };
        let share = |at| Decimal::new(weight_until(at) - weight_until(before.point.at), 0);
        let between = subtract(after.count, before.count)
            .filter(|between| between.digits() > 0)
            .unwrap_or(Decimal::new(0, 0));
        let so_far =
            divide(multiply(between, share(at))?, share(after.point.at), before.count.exponent())
                .unwrap_or(Decimal::new(0, 0));
        let counter =
            before.point.counter.plus(&self.amount(so_far).in_unit_of(&before.point.counter)?)?;
        let boundary = Boundary::Estimated {
            counter,
            is_seasonal,
            before: Box::new(before.point.clone()),
            after: Box::new(after.point.clone()),
        };
        let likely = before.count.checked_add(so_far)?;
        Some(BoundaryCount { boundary, low: before.count, likely, high, first, last: first + 1 })
    }

    /// Returns the counter at `at`, or says why it is not known.
    pub fn boundary(&self, at: i64) -> Result<Boundary, ConsumptionError> {
        Ok(self.locate(at)?.boundary)
    }

    /// Moves each end of `period` to a due date that is a few days away, or to such a month's end if
    /// it has no value of its own. Bills print the same year with different first and last days.
    pub fn nearby_period(&self, period: Period) -> Option<Period> {
        let nearby = |at: i64| {
            let is_exact = self.exact_boundary(at).is_some();
            let mut stored = self.stored();
            stored.retain(|entry| entry.is_trusted() && (entry.is_due_date || !is_exact));
            let times = stored.iter().map(|entry| entry.point.at).filter(|own| own % DAY == 0);
            let nearest = times.min_by_key(|own| (own - at).abs());
            nearest.filter(|own| (own - at).abs() <= NEARBY).unwrap_or(at)
        };
        let moved = Period { from: nearby(period.from), until: nearby(period.until) };
        (moved != period && moved.from < moved.until).then_some(moved)
    }

    /// Returns the counter at `at` if a trusted value lies exactly there. One end of a period may
    /// be known where the other is not.
    pub fn exact_boundary(&self, at: i64) -> Option<Boundary> {
        self.boundary(at).ok().filter(|boundary| matches!(boundary, Boundary::Exact(_)))
    }

    /// Works out what was used in a period, or says why that is not possible.
    pub fn consumption(&self, period: Period) -> Result<Consumption, ConsumptionError> {
        let (start, end) = (self.locate(period.from)?, self.locate(period.until)?);
        let spanned = self.trusted.get(start.first..=end.last).ok_or(ConsumptionError::NoValues)?;
        if let Some(pair) = spanned.windows(2).find(|pair| pair[0].falls != pair[1].falls) {
            return Err(ConsumptionError::CounterFell(pair[0].point.at, pair[1].point.at));
        }
        let between = |from: Decimal, to: Decimal| {
            let used = subtract(to, from).ok_or(ConsumptionError::NoValues)?;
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
            resolution: self.amount(coarsest.ok_or(ConsumptionError::NoValues)?),
            start: start.boundary,
            end: end.boundary,
        })
    }
}
