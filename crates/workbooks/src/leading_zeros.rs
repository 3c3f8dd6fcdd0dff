//! Finds the cells of XLS and ODS files that show leading zeros.
//!
//! A postcode or meter number is often a number with a format such as `00000`, but calamine gives
//! number formats only for XLSX.

use std::collections::BTreeMap;
use std::io::{Cursor, Read};
use std::ops::Range;

use export::cells::{MAX_COLUMNS, MAX_ROWS};
use quick_xml::events::{BytesStart, Event};

/// The number of digits that a cell shows, keyed by its sheet, row and column.
pub type Widths = BTreeMap<(usize, usize, usize), usize>;

const FORMULA: u16 = 0x0006;
const BOUND_SHEET: u16 = 0x0085;
const MULTIPLE_RK: u16 = 0x00BD;
const XF: u16 = 0x00E0;
const NUMBER: u16 = 0x0203;
const RK: u16 = 0x027E;
const FORMAT: u16 = 0x041E;

fn word(bytes: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?))
}

/// Finds the zero-padded cells in the BIFF records of a file from Excel 97 or later.
pub fn of_xls(file: &[u8]) -> Option<Widths> {
    let mut stream = Vec::new();
    let mut compound = cfb::CompoundFile::open(Cursor::new(file)).ok()?;
    compound.open_stream("/Workbook").ok()?.read_to_end(&mut stream).ok()?;
    let mut digits_by_format = BTreeMap::new();
    let (mut styles, mut sheet_starts) = (Vec::new(), Vec::new());
    let mut widths = Widths::new();
    let (mut at, mut sheet) = (0, 0);
    while let Some((kind, length)) = word(&stream, at).zip(word(&stream, at + 2)) {
        let data = stream.get(at + 4..at + 4 + usize::from(length))?;
        sheet = sheet_starts.iter().position(|start| *start == at).unwrap_or(sheet);
        at += 4 + data.len();
        let cell_styles: Vec<u16> = match kind {
            NUMBER | RK | FORMULA => word(data, 4).into_iter().collect(),
            MULTIPLE_RK => {
                data.get(4..)?.chunks_exact(6).filter_map(|cell| word(cell, 0)).collect()
            }
            _ => Vec::new(),
        };
        for (offset, style) in cell_styles.into_iter().enumerate() {
            let format = styles.get(usize::from(style));
            if let Some(digits) = format.and_then(|format| digits_by_format.get(format)) {
                let (row, column) = (word(data, 0)?.into(), usize::from(word(data, 2)?) + offset);
                widths.insert((sheet, row, column), *digits);
            }
        }
        match kind {
            BOUND_SHEET => sheet_starts.push(u32::from_le_bytes(*data.first_chunk()?) as usize),
            XF => styles.push(word(data, 2)?),
            // The format's text has one or two bytes for each character, so zero bytes may occur.
            FORMAT if data.get(5..)?.iter().all(|byte| matches!(byte, b'0' | 0)) => {
                digits_by_format.insert(word(data, 0)?, usize::from(word(data, 2)?));
            }
            _ => {}
        }
    }
    Some(widths)
}

/// Returns the rows or columns from `start` on that an element covers, as it may be repeated.
fn span(start: usize, element: &BytesStart, attribute: &str) -> Range<usize> {
    let found = element.try_get_attribute(attribute).ok().flatten();
    start..start.saturating_add(found.and_then(|found| found.value.parse().ok()).unwrap_or(1))
}

/// Finds the zero-padded cells of an ODS file, which keeps each cell's text as it was shown.
pub fn of_ods(file: &[u8]) -> Option<Widths> {
    let mut content = String::new();
    let mut archive = zip::ZipArchive::new(Cursor::new(file)).ok()?;
    archive.by_name("content.xml").ok()?.read_to_string(&mut content).ok()?;
    let mut reader = quick_xml::Reader::from_str(&content);
    let mut widths = Widths::new();
    let mut sheets = 0_usize;
    let (mut rows, mut columns) = (0..0_usize, 0..0_usize);
    loop {
        match reader.read_event().ok()? {
            Event::Start(element) | Event::Empty(element) => match element.name().0 {
                "table:table" => {
                    sheets += 1;
                    rows = 0..0;
                }
                "table:table-row" => {
                    rows = span(rows.end, &element, "table:number-rows-repeated");
                    columns = 0..0;
                }
                "table:table-cell" | "table:covered-table-cell" => {
                    columns = span(columns.end, &element, "table:number-columns-repeated");
                }
                _ => {}
            },
            Event::Text(text)
                if text.starts_with('0') && text.bytes().all(|digit| digit.is_ascii_digit()) =>
            {
                for row in rows.start..rows.end.min(MAX_ROWS) {
                    for column in columns.start..columns.end.min(MAX_COLUMNS) {
                        widths.insert((sheets.checked_sub(1)?, row, column), text.len());
                    }
                }
            }
            Event::Eof => return Some(widths),
            _ => {}
        }
    }
}
