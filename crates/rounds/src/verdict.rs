//! Whether a stop is fine, or needs attention while the technician is still there.

use protocol::{Date, Decimal, Quantity, unit};
use reading::counter::Amount;
use reading::{Fault, FaultCode, Reading, Timestamp};

use super::{Stop, StopState};

/// From here on the meter stores its due-date values on the wrong day.
const CLOCK_MINUTES: i64 = 24 * 60;
/// A shorter time may have been all summer, and says little about a year's rate.
const SHORTEST_PERIOD_DAYS: i64 = 180;
/// A list does not date its previous readings.
const DAYS_OF_LIST: i64 = 365;
/// Too much is more than this many times what the meter counted a year before…
const TOO_MUCH_FACTOR: f64 = 3.0;
/// …and more than a flat uses, so that one that stood empty raises no alarm.
const TOO_MUCH_KWH: f64 = 20_000.0;
/// For a meter's first year.
const TOO_MUCH_FIRST_KWH: f64 = 100_000.0;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Concern {
    /// The meter reports these faults, which share one code.
    Faults(Vec<Fault>),
    NoEnergy,
    Fell,
    NoConsumption,
    TooMuch,
    /// How many minutes it is ahead.
    Clock(i64),
    /// Meters of several makers answered with this number.
    SharedNumber,
    /// The list names another maker than the meter does, whose letters are given.
    OtherMaker(String),
    OldFinalMissing,
    Unreadable,
}

/// What consumption is counted from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Previous {
    pub amount: Amount,
    /// None if it is the list's.
    pub read_on: Option<Date>,
}

impl Concern {
    /// For exports.
    pub fn code(&self) -> String {
        match self {
            Self::Faults(faults) => match faults.first() {
                Some(fault @ Fault { code: FaultCode::None | FaultCode::Display(_), .. }) => {
                    format!("fault {}", fault.export_code())
                }
                first => first.map(Fault::export_code).unwrap_or_default(),
            },
            Self::NoEnergy => "no_energy".into(),
            Self::Fell => "counter_fell".into(),
            Self::NoConsumption => "no_consumption".into(),
            Self::TooMuch => "implausible_consumption".into(),
            Self::Clock(_) => "clock_off".into(),
            Self::SharedNumber => "shared_number".into(),
            Self::OtherMaker(_) => "other_maker".into(),
            Self::OldFinalMissing => "old_final_missing".into(),
            Self::Unreadable => "unreadable".into(),
        }
    }
}

fn faults_of(reading: &Reading) -> Vec<Concern> {
    reading
        .faults()
        .chunk_by(Fault::shares_code)
        .map(|faults| Concern::Faults(faults.to_vec()))
        .collect()
}

fn of_reading(reading: &Reading) -> Vec<Concern> {
    let lacks_energy = reading.current(Quantity::Energy).and_then(Amount::of).is_none();
    let clock = reading.clock_offset_minutes().filter(|minutes| minutes.abs() > CLOCK_MINUTES);
    faults_of(reading)
        .into_iter()
        .chain(lacks_energy.then_some(Concern::NoEnergy))
        .chain(clock.map(Concern::Clock))
        .collect()
}

/// A doubt whether the meter that was read is the listed one.
fn of_identity(state: &StopState) -> Option<Concern> {
    let maker = state.visit.as_ref()?.maker();
    if state.basis.is_shared {
        return Some(Concern::SharedNumber);
    }
    let listed = state
        .stop
        .number
        .as_ref()
        .filter(|listed| Some(&listed.digits) == state.number.as_ref())?;
    let listed_maker = listed.maker.as_ref()?;
    maker.filter(|maker| maker != listed_maker).map(Concern::OtherMaker)
}

fn archived(state: &StopState) -> Option<Previous> {
    let earlier = match &state.basis.visit {
        Some(visit) => visit.earlier.as_ref(),
        None => state.basis.before_typed.as_ref(),
    }?;
    let amount = earlier.current(Quantity::Energy).and_then(Amount::of)?;
    Some(Previous { amount, read_on: Some(earlier.capture.read_at?.local.date) })
}

