//! What the line needs from a simulated meter.

use std::any::Any;
use std::time::Duration;

use master::LineSettings;

use crate::Symbol;
use crate::household::{Household, end_of, month_at};

/// A meter at the far end of a [`Wire`](crate::Wire).
pub trait SimulatedMeter: Any {
    /// Gives access to what every simulated meter has.
    fn core(&mut self) -> &mut Core;

    /// Takes one byte that was sent with the settings `line`, and returns the request that it
    /// completes.
    fn hear(&mut self, symbol: Symbol, line: LineSettings) -> Option<Vec<u8>>;

    /// Acts on a request, and returns what it sends in reply.
    fn answer(&mut self, request: &[u8], moment: Moment) -> Vec<Burst>;

    /// Puts its optical port to sleep.
    fn sleep(&mut self) {}

    /// Tells it that it is on a wired bus, which was powered at this time.
    fn join_bus(&mut self, _powered_at: Duration) {}
}

/// What every simulated meter has. The tests of all makes judge a dialogue by it.
#[derive(Clone, Debug)]
pub struct Core {
    /// The meter's number, which its telegrams give in decimal digits.
    pub number: u32,
    /// The house whose heating it measures.
    pub household: Household,
    /// How many commands it has heard that change it, or might.
    pub changes: usize,
    /// The times at which it has sent its values.
    pub readouts: Vec<Duration>,
    /// The time at which its last reply ends. An optical port does not listen while it sends.
    pub(crate) busy_until: Duration,
}

/// Bytes that a meter sends without a pause.
pub struct Burst {
    /// The silence before them, since the request or the burst before.
    pub delay: Duration,
    /// The settings with which they are sent.
    pub line: LineSettings,
    /// The bytes.
    pub bytes: Vec<u8>,
}

/// When and how a request ended.
#[derive(Clone, Copy)]
pub struct Moment {
    /// The time on the line's clock.
    pub at: Duration,
    /// The local time, in seconds since 1970.
    pub now: i64,
    /// The settings with which the request was sent.
    pub line: LineSettings,
}

impl Core {
    /// Makes a meter that was installed 38 months before `now`, so that its logs are full.
    pub fn new(number: u32, now: i64) -> Self {
        let household = Household {
            seed: number.into(),
            installed: month_at(now) - 38,
            fault_duration_factor: 1,
        };
        Self { number, household, changes: 0, readouts: Vec::new(), busy_until: Duration::ZERO }
    }

    /// Returns the kilowatt hours and the tens of litres that it had counted at a local time.
    pub fn counters(&self, at: i64) -> [i64; 2] {
        let totals = self.household.totals(at);
        [totals.watt_hours / 1000, totals.millilitres / 10_000]
    }

    /// Returns the same counters as [`Self::counters`], at the end of a month.
    pub fn counters_after(&self, month: i32) -> [i64; 2] {
        self.counters(end_of(month))
    }
}
