//! What an owner has typed about a bill. It is stored with the meter, as text.

use protocol::{Date, Decimal};
use reading::counter::Amount;
use reading::figure;
use reading::figure::ENERGY_UNITS;
use serde::{Deserialize, Serialize};

use super::Period;
use super::bill::Billed;

const DEFAULT_TARGET_KELVIN: i128 = 30;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct TypedBill {
    /// ISO dates; None for the last billing year.
    pub days: Option<[String; 2]>,
    pub figures: Figures,
    /// The billing year that `figures` were typed for, where `days` is None.
    pub(crate) typed_for: Option<[String; 2]>,
    pub unit: String,
    pub price: String,
    pub target: String,
    pub rate: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Figures {
    pub has_counters: bool,
    pub consumption: String,
    pub start: String,
    pub end: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypedError {
    Days,
    Figure,
    EndBelowStart,
    Price,
}

/// For one of the bill's units.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Price {
    pub per_unit: Decimal,
    pub unit: String,
    /// Whatever was typed beside the figure.
    pub currency: String,
}

impl Price {
    /// To two places.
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
    /// Figures must not be held against other days than they were typed for. They keep their
    /// period if new readings move `year`, and go when a later year has begun.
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

    pub fn period(&self, year: Option<Period>) -> Result<Period, TypedError> {
        let Some([first, last]) = &self.days else { return year.ok_or(TypedError::Days) };
        let day = |text| Date::parse(text).filter(|date| (1980..=2100).contains(&date.year()));
        let days = day(first).zip(day(last));
        days.and_then(|(first, last)| Period::of_days(first, last)).ok_or(TypedError::Days)
    }

    pub fn unit(&self) -> &'static str {
        figure::unit_in(&self.unit).unwrap_or(ENERGY_UNITS[0])
    }

    /// `12.345` is thousands of kWh or MJ, and a fraction of the larger units.
    fn energy(&self, text: &str) -> Result<Option<Amount>, TypedError> {
        if text.trim().is_empty() {
            return Ok(None);
        }
        let unit = figure::unit_in(text).unwrap_or(self.unit());
        let meanings = figure::meanings(figure::without_unit(text.trim()));
        let number =
            if figure::is_counted_whole(unit) { meanings.last() } else { meanings.first() };
        Ok(Some(Amount::new(*number.ok_or(TypedError::Figure)?, unit)))
    }

    /// None while a field is empty.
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

    /// `decimal_mark` settles what `1.250` means.
    pub fn price(&self, decimal_mark: char) -> Result<Option<Price>, TypedError> {
        let text = self.price.trim();
        if text.is_empty() {
            return Ok(None);
        }
        let number = text.trim_matches(|character: char| !character.is_ascii_digit());
        let per_unit = match figure::meanings(number)[..] {
            [only] => Some(only),
            _ => figure::parse(number, decimal_mark),
        };
        let (before, after) = text.split_once(number).unwrap_or_default();
        let currency = [before, after.split('/').next().unwrap_or_default()].concat();
        let currency = currency.trim();
        // ".5" would lose its mark, and "-1" its sign.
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

    pub fn target_kelvin(&self) -> Option<Decimal> {
        figure_or(&self.target, DEFAULT_TARGET_KELVIN)
    }

    /// In percent of the energy's price, for each kelvin.
    pub fn rate(&self) -> Option<Decimal> {
        figure_or(&self.rate, 1)
    }
}
