//! Other makers' meters behind an optical port. What they know comes from public reports and captures.

mod multical;
mod plain;
mod records;
mod t230;
mod ultraheat;

use std::time::Duration;

use master::LineSettings;
use meters::Make;

pub use self::multical::Multical;
pub use self::plain::Plain;
pub use self::t230::T230;
pub use self::ultraheat::Ultraheat;
use super::faults::Symbol;
use super::household::{Household, end_of, month_at};

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum OtherModel {
    T230,
    Uh50,
    Multical603,
    Multical602,
    Qalcosonic,
    Ultramaxx,
    Sensostar,
    Pollucom,
}

/// What all of them have.
#[derive(Clone, Debug)]
pub struct Core {
    /// In decimal.
    pub number: u32,
    pub household: Household,
    /// Commands that it has heard which change it, or might.
    pub changes: usize,
    /// When it has sent its values.
    pub readouts: Vec<Duration>,
}

#[derive(Clone, Debug)]
pub enum Port {
    T230(T230),
    Ultraheat(Ultraheat),
    Multical(Multical),
    Plain(Plain),
}

#[derive(Clone, Debug)]
pub struct OtherMeter {
    pub core: Core,
    pub port: Port,
    /// While it sends, it does not listen.
    busy_until: Duration,
}

/// Bytes that a meter sends in one go, `delay` after whatever came before.
pub struct Burst {
    pub delay: Duration,
    pub line: LineSettings,
    pub bytes: Vec<u8>,
}

/// When a request ended: on the line's clock, and as local time in seconds since 1970.
#[derive(Clone, Copy)]
pub struct Moment {
    pub at: Duration,
    pub now: i64,
}

impl OtherModel {
    pub fn name(self) -> &'static str {
        match self {
            Self::T230 => "Ultraheat T230",
            Self::Uh50 => "Ultraheat UH50",
            Self::Multical603 => "MULTICAL 603",
            Self::Multical602 => "MULTICAL 602",
            Self::Qalcosonic => "Qalcosonic E3",
            Self::Ultramaxx => "UltraMaXX",
            Self::Sensostar => "SensoStar",
            Self::Pollucom => "PolluCom",
        }
    }

    pub fn make(self) -> Make {
        match self {
            Self::T230 => Make::LandisGyr,
            Self::Uh50 => Make::Ultraheat,
            Self::Multical603 | Self::Multical602 => Make::Kamstrup,
            Self::Qalcosonic => Make::Axioma,
            Self::Ultramaxx => Make::Itron,
            Self::Sensostar => Make::Engelmann,
            Self::Pollucom => Make::Sensus,
        }
    }

    /// Installed 38 months before `now`.
    pub fn meter(self, now: i64) -> OtherMeter {
        let number = 61_345_678 + self as u32 * 1_000_000;
        let household = Household {
            seed: number.into(),
            installed: month_at(now) - 38,
            slowness_of_repairs: 1,
        };
        let port = match self.make() {
            Make::LandisGyr => Port::T230(T230::default()),
            Make::Ultraheat => Port::Ultraheat(Ultraheat::default()),
            Make::Kamstrup => Port::Multical(Multical::new(self == Self::Multical603)),
            make => Port::Plain(Plain::new(make)),
        };
        OtherMeter {
            core: Core { number, household, changes: 0, readouts: Vec::new() },
            port,
            busy_until: Duration::ZERO,
        }
    }
}

/// The month that ended at the last New Year.
fn last_december(now: i64) -> i32 {
    month_at(now).div_euclid(12) * 12 - 1
}

impl Core {
    /// Kilowatt hours, and tens of litres.
    fn counters(&self, at: i64) -> [i64; 2] {
        let totals = self.household.totals(at);
        [totals.watt_hours / 1000, totals.millilitres / 10_000]
    }

    fn counters_after(&self, month: i32) -> [i64; 2] {
        self.counters(end_of(month))
    }
}

impl OtherMeter {
    /// The request that `symbol` completes.
    pub(super) fn hear(&mut self, symbol: Symbol, line: LineSettings) -> Option<Vec<u8>> {
        if symbol.at <= self.busy_until {
            return None;
        }
        match &mut self.port {
            Port::T230(port) => port.hear(symbol, line),
            Port::Ultraheat(port) => port.hear(symbol, line),
            Port::Multical(port) => port.hear(symbol, line),
            Port::Plain(port) => port.hear(symbol, line),
        }
    }

    pub(super) fn answer(&mut self, request: &[u8], moment: Moment) -> Vec<Burst> {
        let core = &mut self.core;
        let bursts = match &mut self.port {
            Port::T230(port) => port.answer(core, request, moment),
            Port::Ultraheat(port) => port.answer(core, moment),
            Port::Multical(port) => port.answer(core, request, moment),
            Port::Plain(port) => port.answer(core, request, moment),
        };
        let time = bursts.iter().map(|burst| burst.delay + burst.line.bytes(burst.bytes.len()));
        self.busy_until = moment.at + time.sum::<Duration>();
        bursts
    }
}
