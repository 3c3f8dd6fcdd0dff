//! This module chooses the range and the marks of a chart's vertical axis.

use protocol::Decimal;

/// The height of the plot in pixels. The stylesheet leaves room around it for the labels.
pub const HEIGHT: f64 = 170.0;

/// A vertical axis whose marks are round numbers that span all values.
pub struct Axis {
    first: i64,
    last: i64,
    step: Decimal,
}

impl Axis {
    /// Builds an axis for `values`. Its step is never finer than the finest value, so that no label
    /// has a decimal place that the values lack.
    pub fn around(values: &[Decimal], includes_zero: bool) -> Self {
        let finest = values.iter().map(|value| value.exponent()).min().unwrap_or(0);
        let zero = (includes_zero || values.is_empty()).then_some(0.0);
        let heights = || values.iter().map(|value| value.approximate()).chain(zero);
        let (low, high) = (heights().fold(f64::MAX, f64::min), heights().fold(f64::MIN, f64::max));
        let span = (high - low).max(high.abs() * 1e-9);
        let mut steps = (finest..finest.saturating_add(60))
            .flat_map(|exponent| [1, 2, 5].map(|digit| Decimal::new(digit, exponent)));
        let step =
            steps.find(|step| step.approximate() * 4.0 >= span).unwrap_or(Decimal::new(1, 0));
        let first = (low / step.approximate()).floor() as i64;
        let last = (high / step.approximate()).ceil() as i64;
        Self { first, last: last.clamp(first.saturating_add(1), first.saturating_add(6)), step }
    }

    pub fn y(&self, value: Decimal) -> f64 {
        let steps_below_top = self.last as f64 - value.approximate() / self.step.approximate();
        HEIGHT * steps_below_top / (self.last - self.first).max(1) as f64
    }

    pub fn marks(&self) -> impl Iterator<Item = Decimal> {
        let step = self.step;
        (self.first..=self.last)
            .map(move |count| Decimal::new(step.digits() * i128::from(count), step.exponent()))
    }
}
