//! The office's list of meters. Every cell is kept, so that the same table can be given back.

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

pub const MAX_BYTES: usize = 5_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ListError {
    TooLarge,
    NoMeters,
    /// A quote opens in this line and never closes.
    OpenQuote(u64),
    Workbook(WorkbookError),
}

pub fn is_workbook(file: &[u8]) -> bool {
    file.starts_with(b"PK\x03\x04") || file.starts_with(b"\xD0\xCF\x11\xE0")
}

/// The sheets that could be the list. Where some name a column of meter numbers, only those.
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
