//! Which protocol raw bytes are of.

use serde::{Deserialize, Serialize};

use super::explain::{Field, Role};
use super::{Key, KeyError, Telegram, iec62056, kmp, lorawan, mbus, radio};

/// The names are stored and exported.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Protocol {
    #[default]
    Mbus,
    Kmp,
    Iec62056,
    Radio,
    Lorawan,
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
            Self::Radio => radio::decode(bytes).ok(),
            Self::Lorawan => lorawan::decode(bytes),
        }
    }

    /// A telegram in the clear. One that needs no key stays as it is.
    pub fn open(self, bytes: &[u8], key: &Key) -> Result<Vec<u8>, KeyError> {
        let needs_key = self.parse(bytes).is_some_and(|telegram| telegram.content.needs_key());
        match self {
            _ if !needs_key => Ok(bytes.to_vec()),
            Self::Radio => radio::decrypt(bytes, key),
            _ => mbus::security::decrypt_wired(bytes, key),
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
            Self::Radio => radio::roles(bytes, telegram),
            Self::Lorawan => Some(lorawan::roles(bytes, telegram)),
        };
        roles.unwrap_or_else(|| vec![(Field::Undecoded, None); bytes.len()])
    }
}
