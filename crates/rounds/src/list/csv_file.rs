//! Reads and writes a list as a CSV file.

use export::cells::{Cell, MAX_COLUMNS, MAX_ROWS, Position};
use export::csv::{defuse_separators, write_rows};
use export::workbook::{Layout, WorkbookError};

use super::{ListError, MAX_BYTES, OfficeList, Origin, Proposal, header};

/// The separators to try. On a tie the last one wins, so the comma, which is the likeliest to be
/// part of a cell, comes first.
const SEPARATORS: [u8; 4] = [b',', b'|', b';', b'\t'];
/// The number of rows from which the separator is detected.
const SAMPLE_ROWS: usize = 200;

/// Splits `text` into rows with their line numbers, and stops once it has more than `limit`.
fn split(text: &str, separator: u8, limit: usize) -> Vec<(u64, Vec<Cell>)> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut rows = Vec::new();
    for record in reader.byte_records().flatten() {
        let Some(start) = record.position() else { continue };
        // The reader skips blank lines, and counts them as the start of the next record.
        let rest = &text.as_bytes()[start.byte() as usize..];
        let blank = rest.iter().take_while(|byte| **byte == b'\n').count();
        rows.extend((0..blank.min(limit)).map(|line| (start.line() + line as u64, Vec::new())));
        let cells =
            record.iter().map(|cell| Cell::Text(String::from_utf8_lossy(cell).into_owned()));
        let filled = record.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        // Excel pads a row with empty cells, sometimes by the thousand.
        let kept = filled.max(record.len().min(MAX_COLUMNS)).min(MAX_COLUMNS + 1);
        rows.push((start.line() + blank as u64, cells.take(kept).collect()));
        if rows.len() > limit {
            break;
        }
    }
    rows
}

fn list_of(rows: Vec<(u64, Vec<Cell>)>, separator: u8) -> OfficeList {
    let rows = rows.into_iter().map(|(_, cells)| cells).collect();
    OfficeList::new(Origin::Csv { separator: separator.into() }, rows, Layout::default())
}

/// Rates how well a separator fits the text. A greater result is a better fit.
fn rank(text: &str, separator: u8) -> (bool, usize, bool, usize) {
    let list = list_of(split(text, separator, SAMPLE_ROWS), separator);
    let names = list.header.map_or(0, |row| header::known_names(&list.rows[row]));
    let narrowest = list.stop_rows().map(|row| list.rows[row].len()).min().unwrap_or(0);
    // In a list of one column, a decimal comma must not pass for a separator.
    let header_covers_all = list.header.is_none_or(|row| list.rows[row].len() == list.width());
    (Proposal::of(&list).is_some(), names, header_covers_all, narrowest + list.width())
}

/// Reads a list from a CSV file, detecting its encoding, separator and header row.
pub fn from_csv(file: &[u8]) -> Result<OfficeList, ListError> {
    if file.len() > MAX_BYTES {
        return Err(ListError::TooLarge);
    }
    let text =
        charset::with_line_feeds(&charset::decode(file)).replace(['\u{FEFF}', '\u{1A}', '\0'], "");
    let separator =
        SEPARATORS.into_iter().max_by_key(|separator| rank(&text, *separator)).unwrap_or(b';');
    // Excel may save thousands of empty rows at the end.
    let text = trim_empty_rows(&text, separator.into());
    let rows = split(text, separator, MAX_ROWS);
    let too_wide = rows.iter().position(|(_, cells)| cells.len() > MAX_COLUMNS);
    let too_long = (rows.len() > MAX_ROWS).then_some(Position { row: MAX_ROWS, column: 0 });
    if let Some(at) = too_wide.map(|row| Position { row, column: MAX_COLUMNS }).or(too_long) {
        return Err(ListError::Workbook(WorkbookError::TooManyCells(String::new(), at)));
    }
    let runs_to_end = |cell: &Cell| cell.text().contains('\n') && text.ends_with(cell.text());
    if let Some((line, _)) = rows.last().filter(|(_, cells)| cells.iter().any(runs_to_end)) {
        return Err(ListError::OpenQuote(*line));
    }
    let list = list_of(rows, separator);
    if Proposal::of(&list).is_some() { Ok(list) } else { Err(super::why_no_list(&list)) }
}

fn trim_empty_rows(text: &str, separator: char) -> &str {
    let filled = text.trim_end_matches([separator, '\n', ' ']).len();
    text[filled..].find('\n').map_or(text, |line_end| &text[..filled + line_end])
}

/// Tells whether a spreadsheet would run the text as a formula. A phone number or a negative number
/// is harmless, and so is `="0815"`, by which an office keeps its leading zeros.
fn is_formula(text: &str) -> bool {
    let Some(rest) = text.trim_start().strip_prefix(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
    else {
        return false;
    };
    let is_quoted_digits = rest.len() > 2
        && rest.trim_matches('"').len() == rest.len() - 2
        && rest.trim_matches('"').bytes().all(|digit| digit.is_ascii_digit());
    let is_signed_digits = text.starts_with(['+', '-'])
        && rest.chars().all(|mark| mark.is_ascii_digit() || " .,/()-".contains(mark));
    !is_quoted_digits && !is_signed_digits
}

/// Writes the rows as a CSV file. Each cell is written as it came, except that a formula gets a
/// leading apostrophe so that it does not run.
pub fn to_csv(rows: &[Vec<Cell>], separator: char, decimal_mark: char) -> String {
    let written = |cell: &Cell| match cell {
        Cell::Number { number, shown, .. } if shown.is_empty() => {
            number.replace('.', &decimal_mark.to_string())
        }
        _ if is_formula(cell.text()) => format!("'{}", defuse_separators(cell.text())),
        _ => defuse_separators(cell.text()),
    };
    let separator = u8::try_from(separator).unwrap_or(b';');
    write_rows(rows.iter().map(|cells| cells.iter().map(written).collect()), separator)
}
