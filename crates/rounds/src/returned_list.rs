//! The list that goes back to the office: its own table, with the results added on the right.

use export::Export;
use export::cells::Cell;
use protocol::{Quantity, Record};
use reading::counter::Amount;
use strum::VariantArray;

use super::{Progress, Round, StopState};

/// The columns that are added to the office's list, in their order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum AddedColumn {
    /// How the stop was dealt with, in words.
    Outcome,
    /// The number of the meter whose values are given.
    MeterNumber,
    /// The energy counter.
    Energy,
    /// The unit of all the energy values in the row.
    EnergyUnit,
    /// The volume counter, as a number in m³ or else as text with its unit.
    Volume,
    /// The meter's due date.
    DueDate,
    /// The energy counter on the due date.
    DueDateEnergy,
    /// The volume counter on the due date.
    DueDateVolume,
    /// The energy used since the previous value.
    Consumption,
    /// The final energy value of a replaced meter.
    OldFinal,
    /// When the meter was read or the stop was closed.
    Time,
    /// The stop's concerns, in words.
    Attention,
    /// Whether the values were typed or read from the meter.
    TypedOrRead,
    /// The technician's notes.
    SiteNote,
}

/// The words for the added columns, in the user's language.
pub struct Wording {
    /// Gives a column's heading.
    pub heading: fn(AddedColumn) -> String,
    /// Gives the text for [`AddedColumn::Outcome`].
    pub outcome: fn(&StopState) -> String,
    /// Gives the text for [`AddedColumn::Attention`].
    pub attention: fn(&StopState) -> String,
    /// Gives the text for [`AddedColumn::TypedOrRead`].
    pub typed_or_read: fn(&StopState) -> String,
}

fn cell(
    state: &StopState,
    column: AddedColumn,
    wording: &Wording,
    export: &Export,
    offset_at: fn(i64) -> i16,
) -> Option<Cell> {
    let at_due_date = |quantities: &[Quantity]| state.reading()?.at_due_date(quantities);
    let in_row_unit =
        |amount: Amount| Some(amount.in_unit_of(state.energy.as_ref()?)?.number.into());
    let cubic_metres = |amount: Amount| match &*amount.unit {
        "m³" => amount.number.into(),
        unit => Cell::Text(format!("{} {unit}", amount.number)),
    };
    let has_values = state.visit.is_some() || state.energy.is_some();
    match column {
        AddedColumn::Outcome => Some(Cell::Text((wording.outcome)(state))),
        AddedColumn::MeterNumber => state.number.clone().filter(|_| has_values).map(Cell::Text),
        AddedColumn::Energy => state.energy.clone().and_then(in_row_unit),
        AddedColumn::EnergyUnit => state.energy.as_ref().map(|energy| energy.unit.as_str().into()),
        AddedColumn::Volume => state.volume.clone().map(cubic_metres),
        AddedColumn::DueDate => at_due_date(&[Quantity::Date, Quantity::DateTime])
            .and_then(Record::date)
            .map(Cell::from),
        AddedColumn::DueDateEnergy => {
            at_due_date(&[Quantity::Energy]).and_then(Amount::of).and_then(in_row_unit)
        }
        AddedColumn::DueDateVolume => {
            at_due_date(&[Quantity::Volume]).and_then(Amount::of).map(cubic_metres)
        }
        AddedColumn::Consumption => state.consumption.clone().and_then(in_row_unit),
        AddedColumn::OldFinal => {
            let old = state.old_final()?;
            in_row_unit(old.clone()).or(Some(Cell::Text(format!("{} {}", old.number, old.unit))))
        }
        AddedColumn::Time => state.time(offset_at).map(|at| at.local.without_seconds().into()),
        AddedColumn::Attention => Some(Cell::Text((wording.attention)(state))),
        AddedColumn::TypedOrRead => Some(Cell::Text((wording.typed_or_read)(state))),
        AddedColumn::SiteNote => Some(Cell::Text(state.site_note(export))),
    }
}

impl Round {
    /// Builds the office's table with the [`AddedColumn`] columns. Stops that a corrected list has
    /// dropped and unlisted meters follow below the office's rows. `offset_at` gives the device's
    /// minutes ahead of UTC at a Unix time.
    pub fn returned_list(
        &self,
        progress: &Progress,
        wording: &Wording,
        export: &Export,
        offset_at: fn(i64) -> i16,
    ) -> Vec<Vec<Cell>> {
        let width = self.list.width();
        let extend = |row: &mut Vec<Cell>, added: Vec<Cell>| {
            row.resize(width, Cell::default());
            row.extend(added);
        };
        let mut rows = self.list.rows.clone();
        for state in progress.all() {
            let added = AddedColumn::VARIANTS
                .iter()
                .map(|column| cell(state, *column, wording, export, offset_at).unwrap_or_default());
            let row = state.stop.row.unwrap_or_else(|| {
                rows.push(self.dropped_row(state));
                rows.len() - 1
            });
            extend(&mut rows[row], added.collect());
        }
        let header =
            self.list.header.filter(|row| *row < self.list.rows.len()).unwrap_or_else(|| {
                rows.insert(0, Vec::new());
                0
            });
        let headings =
            AddedColumn::VARIANTS.iter().map(|column| Cell::Text((wording.heading)(*column)));
        extend(&mut rows[header], headings.collect());
        rows
    }

    /// Builds a row in the list's present columns for a stop that has none.
    fn dropped_row(&self, state: &StopState) -> Vec<Cell> {
        let (stop, columns) = (&state.stop, &self.columns);
        let mut row = vec![Cell::default(); self.list.width()];
        let known = [
            (Some(&columns.number), stop.listed_number().unwrap_or_default()),
            (columns.address.first(), &stop.address),
            (columns.place.first(), &stop.place),
            (columns.tenant.first(), &stop.tenant),
        ];
        for (column, text) in known {
            if let Some(cell) = column.and_then(|column| row.get_mut(*column)) {
                *cell = text.into();
            }
        }
        row
    }
}
