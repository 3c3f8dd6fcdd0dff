//! Exact decimal numbers.
//!
//! General decimal crates stop at 28 digits and cannot keep a resolution coarser than 1, but meters
//! send both longer and coarser numbers.

use std::fmt;

/// An exact number, `digits × 10^exponent`.
///
/// The exponent is the meter's resolution, so 70.0 and 70 display differently and are not equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decimal {
    digits: i128,
    exponent: i16,
}

impl Decimal {
    /// Creates the number `digits × 10^exponent`.
    #[doc(hidden)]
    pub const fn new(digits: i128, exponent: i16) -> Self {
        Self { digits, exponent }
    }

    /// Returns the signed digits without the decimal point, such as 700 for 70.0.
    pub const fn digits(self) -> i128 {
        self.digits
    }

    /// Returns the power of ten that the last digit is worth, such as -1 for 70.0.
    pub const fn exponent(self) -> i16 {
        self.exponent
    }

    /// Finds the shortest decimal that reads back as `float`. Returns `None` for NaN and infinity.
    #[doc(hidden)]
    pub fn from_f32(float: f32) -> Option<Self> {
        use fmt::Write;
        if float == 0.0 {
            return Some(Self::new(0, 0));
        }
        let mut scientific = Scientific::default();
        float.is_finite().then(|| write!(scientific, "{:e}", float.abs()).ok())??;
        let digits = i128::from(scientific.digits);
        let power = scientific.power? * if scientific.power_is_negative { -1 } else { 1 };
        Some(Self::new(if float < 0.0 { -digits } else { digits }, power + 1 - scientific.count))
    }

    /// Parses the text that `Display` writes.
    #[doc(hidden)]
    pub fn parse(text: &str) -> Option<Self> {
        let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
        let places = i16::try_from(fraction.len()).ok()?;
        Some(Self::new([whole, fraction].concat().parse().ok()?, -places))
    }

    /// Multiplies the number by `10^places`.
    #[doc(hidden)]
    pub const fn shifted(self, places: i16) -> Self {
        Self::new(self.digits, self.exponent.saturating_add(places))
    }

    /// Returns the digits at another resolution, truncated as on a counter's display, or `None` on
    /// overflow.
    #[doc(hidden)]
    pub fn digits_at(self, exponent: i16) -> Option<i128> {
        let factor = 10_i128.checked_pow(self.exponent.abs_diff(exponent).into())?;
        if exponent <= self.exponent {
            self.digits.checked_mul(factor)
        } else {
            Some(self.digits / factor)
        }
    }

    /// Adds at the finer of the two resolutions. Returns `None` on overflow.
    #[doc(hidden)]
    pub fn checked_add(self, other: Self) -> Option<Self> {
        let exponent = self.exponent.min(other.exponent);
        let digits = self.digits_at(exponent)?.checked_add(other.digits_at(exponent)?)?;
        Some(Self::new(digits, exponent))
    }

    /// Converts to a float, which is good enough only for charts and estimates.
    #[doc(hidden)]
    pub fn approximate(self) -> f64 {
        self.digits as f64 * 10_f64.powi(self.exponent.into())
    }
}

/// A writer that parses text such as `1.234e-5` as it arrives, to save an allocation per float.
#[derive(Default)]
struct Scientific {
    digits: u64,
    count: i16,
    power: Option<i16>,
    power_is_negative: bool,
}

impl fmt::Write for Scientific {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for character in text.bytes() {
            match (character, &mut self.power) {
                (b'e', power) => *power = Some(0),
                (b'-', _) => self.power_is_negative = true,
                (b'0'..=b'9', Some(power)) => *power = *power * 10 + i16::from(character - b'0'),
                (b'0'..=b'9', None) => {
                    self.digits = self.digits * 10 + u64::from(character - b'0');
                    self.count += 1;
                }
                _ => {}
            }
        }
        Ok(())
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.digits < 0 { "-" } else { "" };
        let places = usize::from(self.exponent.unsigned_abs());
        let magnitude = self.digits.unsigned_abs();
        if self.exponent >= 0 {
            let zeros = if magnitude == 0 { 0 } else { places };
            return write!(out, "{sign}{magnitude}{:0<zeros$}", "");
        }
        let padded = format!("{magnitude:0>width$}", width = places + 1);
        let (whole, fraction) = padded.split_at(padded.len() - places);
        write!(out, "{sign}{whole}.{fraction}")
    }
}
