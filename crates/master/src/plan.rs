//! How to reach a meter.

use protocol::Identity;
use protocol::command::{ANY_METER, MAX_PRIMARY, SELECTED};
use reading::MakeKey;
use serde::{Deserialize, Serialize};

use super::LineSettings;
use crate::WakeUp;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Plan {
    pub connection: Connection,
    pub target: Target,
    /// The only one to search for, if the user has named it.
    pub make: Option<MakeKey>,
}

/// How the meter is connected. A file or preference holds `Connection<String>`, with the wake-up's key.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Connection<Wake = WakeUp> {
    /// An optical head, with the search for any make. Jobs that only M-Bus has use the standard's wake-up.
    #[default]
    Optical,
    /// An optical head and M-Bus, with this wake-up alone.
    OpticalWith(Wake),
    /// M-Bus, RS-232 or RS-485 at this baud rate.
    Wired(u32),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Target {
    #[default]
    Any,
    Primary(u8),
    /// May hold wildcards.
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

    pub fn settings(self) -> LineSettings {
        match self {
            Self::Wired(baud) => LineSettings::even(baud),
            _ => LineSettings::OPTICAL,
        }
    }

    pub fn is_wired(self) -> bool {
        matches!(self, Self::Wired(_))
    }
}

impl Target {
    /// Empty for any meter, up to three digits for a primary address, else a secondary one.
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

    /// What [`Self::parse`] reads.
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
