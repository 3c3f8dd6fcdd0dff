//! Turns an XLS or ODS file into an XLSX file. Every sheet keeps its values, its leading zeros, its
//! merged cells and what is hidden. A formula becomes its last result.

mod ods;
mod xls;

use std::collections::BTreeMap;
use std::collections::BTreeSet;
use std::io::Cursor;

use calamine::{Reader, SheetType, SheetVisible, Sheets};
use export::cells::{Cell, Position};
use export::workbook::{Layout, WorkbookError, Worksheet};

use crate::{cell, damaged, read, write};

type OldWorkbook<'a> = Sheets<Cursor<&'a [u8]>>;

/// What calamine does not give for a sheet of these formats.
#[derive(Clone, Default)]
struct Details {
    layout: Layout,
    /// The number of digits that a cell shows. A postcode or a meter number is often a number with
    /// a format such as `00000`.
    padded_widths: BTreeMap<Position, usize>,
}

fn is_protected(file: &[u8]) -> bool {
    matches!(calamine::Xlsx::new(Cursor::new(file)), Err(calamine::XlsxError::Password))
        || matches!(calamine::Xls::new(Cursor::new(file)), Err(calamine::XlsError::Password))
        || matches!(calamine::Ods::new(Cursor::new(file)), Err(calamine::OdsError::Password))
}

/// Opens a workbook, and reads the details of all its sheets.
fn open(file: &[u8]) -> Result<(OldWorkbook<'_>, Vec<Details>), WorkbookError> {
    read::check_unpacked_size(file)?;
    let workbook = calamine::open_workbook_auto_from_rs(Cursor::new(file)).map_err(|_| {
        if is_protected(file) { WorkbookError::Protected } else { WorkbookError::Damaged }
    })?;
    let details = match workbook {
        Sheets::Xls(_) => xls::details(file),
        Sheets::Ods(_) => ods::details(file),
        _ => None,
    };
    Ok((workbook, details.unwrap_or_default()))
}

/// Lists the cells that hold a formula, for each visible worksheet.
pub fn formulas(file: &[u8]) -> Result<Vec<BTreeSet<Position>>, WorkbookError> {
    let (workbook, details) = open(file)?;
    let sheets = workbook.sheets_metadata().iter().zip(details);
    let visible = sheets.filter(|(sheet, _)| {
        (sheet.typ, sheet.visible) == (SheetType::WorkSheet, SheetVisible::Visible)
    });
    Ok(visible.map(|(_, details)| details.layout.formulas).collect())
}

pub fn to_xlsx(file: &[u8]) -> Result<Vec<u8>, WorkbookError> {
    let (mut workbook, details) = open(file)?;
    let (mut sheets, mut hidden) = (Vec::new(), Vec::new());
    for (index, listed) in workbook.sheets_metadata().to_vec().into_iter().enumerate() {
        if listed.typ != SheetType::WorkSheet {
            continue;
        }
        let Details { layout, padded_widths } = details.get(index).cloned().unwrap_or_default();
        let mut sheet = Worksheet { layout, ..Worksheet::new(&listed.name, Vec::new()) };
        let range = workbook.worksheet_range(&listed.name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            let at = Position { row: row + top as usize, column: column + left as usize };
            let format = "0".repeat(padded_widths.get(&at).copied().unwrap_or(0));
            if !cell::put(&mut sheet, at, counted_from_1900(cell::of(data, &format))) {
                return Err(WorkbookError::TooManyCells(sheet.name, at));
            }
        }
        hidden.push(listed.visible != SheetVisible::Visible);
        sheets.push(sheet);
    }
    write::workbook(&sheets, &hidden).map_err(damaged)
}

/// Works a date's day number out anew, because the old workbook may count from 1904.
fn counted_from_1900(mut cell: Cell) -> Cell {
    let day = cell.date().and_then(|_| cell::serial_day(cell.text()));
    if let (Cell::Number { number, .. }, Some(day)) = (&mut cell, day)
        && let Ok(old) = number.parse::<f64>()
    {
        *number = (day.floor() + old.fract()).to_string();
    }
    cell
}
