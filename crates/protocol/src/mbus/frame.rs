//! The link layer's three frame shapes.

pub const ACK: u8 = 0xE5;
pub const SHORT_START: u8 = 0x10;
pub const LONG_START: u8 = 0x68;
pub const STOP: u8 = 0x16;
pub const SHORT_LENGTH: usize = 5;
pub const MAX_LENGTH: usize = 261;
pub(super) const CI_OFFSET: usize = 6;
/// Where a long frame's data begins, after `68 L L 68 C A CI`.
pub const DATA_OFFSET: usize = 7;
/// The control field's direction bit.
const FROM_MASTER: u8 = 0x40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Frame<'a> {
    Ack,
    Short { control: u8, address: u8 },
    Long { control: u8, address: u8, ci: u8, data: &'a [u8] },
}

/// Why bytes are no frame. Positions count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FrameError {
    #[error("byte 1 is {found:02X}, but a telegram starts with 68, 10 or E5")]
    Start { found: u8 },
    #[error("the length bytes 2 and 3 must be equal, but are {first:02X} and {second:02X}")]
    LengthsDiffer { first: u8, second: u8 },
    #[error("the length in byte 2 is {found:02X}, but must be at least 03")]
    LengthTooSmall { found: u8 },
    #[error("byte 4 is {found:02X}, expected 68")]
    SecondStart { found: u8 },
    #[error("wrong length: the first bytes announce {expected} bytes in all, found {found}")]
    Length { expected: usize, found: usize },
    #[error("wrong checksum at byte {position}: expected {expected:02X}, found {found:02X}")]
    Checksum { position: usize, expected: u8, found: u8 },
    #[error("byte {position} is {found:02X}, expected the stop byte 16")]
    Stop { position: usize, found: u8 },
}

pub fn checksum(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, byte| sum.wrapping_add(*byte))
}

/// How many bytes the frame starting here needs. While a long frame's first four bytes are
/// incomplete, that is the least any long frame needs.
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

/// The valid frame at the start of `bytes`, if there is one.
pub fn leading_frame(bytes: &[u8]) -> Option<&[u8]> {
    let frame = bytes.get(..announced_length(bytes).ok()?)?;
    Frame::parse(frame).is_ok().then_some(frame)
}

impl<'a> Frame<'a> {
    /// `bytes` must be exactly one frame.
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

    /// A long frame holds at most 252 data bytes; callers stay below that.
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

    pub fn is_from_master(&self) -> bool {
        match self {
            Self::Ack => false,
            Self::Short { control, .. } | Self::Long { control, .. } => control & FROM_MASTER != 0,
        }
    }
}
