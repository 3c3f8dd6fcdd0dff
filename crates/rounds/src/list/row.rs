//! Reads the details of one stop from its row.

use crate::DatedAmount;
use crate::StoredAmount;
use crate::TypedAmount;
use crate::consumption::are_equal;
use crate::consumption::sum;
use crate::consumption::with_unit_of;
use export::cells::Cell;
use protocol::{Date, Quantity};
use reading::MeterKind;
use reading::counter::Amount;
use reading::figure::{self, ALLOCATOR_UNITS};

use super::dates::Period;
use super::header::trimmed;
use super::{Columns, ListedDate, ListedNumber, OfficeList, Target, kinds};
use crate::AddedColumn;
use crate::units::{self, CUBIC_METRES, quantity_of};

/// One row of a list, with the meaning of its columns.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    list: &'a OfficeList,
    columns: &'a Columns,
    pub index: usize,
}

impl<'a> Row<'a> {
    pub fn new(list: &'a OfficeList, columns: &'a Columns, index: usize) -> Self {
        Self { list, columns, index }
    }

    /// Returns the cell in this column, unless it is empty.
    fn cell(self, column: Option<usize>) -> Option<&'a Cell> {
        self.list.cell(self.index, column?).filter(|cell| !trimmed(cell).is_empty())
    }

    fn text(self, column: Option<usize>) -> &'a str {
        self.cell(column).map_or("", trimmed)
    }

    /// Returns what an earlier round has written into one of the added columns.
    fn added(self, column: AddedColumn) -> Option<&'a Cell> {
        self.cell(self.columns.last_results.as_ref()?.columns.get(&column).copied())
    }

    fn has_previous_results(self) -> bool {
        self.columns.last_results.as_ref().is_some_and(|results| results.are_previous)
    }

    /// Returns the number as the office's own column has it.
    pub fn office_number(self) -> String {
        let cell = self.cell(Some(self.columns.number));
        cell.and_then(ListedNumber::in_cell)
            .map_or_else(|| cell.map_or("", trimmed).to_owned(), |number| number.digits)
    }

    /// Tells whether the office's column still names a meter that an earlier round found replaced,
    /// or none where that round found one.
    fn is_number_outdated(self) -> bool {
        let office_number = self.office_number();
        let is_replaced = match self.added(AddedColumn::ReplacedMeter) {
            Some(replaced) => replaced
                .text()
                .split('|')
                .any(|each| ListedNumber::normalised(each) == office_number),
            None => {
                let outcome = self.added(AddedColumn::Outcome).map_or("", trimmed);
                self.added(AddedColumn::OldFinal).is_some()
                    || ["Replaced", "Getauscht"].contains(&outcome)
            }
        };
        let has_none =
            self.cell(Some(self.columns.number)).and_then(ListedNumber::in_cell).is_none();
        (is_replaced || has_none) && self.added(AddedColumn::MeterNumber).is_some()
    }

    /// Returns the cell that names the meter which is installed now.
    pub fn number_cell(self) -> Option<&'a Cell> {
        let found = self.added(AddedColumn::MeterNumber).filter(|_| self.is_number_outdated());
        found.or(self.cell(Some(self.columns.number)))
    }

    pub fn number(self) -> Option<ListedNumber> {
        ListedNumber::in_cell(self.number_cell()?)
    }

    pub fn kind(self) -> Option<MeterKind> {
        let by_unit = || (self.own_unit() == Some(ALLOCATOR_UNITS)).then_some(MeterKind::Allocator);
        let by_words = kinds::named_in(self.text(self.columns.kind));
        let kind = by_words.or_else(|| self.number()?.kind).or_else(by_unit);
        let fits_row = |kind: &MeterKind| {
            self.own_unit().is_none_or(|unit| quantity_of(unit) == kind.main_quantity())
        };
        kind.or(self.columns.usual_kind.filter(fits_row))
    }

    /// Returns the unit that a cell shows, be it as text or through its number format.
    fn unit_in_cell(self, column: Option<usize>) -> Option<&'static str> {
        match self.cell(column)? {
            Cell::Number { format, .. } => units::named_in(&format.replace('\\', "")),
            other => units::named_in(other.text()),
        }
    }

    /// Returns the unit that the row itself names, whatever the headings say.
    fn own_unit(self) -> Option<&'static str> {
        let in_cell = |column| self.unit_in_cell(column);
        let of_water = kinds::names_water(self.text(self.columns.kind)).then_some(CUBIC_METRES);
        let is_water = kinds::named_in(self.text(self.columns.kind))
            .is_none_or(|kind| kind.main_quantity() == Some(Quantity::Volume));
        in_cell(self.columns.previous)
            .or_else(|| in_cell(self.columns.unit_column))
            .or_else(|| in_cell(self.columns.kind))
            .or(of_water.filter(|_| is_water))
    }

    /// Returns what the meter counts, if its kind or its row's own unit shows that.
    fn quantity(self) -> Option<Quantity> {
        self.kind().and_then(MeterKind::main_quantity).or_else(|| quantity_of(self.own_unit()?))
    }

    fn heading_unit(self, column: usize) -> &'a str {
        match self.columns.previous {
            Some(previous) if previous == column => &self.columns.unit,
            _ => units::named_in(self.list.name(column)).unwrap_or(""),
        }
    }

    /// Returns the unit of a figure in this column, which is empty if it is not known.
    pub fn unit_at(self, column: usize) -> &'a str {
        let named = [
            self.unit_in_cell(Some(column)),
            self.unit_in_cell(self.columns.unit_column),
            Some(self.heading_unit(column)),
            self.own_unit(),
            Some(&self.columns.unit),
            Some(CUBIC_METRES).filter(|_| self.quantity().is_some()),
            Some(ALLOCATOR_UNITS).filter(|_| self.quantity().is_some()),
        ];
        // A heading's "kWh" does not hold for the water meters below it.
        let quantity = self.quantity();
        let fits = |unit: &&str| {
            !unit.is_empty() && quantity.is_none_or(|own| quantity_of(unit) == Some(own))
        };
        named.into_iter().flatten().find(fits).unwrap_or("")
    }

    pub fn amount_at(self, column: usize) -> Option<Amount> {
        let cell = self.cell(Some(column))?;
        let mark = if self.columns.has_decimal_comma { ',' } else { '.' };
        let number = match cell.number() {
            Some(number) => {
                figure::parse(if cell.date().is_some() { number } else { cell.text() }, '.')
            }
            None => figure::parse(units::without_unit(trimmed(cell)), mark),
        };
        Some(units::amount(number?, self.unit_at(column)))
    }

    /// Picks the filled one of `columns` whose heading suits the meter. If no heading does, a single
    /// column serves all meters.
    fn pick(self, columns: &[usize]) -> Option<usize> {
        let quantity = self.quantity();
        let suits = |column: &usize| {
            let of_heading = quantity_of(self.heading_unit(*column));
            columns.len() == 1
                || quantity.is_none()
                || of_heading.is_none()
                || of_heading == quantity
        };
        columns.iter().copied().filter(suits).find(|column| self.cell(Some(*column)).is_some())
    }

    /// Returns the column that holds the office's previous reading for this row.
    pub fn previous_column(self) -> Option<usize> {
        self.pick(&Vec::from_iter(self.columns.previous_columns()))
    }

    /// Returns the unit in which the office keeps this meter's readings, which may be empty.
    pub fn unit(self) -> &'a str {
        let column = self.previous_column().or(self.columns.previous);
        self.unit_at(
            column.or(self.columns.targets_for(Target::Reading).next()).unwrap_or(usize::MAX),
        )
    }

    /// Returns what the office has entered in its own column for the new reading.
    fn entered_reading(self) -> Option<Amount> {
        self.amount_at(self.pick(&Vec::from_iter(self.columns.targets_for(Target::Reading)))?)
    }

    /// Returns the reading at the end of this row's period, if the office has entered it.
    pub fn end(self) -> Option<Amount> {
        self.entered_reading().filter(|_| self.columns.last_results.is_none())
    }

    /// Reads a figure that an earlier round has written, which has no thousands separators.
    fn added_amount(self, column: AddedColumn, unit: &str) -> Option<Amount> {
        Some(Amount::new(
            figure::parse(&trimmed(self.added(column)?).replace(',', "."), '.')?,
            unit,
        ))
    }

    fn added_unit(self) -> &'a str {
        let named =
            self.added(AddedColumn::ConsumptionUnit).or(self.added(AddedColumn::EnergyUnit));
        named.map_or("", |cell| units::named_in(cell.text()).unwrap_or(trimmed(cell)))
    }

    /// Returns the reading that an earlier round counted to.
    fn last_result(self) -> Option<Amount> {
        use AddedColumn::*;
        let unit = self.added_unit();
        let at_due_date =
            || self.added_amount(DueDateEnergy, unit).filter(|_| self.columns.counts_to_due_date);
        self.added_amount(CountedTo, unit)
            .or_else(at_due_date)
            .or_else(|| self.added_amount(Energy, unit))
            .or_else(|| self.added_amount(AllocatorUnits, ALLOCATOR_UNITS))
            .or_else(|| {
                self.added_amount(Volume, CUBIC_METRES)
                    .filter(|_| self.quantity() != Some(Quantity::Energy))
            })
    }

    /// Tells whether an earlier round's figures in this row are of the meter that is listed now.
    fn are_results_of_listed_meter(self) -> bool {
        let number = |cell: &Cell| ListedNumber::normalised(trimmed(cell));
        self.added(AddedColumn::MeterNumber)
            .is_none_or(|read| self.is_number_outdated() || number(read) == self.office_number())
    }

    /// Returns the previous reading, with its day if the heading or an earlier round gives that.
    pub fn previous(self) -> Option<DatedAmount> {
        let undated = |amount| DatedAmount { amount, date: None };
        let listed = self.previous_column().and_then(|column| self.amount_at(column));
        if let Some((previous, _)) = self.overwritten() {
            return previous.dated();
        }
        if !self.has_previous_results() || !self.are_results_of_listed_meter() {
            return Some(DatedAmount {
                amount: listed?,
                date: self.date_in_heading().and_then(ListedDate::whole),
            });
        }
        let counted_from = self.added_amount(AddedColumn::CountedFrom, self.added_unit());

        // The meter was exchanged after the due date, so the new one counts from its first value.
        let first_value = self.added_amount(AddedColumn::FirstValue, self.added_unit());
        if let Some(amount) = first_value.filter(|_| self.carried_over().is_some()) {
            return Some(DatedAmount { amount, date: self.added_date(AddedColumn::CountedUntil) });
        }
        if let Some(amount) = self.last_result() {
            if let Some(billed) =
                listed.clone().filter(|listed| self.is_rolled_forward(listed, &amount))
            {
                return Some(undated(billed));
            }
            return Some(DatedAmount { amount, date: self.added_date(AddedColumn::CountedUntil) });
        }
        // Where nobody was home, the office may have got the reading in another way since.
        let of_office = [self.entered_reading(), listed]
            .into_iter()
            .flatten()
            .filter(|_| !self.is_number_outdated());
        let highest = of_office
            .chain(counted_from)
            .reduce(|one, other| if one.is_below(&other) { other } else { one });
        highest.map(undated)
    }

    /// Tells whether the office has put the figure that it billed in place of its old previous reading,
    /// and that differs from the earlier round's `result`. Such a figure is above the old one, and not
    /// another whole period beyond the result.
    fn is_rolled_forward(self, listed: &Amount, result: &Amount) -> bool {
        let used = || self.added_amount(AddedColumn::Consumption, self.added_unit());
        let old = self
            .added_amount(AddedColumn::CountedFrom, self.added_unit())
            .or_else(|| result.used_after(&used()?));
        let limit = old.as_ref().and_then(|old| sum(result, &result.used_after(old)?));
        let listed = with_unit_of(listed, result);
        let is_between = old
            .zip(limit)
            .is_some_and(|(old, limit)| old.is_below(&listed) && !limit.is_below(&listed));
        is_between
            && !are_equal(&listed, result)
            && !self.is_number_outdated()
            && self.kind() != Some(MeterKind::Allocator)
    }

    /// Returns what a replaced meter had counted after the due date of an earlier round.
    pub fn carried_over(self) -> Option<Amount> {
        let added = self.added_amount(AddedColumn::CarriedOver, self.added_unit());
        added
            .filter(|_| self.has_previous_results())
            .or_else(|| self.overwritten()?.1.as_ref()?.amount())
    }

    fn overwritten(self) -> Option<&'a (StoredAmount, Option<TypedAmount>)> {
        self.columns.last_results.as_ref()?.overwritten.get(&self.index)
    }

    fn date_in_heading(self) -> Option<ListedDate> {
        ListedDate::among_words(self.list.name(self.previous_column()?))
    }

    fn added_date(self, column: AddedColumn) -> Option<Date> {
        ListedDate::in_cell(self.added(column)?, self.columns.is_month_first)?.whole()
    }

    pub fn date_at(self, column: Option<usize>) -> Option<ListedDate> {
        ListedDate::in_cell(self.cell(column)?, self.columns.is_month_first)
    }

    pub fn due_date(self) -> Option<ListedDate> {
        let in_heading = || self.date_in_heading().filter(|date| date.is_turn_of_month());
        self.date_at(self.columns.due_date).or_else(in_heading)
    }

    /// Returns the tenant's period as the row gives it.
    pub fn listed_period(self) -> Period {
        let beside_name = Period::in_text(self.text(self.columns.tenant.last().copied()));
        Period {
            from: self.date_at(self.columns.from).or(beside_name.from),
            until: self.date_at(self.columns.until).or(beside_name.until),
        }
    }

    /// Returns the tenant's period, without the dates that an earlier round has already counted to.
    pub fn period(self) -> Period {
        let Period { from, until } = self.listed_period();
        let done = self.added_date(AddedColumn::Time).filter(|_| self.has_previous_results());
        let is_ahead = |date: &ListedDate| {
            done.is_none_or(|done| date.whole().is_some_and(|date| date > done.plus_days(31)))
        };
        Period { from: from.filter(is_ahead), until: until.filter(is_ahead) }
    }

    /// Tells whether the row was part of an earlier round. One that the office has copied for a new
    /// tenant has that round's cells too, but begins after it.
    pub fn was_in_last_round(self) -> bool {
        self.added(AddedColumn::Outcome).is_some()
            && (self.added(AddedColumn::Time).is_none() || self.period().from.is_none())
    }
}
