//! Dates and times, and their encodings (EN 13757-3, the data types F, G, I and J).
//!
//! Meters have no time zone, so every value here is a wall-clock time.

use std::fmt;

use jiff::{SignedDuration, civil};

use super::{Problem, Value};

const EPOCH: civil::Date = civil::Date::constant(1970, 1, 1);
const SECONDS_PER_DAY: i64 = 86_400;

/// A valid calendar date. It displays as `YYYY-MM-DD`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Date(civil::Date);

/// A time of day. It displays as `HH:MM`, or as `HH:MM:SS` if the meter sent seconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Time {
    /// The hour, from 0 to 23.
    pub hour: u8,
    /// The minute, from 0 to 59.
    pub minute: u8,
    /// The second, from 0 to 59, or `None` if the meter sent no seconds.
    pub second: Option<u8>,
}

/// A date and time on the meter's clock, without a time zone. It displays as ISO 8601.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct DateTime {
    /// The calendar date.
    pub date: Date,
    /// The time of day.
    pub time: Time,
}

/// A date with wildcards, such as 31 December of every year. It displays as `*-12-31`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Recurrence {
    /// The year, or `None` for every year.
    pub year: Option<i16>,
    /// The month from 1 to 12, or `None` for every month.
    pub month: Option<u8>,
    /// The day from 1 to 31, or `None` for every day.
    pub day: Option<u8>,
    /// The time of day, or `None` if the meter sent no time or none that is fixed and valid.
    pub time: Option<Time>,
}

impl Date {
    /// The years from 2000 on that types G and F can hold without the hundred-year bits.
    #[doc(hidden)]
    pub const WRITABLE_YEARS: std::ops::RangeInclusive<i16> = 2000..=2080;

    /// Returns `None` if there is no such day.
    #[doc(hidden)]
    pub fn new(year: i16, month: u8, day: u8) -> Option<Self> {
        civil::Date::new(year, month.try_into().ok()?, day.try_into().ok()?).ok().map(Self)
    }

    /// Parses `YYYY-MM-DD`.
    #[doc(hidden)]
    pub fn parse(text: &str) -> Option<Self> {
        let mut parts = text.splitn(3, '-');
        let year = parts.next().filter(|year| year.len() == 4)?.parse().ok()?;
        Self::new(year, parts.next()?.parse().ok()?, parts.next()?.parse().ok()?)
    }

    /// Returns the year with its century, such as 2026.
    pub fn year(self) -> i16 {
        self.0.year()
    }

    /// Returns the month, from 1 to 12.
    pub fn month(self) -> u8 {
        self.0.month().unsigned_abs()
    }

    /// Returns the day of the month, from 1 to 31.
    pub fn day(self) -> u8 {
        self.0.day().unsigned_abs()
    }

    /// Returns the number of days since 1 January 1970.
    #[doc(hidden)]
    pub fn days(self) -> i64 {
        self.0.duration_since(EPOCH).as_secs() / SECONDS_PER_DAY
    }

    /// Returns the date that lies `days` after 1 January 1970.
    #[doc(hidden)]
    pub fn from_days(days: i64) -> Self {
        Self(EPOCH.saturating_add(SignedDuration::from_secs(days.saturating_mul(SECONDS_PER_DAY))))
    }

    /// Moves the date by `days`, which may be negative.
    #[doc(hidden)]
    pub fn plus_days(self, days: i64) -> Self {
        Self::from_days(self.days() + days)
    }

    /// Returns the number of months since January of the year 0.
    #[doc(hidden)]
    pub fn month_index(self) -> i32 {
        i32::from(self.year()) * 12 + i32::from(self.month()) - 1
    }

    /// Returns the last day of the month with this [`Self::month_index`].
    #[doc(hidden)]
    pub fn end_of_month(month_index: i32) -> Self {
        let (year, month) = (month_index.div_euclid(12) as i16, month_index.rem_euclid(12) as u8);
        Self(Self::new(year, month + 1, 1).map_or(EPOCH, |first| first.0.last_of_month()))
    }

    /// Encodes type G, which keeps only the last two digits of the year.
    #[doc(hidden)]
    pub fn to_type_g(self) -> [u8; 2] {
        let year = self.year().rem_euclid(100) as u8;
        [self.day() | (year & 7) << 5, self.month() | (year >> 3) << 4]
    }

    /// Decodes type G. A date that is unset, invalid or has wildcards is an error.
    #[doc(hidden)]
    pub fn from_type_g(bytes: [u8; 2]) -> Result<Self, Problem> {
        Self::from_wire(bytes, 0)
    }

    /// Decodes a type G date. `century` holds the hundred-year bits of type F, or else 0.
    fn from_wire([low, high]: [u8; 2], century: u8) -> Result<Self, Problem> {
        let (day, month, year) = (low & 0x1F, high & 0x0F, low >> 5 | (high >> 4) << 3);
        if month == 0 && day == 0 || [low, high] == [0xFF, 0xFF] {
            return Err(Problem::DateUnset);
        }
        let year = match (century, i16::from(year)) {
            (_, 127) => None,
            (_, 100..) => return Err(Problem::DateInvalid),
            // The standard reads the years 0 to 80 as 2000 to 2080 if the hundred-year bits are 0.
            (0, year @ ..=80) => Some(2000 + year),
            (_, year) => Some(1900 + 100 * i16::from(century) + year),
        };
        let (month, day) = ((month != 15).then_some(month), (day != 0).then_some(day));
        // "Every year" is checked against a leap year, so that 29 February passes.
        let date = Self::new(year.unwrap_or(2000), month.unwrap_or(1), day.unwrap_or(1))
            .ok_or(Problem::DateInvalid)?;
        match (year, month, day) {
            (Some(_), Some(_), Some(_)) => Ok(date),
            _ => Err(Problem::DateRecurring(Recurrence { year, month, day, time: None })),
        }
    }
}

