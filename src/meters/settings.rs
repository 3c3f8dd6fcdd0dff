//! What can be set on a meter, and the records that set it.

use super::{Family, Storage, TelegramSet};
use crate::protocol::command::MAX_PRIMARY;
use crate::protocol::data::to_bcd;
use crate::protocol::{Date, DateTime, MeterNumber};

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
    NoSuchDate,
    YearOutOfRange,
}

impl Setting {
    /// The others are the standard's own commands, the same for every maker.
    pub fn is_family_specific(self) -> bool {
        !matches!(self, Self::Clock | Self::PrimaryAddress | Self::MeterNumber)
    }

    pub fn is_irreversible(self) -> bool {
        matches!(self, Self::OperatingTime | Self::ErrorTime)
    }

    /// The telegram sets that may hold the value, likeliest first.
    pub fn shown_in(self) -> &'static [TelegramSet] {
        use TelegramSet::*;
        match self {
            Self::PrimaryAddress | Self::MeterNumber => &[All],
            Self::Clock | Self::DueDate1 | Self::DueDate2 => &[All, Installation],
            Self::PulseCounter1 | Self::PulseCounter2 => &[All, EnhancedBilling],
            Self::OperatingTime => &[All, Instantaneous],
            Self::ErrorTime => &[Instantaneous, EnhancedBilling],
        }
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
        let in_range = |date: Date| match Date::WRITABLE_YEARS.contains(&date.year()) {
            true => Ok(date),
            false => Err(InputError::YearOutOfRange),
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

    /// The record to write. `variant` counts up through the spellings that the documents give.
    /// None when there are no more, or the change cannot be written to this family.
    pub fn record(self, family: Option<&Family>, variant: usize) -> Option<Vec<u8>> {
        let pulses = |head: &[u8], digits: u32| [head, &to_bcd(digits.into(), 4)].concat();
        let due_date = |which, date: Date| {
            Some([&family?.due_date_head(which)?[..], &date.to_type_g()].concat())
        };
        if self.setting.is_family_specific() {
            family?;
        }
        let record = match (self.setting, self.value) {
            (Setting::OperatingTime, _) => {
                return Some(family?.operating_time.cleared_by.get(variant)?.to_vec());
            }
            (Setting::ErrorTime, _) => {
                return Some(family?.error_time.cleared_by.get(variant)?.to_vec());
            }
            (_, NewValue::Time(moment)) if Date::WRITABLE_YEARS.contains(&moment.date.year()) => {
                [&[0x04, 0x6D], &moment.to_type_f()[..]].concat()
            }
            (_, NewValue::Time(_) | NewValue::DeviceTime { .. }) => return None,
            (_, NewValue::Address(address)) => vec![0x01, 0x7A, address],
            (_, NewValue::Number(number)) => [&[0x0C, 0x79], &number.0.to_le_bytes()[..]].concat(),
            (Setting::DueDate1, NewValue::Date(date)) => due_date(1, date)?,
            (_, NewValue::Date(date)) => due_date(2, date)?,
            (Setting::PulseCounter1, NewValue::Digits(digits)) => {
                pulses(&[0x8C, 0x40, 0xFD, 0x3A], digits)
            }
            (_, NewValue::Digits(digits)) => pulses(&[0x8C, 0x80, 0x40, 0xFD, 0x3A], digits),
        };
        (variant == 0).then_some(record)
    }
}

impl Family {
    /// The DIF and VIF of next due date 1 or 2.
    pub fn due_date_head(&self, which: u8) -> Option<Vec<u8>> {
        Some(match self.storage_number(Storage::DueDate(which))? {
            1 => vec![0x42, 0xEC, 0x7E],
            storage => vec![0x82 | (storage & 1) << 6, storage >> 1, 0xEC, 0x7E],
        })
    }
}
