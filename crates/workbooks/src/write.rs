//! Writes cells as XLSX. Text is always written as text, so it never becomes a formula.

use export::cells::{MAX_COLUMNS, MAX_ROWS};
use std::collections::BTreeMap;

use export::cells::{Cell, DATE_FORMAT, TIME_FORMAT};
use export::workbook::{Layout, Worksheet};
use rust_xlsxwriter::{Format, Workbook, XlsxError};

/// Excel allows this many characters in one cell.
pub const MAX_CHARACTERS: usize = 32_767;
/// Excel allows this many characters in a sheet's name.
const MAX_NAME: usize = 31;
const MAX_WIDTH: usize = 45;

/// Writes the sheets, and hides each one for which `hidden` says so.
pub fn workbook(sheets: &[Worksheet], hidden: &[bool]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let first_visible = hidden.iter().position(|is_hidden| !is_hidden).unwrap_or(0);
    let mut names = Vec::new();
    for (index, source) in sheets.iter().enumerate() {
        let name = sheet_name(&source.name, &names);
        let sheet = workbook.add_worksheet().set_name(&name)?;
        sheet.set_hidden(hidden.get(index) == Some(&true)).set_active(index == first_visible);
        names.push(name.to_lowercase());
        apply_layout(sheet, &source.layout)?;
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

fn apply_layout(sheet: &mut rust_xlsxwriter::Worksheet, layout: &Layout) -> Result<(), XlsxError> {
    for row in &layout.hidden_rows {
        sheet.set_row_hidden(*row as u32)?;
    }
    for column in &layout.hidden_columns {
        sheet.set_column_hidden(*column as u16)?;
    }
    for (first, last) in &layout.merged {
        let (bottom, right) = (last.row.min(MAX_ROWS) as u32, last.column.min(MAX_COLUMNS) as u16);
        // The library refuses blocks that overlap, whose values are then written unmerged.
        let _ = sheet.merge_range(
            first.row as u32,
            first.column as u16,
            bottom,
            right,
            "",
            &Format::new(),
        );
    }
    Ok(())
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

/// Makes a name valid for Excel, and different from those that are `taken`, which are in lower case.
/// A name from an ODS file may be neither.
fn sheet_name(name: &str, taken: &[String]) -> String {
    let is_forbidden = |mark: char| "[]:*?/\\".contains(mark) || mark.is_control();
    match truncated(&name.replace(is_forbidden, ""), MAX_NAME).trim_matches('\'') {
        name if name.is_empty() || taken.contains(&name.to_lowercase()) => {
            format!("List {}", taken.len() + 1)
        }
        name => name.to_owned(),
    }
}

pub fn truncated(text: &str, characters: usize) -> String {
    text.chars().take(characters).collect()
}
