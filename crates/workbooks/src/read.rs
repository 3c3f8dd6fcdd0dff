//! Reads XLSX, XLS and ODS files into cells. A formula gives the value that was saved with it.

use std::io::{Cursor, Read};

use calamine::{Data, Reader, SheetType, SheetVisible, Sheets, Xlsx, XlsxError};
use export::cells::{
    Cell, DATE_FORMAT, MAX_COLUMNS, MAX_ROWS, TIME_FORMAT, WorkbookError, Worksheet,
};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::leading_zeros::{self, Widths};

const MAX_UNPACKED_BYTES: u64 = 50_000_000;

type Source<'a> = Cursor<&'a [u8]>;
type Rows = Vec<Vec<Cell>>;

/// Reads a workbook, and returns a `Result<Vec<Worksheet>, WorkbookError>` as JSON.
#[wasm_bindgen]
pub fn read(file: &[u8]) -> String {
    serde_json::to_string(&worksheets(file)).unwrap_or_default()
}

fn damaged<Error>(_: Error) -> WorkbookError {
    WorkbookError::Damaged
}

/// Checks the size by really unpacking the file, because the sizes that it states may be false.
fn check_unpacked_size(file: &[u8]) -> Result<(), WorkbookError> {
    let mut archive = zip::ZipArchive::new(Cursor::new(file)).map_err(damaged)?;
    let mut room = MAX_UNPACKED_BYTES;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        if part.size() > room {
            return Err(WorkbookError::TooLargeUnpacked);
        }
        let size =
            std::io::copy(&mut part.take(room + 1), &mut std::io::sink()).map_err(damaged)?;
        room = room.checked_sub(size).ok_or(WorkbookError::TooLargeUnpacked)?;
    }
    Ok(())
}

fn is_protected(file: &[u8]) -> bool {
    matches!(Xlsx::new(Cursor::new(file)), Err(XlsxError::Password))
        || matches!(calamine::Xls::new(Cursor::new(file)), Err(calamine::XlsError::Password))
        || matches!(calamine::Ods::new(Cursor::new(file)), Err(calamine::OdsError::Password))
}

/// Reads the visible worksheets.
fn worksheets(file: &[u8]) -> Result<Vec<Worksheet>, WorkbookError> {
    if file.starts_with(b"PK") {
        check_unpacked_size(file)?;
    }
    let mut workbook = calamine::open_workbook_auto_from_rs(Cursor::new(file)).map_err(|_| {
        if is_protected(file) { WorkbookError::Protected } else { WorkbookError::Damaged }
    })?;
    let widths = match workbook {
        Sheets::Xls(_) => leading_zeros::of_xls(file),
        Sheets::Ods(_) => leading_zeros::of_ods(file),
        _ => None,
    };
    let widths = widths.unwrap_or_default();
    let mut sheets = Vec::new();
    for (index, sheet) in workbook.sheets_metadata().to_vec().into_iter().enumerate() {
        if sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible {
            let rows = match &mut workbook {
                Sheets::Xlsx(xlsx) => streamed_rows(xlsx, &sheet.name)?,
                other => rows(other, &sheet.name, index, &widths)?,
            };
            sheets.push(Worksheet { name: sheet.name, rows });
        }
    }
    Ok(sheets)
}

