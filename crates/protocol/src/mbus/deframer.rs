//! Finds wired M-Bus frames in a stream of bytes.

use super::frame::{Frame, announced_length};

/// A part of a byte stream, as a [`Deframer`] returns it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Piece {
    /// A whole frame whose length and checksum are correct.
    Frame(Vec<u8>),
    /// A byte that belongs to no valid frame.
    Noise(u8),
}

/// A splitter of a byte stream into [`Piece`]s. The result does not depend on the chunk sizes.
#[derive(Clone, Debug, Default)]
pub struct Deframer {
    pending: Vec<u8>,
}

impl Deframer {
    /// Takes the next chunk and returns the pieces that it completes. A frame's announced length
    /// decides where it ends.
    pub fn push(&mut self, chunk: &[u8]) -> Vec<Piece> {
        self.pending.extend_from_slice(chunk);
        self.drain(false)
    }

    /// Returns the remaining pieces, and should be called when the line has gone quiet.
    ///
    /// Bytes that only looked like the start of a frame become noise, which releases any real frame
    /// behind them.
    pub fn finish(&mut self) -> Vec<Piece> {
        self.drain(true)
    }

    fn drain(&mut self, stream_ended: bool) -> Vec<Piece> {
        let mut pieces = Vec::new();
        let mut rest = self.pending.as_slice();
        while let Some(&first) = rest.first() {
            match announced_length(rest).map(|length| rest.get(..length)) {
                Ok(None) if !stream_ended => break,
                Ok(Some(frame)) if Frame::parse(frame).is_ok() => {
                    pieces.push(Piece::Frame(frame.to_vec()));
                    rest = &rest[frame.len()..];
                }
                // Skip only one byte, because a frame may start at the next, as in 68 68 68 68.
                _ => {
                    pieces.push(Piece::Noise(first));
                    rest = &rest[1..];
                }
            }
        }
        let consumed = self.pending.len() - rest.len();
        self.pending.drain(..consumed);
        pieces
    }
}
