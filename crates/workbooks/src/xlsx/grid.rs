//! Walks the rows and cells of a sheet's XML.

use export::cells::{MAX_COLUMNS, MAX_ROWS, Position};
use export::workbook::Layout;
use roxmltree::Node;

use super::{child, children, index_in, is_set};

/// Lists a sheet's rows with their indexes. A row without a number follows the one before it.
pub fn rows<'a, 'input>(
    sheet: Node<'a, 'input>,
) -> impl Iterator<Item = (usize, Node<'a, 'input>)> {
    let rows = children(sheet, "sheetData").flat_map(|data| children(data, "row"));
    rows.scan(0_usize, |next, row| {
        let index = index_in(row, "r").and_then(|number| number.checked_sub(1)).unwrap_or(*next);
        *next = index.saturating_add(1);
        Some((index, row))
    })
}

/// Lists a row's cells with their columns. A cell without a name follows the one before it.
pub fn cells<'a, 'input>(row: Node<'a, 'input>) -> impl Iterator<Item = (usize, Node<'a, 'input>)> {
    children(row, "c").scan(0_usize, |next, cell| {
        let column = cell.attribute("r").and_then(Position::parse).map_or(*next, |at| at.column);
        *next = column.saturating_add(1);
        Some((column, cell))
    })
}

/// Lists the elements that describe a range of columns, each with its first and last index.
pub fn column_ranges<'a, 'input>(
    sheet: Node<'a, 'input>,
) -> impl Iterator<Item = (usize, usize, Node<'a, 'input>)> {
    children(sheet, "cols").flat_map(|all| children(all, "col")).filter_map(|range| {
        Some((
            index_in(range, "min")?.checked_sub(1)?,
            index_in(range, "max")?.checked_sub(1)?,
            range,
        ))
    })
}

/// Parses a range such as `A1:C3`, or a single cell, into its first and last cell.
pub fn corners(element: Node) -> Option<(Position, Position)> {
    let range = element.attribute("ref")?;
    let (first, last) = range.split_once(':').unwrap_or((range, range));
    Position::parse(first).zip(Position::parse(last))
}

fn is_within_limits(at: &Position) -> bool {
    at.row < MAX_ROWS && at.column < MAX_COLUMNS
}

pub fn layout(sheet: Node) -> Layout {
    let mut layout = Layout::default();
    for (row, element) in rows(sheet).take_while(|(row, _)| *row < MAX_ROWS) {
        if is_set(element, "hidden") || element.attribute("ht") == Some("0") {
            layout.hidden_rows.insert(row);
        }
        for (column, formula) in
            cells(element).filter_map(|(column, cell)| Some((column, child(cell, "f")?)))
        {
            let own = Position { row, column };
            // An array formula stands in one cell, and its results fill a range.
            let results = corners(formula).filter(|_| formula.attribute("t") == Some("array"));
            let last = results.map_or(own, |(_, last)| last);
            for row in row..=last.row.min(MAX_ROWS - 1) {
                let columns = column..=last.column.min(MAX_COLUMNS - 1);
                layout.formulas.extend(columns.map(|column| Position { row, column }));
            }
        }
    }
    for (first, last, _) in column_ranges(sheet).filter(|(.., range)| is_set(*range, "hidden")) {
        layout.hidden_columns.extend(first..=last.min(MAX_COLUMNS - 1));
    }
    let blocks = children(sheet, "mergeCells").flat_map(|all| children(all, "mergeCell"));
    layout.merged =
        blocks.filter_map(corners).filter(|(first, _)| is_within_limits(first)).collect();
    layout
}
