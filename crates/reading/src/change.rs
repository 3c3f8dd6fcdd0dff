//! A setting's present value, and the record of an attempt to change it.

use protocol::{Decimal, Qualifier, Quantity, Record, Value};
use serde::{Deserialize, Serialize};

use super::{Bytes, Place, Reading, Source, Timestamp};
use crate::Storage;
use crate::settings::{Change, NewValue, Setting};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SettingValue {
    pub value: Value,
    pub unit: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Outcome {
    /// The new value was read back.
    Confirmed,
    /// Acknowledged, but the old value was read back: probably locked by the maker.
    Unchanged,
    /// Something was sent, and its effect could not be established.
    Unknown,
    /// Refused before anything was written.
    NotWritten,
}

/// Stored in the archive and exported as it is.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ChangeRecord {
    pub at: Timestamp,
    pub source: Source,
    /// The secondary address before the change; its first eight digits are the meter number.
    pub meter: String,
    pub setting: Setting,
    pub old: Option<String>,
    pub new: String,
    pub read_back: Option<String>,
    pub unit: String,
    pub outcome: Outcome,
    /// The name of the failure that cut the attempt short.
    pub reason: Option<String>,
    /// The frames that write.
    pub sent: Vec<Bytes>,
    /// The meter's telegrams before and after, and its acknowledgements.
    pub received: Vec<Bytes>,
}

impl ChangeRecord {
    pub fn meter_number(&self) -> &str {
        self.meter.get(..8).unwrap_or(&self.meter)
    }
}

impl Reading {
    /// The record that holds a setting. Address and number are in the header instead.
    pub fn setting_record(&self, setting: Setting) -> Option<&Record> {
        let due_date = |which| {
            self.records().find(|record| {
                record.qualifiers == [Qualifier::Future]
                    && matches!(record.quantity, Quantity::Date | Quantity::DateTime)
                    && self.detection.storage(record) == Storage::DueDate(which)
            })
        };
        let pulses = |subunit| {
            self.records().find(|record| {
                Place::of(record) == Place { subunit, ..Place::CURRENT }
                    && record.qualifiers.is_empty()
            })
        };
        match setting {
            Setting::PrimaryAddress | Setting::MeterNumber => None,
            Setting::Clock => self.current(Quantity::DateTime),
            Setting::DueDate1 => due_date(1),
            Setting::DueDate2 => due_date(2),
            Setting::PulseCounter1 => pulses(1),
            Setting::PulseCounter2 => pulses(2),
            Setting::OperatingTime => self.current(Quantity::OperatingTime),
            Setting::ErrorTime => self.current(Quantity::ErrorTime),
        }
    }

    pub fn setting(&self, setting: Setting) -> Option<SettingValue> {
        let record = self.setting_record(setting);
        let value = match setting {
            Setting::PrimaryAddress => whole(self.telegrams[0].address?.into()),
            Setting::MeterNumber => Value::Text(self.header().number?.to_string()),
            // Some meters report the day's last minute with the date.
            Setting::DueDate1 | Setting::DueDate2 => Value::Date(record?.date()?),
            _ => record?.value.clone().ok()?,
        };
        let unit = record.map(|record| record.unit.to_string()).unwrap_or_default();
        Some(SettingValue { value, unit })
    }
}

impl SettingValue {
    /// What the meter should report after `change`. A counter keeps the unit and resolution of its
    /// `present` value. None while the change still says "this device's time".
    pub fn after(change: Change, present: Option<&Self>) -> Option<Self> {
        let value = match (change.value(), present.map(|present| &present.value)) {
            (NewValue::DeviceTime { .. }, _) => return None,
            (NewValue::Time(moment), _) => Value::DateTime(moment),
            (NewValue::Address(address), _) => whole(address.into()),
            (NewValue::Number(number), _) => Value::Text(number.to_string()),
            (NewValue::Date(date), _) => Value::Date(date),
            (NewValue::Digits(digits), Some(Value::Number(old))) => {
                Value::Number(Decimal::new(digits.into(), old.exponent()))
            }
            (NewValue::Digits(digits), _) => whole(digits.into()),
        };
        Some(Self { value, unit: present.map(|present| present.unit.clone()).unwrap_or_default() })
    }
}

fn whole(number: i128) -> Value {
    Value::Number(Decimal::new(number, 0))
}
