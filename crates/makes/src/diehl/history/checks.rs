//! Checks what must hold for any monthly log, whatever its layout.

use protocol::{Date, Quantity};
use reading::Reading;
use reading::counter::Amount;
use reading::history::{Doubt, Field, Month};

use super::entry::Entry;
use crate::diehl::history::layout::ENTRY_COUNT;

/// Checks that the dates fit the entries' places, do not repeat, and are not in the future.
/// `entries` must be sorted by date.
pub fn dates(entries: &[Entry], placed_by_month: bool, meter_date: Option<Date>) -> Option<Doubt> {
    let steps = || entries.windows(2).map(|pair| (&pair[0], &pair[1]));
    let is_in_its_place = |entry: &Entry| {
        // An entry written at midnight may carry the first day of the next month.
        let place = |date: Date| date.month_index() as usize % ENTRY_COUNT;
        [entry.date, entry.date.plus_days(-1)].map(place).contains(&entry.index)
    };
    let is_one_lap = |direction: fn(usize, usize) -> usize| {
        let distances = steps().map(|(earlier, later)| direction(earlier.index, later.index));
        distances.map(|distance| distance % ENTRY_COUNT).sum::<usize>() < ENTRY_COUNT
    };
    let in_order = match placed_by_month {
        true => entries.iter().all(is_in_its_place),
        // The documents do not say in which direction the ring buffer is written.
        false => {
            is_one_lap(|from, to| ENTRY_COUNT + to - from)
                || is_one_lap(|from, to| ENTRY_COUNT + from - to)
        }
    };
    let in_future =
        entries.last().zip(meter_date).is_some_and(|(newest, today)| newest.date > today);
    let repeats = steps().any(|(earlier, later)| earlier.date == later.date);
    (!in_order || in_future || repeats).then_some(Doubt::DatesOutOfOrder)
}

/// Checks that the energy and the volume rise from entry to entry, and up to today. The other
/// counters are not checked, since they can be set or cleared.
pub fn counters(months: &[Month], today: &Reading) -> Option<Doubt> {
    let check = |field, quantity| {
        let amounts: Option<Vec<_>> = months.iter().map(|month| month.amount(field)).collect();
        let Some(amounts) = amounts else { return Some(Doubt::Mismatch) };
        if amounts.windows(2).any(|pair| pair[1].since(&pair[0]).is_none()) {
            return Some(Doubt::CounterRunsBackwards);
        }
        match today.current(quantity).and_then(Amount::of) {
            Some(now) => now.since(amounts.last()?).is_none().then_some(Doubt::CounterExceedsToday),
            None => Some(Doubt::NoReference),
        }
    };
    check(Field::Energy, Quantity::Energy).or_else(|| check(Field::Volume, Quantity::Volume))
}
