//! The decoded content of one frame, in the same form for every protocol.

use super::lorawan::Format;
use super::{Command, Header, Record};

/// One decoded frame, with its sender and its records.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Telegram {
    /// The kind of content, which also says why records may be missing.
    pub content: Content,
    /// The address field of a short or long wired M-Bus frame. Other frames give `None`.
    pub address: Option<u8>,
    /// The sender and its status, as far as the frame gives them.
    pub header: Header,
    /// The records in the order of the frame, without fillers and manufacturer-specific data.
    pub records: Vec<Record>,
    /// The manufacturer-specific data that follows the DIF 0F or 1F, if the frame has either.
    pub maker_data: Option<Vec<u8>>,
    /// Whether the meter announces another telegram with the DIF 1F.
    pub more_follows: bool,
    /// The bytes that are encrypted, or are in a format that `content` names but that is not read.
    pub undecoded: Vec<u8>,
    /// Whether the frame came without a checksum, so that damage would go unnoticed.
    #[doc(hidden)]
    pub is_unchecked: bool,
    /// The format byte of a LoRaWAN payload.
    #[doc(hidden)]
    pub lorawan_format: Option<Format>,
}

/// The kind of content that a telegram has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
#[non_exhaustive]
pub enum Content {
    /// A meter's confirmation that it received a frame.
    Acknowledgement,
    /// A frame from the master to a meter.
    Command(Command),
    /// A meter's reply with readable records.
    Data,
    /// Encrypted data, with its security mode. Records after the encrypted blocks are still
    /// decoded.
    Encrypted(u8),
    /// A meter's report that it cannot serve a request.
    ApplicationError(ApplicationError),
    /// A meter's alarm message, whose bytes are not decoded.
    Alarm,
    /// Data in the manufacturer's own format, with the CI field that announces it.
    MakerFormat(u8),
    /// Data in an unknown format, with its CI field or KMP command.
    UnknownFormat(u8),
    /// A frame that ends inside the header that its CI field announces.
    TruncatedHeader,
    /// A radio frame that its extended link layer encrypts with AES in counter mode.
    EncryptedLink,
    /// Data encrypted by the manufacturer's own method, with its security mode.
    MakerCipher(u8),
    /// A radio frame of bare values, whose meaning only an earlier, full telegram gives.
    CompactFrame,
}

/// The reason why a meter cannot serve a request, which it sends with CI 70 (EN 13757-3, the table
/// of application error codes).
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
#[non_exhaustive]
pub enum ApplicationError {
    /// The meter gives no reason (code 0, or no code).
    Unspecified,
    /// The meter does not implement the request's CI field (code 1).
    UnimplementedCi,
    /// The data was too long for the meter's buffer and was cut off (code 2).
    BufferTooLong,
    /// The request has too many records (code 3).
    TooManyRecords,
    /// A record of the request ends too early (code 4).
    PrematureEndOfRecord,
    /// A record of the request has more than ten DIFEs (code 5).
    TooManyDifes,
    /// A record of the request has more than ten VIFEs (code 6).
    TooManyVifes,
    /// The meter is too busy to handle the request (code 8).
    Busy,
    /// The meter limits how often it may be read, and that limit is reached (code 9).
    TooManyReadouts,
    /// The meter sends this code, which has no variant of its own.
    Other(u8),
}

impl Content {
    /// Tells whether the content is encrypted in a way that the meter's key can decrypt.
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
            lorawan_format: None,
        }
    }
}
