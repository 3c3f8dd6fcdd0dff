//! Finds frames in a byte stream.

use super::frame::{Frame, announced_length};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Piece {
    /// A whole frame with a right length and checksum.
    Frame(Vec<u8>),
    /// A byte that belongs to no valid frame.
    Noise(u8),
}

/// Splits a stream into [`Piece`]s. The result does not depend on how the stream was chunked.
#[derive(Clone, Debug, Default)]
pub struct Deframer {
    pending: Vec<u8>,
}

impl Deframer {
    /// Takes the next chunk and returns what it completes. A frame ends by its length.
    pub fn push(&mut self, chunk: &[u8]) -> Vec<Piece> {
        self.pending.extend_from_slice(chunk);
        self.drain(false)
    }

    /// Call when the line has gone quiet: noise that looked like the start of a frame is given
    /// up, which frees any real frame behind it.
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
                // Only one byte: the real start may be the very next one, as in 68 68 68 68.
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
