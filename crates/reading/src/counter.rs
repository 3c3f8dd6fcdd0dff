//! Arithmetic on counters.

use protocol::{Decimal, Record, unit};

use super::figure;

/// A number with its unit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Amount {
    pub number: Decimal,
    pub unit: String,
    /// The value at which its register starts again from zero, where the coding tells.
    range: Option<Decimal>,
}

impl Amount {
    pub fn new(number: Decimal, unit: &str) -> Self {
        Self { number, unit: unit.to_owned(), range: None }
    }

    /// The value at which its register starts again from zero, where the coding tells.
    pub fn range(&self) -> Option<Self> {
        Some(Self::new(self.range?, &self.unit))
    }

    /// By more than the coarser of the two resolutions can explain.
    pub fn is_below(&self, other: &Self) -> bool {
        let at_coarser = |other: Self| {
            let exponent = self.number.exponent().max(other.number.exponent());
            self.number.digits_at(exponent).zip(other.number.digits_at(exponent))
        };
        other.like(self).and_then(at_coarser).is_some_and(|(own, others)| own < others)
    }

    /// In the unit of `other`, and at its resolution where that is another kind of unit.
    pub fn like(&self, other: &Self) -> Option<Self> {
        let number =
            figure::convert(self.number, &self.unit, &other.unit, other.number.exponent())?;
        Some(Self::new(number, &other.unit))
    }

    /// The consumption after a figure that someone wrote down, in any unit. None if that is higher,
    /// which is far likelier a slip than a rollover.
    pub fn used_after(&self, earlier: &Self) -> Option<Self> {
        let earlier = earlier.like(self)?.number;
        // Less than one step of the counter is no fall.
        let is_same_step = earlier.digits_at(self.number.exponent())? == self.number.digits();
        let used = figure::subtract(self.number, if is_same_step { self.number } else { earlier })?;
        (used.digits() >= 0).then(|| Self::new(used, &self.unit))
    }

    /// None for a value that is doubtful or from an error state: nothing should be derived from it.
    pub fn of(record: &Record) -> Option<Self> {
        let number = record.number().filter(|_| record.doubt().is_none())?;
        // A log entry has a ninth digit where the top one was restored.
        let used = number.digits().checked_ilog10().map_or(0, |log| log + 1);
        let range = record.bcd_digits().and_then(|digits| 10_i128.checked_pow(digits.max(used)));
        let range = range.map(|range| Decimal::new(range, number.exponent()));
        Some(Self { number, unit: record.unit.to_string(), range })
    }

    /// How far a counter has moved since `earlier`. None if the units differ, or it ran backwards
    /// other than by rolling over.
    pub fn since(&self, earlier: &Self) -> Option<Self> {
        let convert = |number| unit::convert(number, &earlier.unit, &self.unit);
        let number =
            advance(convert(earlier.number)?, self.number, earlier.range.and_then(convert))?;
        Some(Self { number, unit: self.unit.clone(), range: None })
    }

    pub fn plus(&self, other: &Self) -> Option<Self> {
        let other = unit::convert(other.number, &other.unit, &self.unit)?;
        Some(Self { number: self.number.checked_add(other)?, unit: self.unit.clone(), range: None })
    }
}

/// At the coarser of the two resolutions, which is all that both values support.
fn advance(from: Decimal, to: Decimal, range: Option<Decimal>) -> Option<Decimal> {
    let exponent = from.exponent().max(to.exponent());
    let (start, end) = (from.digits_at(exponent)?, to.digits_at(exponent)?);
    let step = end.checked_sub(start)?;
    if step >= 0 {
        return Some(Decimal::new(step, exponent));
    }
    // A rollover is a step of less than a tenth of the range.
    let range = range?.digits_at(exponent)?;
    (end >= 0 && step + range < range / 10).then(|| Decimal::new(step + range, exponent))
}

/// Energy over volume in kelvin, with water at 1.163 kWh per m³ and kelvin. None if the counters
/// moved too little for their resolution to give a meaningful figure.
pub fn mean_cooling(energy: &Amount, volume: &Amount) -> Option<Decimal> {
    const MIN_STEPS: i128 = 10;
    let kwh = unit::approximate_kwh(energy.number, &energy.unit)?;
    let cubic_metres = unit::approximate_cubic_metres(volume.number, &volume.unit)?;
    let enough = energy.number.digits().min(volume.number.digits()) >= MIN_STEPS;
    enough.then(|| Decimal::new((kwh / cubic_metres / 1.163 * 10.0).round() as i128, -1))
}