/// `counter` gives the unit where the list has none.
fn listed(stop: &Stop, counter: &Amount) -> Option<Previous> {
    let (number, unit) = stop.previous.as_ref()?;
    Some(Previous {
        amount: Amount::new(*number, if unit.is_empty() { &counter.unit } else { unit }),
        read_on: None,
    })
}

/// Fills in the previous reading, the consumption and the concerns.
pub fn judge(state: &mut StopState) {
    state.concerns = match state.basis.visit.as_ref().map(|visit| visit.reading.as_deref()) {
        // Typing the display's value does not mend a fault.
        Some(reading) if state.is_typed => reading.map(faults_of).unwrap_or_default(),
        Some(reading) => reading.map_or_else(|| vec![Concern::Unreadable], of_reading),
        None => Vec::new(),
    };
    match (state.energy.clone(), state.replaced().cloned()) {
        (Some(energy), Some(old)) => judge_replacement(state, &energy, &old),
        (Some(energy), None) => judge_counter(state, &energy),
        (None, _) => {}
    }
    state.concerns.extend(of_identity(state));
}

fn judge_counter(state: &mut StopState, energy: &Amount) {
    let known: Vec<Previous> =
        listed(&state.stop, energy).into_iter().chain(archived(state)).collect();
    if let Some(higher) =
        known.iter().find(|previous| energy.used_after(&previous.amount).is_none())
    {
        state.previous = Some(higher.clone());
        return state.concerns.push(Concern::Fell);
    }
    state.previous = known.into_iter().next();
    state.consumption =
        state.previous.as_ref().and_then(|previous| energy.used_after(&previous.amount));
    state.concerns.extend(plausibility(state));
}

/// The new meter is taken to have started at zero.
fn judge_replacement(state: &mut StopState, energy: &Amount, old: &Stop) {
    let Some(old_final) = state.on_site.old_final.as_ref().and_then(|figure| figure.amount())
    else {
        return state.concerns.push(Concern::OldFinalMissing);
    };
    state.previous = listed(old, &old_final);
    let Some(previous) = &state.previous else { return };
    match old_final.used_after(&previous.amount) {
        Some(by_old) => {
            state.consumption = by_old.like(energy).and_then(|by_old| energy.plus(&by_old))
        }
        None => state.concerns.push(Concern::Fell),
    }
    state.concerns.extend(plausibility(state));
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

fn plausibility(state: &StopState) -> Option<Concern> {
    let (previous, used) = state.previous.as_ref().zip(state.consumption.as_ref())?;
    let read_at = state.reading().and_then(|reading| reading.capture.read_at);
    let today = read_at.or(state.closed_at.map(|at| Timestamp::new(at, 0))).map(|at| at.local.date);
    let days = previous
        .read_on
        .zip(today)
        .map_or(DAYS_OF_LIST, |(then, today)| today.days() - then.days());
    if used.number.digits() == 0 {
        return (days >= SHORTEST_PERIOD_DAYS).then_some(Concern::NoConsumption);
    }
    let kwh = |amount: &Amount| unit::approximate_kwh(amount.number, &amount.unit);
    let years = days.max(DAYS_OF_LIST) as f64 / 365.0;
    let age =
        state.reading().filter(|_| !state.is_replaced()).and_then(|reading| age_in_days(reading));
    let years_before = age.map_or(1.0, |age| (age - days as f64) / 365.0).max(1.0);
    let before = kwh(&previous.amount)?;
    let limit = if before > 0.0 {
        TOO_MUCH_KWH.max(TOO_MUCH_FACTOR * before / years_before)
    } else {
        TOO_MUCH_FIRST_KWH
    };
    (kwh(used)? / years > limit).then_some(Concern::TooMuch)
}
