//! Exact numbers. General decimal crates stop at 28 digits and cannot keep a resolution coarser
//! than 1; meters send both.

use std::fmt;

/// `digits × 10^exponent`, where the exponent is the meter's resolution: 70.0 is not 70.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decimal {
    digits: i128,
    exponent: i16,
}

impl Decimal {
    #[doc(hidden)]
    pub const fn new(digits: i128, exponent: i16) -> Self {
        Self { digits, exponent }
    }

    pub const fn digits(self) -> i128 {
        self.digits
    }

    pub const fn exponent(self) -> i16 {
        self.exponent
    }

    /// The shortest decimal that reads back as the same float; none for NaN and infinity.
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

    /// Reads what `Display` writes.
    #[doc(hidden)]
    pub fn parse(text: &str) -> Option<Self> {
        let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
        let places = i16::try_from(fraction.len()).ok()?;
        Some(Self::new([whole, fraction].concat().parse().ok()?, -places))
    }

    /// Multiplied by a power of ten.
    #[doc(hidden)]
    pub const fn shifted(self, places: i16) -> Self {
        Self::new(self.digits, self.exponent.saturating_add(places))
    }

    /// The digits at another resolution, cut off like a counter's display.
    #[doc(hidden)]
    pub fn digits_at(self, exponent: i16) -> Option<i128> {
        let factor = 10_i128.checked_pow(self.exponent.abs_diff(exponent).into())?;
        if exponent <= self.exponent {
            self.digits.checked_mul(factor)
        } else {
            Some(self.digits / factor)
        }
    }

    #[doc(hidden)]
    pub fn checked_add(self, other: Self) -> Option<Self> {
        let exponent = self.exponent.min(other.exponent);
        let digits = self.digits_at(exponent)?.checked_add(other.digits_at(exponent)?)?;
        Some(Self::new(digits, exponent))
    }

    /// For charts and estimates only.
    #[doc(hidden)]
    pub fn approximate(self) -> f64 {
        self.digits as f64 * 10_f64.powi(self.exponent.into())
    }
}

/// Reads `1.234e-5` while it is being formatted, which spares an allocation for each float.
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
