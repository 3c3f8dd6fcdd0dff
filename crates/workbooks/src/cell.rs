//! Turns what calamine reads into cells, with the text that a spreadsheet would show.

use std::ops::RangeInclusive;

use calamine::Data;
use export::cells::{Cell, DATE_FORMAT, MAX_COLUMNS, MAX_ROWS, Position, TIME_FORMAT};
use export::workbook::Worksheet;

/// A date in another year is a meter number or a reading in a cell that has a date format.
const LIKELY_YEARS: RangeInclusive<u16> = 1950..=2199;
/// The day number of 1 January 2200.
const LAST_LIKELY_DAY: f64 = 109_575.0;

/// Puts a cell into a sheet. Returns false, and notes the position, if that is beyond the limits.
pub fn put(sheet: &mut Worksheet, at: Position, cell: Cell) -> bool {
    if cell.text().is_empty() {
        return true;
    }
    if at.row >= MAX_ROWS || at.column >= MAX_COLUMNS {
        sheet.beyond_limits = Some(at);
        return false;
    }
    if sheet.rows.len() <= at.row {
        sheet.rows.resize(at.row + 1, Vec::new());
    }
    let row = &mut sheet.rows[at.row];
    if row.len() <= at.column {
        row.resize(at.column + 1, Cell::default());
    }
    row[at.column] = cell;
    true
}

/// Converts a value that has this format code. A number stays the number that the file holds.
pub fn of(data: &Data, format: &str) -> Cell {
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
        Data::DateTime(moment) if moment.as_f64() > LAST_LIKELY_DAY => number(moment.as_f64(), ""),
        Data::DateTime(moment) => {
            let (year, month, day, hour, minute, ..) = moment.to_ymd_hms_milli();
            let iso = format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}");
            date(moment.as_f64(), &iso, format)
        }
        Data::DateTimeIso(iso) => {
            serial_day(iso).map_or_else(|| Cell::Text(iso.clone()), |day| date(day, iso, format))
        }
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
pub fn serial_day(iso: &str) -> Option<f64> {
    let part = |at: usize| iso.get(at..at + 2)?.parse::<i8>().ok();
    let date = jiff::civil::Date::new(iso.get(..4)?.parse().ok()?, part(5)?, part(8)?).ok()?;
    let days = date.duration_since(jiff::civil::date(1899, 12, 30)).as_hours() / 24;
    let [hour, minute, second] = [11, 14, 17].map(|at| f64::from(part(at).unwrap_or(0)));
    Some(days as f64 + (hour * 3600.0 + minute * 60.0 + second) / 86_400.0)
}

fn date(serial_day: f64, iso: &str, format: &str) -> Cell {
    let year = iso.get(..4).and_then(|year| year.parse().ok());
    if !year.is_some_and(|year| LIKELY_YEARS.contains(&year)) {
        return number(serial_day, "");
    }
    let (usual, length) =
        if serial_day.fract() == 0.0 { (DATE_FORMAT, 10) } else { (TIME_FORMAT, 16) };
    Cell::Number {
        number: serial_day.to_string(),
        format: if format.is_empty() { usual } else { format }.to_owned(),
        shown: iso.get(..length).unwrap_or(iso).replace('T', " "),
    }
}
