//! Figures as people type them, and energy from one unit to another.

use protocol::{Decimal, unit};

/// What a user may choose for an amount of energy.
pub const ENERGY_UNITS: [&str; 4] = ["kWh", "MWh", "GJ", "MJ"];
/// No counter has more, and sums of such figures cannot overflow.
const MAX_DIGITS: usize = 15;
const GROUP_MARKS: [char; 6] = ['\'', '’', ' ', '\u{A0}', '\u{202F}', '\u{2009}'];

/// A figure whose decimal mark is known. Marks between thousands must stand in their places.
pub fn parse(text: &str, decimal_mark: char) -> Option<Decimal> {
    let text = text.trim();
    let (whole, fraction) = text.split_once(decimal_mark).unwrap_or((text, ""));
    let groups: Vec<&str> =
        whole.split(|mark| matches!(mark, '.' | ',') || GROUP_MARKS.contains(&mark)).collect();
    let is_grouped_well = match &groups[..] {
        [only] => !only.is_empty(),
        [first, rest @ ..] => {
            (1..=3).contains(&first.len())
                && !first.starts_with('0')
                && rest.iter().all(|group| group.len() == 3)
        }
        [] => false,
    };
    let digits = groups.concat() + fraction;
    let is_figure =
        digits.len() <= MAX_DIGITS && digits.bytes().all(|digit| digit.is_ascii_digit());
    (is_figure && is_grouped_well)
        .then(|| Decimal::parse(&format!("{}.{fraction}", groups.concat())))?
}

/// What `text` may mean: one figure, none, or for `12.345` first the fraction and then the thousands.
pub fn meanings(text: &str) -> Vec<Decimal> {
    let mut all: Vec<Decimal> =
        ['.', ','].into_iter().filter_map(|mark| parse(text, mark)).collect();
    all.dedup();
    all.sort_by_key(|number| number.exponent());
    all
}

/// Displays and bills give these whole, and three places of the larger units.
pub fn is_counted_whole(unit: &str) -> bool {
    matches!(unit, "kWh" | "MJ")
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DisplayError {
    NoFigure,
    /// `18.500` in a unit where that is likelier thousands than the fraction that a display means.
    Ambiguous,
}

/// A figure that was copied from a meter's display, with either decimal mark.
pub fn from_display(text: &str, unit: &str) -> Result<Decimal, DisplayError> {
    match meanings(text)[..] {
        [] => Err(DisplayError::NoFigure),
        [_, _] if is_counted_whole(unit) => Err(DisplayError::Ambiguous),
        [first, ..] => Ok(first),
    }
}

/// The energy unit that is a word of `text`, in any case.
pub fn unit_in(text: &str) -> Option<&'static str> {
    let mut words = text.split(|letter: char| !letter.is_alphabetic());
    words.find_map(|word| ENERGY_UNITS.into_iter().find(|unit| unit.eq_ignore_ascii_case(word)))
}

pub fn without_unit(text: &str) -> &str {
    let figure =
        if unit_in(text).is_some() { text.trim_end_matches(char::is_alphabetic) } else { text };
    figure.trim_start_matches('\'')
}

fn joules_in(unit: &str) -> Option<Decimal> {
    Some(match unit {
        "kWh" => Decimal::new(36, 5),
        "MWh" => Decimal::new(36, 8),
        "MJ" => Decimal::new(1, 6),
        "GJ" => Decimal::new(1, 9),
        "Mcal" => Decimal::new(41_868, 2),
        "Gcal" => Decimal::new(41_868, 5),
        "kBtu" => Decimal::new(105_505_585_262, -5),
        _ => return None,
    })
}

/// Exact between multiples of one unit. Between kinds of energy unit it is rounded to `exponent`.
pub fn convert(number: Decimal, from: &str, to: &str, exponent: i16) -> Option<Decimal> {
    unit::convert(number, from, to)
        .or_else(|| divide(multiply(number, joules_in(from)?)?, joules_in(to)?, exponent))
}

pub fn multiply(first: Decimal, second: Decimal) -> Option<Decimal> {
    Some(Decimal::new(
        first.digits().checked_mul(second.digits())?,
        first.exponent().checked_add(second.exponent())?,
    ))
}

/// Rounded to `exponent`, half away from zero.
pub fn divide(dividend: Decimal, divisor: Decimal, exponent: i16) -> Option<Decimal> {
    let divisor = divisor.shifted(exponent);
    let common = dividend.exponent().min(divisor.exponent());
    let (dividend, divisor) = (dividend.digits_at(common)?, divisor.digits_at(common)?);
    let half = divisor.abs() / 2 * dividend.signum();
    Some(Decimal::new(dividend.checked_add(half)?.checked_div(divisor)?, exponent))
}

/// Numbers too far apart to align are compared as floats.
pub fn compare(first: Decimal, second: Decimal) -> std::cmp::Ordering {
    subtract(first, second).map_or_else(
        || first.approximate().total_cmp(&second.approximate()),
        |gap| gap.digits().cmp(&0),
    )
}

pub fn subtract(first: Decimal, second: Decimal) -> Option<Decimal> {
    first.checked_add(Decimal::new(second.digits().checked_neg()?, second.exponent()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_typed_figure_has_one_meaning_or_says_that_it_has_two() {
        let shown =
            |text| meanings(text).iter().map(Decimal::to_string).collect::<Vec<_>>().join(" or ");
        let texts = [
            "12345",
            "12,5",
            "0.125",
            "1.184,931",
            "1,184.931",
            "12’345.6",
            "1 234",
            "1.234.567",
            "12.345",
            "1.23.4",
            "-1",
            "1e3",
            "",
        ];
        let expected = [
            "12345",
            "12.5",
            "0.125",
            "1184.931",
            "1184.931",
            "12345.6",
            "1234",
            "1234567",
            "12.345 or 12345",
            "",
            "",
            "",
            "",
        ];
        assert_eq!(texts.map(shown), expected);
    }

    #[test]
    fn a_displays_kilowatt_hours_never_shrink_by_a_mark_between_thousands() {
        let shown = |text, unit| from_display(text, unit).map(|number| number.to_string());
        for (text, unit) in [("18,500", "kWh"), ("18.500", "kWh"), ("7.000", "MJ")] {
            assert_eq!(shown(text, unit), Err(DisplayError::Ambiguous));
        }
        assert_eq!(shown("18,500", "MWh").unwrap(), "18.500");
        assert_eq!(shown("18500,5", "kWh").unwrap(), "18500.5");
        assert_eq!(shown("18500.125", "kWh").unwrap(), "18500.125");
        assert_eq!(shown("1.184,931", "m³").unwrap(), "1184.931");
        assert_eq!(shown("7000 kWh", "kWh"), Err(DisplayError::NoFigure));
    }

    #[test]
    fn energy_is_converted_exactly_or_to_the_asked_place() {
        let converted = |text, from, to, exponent| {
            convert(Decimal::parse(text).unwrap(), from, to, exponent)
                .map(|number| number.to_string())
        };
        assert_eq!(converted("30.5", "MWh", "kWh", 0).unwrap(), "30500");
        assert_eq!(converted("119.382", "GJ", "kWh", 0).unwrap(), "33162");
        assert_eq!(converted("1000", "kWh", "GJ", -3).unwrap(), "3.600");
        assert_eq!(converted("1", "Gcal", "MWh", -3).unwrap(), "1.163");
        assert_eq!(converted("1", "m³", "kWh", 0), None);
    }
}
