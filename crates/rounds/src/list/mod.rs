//! The import of the office's list. Every cell is kept, so that the same table can be given back.

mod columns;
mod csv_file;
mod header;
mod number;
mod office_list;
#[cfg(test)]
mod tests;

use export::cells::{WorkbookError, Worksheet};

pub use self::columns::{Columns, Proposal};
pub use self::csv_file::{from_csv, to_csv};
pub use self::number::ListedNumber;
pub use self::office_list::{OfficeList, Origin};

/// The size of the largest list file that is accepted.
pub const MAX_BYTES: usize = 5_000_000;

/// The reason why a file cannot be used as a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ListError {
    /// The file is larger than [`MAX_BYTES`].
    TooLarge,
    /// No column could hold meter numbers.
    NoMeters,
    /// A quote opens in the row that starts on this line, counted from 1, and never closes.
    OpenQuote(u64),
    /// The workbook cannot be read, or the table has too many cells.
    Workbook(WorkbookError),
}

/// Tells whether a file starts like a ZIP archive (XLSX, ODS) or a compound file (XLS).
pub fn is_workbook(file: &[u8]) -> bool {
    file.starts_with(b"PK\x03\x04") || file.starts_with(b"\xD0\xCF\x11\xE0")
}

/// Returns the sheets that could be the list. If some have a column that looks like meter numbers
/// by its name or their length, only those are returned.
pub fn from_workbook(sheets: Vec<Worksheet>) -> Result<Vec<OfficeList>, ListError> {
    let mut likely = Vec::new();
    let mut possible = Vec::new();
    for Worksheet { name, rows } in sheets {
        let list = OfficeList::new(Origin::Workbook { sheet: name }, rows);
        match Proposal::of(&list) {
            Some(proposal) if proposal.looks_like_meters => likely.push(list),
            Some(_) => possible.push(list),
            None => {}
        }
    }
    [likely, possible].into_iter().find(|lists| !lists.is_empty()).ok_or(ListError::NoMeters)
}
