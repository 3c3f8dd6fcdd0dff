//! The extended link layer, which may protect all that follows by a CRC and encrypt it.

use aes::Aes128;
use aes::cipher::{KeyIvInit, StreamCipher};

use super::link::{CRC, HEAD_LENGTH};
use crate::mbus::security::{Key, KeyError};

/// The session number and the CRC, which end the longer forms.
const SESSION_LENGTH: usize = 6;
const COUNTER_MODE: u8 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Payload {
    Unchecked,
    Checked,
    Encrypted,
    /// Its CRC is wrong, and no key can be the reason.
    Damaged,
}

/// Where the next CI field stands in `frame`, which has no link CRCs. It may lie beyond the end.
pub fn end(frame: &[u8]) -> usize {
    let length = match frame[HEAD_LENGTH] {
        0x8C => 3,
        0x8D => 9,
        0x8E => 11,
        0x8F => 17,
        _ => 0,
    };
    HEAD_LENGTH + length
}

pub fn payload(frame: &[u8]) -> Payload {
    let has_session = matches!(frame[HEAD_LENGTH], 0x8D | 0x8F);
    match frame.split_at_checked(end(frame)).filter(|_| has_session) {
        Some((&[.., low, high], rest)) if CRC.checksum(rest) == u16::from_le_bytes([low, high]) => {
            Payload::Checked
        }
        Some((&[.., session, _, _], _)) if session >> 5 == COUNTER_MODE => Payload::Encrypted,
        Some(_) => Payload::Damaged,
        None => Payload::Unchecked,
    }
}

/// For a `frame` whose payload is encrypted.
pub fn decrypt(frame: &mut [u8], key: &Key) -> Result<(), KeyError> {
    let (session, crc_at) = (end(frame) - SESSION_LENGTH, end(frame) - 2);
    let mut iv = [0; 16];
    iv[..8].copy_from_slice(&frame[2..HEAD_LENGTH]);
    // Without the bits that a repeater sets.
    iv[8] = frame[HEAD_LENGTH + 1] & !0x12;
    iv[9..13].copy_from_slice(&frame[session..crc_at]);
    ctr::Ctr128BE::<Aes128>::new(&key.0.into(), &iv.into()).apply_keystream(&mut frame[crc_at..]);
    if payload(frame) == Payload::Checked { Ok(()) } else { Err(KeyError::Wrong) }
}

/// After an inner layer was decrypted.
pub fn update_crc(frame: &mut [u8]) {
    if payload(frame) != Payload::Unchecked {
        let end = end(frame);
        let crc = CRC.checksum(&frame[end..]).to_le_bytes();
        frame[end - 2..end].copy_from_slice(&crc);
    }
}
