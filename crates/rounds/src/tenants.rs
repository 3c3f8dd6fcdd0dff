//! Divides what a meter has counted among the rows of the tenants who had it one after another.

use protocol::Date;
use reading::counter::Amount;
use reading::stored::DAY;

use super::consumption::{Limit, Span, are_equal, with_unit_of};
use super::{Concern, StopState, values};

/// The readings at one change of tenant. They differ if the flat stood empty in between.
#[derive(Clone, Default)]
struct Change {
    end: Option<Limit>,
    next_start: Option<Limit>,
    /// The row that takes in an empty time between the tenants, because only the other row's reading
    /// is known.
    row_with_vacancy: Option<usize>,
}

/// Places a reading from a change of tenant on the old or the new meter. Returns `None` if the meter
/// was exchanged at some time before the visit and the change has no date.
fn limit(meter: &StopState, amount: Amount, date: Option<Date>) -> Option<Limit> {
    let exchange = meter.exchange();
    let is_on_old_meter = match (exchange.and_then(|exchange| exchange.date()), date) {
        _ if !meter.is_replaced() => false,
        (Some(exchanged), Some(date)) => date < exchanged,
        _ => exchange?.is_during_visit.then_some(true)?,
    };
    Some(Limit { amount, date, is_on_old_meter })
}

/// Returns what the meter stored at the end of `day`.
fn stored_after(meter: &StopState, day: Date) -> Option<Limit> {
    let is_on_old_meter = limit(meter, meter.value()?.clone(), Some(day))?.is_on_old_meter;
    let visit = if is_on_old_meter { &meter.archived.of_old_meter } else { &meter.archived.visit };
    let amount =
        values::stored_at(visit.as_ref()?.reading.as_ref()?, meter.kind, (day.days() + 1) * DAY)?;
    Some(Limit { amount, date: Some(day), is_on_old_meter })
}

/// Finds the readings between the row at `index` and the next. What the technician or the office has
/// written down counts before what the meter has stored.
fn change_after(meter: &StopState, rows: &[StopState], index: usize) -> Option<Change> {
    let (row, next, today) = (&rows[index], &rows[index + 1].stop, meter.day()?);
    let last_day = row.stop.period.until.map(|until| until.resolve(today));
    let day_before_next = next.period.from.map(|from| from.resolve(today).plus_days(-1));
    let written =
        |amount: Option<Amount>, date| limit(meter, with_unit_of(&amount?, meter.value()?), date);

    let typed = row.with_others().find_map(|state| state.on_site.period_end.as_ref()?.amount());
    let end = written(typed.or(row.stop.end.clone()), last_day.or(day_before_next));
    // An office that copies a row for the next tenant often leaves its previous reading as it was.
    let is_copied = |start: &Amount| {
        row.stop.previous.as_ref().is_some_and(|previous| previous.amount == *start)
    };
    let listed_start =
        next.previous.clone().map(|previous| previous.amount).filter(|start| !is_copied(start));
    let next_start = written(listed_start, day_before_next.or(last_day));
    let is_vacant =
        last_day.zip(day_before_next).is_some_and(|(last, before_next)| last < before_next);
    let [end, next_start] = match (end, next_start) {
        (end, next_start) if is_vacant || end.is_none() && next_start.is_none() => {
            [(end, last_day), (next_start, day_before_next)]
                .map(|(written, day)| written.or_else(|| stored_after(meter, day?)))
        }
        (end, next_start) => [end, next_start],
    };
    let row_with_vacancy = (is_vacant && end.is_some() != next_start.is_some())
        .then(|| index + usize::from(end.is_some()));
    Some(Change {
        end: end.clone().or(next_start.clone()),
        next_start: next_start.or(end),
        row_with_vacancy,
    })
}

/// Returns the difference between one tenant's end and the next one's start, if there is any.
fn gap(meter: &StopState, change: &Change) -> Option<Amount> {
    let (end, start) = change.end.as_ref().zip(change.next_start.as_ref())?;
    let difference = meter.used_between(end, start).or_else(|| meter.used_between(start, end));
    difference.filter(|_| !are_equal(&end.amount, &start.amount))
}

/// Gives each row its own share. `rows` go from the first tenant to the last, and each holds the span
/// of the whole meter.
pub fn divide(rows: &mut [StopState]) {
    let count = rows.len();
    let before = rows.to_vec();
    for (index, (row, meter)) in rows.iter_mut().zip(&before).enumerate() {
        (row.has_earlier_tenant, row.has_later_tenant) = (index > 0, index + 1 < count);
        let Some(last) = &meter.span.end else { continue };
        let is_within = |limit: &Limit| {
            meter.used_between(limit, last).is_some()
                && meter
                    .span
                    .start
                    .as_ref()
                    .is_none_or(|first| meter.used_between(first, limit).is_some())
        };
        let change = |index: usize| change_after(meter, &before, index).unwrap_or_default();
        let earlier = index.checked_sub(1).map(change);
        let later = row.has_later_tenant.then(|| change(index));
        let start = earlier
            .clone()
            .map_or(meter.span.start.clone(), |change| change.next_start.filter(is_within));
        let end = later.clone().map_or(Some(last.clone()), |change| change.end.filter(is_within));

        let used = start
            .as_ref()
            .zip(end.as_ref())
            .and_then(|(start, end)| meter.used_between(start, end));
        row.consumption = used.and_then(|used| used.in_unit_of(&last.amount));
        row.span =
            Span { start, end, ends_on_due_date: meter.span.ends_on_due_date && later.is_none() };
        row.carried_over = meter.carried_over.clone().filter(|_| later.is_none());
        if row.consumption.is_none() {
            row.concerns.push(Concern::PeriodUnknown);
        }
        if earlier.iter().chain(&later).any(|change| change.row_with_vacancy == Some(index)) {
            row.concerns.push(Concern::IncludesVacancy);
        }
        let gaps = earlier.iter().chain(&later).filter_map(|change| gap(meter, change));
        row.concerns.extend(gaps.map(Concern::GapBetweenTenants));
    }
}
