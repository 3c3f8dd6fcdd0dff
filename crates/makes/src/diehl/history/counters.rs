//! Finds the scale of a logged counter, such as the energy, the volume, a tariff or a pulse input.

use protocol::{Decimal, Problem, Record, unit};

use super::column::{Check, Column, Scale};
use super::entry::Entry;
use super::registers::Registers;
use crate::diehl::family::NEWEST_LOG_ENTRY;
use crate::diehl::history::layout::Slot;

/// The count at which a field of eight BCD digits wraps.
const RANGE: i128 = 100_000_000;
/// The fewest entries from which we estimate how much one period can add. A shorter log does not
/// cover all seasons.
const ENTRIES_FOR_A_YEAR: usize = 12;

/// How the digits in the log relate to those of an ordinary record.
#[derive(Clone, Copy)]
pub struct Scaling<'a> {
    record: &'a Record,
    /// How many more decimal places the log has than the record.
    extra_places: i16,
    /// The index of the entry that was compared, and its full count, including the digits that are
    /// too high for the log.
    anchor: Option<(usize, i128)>,
}

/// Compares the newest entry with the meter's ordinary record for it. `documented` is the number of
/// extra decimal places that the layout should have.
pub fn compare<'a>(
    slot: &Slot,
    documented: i16,
    entries: &[Entry],
    registers: &Registers<'a>,
) -> (Check, Option<Scaling<'a>>) {
    let Some((index, record, reported)) =
        entry_for_storage(slot, NEWEST_LOG_ENTRY, entries, registers)
    else {
        return (Check::Unchecked, None);
    };
    let digits = entries[index].digits(slot).ok();
    if digits == Some(0) && reported == 0 {
        return (Check::Unchecked, None);
    }
    match digits.and_then(|digits| matching_scale(digits, documented, reported)) {
        Some((extra_places, whole)) => {
            (Check::Proved, Some(Scaling { record, extra_places, anchor: Some((index, whole)) }))
        }
        None => (Check::Contradicted, None),
    }
}

/// Returns the index of the entry that has the date of `storage`, and that storage's record with
/// its digits.
fn entry_for_storage<'a>(
    slot: &Slot,
    storage: u64,
    entries: &[Entry],
    registers: &Registers<'a>,
) -> Option<(usize, &'a Record, i128)> {
    let date = registers.date_of(storage)?;
    let index = entries.iter().rposition(|entry| entry.date == date)?;
    let record = registers.stored(slot.field, storage)?;
    Some((index, record, record.number()?.digits()))
}

/// Finds the number of extra places at which the logged and the reported digits are the same count,
/// and returns it with that count at the log's scale. The documented scale is tried first, and any
/// other needs at least two digits as evidence.
fn matching_scale(digits: i128, documented: i16, reported: i128) -> Option<(i16, i128)> {
    [documented, 0, 1, -1].into_iter().find_map(|extra_places| {
        let whole = match extra_places {
            1 => reported.checked_mul(10)?.checked_add(digits % 10)?,
            0 => reported,
            _ => reported / 10,
        };
        let is_evidence = extra_places == documented || digits >= 10;
        (whole % RANGE == digits && is_evidence).then_some((extra_places, whole))
    })
}

/// Infers the scale of an energy or volume that the reply to subcode 0x40 did not prove. The
/// documents give the log's resolution relative to the display's (SHARKY 775, section 6.12), but a
/// record may have the display's resolution or a finer one.
pub fn infer<'a>(
    slot: &Slot,
    documented: i16,
    entries: &[Entry],
    registers: &Registers<'a>,
) -> Option<Scaling<'a>> {
    let by_due_date = (1..NEWEST_LOG_ENTRY).find_map(|storage| {
        let (index, record, reported) = entry_for_storage(slot, storage, entries, registers)?;
        let digits = entries[index].digits(slot).ok().filter(|digits| *digits >= 10)?;
        let (extra_places, whole) = matching_scale(digits, documented, reported)?;
        Some(Scaling { record, extra_places, anchor: Some((index, whole)) })
    });
    by_due_date.or_else(|| by_todays_count(slot, documented, entries, registers))
}

