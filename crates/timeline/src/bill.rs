//! A bill against the meter.

use protocol::Decimal;
use reading::counter::Amount;
use reading::figure;
use reading::figure::{ENERGY_UNITS, compare, subtract};

use super::{Boundary, Consumption};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Billed {
    pub used: Amount,
    /// Start and end, where the bill's counters were typed.
    pub counters: Option<(Amount, Amount)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Within the meter's resolution.
    Agrees,
    /// Within the bill's own, coarser step, which is given.
    AgreesAsRounded(Amount),
    /// By how much the bill is higher, or if negative lower. Against an estimate that is the least.
    Differs(Amount),
    /// It lies within an estimate's range, so the meter can neither confirm nor refute it.
    Possible,
}

/// What would make a differing bill right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slip {
    Unit(&'static str),
    /// The bill's figure is too large by this power of ten; too small if negative.
    PowerOfTen(i16),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Check {
    pub verdict: Verdict,
    pub slip: Option<Slip>,
    /// By how much the bill's start and end values are above the meter's, where they are off.
    pub start_off: Option<Amount>,
    pub end_off: Option<Amount>,
}

fn magnitude(number: Decimal) -> Decimal {
    Decimal::new(number.digits().saturating_abs(), number.exponent())
}

fn step_of(amount: &Amount) -> Amount {
    Amount::new(Decimal::new(1, amount.number.exponent()), &amount.unit)
}

/// `typed` against what lies from `least` to `most`. Rounding can raise a figure by half of its
/// step, and cutting off can lower it by a whole one. In a difference of two figures both add up.
fn compare_figure(
    typed: &Amount,
    least: &Amount,
    most: &Amount,
    resolution: &Amount,
    is_difference: bool,
) -> Option<Verdict> {
    let in_meters_unit = |amount: &Amount| amount.like(least).map(|amount| amount.number);
    let billed = in_meters_unit(typed)?;
    let off = if compare(billed, most.number).is_gt() {
        subtract(billed, most.number)?
    } else if compare(billed, least.number).is_lt() {
        subtract(billed, least.number)?
    } else {
        Decimal::new(0, 0)
    };
    let step = in_meters_unit(&step_of(typed))?;
    let is_rounded = if off.digits() > 0 && !is_difference {
        compare(off.checked_add(off)?, step).is_le()
    } else {
        compare(magnitude(off), step).is_lt()
    };
    Some(if compare(magnitude(off), in_meters_unit(resolution)?).is_le() {
        Verdict::Agrees
    } else if is_rounded {
        Verdict::AgreesAsRounded(step_of(typed))
    } else {
        Verdict::Differs(Amount::new(off, &least.unit))
    })
}

/// A slip shows through small other differences, hence the half percent.
fn find_slip(billed: &Amount, least: &Amount, most: &Amount) -> Option<Slip> {
    let range = least.number.approximate() * 0.995..=most.number.approximate() * 1.005;
    let fits = |number: Decimal, unit: &str| {
        let meant = figure::convert(number, unit, &least.unit, least.number.exponent());
        meant.map(Decimal::approximate).is_some_and(|meant| meant > 0.0 && range.contains(&meant))
    };
    let unit =
        ENERGY_UNITS.into_iter().find(|unit| *unit != billed.unit && fits(billed.number, unit));
    let fits_shifted = |power: &i16| fits(billed.number.shifted(-power), &billed.unit);
    let power = || [1, -1, 2, -2, 3, -3].into_iter().find(fits_shifted);
    unit.map(Slip::Unit).or_else(|| power().map(Slip::PowerOfTen))
}

/// Where no value falls on the boundary, the counter stood between its neighbours.
pub fn counter_against(typed: &Amount, boundary: &Boundary) -> Option<Verdict> {
    let (least, most) = match boundary {
        Boundary::Exact(point) => (&point.energy, point.energy.clone()),
        Boundary::Estimated { before, after, .. } => {
            (&before.energy, after.energy.like(&before.energy)?)
        }
    };
    // It has rolled over between them.
    if most.is_below(least) {
        return None;
    }
    let exponent = least.number.exponent().max(most.number.exponent());
    let resolution = Amount::new(Decimal::new(1, exponent), &least.unit);
    compare_figure(typed, least, &most, &resolution, false)
}

fn counter_difference(typed: &Amount, boundary: &Boundary) -> Option<Amount> {
    match counter_against(typed, boundary)? {
        Verdict::Differs(off) => Some(off),
        _ => None,
    }
}

/// None if the meter's unit is none of energy that we know.
pub fn check(billed: &Billed, meter: &Consumption) -> Option<Check> {
    let (least, most) = meter.range.clone().unwrap_or((meter.used.clone(), meter.used.clone()));
    let is_difference = billed.counters.is_some();
    let verdict =
        match compare_figure(&billed.used, &least, &most, &meter.resolution, is_difference)? {
            Verdict::Agrees | Verdict::AgreesAsRounded(_) if least != most => Verdict::Possible,
            verdict => verdict,
        };
    // A wide range would fit a slip by chance.
    let is_narrow = most.number.approximate() < 2.0 * least.number.approximate();
    let counters = billed.counters.as_ref();
    Some(Check {
        slip: find_slip(&billed.used, &least, &most)
            .filter(|_| is_narrow && matches!(verdict, Verdict::Differs(_))),
        start_off: counters.and_then(|(start, _)| counter_difference(start, &meter.start)),
        end_off: counters.and_then(|(_, end)| counter_difference(end, &meter.end)),
        verdict,
    })
}