/// Reads a sheet cell by cell, so that a value in a far corner does not allocate a huge grid.
fn streamed_rows(workbook: &mut Xlsx<Source>, name: &str) -> Result<Rows, WorkbookError> {
    let mut reader = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let mut rows = Vec::new();
    while let Some((found, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
        let format = reader.styles().get(style).and_then(|style| style.number_format.as_ref());
        let format = format.map_or("", |format| &format.format_code);
        let (row, column) = found.get_position();
        let cell = cell(&found.get_value().clone().into(), format);
        put(&mut rows, row as usize, column as usize, cell)?;
    }
    Ok(rows)
}

fn rows(
    workbook: &mut Sheets<Source>,
    name: &str,
    sheet: usize,
    widths: &Widths,
) -> Result<Rows, WorkbookError> {
    let range = workbook.worksheet_range(name).map_err(damaged)?;
    let (top, left) = range.start().unwrap_or_default();
    let mut rows = Vec::new();
    for (row, column, data) in range.used_cells() {
        let (row, column) = (row + top as usize, column + left as usize);
        let format = "0".repeat(widths.get(&(sheet, row, column)).copied().unwrap_or(0));
        put(&mut rows, row, column, cell(data, &format))?;
    }
    Ok(rows)
}

fn put(rows: &mut Rows, row: usize, column: usize, cell: Cell) -> Result<(), WorkbookError> {
    if cell.text().is_empty() {
        return Ok(());
    }
    if row >= MAX_ROWS || column >= MAX_COLUMNS {
        return Err(WorkbookError::TooManyCells);
    }
    if rows.len() <= row {
        rows.resize(row + 1, Vec::new());
    }
    if rows[row].len() <= column {
        rows[row].resize(column + 1, Cell::default());
    }
    rows[row][column] = cell;
    Ok(())
}

fn cell(data: &Data, format: &str) -> Cell {
    let format = if format == "General" { "" } else { format };
    match data {
        Data::Int(whole) => number(*whole as f64, format),
        Data::Float(float) => number(*float, format),
        Data::Bool(value) => Cell::Bool(*value),
        Data::DateTime(moment) if moment.is_duration() || moment.as_f64() < 1.0 => {
            let minutes = (moment.as_f64() * 1440.0).round() as i64;
            Cell::Number {
                number: moment.as_f64().to_string(),
                format: if format.is_empty() { "[h]:mm" } else { format }.to_owned(),
                shown: format!("{:02}:{:02}", minutes / 60, minutes % 60),
            }
        }
        Data::DateTime(moment) => {
            // The day number is recomputed from the date, because a workbook may count from 1904.
            let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
            let iso = format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}");
            date(&iso, format)
        }
        Data::DateTimeIso(text) => date(text, format),
        other => Cell::Text(other.to_string()),
    }
}

fn number(value: f64, format: &str) -> Cell {
    // A spreadsheet shows 15 digits, and so hides what binary arithmetic adds.
    let rounded: f64 = format!("{value:.14e}").parse().unwrap_or(value);
    let is_padded =
        format.bytes().all(|code| code == b'0') && rounded.fract() == 0.0 && rounded >= 0.0;
    let shown = format!("{rounded:0width$}", width = if is_padded { format.len() } else { 0 });
    let number = value.to_string();
    let shown = if shown == number { String::new() } else { shown };
    Cell::Number { number, format: format.to_owned(), shown }
}

/// Converts an ISO 8601 date and time to days since 30 December 1899, as spreadsheets count.
fn serial_day(iso: &str) -> Option<f64> {
    let part = |at: usize| iso.get(at..at + 2)?.parse::<i8>().ok();
    let date = jiff::civil::Date::new(iso.get(..4)?.parse().ok()?, part(5)?, part(8)?).ok()?;
    let days = date.duration_since(jiff::civil::date(1899, 12, 30)).as_hours() / 24;
    let [hour, minute, second] = [11, 14, 17].map(|at| f64::from(part(at).unwrap_or(0)));
    Some(days as f64 + (hour * 3600.0 + minute * 60.0 + second) / 86_400.0)
}

fn date(iso: &str, format: &str) -> Cell {
    let Some(serial_day) = serial_day(iso) else { return Cell::Text(iso.to_owned()) };
    let (usual, length) =
        if serial_day.fract() == 0.0 { (DATE_FORMAT, 10) } else { (TIME_FORMAT, 16) };
    Cell::Number {
        number: serial_day.to_string(),
        format: if format.is_empty() { usual } else { format }.to_owned(),
        shown: iso.get(..length).unwrap_or(iso).replace('T', " "),
    }
}
