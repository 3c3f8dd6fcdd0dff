//! Cells to XLSX. Text is always written as text, so it is never a formula.

use rust_xlsxwriter::{Format, Workbook, XlsxError};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::cells::{Cell, DATE_FORMAT, TIME_FORMAT, Worksheet};

/// Excel's limit for one cell.
const MAX_CHARACTERS: usize = 32_767;
const WIDEST_COLUMN: usize = 45;

/// `sheets` is a `Vec<Worksheet>` as JSON.
#[wasm_bindgen]
pub fn write(sheets: &str) -> Option<Vec<u8>> {
    workbook(&serde_json::from_str::<Vec<Worksheet>>(sheets).ok()?).ok()
}

fn workbook(sheets: &[Worksheet]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    for Worksheet { name, rows } in sheets {
        let sheet = workbook.add_worksheet();
        // ODS allows names that Excel does not; the sheet then keeps its default one.
        let _ = sheet.set_name(name);
        let mut widths: Vec<usize> = Vec::new();
        for (cells, row) in rows.iter().zip(0..) {
            widths.resize(widths.len().max(cells.len()), 8);
            for ((cell, column), width) in cells.iter().zip(0..).zip(&mut widths) {
                *width = (*width).max(cell.text().chars().count());
                match cell {
                    Cell::Text(text) => sheet.write_string(
                        row,
                        column,
                        text.chars().take(MAX_CHARACTERS).collect::<String>(),
                    ),
                    Cell::Truth(truth) => sheet.write_boolean(row, column, *truth),
                    Cell::Number { number, format, .. } => sheet.write_number_with_format(
                        row,
                        column,
                        number.parse().unwrap_or(f64::NAN),
                        &format_of(format),
                    ),
                }?;
            }
        }
        for (width, column) in widths.into_iter().zip(0..) {
            sheet.set_column_width(column, (width.min(WIDEST_COLUMN) + 3) as f64)?;
        }
    }
    workbook.save_to_buffer()
}

fn format_of(code: &str) -> Format {
    match code {
        "" => Format::new(),
        DATE_FORMAT => Format::new().set_num_format_index(14),
        TIME_FORMAT => Format::new().set_num_format_index(22),
        _ => Format::new().set_num_format(code),
    }
}
