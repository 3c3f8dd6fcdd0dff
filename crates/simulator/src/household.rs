//! The heat consumption of a plausible house, which the simulated meters measure. Every value is a
//! function of the time alone, given as local time in seconds since 1970.

use protocol::{Date, DateTime};
use reading::Condition;

const MONTHLY_KWH: [i64; 12] = [2350, 2050, 1650, 1050, 520, 260, 210, 220, 450, 1020, 1680, 2200];
const WH_PER_CUBIC_METRE_KELVIN: i64 = 1163;
const HOUR: i64 = 3600;

/// The faults in a meter's life. Each has its day after installation, its hour, its duration in
/// hours, and its kind.
const INCIDENTS: [(i64, i64, i64, Condition); 6] = [
    (0, 9, 3, Condition::Air),
    (262, 14, 0, Condition::Seal),
    (431, 6, 26, Condition::TemperatureFault),
    (655, 2, 4, Condition::MainsLost),
    (802, 7, 5, Condition::Air),
    (871, 19, 12, Condition::LeakInput1),
];

/// A house with its heating.
#[derive(Clone, Copy, Debug)]
pub struct Household {
    /// The seed from which its variations in consumption follow.
    pub seed: u64,
    /// The month in which the meter began to count, as [`Date::month_index`].
    pub installed: i32,
    /// The factor by which its faults last longer than usual.
    pub fault_duration_factor: i64,
}

/// What a meter has counted since its installation.
#[derive(Clone, Copy, Debug, Default)]
pub struct Totals {
    /// The heat energy.
    pub watt_hours: i64,
    /// The volume of heating water.
    pub millilitres: i64,
    /// The operating time.
    pub hours: i64,
    /// The time spent with a fault.
    pub error_hours: i64,
    /// The counts of the cold and the hot water meter on the two pulse inputs.
    pub pulse_litres: [i64; 2],
}

/// What a meter measures at one moment.
#[derive(Clone, Copy, Debug)]
pub struct PresentValues {
    /// The power.
    pub watts: i64,
    /// The flow.
    pub litres_per_hour: i64,
    /// The flow temperature, in tenths of a degree Celsius.
    pub flow_temperature: i64,
    /// The return temperature, in tenths of a degree Celsius.
    pub return_temperature: i64,
}

/// Returns the time at which a month, given as a [`Date::month_index`], is over.
pub fn end_of(month: i32) -> i64 {
    (Date::end_of_month(month).days() + 1) * 24 * HOUR
}

/// Returns the month that a time lies in, as a [`Date::month_index`].
pub fn month_at(seconds: i64) -> i32 {
    DateTime::from_seconds(seconds).date.month_index()
}

impl Household {
    /// Returns a random number from `-spread` to `spread`, which is always the same for one `key`.
    pub fn jitter(&self, key: i64, spread: i64) -> i64 {
        fastrand::Rng::with_seed(self.seed.wrapping_mul(0x9E37_79B9) ^ key as u64)
            .i64(-spread..=spread)
    }

    fn watt_hours_in(&self, month: i32) -> i64 {
        MONTHLY_KWH[month.rem_euclid(12) as usize] * (1000 + self.jitter(month.into(), 140))
    }

    /// Returns the cooling in tenths of a kelvin. It is better in winter, when the radiators are
    /// on.
    fn cooling_in(&self, month: i32) -> i64 {
        215 + self.watt_hours_in(month) / 14_000
    }

    /// Returns what a meter in this house has counted by the given time.
    pub fn totals(&self, seconds: i64) -> Totals {
        let mut start = end_of(self.installed - 1);
        let in_error =
            |(from, until, _): (i64, i64, Condition)| (until.min(seconds) - from).max(0) / HOUR;
        let hours = (seconds - start).max(0) / HOUR;
        let mut totals = Totals {
            hours,
            pulse_litres: [hours * 104 / 10, hours * 37 / 10],
            error_hours: self.incidents().map(in_error).sum(),
            ..Totals::default()
        };
        for month in self.installed..=month_at(seconds) {
            let end = end_of(month);
            let used = self.watt_hours_in(month) * (seconds.min(end) - start) / (end - start);
            totals.watt_hours += used;
            totals.millilitres +=
                used * 10_000_000 / (WH_PER_CUBIC_METRE_KELVIN * self.cooling_in(month));
            start = end;
        }
        totals
    }

    /// Returns the values at the given time. They drift over minutes, and flicker every second.
    pub fn present_values(&self, seconds: i64) -> PresentValues {
        let month = month_at(seconds);
        let drift = |key: i64, spread: i64| {
            let at = |step: i64| self.jitter((seconds / 90 + step) * 4 + key, spread);
            at(0) + (at(1) - at(0)) * (seconds % 90) / 90
        };
        let cooling = self.cooling_in(month) + drift(1, 14);
        let usual = self.watt_hours_in(month) / 730 * 10_000
            / (WH_PER_CUBIC_METRE_KELVIN * self.cooling_in(month));
        let litres_per_hour = usual * (100 + drift(2, 18)) / 100 + self.jitter(seconds, 1);
        let flow_temperature = 370 + self.cooling_in(month) * 9 / 10 + drift(3, 12);
        PresentValues {
            watts: litres_per_hour * cooling * WH_PER_CUBIC_METRE_KELVIN / 10_000,
            litres_per_hour,
            flow_temperature,
            return_temperature: flow_temperature - cooling,
        }
    }

    /// Lists the start time, the end time and the kind of every fault, including future ones.
    pub fn incidents(&self) -> impl Iterator<Item = (i64, i64, Condition)> + use<> {
        let installed = end_of(self.installed - 1);
        let slowness = self.fault_duration_factor;
        INCIDENTS.into_iter().map(move |(day, hour, hours, condition)| {
            let start = installed + (day * 24 + hour) * HOUR;
            (start, start + hours * slowness * HOUR, condition)
        })
    }
}

impl Totals {
    /// Returns the energy in a tariff. Tariff 1 counts at good cooling, and tariff 2 at high load.
    pub fn tariff_watt_hours(&self, tariff: u32) -> i64 {
        self.watt_hours * if tariff == 1 { 72 } else { 9 } / 100
    }
}

/// Returns the month that ended at the last New Year.
pub fn last_december(now: i64) -> i32 {
    month_at(now).div_euclid(12) * 12 - 1
}
