//! Schema 1. What a release has stored must open in every later one: fields may be added with a
//! default, and keys never change.

use protocol::Identity;
use reading::change::ChangeRecord;
use reading::{Capture, TelegramSet};
use rounds::{RoundEvent, RoundId, Version1Stop};
use serde::{Deserialize, Serialize};

use super::{EntryKind, NOTES, meter_prefix};

const SCHEMA: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Item {
    Reading(Capture),
    Change(ChangeRecord),
    Label(Label),
    /// A round as version 1 stored it. It ends the one before.
    Round {
        at_ms: i64,
        /// The device's time, where `at_ms` had to be later to keep the notes in order.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        device_ms: Option<i64>,
        name: String,
        stops: Vec<Version1Stop>,
    },
    RoundEnd {
        at_ms: i64,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        device_ms: Option<i64>,
    },
    RoundEvent {
        at_ms: i64,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        device_ms: Option<i64>,
        round: RoundId,
        event: RoundEvent,
    },
}

/// The newest for a meter and field counts.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Label {
    pub at_ms: i64,
    pub meter: String,
    pub field: LabelField,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum LabelField {
    Name,
    Place,
    Note,
    /// A family key, or empty to go by the header.
    Model,
    /// The secondary address that the meter had before its number was changed.
    Formerly,
    /// What was typed on the bill page, as JSON.
    Bill,
}

/// A key and its text, as stored.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    pub key: String,
    pub text: String,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored {
    schema: u32,
    item: Item,
}

/// FNV-1a. It only has to tell apart the items of one meter and second.
fn hash(text: &str) -> u64 {
    text.bytes().fold(0xCBF2_9CE4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3)
    })
}

impl Item {
    /// None if a reading's telegrams are missing or broken, or a change names no meter.
    pub fn to_row(&self) -> Option<Row> {
        let text = serde_json::to_string(&Stored { schema: SCHEMA, item: self.clone() }).ok()?;
        let entry = |meter: Identity, seconds: i64, kind: EntryKind| {
            format!("{}{:011}-{}", meter_prefix(&meter.to_string()), seconds.max(0), kind.letter())
        };
        let prefix = match self {
            Self::Reading(capture) => {
                let meter = capture.parse()?.first()?.header.identity();
                let kind = match (&capture.history, capture.set) {
                    (Some(_), _) => EntryKind::History,
                    (None, None | Some(TelegramSet::All)) => EntryKind::Reading,
                    _ if capture.is_default_read => EntryKind::Reading,
                    _ => EntryKind::Partial,
                };
                capture.has_intact_history().then_some(())?;
                entry(meter.unwrap_or(Identity::ANY), capture.read_at?.unix_seconds(), kind)
            }
            Self::Change(change) => {
                entry(Identity::parse(&change.meter)?, change.at.unix_seconds(), EntryKind::Change)
            }
            Self::Label(Label { at_ms, .. })
            | Self::Round { at_ms, .. }
            | Self::RoundEnd { at_ms, .. }
            | Self::RoundEvent { at_ms, .. } => {
                format!("{NOTES}{:014}", at_ms.max(&0))
            }
        };
        Some(Row { key: format!("{prefix}-{:016x}", hash(&text)), text })
    }
}

impl Row {
    /// None if the text is damaged or from a later schema. Such a row is kept as it is.
    pub fn item(&self) -> Option<Item> {
        let is_undamaged = self.key.ends_with(&format!("-{:016x}", hash(&self.text)));
        let stored: Stored = serde_json::from_str(&self.text).ok().filter(|_| is_undamaged)?;
        (stored.schema == SCHEMA).then_some(stored.item)
    }
}
