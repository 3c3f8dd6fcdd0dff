//! How to reach a meter.

use protocol::Identity;
use protocol::command::{ANY_METER, MAX_PRIMARY, SELECTED};
use reading::MakeKey;
use serde::{Deserialize, Serialize};

use super::LineSettings;
use crate::WakeUp;

/// How the user wants the meter to be reached.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Plan {
    /// The kind of connection.
    pub connection: Connection,
    /// The address of the meter.
    pub target: Target,
    /// The only make to search for, if the user has named one.
    pub make: Option<MakeKey>,
}

/// How the meter is connected. A file or preference holds `Connection<String>`, with the wake-up's
/// key.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Connection<Wake = WakeUp> {
    /// An optical head, with the search for any make. Jobs that only M-Bus has use the standard's
    /// wake-up.
    #[default]
    Optical,
    /// An optical head and M-Bus, with this wake-up alone.
    OpticalWith(Wake),
    /// M-Bus, RS-232 or RS-485 at this baud rate.
    Wired(u32),
}

/// The M-Bus address of the meter to talk to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Target {
    /// Whichever meter is there, by the address that all meters answer.
    #[default]
    Any,
    /// The meter with this primary address.
    Primary(u8),
    /// The meter with this secondary address, which may hold wildcards.
    Secondary(Identity),
}

impl Connection {
    /// Returns the form in which it is stored.
    pub fn stored(self) -> Connection<String> {
        match self {
            Self::Optical => Connection::Optical,
            Self::OpticalWith(wake_up) => Connection::OpticalWith(wake_up.key.to_owned()),
            Self::Wired(baud) => Connection::Wired(baud),
        }
    }

    /// Returns the line settings with which M-Bus frames are sent over this connection.
    pub fn settings(self) -> LineSettings {
        match self {
            Self::Wired(baud) => LineSettings::even(baud),
            _ => LineSettings::OPTICAL,
        }
    }

    /// Tells whether this is a wired bus rather than an optical head.
    pub fn is_wired(self) -> bool {
        matches!(self, Self::Wired(_))
    }
}

impl Target {
    /// Parses an address. Empty text means any meter, up to three digits are a primary address, and
    /// anything else must be a secondary address.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim();
        if text.is_empty() {
            Some(Self::Any)
        } else if text.len() <= 3 && text.bytes().all(|digit| digit.is_ascii_digit()) {
            text.parse().ok().filter(|address| *address <= MAX_PRIMARY).map(Self::Primary)
        } else {
            Identity::parse(text).map(Self::Secondary)
        }
    }

    /// Returns the address in the form that [`Self::parse`] reads.
    pub fn text(self) -> String {
        match self {
            Self::Any => String::new(),
            Self::Primary(address) => address.to_string(),
            Self::Secondary(filter) => filter.to_string(),
        }
    }

    pub(super) fn address(self) -> u8 {
        match self {
            Self::Any => ANY_METER,
            Self::Primary(address) => address,
            Self::Secondary(_) => SELECTED,
        }
    }
}
