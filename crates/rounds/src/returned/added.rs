//! The columns that Meterlens adds on the right of the office's list.

use super::Remark;
use export::cells::Cell;
use protocol::{Quantity, Record};
use reading::counter::Amount;
use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::ReturnedList;
use crate::list::Row;
use crate::{StopState, units};

/// The columns that are added to the office's list, in their order. Those up to
/// [`Self::SiteNote`] are always there, and the others only if a row has something for them.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, VariantArray,
)]
#[serde(rename_all = "snake_case")]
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
    /// What was used in the row's period.
    Consumption,
    /// The final value of a replaced meter.
    OldFinal,
    /// When the meter was read or the stop was closed.
    Time,
    /// The stop's concerns, in words.
    Attention,
    /// Whether the values were typed or read from the meter.
    TypedOrRead,
    /// The technician's notes.
    SiteNote,
    /// An allocator's present value.
    AllocatorUnits,
    /// An allocator's value on the due date.
    DueDateAllocatorUnits,
    /// The unit of the consumption and of the readings that it is counted from.
    ConsumptionUnit,
    /// The reading from which the consumption is counted.
    CountedFrom,
    /// The reading to which the consumption is counted. It is the next round's previous reading.
    CountedTo,
    /// The day of that reading.
    CountedUntil,
    /// The number of the meter that was taken out.
    ReplacedMeter,
    /// The day on which the meter was exchanged.
    ExchangeDate,
    /// What the old meter counted after the due date, which the next round adds.
    CarriedOver,
    /// The new meter's first value.
    FirstValue,
    /// The new meter's year of calibration.
    CalibrationYear,
    /// The number of the new meter's seal.
    Seal,
    /// The names of the stop's photos in the ZIP file.
    Photos,
    /// The technician whose result the row holds.
    DoneBy,
    /// The results that other technicians have for the stop, in words.
    OtherResults,
}

fn text(text: impl Into<String>) -> Option<Cell> {
    Some(Cell::Text(text.into()))
}

/// Returns the unit of a row's figures, which is the meter's or else the list's.
fn row_unit(state: &StopState) -> &str {
    let listed = state.stop.previous.as_ref().map(|previous| &previous.amount);
    state.value().or(listed).map_or("", |amount| &amount.unit)
}

fn with_unit(amount: &Amount) -> Cell {
    Cell::Text(format!("{} {}", amount.number, amount.unit))
}

/// Writes an amount as a number in the row's unit, or else as a text with its own.
fn in_row_unit(state: &StopState, amount: &Amount) -> Cell {
    match state.value() {
        Some(value) => amount
            .in_unit_of(value)
            .map_or_else(|| with_unit(amount), |amount| amount.number.into()),
        None if amount.unit == row_unit(state) => amount.number.into(),
        None => with_unit(amount),
    }
}

fn in_cubic_metres(amount: &Amount) -> Cell {
    if amount.unit == units::CUBIC_METRES { amount.number.into() } else { with_unit(amount) }
}

/// Returns the reading from which the row counts. Without a result that is its previous reading, so
/// that the next round still has it.
fn counted_from(state: &StopState) -> Option<Amount> {
    let start =
        state.span.start.as_ref().filter(|_| !state.is_allocator()).map(|start| &start.amount);
    let listed =
        state.stop.previous.as_ref().filter(|_| state.span.end.is_none() && !state.is_replaced());
    start
        .or(listed
            .map(|previous| &previous.amount)
            .filter(|amount| !amount.unit.is_empty() || state.value().is_none()))
        .cloned()
}

