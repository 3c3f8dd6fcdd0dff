//! Reads the details of each sheet from the BIFF records of a file from Excel 97 or later.

use export::cells::MAX_ROWS;
use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use export::cells::{MAX_COLUMNS, Position};

use super::Details;

const FORMULA: usize = 0x0006;
const COLUMN_INFO: usize = 0x007D;
const BOUND_SHEET: usize = 0x0085;
const MULTIPLE_RK: usize = 0x00BD;
const XF: usize = 0x00E0;
const MERGED_CELLS: usize = 0x00E5;
const NUMBER: usize = 0x0203;
const ROW: usize = 0x0208;
const RK: usize = 0x027E;
const FORMAT: usize = 0x041E;

fn word(bytes: &[u8], at: usize) -> Option<usize> {
    Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?).into())
}

pub fn details(file: &[u8]) -> Option<Vec<Details>> {
    let mut stream = Vec::new();
    let mut compound = cfb::CompoundFile::open(Cursor::new(file)).ok()?;
    compound.open_stream("/Workbook").ok()?.read_to_end(&mut stream).ok()?;
    let mut digits_by_format = BTreeMap::new();
    let (mut styles, mut sheet_starts, mut sheets) = (Vec::new(), Vec::new(), Vec::new());
    let (mut at, mut sheet) = (0, None);
    while let Some((kind, length)) = word(&stream, at).zip(word(&stream, at + 2)) {
        let data = stream.get(at + 4..at + 4 + length)?;
        sheet = sheet_starts.iter().position(|start| *start == at).or(sheet);
        at += 4 + length;
        match (kind, sheet) {
            (BOUND_SHEET, _) => {
                sheet_starts.push(u32::from_le_bytes(*data.first_chunk()?) as usize);
                sheets.push(Details::default());
            }
            (XF, _) => styles.push(word(data, 2)?),
            // The format's text has one or two bytes for each character, so zero bytes may occur.
            (FORMAT, _) if data.get(5..)?.iter().all(|byte| matches!(byte, b'0' | 0)) => {
                digits_by_format.insert(word(data, 0)?, word(data, 2)?);
            }
            (_, Some(sheet)) => {
                let digits = |style: usize| digits_by_format.get(styles.get(style)?).copied();
                add_record(&mut sheets[sheet], kind, data, digits)?;
            }
            _ => {}
        }
    }
    Some(sheets)
}

/// Takes in one of a sheet's records. `digits` gives the padded width of a cell style.
fn add_record(
    sheet: &mut Details,
    kind: usize,
    data: &[u8],
    digits: impl Fn(usize) -> Option<usize>,
) -> Option<()> {
    let cell_styles: Vec<usize> = match kind {
        NUMBER | RK | FORMULA => word(data, 4).into_iter().collect(),
        MULTIPLE_RK => data.get(4..)?.chunks_exact(6).filter_map(|cell| word(cell, 0)).collect(),
        _ => Vec::new(),
    };
    for (offset, style) in cell_styles.into_iter().enumerate() {
        let at = Position { row: word(data, 0)?, column: word(data, 2)? + offset };
        sheet.padded_widths.extend(digits(style).map(|digits| (at, digits)));
    }
    let layout = &mut sheet.layout;
    match kind {
        FORMULA => {
            let at = Position { row: word(data, 0)?, column: word(data, 2)? };
            layout
                .formulas
                .extend(Some(at).filter(|at| at.row < MAX_ROWS && at.column < MAX_COLUMNS));
        }
        ROW if word(data, 12)? & 0x20 != 0 => _ = layout.hidden_rows.insert(word(data, 0)?),
        COLUMN_INFO if word(data, 8)? & 1 != 0 => {
            layout.hidden_columns.extend(word(data, 0)?..=word(data, 2)?.min(MAX_COLUMNS));
        }
        MERGED_CELLS => {
            for block in data.get(2..)?.chunks_exact(8) {
                let corner =
                    |at| Some(Position { row: word(block, at)?, column: word(block, at + 4)? });
                layout.merged.push((corner(0)?, corner(2)?));
            }
        }
        _ => {}
    }
    Some(())
}
