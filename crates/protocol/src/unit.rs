//! Unit symbols, and conversion between the multiples of one unit.

use super::Decimal;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Unit {
    Plain(&'static str),
    WattHour,
    Joule,
    Calorie,
    Watt,
    JoulePerHour,
}

impl Unit {
    pub(super) const NONE: Self = Self::Plain("");

    /// Chooses the multiple of the unit that shows a resolution of `10^exponent` base units without
    /// added zeros. Returns its symbol, and the exponent in that multiple.
    pub(super) fn scaled(self, exponent: i16) -> (&'static str, i16) {
        let (symbol, power) = match (self, exponent) {
            (Self::Plain(symbol), _) => (symbol, 0),
            (Self::WattHour, ..=3) => ("kWh", 3),
            (Self::WattHour, _) => ("MWh", 6),
            (Self::Joule, ..=5) => ("MJ", 6),
            (Self::Joule, _) => ("GJ", 9),
            (Self::Calorie, ..=6) => ("Mcal", 6),
            (Self::Calorie, _) => ("Gcal", 9),
            (Self::Watt, ..=0) => ("W", 0),
            (Self::Watt, 1..=4) => ("kW", 3),
            (Self::Watt, _) => ("MW", 6),
            (Self::JoulePerHour, ..=6) => ("MJ/h", 6),
            (Self::JoulePerHour, _) => ("GJ/h", 9),
        };
        (symbol, exponent - power)
    }
}

fn base(symbol: &str) -> (&str, i16) {
    match symbol {
        "kWh" | "kW" => (&symbol[1..], 3),
        "MWh" | "MW" | "MJ" | "MJ/h" | "Mcal" => (&symbol[1..], 6),
        "GJ" | "GJ/h" | "Gcal" => (&symbol[1..], 9),
        _ => (symbol, 0),
    }
}

/// Converts exactly between multiples of one unit. Returns `None` for different units.
pub fn convert(number: Decimal, from: &str, to: &str) -> Option<Decimal> {
    let ((from, from_power), (to, to_power)) = (base(from), base(to));
    (from == to).then(|| number.shifted(from_power - to_power))
}

/// Converts an energy to kWh. Returns `None` if `symbol` is not a known unit of energy.
pub fn approximate_kwh(number: Decimal, symbol: &str) -> Option<f64> {
    let (base, power) = base(symbol);
    let kwh_per_base = match base {
        "Wh" => 1e-3,
        "J" => 1.0 / 3.6e6,
        "cal" => 1.163e-6,
        "kBtu" => 0.293_071,
        _ => return None,
    };
    Some(number.shifted(power).approximate() * kwh_per_base)
}

/// Converts a volume in m³ or US gallons to m³. Returns `None` for any other unit.
pub fn approximate_cubic_metres(number: Decimal, symbol: &str) -> Option<f64> {
    match symbol {
        "m³" => Some(number.approximate()),
        "gal" => Some(number.approximate() * 0.003_785_412),
        _ => None,
    }
}
