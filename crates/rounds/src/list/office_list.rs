//! The office's list as a table of cells.

use export::cells::Cell;
use serde::{Deserialize, Serialize};

use super::header::{self, is_filled, trimmed};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Origin {
    Csv { separator: char },
    Workbook { sheet: String },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OfficeList {
    pub origin: Origin,
    /// With titles and empty rows.
    pub(crate) rows: Vec<Vec<Cell>>,
    /// The row that names the columns.
    pub(crate) header: Option<usize>,
}

impl OfficeList {
    pub(crate) fn new(origin: Origin, rows: Vec<Vec<Cell>>) -> Self {
        Self { origin, header: header::find(&rows), rows }
    }

    pub fn width(&self) -> usize {
        self.rows.iter().map(Vec::len).max().unwrap_or(0)
    }

    pub(crate) fn cell(&self, row: usize, column: usize) -> Option<&Cell> {
        self.rows.get(row)?.get(column)
    }

    pub fn text(&self, row: usize, column: usize) -> &str {
        self.cell(row, column).map_or("", trimmed)
    }

    /// Empty where the list has no header.
    pub fn name(&self, column: usize) -> &str {
        self.header.map_or("", |row| self.text(row, column))
    }

    /// The rows that are stops: all below the header but empty ones, and the header's repeats.
    pub fn stop_rows(&self) -> impl Iterator<Item = usize> {
        let header = self.header.and_then(|row| self.rows.get(row));
        let below = self.rows.iter().enumerate().skip(self.header.map_or(0, |row| row + 1));
        below
            .filter(move |(_, cells)| Some(*cells) != header && is_filled(cells))
            .map(|(row, _)| row)
    }

    /// The filled cells of one column.
    pub fn values(&self, column: usize) -> impl Iterator<Item = &str> {
        self.stop_rows().map(move |row| self.text(row, column)).filter(|text| !text.is_empty())
    }
}
