//! Telegrams as people paste or save them: hex text in any dress, or a binary capture.

mod line;

use super::{Bytes, Capture, text};
use crate::protocol::frame::{self, Frame, LONG_START, SHORT_START};
use crate::protocol::{Content, FrameError, Telegram};

pub const MAX_BYTES: usize = 5_000_000;
const MAX_ERRORS: usize = 50;

/// Why input gave no telegram, or not all of them.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum InputError {
    #[error("the input is larger than 5 MB; split it, or cut out the telegrams that you need")]
    TooLarge,
    #[error("no M-Bus telegram found; expected hex bytes such as 68 4B 4B 68 … 16")]
    NoTelegram,
    #[error("line {line}: \"{text}\" is not hex; each byte needs two digits from 0-9 and A-F")]
    NotHex { line: usize, text: String },
    /// A binary file is all line 1.
    #[error("telegram in line {line}: {error}; copy it again, complete and unchanged")]
    Frame { line: usize, error: FrameError },
}

/// The good frames in input order, and what was wrong with the rest.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Input {
    pub frames: Vec<Vec<u8>>,
    pub errors: Vec<InputError>,
}

/// Bytes that stand together in one line.
struct Run {
    start: usize,
    line: usize,
    /// A few digits among words: part of a telegram only if one is under way.
    tentative: bool,
    /// A word in the line that looks like a mistyped byte.
    typo: Option<String>,
}

#[derive(Default)]
struct Stream {
    bytes: Vec<u8>,
    runs: Vec<Run>,
    errors: Vec<InputError>,
}

impl Input {
    pub fn read(file: &[u8]) -> Self {
        if file.len() > MAX_BYTES {
            return Self::refused(InputError::TooLarge);
        }
        let stream = match is_binary_capture(file) {
            true => Stream {
                bytes: file.to_vec(),
                runs: vec![Run { start: 0, line: 1, tentative: false, typo: None }],
                errors: Vec::new(),
            },
            false => line::scan(&text::with_line_feeds(&text::decode(file))),
        };
        let mut input = stream.split();
        input.errors.truncate(MAX_ERRORS);
        if input.frames.is_empty() && input.errors.is_empty() {
            input.errors.push(InputError::NoTelegram);
        }
        input
    }

    pub fn refused(error: InputError) -> Self {
        Self { frames: Vec::new(), errors: vec![error] }
    }

    /// One capture for each frame, except that a meter's chained telegrams share one.
    pub fn captures(&self) -> Vec<Capture> {
        let mut captures: Vec<Capture> = Vec::new();
        let mut open_chain: Option<(usize, Telegram)> = None;
        for frame in &self.frames {
            let Ok(telegram) = Telegram::parse(frame) else { continue };
            let more_follows = telegram.more_follows;
            match open_chain.take() {
                Some((index, first)) if telegram.continues(&first) => {
                    captures[index].telegrams.push(Bytes(frame.clone()));
                    open_chain = more_follows.then_some((index, first));
                }
                chain => {
                    let is_request = matches!(telegram.content, Content::Command(_));
                    open_chain = match more_follows {
                        true => Some((captures.len(), telegram)),
                        false => chain.filter(|_| is_request),
                    };
                    captures.push(Capture::pasted(frame.clone()));
                }
            }
        }
        captures
    }
}

/// Text holds neither a stop byte after a valid frame, nor control codes after a long start.
fn is_binary_capture(file: &[u8]) -> bool {
    let mut starts = (0..file.len()).map(|start| &file[start..]);
    file == [frame::ACK]
        || has_long_start(file) && file.iter().any(|byte| *byte < 9)
        || starts.any(|rest| frame::leading_frame(rest).is_some_and(|frame| frame.len() > 1))
}

fn has_long_start(bytes: &[u8]) -> bool {
    matches!(bytes, [LONG_START, first, second, LONG_START, ..] if first == second)
}

impl Stream {
    fn run_index(&self, position: usize) -> usize {
        self.runs.partition_point(|run| run.start <= position).saturating_sub(1)
    }

    fn split(mut self) -> Input {
        let mut input = Input { frames: Vec::new(), errors: std::mem::take(&mut self.errors) };
        let mut position = 0;
        while position < self.bytes.len() {
            let (rest, run) = (&self.bytes[position..], self.run_index(position));
            if self.runs[run].tentative && self.runs[run].start == position {
                position = self.runs.get(run + 1).map_or(self.bytes.len(), |next| next.start);
            } else if let Some(frame) = frame::leading_frame(rest) {
                input.frames.push(frame.to_vec());
                position += frame.len();
            } else {
                let end = self.end_of_damage(position);
                if input.errors.len() < MAX_ERRORS {
                    input.errors.extend(self.explain_damage(position, end));
                }
                position = end;
            }
        }
        input
    }

    /// Where the next telegram begins after bytes that are none.
    fn end_of_damage(&self, start: usize) -> usize {
        let rest = &self.bytes[start..];
        let announced = frame::announced_length(rest).ok().and_then(|length| rest.get(..length));
        if let Some(whole) = announced.filter(|frame| frame.last() == Some(&frame::STOP)) {
            return start + whole.len();
        }
        let in_frame = matches!(rest[0], LONG_START | SHORT_START);
        let begins_anew = |position: &usize| {
            let (rest, run) = (&self.bytes[*position..], &self.runs[self.run_index(*position)]);
            let valid = frame::leading_frame(rest).map_or(0, <[u8]>::len);
            match run.start == *position {
                true => valid > 0 || has_long_start(rest),
                false => valid > 1 || !in_frame && has_long_start(rest),
            }
        };
        (start + 1..self.bytes.len()).find(begins_anew).unwrap_or(self.bytes.len())
    }

    fn explain_damage(&self, start: usize, end: usize) -> Option<InputError> {
        let bytes = &self.bytes[start..end];
        let is_wake_up = bytes.iter().all(|byte| matches!(byte, 0x55 | 0x00));
        let error = Frame::parse(bytes).err().filter(|_| !is_wake_up)?;
        let runs = &self.runs[self.run_index(start)..=self.run_index(end - 1)];
        let typo = runs.iter().find_map(|run| Some((run.line, run.typo.clone()?)));
        Some(match typo {
            Some((line, text)) if !matches!(error, FrameError::Checksum { .. }) => {
                InputError::NotHex { line, text }
            }
            _ => InputError::Frame { line: runs[0].line, error },
        })
    }
}
