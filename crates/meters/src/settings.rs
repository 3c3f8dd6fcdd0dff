//! What can be set on a meter, and the records that set it.

use protocol::command::MAX_PRIMARY;
use protocol::data::to_bcd;
use protocol::{Date, DateTime, Decimal, MeterNumber, Record, Time, Value};

use super::{Counter, Family, Storage, TelegramSet};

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
    /// be written to this family.
    pub fn records(self, family: Option<&Family>, reported: Option<&Record>) -> Vec<Vec<u8>> {
        let mut records = match family {
            Some(family) if self.setting.is_family_specific() => {
                self.family_records(family, reported)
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

    fn family_records(self, family: &Family, reported: Option<&Record>) -> Vec<Vec<u8>> {
        let pulses = |head: &[u8], digits: u32| vec![[head, &to_bcd(digits.into(), 4)].concat()];
        let clearing = |counter: Counter| counter.cleared_by.iter().map(|each| each.to_vec());
        match (self.setting, self.value) {
            (Setting::OperatingTime, _) => clearing(family.operating_time).collect(),
            (Setting::ErrorTime, _) => clearing(family.error_time).collect(),
            (Setting::DueDate1, NewValue::Date(date)) => due_date(family, 1, date, reported),
            (Setting::DueDate2, NewValue::Date(date)) => due_date(family, 2, date, reported),
            (Setting::PulseCounter1, NewValue::Digits(digits)) => {
                pulses(&[0x8C, 0x40, 0xFD, 0x3A], digits)
            }
            (Setting::PulseCounter2, NewValue::Digits(digits)) => {
                pulses(&[0x8C, 0x80, 0x40, 0xFD, 0x3A], digits)
            }
            _ => Vec::new(),
        }
    }
}

fn due_date(family: &Family, which: u8, date: Date, reported: Option<&Record>) -> Vec<Vec<u8>> {
    // A meter that closes its year at 23:59 must go on doing so, or a day would change years.
    let time = match reported.map(|record| &record.value) {
        Some(Ok(Value::DateTime(moment))) => moment.time,
        _ => Time::MIDNIGHT,
    };
    let mut heads = family.due_date_heads(which);
    // The documents disagree on the storage of due date 2, so the meter's own is taken too.
    let own = reported.into_iter().flat_map(|record| heads_in_storage(record.storage as u8));
    heads.extend(own.filter(|head| reported.is_some_and(|record| record.head() == head)));
    let mut records = Vec::new();
    for head in heads {
        let is_type_f = head.ends_with(&NEXT_MOMENT);
        let data =
            if is_type_f { &DateTime { date, time }.to_type_f()[..] } else { &date.to_type_g() };
        let record = [&head, data].concat();
        if !records.contains(&record) {
            records.push(record);
        }
    }
    records
}

const NEXT_DAY: [u8; 2] = [0xEC, 0x7E];
const NEXT_MOMENT: [u8; 2] = [0xED, 0x7E];

/// A future date as type G, and as type F.
fn heads_in_storage(storage: u8) -> [Vec<u8>; 2] {
    [(0x02, NEXT_DAY), (0x04, NEXT_MOMENT)].map(|(data_field, vif)| {
        let dif = data_field | (storage & 1) << 6;
        match storage >> 1 {
            0 => [&[dif][..], &vif].concat(),
            dife => [&[dif | 0x80, dife][..], &vif].concat(),
        }
    })
}

impl Family {
    /// The DIF and VIF of next due date 1 or 2, in both types.
    pub fn due_date_heads(&self, which: u8) -> Vec<Vec<u8>> {
        self.storage_number(Storage::DueDate(which))
            .into_iter()
            .flat_map(heads_in_storage)
            .collect()
    }
}
