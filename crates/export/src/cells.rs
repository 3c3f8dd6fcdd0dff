//! The cells of a spreadsheet, as the app and the workbook worker exchange them.

use protocol::Date;
use serde::{Deserialize, Serialize};
use std::fmt;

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

/// The position of a cell, counted from 0. It displays as a spreadsheet names it, such as `B7`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(from = "(usize, usize)", into = "(usize, usize)")]
pub struct Position {
    /// The index of the row.
    pub row: usize,
    /// The index of the column.
    pub column: usize,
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

    /// Returns the number that the cell holds, even if a date format shows it as something else.
    pub fn number(&self) -> Option<&str> {
        match self {
            Self::Number { number, .. } => Some(number),
            _ => None,
        }
    }

    /// Returns the date that the cell displays, if it is a number with a date format.
    pub fn date(&self) -> Option<Date> {
        self.number().and(Date::parse(self.text().get(..10)?))
    }
}

impl From<(usize, usize)> for Position {
    fn from((row, column): (usize, usize)) -> Self {
        Self { row, column }
    }
}

impl From<Position> for (usize, usize) {
    fn from(position: Position) -> Self {
        (position.row, position.column)
    }
}

impl Position {
    /// Parses a name such as `B7`.
    pub fn parse(name: &str) -> Option<Self> {
        let (letters, digits) = name.split_at(name.find(|mark: char| !mark.is_ascii_uppercase())?);
        let column = letters.bytes().try_fold(0_usize, |column, letter| {
            column.checked_mul(26)?.checked_add(usize::from(letter - b'A') + 1)
        })?;
        Some(Self {
            row: digits.parse::<usize>().ok()?.checked_sub(1)?,
            column: column.checked_sub(1)?,
        })
    }
}

impl fmt::Display for Position {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}{}", column_letters(self.column), self.row + 1)
    }
}

/// Names a column as a spreadsheet does, with `A` for 0 and `AA` for 26.
pub fn column_letters(column: usize) -> String {
    let before = if column < 26 { String::new() } else { column_letters(column / 26 - 1) };
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}
