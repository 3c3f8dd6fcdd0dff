//! The value of a record, and the reasons why a record may have none.

use std::fmt;

use super::{Date, DateTime, Decimal, Recurrence, Time, hex};

/// The value of a record. It displays without its unit, in the same way in every language.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value {
    /// An exact number in the record's unit, with the meter's resolution.
    Number(Decimal),
    /// A date without a time.
    Date(Date),
    /// A date with a time.
    DateTime(DateTime),
    /// A time of day without a date.
    Time(Time),
    /// A text, or an identifier that keeps its leading zeros.
    Text(String),
    /// Binary data that is neither text nor a number, highest byte first. It displays as `0x…`.
    Bytes(Vec<u8>),
}

/// The reason why a record has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
#[non_exhaustive]
pub enum Problem {
    /// A BCD value has a digit from A to E, which means that the meter's display shows an error.
    MeterError,
    /// A BCD value has an F that is not its sign, or a number in text form is malformed.
    InvalidDigits,
    /// The meter marks the value as invalid with the most negative integer, NaN or infinity.
    MarkedInvalid,
    /// The record has no data field.
    NoData,
    /// The meter reports this record error code, which is a VIFE below 1D.
    RecordError(u8),
    /// The date has never been set, so its bytes are all ones or its day and month are zero.
    DateUnset,
    /// The date or time does not exist, or the meter marks it as invalid.
    DateInvalid,
    /// The date has wildcards, so it describes a rule and not one day.
    DateRecurring(Recurrence),
    /// The data field of a date fits none of the types F, G, I and J.
    DateFormat,
    /// The meaning or the scale is unknown, because a VIF, VIFE or unit code is not supported.
    UnknownUnit,
    /// The record packs a series of values, which is not decoded.
    CompactProfile,
    /// The record has more than the ten DIFEs or VIFEs that the standard allows.
    TooManyExtensions,
    /// The telegram ends inside the record.
    Truncated,
    /// The record's length is unknown, so it takes the rest of the telegram.
    UnknownStructure,
    /// The meter has a fault, and sends a fixed figure in place of a measured one.
    Substitute,
    /// The meter has not passed a due date yet, and sends zeros in place of what it will store then.
    NotYetStored,
    /// The meter sends digits without their unit or decimal point, which depend on how it was ordered.
    UnitNotSent,
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(out),
            Self::Date(date) => date.fmt(out),
            Self::DateTime(moment) => moment.fmt(out),
            Self::Time(time) => time.fmt(out),
            Self::Text(text) => out.write_str(text),
            Self::Bytes(bytes) => write!(out, "0x{}", hex::compact(bytes)),
        }
    }
}
