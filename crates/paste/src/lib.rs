//! Telegrams as people paste or save them, in whatever form their tools print bytes.
//!
//! Each form turns the text into streams of bytes, and only a telegram's own proof decides which
//! form was meant. Every step is one pass over its input.

mod captures;
mod colours;
mod error;
mod findings;
mod forms;
mod readout;
mod search;
pub mod steps;
mod stream;
#[cfg(test)]
mod tests;
mod wired;

use std::sync::Arc;

use protocol::Protocol;
use reading::{ModelChoices, Reading};

pub use self::captures::without_repeats;
pub use self::error::{Flaw, InputError};
use self::findings::Findings;
use self::steps::Pace;
use self::stream::Stream;

pub const MAX_BYTES: usize = 5_000_000;

/// The good frames in input order, and what was wrong with the rest.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Input {
    frames: Vec<(Protocol, Vec<u8>)>,
    errors: Vec<InputError>,
}

/// The same, with the frames as readings.
#[derive(Debug, Default)]
pub struct Pasted {
    pub readings: Vec<Arc<Reading>>,
    pub errors: Vec<InputError>,
}

fn is_binary_byte(byte: &u8) -> bool {
    byte.is_ascii_control() && !byte.is_ascii_whitespace() && *byte != colours::ESCAPE
}

impl Input {
    async fn read(file: &[u8]) -> Self {
        if file.len() > MAX_BYTES {
            return Self { frames: Vec::new(), errors: vec![InputError::TooLarge] };
        }
        let (mut findings, mut pace) = (Findings::default(), Pace::default());
        let is_wired_capture = wired::is_binary_capture(file);
        if is_wired_capture {
            wired::split(&Stream::of_file(file), &mut findings, &mut pace).await;
        }
        // Letters alone could pass for a radio telegram's head.
        if file.iter().any(is_binary_byte) {
            search::search(&Stream::of_file(file), &mut findings, &mut pace).await;
        }
        if !is_wired_capture {
            let text = colours::strip(&charset::with_line_feeds(&charset::decode(file)));
            forms::search_all(&text, &mut findings, &mut pace).await;
            readout::in_text(&text, &mut findings, &mut pace).await;
        }
        findings.finish()
    }
}

impl Pasted {
    /// Reads a file without pausing, for callers that have no page to keep responsive.
    pub fn from_file(file: &[u8]) -> Self {
        let mut pasted = Self::default();
        steps::block_on(pasted.add_file(file, &ModelChoices::new()));
        pasted
    }

    /// Pauses often; [`steps::at_once`] runs it through.
    pub async fn add_file(&mut self, file: &[u8], choices: &ModelChoices) {
        let Input { frames, errors } = Input::read(file).await;
        self.errors.extend(errors);
        let mut pace = Pace::default();
        for capture in captures::group(frames, &mut pace).await {
            pace.after(capture.telegrams.iter().map(|bytes| bytes.0.len() + 16).sum()).await;
            self.readings.extend(makes::decode(capture, choices).map(Arc::new));
        }
        self.readings = without_repeats(std::mem::take(&mut self.readings));
    }
}
