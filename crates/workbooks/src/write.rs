//! Writes cells as XLSX. Text is always written as text, so it never becomes a formula.

use std::collections::BTreeMap;

use export::cells::{Cell, DATE_FORMAT, TIME_FORMAT, Worksheet};
use rust_xlsxwriter::{Format, Workbook, XlsxError};
use wasm_bindgen::prelude::wasm_bindgen;

/// Excel allows this many characters in one cell.
const MAX_CHARACTERS: usize = 32_767;
/// Excel allows this many characters in a sheet's name.
const MAX_NAME: usize = 31;
const MAX_WIDTH: usize = 45;

/// Takes a `Vec<Worksheet>` as JSON, and returns the file.
#[wasm_bindgen]
pub fn write(sheets: &str) -> Option<Vec<u8>> {
    workbook(&serde_json::from_str::<Vec<Worksheet>>(sheets).ok()?).ok()
}

fn workbook(sheets: &[Worksheet]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    for source in sheets {
        let sheet = workbook.add_worksheet().set_name(sheet_name(&source.name))?;
        let mut widths = BTreeMap::new();
        for (cells, row) in source.rows.iter().zip(0..) {
            for (cell, column) in cells.iter().zip(0..).filter(|(cell, _)| !cell.text().is_empty())
            {
                let width = widths.entry(column).or_insert(8);
                *width = cell.text().chars().count().clamp(*width, MAX_WIDTH);
                match (cell, number_in(cell)) {
                    (Cell::Bool(value), _) => sheet.write_boolean(row, column, *value),
                    (_, Some((number, format))) => {
                        sheet.write_number_with_format(row, column, number, &format)
                    }
                    _ => sheet.write_string(row, column, truncated(cell.text(), MAX_CHARACTERS)),
                }?;
            }
        }
        // The library's autofit does not know how wide a formatted date is.
        for (column, width) in widths {
            sheet.set_column_width(column, width as f64 + 2.0)?;
        }
    }
    workbook.save_to_buffer()
}

fn number_in(cell: &Cell) -> Option<(f64, Format)> {
    let Cell::Number { number, format, .. } = cell else { return None };
    let format = match format.as_str() {
        // A spreadsheet shows these two built-in formats as is usual in its region.
        DATE_FORMAT => Format::new().set_num_format_index(14),
        TIME_FORMAT => Format::new().set_num_format_index(22),
        code => Format::new().set_num_format(code),
    };
    Some((number.parse().ok().filter(|number: &f64| number.is_finite())?, format))
}

/// Makes a name valid for Excel. A name from an ODS file may not be.
fn sheet_name(name: &str) -> String {
    let is_forbidden = |mark: char| "[]:*?/\\".contains(mark) || mark.is_control();
    match truncated(&name.replace(is_forbidden, ""), MAX_NAME).trim_matches('\'') {
        "" => "List".to_owned(),
        name => name.to_owned(),
    }
}

fn truncated(text: &str, characters: usize) -> String {
    text.chars().take(characters).collect()
}
