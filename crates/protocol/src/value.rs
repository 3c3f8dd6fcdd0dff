//! What a record holds, or why it holds nothing.

use std::fmt;

use super::{Date, DateTime, Decimal, Recurrence, Time, hex};

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value {
    Number(Decimal),
    Date(Date),
    DateTime(DateTime),
    Time(Time),
    /// Text, or an identifier with its leading zeros.
    Text(String),
    /// Binary data that is neither text nor a number, highest byte first. Displays as `0x…`.
    Bytes(Vec<u8>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
#[non_exhaustive]
pub enum Problem {
    /// BCD with a digit from A to E: the meter's display shows ERR.
    MeterError,
    /// BCD with an F that is not the sign.
    InvalidDigits,
    /// The most negative integer, NaN or infinity.
    MarkedInvalid,
    /// The record has no data field.
    NoData,
    /// The meter reports this record error code (a VIFE below 0x1D).
    RecordError(u8),
    DateUnset,
    DateInvalid,
    DateRecurring(Recurrence),
    /// A date in a data field that fits none of the types F, G, I and J.
    DateFormat,
    /// A reserved VIF or VIFE, so the meaning or scale is unknown.
    UnknownUnit,
    /// A series of values packed into one record.
    CompactProfile,
    /// More than the ten DIFEs or VIFEs that the standard allows.
    TooManyExtensions,
    /// The telegram ends inside the record.
    Truncated,
    /// The record's length is unknown, so it takes the rest of the telegram.
    UnknownStructure,
    /// During a fault the meter sends this figure in place of a measured one.
    Substitute,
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
