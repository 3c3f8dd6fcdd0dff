//! What an owner has typed about a bill, and how it is parsed.

use protocol::typed::CUBIC_METRES;
use protocol::{Date, Decimal};
use reading::counter::Amount;
use reading::figure;
use reading::figure::ENERGY_UNITS;
use serde::{Deserialize, Serialize};

use super::bill::{Billed, Exchange};
use super::known::in_unit;
use super::{Period, Price};

const DEFAULT_TARGET_KELVIN: i128 = 30;

/// The fields of the bill form. They are stored with the meter as text, just as they were typed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct TypedBill {
    /// The first and last day as ISO dates, or `None` for the last billing year.
    pub days: Option<[String; 2]>,
    /// The figures from the bill.
    pub figures: Figures,
    /// The billing year that `figures` were typed for, which matters while `days` is `None`.
    pub(crate) typed_for: Option<[String; 2]>,
    /// The unit chosen for figures that name none.
    pub unit: String,
    /// The price for one unit, such as `0,12 €/kWh`.
    pub price: String,
    /// The cooling that the supplier expects, in kelvin.
    pub target: String,
    /// The surcharge in percent for each kelvin of missing cooling.
    pub rate: String,
    /// The name of whoever sends the report.
    pub sender: String,
    /// The sender's address.
    pub address: String,
}

/// The figures from a bill, as they were typed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Figures {
    /// Whether `start` and `end` count instead of `consumption`.
    pub has_counters: bool,
    /// What the bill charges for.
    pub consumption: String,
    /// The counter at the start of the period.
    pub start: String,
    /// The counter at the end of the period.
    pub end: String,
    /// Whether `start` is an old meter's value, and `end` that of the meter that replaced it.
    pub has_exchange: bool,
    /// The day of the exchange as an ISO date.
    pub exchange_day: String,
    /// The old meter's final value.
    pub old_final: String,
    /// The new meter's first value.
    pub new_first: String,
    /// The secondary address of the old meter, if the archive has it.
    pub old_meter: String,
    /// The number of the bill.
    pub bill_number: String,
}

impl Figures {
    fn is_empty(&self) -> bool {
        *self == Self { has_counters: self.has_counters, ..Self::default() }
    }
}

/// The reason why a typed bill cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypedError {
    /// The period is missing, has an invalid date, or ends before it starts.
    Days,
    /// A figure is not a number.
    Figure,
    /// The counter at the end is lower than at the start.
    EndBelowStart,
    /// The old meter's final value is lower than the start value.
    OldMeterBackwards,
    /// The end value is lower than the new meter's first value.
    NewMeterBackwards,
    /// The day of the exchange is not within the period.
    ExchangeDay,
    /// The price cannot be understood.
    Price,
}

/// Parses a day of a bill or a reading.
pub(crate) fn parse_day(text: &str) -> Option<Date> {
    Date::parse(text).filter(|date| (1980..=2100).contains(&date.year()))
}

