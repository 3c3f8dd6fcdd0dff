//! What can be set on a meter, and the records that set it.

use protocol::command::MAX_PRIMARY;
use protocol::{Date, DateTime, Decimal, MeterNumber, Record};

use crate::Model;

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    serde::Serialize,
    serde::Deserialize,
    strum::IntoStaticStr,
    strum::VariantArray,
)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Setting {
    Clock,
    PrimaryAddress,
    MeterNumber,
    DueDate1,
    DueDate2,
    PulseCounter1,
    PulseCounter2,
    OperatingTime,
    ErrorTime,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NewValue {
    /// This device's time at the moment of sending.
    DeviceTime {
        standard_all_year: bool,
    },
    Time(DateTime),
    Address(u8),
    Number(MeterNumber),
    Date(Date),
    /// A counter's digits, without its decimal point.
    Digits(u32),
}

/// A setting with a value that is valid for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Change {
    setting: Setting,
    value: NewValue,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputError {
    Address,
    EightDigits,
    /// No figure, or more digits than the counter has.
    Counter,
    /// Finer than the counter's step, which is given.
    TooFine(Decimal),
    NoSuchDate,
    YearOutOfRange,
}

impl Setting {
    /// The others are the standard's own commands, the same for every maker.
    pub fn is_model_specific(self) -> bool {
        !matches!(self, Self::Clock | Self::PrimaryAddress | Self::MeterNumber)
    }

    pub fn is_irreversible(self) -> bool {
        matches!(self, Self::OperatingTime | Self::ErrorTime)
    }
}

impl Change {
    pub fn device_time(standard_all_year: bool) -> Self {
        Self { setting: Setting::Clock, value: NewValue::DeviceTime { standard_all_year } }
    }

    /// Dates are ISO 8601. The two time counters can only be cleared and ignore `text`.
    pub fn parse(setting: Setting, text: &str) -> Result<Self, InputError> {
        let text = text.trim();
        let digits = || MeterNumber::parse(text).and(text.parse::<u32>().ok());
        let in_range = |date: Date| {
            let is_writable = Date::WRITABLE_YEARS.contains(&date.year());
            is_writable.then_some(date).ok_or(InputError::YearOutOfRange)
        };
        let value = match setting {
            Setting::Clock => {
                let moment = DateTime::parse(text).ok_or(InputError::NoSuchDate)?;
                in_range(moment.date)?;
                NewValue::Time(moment.without_seconds())
            }
            Setting::PrimaryAddress => digits()
                .and_then(|address| u8::try_from(address).ok())
                .filter(|address| *address <= MAX_PRIMARY)
                .map(NewValue::Address)
                .ok_or(InputError::Address)?,
            Setting::MeterNumber => {
                NewValue::Number(MeterNumber::parse(text).ok_or(InputError::EightDigits)?)
            }
            Setting::DueDate1 | Setting::DueDate2 => {
                NewValue::Date(in_range(Date::parse(text).ok_or(InputError::NoSuchDate)?)?)
            }
            Setting::PulseCounter1 | Setting::PulseCounter2 => {
                NewValue::Digits(digits().ok_or(InputError::EightDigits)?)
            }
            Setting::OperatingTime | Setting::ErrorTime => NewValue::Digits(0),
        };
        Ok(Self { setting, value })
    }

    /// A pulse counter as the display shows it, with either decimal mark. It counts in steps of ten
    /// to the power of `exponent`.
    pub fn counter(setting: Setting, text: &str, exponent: i16) -> Result<Self, InputError> {
        let text = text.trim().replace(',', ".");
        let is_figure =
            text.chars().all(|character| character.is_ascii_digit() || character == '.');
        let typed = Decimal::parse(&text).filter(|_| is_figure).ok_or(InputError::Counter)?;
        let places = i32::from(typed.exponent()) - i32::from(exponent);
        let factor = 10_i128.checked_pow(places.unsigned_abs()).ok_or(InputError::Counter)?;
        let digits = if places >= 0 {
            typed.digits().saturating_mul(factor)
        } else if typed.digits() % factor == 0 {
            typed.digits() / factor
        } else {
            return Err(InputError::TooFine(Decimal::new(1, exponent)));
        };
        Self::parse(setting, &digits.to_string()).map_err(|_| InputError::Counter)
    }

    pub fn setting(self) -> Setting {
        self.setting
    }

    pub fn value(self) -> NewValue {
        self.value
    }

    /// Turns "this device's time" into a time.
    pub fn at_time(self, now: DateTime) -> Self {
        match self.value {
            NewValue::DeviceTime { .. } => {
                Self { value: NewValue::Time(now.without_seconds()), ..self }
            }
            _ => self,
        }
    }

    /// The records that may write this, to be tried in turn until one takes effect. The form of
    /// `reported`, the meter's own record for the setting, comes first. Empty if the change cannot
    /// be written to this model.
    pub fn records(self, model: Option<&dyn Model>, reported: Option<&Record>) -> Vec<Vec<u8>> {
        let mut records = match model {
            Some(model) if self.setting.is_model_specific() => {
                model.setting_records(self, reported)
            }
            _ => self.standard_record().into_iter().collect(),
        };
        let own_head = reported.map(Record::head);
        records.sort_by_key(|record| !own_head.is_some_and(|head| record.starts_with(head)));
        records
    }

    fn standard_record(self) -> Option<Vec<u8>> {
        match self.value {
            NewValue::Time(moment) if Date::WRITABLE_YEARS.contains(&moment.date.year()) => {
                Some([&[0x04, 0x6D], &moment.to_type_f()[..]].concat())
            }
            NewValue::Address(address) => Some(vec![0x01, 0x7A, address]),
            NewValue::Number(number) => Some([&[0x0C, 0x79], &number.0.to_le_bytes()[..]].concat()),
            _ => None,
        }
    }
}