/// Finds the one scale at which the newest entry plausibly leads up to today's count. Returns
/// `None` if both candidates do, or neither.
fn by_todays_count<'a>(
    slot: &Slot,
    documented: i16,
    entries: &[Entry],
    registers: &Registers<'a>,
) -> Option<Scaling<'a>> {
    let record = registers.present(slot.field)?;
    let today = record.number()?;
    let logged: Vec<i128> =
        entries.iter().map(|entry| entry.digits(slot).ok()).collect::<Option<_>>()?;
    let newest = *logged.last()?;
    if logged.iter().all(|digits| *digits == 0) {
        return Some(Scaling { record, extra_places: documented, anchor: None });
    }
    let most_since = most_gained_since_newest(&logged, entries, registers);
    let scaling = |extra_places: i16| {
        // The last digit, which the record cuts off, may be anything up to 9.
        let cut_off = i128::from(extra_places == 1) * 9;
        let now = today.digits_at(today.exponent() - extra_places)?.checked_add(cut_off)?;
        let since = (now - newest).rem_euclid(RANGE);
        let is_plausible = since <= now && most_since.is_none_or(|most| since <= most + cut_off);
        let anchor = Some((entries.len() - 1, now - since));
        is_plausible.then_some(Scaling { record, extra_places, anchor })
    };
    match (scaling(documented), scaling(documented - 1)) {
        (Some(only), None) | (None, Some(only)) => Some(only),
        _ => None,
    }
}

/// Returns the most that the counter can plausibly have gained since the newest entry, which is
/// three times the log's fastest pace.
fn most_gained_since_newest(
    logged: &[i128],
    entries: &[Entry],
    registers: &Registers,
) -> Option<i128> {
    if entries.len() < ENTRIES_FOR_A_YEAR {
        return None;
    }
    let (oldest, newest) = (entries.first()?.date, entries.last()?.date);
    let period_days = ((newest.days() - oldest.days()) / (entries.len() as i64 - 1)).max(1);
    let periods = (registers.today?.days() - newest.days()).max(0) / period_days + 1;
    let largest_step = logged.windows(2).map(|pair| (pair[1] - pair[0]).rem_euclid(RANGE)).max()?;
    Some(3 * largest_step.max(1) * i128::from(periods))
}

impl<'a> Scaling<'a> {
    pub fn assumed(record: &'a Record, extra_places: i16) -> Self {
        Self { record, extra_places, anchor: None }
    }

    /// Uses today's count to restore the top digit, which a log with an extra decimal place loses.
    pub fn anchored_by_today(self, slot: &Slot, entries: &[Entry]) -> Self {
        let anchor = || {
            let now = self.record.number()?.digits().checked_mul(10)?.checked_add(9)?;
            let since = (now - entries.last()?.digits(slot).ok()?).rem_euclid(RANGE);
            (since <= now).then_some((entries.len() - 1, now - since))
        };
        Self { anchor: anchor().filter(|_| self.extra_places == 1), ..self }
    }

    /// Returns how many more decimal places the log has than `other`, a record of the same
    /// quantity.
    pub fn extra_places_over(&self, other: &Record) -> Option<i16> {
        let exponent = self.record.resolution()? - self.extra_places;
        let logged = unit::convert(Decimal::new(1, exponent), &self.record.unit, &other.unit)?;
        Some(other.resolution()? - logged.exponent())
    }

    pub fn column(&self, slot: &'static Slot, check: Check, entries: &[Entry]) -> Column {
        let Some(scale) = Scale::of(self.record, self.extra_places) else {
            return Column::without_numbers(slot, check, entries);
        };
        let mut counts: Vec<_> = entries.iter().map(|entry| entry.digits(slot)).collect();
        if let Some((index, whole)) = self.anchor {
            // An extra decimal place pushes the top digit out of the log, so the count may have
            // nine digits. Otherwise the counter itself rolls over at eight.
            let wraps_at = RANGE * if self.extra_places == 1 { 10 } else { 1 };
            let wraps_at = wraps_at.max(whole - whole % RANGE + RANGE);
            restore_top_digits(&mut counts, index, whole, wraps_at);
        }
        Column { slot, scale: Some(scale), check, counts }
    }
}

/// Restores the digits above the log's eight in every entry, starting from the entry at `anchor`,
/// whose full count is `whole`.
fn restore_top_digits(
    counts: &mut [Result<i128, Problem>],
    anchor: usize,
    whole: i128,
    wraps_at: i128,
) {
    let nearest = |digits: i128, neighbour: i128| {
        let step = (digits - neighbour + RANGE / 2).rem_euclid(RANGE) - RANGE / 2;
        let count = neighbour + step;
        // A count further below zero is no rollover, but a counter that was set by hand.
        if count > -RANGE / 10 { count.rem_euclid(wraps_at) } else { digits }
    };
    let (earlier, later) = counts.split_at_mut(anchor);
    let outwards: [Vec<&mut i128>; 2] =
        [earlier.iter_mut().rev().flatten().collect(), later.iter_mut().flatten().collect()];
    for side in outwards {
        let mut neighbour = whole;
        for count in side {
            *count = nearest(*count, neighbour);
            neighbour = *count;
        }
    }
}
