//! Works out what each column of a list holds, from its heading and its content.

use reading::figure;
use std::cmp::Reverse;
use std::collections::BTreeSet;

use export::cells::Position;
use sorting::Sort;

use super::header::{self, Age, Meaning};
use super::{
    Columns, LastResults, ListedDate, ListedNumber, OfficeList, Target, dates, kinds, targets,
};
use crate::units;

const PROPERTY_NAMES: &str = "liegenschaft objekt property";

/// The best guess at a list's columns, for the user to confirm.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proposal {
    /// The proposed columns.
    pub columns: Columns,
    /// The columns that are equally likely to hold the meter numbers. Unless this is empty, the
    /// user must choose one.
    pub number_candidates: Vec<usize>,
    /// A figure that can be read in two ways. If there is one, the user must say which is meant.
    pub ambiguous_figure: Option<Position>,
    /// Whether any other choice is a guess that the user should check.
    pub is_guessed: bool,
    /// Whether the number column has a fitting heading or long numbers, and not just any digits.
    pub(crate) looks_like_meters: bool,
}

/// The office's columns that have any content, each with the meaning of its heading.
struct Filled<'a> {
    list: &'a OfficeList,
    meanings: Vec<(usize, Option<Meaning>)>,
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
    let cells = list.stop_rows().filter_map(|row| list.cell(row, column));
    // A date is a number too, which only the heading can make a meter's.
    let numbers =
        cells.filter(|cell| cell.date().is_none() || meaning == Some(Meaning::MeterNumber));
    let numbers = numbers.filter(|cell| ListedNumber::in_cell(cell).is_some());
    let lengths: Vec<usize> = numbers.map(|cell| header::trimmed(cell).len()).collect();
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

/// Takes the column of radio numbers out of the `candidates`, unless it has the only meter numbers.
fn take_radio_numbers(
    list: &OfficeList,
    candidates: &mut Vec<(Likelihood, usize)>,
) -> Option<usize> {
    let names_radio = |column: usize| {
        header::has_part(&header::letters(list.name(column)), "funk radio modul wmbus")
    };
    let is_radio = |(likelihood, column): &(Likelihood, usize)| {
        *likelihood >= Likelihood::LongNumbers && names_radio(*column)
    };
    let has_other = candidates.iter().any(|each| each.0 > Likelihood::Digits && !is_radio(each));
    let position = candidates.iter().position(is_radio).filter(|_| has_other)?;
    Some(candidates.remove(position).1)
}

impl<'a> Filled<'a> {
    fn of(list: &'a OfficeList, columns: &[usize]) -> Self {
        let filled = columns.iter().filter(|column| list.values(**column).next().is_some());
        Self {
            list,
            meanings: filled.map(|column| (*column, header::meaning(list.name(*column)))).collect(),
        }
    }

    fn named(&self, wanted: &[Meaning]) -> Vec<usize> {
        let fitting = self
            .meanings
            .iter()
            .filter(|(_, meaning)| meaning.is_some_and(|meaning| wanted.contains(&meaning)));
        fitting.map(|(column, _)| *column).collect()
    }

    /// Tells whether at least half of a column's values pass `test`.
    fn mostly(&self, column: usize, test: impl Fn(&str) -> bool) -> bool {
        self.list.values(column).filter(|text| test(text)).count() * 2
            >= self.list.values(column).count()
    }

    /// Lists the columns that could hold the meter numbers, the likeliest first.
    fn number_columns(&self) -> Vec<(Likelihood, usize)> {
        let rated = self.meanings.iter().filter_map(|(column, meaning)| {
            Some((likelihood(self.list, *column, *meaning)?, *column))
        });
        let mut rated: Vec<_> = rated.collect();
        rated.sort_on(|(likelihood, _)| Reverse(*likelihood));
        rated
    }

    /// Finds a column of properties that holds their names or addresses. Many offices number them instead.
    fn property_column(&self) -> Option<usize> {
        self.meanings.iter().map(|(column, _)| *column).find(|column| {
            header::is_one_of(&header::letters(self.list.name(*column)), PROPERTY_NAMES)
                && self.mostly(*column, |text| header::letters(text).len() > 2)
        })
    }

