//! A pasted reading has no time of its own. The archive needs one.

use protocol::{Content, DateTime, Quantity, Value};

use super::{Reading, Timestamp};

const EARLIEST_YEAR: i16 = 1990;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DatingError {
    NoSuchTime,
    InFuture,
    /// The meter stored one of its values only at this later time, in seconds on its clock.
    BeforeStored(i64),
}

impl Reading {
    pub fn clock(&self) -> Option<DateTime> {
        match self.current(Quantity::DateTime).filter(|record| !record.is_doubtful())?.value {
            Ok(Value::DateTime(moment)) => Some(moment),
            _ => None,
        }
    }

    /// It is wholly in the clear, names its meter, and has values that can be believed.
    pub fn may_be_saved(&self) -> bool {
        self.telegrams.iter().all(|telegram| telegram.content == Content::Data)
            && self.identity().is_some()
            && self.has_values()
            && !self.has_doubtful_values()
    }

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
