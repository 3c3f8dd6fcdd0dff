//! Finds the columns that the office has left empty for the results.

use super::ListedDate;
use crate::units;
use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::OfficeList;
use super::header::{self, Age, Meaning, has_part, is_one_of};

/// A result for which a list may have a column of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, VariantArray)]
#[serde(rename_all = "snake_case")]
pub enum Target {
    /// The new reading.
    Reading,
    /// The reading on the due date.
    DueDateReading,
    /// The day of the visit.
    Date,
    /// What was used since the previous reading.
    Consumption,
    /// The final value of a meter that was exchanged.
    OldFinal,
    /// The number of the meter that took its place.
    NewNumber,
    /// The new meter's first value.
    FirstValue,
    /// The new meter's year of calibration.
    CalibrationYear,
    /// The number of the new meter's seal.
    Seal,
    /// The day of the exchange.
    ExchangeDate,
}

/// Parts of headings, spelled as [`header::letters`] returns them. The first that fits counts.
const PARTS: [(Target, &str); 7] = [
    (
        Target::ExchangeDate,
        "wechseldatum tauschdatum ausbaudatum einbaudatum gewechseltam getauschtam datumwechsel datumtausch exchangedate replacementdate replacedon installationdate dateofexchange",
    ),
    (
        Target::OldFinal,
        "ausbaustand ausbauwert standausbau endstandalt altzaehlerendstand finalreading finalvalue oldmeterfinal removalreading",
    ),
    (
        Target::FirstValue,
        "einbaustand einbauwert standeinbau anfangsstandneu startstandneu neuzaehleranfangsstand firstreading firstvalue initialreading newmeterstart installationreading",
    ),
    (Target::CalibrationYear, "eichjahr calibrationyear yearofcalibration verificationyear"),
    (Target::Seal, "plombe seal"),
    (
        Target::Date,
        "ablesedatum ablesetag abgelesenam ablesungam datumablesung readingdate dateread dateofreading visitdate",
    ),
    (Target::Consumption, "verbrauch consumption usage"),
];

/// Tells which result a heading asks for.
pub fn named(name: &str) -> Option<Target> {
    let (letters, age) = (header::letters(name), header::age(name));
    let by_part = PARTS.into_iter().find(|(_, parts)| has_part(&letters, parts));
    let target = by_part.map(|(target, _)| target).or(match header::meaning(name) {
        _ if is_one_of(&header::normalise(name), "datum date readon") => Some(Target::Date),
        Some(Meaning::Reading) => Some(Target::Reading),
        Some(Meaning::DueDateReading) => Some(Target::DueDateReading),
        Some(Meaning::MeterNumber | Meaning::AnyNumber) if age == Some(Age::New) => {
            Some(Target::NewNumber)
        }
        None if age == Some(Age::New)
            && has_part(&letters, "neuenr neuenummer newno newnumber") =>
        {
            Some(Target::NewNumber)
        }
        _ => None,
    })?;
    (age != Some(Age::Old) || matches!(target, Target::OldFinal | Target::FirstValue))
        .then_some(target)
}

/// Picks the targets among `columns`. A column that is mostly filled holds earlier results, unless
/// its heading says that it is for the new readings.
pub fn find(list: &OfficeList, columns: impl Iterator<Item = usize>) -> Vec<(Target, usize)> {
    let stops = list.stop_rows().count();
    let target = |column: usize| {
        let target = named(list.name(column)).filter(|_| !list.is_hidden(column))?;
        let is_for_new_readings = matches!(target, Target::Reading | Target::DueDateReading)
            && header::age(list.name(column)) == Some(Age::New);
        (is_for_new_readings || list.free_rows(column).len() * 2 > stops)
            .then_some((target, column))
    };
    let mut found: Vec<(Target, usize)> = columns.filter_map(target).collect();
    // Beside a column for the display's value, one that is headed with a date is for the due date's.
    let is_dated = |column: usize| {
        ListedDate::among_words(list.name(column)).is_some_and(ListedDate::is_turn_of_month)
    };
    if found.iter().any(|(target, column)| *target == Target::Reading && !is_dated(*column)) {
        let dated = found
            .iter_mut()
            .filter(|(target, column)| *target == Target::Reading && is_dated(*column));
        dated.for_each(|(target, _)| *target = Target::DueDateReading);
    }
    let mut seen = Vec::new();
    found.retain(|(target, column)| {
        let result = (*target, units::named_in(list.name(*column)).and_then(units::quantity_of));
        let is_first = !seen.contains(&result);
        seen.push(result);
        is_first
    });
    found
}