    fn choose_places(&self, columns: &mut Columns) {
        use Meaning::*;
        let (unit_columns, dwelling_units): (Vec<usize>, Vec<usize>) = self
            .named(&[Unit])
            .into_iter()
            .partition(|column| self.list.values(*column).any(units::is_unit));
        columns.unit_column = unit_columns.first().copied();
        columns.address = self.named(&[Street, HouseNumber]);
        columns.place = [self.named(&[Place]), dwelling_units].concat();
        columns.room = self.named(&[Room]);
        columns.tenant = self.named(&[Tenant]);
        columns.note = self.named(&[Note]);
        let towns = if self.named(&[Street, Postcode, Place, Room]).is_empty() {
            columns.place.extend(self.named(&[TownOrPlace]));
            self.named(&[Town])
        } else {
            self.named(&[Town, TownOrPlace])
        };
        // The town is left out if all stops share it, since it would tell none of them apart.
        let varies = |town: &usize| self.list.values(*town).collect::<BTreeSet<_>>().len() > 1;
        columns.address.extend(towns.into_iter().filter(varies));

        let (stops, first) =
            (self.list.stop_rows().count(), self.list.stop_rows().next().unwrap_or(0));
        let has_gaps = |column: &usize| {
            !self.list.text(first, *column).is_empty()
                && self.list.values(*column).count() * 4 <= stops * 3
        };
        if columns.address.is_empty() && self.list.caption_above(first).is_none() {
            // An address in every row would keep a flat's name from holding for the rows below it.
            let fits = |property: &usize| {
                has_gaps(property) || !columns.place.first().is_some_and(has_gaps)
            };
            columns.address.extend(self.property_column().filter(fits));
        }
        columns.repeats_from_above =
            columns.address.first().or(columns.place.first()).is_some_and(has_gaps);
    }

    fn choose_kinds(&self, columns: &mut Columns) {
        let names_kind = |text: &str| kinds::named_in(text).is_some() || kinds::names_water(text);
        let unnamed = self
            .meanings
            .iter()
            .filter(|(_, meaning)| matches!(meaning, None | Some(Meaning::MeterNumber)));
        columns.kind =
            unnamed.map(|(column, _)| *column).find(|column| self.mostly(*column, names_kind));
        columns.usual_kind = kinds::named_in(self.list.name(columns.number));
    }

    fn choose_dates(&self, columns: &mut Columns) {
        let holds_dates = |column: &usize| {
            let cells = self.list.stop_rows().filter_map(|row| self.list.cell(row, *column));
            cells.into_iter().any(|cell| ListedDate::in_cell(cell, Some(false)).is_some())
        };
        let first = |meaning| self.named(&[meaning]).into_iter().find(holds_dates);
        [columns.due_date, columns.from, columns.until] =
            [Meaning::DueDate, Meaning::From, Meaning::Until].map(first);
        columns.is_month_first = dates::is_month_first(
            (0..self.list.width()).flat_map(|column| self.list.values(column)),
        );
    }

    /// Lists the columns that may hold the previous readings, the likeliest first.
    fn previous_columns(&self, columns: &Columns) -> Vec<usize> {
        let mut found = self.named(&[Meaning::Reading, Meaning::DueDateReading]);
        let is_of_exchange = |column: usize| {
            matches!(
                targets::named(self.list.name(column)),
                Some(Target::OldFinal | Target::FirstValue)
            )
        };
        found.retain(|column| {
            columns.targets.iter().all(|(_, target)| target != column) && !is_of_exchange(*column)
        });
        found.sort_on(|column| {
            let name = self.list.name(*column);
            let year =
                name.split(|mark: char| !mark.is_ascii_digit()).find(|digits| digits.len() == 4);
            (
                header::age(name) != Some(Age::Old),
                Reverse(year),
                units::named_in(name) == Some(units::CUBIC_METRES),
            )
        });
        found
    }
}

impl Proposal {
    /// Lists the columns that are likeliest to hold the meter numbers.
    pub(super) fn number_columns(list: &OfficeList) -> Vec<usize> {
        let rated = Filled::of(list, &Vec::from_iter(0..list.width())).number_columns();
        let best = rated.iter().take_while(|(likelihood, _)| *likelihood == rated[0].0);
        best.map(|(_, column)| *column).collect()
    }

