//! A round's list of meters, from a CSV file as spreadsheets save it.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::Stop;
use crate::reading::text;

pub const MAX_BYTES: usize = 1_000_000;
/// Wider than any list of meters, and few enough to choose from.
const MAX_COLUMNS: usize = 64;

/// Names in lower case, without anything but letters.
const METER_NUMBER: &str = "meter meternumber meterno meternr meterid listednumber serial serialnumber serialno \
    devicenumber zähler zählernummer zählernr zählerid wärmezähler gerätenummer gerätenr seriennummer seriennr";
/// These may also number the rows.
const ANY_NUMBER: &str = "number no num id nummer nr";
const PLACE: &str = "place location address site room flat apartment ort standort einbauort adresse anschrift \
    lage raum wohnung";
const NOTE: &str = "note notes comment comments remark remarks notiz notizen bemerkung bemerkungen hinweis \
    hinweise kommentar anmerkung anmerkungen";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ListError {
    TooLarge,
    /// An Excel or OpenDocument workbook.
    NotCsv,
    NoMeters,
    /// A quote opens in this line and never closes.
    OpenQuote(u64),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Columns {
    pub number: usize,
    pub place: Option<usize>,
    pub note: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MeterList {
    /// Empty where the file has none.
    pub header: Vec<String>,
    pub proposal: Columns,
    /// The user must check the proposal.
    pub is_ambiguous: bool,
    titles: Vec<(u64, Vec<String>)>,
    rows: Vec<(u64, Vec<String>)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Skipped {
    pub line: u64,
    pub text: String,
    pub is_duplicate: bool,
}

fn is_named(cell: &str, names: &str) -> bool {
    let cell =
        cell.to_lowercase().replace("ae", "ä").replace("a\u{308}", "ä").replace("zahler", "zähler");
    let letters: String =
        cell.split('(').next().unwrap_or("").chars().filter(|c| c.is_alphabetic()).collect();
    names.split_whitespace().any(|name| name == letters)
}

/// Eight digits, from whatever a spreadsheet made of them. Scientific notation has lost some.
fn meter_number(cell: &str) -> Option<String> {
    let cell = cell.trim_start_matches(['\'', '=']).trim_matches('"');
    let groups: Vec<&str> = cell.split(['.', ',', '\'', '’', ' ', '\u{A0}', '\u{202F}']).collect();
    let digits = match groups[..] {
        // "12.000" could be twelve or twelve thousand.
        [whole, "000"] if whole.len() <= 3 && !cell.contains(' ') => return None,
        [ref whole @ .., "0" | "00"] if !whole.is_empty() && cell.contains(['.', ',']) => {
            whole.concat()
        }
        [_, ref rest @ ..]
            if rest.iter().all(|group| group.len() == 3) || !cell.contains(['.', ',']) =>
        {
            groups.concat()
        }
        _ => return None,
    };
    crate::protocol::MeterNumber::parse(&digits).map(|number| number.to_string())
}

fn split(text: &str, separator: u8) -> Vec<(u64, Vec<String>)> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let is_padding = |character: char| character.is_whitespace() || character.is_control();
    let mut rows = Vec::new();
    for record in reader.byte_records().flatten() {
        let cells = record
            .iter()
            .take(MAX_COLUMNS)
            .map(|cell| String::from_utf8_lossy(cell).trim_matches(is_padding).to_owned());
        let cells: Vec<String> = cells.collect();
        // The reader counts a record from the end of the one before, blank lines included.
        let line = record.position().map_or(0, |start| {
            let blank = text.as_bytes()[start.byte() as usize..]
                .iter()
                .take_while(|byte| **byte == b'\n')
                .count();
            start.line() + blank as u64
        });
        if cells.iter().any(|cell| !cell.is_empty()) {
            rows.push((line, cells));
        }
    }
    rows
}

impl MeterList {
    pub fn read(file: &[u8]) -> Result<Self, ListError> {
        if file.len() > MAX_BYTES {
            return Err(ListError::TooLarge);
        }
        if file.starts_with(b"PK\x03\x04") || file.starts_with(b"\xD0\xCF\x11\xE0") {
            return Err(ListError::NotCsv);
        }
        let text = text::with_line_feeds(&text::decode(file)).replace(['\u{FEFF}', '\u{1A}'], "");
        // On a tie the last wins, and a comma is the likeliest to be part of a cell.
        let candidates =
            [b',', b'|', b';', b'\t'].map(|separator| Self::from_rows(split(&text, separator)));
        let (list, _) = candidates
            .into_iter()
            .flatten()
            .max_by_key(|(_, rank)| *rank)
            .ok_or(ListError::NoMeters)?;
        let swallows_the_rest =
            |cell: &String| cell.contains('\n') && text.trim_end().ends_with(cell.as_str());
        match list.rows.last() {
            Some((line, cells)) if cells.iter().any(swallows_the_rest) => {
                Err(ListError::OpenQuote(*line))
            }
            _ => Ok(list),
        }
    }

    /// With how well this way of splitting fits.
    fn from_rows(mut rows: Vec<(u64, Vec<String>)>) -> Option<(Self, (usize, usize, usize))> {
        let known = |cells: &[String]| {
            let is_known = |cell: &&String| {
                [METER_NUMBER, ANY_NUMBER, PLACE, NOTE].iter().any(|names| is_named(cell, names))
            };
            cells.iter().filter(is_known).count()
        };
        let has_number = |cells: &[String]| cells.iter().any(|cell| meter_number(cell).is_some());
        let top = || rows.iter().map(|(_, cells)| cells.as_slice()).enumerate().take(30);
        let named = top()
            .filter(|(_, cells)| !has_number(cells))
            .map(|(index, cells)| (known(cells), Reverse(index)))
            .max();
        let header_at = match named {
            Some((1.., Reverse(index))) => Some(index),
            _ => top().position(|(_, cells)| has_number(cells))?.checked_sub(1),
        };
        let mut titles: Vec<_> = rows.drain(..header_at.map_or(0, |index| index + 1)).collect();
        let header = titles.pop().map(|row| row.1).unwrap_or_default();

        let width = rows.iter().map(|(_, cells)| cells.len()).max()?;
        let count = |column: usize, test: fn(&str) -> bool| {
            rows.iter()
                .filter(|(_, cells)| cells.get(column).is_some_and(|cell| test(cell)))
                .count()
        };
        let numbers: Vec<usize> =
            (0..width).map(|column| count(column, |cell| meter_number(cell).is_some())).collect();
        let filled: Vec<usize> =
            (0..width).filter(|column| count(*column, |cell| !cell.is_empty()) > 0).collect();
        let numeric: Vec<usize> =
            (0..width).filter(|column| numbers[*column] * 2 > rows.len()).collect();
        let columns_named = |names| -> Vec<usize> {
            filled
                .iter()
                .copied()
                .filter(|column| header.get(*column).is_some_and(|cell| is_named(cell, names)))
                .collect()
        };
        let [meter, any, place, note] = [METER_NUMBER, ANY_NUMBER, PLACE, NOTE].map(columns_named);
        let meter: Vec<usize> = meter.into_iter().filter(|column| numbers[*column] > 0).collect();
        let longest = |column: &usize| (numbers[*column], count(*column, |cell| cell.len() >= 6));
        let number = meter
            .first()
            .copied()
            .or(numeric.iter().copied().rev().max_by_key(longest))
            .or(any.first().copied())?;
        let mut unnamed = filled.iter().copied().filter(|column| {
            *column != number
                && !numeric.contains(column)
                && !place.contains(column)
                && !note.contains(column)
        });
        let guessed_place = place.is_empty().then(|| unnamed.next()).flatten();
        let guessed_note = (note.is_empty() && place.is_empty()).then(|| unnamed.next()).flatten();
        let is_number_clear = meter.len() == 1
            || meter.is_empty() && numeric.len() <= 1 && (any == [number] || filled.len() == 1);
        let list = Self {
            proposal: Columns {
                number,
                place: place.first().copied().or(guessed_place),
                note: note.first().copied().or(guessed_note),
            },
            is_ambiguous: !is_number_clear
                || place.len() > 1
                || note.len() > 1
                || guessed_place.is_some(),
            header,
            titles,
            rows,
        };
        let rank = (known(&list.header), numbers[number], width);
        (numbers[number] > 0).then_some((list, rank))
    }

    /// For each column, its first value.
    pub fn samples(&self) -> Vec<&str> {
        let width = self.rows.iter().map(|(_, cells)| cells.len()).max().unwrap_or(0);
        let first = |column| {
            self.rows
                .iter()
                .find_map(|(_, cells)| cells.get(column).filter(|cell: &&String| !cell.is_empty()))
        };
        (0..width).map(|column| first(column).map_or("", String::as_str)).collect()
    }

    pub fn stops(&self, columns: Columns) -> (Vec<Stop>, Vec<Skipped>) {
        let (mut stops, mut skipped, mut seen) = (Vec::new(), Vec::new(), BTreeSet::new());
        // A number above the header is probably part of a title, but must not vanish unseen.
        for (line, cells) in &self.titles {
            let text = cells.get(columns.number).filter(|cell| meter_number(cell).is_some());
            skipped.extend(text.map(|text| Skipped {
                line: *line,
                text: text.clone(),
                is_duplicate: false,
            }));
        }
        for (line, cells) in self.rows.iter().filter(|(_, cells)| *cells != self.header) {
            let cell = |column: Option<usize>| {
                column.and_then(|column| cells.get(column)).cloned().unwrap_or_default()
            };
            let text = cell(Some(columns.number));
            match meter_number(&text) {
                Some(number) if seen.insert(number.clone()) => {
                    stops.push(Stop {
                        number,
                        place: cell(columns.place),
                        note: cell(columns.note),
                    });
                }
                number => {
                    skipped.push(Skipped { line: *line, text, is_duplicate: number.is_some() })
                }
            }
        }
        (stops, skipped)
    }
}