impl ReturnedList<'_> {
    /// Names the meters that were at the stop before the present one. The office's own column may
    /// still have one that was replaced in an earlier round.
    fn replaced_meters(&self, state: &StopState) -> Vec<String> {
        let in_list = state
            .stop
            .row
            .map(|row| Row::new(&self.round.list, &self.round.columns, row).office_number());
        let outdated = in_list.filter(|number| {
            !number.is_empty() && state.stop.written_number().is_some_and(|listed| listed != number)
        });
        let replaced = state.replaced().and_then(|old| old.written_number()).map(str::to_owned);
        outdated.into_iter().chain(replaced).collect()
    }

    /// Joins a stop's concerns and the remarks on its row.
    pub(super) fn attention(&self, state: &StopState, remarks: &[Remark]) -> Cell {
        let concerns =
            self.added_cell(state, AddedColumn::Attention).unwrap_or_default().text().to_owned();
        let all = std::iter::once(concerns).chain(remarks.iter().copied().map(self.wording.remark));
        Cell::Text(all.filter(|text| !text.is_empty()).collect::<Vec<_>>().join(" | "))
    }

    pub(super) fn added_cell(&self, state: &StopState, column: AddedColumn) -> Option<Cell> {
        use AddedColumn::*;
        let (wording, quantity) = (self.wording, state.quantity());
        let figure = |amount: Option<&Amount>| amount.map(|amount| in_row_unit(state, amount));
        let of = |wanted: Quantity, amount: Option<&Amount>| {
            figure(amount.filter(|_| quantity == Some(wanted)))
        };
        let on_due_date = state.on_due_date.as_ref();
        let due_date_value = on_due_date.map(|value| &value.amount);
        let of_meter = |quantities: &[Quantity]| state.reading()?.at_due_date(quantities);
        let own_due_date = of_meter(&[Quantity::Date, Quantity::DateTime]).and_then(Record::date);
        let has_values = state.visit.is_some() || state.value().is_some();
        let is_energy = units::quantity_of(row_unit(state)) == Some(Quantity::Energy);
        match column {
            Outcome => text((wording.outcome)(state)),
            MeterNumber => {
                let is_news =
                    state.on_site.assigned.is_some() || !self.replaced_meters(state).is_empty();
                let is_only_here = state.stop.row.is_some_and(|row| {
                    self.round.list.text(row, self.round.columns.number).is_empty()
                });
                text(state.number.clone().filter(|_| has_values || is_news || is_only_here)?)
            }
            Energy => of(Quantity::Energy, state.counter.as_ref()),
            EnergyUnit => text(row_unit(state)).filter(|_| is_energy && has_values),
            Volume => state.volume.as_ref().map(in_cubic_metres),
            DueDate => on_due_date.map_or(own_due_date, |value| value.date).map(Cell::from),
            DueDateEnergy => of(Quantity::Energy, due_date_value),
            DueDateVolume if quantity == Some(Quantity::Volume) => {
                due_date_value.map(in_cubic_metres)
            }
            DueDateVolume => {
                let is_same_day = on_due_date.is_none_or(|value| value.date == own_due_date);
                Amount::of(of_meter(&[Quantity::Volume]).filter(|_| is_same_day)?)
                    .as_ref()
                    .map(in_cubic_metres)
            }
            Consumption => figure(state.consumption.as_ref()),
            OldFinal => figure(state.old_final().as_ref()),
            Time => state.time(self.offset_at).map(|at| at.local.without_seconds().into()),
            Attention => text((wording.attention)(state)),
            TypedOrRead => text((wording.typed_or_read)(state)),
            SiteNote => text(state.site_note(self.export)),
            AllocatorUnits => of(Quantity::HeatCostUnits, state.counter.as_ref()),
            DueDateAllocatorUnits => of(Quantity::HeatCostUnits, due_date_value),
            ConsumptionUnit => text((wording.unit)(row_unit(state))),
            CountedFrom => figure(counted_from(state).as_ref()),
            CountedTo => figure(state.span.end.as_ref().map(|end| &end.amount)),
            CountedUntil => state.span.end.as_ref()?.date.map(Cell::from),
            ReplacedMeter => text(self.replaced_meters(state).join(" | ")),
            ExchangeDate => state.exchange()?.date().map(Cell::from),
            CarriedOver => {
                let still_unbilled = state
                    .stop
                    .carried_over
                    .as_ref()
                    .filter(|_| state.consumption.is_none() && !state.has_earlier_tenant);
                figure(state.carried_over.as_ref().or(still_unbilled))
            }
            FirstValue => figure(state.first_value().as_ref()),
            CalibrationYear => state.exchange()?.calibration_year.map(super::year_cell),
            Seal => text(&state.exchange()?.seal),
            Photos => text(
                super::photo_names(state).map(|(name, _)| name).collect::<Vec<_>>().join(" | "),
            ),
            DoneBy if self.round.colleagues.is_empty() || state.done_at().is_none() => None,
            DoneBy => text((wording.done_by)(state)),
            OtherResults => text(
                state.other_results().map(wording.other_result).collect::<Vec<_>>().join(" | "),
            ),
        }
    }
}
