//! The cells of a spreadsheet, as the app and the workbook worker exchange them.

use serde::{Deserialize, Serialize};

/// The most rows that an imported sheet may have.
pub const MAX_ROWS: usize = 10_000;
/// The most columns that an imported sheet may have.
pub const MAX_COLUMNS: usize = 100;
/// The code of the built-in short date format, which a spreadsheet shows as its region does.
pub const DATE_FORMAT: &str = "mm-dd-yy";
/// The code of the built-in format for a date with a time, which also follows the region.
pub const TIME_FORMAT: &str = "m/d/yy h:mm";

/// The content of one cell.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Cell {
    /// A text. An empty cell is an empty text.
    Text(String),
    /// A logical value.
    Bool(bool),
    /// A number, or a date as a count of days with a date format.
    Number {
        /// The number in decimal digits, with a point as the decimal mark.
        number: String,
        /// The spreadsheet's format code, which is empty for the general format.
        #[serde(default, skip_serializing_if = "String::is_empty")]
        format: String,
        /// The displayed text if it differs from `number`, as for a date or leading zeros.
        #[serde(default, skip_serializing_if = "String::is_empty")]
        shown: String,
    },
}

/// One sheet of a workbook.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Worksheet {
    /// The name on the sheet's tab.
    pub name: String,
    /// The rows from cell A1 on, including empty ones. A row ends with its last filled cell.
    pub rows: Vec<Vec<Cell>>,
}

/// The reason why a workbook could not be read or written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum WorkbookError {
    /// The compressed file unpacks to more than the size limit.
    TooLargeUnpacked,
    /// A sheet has a value beyond [`MAX_ROWS`] or [`MAX_COLUMNS`], or the worker failed on its
    /// size.
    TooManyCells,
    /// The file is protected by a password.
    Protected,
    /// The file is damaged, or is not a workbook.
    Damaged,
    /// The worker could not be started, or gave no answer.
    Unavailable,
}

impl Default for Cell {
    fn default() -> Self {
        Self::Text(String::new())
    }
}

impl Cell {
    /// Returns the text that the cell displays.
    pub fn text(&self) -> &str {
        match self {
            Self::Text(text) => text,
            Self::Bool(true) => "TRUE",
            Self::Bool(false) => "FALSE",
            Self::Number { number, shown, .. } if shown.is_empty() => number,
            Self::Number { shown, .. } => shown,
        }
    }
}
