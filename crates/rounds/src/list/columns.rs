//! Works out what each column of a list holds, from its heading and its content.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use export::cells::Cell;
use protocol::Decimal;
use reading::figure;
use reading::figure::without_unit;
use serde::{Deserialize, Serialize};

use super::header::Meaning;
use super::{ListedNumber, OfficeList, Origin, header};

/// The indexes of the columns that hold each detail of a stop. Where a detail has several columns,
/// their cells are shown together.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Columns {
    /// The column of the meter numbers.
    pub number: usize,
    /// The columns of the street, house number and town.
    pub address: Vec<usize>,
    /// The columns of the floor, flat and room.
    pub place: Vec<usize>,
    /// The columns of the tenant's name.
    pub tenant: Vec<usize>,
    /// The columns of the office's notes.
    pub note: Vec<usize>,
    /// The column of the previous energy values.
    pub previous: Option<usize>,
    /// The unit of previous values whose row names none. If it is empty, each meter's own applies.
    pub unit: String,
    /// The column that names the unit of each previous value.
    pub(crate) unit_column: Option<usize>,
    /// Whether previous values that are text use a comma as their decimal mark.
    pub has_decimal_comma: bool,
}

/// The best guess at a list's columns, for the user to confirm.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proposal {
    /// The proposed columns.
    pub columns: Columns,
    /// The columns that are equally likely to hold the meter numbers. Unless this is empty, the
    /// user must choose one.
    pub number_candidates: Vec<usize>,
    /// Whether any other choice is a guess that the user should check.
    pub is_guessed: bool,
    /// Whether the number column has a fitting heading or long numbers, and not just any digits.
    pub(crate) looks_like_meters: bool,
}

/// How likely it is that a column holds the meter numbers, from least to most likely.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Likelihood {
    Digits,
    NamedShortNumbers,
    LongNumbers,
    NamedAndLong,
}

fn likelihood(list: &OfficeList, column: usize, meaning: Option<Meaning>) -> Option<Likelihood> {
    let filled = list.values(column).count();
    let numbers = list.values(column).filter(|text| ListedNumber::parse(text).is_some());
    let lengths: Vec<usize> = numbers.map(str::len).collect();
    let half_have_length = |digits: usize| {
        lengths.iter().filter(|length| **length >= digits).count() * 2 >= lengths.len()
    };
    let is_numeric = lengths.len() * 2 >= filled;
    match meaning {
        _ if lengths.is_empty() => None,
        Some(Meaning::MeterNumber) if half_have_length(4) => Some(Likelihood::NamedAndLong),
        Some(Meaning::MeterNumber) => Some(Likelihood::NamedShortNumbers),
        None | Some(Meaning::AnyNumber) if is_numeric && half_have_length(7) => {
            Some(Likelihood::LongNumbers)
        }
        None | Some(Meaning::AnyNumber) if is_numeric => Some(Likelihood::Digits),
        _ => None,
    }
}

impl Proposal {
    /// Proposes the columns for a list. Returns `None` if no column could hold meter numbers.
    pub fn of(list: &OfficeList) -> Option<Self> {
        let filled = (0..list.width()).filter(|column| list.values(*column).next().is_some());
        let possible_values: Vec<(usize, Option<Meaning>)> =
            filled.map(|column| (column, header::meaning(list.name(column)))).collect();
        let mut candidates: Vec<(Likelihood, usize)> = possible_values
            .iter()
            .filter_map(|(column, meaning)| Some((likelihood(list, *column, *meaning)?, *column)))
            .collect();
        candidates.sort_by_key(|(likelihood, _)| Reverse(*likelihood));
        let (best, number) = *candidates.first()?;
        let number_candidates = number_candidates(list, &candidates, number, best);

        let named = |wanted: &[Meaning]| -> Vec<usize> {
            let fitting = possible_values
                .iter()
                .filter(|(_, meaning)| meaning.is_some_and(|meaning| wanted.contains(&meaning)));
            fitting.map(|(column, _)| *column).collect()
        };
        let mut columns = Columns {
            number,
            address: named(&[Meaning::Street, Meaning::HouseNumber]),
            place: named(&[Meaning::Place]),
            tenant: named(&[Meaning::Tenant]),
            note: named(&[Meaning::Note]),
            unit_column: named(&[Meaning::Unit]).first().copied(),
            ..Columns::default()
        };
        let ort_is_town = !named(&[Meaning::Street, Meaning::Postcode, Meaning::Place]).is_empty();
        let towns = if ort_is_town {
            named(&[Meaning::Town, Meaning::TownOrPlace])
        } else {
            columns.place = named(&[Meaning::TownOrPlace]);
            named(&[Meaning::Town])
        };
        // The town is left out if all stops share it, since it would tell none of them apart.
        let varies = |town: &usize| list.values(*town).collect::<BTreeSet<_>>().len() > 1;
        columns.address.extend(towns.into_iter().filter(varies));

        let previous = named(&[Meaning::Previous]);
        let is_mark_certain = columns.choose_previous(list, previous.first().copied());
        let mut is_guessed = !is_mark_certain
            || previous.len() > 1
            || best < Likelihood::NamedAndLong && candidates.len() > 1;
        if columns.place.is_empty() && columns.address.is_empty() && columns.tenant.is_empty() {
            let is_free = |(column, meaning): &&(usize, Option<Meaning>)| {
                meaning.is_none() && candidates.iter().all(|(_, taken)| taken != column)
            };
            let mut free = possible_values.iter().filter(is_free).map(|(column, _)| *column);
            columns.place.extend(free.next());
            if columns.note.is_empty() {
                columns.note.extend(free.next());
            }
            is_guessed |= !columns.place.is_empty();
        }
        Some(Self {
            columns,
            number_candidates,
            is_guessed,
            looks_like_meters: best > Likelihood::Digits,
        })
    }
}

