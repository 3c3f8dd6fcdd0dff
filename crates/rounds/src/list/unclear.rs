//! Lists the cells that a stop needs but that cannot be understood.

use export::cells::Position;

use super::{Columns, OfficeList, Row, kinds};
use crate::units;

/// What a cell should have held.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    /// A meter number of up to eight digits.
    MeterNumber,
    /// A meter reading.
    Figure,
    /// A date.
    Date,
    /// The name of a kind of meter.
    Kind,
    /// The name of a unit.
    Unit,
    /// The saved result of its formula.
    FormulaResult,
}

/// A cell whose content the stop must do without.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnclearCell {
    /// Where the cell is.
    pub at: Position,
    /// What it should have held.
    pub expected: Expected,
}

impl OfficeList {
    /// Lists the unclear cells of all stops, row by row.
    pub fn unclear_cells(&self, columns: &Columns) -> Vec<UnclearCell> {
        let mut unclear = Vec::new();
        for index in self.stop_rows() {
            let row = Row::new(self, columns, index);
            let text = |column: Option<usize>| column.map_or("", |column| self.text(index, column));
            let previous = row.previous_column().or(columns.previous);
            let names_kind = kinds::named_in(text(columns.kind)).is_some()
                || kinds::names_water(text(columns.kind));
            let checks = [
                (Some(columns.number), Expected::MeterNumber, row.number().is_some()),
                (
                    previous,
                    Expected::Figure,
                    previous.is_some_and(|column| row.amount_at(column).is_some()),
                ),
                (columns.kind, Expected::Kind, names_kind),
                (
                    columns.unit_column,
                    Expected::Unit,
                    units::named_in(text(columns.unit_column)).is_some(),
                ),
            ];
            let dates = [columns.due_date, columns.from, columns.until]
                .map(|column| (column, Expected::Date, row.date_at(column).is_some()));
            for (column, expected, is_understood) in checks.into_iter().chain(dates) {
                let Some(at) =
                    column.filter(|_| !is_understood).map(|column| Position { row: index, column })
                else {
                    continue;
                };
                if !["", "-", "–"].contains(&text(column)) {
                    unclear.push(UnclearCell { at, expected });
                } else if self.layout.formulas.contains(&at)
                    && self.values(at.column).next().is_none()
                {
                    unclear.push(UnclearCell { at, expected: Expected::FormulaResult });
                }
            }
        }
        unclear
    }
}
