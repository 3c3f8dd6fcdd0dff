//! Writes and reads the whole archive as one `meterlens-backup/1` file.

use reading::Source;
use serde::Deserialize;

use super::{Item, Row};

const FORMAT: &str = "meterlens-backup/1";
/// The size of the largest backup that is accepted, which has room for about 400,000 readings.
pub const MAX_BYTES: usize = 250_000_000;

#[derive(Deserialize)]
struct Backup {
    demo: bool,
    items: Vec<Item>,
    /// The rows that the writing release could not read, byte for byte.
    unreadable: Vec<Row>,
}

#[derive(Deserialize)]
struct FormatOnly {
    format: String,
}

/// Reads the name of a file's format alone, since the rest may be in a later release's form.
pub(crate) fn format_of(json: &str) -> serde_json::Result<String> {
    serde_json::from_str::<FormatOnly>(json).map(|only| only.format)
}

/// The reason why a file cannot be restored.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RestoreError {
    /// The file is larger than [`MAX_BYTES`].
    TooLarge,
    /// The file is neither a backup nor an export.
    NotABackup,
    /// The file is an export of readings, which lacks what the archive needs.
    IsAnExport,
    /// The file is a round that a colleague has handed over, which is merged on the page for rounds.
    IsAHandOver,
    /// The backup is in a later format.
    FromLaterRelease,
    /// The backup's JSON or its encoding is broken.
    Damaged {
        /// The line of the first fault, counted from 1.
        line: usize,
    },
    /// The item with this number, counted from 1, has broken or missing content.
    BrokenItem(usize),
    /// The backup is of the demo and the archive is real, or the other way round. Demo readings
    /// must stay apart from real ones.
    OtherArchive,
}

/// Writes a backup with one item on each line. Returns the file and the number of rows that could
/// not be read, which it includes unchanged.
pub fn write(rows: Vec<Row>, demo: bool) -> (String, usize) {
    let (mut items, mut unreadable) = (Vec::new(), Vec::new());
    for row in rows {
        match row.item() {
            Some(item) => items.extend(serde_json::to_string(&item)),
            None => unreadable.extend(serde_json::to_string(&row)),
        }
    }
    let (items, kept) = (items.join(",\n"), unreadable.join(",\n"));
    let file = format!(
        "{{\"format\":\"{FORMAT}\",\"demo\":{demo},\"items\":[\n{items}\n],\"unreadable\":[\n{kept}\n]}}\n"
    );
    (file, unreadable.len())
}

/// Returns all the rows of a backup, or an error if any part of it cannot be restored. `demo` tells
/// whether they are meant for the demo's archive.
pub fn read(file: &[u8], demo: bool) -> Result<Vec<Row>, RestoreError> {
    if file.len() > MAX_BYTES {
        return Err(RestoreError::TooLarge);
    }
    let text = charset::decode(file);
    let format = format_of(&text);
    match format.as_deref() {
        Ok(FORMAT) => {}
        Ok(other) if other.starts_with("meterlens-backup/") => {
            return Err(RestoreError::FromLaterRelease);
        }
        Ok(other) if other.starts_with("meterlens-round/") => {
            return Err(RestoreError::IsAHandOver);
        }
        Ok(other) if other.starts_with("meterlens/") => return Err(RestoreError::IsAnExport),
        Err(error) if text.contains(FORMAT) => {
            return Err(RestoreError::Damaged { line: error.line() });
        }
        _ => return Err(RestoreError::NotABackup),
    }
    if let Some(line) = charset::first_guessed_line(file) {
        return Err(RestoreError::Damaged { line });
    }
    let backup: Backup = serde_json::from_str(&text)
        .map_err(|error| RestoreError::Damaged { line: error.line() })?;
    let is_foreign = |item: &Item| match item {
        // Both the demo's archive and the real one take pasted and typed readings.
        Item::Reading(capture) if matches!(capture.source, Source::Pasted | Source::Typed) => false,
        Item::Reading(capture) => (capture.source == Source::Demo) != demo,
        Item::Change(change) => (change.source == Source::Demo) != demo,
        _ => false,
    };
    if backup.demo != demo || backup.items.iter().any(is_foreign) {
        return Err(RestoreError::OtherArchive);
    }
    let numbered = backup.items.iter().zip(1..);
    let rows = numbered.map(|(item, number)| item.to_row().ok_or(RestoreError::BrokenItem(number)));
    rows.chain(backup.unreadable.into_iter().map(Ok)).collect()
}
