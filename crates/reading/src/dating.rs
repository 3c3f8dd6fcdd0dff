//! Gives a pasted reading the time that it needs in order to be archived.

use protocol::{Content, DateTime, Quantity, Value};

use super::{Reading, Timestamp};

const EARLIEST_YEAR: i16 = 1990;

/// Why a time cannot be that of a reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DatingError {
    /// The time is not valid, or lies before 1990.
    NoSuchTime,
    /// The time lies in the future.
    InFuture,
    /// The reading holds a value that the meter stored only at this later time, given in seconds
    /// since 1970 on the meter's clock.
    BeforeStored(i64),
}

impl Reading {
    /// Returns the time on the meter's clock, unless that is missing or doubtful.
    pub fn clock(&self) -> Option<DateTime> {
        match self.current(Quantity::DateTime).filter(|record| !record.is_doubtful())?.value {
            Ok(Value::DateTime(moment)) => Some(moment),
            _ => None,
        }
    }

    /// Tells whether the reading may be archived. It must be fully decrypted, name its meter, and
    /// have values, none of which is doubtful.
    pub fn may_be_saved(&self) -> bool {
        self.telegrams.iter().all(|telegram| telegram.content == Content::Data)
            && self.identity().is_some()
            && self.has_values()
            && !self.has_doubtful_values()
    }

    /// Returns a copy that was read `at` the given time, if that time is possible.
    pub fn dated(&self, at: Timestamp, now: Timestamp) -> Result<Self, DatingError> {
        let newest_stored = self.stored_values().last().map(|value| value.at);
        // A value that is dated by its day alone may have been stored at the start of that day.
        let is_later = |stored: &i64| *stored - super::stored::DAY > at.local.seconds();
        if at.local.date.year() < EARLIEST_YEAR {
            return Err(DatingError::NoSuchTime);
        } else if at.unix_seconds() > now.unix_seconds() {
            return Err(DatingError::InFuture);
        } else if let Some(stored) = newest_stored.filter(is_later) {
            return Err(DatingError::BeforeStored(stored));
        }
        let mut dated = self.clone();
        dated.capture.read_at = Some(at);
        Ok(dated)
    }
}
