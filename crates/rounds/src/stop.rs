//! Stops, which are the rows of a list in the form that the technician needs.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use export::cells::Cell;
use protocol::{Decimal, Maker};
use reading::MakeKey;
use serde::{Deserialize, Serialize};

use crate::list::{Columns, ListedNumber, OfficeList, Origin};

/// A stop as it is stored in a version 1 `round` item.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Version1Stop {
    /// The meter's eight-digit number.
    pub number: String,
    /// Where the meter is.
    pub place: String,
    /// The office's note.
    pub note: String,
}

/// One row of the office's list, which names a place to visit.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Stop {
    /// The stop's id within its round, which stays the same when the list is corrected.
    pub id: u32,
    /// The index of the row in the list, or `None` if a corrected list no longer has it.
    pub row: Option<usize>,
    /// The listed meter number, or `None` if the cell holds no valid one.
    pub number: Option<ListedNumber>,
    /// The street and house number, with the town if the list has several.
    pub address: String,
    /// The floor, flat and room.
    pub place: String,
    /// The tenant's name.
    pub tenant: String,
    /// The office's note.
    pub note: String,
    /// The previous energy value and its unit, which is empty if the list names none.
    pub previous: Option<(Decimal, String)>,
    /// All the row's cells as one [`fold_for_search`] text.
    pub(super) search_text: String,
}

impl Stop {
    /// Returns the eight digits of the listed meter number.
    pub fn listed_number(&self) -> Option<&str> {
        self.number.as_ref().map(|number| number.digits.as_str())
    }

    /// Joins the address and the place into one line.
    pub fn location(&self) -> String {
        let parts = [self.address.as_str(), &self.place];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
    }

    /// Lists the makes that the list allows for this meter, judging by the maker's letters in its
    /// number or by the words in any cell.
    pub fn listed_makes(&self) -> Vec<MakeKey> {
        let letters =
            self.number.as_ref().and_then(|number| number.maker.as_ref()?.as_bytes().first_chunk());
        let by_letters =
            letters.into_iter().flat_map(|letters| makes::by_maker(Maker::from_letters(letters)));
        let by_letters: Vec<MakeKey> = by_letters.map(|make| make.key).collect();
        let named = makes::named_in(&self.search_text);
        let narrows = matches!(named[..], [only] if by_letters.contains(&only));
        if by_letters.is_empty() || narrows { named } else { by_letters }
    }

    /// Tells whether the row contains every word of `query`, which must be [`fold_for_search`].
    pub fn matches(&self, query: &str) -> bool {
        query.split_whitespace().all(|word| self.search_text.contains(word))
    }
}

/// Joins the filled cells of `columns` into one line. With `label_numbers`, a bare number gets its
/// column's name, because after the floor it would read as part of that.
fn join_cells(list: &OfficeList, row: usize, columns: &[usize], label_numbers: bool) -> String {
    let mut line = String::new();
    for column in columns {
        let (name, text) = (list.name(*column), list.text(row, *column));
        let is_bare_number = text.bytes().all(|digit| digit.is_ascii_digit());
        let part = match text {
            "" => continue,
            _ if label_numbers && is_bare_number && !name.is_empty() => format!("{name} {text}"),
            _ => text.to_owned(),
        };
        if !line.is_empty() {
            line.push_str(if label_numbers && is_bare_number { ", " } else { " " });
        }
        line.push_str(&part);
    }
    line
}

/// Builds a list's stops. Those for which `ids` has no entry get their index as their id.
pub fn of_list(list: &OfficeList, columns: &Columns, ids: &[u32]) -> Vec<Arc<Stop>> {
    let stop = |(index, row): (usize, usize)| {
        let number = ListedNumber::parse(list.text(row, columns.number));
        let digits = number.as_ref().map(|number| number.digits.as_str());
        let cells = list.rows[row].iter().map(Cell::text).chain(digits);
        Arc::new(Stop {
            id: ids.get(index).copied().unwrap_or(index as u32),
            row: Some(row),
            address: join_cells(list, row, &columns.address, false),
            place: join_cells(list, row, &columns.place, true),
            tenant: join_cells(list, row, &columns.tenant, false),
            note: join_cells(list, row, &columns.note, false),
            previous: columns.previous_in(list, row),
            search_text: fold_for_search(&cells.collect::<Vec<_>>().join(" ")),
            number,
        })
    };
    list.stop_rows().enumerate().map(stop).collect()
}

