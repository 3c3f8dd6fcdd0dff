//! How to reach a meter.

use std::time::Duration;

use meters::Make;
use protocol::Identity;
use protocol::command::{ANY_METER, MAX_PRIMARY, SELECTED};
use serde::{Deserialize, Serialize};

use super::LineSettings;
use super::line::Pattern;

/// After a wake-up's computed end. The meter allows 4.6 to 137.5 ms; with 20 ms, the tail of the
/// wake-up was cut off under load.
const GUARD: Duration = Duration::from_millis(50);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Plan {
    pub connection: Connection,
    pub target: Target,
    /// The only one to search for, if the user has named it.
    pub make: Option<Make>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Connection {
    /// Any make, by the search; for a job that only a Diehl can do, its two wake-ups in turn.
    #[default]
    Optical,
    OpticalWith(WakeUp),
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum WakeUp {
    /// As documented: in 8N1, then the line changes to 8E1.
    Standard,
    /// Stays in 8E1, for ports that are slow to change or cannot.
    Steady,
    /// Engelmann and Sensus: after a button press, and followed by SND_NKE.
    WithLinkReset,
    /// Allmess and Itron.
    Long,
    /// Landis+Gyr T230: directly before every frame.
    Zeros,
}

impl WakeUp {
    pub(super) fn pattern(self) -> Pattern {
        let (settings, byte, count, pause) = match self {
            // 2.2 s. The documents' 480 bytes fill only 2.0 s without a parity bit.
            Self::Standard => (LineSettings::plain(2400), 0x55, 528, GUARD),
            Self::Steady => (LineSettings::OPTICAL, 0x55, 480, GUARD),
            Self::WithLinkReset => (LineSettings::plain(2400), 0x55, 530, GUARD),
            Self::Long => (LineSettings::plain(2400), 0x55, 1056, GUARD),
            Self::Zeros => (LineSettings::OPTICAL, 0x00, 240, Duration::ZERO),
        };
        Pattern { settings, byte, count, pause }
    }
}

impl Connection {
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
