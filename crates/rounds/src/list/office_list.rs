//! The office's list as a table of cells.

use export::cells::Cell;
use serde::{Deserialize, Serialize};

use super::header::{self, is_filled, trimmed};

/// The kind of file that a list came from, so that it can be given back in the same form.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Origin {
    /// The list came from a CSV file.
    Csv {
        /// The character between the cells.
        separator: char,
    },
    /// The list came from one sheet of a workbook.
    Workbook {
        /// The sheet's name.
        sheet: String,
    },
}

/// The office's table of meters, cell by cell as it was imported.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OfficeList {
    /// The kind of file that the table came from.
    pub origin: Origin,
    /// All the rows, including titles and empty ones.
    pub(crate) rows: Vec<Vec<Cell>>,
    /// The index of the row that names the columns.
    pub(crate) header: Option<usize>,
}

impl OfficeList {
    pub(crate) fn new(origin: Origin, rows: Vec<Vec<Cell>>) -> Self {
        Self { origin, header: header::find(&rows), rows }
    }

    /// Returns the number of cells in the longest row.
    pub fn width(&self) -> usize {
        self.rows.iter().map(Vec::len).max().unwrap_or(0)
    }

    pub(crate) fn cell(&self, row: usize, column: usize) -> Option<&Cell> {
        self.rows.get(row)?.get(column)
    }

    /// Returns a cell's trimmed text, which is empty if there is no such cell.
    pub fn text(&self, row: usize, column: usize) -> &str {
        self.cell(row, column).map_or("", trimmed)
    }

    /// Returns a column's heading, which is empty if the list has no header.
    pub fn name(&self, column: usize) -> &str {
        self.header.map_or("", |row| self.text(row, column))
    }

    /// Lists the indexes of the rows that are stops. These are all rows below the header that are
    /// neither empty nor a repeat of it.
    pub fn stop_rows(&self) -> impl Iterator<Item = usize> {
        let header = self.header.and_then(|row| self.rows.get(row));
        let below = self.rows.iter().enumerate().skip(self.header.map_or(0, |row| row + 1));
        below
            .filter(move |(_, cells)| Some(*cells) != header && is_filled(cells))
            .map(|(row, _)| row)
    }

    /// Lists the texts that the stops have in one column, without the empty ones.
    pub fn values(&self, column: usize) -> impl Iterator<Item = &str> {
        self.stop_rows().map(move |row| self.text(row, column)).filter(|text| !text.is_empty())
    }
}
