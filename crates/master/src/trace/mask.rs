//! Removes the meter numbers from a trace, so that it can be shared and can still be replayed.

use protocol::explain::Field;
use protocol::frame::{self, DATA_OFFSET, LONG_START};
use protocol::mbus::explain::roles;
use protocol::{Identity, MeterNumber, Quantity, Telegram};

use super::{EventKind, Trace};
use crate::Target;

/// The byte that replaces each byte of a number, which then reads as 99999999 in BCD.
const MASK: u8 = 0x99;

impl Trace {
    /// Returns a copy in which every meter number is 99999999. Checksums are adjusted to match.
    pub fn masked(&self) -> Self {
        let mut trace = Self { is_masked: true, ..self.with_other_protocols_masked() };
        if let Some(Target::Secondary(filter)) = Target::parse(&trace.target) {
            let number = MeterNumber(u32::from_le_bytes([MASK; 4]));
            trace.target = Identity { number, ..filter }.to_string();
        }
        // A frame may be split over any number of events, so each direction is masked as a whole.
        let mut streams = [Vec::new(), Vec::new()];
        for (direction, bytes) in trace.chunks() {
            streams[direction].extend_from_slice(bytes);
        }
        let numbers: Vec<[u8; 4]> = streams.iter().flat_map(|stream| numbers_in(stream)).collect();
        let mut masked = streams.map(|stream| mask(&stream, &numbers).into_iter());
        for (direction, bytes) in trace.chunks() {
            bytes.iter_mut().zip(&mut masked[direction]).for_each(|(byte, new)| *byte = new);
        }
        trace
    }

    /// Lists the bytes of each event, with 0 for those sent and 1 for those received.
    fn chunks(&mut self) -> impl Iterator<Item = (usize, &mut Vec<u8>)> {
        self.events.iter_mut().filter_map(|event| match &mut event.what {
            EventKind::Sent(bytes) => Some((0, &mut bytes.0)),
            EventKind::Received(bytes) => Some((1, &mut bytes.0)),
            _ => None,
        })
    }
}

/// Lists each valid long frame with its offset in `stream`, and the offsets within the frame that
/// hold a meter number.
fn numbered_frames(stream: &[u8]) -> impl Iterator<Item = (usize, &[u8], Vec<usize>)> {
    (0..stream.len()).filter_map(|start| {
        let frame =
            frame::leading_frame(&stream[start..]).filter(|frame| frame[0] == LONG_START)?;
        let telegram = Telegram::parse(frame).ok()?;
        let identifies = |record: usize| {
            use Quantity::*;
            let quantity = telegram.records[record].quantity;
            matches!(quantity, FabricationNumber | Identification | OwnershipNumber | MeteringPoint)
        };
        let places =
            roles(frame, &telegram).into_iter().enumerate().filter(|(_, role)| match role {
                (Field::Data, Some(record)) => identifies(*record),
                (field, _) => *field == Field::Number,
            });
        Some((start, frame, places.map(|(place, _)| place).collect()))
    })
}

/// Lists the meter numbers that are distinctive enough to be searched for in broken frames and in
/// memory.
fn numbers_in(stream: &[u8]) -> Vec<[u8; 4]> {
    let mut numbers = Vec::new();
    for (_, frame, places) in numbered_frames(stream) {
        for run in places.chunk_by(|first, second| first + 1 == *second) {
            let number = frame[run[0]..].first_chunk().copied().filter(|_| run.len() >= 4);
            let is_distinctive = |number: &[u8; 4]| {
                number.iter().filter(|byte| !matches!(byte, 0 | 0xFF)).count() >= 3
            };
            let new = number.filter(|number| is_distinctive(number) && !numbers.contains(number));
            numbers.extend(new);
        }
    }
    numbers
}

fn mask(stream: &[u8], numbers: &[[u8; 4]]) -> Vec<u8> {
    let mut masked = stream.to_vec();
    for (start, window) in stream.windows(4).enumerate() {
        // Three of its four bytes are enough to give a number away.
        let is_near =
            |number: &[u8; 4]| window.iter().zip(number).filter(|(a, b)| a == b).count() >= 3;
        let before = start.checked_sub(DATA_OFFSET).map(|header| &stream[header..start]);
        let follows_header = matches!(before, Some([LONG_START, _, _, LONG_START, _, _, 0x72]));
        if follows_header || numbers.iter().any(is_near) {
            masked[start..start + 4].fill(MASK);
        }
    }
    for (start, frame, places) in numbered_frames(stream) {
        places.into_iter().for_each(|place| masked[start + place] = MASK);
        let checksum_at = start + frame.len() - 2;
        masked[checksum_at] = frame::checksum(&masked[start + 4..checksum_at]);
    }
    masked
}
