//! What an owner has typed about a bill, and how it is parsed.

use protocol::{Date, Decimal};
use reading::counter::Amount;
use reading::figure;
use reading::figure::ENERGY_UNITS;
use serde::{Deserialize, Serialize};

use super::Period;
use super::bill::Billed;

const DEFAULT_TARGET_KELVIN: i128 = 30;

/// The fields of the bill form. They are stored with the meter as text, just as they were typed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct TypedBill {
    /// The first and last day as ISO dates, or `None` for the last billing year.
    pub days: Option<[String; 2]>,
    /// The energy figures from the bill.
    pub figures: Figures,
    /// The billing year that `figures` were typed for, which matters while `days` is `None`.
    pub(crate) typed_for: Option<[String; 2]>,
    /// The unit chosen for figures that name none.
    pub unit: String,
    /// The price for one unit of energy, such as `0,12 €/kWh`.
    pub price: String,
    /// The cooling that the supplier expects, in kelvin.
    pub target: String,
    /// The surcharge in percent for each kelvin of missing cooling.
    pub rate: String,
}

/// The energy figures from a bill, as they were typed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Figures {
    /// Whether `start` and `end` count instead of `consumption`.
    pub has_counters: bool,
    /// The energy that the bill charges for.
    pub consumption: String,
    /// The counter at the start of the period.
    pub start: String,
    /// The counter at the end of the period.
    pub end: String,
}

/// The reason why a typed bill cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypedError {
    /// The period is missing, has an invalid date, or ends before it starts.
    Days,
    /// An energy figure is not a number.
    Figure,
    /// The counter at the end is lower than at the start.
    EndBelowStart,
    /// The price cannot be understood.
    Price,
}

/// The price of energy.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Price {
    /// The money that one `unit` costs.
    pub per_unit: Decimal,
    /// The unit of energy that the price is for.
    pub unit: String,
    /// The text that was typed beside the figure, which may be empty.
    pub currency: String,
}

impl Price {
    /// Returns what `energy` costs, rounded to two decimal places.
    pub fn of(&self, energy: &Amount) -> Option<Decimal> {
        let count = figure::convert(energy.number, &energy.unit, &self.unit, -6)?;
        figure::divide(figure::multiply(count, self.per_unit)?, Decimal::new(1, 0), -2)
    }
}

fn figure_or(text: &str, default: i128) -> Option<Decimal> {
    if text.trim().is_empty() {
        Some(Decimal::new(default, 0))
    } else {
        figure::parse(&text.replace(',', "."), '.')
    }
}

impl TypedBill {
    /// Adapts the bill to the current billing `year`, so that its figures are never compared with
    /// other days than they were typed for. They keep their period if new readings shift the year,
    /// and are cleared once a later year has begun.
    pub fn for_year(mut self, year: Option<Period>) -> Self {
        let days = year.map(|year| [year.first_day(), year.last_day()].map(|day| day.to_string()));
        let empty = Figures { has_counters: self.figures.has_counters, ..Figures::default() };
        if self.days.is_none() && self.figures != empty && self.typed_for != days {
            match (&self.typed_for, &days) {
                (Some([_, last]), Some([first, _])) if first <= last => {
                    self.days = self.typed_for.clone()
                }
                _ => self.figures = empty,
            }
        }
        Self { typed_for: days, ..self }
    }

    /// Returns the typed period, or the billing `year` if none was typed.
    pub fn period(&self, year: Option<Period>) -> Result<Period, TypedError> {
        let Some([first, last]) = &self.days else { return year.ok_or(TypedError::Days) };
        let day = |text| Date::parse(text).filter(|date| (1980..=2100).contains(&date.year()));
        let days = day(first).zip(day(last));
        days.and_then(|(first, last)| Period::of_days(first, last)).ok_or(TypedError::Days)
    }

    /// Returns the chosen unit of energy, which is kWh by default.
    pub fn unit(&self) -> &'static str {
        figure::unit_in(&self.unit).unwrap_or(ENERGY_UNITS[0])
    }

    /// Parses an energy figure. `12.345` means thousands in kWh or MJ, and a fraction in the larger
    /// units.
    fn energy(&self, text: &str) -> Result<Option<Amount>, TypedError> {
        if text.trim().is_empty() {
            return Ok(None);
        }
        let unit = figure::unit_in(text).unwrap_or(self.unit());
        let possible_values = figure::possible_values(figure::without_unit(text.trim()));
        let number = if figure::has_no_decimals(unit) {
            possible_values.last()
        } else {
            possible_values.first()
        };
        Ok(Some(Amount::new(*number.ok_or(TypedError::Figure)?, unit)))
    }

    /// Parses the energy figures. Returns `Ok(None)` while a needed field is empty.
    pub fn billed(&self) -> Result<Option<Billed>, TypedError> {
        let Figures { has_counters, consumption, start, end } = &self.figures;
        if !has_counters {
            return Ok(self.energy(consumption)?.map(|used| Billed { used, counters: None }));
        }
        let Some((start, end)) = self.energy(start)?.zip(self.energy(end)?) else {
            return Ok(None);
        };
        let used = end.used_after(&start).ok_or(TypedError::EndBelowStart)?;
        Ok(Some(Billed { used, counters: Some((start, end)) }))
    }

    /// Parses the price, or returns `Ok(None)` if it is empty. `decimal_mark` settles what an
    /// ambiguous figure such as `1.250` means.
    pub fn price(&self, decimal_mark: char) -> Result<Option<Price>, TypedError> {
        let text = self.price.trim();
        if text.is_empty() {
            return Ok(None);
        }
        let number = text.trim_matches(|character: char| !character.is_ascii_digit());
        let per_unit = match figure::possible_values(number)[..] {
            [only] => Some(only),
            _ => figure::parse(number, decimal_mark),
        };
        let (before, after) = text.split_once(number).unwrap_or_default();
        let currency = [before, after.split('/').next().unwrap_or_default()].concat();
        let currency = currency.trim();
        // Prices such as ".5" and "-1" are refused, because they would lose their mark or sign.
        let is_plain = currency.chars().count() <= 5
            && !before.ends_with(['.', ',', '-'])
            && !before.starts_with('-');
        let billed =
            if self.figures.has_counters { &self.figures.end } else { &self.figures.consumption };
        let unit = match after.split_once('/') {
            Some((_, per)) => figure::unit_in(per),
            None => figure::unit_in(billed).or(Some(self.unit())),
        };
        let (per_unit, unit) = per_unit.zip(unit).filter(|_| is_plain).ok_or(TypedError::Price)?;
        Ok(Some(Price { per_unit, unit: unit.to_owned(), currency: currency.to_owned() }))
    }

    /// Parses the target cooling, which is 30 K if the field is empty.
    pub fn target_kelvin(&self) -> Option<Decimal> {
        figure_or(&self.target, DEFAULT_TARGET_KELVIN)
    }

    /// Parses the surcharge in percent of the energy's price for each kelvin, which is 1 if the
    /// field is empty.
    pub fn rate(&self) -> Option<Decimal> {
        figure_or(&self.rate, 1)
    }
}
