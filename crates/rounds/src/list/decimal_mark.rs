//! Decides whether a list's figures have a decimal comma or a decimal point.

use export::cells::{Cell, Position};
use reading::counter::Amount;
use reading::figure;

use super::{Columns, OfficeList, Origin, Row, Target};
use crate::units::without_unit;

/// Returns whether a figure must have a decimal comma, or `None` if it can be read either way.
fn needs_comma(text: &str) -> Option<bool> {
    let [with_comma, with_point] = [',', '.'].map(|mark| figure::parse(text, mark).is_some());
    (with_comma != with_point).then_some(with_comma)
}

/// Returns the answer that is given more often, or `None` on a tie.
fn majority(answers: impl Iterator<Item = bool>) -> Option<bool> {
    let balance: i64 = answers.map(|answer| if answer { 1 } else { -1 }).sum();
    (balance != 0).then_some(balance > 0)
}

/// Returns the answer if there is at least one, and all are the same.
fn unanimous(mut answers: impl Iterator<Item = bool>) -> Option<bool> {
    answers.next().filter(|first| answers.all(|answer| answer == *first))
}

impl Columns {
    /// Sets the decimal mark. If the file does not settle it, that is a guess, and a figure that can
    /// be read in two ways is returned for the user to judge.
    pub(super) fn choose_decimal_mark(&mut self, list: &OfficeList) -> Option<Position> {
        let in_columns = |columns: Vec<usize>| -> Vec<(Position, &str)> {
            let cells = list.stop_rows().flat_map(|row| {
                columns.iter().map(move |column| Position { row, column: *column })
            });
            let is_text =
                |at: &Position| matches!(list.cell(at.row, at.column), Some(Cell::Text(_)));
            cells
                .filter(is_text)
                .map(|at| (at, without_unit(list.text(at.row, at.column))))
                .collect()
        };
        let figures =
            in_columns(self.previous_columns().chain(self.targets_for(Target::Reading)).collect());
        let unclear: Vec<_> =
            figures.iter().filter(|(_, text)| figure::possible_values(text).len() > 1).collect();

        let by_column = majority(figures.iter().filter_map(|(_, text)| needs_comma(text)));
        let by_separator = match list.origin {
            Origin::Csv { separator: ';' } => Some(true),
            Origin::Csv { separator: ',' } => Some(false),
            _ => None,
        };
        // Elsewhere in the file, "1.2" may be the number of a flat, but "1,2" is a figure.
        let has_commas_elsewhere = || {
            let cells = in_columns(
                (0..list.width()).filter(|column| !self.place.contains(column)).collect(),
            );
            cells.iter().any(|(_, text)| text.contains(',') && needs_comma(text) == Some(true))
        };
        let by_file = by_separator.or_else(|| has_commas_elsewhere().then_some(true));
        // Readings in kWh are whole, and those in larger units and in m³ have three places.
        let by_unit = unanimous(unclear.iter().filter_map(|(at, text)| {
            let unit = Row::new(list, self, at.row).unit_at(at.column);
            (!unit.is_empty()).then(|| text.contains(',') != figure::has_no_decimals(unit))
        }));
        self.has_decimal_comma = by_column.or(by_unit).or(by_file).unwrap_or(false);
        let is_settled = by_column.is_some() || by_unit.is_some() && by_unit == by_file;
        unclear.first().map(|(at, _)| *at).filter(|_| !is_settled)
    }
}

impl OfficeList {
    /// Reads a cell's figure with a decimal comma or with a decimal point.
    pub fn figure_with_mark(
        &self,
        columns: &Columns,
        at: Position,
        has_decimal_comma: bool,
    ) -> Option<Amount> {
        Row::new(self, &Columns { has_decimal_comma, ..columns.clone() }, at.row)
            .amount_at(at.column)
    }

    /// Tells whether the previous readings are written with a decimal point.
    pub fn has_decimal_point(&self, columns: &Columns) -> bool {
        let mut figures = columns.previous_columns().flat_map(|column| self.values(column));
        !columns.has_decimal_comma && figures.any(|figure| figure.contains('.'))
    }
}
