//! Start byte, address, command, data, CRC and stop byte. Bytes that mean something else are escaped.

use crc::{CRC_16_XMODEM, Crc, NoTable};

pub const TO_METER: u8 = 0x80;
pub const FROM_METER: u8 = 0x40;
pub const STOP: u8 = 0x0D;
pub(super) const ESCAPE: u8 = 0x1B;
pub const HEAT_METER: u8 = 0x3F;
/// Far more than a meter's buffer holds.
pub const MAX_LENGTH: usize = 2048;
const ACK: u8 = 0x06;
const CRC: Crc<u16, NoTable> = Crc::<u16, NoTable>::new(&CRC_16_XMODEM);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    pub is_request: bool,
    pub address: u8,
    pub command: u8,
    pub data: Vec<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KmpError {
    /// A start or stop byte is missing, or stands where none may.
    Framing,
    Crc {
        expected: u16,
        found: u16,
    },
}

pub fn is_start(byte: u8) -> bool {
    matches!(byte, TO_METER | FROM_METER)
}

/// From a start byte to the next stop byte, if no other start byte lies between.
pub fn leading(bytes: &[u8]) -> Option<&[u8]> {
    let (_, rest) = bytes.split_first().filter(|(first, _)| is_start(**first))?;
    let end = rest.iter().take(MAX_LENGTH).position(|byte| *byte == STOP || is_start(*byte))?;
    (rest[end] == STOP).then(|| &bytes[..end + 2])
}

impl Frame {
    pub fn request(command: u8, data: &[u8]) -> Self {
        Self { is_request: true, address: HEAT_METER, command, data: data.to_vec() }
    }

    /// `bytes` must be exactly one frame.
    pub fn parse(bytes: &[u8]) -> Result<Self, KmpError> {
        if leading(bytes) != Some(bytes) {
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
