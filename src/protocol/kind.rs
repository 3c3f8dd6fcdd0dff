//! Which protocol raw bytes are of.

use serde::{Deserialize, Serialize};

use super::explain::{Field, Role};
use super::{Telegram, iec62056, kmp, mbus};

/// The names are stored and exported.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Protocol {
    #[default]
    Mbus,
    Kmp,
    Iec62056,
}

impl Protocol {
    pub fn is_mbus(&self) -> bool {
        *self == Self::Mbus
    }

    /// With a DIF and a VIF each.
    pub fn has_mbus_records(self) -> bool {
        !matches!(self, Self::Kmp | Self::Iec62056)
    }

    /// None unless `bytes` are exactly one telegram that passes its check.
    pub fn parse(self, bytes: &[u8]) -> Option<Telegram> {
        match self {
            Self::Mbus => Telegram::parse(bytes).ok(),
            Self::Kmp => kmp::decode(bytes).ok().map(|(telegram, _)| telegram),
            Self::Iec62056 => iec62056::decode(bytes).ok().map(|(telegram, _)| telegram),
        }
    }

    /// The parts of one reading. The first gets the meter's number from whichever part names it.
    pub fn parse_all<'a>(self, parts: impl Iterator<Item = &'a [u8]>) -> Option<Vec<Telegram>> {
        let mut telegrams: Vec<Telegram> =
            parts.map(|bytes| self.parse(bytes)).collect::<Option<_>>()?;
        let number = telegrams.iter().find_map(|telegram| telegram.header.number);
        telegrams.first_mut()?.header.number = number;
        Some(telegrams)
    }

    /// One role for each of `bytes`, which `telegram` was parsed from.
    pub fn roles(self, bytes: &[u8], telegram: &Telegram) -> Vec<Role> {
        let roles = match self {
            Self::Mbus => Some(mbus::explain::roles(bytes, telegram)),
            Self::Kmp => kmp::decode(bytes).ok().map(|(_, roles)| roles),
            Self::Iec62056 => iec62056::decode(bytes).ok().map(|(_, roles)| roles),
        };
        roles.unwrap_or_else(|| vec![(Field::Undecoded, None); bytes.len()])
    }
}
