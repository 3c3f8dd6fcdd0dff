//! A log prints a telegram's parts behind the same words each time, with other lines between them.
//! So runs are joined by what stands before them in their line.

use crate::protocol::frame::SHORT_LENGTH;
use crate::reading::input::stream::{Run, Stream};

/// Beyond this, the label that was longest unused ends its stream.
const MAX_OPEN: usize = 32;

/// A hash of a line's start, without what changes from line to line: numbers, signs and spaces.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Label(u64);

impl Label {
    pub fn add(&mut self, text: &str) {
        let is_steady =
            |byte: &u8| !byte.is_ascii_hexdigit() && !matches!(byte, b' ' | b'\t' | b'-');
        for byte in text.bytes().filter(is_steady) {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
        }
    }
}

/// Where in its line a run stands.
#[derive(Clone, Copy)]
pub struct Spot {
    pub label: Label,
    /// No word comes before it.
    pub is_first: bool,
    pub is_last: bool,
}

#[derive(Default)]
pub struct Labelled {
    /// The one last added to comes last.
    open: Vec<(Label, Stream)>,
    ended: Vec<Stream>,
    /// The line that the last run ended.
    ended_line: Option<usize>,
}

impl Labelled {
    pub fn add(&mut self, spot: Spot, run: Run, bytes: &[u8]) {
        // A list that is wrapped has its label in the first line alone.
        let is_wrapped = spot.is_first && spot.is_last && self.ended_line == Some(run.line - 1);
        self.ended_line = spot.is_last.then_some(run.line);
        if !is_wrapped {
            self.turn_to(spot.label);
        }
        if let Some((_, stream)) = self.open.last_mut() {
            // Before its line's first run, words are the label.
            let is_same_line = stream.runs.last().is_some_and(|last| last.line == run.line);
            stream.add(Run { stands_apart: run.stands_apart && is_same_line, ..run }, bytes);
        }
    }

    fn turn_to(&mut self, label: Label) {
        let stream = match self.open.iter().rposition(|(own, _)| *own == label) {
            Some(index) => self.open.remove(index).1,
            None => Stream::default(),
        };
        self.open.push((label, stream));
        if self.open.len() > MAX_OPEN {
            let (_, oldest) = self.open.remove(0);
            self.ended.extend((oldest.bytes.len() >= SHORT_LENGTH).then_some(oldest));
        }
    }

    pub fn finish(self) -> impl Iterator<Item = Stream> {
        self.ended.into_iter().chain(self.open.into_iter().map(|(_, stream)| stream))
    }
}
