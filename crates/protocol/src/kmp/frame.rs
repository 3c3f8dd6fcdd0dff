//! The KMP link layer. A frame holds a start byte, an address, a command, data, a CRC and a stop
//! byte. Between the start and the stop byte, any byte with a special meaning is escaped.

use crc::{CRC_16_XMODEM, Crc, NoTable};

/// The start byte of a request.
pub const TO_METER: u8 = 0x80;
/// The start byte of a reply.
pub const FROM_METER: u8 = 0x40;
/// The byte that ends every frame.
pub const STOP: u8 = 0x0D;
pub(super) const ESCAPE: u8 = 0x1B;
/// The address of the heat meter itself.
pub const HEAT_METER: u8 = 0x3F;
/// The length at which the search for a stop byte ends. It is far more than a meter's buffer holds.
pub const MAX_LENGTH: usize = 2048;
const ACK: u8 = 0x06;
const CRC: Crc<u16, NoTable> = Crc::<u16, NoTable>::new(&CRC_16_XMODEM);

/// The content of a KMP frame, without escapes and CRC.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// Whether the frame goes to the meter.
    pub is_request: bool,
    /// The unit within the meter that is addressed, which is usually [`HEAT_METER`].
    pub address: u8,
    /// The command, which a reply repeats from its request.
    pub command: u8,
    /// The arguments of a request, or the results in a reply.
    pub data: Vec<u8>,
}

/// The reason why bytes are not a valid KMP frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KmpError {
    /// A start or stop byte is missing or misplaced, or the frame is too short.
    Framing,
    /// The CRC does not match the content.
    Crc {
        /// The CRC that the content gives.
        expected: u16,
        /// The CRC that was received.
        found: u16,
    },
}

/// Tells whether `byte` starts a request or a reply.
pub fn is_start(byte: u8) -> bool {
    matches!(byte, TO_METER | FROM_METER)
}

/// Returns the frame at the start of `bytes`, without checking its CRC. Returns `None` if the stop
/// byte is missing or another start byte comes before it.
pub fn leading_frame(bytes: &[u8]) -> Option<&[u8]> {
    let (_, rest) = bytes.split_first().filter(|(first, _)| is_start(**first))?;
    let end = rest.iter().take(MAX_LENGTH).position(|byte| *byte == STOP || is_start(*byte))?;
    (rest[end] == STOP).then(|| &bytes[..end + 2])
}

impl Frame {
    /// Builds a request to the heat meter.
    pub fn request(command: u8, data: &[u8]) -> Self {
        Self { is_request: true, address: HEAT_METER, command, data: data.to_vec() }
    }

    /// Parses `bytes`, which must be exactly one frame.
    pub fn parse(bytes: &[u8]) -> Result<Self, KmpError> {
        if leading_frame(bytes) != Some(bytes) {
            return Err(KmpError::Framing);
        }
        let mut escaped = bytes[1..bytes.len() - 1].iter();
        let mut unescaped = Vec::with_capacity(bytes.len());
        while let Some(&byte) = escaped.next() {
            let byte =
                if byte == ESCAPE { !escaped.next().ok_or(KmpError::Framing)? } else { byte };
            unescaped.push(byte);
        }
        let [address, command, ref data @ .., high, low] = unescaped[..] else {
            return Err(KmpError::Framing);
        };
        let expected = CRC.checksum(&unescaped[..unescaped.len() - 2]);
        let found = u16::from_be_bytes([high, low]);
        if expected != found {
            return Err(KmpError::Crc { expected, found });
        }
        Ok(Self { is_request: bytes[0] == TO_METER, address, command, data: data.to_vec() })
    }

    /// Returns the bytes to send, with the CRC and the escapes.
    pub fn emit(&self) -> Vec<u8> {
        let mut unescaped = [&[self.address, self.command], &self.data[..]].concat();
        unescaped.extend(CRC.checksum(&unescaped).to_be_bytes());
        let mut bytes = vec![if self.is_request { TO_METER } else { FROM_METER }];
        for byte in unescaped {
            if matches!(byte, TO_METER | FROM_METER | STOP | ACK | ESCAPE) {
                bytes.extend([ESCAPE, !byte]);
            } else {
                bytes.push(byte);
            }
        }
        bytes.push(STOP);
        bytes
    }
}
