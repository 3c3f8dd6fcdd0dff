//! The checks that tell whether a stop needs attention while the technician is still there.

use std::sync::Arc;

use protocol::{Decimal, Quantity, unit};
use reading::counter::Amount;
use reading::{Fault, Reading, Timestamp};

use super::stop_state::Archived;
use super::{Concern, OnSite, Outcome, Previous, Stop, StopState};

/// A meter whose clock is further off than this stores its due-date values on the wrong day.
const MAX_OFFSET_MINUTES: i64 = 24 * 60;
/// The shortest time in which no consumption is a concern. A shorter one may have been all summer.
const SHORTEST_PERIOD_DAYS: i64 = 180;
/// The assumed age of a previous value from the list, which gives no date for it.
const ASSUMED_DAYS: i64 = 365;
/// A year's consumption is implausible only above this multiple of the meter's earlier yearly mean.
const TOO_MUCH_FACTOR: f64 = 3.0;
/// A year's consumption is implausible only above this, which is more than a flat uses. A flat that
/// stood empty before thus raises no alarm.
const TOO_MUCH_KWH: f64 = 20_000.0;
/// The limit for a year's consumption if the previous value is zero, as in a meter's first year.
const TOO_MUCH_FIRST_KWH: f64 = 100_000.0;

impl StopState {
    /// Chooses the values that count for a stop and judges them.
    pub(crate) fn of(
        stop: Arc<Stop>,
        on_site: OnSite,
        number: Option<&str>,
        archived: Archived,
    ) -> Self {
        let number = number.map(str::to_owned);
        let mut state = Self { stop, on_site, number, archived, ..Self::default() };
        state.choose_values();
        judge(&mut state);
        state
    }

    /// Sets the outcome and the values. Of a reading and an entry by hand, the later one counts.
    fn choose_values(&mut self) {
        let visit = self.archived.visit.clone();
        let counts = |at: i64| visit.as_ref().is_none_or(|visit| at >= visit.seconds());
        let typed = self.on_site.typed.clone().filter(|typed| counts(typed.at));
        let reason = self.on_site.reason.filter(|(_, at)| counts(*at));
        if let Some(typed) = typed {
            self.outcome = Outcome::Typed;
            self.is_typed = true;
            self.closed_at = Some(typed.at);
            self.energy = typed.energy.amount();
            self.volume = typed.volume.and_then(|volume| volume.amount());
        } else if let Some(visit) = visit {
            let amount = |quantity| visit.reading.as_ref()?.current(quantity).and_then(Amount::of);
            self.outcome = Outcome::Read;
            self.energy = amount(Quantity::Energy);
            self.volume = amount(Quantity::Volume);
            self.visit = Some(visit);
        }
        if let Some((reason, at)) = reason {
            self.outcome = Outcome::Closed(reason);
            self.closed_at = Some(at);
        }
    }
}

fn fault_concerns(reading: &Reading) -> Vec<Concern> {
    let faults = reading.faults();
    faults.chunk_by(Fault::shares_code).map(|group| Concern::Faults(group.to_vec())).collect()
}

fn reading_concerns(reading: &Reading) -> Vec<Concern> {
    let lacks_energy = reading.current(Quantity::Energy).and_then(Amount::of).is_none();
    let clock = reading.clock_offset_minutes().filter(|minutes| minutes.abs() > MAX_OFFSET_MINUTES);
    fault_concerns(reading)
        .into_iter()
        .chain(lacks_energy.then_some(Concern::NoEnergy))
        .chain(clock.map(Concern::Clock))
        .collect()
}

/// Checks whether the meter that was read may be another than the listed one.
fn identity_concern(state: &StopState) -> Option<Concern> {
    let maker = state.visit.as_ref()?.maker();
    if state.archived.is_shared {
        return Some(Concern::SharedNumber);
    }
    let listed = state.stop.number.as_ref()?;
    let listed_maker =
        listed.maker.as_ref().filter(|_| Some(&listed.digits) == state.number.as_ref())?;
    maker.filter(|maker| maker != listed_maker).map(Concern::OtherMaker)
}

fn archived_previous(state: &StopState) -> Option<Previous> {
    let earlier = match &state.archived.visit {
        Some(visit) => visit.earlier.as_ref(),
        None => state.archived.before_typed.as_ref(),
    }?;
    let amount = earlier.current(Quantity::Energy).and_then(Amount::of)?;
    Some(Previous { amount, read_on: Some(earlier.capture.read_at?.local.date) })
}

