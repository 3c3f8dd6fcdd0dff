//! Recognises the columns that Meterlens has added to a list in an earlier round.

use crate::StoredAmount;
use crate::TypedAmount;
use std::collections::BTreeMap;

use protocol::Date;
use serde::{Deserialize, Serialize};

use super::{ListedDate, OfficeList};
use crate::AddedColumn::{self, *};

/// Every heading that an added column has or ever had, in any language. Lists come back a year
/// later, so none may be removed.
const HEADINGS: [(AddedColumn, &[&str]); 29] = [
    (Outcome, &["Outcome", "Ergebnis"]),
    (MeterNumber, &["Meter read", "Abgelesener Zähler"]),
    (Energy, &["Energy", "Energie"]),
    (EnergyUnit, &["Energy unit", "Energieeinheit"]),
    (Volume, &["Volume (m³)", "Volumen (m³)"]),
    (DueDate, &["Due date", "Stichtag"]),
    (DueDateEnergy, &["Energy on due date", "Energie am Stichtag"]),
    (DueDateVolume, &["Volume on due date (m³)", "Volumen am Stichtag (m³)"]),
    (Consumption, &["Consumption", "Verbrauch"]),
    (OldFinal, &["Old meter's final value (typed)", "Endstand alter Zähler (eingetippt)"]),
    (Time, &["Time", "Zeitpunkt"]),
    (Attention, &["Needs attention", "Auffällig"]),
    (TypedOrRead, &["Typed or read", "Eingetippt oder ausgelesen"]),
    (SiteNote, &["Note from the site", "Notiz vor Ort"]),
    (AllocatorUnits, &["Allocator units", "Einheiten des Heizkostenverteilers"]),
    (DueDateAllocatorUnits, &["Allocator units on due date", "Einheiten am Stichtag"]),
    (ConsumptionUnit, &["Unit of consumption", "Einheit des Verbrauchs"]),
    (CountedFrom, &["Counted from reading", "Gerechnet ab Stand"]),
    (CountedTo, &["Counted to reading", "Gerechnet bis Stand"]),
    (CountedUntil, &["Counted to date", "Gerechnet bis Datum"]),
    (ReplacedMeter, &["Replaced meter", "Ersetzter Zähler"]),
    (ExchangeDate, &["Day of the exchange", "Tag des Tauschs"]),
    (
        CarriedOver,
        &[
            "Old meter's consumption after the due date",
            "Verbrauch des alten Zählers nach dem Stichtag",
        ],
    ),
    (FirstValue, &["New meter's first value", "Anfangsstand des neuen Zählers"]),
    (CalibrationYear, &["New meter's calibration year", "Eichjahr des neuen Zählers"]),
    (Seal, &["New meter's seal", "Plombe des neuen Zählers"]),
    (Photos, &["Photos from the site", "Fotos vor Ort"]),
    (DoneBy, &["Done by", "Erledigt von"]),
    (OtherResults, &["Other results", "Weitere Ergebnisse"]),
];

/// Where an earlier round's results stand in a list.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LastResults {
    /// The index of each added column. The new results are written into the same columns.
    pub(crate) columns: BTreeMap<AddedColumn, usize>,
    /// Whether the results count as the previous readings. They do not if they are this round's own.
    pub are_previous: bool,
    /// If they are this round's own, these are the previous reading and the carried-over consumption
    /// that stood in their place before, by row.
    #[serde(default, skip_serializing_if = "super::is_default")]
    pub(crate) overwritten: BTreeMap<usize, (StoredAmount, Option<TypedAmount>)>,
}

/// Returns an added column's English heading.
pub fn english_heading(column: AddedColumn) -> &'static str {
    HEADINGS.into_iter().find(|(own, _)| *own == column).map_or("", |(_, headings)| headings[0])
}

/// Tells which added column has this heading.
pub fn added_column_named(name: &str) -> Option<AddedColumn> {
    let name = name.replace('’', "'").replace("m3", "m³").to_lowercase();
    let fits = |(_, headings): &(_, &[&str])| {
        headings.iter().any(|heading| heading.to_lowercase() == name)
    };
    HEADINGS.into_iter().find(fits).map(|(column, _)| column)
}

/// Lists the columns at which a set of added columns begins. Releases that did not recognise their
/// own columns have added a set each year.
fn starts(list: &OfficeList) -> Vec<usize> {
    let is = |column: usize, added| added_column_named(list.name(column)) == Some(added);
    let numbers = (0..list.width()).filter(|column| is(*column, MeterNumber));
    numbers.map(|column| column - usize::from(column > 0 && is(column - 1, Outcome))).collect()
}

impl LastResults {
    /// Finds the newest set of added columns.
    pub(super) fn find(list: &OfficeList) -> Option<Self> {
        let mut columns = BTreeMap::new();
        for column in *starts(list).last()?..list.width() {
            if let Some(added) = added_column_named(list.name(column)) {
                columns.entry(added).or_insert(column);
            }
        }
        columns.contains_key(&Time).then_some(Self {
            columns,
            are_previous: true,
            overwritten: BTreeMap::new(),
        })
    }

    /// Lists the columns that are the office's own.
    pub(super) fn office_columns(results: Option<&Self>, list: &OfficeList) -> Vec<usize> {
        let starts = starts(list);
        let older_sets = *starts.first().unwrap_or(&0)..*starts.last().unwrap_or(&0);
        let is_added = |column: &usize| {
            results.is_some_and(|results| results.contains(*column))
                || older_sets.contains(column) && added_column_named(list.name(*column)).is_some()
        };
        (0..list.width()).filter(|column| !is_added(column)).collect()
    }

    /// Tells whether Meterlens has added this column.
    pub fn contains(&self, column: usize) -> bool {
        self.columns.values().any(|own| *own == column)
    }

    /// Tells whether a row had a result in that round, or was at least one of its stops.
    pub(crate) fn has_figures(&self, list: &OfficeList, row: usize) -> bool {
        [Time, CountedFrom]
            .iter()
            .filter_map(|added| self.columns.get(added))
            .any(|column| !list.text(row, *column).is_empty())
    }

    /// Returns the last day on which a stop was done in that round.
    pub fn date(&self, list: &OfficeList) -> Option<Date> {
        let column = *self.columns.get(&Time)?;
        let is_month_first = super::dates::is_month_first(list.values(column));
        let dates = list
            .stop_rows()
            .filter_map(|row| ListedDate::in_cell(list.cell(row, column)?, is_month_first));
        dates.max()?.whole()
    }
}
