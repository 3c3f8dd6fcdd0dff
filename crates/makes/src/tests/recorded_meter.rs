//! A meter that is built from a trace, and gives each reply that was recorded after the same
//! commands. It keeps a trace useful when the master's order of asking has changed.

use std::collections::{BTreeMap, VecDeque};

use master::trace::{EventKind, Trace};
use protocol::frame::{ACK, Frame};
use protocol::{Deframer, Piece, Telegram};

use super::*;

const MEMORY: Option<u8> = Some(0xC0);

/// What a reply depends on: the subcode, and the read pointer or the index in the chain.
type Place = (Option<u8>, u16);

#[derive(Default)]
struct Cursor {
    subcode: Option<u8>,
    pointer: u16,
    part: u16,
    last: Option<(u8, Place)>,
}

impl Cursor {
    /// Follows one frame from the master. If it is a request for data, returns the place of its
    /// reply.
    fn follow(&mut self, sent: &[u8]) -> Option<Place> {
        match Frame::parse(sent).ok()? {
            Frame::Short { control: control @ (0x5B | 0x7B), .. } => {
                let repeated = self.last.filter(|last| last.0 == control).map(|last| last.1);
                let place = repeated.unwrap_or_else(|| self.advance());
                self.last = Some((control, place));
                return Some(place);
            }
            Frame::Long { ci: 0x50, data, .. } => self.subcode = data.first().copied(),
            Frame::Long { ci: 0x51, data: &[.., low, high, 0x80], .. } => {
                self.pointer = u16::from_le_bytes([low, high]);
            }
            _ => {}
        }
        self.part = 0;
        self.last = None;
        None
    }

    fn advance(&mut self) -> Place {
        let (position, step) =
            if self.subcode == MEMORY { (&mut self.pointer, 128) } else { (&mut self.part, 1) };
        let place = (self.subcode, *position);
        *position = position.wrapping_add(step);
        place
    }
}

pub struct RecordedMeter {
    replies: BTreeMap<Place, Vec<u8>>,
    cursor: Cursor,
    unread: VecDeque<Vec<u8>>,
}

impl RecordedMeter {
    pub fn of(trace: &Trace) -> Self {
        let (mut replies, mut cursor) = (BTreeMap::new(), Cursor::default());
        let (mut place, mut first_subcode) = (None, None);
        for event in trace.joined() {
            match event.what {
                EventKind::Sent(sent) => place = cursor.follow(&sent.0),
                EventKind::Received(received) => {
                    if let Some((place, reply)) = place.zip(reply_in(&received.0)) {
                        first_subcode.get_or_insert(place.0);
                        replies.insert(place, reply);
                    }
                }
                _ => {}
            }
        }
        let cursor = Cursor { subcode: first_subcode.flatten(), ..Cursor::default() };
        Self { replies, cursor, unread: VecDeque::new() }
    }

    fn reply(&mut self, place: Place) -> Option<Vec<u8>> {
        if place.0 != MEMORY && !self.replies.contains_key(&place) {
            self.cursor.part = 1;
            let anything = self.replies.values().next();
            return self.replies.get(&(place.0, 0)).or(anything).cloned();
        }
        self.replies.get(&place).cloned()
    }
}

fn reply_in(bytes: &[u8]) -> Option<Vec<u8>> {
    let mut deframer = Deframer::default();
    let mut pieces = deframer.push(bytes);
    pieces.extend(deframer.finish());
    pieces.into_iter().find_map(|piece| match piece {
        Piece::Frame(frame) => Telegram::parse(&frame).ok()?.header.status.map(|_| frame),
        Piece::Noise(_) => None,
    })
}

impl Port for RecordedMeter {
    fn capabilities(&self) -> Capabilities {
        Capabilities { reports_parity: true, changes_line: true }
    }

    fn open(&mut self, _: LineSettings) -> Task<'_, Result<(), PortError>> {
        Box::pin(async { Ok(()) })
    }

    fn write<'a>(&'a mut self, bytes: &'a [u8]) -> Task<'a, Result<(), PortError>> {
        let reply = match self.cursor.follow(bytes) {
            Some(place) => self.reply(place),
            None => (Frame::parse(bytes).is_ok() && !self.replies.is_empty()).then(|| vec![ACK]),
        };
        self.unread.extend(reply);
        Box::pin(async { Ok(()) })
    }

    fn read(&mut self) -> Task<'_, Result<Received, PortError>> {
        Box::pin(async {
            match self.unread.pop_front() {
                Some(reply) => Ok(Received::Bytes(reply)),
                None => std::future::pending().await,
            }
        })
    }

    fn close(&mut self) -> Task<'_, ()> {
        Box::pin(async {})
    }
}
