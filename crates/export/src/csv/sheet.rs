//! Builds tables whose cells a spreadsheet opens with the right type, and never as a formula.

use protocol::{Date, DateTime, Decimal, Value};
use reading::Timestamp;

use crate::cells::{Cell, DATE_FORMAT, TIME_FORMAT};

/// The day number that spreadsheets give to 1 January 1970.
const UNIX_EPOCH_SERIAL: f64 = 25_569.0;
const SECONDS_PER_DAY: f64 = 86_400.0;

/// The separator and decimal mark of a CSV file. Excel expects those of the system's region.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// The dialect with commas between cells and with decimal points.
    English,
    /// The dialect with semicolons between cells and with decimal commas.
    German,
    /// The dialect with semicolons between cells and with decimal points.
    Swiss,
}

impl Dialect {
    /// Returns the character between a number's whole part and its fraction.
    pub fn decimal_mark(self) -> char {
        if self == Self::German { ',' } else { '.' }
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

/// Keeps the meter's decimal places, even if they are zeros.
impl From<Decimal> for Cell {
    fn from(number: Decimal) -> Self {
        let places = usize::try_from(-i32::from(number.exponent())).unwrap_or(0);
        let format = match places {
            1..=9 => format!("0.{}", "0".repeat(places)),
            _ => String::new(),
        };
        Self::Number { number: number.to_string(), format, shown: String::new() }
    }
}

impl From<Date> for Cell {
    fn from(date: Date) -> Self {
        let number = (date.days() as f64 + UNIX_EPOCH_SERIAL).to_string();
        Self::Number { number, format: DATE_FORMAT.to_owned(), shown: date.to_string() }
    }
}

impl From<DateTime> for Cell {
    fn from(moment: DateTime) -> Self {
        let number = (moment.seconds() as f64 / SECONDS_PER_DAY + UNIX_EPOCH_SERIAL).to_string();
        // Spreadsheets recognise a time after a space, but not after a T.
        let shown = moment.to_string().replace('T', " ");
        Self::Number { number, format: TIME_FORMAT.to_owned(), shown }
    }
}

/// A table that is built row by row. The column names of the first row become the header, and every
/// later row must have the same columns.
#[derive(Default)]
pub struct Sheet {
    header: Vec<String>,
    /// The cells, each with a flag that is set if its text comes from a meter, a file or a user.
    rows: Vec<Vec<(Cell, bool)>>,
}

impl Sheet {
    /// Starts a new row.
    pub fn row(&mut self) -> &mut Self {
        self.rows.push(Vec::new());
        self
    }

    fn push(&mut self, column: &str, cell: Cell, is_untrusted: bool) -> &mut Self {
        if self.rows.len() == 1 {
            self.header.push(column.to_owned());
        }
        if let Some(row) = self.rows.last_mut() {
            row.push((cell, is_untrusted));
        }
        self
    }

    /// Adds a code, date or whole number that the app has written itself. It is not guarded against
    /// formulas, so any other text must go through [`Self::text`].
    pub fn trusted_text(&mut self, column: &str, text: &str) -> &mut Self {
        let whole = text.parse::<u32>().ok().filter(|whole| whole.to_string() == text);
        let typed = whole
            .map(|whole| Decimal::new(whole.into(), 0).into())
            .or(Date::parse(text).filter(|date| date.to_string() == text).map(Cell::from));
        self.push(column, typed.unwrap_or_else(|| text.into()), false)
    }

    /// Adds text from a meter, a file or a user, which is guarded against formulas in CSV.
    pub fn text(&mut self, column: &str, text: &str) -> &mut Self {
        self.push(column, text.into(), true)
    }

    /// Adds a meter number as the same eight characters in every table, so that tables can be
    /// joined on it. Anything other than eight hex digits is treated like [`Self::text`].
    pub fn meter_number(&mut self, column: &str, number: &str) -> &mut Self {
        let is_ours = number.len() == 8 && number.bytes().all(|digit| digit.is_ascii_hexdigit());
        self.push(column, number.into(), !is_ours)
    }

    /// Adds a number with its decimal places, or an empty cell for `None`.
    pub fn number(&mut self, column: &str, number: Option<Decimal>) -> &mut Self {
        self.push(column, number.map(Cell::from).unwrap_or_default(), false)
    }

    /// Adds a record's value as a cell of the matching type, or an empty cell for `None`.
    pub fn value(&mut self, column: &str, value: Option<&Value>) -> &mut Self {
        match value {
            None => self.trusted_text(column, ""),
            Some(Value::Number(number)) => self.number(column, Some(*number)),
            Some(Value::Text(text)) => self.text(column, text),
            Some(Value::DateTime(moment)) => self.push(column, (*moment).into(), false),
            Some(other) => self.trusted_text(column, &other.to_string()),
        }
    }

    pub(super) fn timestamp(&mut self, column: &str, at: Option<Timestamp>) -> &mut Self {
        let zone = at.map(|at| format!("UTC{}", at.offset())).unwrap_or_default();
        self.value(column, at.map(|at| Value::DateTime(at.local)).as_ref())
            .trusted_text("time_zone", &zone)
    }

    /// Tells whether the table has no rows.
    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// Returns the header and the rows for a workbook, in which text needs no apostrophe.
    pub fn cells(&self) -> Vec<Vec<Cell>> {
        let header = self.header.iter().map(|name| name.as_str().into()).collect();
        let rows = self.rows.iter().map(|row| row.iter().map(|(cell, _)| cell.clone()).collect());
        std::iter::once(header).chain(rows).collect()
    }

    /// Writes the table as the text of a CSV file.
    pub fn to_csv(&self, dialect: Dialect) -> String {
        let written = |(cell, is_untrusted): &(Cell, bool)| match cell {
            Cell::Number { number, shown, .. } if shown.is_empty() => {
                number.replace('.', &dialect.decimal_mark().to_string())
            }
            _ if *is_untrusted && needs_apostrophe(cell.text()) => {
                format!("'{}", defuse_separators(cell.text()))
            }
            _ => defuse_separators(cell.text()),
        };
        debug_assert!(
            self.rows.iter().all(|row| row.len() == self.header.len()),
            "every row has the first row's columns"
        );
        let header = (!self.is_empty()).then(|| self.header.clone());
        let rows = self.rows.iter().map(|row| row.iter().map(written).collect());
        let separator = if dialect == Dialect::English { b',' } else { b';' };
        write_rows(header.into_iter().chain(rows), separator)
    }
}

/// Tells whether a spreadsheet would run `text` as a formula, or turn it into a number or date.
fn needs_apostrophe(text: &str) -> bool {
    let is_formula = text.starts_with(['\t', '\r', '\n'])
        || text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    let is_numeric = text.starts_with(|c: char| c.is_ascii_digit())
        && text.chars().all(|c| c.is_ascii_digit() || ".,:/-+Ee".contains(c));
    is_formula || is_numeric
}

/// Writes rows as CSV, starting with the byte order mark that Excel needs to recognise UTF-8.
pub fn write_rows(rows: impl Iterator<Item = Vec<String>>, separator: u8) -> String {
    let mut builder = ::csv::WriterBuilder::new();
    builder.delimiter(separator).terminator(::csv::Terminator::CRLF).flexible(true);
    let mut file = Vec::from("\u{FEFF}");
    for row in rows {
        if row.is_empty() {
            // The CSV writer would turn an empty row into a row with one empty cell.
            file.extend(b"\r\n");
        } else {
            // Writing to memory cannot fail.
            let _ = builder.buffer_capacity(256).from_writer(&mut file).write_record(row);
        }
    }
    String::from_utf8(file).unwrap_or_default()
}

/// Puts an apostrophe between a separator within a cell and a character that starts a formula.
///
/// Excel in another region splits a line at its own separator, even inside quotes, so the text
/// after any separator may become a cell.
pub fn defuse_separators(cell: &str) -> String {
    let mut defused = String::with_capacity(cell.len());
    for character in cell.chars() {
        if matches!(character, '=' | '+' | '-' | '@') && defused.ends_with([',', ';', '\t', '\n']) {
            defused.push('\'');
        }
        defused.push(character);
    }
    defused
}
