//! Arithmetic on counters.

use protocol::{Decimal, Record, unit};

use super::figure;

/// A number with its unit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Amount {
    /// The number, at the resolution at which it was measured.
    pub number: Decimal,
    /// The unit's symbol, such as `kWh`.
    pub unit: String,
    range: Option<Decimal>,
}

impl Amount {
    /// Makes an amount whose register has no known rollover.
    pub fn new(number: Decimal, unit: &str) -> Self {
        Self { number, unit: unit.to_owned(), range: None }
    }

    /// Returns the value at which the register rolls over to zero, if its coding shows that.
    pub fn range(&self) -> Option<Self> {
        Some(Self::new(self.range?, &self.unit))
    }

    /// Tells whether this is lower than `other` by more than the coarser of the two resolutions can
    /// explain. Returns false if the units cannot be converted.
    pub fn is_below(&self, other: &Self) -> bool {
        let at_coarser = |other: Self| {
            let exponent = self.number.exponent().max(other.number.exponent());
            self.number.digits_at(exponent).zip(other.number.digits_at(exponent))
        };
        other.in_unit_of(self).and_then(at_coarser).is_some_and(|(own, others)| own < others)
    }

    /// Converts this to the unit of `other`. Between kinds of energy unit, such as GJ and kWh, the
    /// result is rounded to the resolution of `other`.
    pub fn in_unit_of(&self, other: &Self) -> Option<Self> {
        let number =
            figure::convert(self.number, &self.unit, &other.unit, other.number.exponent())?;
        Some(Self::new(number, &other.unit))
    }

    /// Returns the consumption since a figure that someone wrote down, which may be in another
    /// unit.
    ///
    /// Returns `None` if that figure is higher, since a slip is far likelier than a rollover.
    pub fn used_after(&self, earlier: &Self) -> Option<Self> {
        let earlier = earlier.in_unit_of(self)?.number;
        // A difference of less than one step of the counter does not count as running backwards.
        let is_same_step = earlier.digits_at(self.number.exponent())? == self.number.digits();
        let used = figure::subtract(self.number, if is_same_step { self.number } else { earlier })?;
        (used.digits() >= 0).then(|| Self::new(used, &self.unit))
    }

    /// Takes the number and unit of a record. Returns `None` if the value is doubtful or from an
    /// error state, since nothing should be derived from it.
    pub fn of(record: &Record) -> Option<Self> {
        let number = record.number().filter(|_| record.doubt().is_none())?;
        // A log entry has a ninth digit if its lost top digit was restored.
        let used = number.digits().checked_ilog10().map_or(0, |log| log + 1);
        let range = record.bcd_digits().and_then(|digits| 10_i128.checked_pow(digits.max(used)));
        let range = range.map(|range| Decimal::new(range, number.exponent()));
        Some(Self { number, unit: record.unit.to_string(), range })
    }

    /// Returns how far a counter has advanced since `earlier`. Returns `None` if the units cannot
    /// be converted exactly, or if it ran backwards other than by rolling over.
    pub fn since(&self, earlier: &Self) -> Option<Self> {
        let convert = |number| unit::convert(number, &earlier.unit, &self.unit);
        let range = earlier.range.and_then(convert);
        let number = counter_difference(convert(earlier.number)?, self.number, range)?;
        Some(Self::new(number, &self.unit))
    }

    /// Adds `other`, in this amount's unit. Returns `None` if the units cannot be converted
    /// exactly.
    pub fn plus(&self, other: &Self) -> Option<Self> {
        let other = unit::convert(other.number, &other.unit, &self.unit)?;
        Some(Self::new(self.number.checked_add(other)?, &self.unit))
    }
}

/// Subtracts at the coarser of the two resolutions, which is all that both values support.
fn counter_difference(from: Decimal, to: Decimal, range: Option<Decimal>) -> Option<Decimal> {
    let exponent = from.exponent().max(to.exponent());
    let (start, end) = (from.digits_at(exponent)?, to.digits_at(exponent)?);
    let step = end.checked_sub(start)?;
    if step >= 0 {
        return Some(Decimal::new(step, exponent));
    }
    // A fall counts as a rollover only if that makes it a step of less than a tenth of the range.
    let range = range?.digits_at(exponent)?;
    (end >= 0 && step + range < range / 10).then(|| Decimal::new(step + range, exponent))
}

/// Returns how far the water was cooled on average, in kelvin, taking water at 1.163 kWh per m³ and
/// kelvin. Returns `None` if the counters moved too few steps to give a meaningful figure.
pub fn mean_cooling(energy: &Amount, volume: &Amount) -> Option<Decimal> {
    const MIN_STEPS: i128 = 10;
    let kwh = unit::approximate_kwh(energy.number, &energy.unit)?;
    let cubic_metres = unit::approximate_cubic_metres(volume.number, &volume.unit)?;
    let enough = energy.number.digits().min(volume.number.digits()) >= MIN_STEPS;
    enough.then(|| Decimal::new((kwh / cubic_metres / 1.163 * 10.0).round() as i128, -1))
}
