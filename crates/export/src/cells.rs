//! A spreadsheet's cells. The workbook worker shares this file, so it imports nothing of ours.

use serde::{Deserialize, Serialize};

pub const MAX_ROWS: usize = 10_000;
pub const MAX_COLUMNS: usize = 100;
/// The codes of a spreadsheet's own short date, which it shows as its region does.
pub const DATE_FORMAT: &str = "mm-dd-yy";
pub const TIME_FORMAT: &str = "m/d/yy h:mm";

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Cell {
    Text(String),
    Bool(bool),
    /// Also a date, as the count of days with a format that shows it.
    Number {
        number: String,
        #[serde(default, skip_serializing_if = "String::is_empty")]
        format: String,
        /// Where people see something else than the number: a date, or leading zeros.
        #[serde(default, skip_serializing_if = "String::is_empty")]
        shown: String,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Worksheet {
    pub name: String,
    /// From A1 on, the empty ones too. A row ends with its last filled cell.
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum WorkbookError {
    TooLargeUnpacked,
    TooManyCells,
    Protected,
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
