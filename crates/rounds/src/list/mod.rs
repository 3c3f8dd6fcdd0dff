//! The office's list of meters. Every cell is kept, so that the same table can be given back.

mod columns;
mod csv_file;
mod header;
mod number;
#[cfg(test)]
mod tests;

use export::cells::{Cell, WorkbookError, Worksheet};
use serde::{Deserialize, Serialize};

pub use self::columns::{Columns, Proposal};
pub use self::csv_file::{from_csv, to_csv};
pub use self::number::ListedNumber;

pub const MAX_BYTES: usize = 5_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ListError {
    TooLarge,
    NoMeters,
    /// A quote opens in this line and never closes.
    OpenQuote(u64),
    Workbook(WorkbookError),
}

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
    pub rows: Vec<Vec<Cell>>,
    /// The row that names the columns.
    pub header: Option<usize>,
}

pub fn is_workbook(file: &[u8]) -> bool {
    file.starts_with(b"PK\x03\x04") || file.starts_with(b"\xD0\xCF\x11\xE0")
}

/// The sheets that could be the list. Where some name a column of meter numbers, only those.
pub fn from_workbook(sheets: Vec<Worksheet>) -> Result<Vec<OfficeList>, ListError> {
    let lists = sheets
        .into_iter()
        .map(|sheet| OfficeList::new(Origin::Workbook { sheet: sheet.name }, sheet.rows));
    let mut lists: Vec<(OfficeList, bool)> = lists
        .filter_map(|list| {
            let is_likely = Proposal::of(&list)?.looks_like_meters;
            Some((list, is_likely))
        })
        .collect();
    if lists.iter().any(|(_, is_likely)| *is_likely) {
        lists.retain(|(_, is_likely)| *is_likely);
    }
    if lists.is_empty() {
        return Err(ListError::NoMeters);
    }
    Ok(lists.into_iter().map(|(list, _)| list).collect())
}

fn trimmed(cell: &Cell) -> &str {
    cell.text().trim_matches(|character: char| character.is_whitespace() || character.is_control())
}

impl OfficeList {
    pub fn new(origin: Origin, rows: Vec<Vec<Cell>>) -> Self {
        Self { origin, header: header::find(&rows), rows }
    }

    pub fn width(&self) -> usize {
        self.rows.iter().map(Vec::len).max().unwrap_or(0)
    }

    pub fn cell(&self, row: usize, column: usize) -> Option<&Cell> {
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
            .filter(move |(_, cells)| {
                Some(*cells) != header && cells.iter().any(|cell| !trimmed(cell).is_empty())
            })
            .map(|(row, _)| row)
    }

    /// The filled cells of one column.
    pub fn values(&self, column: usize) -> impl Iterator<Item = &str> {
        self.stop_rows().map(move |row| self.text(row, column)).filter(|text| !text.is_empty())
    }
}
