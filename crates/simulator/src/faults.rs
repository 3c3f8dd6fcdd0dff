//! What can go wrong on a simulated line, either at random from a seed or as a test scripts it.

use std::time::Duration;

use fastrand::Rng;

/// A byte as a receiver sees it.
#[derive(Clone, Copy, Debug)]
pub struct Symbol {
    /// The time at which its stop bit ends.
    pub at: Duration,
    /// Its eight data bits.
    pub byte: u8,
    /// Whether its parity or framing is wrong.
    pub is_flawed: bool,
    /// The speed at which it was sent, or `None` for stray light. A receiver at another speed gets
    /// garbage.
    pub baud: Option<u32>,
}

/// Something that goes wrong with one request and its reply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExchangeFault {
    /// The meter does not hear the request.
    LoseRequest,
    /// The meter acts on the request, but its reply is lost.
    LoseReply,
    /// One bit is flipped in the middle of the reply.
    Damage,
    /// Two bits are flipped in the first record. They cancel in the checksum, so only the parity
    /// shows them.
    CancellingDamage,
    /// Two such bits are flipped in the middle of the reply, where a memory block has its data.
    DeepCancellingDamage,
    /// The second half of the reply is lost.
    Truncate,
    /// The reply comes 700 ms late.
    Late,
    /// The meter's optical port falls asleep, and misses the request.
    FallAsleep,
    /// The head moves to the spare meter, which is asleep.
    SwapMeter,
    /// The head is unplugged.
    Unplug,
}

/// The faults of a simulated line. The default is a clean line.
#[derive(Clone, Debug)]
pub struct Faults {
    /// The source of all randomness on the line, seeded so that a run can be repeated.
    pub rng: Rng,
    /// The probability that a byte, in either direction, is dropped, damaged or followed by a stray
    /// one.
    pub per_byte: f64,
    /// The probability that an exchange is late, truncated, lost or slept through.
    pub per_exchange: f64,
    /// The mean number of stray bytes a second, such as daylight causes.
    pub stray_light: f64,
    /// The mishaps that are sure to happen. Each has the index of its request, counting from 0
    /// since the port was opened.
    pub script: Vec<(usize, ExchangeFault)>,
    /// How long an open port takes to change its settings.
    pub reopen_time: Duration,
    /// Makes the port behave as a PL2303 does on Linux: before its settings change, it waits for as
    /// long as 256 bytes take to send, and at most 2 s. What arrives meanwhile is lost.
    pub drains_on_close: bool,
    /// How many of the next attempts to open an already opened port fail.
    pub failing_reopens: u32,
    /// Makes the port behave as on Windows: a byte with the wrong parity is delivered, and its
    /// error is reported this long after the last byte that was on its way.
    pub errors_come_late: Option<Duration>,
    /// The most bytes that the port waits for before it delivers them as one chunk.
    pub largest_chunk: usize,
}

impl Default for Faults {
    fn default() -> Self {
        Self {
            rng: Rng::with_seed(0),
            per_byte: 0.0,
            per_exchange: 0.0,
            stray_light: 0.0,
            script: Vec::new(),
            reopen_time: Duration::ZERO,
            drains_on_close: false,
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

    /// Returns the none, one or two bytes that arrive in place of `symbol`.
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

    /// Returns the time until the next stray byte, or `None` if there is no stray light.
    pub(super) fn next_light(&mut self) -> Option<Duration> {
        (self.stray_light > 0.0)
            .then(|| Duration::from_micros((self.rng.f64() * 2e6 / self.stray_light) as u64 + 1))
    }

    pub(super) fn mishap(&mut self, frame_number: usize) -> Option<ExchangeFault> {
        use ExchangeFault::*;
        let scripted =
            self.script.iter().find(|entry| entry.0 == frame_number).map(|entry| entry.1);
        scripted.or_else(|| {
            let happens = self.happens(self.per_exchange);
            let chosen = self.rng.choice([LoseRequest, LoseReply, Truncate, Late, FallAsleep]);
            chosen.filter(|_| happens)
        })
    }
}