    /// Proposes the columns for a list. Returns `None` if no column could hold meter numbers.
    pub fn of(list: &OfficeList) -> Option<Self> {
        let last_results = LastResults::find(list);
        let of_office = LastResults::office_columns(last_results.as_ref(), list);
        let filled = Filled::of(list, &of_office);
        let mut candidates = filled.number_columns();
        if last_results.is_some() && candidates.len() > 1 {
            // In a returned list, such a column holds only the few meters that were exchanged.
            let is_for_exchanges =
                |column: usize| targets::find(list, [column].into_iter()).len() == 1;
            candidates.retain(|(_, column)| !is_for_exchanges(*column));
        }
        let radio_number = take_radio_numbers(list, &mut candidates);
        let (best, number) = *candidates.first()?;
        let targets = targets::find(list, of_office.into_iter().filter(|column| *column != number));
        let mut columns = Columns {
            number,
            targets,
            last_results,
            radio_number,
            meter_may_show_due_date: true,
            ..Columns::default()
        };
        filled.choose_places(&mut columns);
        filled.choose_kinds(&mut columns);
        filled.choose_dates(&mut columns);

        let previous = filled.previous_columns(&columns);
        let mut by_quantity = previous.clone();
        let mut seen = Vec::new();
        by_quantity.retain(|column| {
            let quantity = units::named_in(list.name(*column)).and_then(units::quantity_of);
            let is_new = !seen.contains(&quantity);
            seen.push(quantity);
            is_new
        });
        columns.more_previous = by_quantity.iter().skip(1).copied().collect();
        let ambiguous_figure = columns.choose_previous(list, previous.first().copied());

        let mut is_guessed = previous.len() > by_quantity.len()
            || best < Likelihood::NamedAndLong && candidates.len() > 1;
        // A column of figures under an unknown heading may hold the previous readings.
        let holds_figures = |(column, meaning): &(usize, Option<Meaning>)| {
            let is_figure =
                |text: &str| text.len() > 2 && !figure::possible_values(text).is_empty();
            ![Some(number), radio_number].contains(&Some(*column))
                && meaning.is_none()
                && filled.mostly(*column, is_figure)
        };
        is_guessed |= previous.is_empty() && filled.meanings.iter().any(holds_figures);
        if [&columns.address, &columns.place, &columns.room, &columns.tenant]
            .iter()
            .all(|each| each.is_empty())
        {
            let is_free = |(column, meaning): &&(usize, Option<Meaning>)| {
                meaning.is_none()
                    && ![columns.kind, radio_number].contains(&Some(*column))
                    && candidates.iter().all(|(_, taken)| taken != column)
            };
            let free: Vec<usize> =
                filled.meanings.iter().filter(is_free).map(|(column, _)| *column).collect();
            columns.place.extend(free.first());
            if columns.note.is_empty() {
                columns.note.extend(free.get(1));
            }
            is_guessed |= !columns.place.is_empty();
        }
        Some(Self {
            columns,
            number_candidates: number_candidates(list, &candidates, number, best),
            ambiguous_figure,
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
        number_candidates.sort_with(Ord::cmp);
    }
    number_candidates
}

impl Columns {
    /// Sets the column of the meter numbers.
    pub fn choose_number(&mut self, column: usize) {
        self.number = column;
        self.targets.retain(|(_, target)| *target != column);
    }

    /// Sets the column for one kind of result. A column takes only one.
    pub fn choose_target(&mut self, target: Target, column: Option<usize>) {
        self.targets.retain(|(other, taken)| *other != target && Some(*taken) != column);
        self.targets.extend(column.map(|column| (target, column)));
    }

    /// Sets the column of previous readings, and works out their unit, their decimal mark and whether
    /// they are due-date values. Returns a figure whose decimal mark the user must decide.
    pub fn choose_previous(
        &mut self,
        list: &OfficeList,
        column: Option<usize>,
    ) -> Option<Position> {
        self.previous = column;
        self.more_previous.retain(|other| column.is_some_and(|column| *other != column));
        self.targets.retain(|(_, target)| Some(*target) != column);
        let name = column.map_or("", |column| list.name(column));
        let of_water = [name, list.name(self.number)].into_iter().any(kinds::names_water);
        self.unit = units::named_in(name)
            .or(of_water.then_some(units::CUBIC_METRES))
            .unwrap_or_default()
            .to_owned();
        self.counts_to_due_date = self.due_date.is_some()
            || header::meaning(name) == Some(Meaning::DueDateReading)
            || header::has_part(&header::letters(name), "stichtag duedate")
            || ListedDate::among_words(name).is_some_and(ListedDate::is_turn_of_month);
        self.choose_decimal_mark(list)
    }
}
