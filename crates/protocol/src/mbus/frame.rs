//! The three frame formats of wired M-Bus (EN 13757-2, the link layer).

/// The single byte with which a meter confirms a frame.
pub const ACK: u8 = 0xE5;
/// The first byte of a short frame.
pub const SHORT_START: u8 = 0x10;
/// The first and the fourth byte of a long frame.
pub const LONG_START: u8 = 0x68;
/// The last byte of a short or long frame.
pub const STOP: u8 = 0x16;
/// The number of bytes in a short frame.
pub const SHORT_LENGTH: usize = 5;
/// The number of bytes in the longest possible frame.
pub const MAX_LENGTH: usize = 261;
pub(super) const CI_OFFSET: usize = 6;
/// The index at which a long frame's data begins, after `68 L L 68 C A CI`.
pub const DATA_OFFSET: usize = 7;
/// The direction bit of the control field.
const FROM_MASTER: u8 = 0x40;

/// The content of a wired M-Bus frame, without its framing bytes and its checksum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Frame<'a> {
    /// The acknowledgement E5.
    Ack,
    /// A frame without data, `10 C A checksum 16`.
    Short {
        /// The control field, which gives the frame's function and direction.
        control: u8,
        /// The meter's primary address, or a special address such as the broadcast.
        address: u8,
    },
    /// A frame with data, `68 L L 68 C A CI data checksum 16`.
    Long {
        /// The control field, which gives the frame's function and direction.
        control: u8,
        /// The meter's primary address, or a special address such as the broadcast.
        address: u8,
        /// The control information, which says what kind of data follows.
        ci: u8,
        /// The bytes between the CI field and the checksum.
        data: &'a [u8],
    },
}

/// The reason why bytes are not a valid wired M-Bus frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FrameError {
    /// The first byte is not 68, 10 or E5.
    #[error("byte 1 is {found:02X}, but a telegram starts with 68, 10 or E5")]
    Start {
        /// The first byte.
        found: u8,
    },
    /// The two length bytes of a long frame are not equal.
    #[error("the length bytes 2 and 3 must be equal, but are {first:02X} and {second:02X}")]
    LengthsDiffer {
        /// The length in byte 2.
        first: u8,
        /// The length in byte 3.
        second: u8,
    },
    /// The length of a long frame leaves no room for the control, address and CI fields.
    #[error("the length in byte 2 is {found:02X}, but must be at least 03")]
    LengthTooSmall {
        /// The length in byte 2.
        found: u8,
    },
    /// The fourth byte of a long frame is not 68.
    #[error("byte 4 is {found:02X}, expected 68")]
    SecondStart {
        /// The fourth byte.
        found: u8,
    },
    /// There are more or fewer bytes than the start of the frame announces.
    #[error("wrong length: the first bytes announce {expected} bytes in all, found {found}")]
    Length {
        /// The number of bytes that the whole frame should have.
        expected: usize,
        /// The number of bytes that were given.
        found: usize,
    },
    /// The checksum does not match the content.
    #[error("wrong checksum at byte {position}: expected {expected:02X}, found {found:02X}")]
    Checksum {
        /// The position of the checksum, counted from 1.
        position: usize,
        /// The checksum that the content gives.
        expected: u8,
        /// The checksum in the frame.
        found: u8,
    },
    /// The last byte is not 16.
    #[error("byte {position} is {found:02X}, expected the stop byte 16")]
    Stop {
        /// The position of the last byte, counted from 1.
        position: usize,
        /// The last byte.
        found: u8,
    },
}

/// Adds up `bytes` modulo 256. A frame's checksum covers all bytes from the control field on.
pub fn checksum(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, byte| sum.wrapping_add(*byte))
}

/// Returns the total length of the frame that starts with `bytes`. If a long frame's length byte
/// has not arrived yet, it returns the length of the shortest long frame.
pub fn announced_length(bytes: &[u8]) -> Result<usize, FrameError> {
    match *bytes {
        [] | [ACK, ..] => Ok(1),
        [SHORT_START, ..] => Ok(SHORT_LENGTH),
        [LONG_START, first, second, ..] if first != second => {
            Err(FrameError::LengthsDiffer { first, second })
        }
        [LONG_START, found @ 0..3, ..] => Err(FrameError::LengthTooSmall { found }),
        [LONG_START, _, _, found, ..] if found != LONG_START => {
            Err(FrameError::SecondStart { found })
        }
        [LONG_START, length, ..] => Ok(usize::from(length) + 6),
        [LONG_START] => Ok(9),
        [found, ..] => Err(FrameError::Start { found }),
    }
}

/// Returns the valid frame at the start of `bytes`, if there is one.
pub fn leading_frame(bytes: &[u8]) -> Option<&[u8]> {
    let frame = bytes.get(..announced_length(bytes).ok()?)?;
    Frame::parse(frame).is_ok().then_some(frame)
}

impl<'a> Frame<'a> {
    /// Parses `bytes`, which must be exactly one frame.
    pub fn parse(bytes: &'a [u8]) -> Result<Self, FrameError> {
        let length = announced_length(bytes)?;
        if bytes.len() != length {
            return Err(FrameError::Length { expected: length, found: bytes.len() });
        }
        let (body, found, stop) = match bytes {
            [SHORT_START, body @ .., sum, stop] | [LONG_START, _, _, _, body @ .., sum, stop] => {
                (body, *sum, *stop)
            }
            _ => return Ok(Self::Ack),
        };
        if stop != STOP {
            return Err(FrameError::Stop { position: length, found: stop });
        }
        let expected = checksum(body);
        if found != expected {
            return Err(FrameError::Checksum { position: length - 1, expected, found });
        }
        let (control, address) = (body[0], body[1]);
        Ok(match body[2..] {
            [ci, ref data @ ..] => Self::Long { control, address, ci, data },
            [] => Self::Short { control, address },
        })
    }

    /// Returns the bytes to send. The caller must keep a long frame's data within 252 bytes.
    pub fn emit(&self) -> Vec<u8> {
        match *self {
            Self::Ack => vec![ACK],
            Self::Short { control, address } => {
                vec![SHORT_START, control, address, checksum(&[control, address]), STOP]
            }
            Self::Long { control, address, ci, data } => {
                debug_assert!(data.len() <= 252);
                let length = (data.len() + 3) as u8;
                let mut bytes = vec![LONG_START, length, length, LONG_START, control, address, ci];
                bytes.extend_from_slice(data);
                bytes.extend([checksum(&bytes[4..]), STOP]);
                bytes
            }
        }
    }

    /// Tells whether the control field says that a master sent the frame.
    pub fn is_from_master(&self) -> bool {
        match self {
            Self::Ack => false,
            Self::Short { control, .. } | Self::Long { control, .. } => control & FROM_MASTER != 0,
        }
    }
}
