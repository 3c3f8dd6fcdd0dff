//! What each meter means by the bytes: a Diehl [`Family`], or another maker's [`Model`].

mod condition;
mod detection;
mod diehl;
pub mod kamstrup;
pub mod landis_gyr;
pub mod log;
mod make;
mod makers;
pub mod memory_reply;
mod model;
mod settings;
mod shape;
mod telegram_set;

#[cfg(test)]
mod tests;

pub use condition::Condition;
pub use detection::{Certainty, Cooling, Detection, GENERIC_KEY, ModelChoices};
pub use diehl::FAMILIES;
pub use make::Make;
pub use makers::maker_name;
pub use model::Model;
use protocol::{Qualifier, Record};
pub use settings::{Change, InputError, NewValue, Setting};
pub use shape::Shape;
pub use telegram_set::TelegramSet;

/// The storage number under which a meter reports the newest entry of its monthly log.
pub const NEWEST_LOG_ENTRY: u64 = 5;

#[derive(Debug)]
pub struct Family {
    /// Stored in archives and used in `?demo=`, so it never changes.
    pub key: &'static str,
    pub name: &'static str,
    /// The first is also what the simulated meter sends.
    pub signatures: &'static [Signature],
    /// What storage numbers 1 to 4 hold.
    pub storages: [Storage; 4],
    /// The status byte is the code of the most urgent error. Empty if none is documented.
    pub status_codes: &'static [(u8, Condition)],
    pub operating_time: Counter,
    pub error_time: Counter,
    pub logs: log::Logs,
}

/// A header by which a family is recognised.
#[derive(Clone, Copy, Debug)]
pub struct Signature {
    pub maker: &'static [u8; 3],
    pub version: u8,
    pub certainty: Certainty,
    /// For a close relative that is sold under another name.
    pub name: Option<&'static str>,
}

/// A time counter that can be cleared.
#[derive(Clone, Copy, Debug)]
pub struct Counter {
    /// The DIF and VIF under which the meter reports it.
    pub reported_as: &'static [u8],
    /// Records that clear it. A later one is tried only if the earlier changed nothing.
    pub cleared_by: &'static [&'static [u8]],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    Current,
    /// Due date 1 or 2.
    DueDate(u8),
    DueDateLastYear(u8),
    /// Counting from 1, the newest.
    LogEntry(u64),
    Other(u64),
}

impl Signature {
    const fn new(maker: &'static [u8; 3], version: u8, certainty: Certainty) -> Self {
        Self { maker, version, certainty, name: None }
    }

    /// Known from owners' telegrams; no document gives its commands or memory.
    const fn relative(maker: &'static [u8; 3], version: u8, name: &'static str) -> Self {
        Self { maker, version, certainty: Certainty::Likely, name: Some(name) }
    }
}

impl Family {
    pub fn by_key(key: &str) -> Option<&'static Self> {
        FAMILIES.iter().copied().find(|family| family.key == key)
    }

    pub fn storage_number(&self, storage: Storage) -> Option<u8> {
        self.storages.iter().position(|own| *own == storage).map(|index| index as u8 + 1)
    }

    /// The two lowest bits are the standard's own and no part of a code.
    pub fn condition(&self, status: u8) -> Option<Condition> {
        self.status_codes.iter().find(|(byte, _)| *byte == status & 0xFC).map(|entry| entry.1)
    }
}

impl PartialEq for Family {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl Storage {
    pub fn of(record: &Record, family: Option<&Family>) -> Self {
        match (record.storage, family) {
            (0, _) => Self::Current,
            // The documents disagree on where the next due date 2 is; last year has no future.
            (2 | 3, Some(_)) if record.qualifiers == [Qualifier::Future] => Self::DueDate(2),
            (number @ 1..=4, Some(family)) => family.storages[number as usize - 1],
            (number @ NEWEST_LOG_ENTRY..=28, Some(_)) => Self::LogEntry(number - 4),
            (number, _) => Self::Other(number),
        }
    }
}
