//! The checks that tell whether a stop needs attention while the technician is still there.

use protocol::{Decimal, Quantity, unit};
use reading::counter::Amount;
use reading::{Fault, MeterKind, Reading};

use super::consumption::sum;
use super::grouping::Meter;
use super::{Concern, Stop, StopState, tenants};

/// A meter whose clock is further off than this stores its due-date values on the wrong day.
const MAX_OFFSET_MINUTES: i64 = 24 * 60;
/// The shortest time in which no consumption is a concern. A shorter one may have been all summer.
const SHORTEST_PERIOD_DAYS: i64 = 180;
/// The assumed age of a previous value from the list, which gives no date for it.
const ASSUMED_DAYS: i64 = 365;
/// A year's consumption is implausible only above this multiple of the meter's earlier yearly mean.
const TOO_MUCH_FACTOR: f64 = 3.0;

/// The yearly consumption above which a value is implausible, in kWh, m³ or an allocator's units.
struct Ceiling {
    /// More than a flat uses. A flat that stood empty before thus raises no alarm.
    usual: f64,
    /// The ceiling if the previous value is zero, as in a meter's first year.
    first_year: f64,
}

const ENERGY: Ceiling = Ceiling { usual: 20_000.0, first_year: 100_000.0 };
const WATER: Ceiling = Ceiling { usual: 300.0, first_year: 2000.0 };
const ALLOCATOR: Ceiling = Ceiling { usual: 10_000.0, first_year: 100_000.0 };

impl StopState {
    /// Judges one technician's result for a whole meter, whose first tenant has `first_row`.
    pub(crate) fn judge(&mut self, first_row: &Stop) {
        self.choose_values();
        self.concerns = match self.archived.visit.as_ref().map(|visit| visit.reading.as_deref()) {
            // A fault that the meter reported remains a concern after its values were typed.
            Some(reading) if self.is_typed => reading.map(fault_concerns).unwrap_or_default(),
            Some(Some(reading)) => reading_concerns(self, reading),
            Some(None) => vec![Concern::Unreadable],
            None => Vec::new(),
        };
        self.count(first_row);
        self.concerns.extend(consumption_concern(self));
        self.concerns.extend(identity_concern(self));
    }
}

/// Makes sure that nothing that a meter has counted goes into more than one of its rows.
pub(crate) fn share_out(meter: &Meter, rows: &mut [StopState]) {
    if rows.len() > 1 {
        tenants::divide(rows);
    }
    for row in rows.iter_mut().filter(|row| row.value().is_some()) {
        if let Some((used, carried)) = row
            .consumption
            .as_ref()
            .zip(row.stop.carried_over.as_ref())
            .filter(|_| !row.has_earlier_tenant)
        {
            row.consumption = sum(used, carried);
        }
        // A short number that was typed twice may only count the meters of each flat.
        let is_one_meter = row.visit.is_some() || row.stop.has_long_number();
        if meter.is_listed_elsewhere && is_one_meter && !row.is_replaced() {
            row.consumption = None;
            row.concerns.push(Concern::ListedTwice);
        }
    }
}

fn fault_concerns(reading: &Reading) -> Vec<Concern> {
    let faults = reading.faults();
    faults.chunk_by(Fault::shares_code).map(|group| Concern::Faults(group.to_vec())).collect()
}

fn reading_concerns(state: &StopState, reading: &Reading) -> Vec<Concern> {
    let is_energy = state.quantity().is_none_or(|quantity| quantity == Quantity::Energy);
    let missing = if is_energy { Concern::NoEnergy } else { Concern::NoCounter };
    let clock = reading.clock_offset_minutes().filter(|minutes| minutes.abs() > MAX_OFFSET_MINUTES);
    fault_concerns(reading)
        .into_iter()
        .chain(state.counter.is_none().then_some(missing))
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
    let dates = previous.date.zip(state.day());
    let days = dates.map_or(ASSUMED_DAYS, |(then, today)| today.days() - then.days());
    if used.number.digits() == 0 {
        // Many a radiator stays off, and many a flat is never cooled.
        let may_rest = state.is_allocator() || state.kind == Some(MeterKind::Cooling);
        return (days >= SHORTEST_PERIOD_DAYS && !may_rest).then_some(Concern::NoConsumption);
    }
    let (ceiling, measure): (_, fn(&Amount) -> Option<f64>) = match state.quantity()? {
        Quantity::Volume => {
            (WATER, |amount| unit::approximate_cubic_metres(amount.number, &amount.unit))
        }
        Quantity::HeatCostUnits => (ALLOCATOR, |amount| Some(amount.number.approximate())),
        _ => (ENERGY, |amount| unit::approximate_kwh(amount.number, &amount.unit)),
    };
    let years = days.max(ASSUMED_DAYS) as f64 / 365.0;
    let counts_on = !state.is_replaced() && !state.is_allocator();
    let age = state.reading().filter(|_| counts_on).and_then(|reading| age_in_days(reading));
    let years_before = age.map_or(1.0, |age| (age - days as f64) / 365.0).max(1.0);
    let before = measure(&previous.amount)?;
    let limit = if before > 0.0 {
        ceiling.usual.max(TOO_MUCH_FACTOR * before / years_before)
    } else {
        ceiling.first_year
    };
    (measure(used)? / years > limit).then_some(Concern::ImplausibleConsumption)
}
