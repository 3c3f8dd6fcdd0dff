//! Cells that a spreadsheet opens as what they are.

use super::super::Timestamp;
use crate::protocol::{Decimal, Value};

/// Excel goes by the system's list separator and decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// Commas and decimal points.
    English,
    /// Semicolons and decimal commas.
    German,
    /// Semicolons and decimal points.
    Swiss,
}

/// Builds a table row by row; the first row's names become the header.
pub struct Sheet {
    dialect: Dialect,
    header: Vec<String>,
    rows: Vec<Vec<String>>,
}

impl Sheet {
    pub fn new(dialect: Dialect) -> Self {
        Self { dialect, header: Vec::new(), rows: Vec::new() }
    }

    pub fn row(&mut self) -> &mut Self {
        self.rows.push(Vec::new());
        self
    }

    /// Only for what we spell ourselves: codes, dates and whole numbers.
    pub fn plain(&mut self, column: &str, cell: &str) -> &mut Self {
        if self.rows.len() == 1 {
            self.header.push(column.to_owned());
        }
        if let Some(row) = self.rows.last_mut() {
            row.push(cell.to_owned());
        }
        self
    }

    /// Text from a meter, file or user. An apostrophe keeps a spreadsheet from running it as a
    /// formula, or turning it into a number or date.
    pub fn text(&mut self, column: &str, text: &str) -> &mut Self {
        let is_formula = text.starts_with(['\t', '\r', '\n'])
            || text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
        let is_numeric = text.starts_with(|c: char| c.is_ascii_digit())
            && text.chars().all(|c| c.is_ascii_digit() || ".,:/-+Ee".contains(c));
        let guard = if is_formula || is_numeric { "'" } else { "" };
        self.plain(column, &format!("{guard}{text}"))
    }

    /// The same eight characters in every table, so that an office can match on them.
    pub fn meter_number(&mut self, column: &str, number: &str) -> &mut Self {
        if number.len() == 8 && number.bytes().all(|digit| digit.is_ascii_hexdigit()) {
            self.plain(column, number)
        } else {
            self.text(column, number)
        }
    }

    pub fn number(&mut self, column: &str, number: Option<Decimal>) -> &mut Self {
        let text = number.map(|number| number.to_string()).unwrap_or_default();
        match self.dialect {
            Dialect::English | Dialect::Swiss => self.plain(column, &text),
            Dialect::German => self.plain(column, &text.replace('.', ",")),
        }
    }

    pub fn value(&mut self, column: &str, value: Option<&Value>) -> &mut Self {
        match value {
            None => self.plain(column, ""),
            Some(Value::Number(number)) => self.number(column, Some(*number)),
            Some(Value::Text(text)) => self.text(column, text),
            // Spreadsheets take a time after a space, but not after a T.
            Some(other) => self.plain(column, &other.to_string().replace('T', " ")),
        }
    }

    pub fn timestamp(&mut self, column: &str, at: Option<Timestamp>) -> &mut Self {
        let zone = at.map(|at| format!("UTC{}", at.offset())).unwrap_or_default();
        self.value(column, at.map(|at| Value::DateTime(at.local)).as_ref())
            .plain("time_zone", &zone)
    }

    /// UTF-8 with the byte order mark that Excel needs to see that.
    pub fn finish(&self) -> String {
        let mut writer = ::csv::WriterBuilder::new()
            .delimiter(if self.dialect == Dialect::English { b',' } else { b';' })
            .terminator(::csv::Terminator::CRLF)
            .from_writer(Vec::from("\u{FEFF}"));
        for row in [&self.header].into_iter().chain(&self.rows).filter(|row| !row.is_empty()) {
            let written = writer.write_record(row.iter().map(|cell| defuse_separators(cell)));
            debug_assert!(written.is_ok(), "every row has the first row's columns");
        }
        String::from_utf8(writer.into_inner().unwrap_or_default()).unwrap_or_default()
    }
}

/// Excel in the other language splits cells at the other separator, quoted or not. What follows one
/// must not start a formula either.
fn defuse_separators(cell: &str) -> String {
    let mut defused = String::with_capacity(cell.len());
    for character in cell.chars() {
        if matches!(character, '=' | '+' | '-' | '@') && defused.ends_with([',', ';', '\t', '\n']) {
            defused.push('\'');
        }
        defused.push(character);
    }
    defused
}
