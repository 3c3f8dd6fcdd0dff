//! Gives the added columns a width, since a date in too narrow a column shows as `####`.

use std::collections::BTreeMap;

use export::workbook::Filling;
use roxmltree::Node;

use super::grid::column_ranges;
use super::splice::{Splices, copy_with, prefix_of};

const MIN_WIDTH: usize = 10;
const MAX_WIDTH: usize = 45;

/// Describes the new columns, and cuts them out of any range that the sheet has described before.
pub fn set_widths(splices: &mut Splices, sheet: Node, data: Node, filling: &Filling) {
    let mut widths = BTreeMap::new();
    for (at, cell) in filling.cells.iter().filter(|(at, _)| at.column >= filling.first_new_column) {
        let width = widths.entry(at.column).or_insert(MIN_WIDTH);
        *width = cell.text().chars().count().clamp(*width, MAX_WIDTH);
    }
    let (first_new, prefix) = (filling.first_new_column, prefix_of(data));
    let Some(&last_new) = widths.keys().last() else { return };
    let describe = |(column, width): (usize, usize)| {
        let (number, width) = (column + 1, width + 3);
        format!(r#"<{prefix}col min="{number}" max="{number}" width="{width}" customWidth="1"/>"#)
    };
    let mut new: String = widths.into_iter().map(describe).collect();
    let ranges: Vec<_> = column_ranges(sheet).collect();
    for (first, last, range) in ranges.iter().copied().filter(|(_, last, _)| *last >= first_new) {
        let piece = |first: usize, last: usize| {
            let limits = [("min", (first + 1).to_string()), ("max", (last + 1).to_string())];
            if first <= last { copy_with(range, &limits) } else { String::new() }
        };
        let before = first_new.checked_sub(1).map(|end| piece(first, end)).unwrap_or_default();
        let pieces = [before, std::mem::take(&mut new), piece(first.max(last_new + 1), last)];
        splices.replace(range.range(), pieces.concat());
    }
    match ranges.last() {
        Some((.., range)) => splices.insert_after(*range, new),
        None => splices.insert_before(data, format!("<{prefix}cols>{new}</{prefix}cols>")),
    }
}
