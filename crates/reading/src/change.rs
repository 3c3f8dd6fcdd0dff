//! A setting's present value, and the record of an attempt to change it.

use protocol::{Decimal, Qualifier, Quantity, Record, Value};
use serde::{Deserialize, Serialize};

use super::{Bytes, Place, Reading, Source, Timestamp};
use crate::Storage;
use crate::settings::{Change, NewValue, Setting};

/// The value of a setting, as a meter reports it or is expected to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SettingValue {
    /// The number, date, time or text.
    pub value: Value,
    /// The unit's symbol, which is empty for a value without one.
    pub unit: String,
}

/// How an attempt to change a setting ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Outcome {
    /// The new value was read back.
    Confirmed,
    /// The write was acknowledged, but the old value was read back. The maker has probably locked
    /// the setting.
    Unchanged,
    /// Something was sent, and its effect could not be established.
    Unknown,
    /// The attempt ended before anything was written.
    NotWritten,
}

/// The record of one attempt to change a setting. It is archived and exported in this form.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ChangeRecord {
    /// When the last write was sent, or when the attempt began if nothing was sent.
    pub at: Timestamp,
    /// Whether the meter was real or simulated.
    pub source: Source,
    /// The secondary address before the change; its first eight digits are the meter number.
    pub meter: String,
    /// The setting that was to be changed.
    pub setting: Setting,
    /// The value before the change, if the meter reported one.
    pub old: Option<String>,
    /// The value that was to be written.
    pub new: String,
    /// The value that the meter reported after the write.
    pub read_back: Option<String>,
    /// The unit of the three values, which is empty if they have none.
    pub unit: String,
    /// How the attempt ended.
    pub outcome: Outcome,
    /// The name of the failure that cut the attempt short.
    pub reason: Option<String>,
    /// The write frames that were sent.
    pub sent: Vec<Bytes>,
    /// The meter's telegrams before and after the write, and its acknowledgements.
    pub received: Vec<Bytes>,
}

impl ChangeRecord {
    /// Returns the eight digits of the meter's number before the change.
    pub fn meter_number(&self) -> &str {
        self.meter.get(..8).unwrap_or(&self.meter)
    }
}

impl Reading {
    /// Returns the record that holds a setting. Returns `None` for the primary address and the
    /// meter number, which are in the header instead.
    pub fn setting_record(&self, setting: Setting) -> Option<&Record> {
        let due_date = |which| {
            self.records().find(|record| {
                record.qualifiers == [Qualifier::Future]
                    && matches!(record.quantity, Quantity::Date | Quantity::DateTime)
                    && self.storage(record) == Storage::DueDate(which)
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

    /// Returns the present value of a setting, or `None` if this reading does not show it.
    pub fn setting(&self, setting: Setting) -> Option<SettingValue> {
        let record = self.setting_record(setting);
        let value = match setting {
            Setting::PrimaryAddress => whole_number(self.telegrams[0].address?.into()),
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
    /// Returns the value that the meter should report after `change`. A counter keeps the unit and
    /// resolution of its `present` value.
    ///
    /// Returns `None` for [`NewValue::DeviceTime`], which [`Change::at_time`] must resolve first.
    pub fn after(change: Change, present: Option<&Self>) -> Option<Self> {
        let value = match (change.value(), present.map(|present| &present.value)) {
            (NewValue::DeviceTime { .. }, _) => return None,
            (NewValue::Time(moment), _) => Value::DateTime(moment),
            (NewValue::Address(address), _) => whole_number(address.into()),
            (NewValue::Number(number), _) => Value::Text(number.to_string()),
            (NewValue::Date(date), _) => Value::Date(date),
            (NewValue::Digits(digits), Some(Value::Number(old))) => {
                Value::Number(Decimal::new(digits.into(), old.exponent()))
            }
            (NewValue::Digits(digits), _) => whole_number(digits.into()),
        };
        Some(Self { value, unit: present.map(|present| present.unit.clone()).unwrap_or_default() })
    }
}

fn whole_number(number: i128) -> Value {
    Value::Number(Decimal::new(number, 0))
}