/// Returns the list's previous value, in the unit of `counter` if the list names none.
fn listed_previous(stop: &Stop, counter: &Amount) -> Option<Previous> {
    let (number, unit) = stop.previous.as_ref()?;
    let unit = if unit.is_empty() { &counter.unit } else { unit };
    Some(Previous { amount: Amount::new(*number, unit), read_on: None })
}

/// Fills in the previous reading, the consumption and the concerns.
fn judge(state: &mut StopState) {
    state.concerns = match state.archived.visit.as_ref().map(|visit| visit.reading.as_deref()) {
        // A fault that the meter reported remains a concern after its values were typed.
        Some(reading) if state.is_typed => reading.map(fault_concerns).unwrap_or_default(),
        Some(reading) => reading.map_or_else(|| vec![Concern::Unreadable], reading_concerns),
        None => Vec::new(),
    };
    match (state.energy.clone(), state.replaced().cloned()) {
        (Some(energy), Some(old)) => judge_replacement(state, &energy, &old),
        (Some(energy), None) => judge_counter(state, &energy),
        (None, _) => {}
    }
    state.concerns.extend(identity_concern(state));
}

fn judge_counter(state: &mut StopState, energy: &Amount) {
    let known: Vec<Previous> =
        listed_previous(&state.stop, energy).into_iter().chain(archived_previous(state)).collect();
    if let Some(higher) =
        known.iter().find(|previous| energy.used_after(&previous.amount).is_none())
    {
        state.previous = Some(higher.clone());
        return state.concerns.push(Concern::CounterFell);
    }
    state.previous = known.into_iter().next();
    state.consumption =
        state.previous.as_ref().and_then(|previous| energy.used_after(&previous.amount));
    state.concerns.extend(consumption_concern(state));
}

/// Adds up the consumption of the old and the new meter. The new one is taken to have started at
/// zero.
fn judge_replacement(state: &mut StopState, energy: &Amount, old: &Stop) {
    let Some(old_final) = state.on_site.old_final.as_ref().and_then(|figure| figure.amount())
    else {
        return state.concerns.push(Concern::OldFinalMissing);
    };
    state.previous = listed_previous(old, &old_final);
    let Some(previous) = &state.previous else { return };
    match old_final.used_after(&previous.amount) {
        Some(by_old) => {
            state.consumption = by_old.in_unit_of(energy).and_then(|by_old| energy.plus(&by_old))
        }
        None => state.concerns.push(Concern::CounterFell),
    }
    state.concerns.extend(consumption_concern(state));
}

fn age_in_days(reading: &Reading) -> Option<f64> {
    let record = reading.current(Quantity::OperatingTime).or(reading.current(Quantity::OnTime))?;
    let count = record.number().map(Decimal::approximate)?;
    match &*record.unit {
        "d" => Some(count),
        "h" => Some(count / 24.0),
        _ => None,
    }
}

fn consumption_concern(state: &StopState) -> Option<Concern> {
    let (previous, used) = state.previous.as_ref().zip(state.consumption.as_ref())?;
    let read_at = state.reading().and_then(|reading| reading.capture.read_at);
    let today = read_at.or(state.closed_at.map(|at| Timestamp::new(at, 0))).map(|at| at.local.date);
    let dates = previous.read_on.zip(today);
    let days = dates.map_or(ASSUMED_DAYS, |(then, today)| today.days() - then.days());
    if used.number.digits() == 0 {
        return (days >= SHORTEST_PERIOD_DAYS).then_some(Concern::NoConsumption);
    }
    let kwh = |amount: &Amount| unit::approximate_kwh(amount.number, &amount.unit);
    let years = days.max(ASSUMED_DAYS) as f64 / 365.0;
    let age =
        state.reading().filter(|_| !state.is_replaced()).and_then(|reading| age_in_days(reading));
    let years_before = age.map_or(1.0, |age| (age - days as f64) / 365.0).max(1.0);
    let before = kwh(&previous.amount)?;
    let limit = if before > 0.0 {
        TOO_MUCH_KWH.max(TOO_MUCH_FACTOR * before / years_before)
    } else {
        TOO_MUCH_FIRST_KWH
    };
    (kwh(used)? / years > limit).then_some(Concern::ImplausibleConsumption)
}
