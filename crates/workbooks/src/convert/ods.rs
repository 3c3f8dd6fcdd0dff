//! Reads the details of each sheet from an ODS file, which keeps each cell's text as it was shown.

use std::io::{Cursor, Read};
use std::ops::Range;

use export::cells::{MAX_COLUMNS, MAX_ROWS, Position};
use quick_xml::events::{BytesStart, Event};

use super::Details;

/// Returns the rows or columns from `start` on that an element covers, but none beyond `limit`.
fn span(start: usize, element: &BytesStart, attribute: &str, limit: usize) -> Range<usize> {
    let found = element.try_get_attribute(attribute).ok().flatten();
    let count = found.and_then(|found| found.value.parse().ok()).unwrap_or(1);
    start..start.saturating_add(count).min(limit)
}

fn is_hidden(element: &BytesStart) -> bool {
    let visibility = element.try_get_attribute("table:visibility").ok().flatten();
    visibility.is_some_and(|visibility| visibility.value != "visible")
}

pub fn details(file: &[u8]) -> Option<Vec<Details>> {
    let mut content = String::new();
    let mut archive = zip::ZipArchive::new(Cursor::new(file)).ok()?;
    archive.by_name("content.xml").ok()?.read_to_string(&mut content).ok()?;
    let mut reader = quick_xml::Reader::from_str(&content);
    let mut sheets: Vec<Details> = Vec::new();
    let (mut rows, mut columns) = (0..0, 0..0);
    loop {
        match reader.read_event().ok()? {
            Event::Start(element) | Event::Empty(element) => match element.name().0 {
                "table:table" => {
                    sheets.push(Details::default());
                    (rows, columns) = (0..0, 0..0);
                }
                "table:table-column" => {
                    columns =
                        span(columns.end, &element, "table:number-columns-repeated", MAX_COLUMNS);
                    if is_hidden(&element) {
                        sheets.last_mut()?.layout.hidden_columns.extend(columns.clone());
                    }
                }
                "table:table-row" => {
                    rows = span(rows.end, &element, "table:number-rows-repeated", MAX_ROWS);
                    columns = 0..0;
                    if is_hidden(&element) {
                        sheets.last_mut()?.layout.hidden_rows.extend(rows.clone());
                    }
                }
                "table:table-cell" | "table:covered-table-cell" => {
                    columns =
                        span(columns.end, &element, "table:number-columns-repeated", MAX_COLUMNS);
                    if element.try_get_attribute("table:formula").is_ok_and(|found| found.is_some())
                    {
                        let cells = rows.clone().flat_map(|row| {
                            columns.clone().map(move |column| Position { row, column })
                        });
                        sheets.last_mut()?.layout.formulas.extend(cells);
                    }
                    let down = span(rows.start, &element, "table:number-rows-spanned", MAX_ROWS);
                    let across =
                        span(columns.start, &element, "table:number-columns-spanned", MAX_COLUMNS);
                    if down.len() * across.len() > 1 {
                        let block = (
                            (down.start, across.start).into(),
                            (down.end - 1, across.end - 1).into(),
                        );
                        sheets.last_mut()?.layout.merged.push(block);
                    }
                }
                _ => {}
            },
            Event::Text(text)
                if text.starts_with('0') && text.bytes().all(|digit| digit.is_ascii_digit()) =>
            {
                for row in rows.clone() {
                    for column in columns.clone() {
                        sheets
                            .last_mut()?
                            .padded_widths
                            .insert(Position { row, column }, text.len());
                    }
                }
            }
            Event::Eof => return Some(sheets),
            _ => {}
        }
    }
}
