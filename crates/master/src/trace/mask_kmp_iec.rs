//! Removes the meter numbers from what was received by KMP or IEC 62056-21.

use protocol::explain::Field;
use protocol::iec62056::{self, ETX, with_parity};
use protocol::kmp::frame::{self, Frame, TO_METER};
use protocol::{Quantity, kmp};

use super::{EventKind, Trace};

const NUMBER: u32 = 99_999_999;
/// The shortest run of digits that is masked. A number that has lost two of its eight digits can
/// still be recognised.
const SHORTEST_NUMBER: usize = 6;

impl Trace {
    /// Masks what was received while the line had two stop bits, which M-Bus never uses. The chunks
    /// of each reply are joined, since a masked frame may have another length.
    pub(super) fn with_other_protocols_masked(&self) -> Self {
        let is_other_protocol =
            |what: &EventKind| matches!(what, EventKind::Line(line) if line.two_stop_bits);
        let mut events = Vec::new();
        for stretch in self.events.chunk_by(|_, next| !matches!(next.what, EventKind::Line(_))) {
            if !is_other_protocol(&stretch[0].what) {
                events.extend_from_slice(stretch);
                continue;
            }
            let is_kmp = stretch.iter().any(|event| is_kmp_request(&event.what));
            let stretch = super::joined(stretch);
            let is_sum = stretch.iter().any(|event| has_summed_check(&event.what));
            for mut event in stretch {
                if let EventKind::Received(received) = &mut event.what {
                    received.0 =
                        if is_kmp { mask_kmp(&received.0) } else { mask_text(&received.0, is_sum) };
                }
                events.push(event);
            }
        }
        Self { events, ..self.clone() }
    }
}

fn is_kmp_request(event: &EventKind) -> bool {
    matches!(event, EventKind::Sent(sent) if sent.0.first() == Some(&TO_METER))
}

/// Tells whether these bytes hold the name of a meter whose check character is a sum.
fn has_summed_check(event: &EventKind) -> bool {
    let EventKind::Received(received) = event else { return false };
    let text: Vec<u8> = received.0.iter().map(|byte| byte & 0x7F).collect();
    (0..text.len()).any(|start| iec62056::sums_its_check(&text[start..]))
}

/// Masks each valid frame, and blanks all other bytes, since they could hold anything.
fn mask_kmp(mut stream: &[u8]) -> Vec<u8> {
    let mut masked = Vec::new();
    while !stream.is_empty() {
        let valid =
            frame::leading_frame(stream).and_then(|bytes| Some((bytes.len(), mask_frame(bytes)?)));
        let (length, bytes) = valid.unwrap_or((1, vec![0x99]));
        masked.extend(bytes);
        stream = &stream[length..];
    }
    masked
}

fn mask_frame(bytes: &[u8]) -> Option<Vec<u8>> {
    let (telegram, roles) = kmp::decode(bytes).ok()?;
    let mut frame = Frame::parse(bytes).ok()?;
    // The data begins after the start byte, the address and the command.
    let of_data: Vec<_> =
        roles.into_iter().filter(|(field, _)| *field != Field::Escape).skip(3).collect();
    for (index, record) in telegram.records.iter().enumerate() {
        if matches!(record.quantity, Quantity::FabricationNumber | Quantity::OwnershipNumber) {
            let bytes = frame.data.iter_mut().zip(&of_data);
            let own = bytes.filter(|(_, role)| **role == (Field::Data, Some(index)));
            let digits = NUMBER.to_le_bytes().into_iter().chain(std::iter::repeat(0));
            own.rev().zip(digits).for_each(|((byte, _), digit)| *byte = digit);
        }
    }
    Some(frame.emit())
}

/// Masks the long runs of digits that are neither a measurement nor one of a row of fields, and
/// adjusts the check character to match.
fn mask_text(stream: &[u8], is_sum: bool) -> Vec<u8> {
    let text: Vec<u8> = stream.iter().map(|byte| byte & 0x7F).collect();
    let mut masked = stream.to_vec();
    let (mut start, mut change) = (0, 0_u8);
    for run in text.chunk_by(|one, next| one.is_ascii_digit() && next.is_ascii_digit()) {
        let end = start + run.len();
        let is_field = run.len() == 7 && matches!(text.get(end), Some(b' ' | b'\r'));
        if run.len() >= SHORTEST_NUMBER && !matches!(text.get(end), Some(b'*' | b'.')) && !is_field
        {
            masked[start..end].fill(with_parity(b'9'));
            for digit in run {
                change =
                    if is_sum { change.wrapping_add(b'9' - digit) } else { change ^ digit ^ b'9' };
            }
        }
        if start > 0 && text[start - 1] == ETX {
            let change = std::mem::take(&mut change);
            masked[start] = if is_sum {
                with_parity(text[start].wrapping_add(change) & 0x7F)
            } else {
                masked[start] ^ with_parity(change)
            };
        }
        start = end;
    }
    masked
}
