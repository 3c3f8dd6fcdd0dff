//! Picks M-Bus frames from the line, as a meter does.

use std::time::Duration;

use master::LineSettings;
use protocol::{Deframer, Piece};

use super::faults::Symbol;

/// The gap between two bytes after which a meter discards an unfinished frame.
const FRAME_GAP: Duration = Duration::from_millis(30);

/// The receiver of a simulated M-Bus meter, which collects bytes into frames.
#[derive(Clone, Debug, Default)]
pub struct Listener {
    deframer: Deframer,
    last_byte_at: Duration,
}

impl Listener {
    /// Takes one byte, and returns the frame that it completes. A gap, a damaged byte or a meter
    /// that is not listening discards the unfinished frame.
    pub fn hear(
        &mut self,
        symbol: Symbol,
        line: LineSettings,
        is_listening: bool,
    ) -> Option<Vec<u8>> {
        let follows_gap = symbol.at > self.last_byte_at + line.bytes(1) + FRAME_GAP;
        self.last_byte_at = symbol.at;
        if follows_gap || symbol.is_flawed || !is_listening {
            self.deframer = Deframer::default();
        }
        if !is_listening || symbol.is_flawed {
            return None;
        }
        self.deframer.push(&[symbol.byte]).into_iter().find_map(|piece| match piece {
            Piece::Frame(frame) if frame.len() > 1 => Some(frame),
            _ => None,
        })
    }
}
