//! A moment on the reading device.

use std::fmt;

use protocol::DateTime;
use serde::{Deserialize, Serialize};

/// A local time with its offset from UTC. It is serialised as in RFC 3339.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Timestamp {
    /// The time on the local clock.
    pub local: DateTime,
    /// How many minutes the local clock is ahead of UTC.
    pub offset_minutes: i16,
}

impl Timestamp {
    /// Makes one from a Unix time and the minutes by which the local clock is ahead of UTC.
    pub fn new(unix_seconds: i64, offset_minutes: i16) -> Self {
        let local = DateTime::from_seconds(unix_seconds + i64::from(offset_minutes) * 60);
        Self { local, offset_minutes }
    }

    /// Returns the seconds since 1970 in UTC.
    pub fn unix_seconds(self) -> i64 {
        self.local.seconds() - i64::from(self.offset_minutes) * 60
    }

    /// Returns the offset from UTC in the form `+01:00`.
    pub fn offset(self) -> String {
        let (sign, minutes) =
            (if self.offset_minutes < 0 { '-' } else { '+' }, self.offset_minutes.abs());
        format!("{sign}{:02}:{:02}", minutes / 60, minutes % 60)
    }

    /// Parses the form `2026-01-31T09:12:04+01:00`.
    pub fn parse(text: &str) -> Option<Self> {
        let (local, offset) = text.split_at_checked(19)?;
        let (sign, offset) = offset.split_at_checked(1)?;
        let offset = protocol::Time::parse(offset)?;
        let minutes = i16::from(offset.hour) * 60 + i16::from(offset.minute);
        let offset_minutes = match sign {
            "+" => minutes,
            "-" => -minutes,
            _ => return None,
        };
        Some(Self { local: DateTime::parse(local)?, offset_minutes })
    }
}

impl fmt::Display for Timestamp {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}{}", self.local, self.offset())
    }
}

impl From<Timestamp> for String {
    fn from(timestamp: Timestamp) -> Self {
        timestamp.to_string()
    }
}

impl TryFrom<String> for Timestamp {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        Self::parse(&text).ok_or("not a time like 2026-01-31T09:12:04+01:00")
    }
}