/// Lists `best` and the columns that are as likely, or nothing if `best` stands out. A column that
/// only repeats the numbers of `best` is no rival.
fn number_candidates(
    list: &OfficeList,
    candidates: &[(Likelihood, usize)],
    best: usize,
    likelihood: Likelihood,
) -> Vec<usize> {
    let digits =
        |row, column| ListedNumber::parse(list.text(row, column)).map(|number| number.digits);
    let repeats_best = |column| {
        list.stop_rows()
            .all(|row| digits(row, column).is_none_or(|own| Some(own) == digits(row, best)))
    };
    let is_as_likely = |other: Likelihood| {
        other == likelihood
            || likelihood == Likelihood::LongNumbers && other == Likelihood::NamedShortNumbers
    };
    let others =
        candidates.iter().filter(|(other, column)| is_as_likely(*other) && !repeats_best(*column));
    let mut number_candidates: Vec<usize> = others.map(|(_, column)| *column).collect();
    if !number_candidates.is_empty() {
        number_candidates.push(best);
        number_candidates.sort_unstable();
    }
    number_candidates
}

impl Columns {
    /// Sets the column of previous values, and works out their unit and decimal mark. Returns
    /// whether the mark is certain.
    pub fn choose_previous(&mut self, list: &OfficeList, column: Option<usize>) -> bool {
        self.previous = column;
        let Some(column) = column else { return true };
        self.unit = figure::unit_in(list.name(column)).unwrap_or_default().to_owned();
        let is_text = |row: &usize| matches!(list.cell(*row, column), Some(Cell::Text(_)));
        let rows: Vec<usize> = list.stop_rows().filter(is_text).collect();
        let text = |row: usize| without_unit(list.text(row, column));
        let readable =
            |mark| rows.iter().filter(|row| figure::parse(text(**row), mark).is_some()).count();
        let unclear =
            rows.iter().copied().find(|row| figure::possible_values(text(*row)).len() > 1);
        let (with_comma, with_point) = (readable(','), readable('.'));
        self.has_decimal_comma = match unclear {
            // Values in kWh and MJ are usually whole, and those in larger units have three places.
            Some(row) if with_comma == with_point => {
                text(row).contains(',')
                    != matches!(self.unit_in(list, row, column), "kWh" | "MJ" | "")
            }
            None if with_comma == with_point => list.origin == Origin::Csv { separator: ';' },
            _ => with_comma > with_point,
        };
        unclear.is_none() || with_comma != with_point
    }

    fn unit_in(&self, list: &OfficeList, row: usize, column: usize) -> &str {
        let of_cell = figure::unit_in(list.text(row, column));
        let of_row = || figure::unit_in(list.text(row, self.unit_column?));
        of_cell.or_else(of_row).unwrap_or(&self.unit)
    }

    /// Returns a row's previous value and its unit, which is empty if it is not known.
    pub(crate) fn previous_in(&self, list: &OfficeList, row: usize) -> Option<(Decimal, String)> {
        let column = self.previous?;
        let text = list.text(row, column);
        let number = match list.cell(row, column)? {
            Cell::Number { .. } => figure::parse(text, '.'),
            _ => figure::parse(without_unit(text), if self.has_decimal_comma { ',' } else { '.' }),
        };
        Some((number?, self.unit_in(list, row, column).to_owned()))
    }
}
