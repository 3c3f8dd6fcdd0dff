//! What one frame says, whatever protocol it is of.

use super::{Command, Header, Record};

/// One decoded frame.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Telegram {
    pub content: Content,
    /// The primary address; an acknowledgement has none.
    pub address: Option<u8>,
    pub header: Header,
    /// In wire order, without fillers and the maker's block.
    pub records: Vec<Record>,
    /// What follows DIF 0F or 1F.
    pub maker_data: Option<Vec<u8>>,
    /// The meter has another telegram (DIF 1F).
    pub more_follows: bool,
    /// Bytes that are encrypted, or in a format that `content` names but we cannot read.
    pub undecoded: Vec<u8>,
    /// It came without a checksum, so damage would not show.
    #[doc(hidden)]
    pub is_unchecked: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
#[non_exhaustive]
pub enum Content {
    Acknowledgement,
    Command(Command),
    Data,
    /// With the security mode. Records after the encrypted blocks are still decoded.
    Encrypted(u8),
    ApplicationError(ApplicationError),
    Alarm,
    /// With the CI field.
    MakerFormat(u8),
    /// With the CI field.
    UnknownFormat(u8),
    /// The frame ends inside the header that its CI field announces.
    TruncatedHeader,
    /// By the radio's extended link layer, with AES in counter mode.
    EncryptedLink,
    /// With the security mode, which the standard leaves to the maker.
    MakerCipher(u8),
    /// Values alone, whose meaning only an earlier, full telegram gives.
    CompactFrame,
}

/// The meter's answer to a request that it cannot serve (CI 70).
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
#[non_exhaustive]
pub enum ApplicationError {
    Unspecified,
    UnimplementedCi,
    BufferTooLong,
    TooManyRecords,
    PrematureEndOfRecord,
    TooManyDifes,
    TooManyVifes,
    Busy,
    TooManyReadouts,
    Other(u8),
}

impl Content {
    /// Whether the meter's key can open it.
    #[doc(hidden)]
    pub fn needs_key(self) -> bool {
        matches!(self, Self::Encrypted(5 | 7) | Self::EncryptedLink)
    }
}

impl Telegram {
    pub(super) fn new(content: Content) -> Self {
        Self {
            content,
            address: None,
            header: Header::default(),
            records: Vec::new(),
            maker_data: None,
            more_follows: false,
            undecoded: Vec::new(),
            is_unchecked: false,
        }
    }
}
