//! Writes new values into a sheet's XML.

use std::collections::BTreeMap;

use export::cells::{Cell, Position};
use export::workbook::{Filling, WorkbookError};
use quick_xml::escape::partial_escape;
use roxmltree::{Document, Node};

use super::splice::{Splices, prefix_of};
use super::styles::Styles;
use super::{child, columns, grid, index_in, is_set};
use crate::write::{MAX_CHARACTERS, truncated};

/// How many days later the count begins in a workbook that counts from 1904.
const DAYS_TO_1904: f64 = 1462.0;

/// The new cells of one row, by column.
type NewRow<'a> = BTreeMap<usize, &'a Cell>;

struct CellWriter<'a, 'styles, 'input> {
    sheet: Node<'a, 'a>,
    filling: &'a Filling,
    prefix: &'a str,
    styles: &'a mut Styles<'styles, 'input>,
    counts_from_1904: bool,
}

/// Escapes a text for a cell. XML cannot hold control characters, and Excel reads `_x0041_` as `A`.
fn escaped(text: &str) -> String {
    let is_allowed = |mark: &char| matches!(mark, '\t' | '\n' | ' '..='\u{FFFD}' | '\u{10000}'..);
    let text: String = truncated(text, MAX_CHARACTERS).chars().filter(is_allowed).collect();
    partial_escape(&text).replace("_x", "_x005F_x")
}

impl CellWriter<'_, '_, '_> {
    /// Returns the style of a cell that the row does not have yet.
    fn inherited_style(&self, at: Position, row: Option<Node>) -> Option<usize> {
        if at.column >= self.filling.first_new_column {
            let heading = self.filling.last_heading.filter(|heading| heading.row == at.row)?;
            return index_in(
                grid::cells(row?).find(|(column, _)| *column == heading.column)?.1,
                "s",
            );
        }
        let of_row =
            row.filter(|row| is_set(*row, "customFormat")).and_then(|row| index_in(row, "s"));
        let mut ranges = grid::column_ranges(self.sheet);
        of_row.or_else(|| {
            index_in(
                ranges.find(|(first, last, _)| (*first..=*last).contains(&at.column))?.2,
                "style",
            )
        })
    }

    fn write(&mut self, at: Position, cell: &Cell, style: Option<usize>) -> String {
        let (prefix, is_date) = (self.prefix, cell.date().is_some());
        let style = self.styles.for_cell(style.unwrap_or(0), cell);
        let number = cell.number().and_then(|number| number.parse::<f64>().ok());
        // Without a style, a date's number would not be shown as a date.
        let (kind, content) = match number.filter(|_| style.is_some() || !is_date) {
            Some(number) => {
                let offset = if is_date && self.counts_from_1904 { DAYS_TO_1904 } else { 0.0 };
                ("", format!("<{prefix}v>{}</{prefix}v>", number - offset))
            }
            None if cell.text().is_empty() => ("", String::new()),
            None => {
                let text = format!(
                    r#"<{prefix}t xml:space="preserve">{}</{prefix}t>"#,
                    escaped(cell.text())
                );
                (r#" t="inlineStr""#, format!("<{prefix}is>{text}</{prefix}is>"))
            }
        };
        let style = style.filter(|style| *style > 0).map(|style| format!(r#" s="{style}""#));
        format!(r#"<{prefix}c r="{at}"{}{kind}>{content}</{prefix}c>"#, style.unwrap_or_default())
    }

    /// Writes cells that the sheet does not have yet. Empty ones need no element.
    fn write_new(&mut self, row: usize, cells: NewRow, element: Option<Node>) -> String {
        let filled = cells.into_iter().filter(|(_, cell)| !cell.text().is_empty());
        let write = |(column, cell)| {
            let at = Position { row, column };
            self.write(at, cell, self.inherited_style(at, element))
        };
        filled.map(write).collect()
    }

    fn write_new_rows(&mut self, rows: BTreeMap<usize, NewRow>) -> String {
        let prefix = self.prefix;
        let write = |(row, cells): (usize, NewRow)| {
            format!(
                r#"<{prefix}row r="{}">{}</{prefix}row>"#,
                row + 1,
                self.write_new(row, cells, None)
            )
        };
        rows.into_iter().map(write).collect()
    }

    fn fill_row(&mut self, splices: &mut Splices, row: usize, element: Node, mut cells: NewRow) {
        // This hint names the row's last column, which may now be a later one.
        splices.remove_attribute(element, "spans");
        for (column, old) in grid::cells(element) {
            splices.insert_before(
                old,
                self.write_new(row, take_before(&mut cells, column), Some(element)),
            );
            if let Some(cell) = cells.remove(&column).filter(|_| child(old, "f").is_none()) {
                let at = Position { row, column };
                let is_new_column = column >= self.filling.first_new_column;
                let of_heading = self.inherited_style(at, Some(element)).filter(|_| is_new_column);
                splices
                    .replace(old.range(), self.write(at, cell, of_heading.or(index_in(old, "s"))));
            }
        }
        splices.append(element, self.write_new(row, cells, Some(element)));
    }
}

/// Removes and returns the entries whose keys are below `limit`.
fn take_before<Value>(map: &mut BTreeMap<usize, Value>, limit: usize) -> BTreeMap<usize, Value> {
    let rest = map.split_off(&limit);
    std::mem::replace(map, rest)
}

/// Returns the sheet's XML with the new values. A cell that holds a formula is never replaced.
pub fn fill(
    document: &Document,
    filling: &Filling,
    styles: &mut Styles,
    counts_from_1904: bool,
) -> Result<String, WorkbookError> {
    let sheet = document.root_element();
    let data = child(sheet, "sheetData").ok_or(WorkbookError::Damaged)?;
    let mut rows = BTreeMap::<usize, NewRow>::new();
    for (at, cell) in &filling.cells {
        rows.entry(at.row).or_default().insert(at.column, cell);
    }
    let mut splices = Splices::new(document);
    let mut writer =
        CellWriter { sheet, filling, prefix: prefix_of(data), styles, counts_from_1904 };
    for (row, element) in grid::rows(sheet) {
        splices.insert_before(element, writer.write_new_rows(take_before(&mut rows, row)));
        if let Some(cells) = rows.remove(&row) {
            writer.fill_row(&mut splices, row, element, cells);
        }
    }
    splices.append(data, writer.write_new_rows(rows));
    columns::set_widths(&mut splices, sheet, data, filling);
    if let Some(dimension) = child(sheet, "dimension")
        && let Some((mut first, mut last)) = grid::corners(dimension)
    {
        for (at, _) in &filling.cells {
            first = (first.row.min(at.row), first.column.min(at.column)).into();
            last = (last.row.max(at.row), last.column.max(at.column)).into();
        }
        splices.set_attribute(dimension, "ref", &format!("{first}:{last}"));
    }
    splices.finish().ok_or(WorkbookError::Damaged)
}
