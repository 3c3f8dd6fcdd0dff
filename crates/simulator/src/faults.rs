//! What can go wrong on a line, by seeded chance or by script.

use std::time::Duration;

use fastrand::Rng;

/// A byte as a receiver sees it.
#[derive(Clone, Copy, Debug)]
pub struct Symbol {
    /// When its stop bit is over.
    pub at: Duration,
    pub byte: u8,
    /// Its parity or framing is wrong.
    pub is_flawed: bool,
    /// A receiver at another speed makes garbage of it. None for stray light.
    pub baud: Option<u32>,
}

/// What befalls one exchange.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mishap {
    LoseRequest,
    LoseReply,
    /// One flipped bit in the middle of the reply.
    Damage,
    /// Two flipped bits that cancel in the checksum, so only parity shows them.
    CancellingDamage,
    /// The same in the middle of the reply, where a memory block has its data.
    DeepCancellingDamage,
    Truncate,
    Late,
    FallAsleep,
    /// The head moves to the spare meter, which is asleep.
    SwapMeter,
    Unplug,
}

#[derive(Clone, Debug)]
pub struct Faults {
    pub rng: Rng,
    /// The chance of each byte, in either direction, to be dropped, flipped, garbled or doubled.
    pub per_byte: f64,
    /// The chance of each exchange to be late, truncated, lost or slept through.
    pub per_exchange: f64,
    /// Stray bytes a second, as from daylight.
    pub light: f64,
    /// By the number of the frame that the meter hears, from 0.
    pub script: Vec<(usize, Mishap)>,
    pub reopen_time: Duration,
    /// How many of the next attempts to open an already opened port fail.
    pub failing_reopens: u32,
    /// As on Windows: a byte with the wrong parity is delivered, and its error comes this long
    /// after the last byte that was on its way.
    pub errors_come_late: Option<Duration>,
    /// Received bytes come in chunks of up to this many.
    pub largest_chunk: usize,
}

impl Default for Faults {
    fn default() -> Self {
        Self {
            rng: Rng::with_seed(0),
            per_byte: 0.0,
            per_exchange: 0.0,
            light: 0.0,
            script: Vec::new(),
            reopen_time: Duration::ZERO,
            failing_reopens: 0,
            errors_come_late: None,
            largest_chunk: 4,
        }
    }
}

impl Faults {
    fn happens(&mut self, chance: f64) -> bool {
        chance > 0.0 && self.rng.f64() < chance
    }

    /// What arrives in place of `symbol`.
    pub(super) fn disturb(&mut self, symbol: Symbol) -> [Option<Symbol>; 2] {
        if !self.happens(self.per_byte) {
            return [Some(symbol), None];
        }
        let flipped = |mask: u8| Symbol {
            byte: symbol.byte ^ mask,
            is_flawed: mask.count_ones() % 2 == 1,
            ..symbol
        };
        match self.rng.u8(..5) {
            0 => [None, None],
            1 => [Some(flipped(1 << self.rng.u8(..8))), None],
            2 => [Some(flipped(self.rng.u8(1..))), None],
            3 => [Some(Symbol { is_flawed: true, ..symbol }), None],
            _ => [Some(symbol), Some(self.stray(symbol.at))],
        }
    }

    pub(super) fn stray(&mut self, at: Duration) -> Symbol {
        Symbol { at, byte: self.rng.u8(..), is_flawed: self.rng.bool(), baud: None }
    }

    /// The time until the next stray byte.
    pub(super) fn next_light(&mut self) -> Option<Duration> {
        (self.light > 0.0)
            .then(|| Duration::from_micros((self.rng.f64() * 2e6 / self.light) as u64 + 1))
    }

    pub(super) fn mishap(&mut self, frame_number: usize) -> Option<Mishap> {
        use Mishap::*;
        let scripted =
            self.script.iter().find(|entry| entry.0 == frame_number).map(|entry| entry.1);
        scripted.or_else(|| {
            let happens = self.happens(self.per_exchange);
            self.rng
                .choice([LoseRequest, LoseReply, Truncate, Late, FallAsleep])
                .filter(|_| happens)
        })
    }
}