/// Builds the list that would give these version 1 stops.
pub fn as_list(stops: &[Version1Stop]) -> (OfficeList, Columns) {
    let row = |cells: [&str; 3]| cells.map(Cell::from).to_vec();
    let mut rows = vec![row(["Meter number", "Place", "Note"])];
    rows.extend(stops.iter().map(|stop| row([&stop.number, &stop.place, &stop.note])));
    let list = OfficeList { origin: Origin::Csv { separator: ';' }, rows, header: Some(0) };
    (list, Columns { place: vec![1], note: vec![2], ..Columns::default() })
}

/// A function that gives the same text for two stops if they may be the same.
type MatchKey = fn(&Stop) -> Option<String>;

/// Gives each of `new` the id of the old stop that it continues, or a fresh one from `first_free`
/// on.
pub fn match_ids(old: &[Arc<Stop>], new: &[Arc<Stop>], first_free: u32) -> Vec<u32> {
    let everything = |stop: &Stop| {
        Some(format!("{:?}\n{}\n{}", stop.listed_number(), stop.location(), stop.tenant))
    };
    let number = |stop: &Stop| stop.listed_number().map(str::to_owned);
    let flat_and_tenant = |stop: &Stop| {
        (!stop.tenant.is_empty()).then(|| format!("{}\n{}", stop.location(), stop.tenant))
    };
    let flat = |stop: &Stop| (!stop.place.is_empty()).then(|| stop.location());
    // What was entered belongs to the flat, so flat and tenant are tried before the number, which
    // may have been the list's mistake. Stops with equal keys are paired in order only if their
    // meter is the same, because a typed value must never move to a neighbour's meter.
    let match_keys: [(MatchKey, bool); 4] =
        [(everything, true), (flat_and_tenant, false), (number, true), (flat, false)];
    let mut ids: Vec<Option<u32>> = vec![None; new.len()];
    let mut taken = BTreeSet::new();
    for (match_key, pair_duplicates) in match_keys {
        let mut groups = BTreeMap::<String, (Vec<u32>, Vec<usize>)>::new();
        let unmatched = old.iter().filter(|stop| !taken.contains(&stop.id));
        for (key, id) in unmatched.filter_map(|stop| Some((match_key(stop)?, stop.id))) {
            groups.entry(key).or_default().0.push(id);
        }
        for (index, stop) in new.iter().enumerate().filter(|(index, _)| ids[*index].is_none()) {
            if let Some(group) = match_key(stop).and_then(|key| groups.get_mut(&key)) {
                group.1.push(index);
            }
        }
        groups.retain(|_, (old, new)| pair_duplicates || old.len() == 1 && new.len() == 1);
        for (old_ids, indexes) in groups.into_values() {
            for (id, index) in old_ids.into_iter().zip(indexes) {
                ids[index] = Some(id);
                taken.insert(id);
            }
        }
    }
    let mut fresh = first_free..=u32::MAX;
    ids.into_iter().map(|id| id.or_else(|| fresh.next()).unwrap_or(u32::MAX)).collect()
}

/// Prepares text for a search by removing case and umlaut dots. A Mac may save the dots as a
/// character of their own.
pub fn fold_for_search(text: &str) -> String {
    let plain = |letter: char| match letter {
        'ä' => Some('a'),
        'ö' => Some('o'),
        'ü' => Some('u'),
        '\u{308}' => None,
        _ => Some(letter),
    };
    text.to_lowercase().chars().filter_map(plain).collect()
}
