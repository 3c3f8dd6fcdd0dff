//! Fills the columns that the office has left empty for the results.

use crate::consumption::are_equal;
use export::cells::{Cell, Position};
use protocol::Date;
use protocol::Quantity;
use reading::counter::Amount;
use reading::figure;
use std::collections::BTreeMap;
use std::collections::BTreeSet;

use super::ReturnedList;
use crate::list::{Row, Target};
use crate::{StopState, units};

/// The number of rows from which a CSV file's form of dates is taken.
const SAMPLE_ROWS: usize = 20;

/// The rows in which a result may be written, by column.
pub type FreeRows = BTreeMap<usize, BTreeSet<usize>>;

/// Something that the office must know before it relies on its own cells in a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remark {
    /// This cell for the new reading was not empty, and holds something else than that reading.
    CellTaken(Position),
    /// The row has a formula, which may not allow for the meter having been exchanged.
    FormulaAcrossExchange,
}

impl ReturnedList<'_> {
    /// Lists the cells of the office's own columns that a stop's results go into.
    pub(super) fn office_cells(
        &self,
        state: &StopState,
        free_rows: &FreeRows,
    ) -> Vec<(Position, Cell)> {
        let Some(row) = state.stop.row else { return Vec::new() };
        let results = self.round.columns.targets.iter().filter_map(|(target, column)| {
            let at = Position { row, column: *column };
            Some((at, self.target_cell(state, *target, at)?))
        });
        let is_written = |(at, cell): &(Position, Cell)| {
            free_rows[&at.column].contains(&row) && !cell.text().is_empty()
        };
        results.chain(self.missing_start(state)).filter(is_written).collect()
    }

    pub(super) fn remarks(&self, state: &StopState, free_rows: &FreeRows) -> Vec<Remark> {
        let (Some(row), list, columns) = (state.stop.row, &self.round.list, &self.round.columns)
        else {
            return Vec::new();
        };
        let is_taken = |(target, column): &&(Target, usize)| {
            let at = Position { row, column: *column };
            let is_kept = matches!(target, Target::Reading | Target::DueDateReading)
                && !free_rows[column].contains(&row)
                && !list.layout.formulas.contains(&at);
            let number = |cell: Cell| figure::parse(cell.number()?, '.');
            let Some(new) =
                self.target_cell(state, *target, at).filter(|_| is_kept).and_then(number)
            else {
                return false;
            };
            let row = Row::new(list, columns, row);
            row.amount_at(*column)
                .is_none_or(|old| !are_equal(&old, &units::amount(new, row.unit_at(*column))))
        };
        let taken = columns
            .targets
            .iter()
            .filter(is_taken)
            .map(|(_, column)| Remark::CellTaken(Position { row, column: *column }));
        let has_formula = list
            .layout
            .formulas
            .range(Position { row, column: 0 }..)
            .next()
            .is_some_and(|at| at.row == row);
        let is_across_exchange =
            state.is_replaced() && state.span.end.as_ref().is_some_and(|end| !end.is_on_old_meter);
        taken
            .chain(
                (has_formula && is_across_exchange && self.has_target(Target::Reading))
                    .then_some(Remark::FormulaAcrossExchange),
            )
            .collect()
    }

    /// Lists the figures that formulas had worked out before the workbook was converted, and that the
    /// new readings may have made wrong. Those stand to the right of the first column for a result.
    pub(super) fn outdated_results(&self) -> impl Iterator<Item = Position> {
        let (list, columns) = (&self.round.list, &self.round.columns);
        let first = columns.targets.iter().map(|(_, column)| *column).min().unwrap_or(usize::MAX);
        list.layout.former_formulas.iter().copied().filter(move |at| {
            let is_input = at.column == columns.number
                || columns.previous_columns().any(|column| column == at.column);
            at.column >= first
                && !is_input
                && list.cell(at.row, at.column).is_some_and(|cell| cell.number().is_some())
        })
    }

    /// Writes a date as the list does if it is a CSV file, which has no formats.
    fn date(&self, date: Date) -> Cell {
        let list = &self.round.list;
        let is_dotted = |cell: &Cell| {
            cell.text().len() == 10 && cell.text().split('.').map(str::len).eq([2, 2, 4])
        };
        if list.sheet().is_none() && list.rows.iter().take(SAMPLE_ROWS).flatten().any(is_dotted) {
            return Cell::Text(format!("{:02}.{:02}.{}", date.day(), date.month(), date.year()));
        }
        date.into()
    }

    fn has_target(&self, target: Target) -> bool {
        self.round.columns.targets_for(target).next().is_some()
    }

    /// Returns the reading that belongs beside the row's previous one, so that the office's own
    /// subtraction gives the consumption.
    fn new_reading(&self, state: &StopState) -> Option<Amount> {
        let end = state.span.end.as_ref();
        let is_on_new_meter = state.is_replaced() && !end.is_some_and(|end| end.is_on_old_meter);
        if is_on_new_meter && !self.has_target(Target::OldFinal) && !state.has_later_tenant {
            // The row has the old meter's number and previous reading.
            return state.old_final();
        }
        let has_own_column = state.span.ends_on_due_date && self.has_target(Target::DueDateReading);
        match end.filter(|_| !has_own_column) {
            Some(end) => Some(end.amount.clone()),
            // An allocator's present value would pass for last year's.
            None if state.has_later_tenant
                || state.is_allocator() && !self.has_target(Target::DueDateReading) =>
            {
                None
            }
            None => state.counter.clone(),
        }
    }

    /// Writes an amount as a number in the unit that the office has for this cell. Where a list has a
    /// column for each unit, only the one for this amount's unit gets it.
    fn figure(&self, at: Position, target: Target, amount: Amount) -> Option<Cell> {
        let (list, columns) = (&self.round.list, &self.round.columns);
        let quantity = units::quantity_of(&amount.unit);
        let suits = |column: &usize| {
            units::named_in(list.name(*column))
                .is_none_or(|unit| units::quantity_of(unit) == quantity)
        };
        let is_only_one = columns.targets_for(target).count() == 1;
        if !is_only_one && columns.targets_for(target).find(suits) != Some(at.column) {
            return None;
        }
        self.in_unit_at(at, &amount)
    }

    fn in_unit_at(&self, at: Position, amount: &Amount) -> Option<Cell> {
        match Row::new(&self.round.list, &self.round.columns, at.row).unit_at(at.column) {
            "" => Some(amount.number.into()),
            unit => units::number_in(amount, unit).map(Cell::from),
        }
    }

    /// Gives a new tenant's row the previous reading that the office could not know. Without it, the
    /// office's own subtraction would bill that tenant for all that the meter has ever counted.
    fn missing_start(&self, state: &StopState) -> Option<(Position, Cell)> {
        let columns = Some(&self.round.columns)
            .filter(|columns| columns.more_previous.is_empty() && columns.last_results.is_none())?;
        let at = Position { row: state.stop.row?, column: columns.previous? };
        let start = state.span.start.as_ref().filter(|_| state.has_earlier_tenant)?;
        Some((at, self.in_unit_at(at, &start.amount)?))
    }

    fn target_cell(&self, state: &StopState, target: Target, at: Position) -> Option<Cell> {
        let figure = |amount: Option<Amount>| self.figure(at, target, amount?);
        // An exchange is entered once, in the row of the meter's last tenant.
        let exchanged = Some(state).filter(|state| state.is_replaced() && !state.has_later_tenant);
        match target {
            Target::Reading if self.is_for_heat_meters_volume(state, at) => {
                state.volume.as_ref().map(|volume| volume.number.into())
            }
            Target::Reading => figure(self.new_reading(state)),
            Target::DueDateReading => {
                let end = state
                    .span
                    .end
                    .as_ref()
                    .filter(|_| state.span.ends_on_due_date && !state.has_later_tenant);
                figure(end.map(|end| end.amount.clone()).or(state.due_date_value_for_list()))
            }
            Target::Date if state.has_later_tenant => {
                state.span.end.as_ref()?.date.map(|date| self.date(date))
            }
            Target::Date => {
                state.value().and(state.time(self.offset_at)).map(|at| self.date(at.local.date))
            }
            Target::Consumption => figure(state.consumption.clone()),
            Target::OldFinal => figure(exchanged?.old_final()),
            Target::FirstValue => figure(exchanged?.first_value()),
            Target::NewNumber => exchanged?.number.clone().map(Cell::Text),
            Target::CalibrationYear => {
                exchanged?.exchange()?.calibration_year.map(super::year_cell)
            }
            Target::Seal => Some(exchanged?.exchange()?.seal.as_str().into()),
            Target::ExchangeDate => exchanged?.exchange()?.date().map(|date| self.date(date)),
        }
    }

    /// Tells whether a list of heat meters has this column for their volume, beside one for the energy.
    fn is_for_heat_meters_volume(&self, state: &StopState, at: Position) -> bool {
        let columns = &self.round.columns;
        units::named_in(self.round.list.name(at.column)) == Some(units::CUBIC_METRES)
            && columns.kind.is_none()
            && columns.targets_for(Target::Reading).count() > 1
            && state.quantity() == Some(Quantity::Energy)
            && state.volume.as_ref().is_some_and(|volume| volume.unit == units::CUBIC_METRES)
            && !state.has_later_tenant
            && !state.is_replaced()
    }
}

impl StopState {
    /// Returns the due-date value if the list does not count to it, and names no other due date.
    fn due_date_value_for_list(&self) -> Option<Amount> {
        let is_plain =
            !self.stop.counts_to_due_date && !self.has_later_tenant && !self.is_replaced();
        self.on_due_date.clone().filter(|_| is_plain).map(|value| value.amount)
    }
}
