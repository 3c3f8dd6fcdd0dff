//! Files that belong to a round: the office's workbook, and photos.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use rounds::RoundId;
use serde::{Deserialize, Serialize};

use super::FILES;
use super::item::hash;

/// A file's content. Its id is made from that, so that the same file has one id on every device.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Attachment {
    base64: String,
}

impl Attachment {
    /// Wraps a file's bytes.
    pub fn new(bytes: &[u8]) -> Self {
        Self { base64: STANDARD.encode(bytes) }
    }

    /// Returns the id by which a round refers to the file.
    pub fn id(&self) -> String {
        format!("{:016x}", hash(&self.base64))
    }

    /// Returns the file's bytes, unless the stored text is damaged.
    pub fn bytes(&self) -> Option<Vec<u8>> {
        STANDARD.decode(&self.base64).ok()
    }

    /// Returns an address by which a page can show the file as a photo.
    pub fn photo_url(&self) -> String {
        format!("data:image/jpeg;base64,{}", self.base64)
    }

    /// Returns the prefix of the keys of all a round's attachments.
    pub fn prefix_of_round(round: RoundId) -> String {
        format!("{FILES}{:014}-", round.max(0))
    }

    /// Returns the prefix of one attachment's key.
    pub fn prefix(round: RoundId, id: &str) -> String {
        Self::prefix_of_round(round) + id
    }
}
