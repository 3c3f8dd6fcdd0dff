//! Joins runs into streams by their label, which is the text before them in their line.
//!
//! A log prints each part of a telegram after the same words, with other lines in between.

use protocol::frame::SHORT_LENGTH;

use crate::stream::{Run, Stream};

/// The most streams that are open at once. Beyond it, the least recently used one is ended.
const MAX_OPEN: usize = 32;

/// A hash of a line's start, without what changes from line to line: numbers, signs and spaces.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Label(u64);

impl Label {
    pub fn add(&mut self, text: &str) {
        let is_constant =
            |byte: &u8| !byte.is_ascii_hexdigit() && !matches!(byte, b' ' | b'\t' | b'-');
        for byte in text.bytes().filter(is_constant) {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
        }
    }
}

/// The way in which a run is printed.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Style {
    /// A single byte on its own.
    #[default]
    Single,
    /// A list of bytes with this separator.
    List(&'static str),
    /// A sequence of hex digits without separators.
    Digits,
    /// A string literal or Base64.
    Text,
}

/// The position of a run in its line, and the way in which it is printed.
#[derive(Clone, Copy, Default)]
pub struct Place {
    pub label: Label,
    pub style: Style,
    /// Whether the run is the first word of its line.
    pub is_first: bool,
    pub is_last: bool,
}

#[derive(Default)]
struct OpenStream {
    label: Label,
    stream: Stream,
    last: Place,
}

/// The streams of one notation, one for each label.
#[derive(Default)]
pub struct Streams {
    /// The streams that may still grow, with the most recently used one last.
    open: Vec<OpenStream>,
    ended: Vec<Stream>,
    /// The line of the previous run, if that run ended its line and was not a single byte.
    ended_line: Option<usize>,
}

impl OpenStream {
    /// Tells whether a run looks like more of the previous one, and not like a count, time or key.
    fn is_continued_by(&self, place: Place, run: &Run, length: usize) -> bool {
        const MAX_GROUP: usize = 8;
        const KEY_LENGTH: usize = 16;
        let runs = &self.stream.runs;
        let length_before =
            |back: usize| Some(self.stream.bytes_of_run(runs.len().checked_sub(back)?).len());
        let (Some(last), Some(last_length)) = (runs.last(), length_before(1)) else { return false };
        let is_wrapped_evenly = length_before(2) == Some(last_length);
        let has_label =
            !place.is_first && !self.last.is_first && place.is_last == self.last.is_last;
        let is_alone = place.is_first && place.is_last;
        match (self.last.style, place.style) {
            (Style::Text, Style::Text) => true,
            (Style::Digits, Style::Digits | Style::Single)
                if last_length <= MAX_GROUP && is_wrapped_evenly =>
            {
                length <= last_length && !run.follows_word
            }
            (Style::Digits, Style::Digits) if last.line == run.line => {
                length == last_length && length <= MAX_GROUP
            }
            _ if last.line == run.line => false,
            (Style::List(one), Style::List(other)) => {
                one == other && (has_label || is_alone || place.is_last == self.last.is_last)
            }
            (Style::List(_), Style::Digits) | (Style::Digits, Style::List(_)) => false,
            _ if has_label => true,
            (Style::Digits, Style::Digits) => {
                let may_be_key =
                    length == KEY_LENGTH && last_length != KEY_LENGTH && !is_wrapped_evenly;
                is_alone && (length <= last_length || !self.last.is_first) && !may_be_key
            }
            (Style::Single, Style::Single) => place.is_last == self.last.is_last,
            (Style::Single, _) => false,
            _ => is_alone && is_wrapped_evenly,
        }
    }
}

impl Streams {
    pub fn add(&mut self, place: Place, run: Run, bytes: &[u8]) {
        // A wrapped list has its label only in the first line.
        let is_wrapped = place.is_first && place.is_last && self.ended_line == Some(run.line - 1);
        self.ended_line = (place.is_last && place.style != Style::Single).then_some(run.line);
        if !is_wrapped {
            self.switch_to(place.label);
        }
        if let Some(open) = self.open.last_mut() {
            // The words before a line's first run are its label, so they interrupt nothing.
            let is_same_line = open.stream.runs.last().is_some_and(|last| last.line == run.line);
            let run = Run { follows_word: run.follows_word && is_same_line, ..run };
            let is_separate = !open.is_continued_by(place, &run, bytes.len());
            open.stream
                .add(Run { is_separate, is_alone: place.is_last && !is_same_line, ..run }, bytes);
            open.last = place;
        }
    }

    fn switch_to(&mut self, label: Label) {
        let open = match self.open.iter().rposition(|open| open.label == label) {
            Some(index) => self.open.remove(index),
            None => OpenStream { label, ..OpenStream::default() },
        };
        self.open.push(open);
        if self.open.len() > MAX_OPEN {
            let oldest = self.open.remove(0).stream;
            self.ended.extend((oldest.bytes.len() >= SHORT_LENGTH).then_some(oldest));
        }
    }

    pub fn finish(self) -> impl Iterator<Item = Stream> {
        self.ended.into_iter().chain(self.open.into_iter().map(|open| open.stream))
    }
}
