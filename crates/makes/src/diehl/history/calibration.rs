//! Chooses the layout of a monthly log, and finds the unit and scale of each column.
//!
//! The memory holds bare digits. The meter's ordinary records give them a unit and a scale, and
//! show whether a layout is the right one.

use std::cmp::Reverse;

use protocol::{Quantity, Record};
use reading::history::{Doubt, Field, Month};

use super::column::{Check, Column, Scale};
use super::counters::{self, Scaling};
use super::durations;
use super::entry::Entry;
use super::registers::Registers;
use crate::diehl::family::NEWEST_LOG_ENTRY;
use crate::diehl::history::layout::{Layout, Slot};

/// The counters that a bill rests on. If any other column disagrees with the meter's records, only
/// that column is lost.
const MAIN: [Field; 2] = [Field::Energy, Field::Volume];

pub struct Calibration {
    pub layout: &'static Layout,
    pub doubt: Option<Doubt>,
    columns: Vec<Column>,
    wrapped: usize,
    plausible_times: usize,
}

/// How well a layout fits. Higher is better, and the fields are compared in their order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    main_counters_agree: bool,
    proved: usize,
    contradicted: Reverse<usize>,
    /// The columns that have overflowed their field. A field that holds a whole count is likelier
    /// than a narrower one that has wrapped.
    wrapped: Reverse<usize>,
    plausible_times: usize,
    scaled: usize,
}

impl Calibration {
    /// Returns the layout that fits best. The first one wins a tie.
    pub fn best(
        layouts: &'static [Layout],
        entries: &[Entry],
        registers: &Registers,
    ) -> Option<Self> {
        let all = layouts.iter().map(|layout| Self::new(layout, entries, registers));
        let mut best = all.rev().max_by_key(Self::rank)?;
        // Any count up to today's is a possible error time, so a wrong layout would not show in it.
        // It is withheld unless the volume has proved the layout.
        if layouts.len() > 1 && best.check_of(Field::Volume) != Some(Check::Proved) {
            let is_error_time = |column: &&mut Column| column.slot.field == Field::ErrorTime;
            for column in best.columns.iter_mut().filter(is_error_time) {
                *column = Column::without_numbers(column.slot, Check::Unchecked, entries);
            }
        }
        Some(best)
    }

    fn new(layout: &'static Layout, entries: &[Entry], registers: &Registers) -> Self {
        let mut columns: Vec<Column> =
            layout.slots().map(|slot| column(slot, layout, entries, registers)).collect();
        withhold_if_misplaced(&mut columns);
        let wrapped = columns.iter().filter(|column| column.has_wrapped(entries)).count();
        let plausible_times = entries
            .iter()
            .map(|entry| layout.slots().filter(|slot| entry.is_plausible(slot)).count())
            .sum();
        let mut calibration = Self { layout, doubt: None, columns, wrapped, plausible_times };
        calibration.doubt = calibration.find_doubt(entries, registers);
        calibration
    }

    fn check_of(&self, field: Field) -> Option<Check> {
        self.columns.iter().find(|column| column.slot.field == field).map(|column| column.check)
    }

    fn main_counters_agree(&self) -> bool {
        MAIN.into_iter().all(|field| self.check_of(field) != Some(Check::Contradicted))
    }

    fn find_doubt(&self, entries: &[Entry], registers: &Registers) -> Option<Doubt> {
        let is_reported = |field| registers.newest_entry(field).and_then(Record::number).is_some();
        let date = registers.date_of(NEWEST_LOG_ENTRY);
        let Some(date) = date.filter(|_| MAIN.into_iter().all(is_reported)) else {
            return Some(Doubt::NoReference);
        };
        if entries.iter().all(|entry| entry.date != date) {
            Some(Doubt::ReferenceNotFound)
        } else if !self.main_counters_agree() {
            Some(Doubt::Mismatch)
        } else if self.check_of(Field::Volume) != Some(Check::Proved) {
            // The energy has the same place in every layout, so only the volume tells them apart.
            Some(Doubt::NothingToCompare)
        } else if entries.iter().any(|entry| entry.date > date) {
            Some(Doubt::DatesOutOfOrder)
        } else {
            None
        }
    }

    fn rank(&self) -> Rank {
        let count = |check| self.columns.iter().filter(|column| column.check == check).count();
        Rank {
            main_counters_agree: self.main_counters_agree(),
            proved: count(Check::Proved),
            contradicted: Reverse(count(Check::Contradicted)),
            wrapped: Reverse(self.wrapped),
            plausible_times: self.plausible_times,
            scaled: self.columns.iter().filter(|column| column.scale.is_some()).count(),
        }
    }

