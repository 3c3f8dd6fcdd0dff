//! Reads the sender of a radio frame in Diehl's own cipher or format, which puts the version and
//! the medium before the meter's number. This is known from owners' telegrams, not from the
//! documents.

use protocol::Identity;
use protocol::mbus::transport::security_mode;
use protocol::radio::link::HEAD_LENGTH;

pub fn sender(frame: &[u8]) -> Option<Identity> {
    let is_own_format = match *frame.get(HEAD_LENGTH..)? {
        [0x7A, _, _, low, high, ..] => security_mode(u16::from_le_bytes([low, high])) >= 16,
        [ci, ..] => matches!(ci, 0x71 | 0xA0..=0xA7),
        [] => false,
    };
    let sender = Identity::from_bytes([6, 7, 8, 9, 2, 3, 4, 5].map(|index| frame[index]));
    let is_ours =
        matches!(sender.maker.letters().as_ref(), Some(b"HYD" | b"DFS" | b"DME" | b"EWT"));
    (is_own_format && is_ours).then_some(sender)
}
