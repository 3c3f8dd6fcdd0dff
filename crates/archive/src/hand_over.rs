//! Writes and reads one round with its results as a `meterlens-round/1` file.

use reading::Source;
use rounds::HandOver;
use serde::{Deserialize, Serialize};

use super::Attachment;
use super::backup::format_of;

const FORMAT: &str = "meterlens-round/1";

/// The content of a file that one technician gives to another, or to the office.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct HandOverFile {
    format: String,
    demo: bool,
    /// The list and the results.
    pub round: HandOver,
    /// The office's workbook and the photos.
    pub attachments: Vec<Attachment>,
}

/// The reason why a file cannot be merged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HandOverError {
    /// The file is in a later format.
    FromLaterRelease,
    /// The file is cut short or has been changed.
    Damaged,
    /// The file is from the demo and the archive is real, or the other way round.
    OtherArchive,
}

impl HandOverFile {
    /// Puts a round and its attachments together. `demo` tells whether it is from the demo.
    pub fn new(round: HandOver, attachments: Vec<Attachment>, demo: bool) -> Self {
        Self { format: FORMAT.to_owned(), demo, round, attachments }
    }

    /// Returns the file's text.
    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default() + "\n"
    }

    /// Reads a file, all of it or nothing. `demo` tells whether it is meant for the demo's archive.
    pub fn read(file: &[u8], demo: bool) -> Result<Self, HandOverError> {
        let text = charset::decode(file);
        if format_of(&text).map_err(|_| HandOverError::Damaged)? != FORMAT {
            return Err(HandOverError::FromLaterRelease);
        }
        let read: Self = serde_json::from_str(&text).map_err(|_| HandOverError::Damaged)?;
        let captures = || read.round.results.contributions.iter().flat_map(|each| &each.readings);
        let is_sound = charset::first_guessed_line(file).is_none()
            && read.round.is_within_limits()
            && captures().all(|capture| {
                capture.read_at.is_some()
                    && capture.parse().is_some()
                    && capture.has_intact_history()
            });
        if !is_sound {
            return Err(HandOverError::Damaged);
        }
        let has_demo_reading = captures().any(|capture| capture.source == Source::Demo);
        if read.demo != demo || has_demo_reading && !demo {
            return Err(HandOverError::OtherArchive);
        }
        Ok(read)
    }
}