impl Time {
    /// The time 00:00, without seconds.
    #[doc(hidden)]
    pub const MIDNIGHT: Self = Self { hour: 0, minute: 0, second: None };

    /// Returns `None` if a part is out of its range.
    #[doc(hidden)]
    pub fn new(hour: u8, minute: u8, second: Option<u8>) -> Option<Self> {
        let exists = hour < 24 && minute < 60 && second.is_none_or(|second| second < 60);
        exists.then_some(Self { hour, minute, second })
    }

    /// Parses `HH:MM` or `HH:MM:SS`.
    #[doc(hidden)]
    pub fn parse(text: &str) -> Option<Self> {
        let mut parts = text.splitn(3, ':').map(str::parse);
        Self::new(parts.next()?.ok()?, parts.next()?.ok()?, parts.next().transpose().ok()?)
    }

    /// Decodes the minute and the hour as the first two bytes of type F hold them.
    #[doc(hidden)]
    pub fn from_wire([minute, hour]: [u8; 2], second: Option<u8>) -> Option<Self> {
        Self::new(hour & 0x1F, minute & 0x3F, second.map(|second| second & 0x3F))
    }
}

impl DateTime {
    /// Parses `YYYY-MM-DDTHH:MM`, with optional seconds. A space may replace the `T`.
    #[doc(hidden)]
    pub fn parse(text: &str) -> Option<Self> {
        let (date, time) = text.split_once(['T', ' '])?;
        Some(Self { date: Date::parse(date)?, time: Time::parse(time)? })
    }

    /// Returns the number of seconds since the start of 1970 on the same wall clock.
    #[doc(hidden)]
    pub fn seconds(self) -> i64 {
        let Time { hour, minute, second } = self.time;
        let minutes = i64::from(hour) * 60 + i64::from(minute);
        self.date.days() * SECONDS_PER_DAY + minutes * 60 + i64::from(second.unwrap_or(0))
    }

    /// Reverses [`Self::seconds`].
    #[doc(hidden)]
    pub fn from_seconds(seconds: i64) -> Self {
        let rest = seconds.rem_euclid(SECONDS_PER_DAY);
        let (hour, minute, second) = (rest / 3600, rest / 60 % 60, rest % 60);
        Self {
            date: Date::from_days(seconds.div_euclid(SECONDS_PER_DAY)),
            time: Time { hour: hour as u8, minute: minute as u8, second: Some(second as u8) },
        }
    }

    /// Drops the seconds, without rounding.
    #[doc(hidden)]
    pub fn without_seconds(self) -> Self {
        Self { time: Time { second: None, ..self.time }, ..self }
    }

    /// Encodes type F. The hundred-year bits stay 0, as in the example of Diehl's SHARKY 775
    /// communication description, section 6.2.
    #[doc(hidden)]
    pub fn to_type_f(self) -> [u8; 4] {
        let [low, high] = self.date.to_type_g();
        [self.time.minute, self.time.hour, low, high]
    }
}

/// Decodes a date or time whose low byte comes first. The length gives the type: G has 2 bytes, J
/// has 3, F has 4 and I has 6.
pub(super) fn decode(bytes: &[u8]) -> Result<Value, Problem> {
    match *bytes {
        [low, high] => Date::from_type_g([low, high]).map(Value::Date),
        [0xFF, 0xFF, 0xFF] => Err(Problem::DateUnset),
        [second, minute, hour] => Time::from_wire([minute, hour], Some(second))
            .map(Value::Time)
            .ok_or(Problem::DateInvalid),
        [minute, hour, low, high] => date_time([low, high], hour >> 5 & 3, [minute, hour], None),
        [second, minute, hour, low, high, _week] => {
            date_time([low, high], 0, [minute, hour], Some(second))
        }
        _ => Err(Problem::DateFormat),
    }
}

fn date_time(
    date: [u8; 2],
    century: u8,
    time: [u8; 2],
    second: Option<u8>,
) -> Result<Value, Problem> {
    let date = Date::from_wire(date, century);
    let marked_invalid = time[0] & 0x80 != 0;
    if marked_invalid && date != Err(Problem::DateUnset) {
        return Err(Problem::DateInvalid);
    }
    let time = Time::from_wire(time, second);
    if let Err(Problem::DateRecurring(rule)) = date {
        return Err(Problem::DateRecurring(Recurrence { time, ..rule }));
    }
    Ok(Value::DateTime(DateTime { date: date?, time: time.ok_or(Problem::DateInvalid)? }))
}

impl fmt::Display for Date {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:04}-{:02}-{:02}", self.year(), self.month(), self.day())
    }
}

impl fmt::Display for Time {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:02}:{:02}", self.hour, self.minute)?;
        self.second.map_or(Ok(()), |second| write!(out, ":{second:02}"))
    }
}

impl fmt::Display for DateTime {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}T{}", self.date, self.time)
    }
}

impl fmt::Display for Recurrence {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.year.map_or("*".into(), |year| year.to_string()))?;
        [self.month, self.day].into_iter().try_for_each(|part| match part {
            Some(part) => write!(out, "-{part:02}"),
            None => out.write_str("-*"),
        })?;
        self.time.map_or(Ok(()), |time| write!(out, "T{time}"))
    }
}
