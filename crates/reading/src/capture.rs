//! What came off the wire, with its context. The archive stores this and decodes on opening, so
//! a decoder fix corrects old readings. Fields may be added with a default, but never changed.

use protocol::frame::Frame;
use protocol::{Key, KeyError, Protocol, Telegram, hex};
use serde::{Deserialize, Serialize};

use super::Timestamp;
use crate::TelegramSet;

/// Serialises as hex.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Bytes(pub Vec<u8>);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Source {
    Meter,
    Demo,
    Pasted,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Capture {
    /// A pasted telegram has none until it is saved, and no set.
    pub read_at: Option<Timestamp>,
    pub source: Source,
    pub set: Option<TelegramSet>,
    pub telegrams: Vec<Bytes>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub history: Option<HistoryCapture>,
    /// The user picked no set, so this is a full reading although `set` is not "all".
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_default_read: bool,
    /// That of `telegrams`.
    #[serde(default, skip_serializing_if = "Protocol::is_mbus")]
    pub protocol: Protocol,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct HistoryCapture {
    /// The key of the family whose memory map was used.
    pub family: String,
    /// The reply to subcode 40, which holds the newest log entry as ordinary records.
    pub reference: Vec<Bytes>,
    pub blocks: Vec<Block>,
    /// Replies in which we found no memory of the address asked for. A later release may.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unplaced: Vec<Block>,
}

/// The reply to a request for the memory at `address`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Block {
    pub address: u16,
    pub telegram: Bytes,
}

impl Capture {
    pub fn pasted(telegram: Vec<u8>) -> Self {
        let telegrams = vec![Bytes(telegram)];
        Self {
            read_at: None,
            source: Source::Pasted,
            set: None,
            telegrams,
            history: None,
            is_default_read: false,
            protocol: Protocol::Mbus,
        }
    }

    /// None if there are no telegrams, or any fails its check.
    pub fn parse(&self) -> Option<Vec<Telegram>> {
        self.protocol.parse_all(self.telegrams.iter().map(|bytes| &bytes.0[..]))
    }

    /// The same in the clear. The key does not stay in it.
    pub fn opened(&self, key: &Key) -> Result<Self, KeyError> {
        let open = |bytes: &Bytes| self.protocol.open(&bytes.0, key).map(Bytes);
        Ok(Self {
            telegrams: self.telegrams.iter().map(open).collect::<Result<_, _>>()?,
            ..self.clone()
        })
    }

    /// Every telegram of its history has a right length and checksum.
    pub fn has_intact_history(&self) -> bool {
        let mut logs = self.history.iter().flat_map(|logs| {
            let memory = logs.blocks.iter().chain(&logs.unplaced);
            logs.reference.iter().chain(memory.map(|block| &block.telegram))
        });
        logs.all(|bytes| Frame::parse(&bytes.0).is_ok())
    }
}

impl From<Bytes> for String {
    fn from(bytes: Bytes) -> Self {
        hex::compact(&bytes.0)
    }
}

impl TryFrom<String> for Bytes {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        hex::parse(&text).map(Self).ok_or("not hexadecimal bytes")
    }
}