    pub fn months(&self, entries: &[Entry]) -> Vec<Month> {
        let month = |(index, entry): (usize, &Entry)| {
            let cells = self.columns.iter().filter_map(|column| {
                let mut cell =
                    column.cell(index, entry, self.is_redefined(column, entry, entries))?;
                cell.record.storage = NEWEST_LOG_ENTRY + (entries.len() - 1 - index) as u64;
                cell.cross_checked = column.check == Check::Proved && self.doubt.is_none();
                Some(cell)
            });
            Month { date: entry.date, cells: cells.collect(), usage: None }
        };
        entries.iter().enumerate().map(month).collect()
    }

    fn is_redefined(&self, column: &Column, entry: &Entry, entries: &[Entry]) -> bool {
        let definition = column.slot.field.definition();
        let slot = self.layout.slots().find(|slot| Some(slot.field) == definition);
        slot.zip(entries.last())
            .is_some_and(|(slot, newest)| entry.bytes(slot) != newest.bytes(slot))
    }
}

/// Drops the scale of the unchecked side columns if several columns disagree with the meter's
/// records. One column may disagree for a reason of its own. Several show that the layout is wrong,
/// and then the columns that cannot be checked are misplaced too.
fn withhold_if_misplaced(columns: &mut [Column]) {
    if columns.iter().filter(|column| column.check == Check::Contradicted).count() > 1 {
        let is_unchecked_side = |column: &&mut Column| {
            column.check == Check::Unchecked && !MAIN.contains(&column.slot.field)
        };
        columns.iter_mut().filter(is_unchecked_side).for_each(|column| column.scale = None);
    }
}

fn column(
    slot: &'static Slot,
    layout: &Layout,
    entries: &[Entry],
    registers: &Registers,
) -> Column {
    let field = slot.field;
    let documented = |unit: &'static str, exponent| {
        Some(Scale { quantity: field.register().0?, unit: unit.into(), exponent })
    };
    let (check, scaling) = match field {
        Field::ErrorTime | Field::OperatingTime => {
            return durations::column(slot, entries, registers);
        }
        _ if field.is_temperature() => {
            return Column::unchecked(slot, documented("°C", -1), entries);
        }
        _ if field.is_definition() => return Column::unchecked(slot, documented("", 0), entries),
        Field::Energy | Field::Volume => main_counter(slot, layout, entries, registers),
        _ => side_column(slot, layout, entries, registers),
    };
    match scaling {
        Some(scaling) => scaling.column(slot, check, entries),
        None => Column::without_numbers(slot, check, entries),
    }
}

fn main_counter<'a>(
    slot: &Slot,
    layout: &Layout,
    entries: &[Entry],
    registers: &Registers<'a>,
) -> (Check, Option<Scaling<'a>>) {
    let documented = layout.tenths.into();
    let (check, scaling) = counters::compare(slot, documented, entries, registers);
    (check, scaling.or_else(|| counters::infer(slot, documented, entries, registers)))
}

/// Finds the scale of a tariff, a pulse input or a maximum.
fn side_column<'a>(
    slot: &Slot,
    layout: &Layout,
    entries: &[Entry],
    registers: &Registers<'a>,
) -> (Check, Option<Scaling<'a>>) {
    let is_tariff = slot.field.is_tariff();
    let documented = (layout.tenths && is_tariff).into();
    let (check, scaling) = counters::compare(slot, documented, entries, registers);
    if check != Check::Unchecked {
        return (check, scaling);
    }
    let record = registers.present(slot.field).or(registers.newest_entry(slot.field));
    let assumed = record.and_then(|record| {
        let extra_places =
            if is_tariff { places_of_tariff(record, layout, entries, registers)? } else { 0 };
        Some(Scaling::assumed(record, extra_places).anchored_by_today(slot, entries))
    });
    (check, assumed)
}

/// Returns the extra decimal places of a tariff counter, which are those of the main counter of the
/// same quantity.
fn places_of_tariff(
    tariff: &Record,
    layout: &Layout,
    entries: &[Entry],
    registers: &Registers,
) -> Option<i16> {
    let main = match tariff.quantity {
        Quantity::Energy => Field::Energy,
        Quantity::Volume => Field::Volume,
        _ => return (!layout.tenths).then_some(0),
    };
    let slot = layout.slots().find(|slot| slot.field == main)?;
    let (_, scaling) = main_counter(slot, layout, entries, registers);
    scaling?.extra_places_over(registers.present(main)?)
}