/// Parses a figure in `unit`, or in the unit of energy that it names itself. `12.345` means
/// thousands in kWh or MJ, and a fraction in the larger units.
pub fn parse_amount(text: &str, unit: &str) -> Option<Amount> {
    let text = text.trim();
    let in_cubic_metres = text.strip_suffix(CUBIC_METRES).or(text.strip_suffix("m3"));
    let named = in_cubic_metres.map(|_| CUBIC_METRES).or(figure::unit_in(text));
    if named.is_some_and(|named| (named == CUBIC_METRES) != (unit == CUBIC_METRES)) {
        return None;
    }
    let unit = named.unwrap_or(unit);
    let possible = figure::possible_values(in_cubic_metres.unwrap_or(figure::without_unit(text)));
    let number = if figure::has_no_decimals(unit) { possible.last() } else { possible.first() };
    Some(Amount::new(*number?, unit))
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
        let days = year.map(Period::iso_days);
        if self.days.is_none() && !self.figures.is_empty() && self.typed_for != days {
            match (&self.typed_for, &days) {
                (Some([_, last]), Some([first, _])) if first <= last => {
                    self.days = self.typed_for.clone()
                }
                _ => {
                    self.figures =
                        Figures { has_counters: self.figures.has_counters, ..Figures::default() }
                }
            }
        }
        // An earlier year's figures must not be held against this year when the user returns to it.
        let is_earlier =
            self.period(None).is_ok_and(|own| year.is_some_and(|year| own.until <= year.from));
        Self { typed_for: if is_earlier { self.days.clone() } else { days }, ..self }
    }

    /// Returns what to store in place of this bill, after the form has changed from `shown` to `edited`.
    /// Figures that have left the form stay until something is entered for the new bill.
    pub fn after_edit(self, shown: &Self, edited: Self) -> Self {
        let is_same_bill = (&shown.days, &shown.figures, &shown.unit, &shown.price)
            == (&edited.days, &edited.figures, &edited.unit, &edited.price);
        let Self { days, figures, typed_for, unit, .. } = self;
        if is_same_bill { Self { days, figures, typed_for, unit, ..edited } } else { edited }
    }

    /// Returns this bill with the period that its figures were typed for, if [`Self::for_year`] would
    /// clear them.
    pub fn outdated_by(self, year: Option<Period>) -> Option<Self> {
        let is_cleared = self.clone().for_year(year).figures != self.figures;
        let days = self.typed_for.clone().filter(|_| is_cleared)?;
        Some(Self { days: Some(days), ..self })
    }

    /// Returns the typed period, or the billing `year` if none was typed.
    pub fn period(&self, year: Option<Period>) -> Result<Period, TypedError> {
        let Some([first, last]) = &self.days else { return year.ok_or(TypedError::Days) };
        let days = parse_day(first).zip(parse_day(last));
        days.and_then(|(first, last)| Period::of_days(first, last)).ok_or(TypedError::Days)
    }

    /// Gives a bill without figures the meter's unit. Figures that were stored without a unit are in
    /// kWh, and a water meter's are always in m³.
    pub fn for_unit(mut self, of_meter: &str) -> Self {
        let is_new = self.unit.is_empty() && self.figures.is_empty();
        if is_new || of_meter == CUBIC_METRES {
            of_meter.clone_into(&mut self.unit);
        }
        self
    }

    /// Tells whether the bill spans the replacement of the meter.
    pub fn has_exchange(&self) -> bool {
        self.figures.has_counters && self.figures.has_exchange
    }

    /// Returns the chosen unit.
    pub fn unit(&self) -> &'static str {
        let energy_unit = figure::unit_in(&self.unit).unwrap_or(ENERGY_UNITS[0]);
        if self.unit == CUBIC_METRES { CUBIC_METRES } else { energy_unit }
    }

    /// Returns the bill's unit, which a figure may name in place of the chosen one.
    pub fn billed_unit(&self) -> &'static str {
        let Figures { has_counters, consumption, start, end, .. } = &self.figures;
        let texts = if *has_counters { [end, start] } else { [consumption; 2] };
        let named = texts.into_iter().find_map(|text| figure::unit_in(text));
        named.filter(|_| self.unit != CUBIC_METRES).unwrap_or(self.unit())
    }

    fn figure(&self, text: &str) -> Result<Option<Decimal>, TypedError> {
        if text.trim().is_empty() {
            return Ok(None);
        }
        let number =
            parse_amount(text, self.unit()).and_then(|own| in_unit(&own, self.billed_unit()));
        number.map(Some).ok_or(TypedError::Figure)
    }

    fn exchange(&self, period: Period) -> Result<Exchange, TypedError> {
        let Figures { exchange_day, old_final, new_first, .. } = &self.figures;
        let days = period.first_day()..=period.last_day();
        let day = parse_day(exchange_day).filter(|day| days.contains(day));
        if day.is_none() && !exchange_day.is_empty() {
            return Err(TypedError::ExchangeDay);
        }
        Ok(Exchange { day, old_final: self.figure(old_final)?, new_first: self.figure(new_first)? })
    }

    /// Parses the figures for `period`. Returns `Ok(None)` while none has been typed.
    pub fn billed(&self, period: Period) -> Result<Option<Billed>, TypedError> {
        let mut billed = Billed { unit: self.billed_unit().to_owned(), ..Billed::default() };
        if !self.figures.has_counters {
            billed.consumption = self.figure(&self.figures.consumption)?;
            return Ok(billed.consumption.is_some().then_some(billed));
        }
        (billed.start, billed.end) =
            (self.figure(&self.figures.start)?, self.figure(&self.figures.end)?);
        billed.exchange = self.figures.has_exchange.then(|| self.exchange(period)).transpose()?;
        let used = |from: Option<Decimal>, to: Option<Decimal>, error| match from
            .zip(to)
            .and_then(|(from, to)| figure::subtract(to, from))
        {
            Some(used) if used.digits() < 0 => Err(error),
            used => Ok(used),
        };
        billed.consumption = match &billed.exchange {
            None => used(billed.start, billed.end, TypedError::EndBelowStart)?,
            Some(Exchange { old_final, new_first, .. }) => {
                let old = used(billed.start, *old_final, TypedError::OldMeterBackwards)?;
                let new = used(*new_first, billed.end, TypedError::NewMeterBackwards)?;
                old.zip(new).and_then(|(old, new)| old.checked_add(new))
            }
        };
        let has_figure = billed.counters().any(|(_, value)| value.is_some());
        Ok(has_figure.then_some(billed))
    }

    /// Parses the price, or returns `Ok(None)` if it is empty.
    pub fn price(&self) -> Result<Option<Price>, TypedError> {
        if self.price.trim().is_empty() {
            return Ok(None);
        }
        Price::parse(&self.price, self.billed_unit()).map(Some).ok_or(TypedError::Price)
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
