//! What the master needs from the world.

use std::fmt;
use std::pin::Pin;
use std::time::Duration;

use reading::Timestamp;
use serde::{Deserialize, Serialize};

pub type Task<'a, T> = Pin<Box<dyn Future<Output = T> + 'a>>;

pub trait Clock {
    /// Monotonic, from any origin.
    fn now(&self) -> Duration;
    fn sleep_until(&self, deadline: Duration) -> Task<'static, ()>;
    fn local_time(&self) -> Timestamp;
    /// The local time without daylight saving.
    fn standard_time(&self) -> Timestamp;
}

/// A serial port. Every future may be dropped unfinished without losing received bytes.
pub trait Port {
    fn capabilities(&self) -> Capabilities;
    /// Opens the port, or changes its line. Bytes that are still unsent may be lost.
    fn open(&mut self, line: LineSettings) -> Task<'_, Result<(), PortError>>;
    /// May finish as soon as the bytes are queued.
    fn write<'a>(&'a mut self, bytes: &'a [u8]) -> Task<'a, Result<(), PortError>>;
    /// Waits for the queue to empty where the port can tell. Never proof that it has.
    /// It can block the whole browser, so it is for the last few bytes only.
    fn drain(&mut self) -> Task<'_, ()> {
        Box::pin(async {})
    }
    fn read(&mut self) -> Task<'_, Result<Received, PortError>>;
    fn close(&mut self) -> Task<'_, ()>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Capabilities {
    /// Without this, two flipped bits that cancel in the checksum would pass unseen.
    pub reports_parity: bool,
    /// A Bluetooth head has its own fixed line, and loses its link when reopened.
    pub changes_line: bool,
}

/// Always eight data bits. Seven with parity are eight without, and the parity is ours to compute.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct LineSettings {
    pub baud: u32,
    pub even_parity: bool,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub two_stop_bits: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Received {
    Bytes(Vec<u8>),
    /// A parity, framing, break or overrun error. Its byte is lost.
    LineError,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum PortError {
    /// Another program or tab has it, or the user lacks the right to open it.
    Busy,
    /// The system's own driver holds the USB interface.
    Claimed,
    Unplugged,
    /// It opened once, and then not again to change its line.
    ReopenFailed,
    /// A Bluetooth head that is switched off or too far away.
    OutOfReach,
    /// The chip has no even parity that we know how to set.
    Unsupported,
    /// The port refused a setting or stopped taking bytes.
    Faulty,
}

impl Received {
    /// None for a line error.
    pub fn bytes(&self) -> &[u8] {
        match self {
            Self::Bytes(bytes) => bytes,
            Self::LineError => &[],
        }
    }
}

impl LineSettings {
    pub const OPTICAL: Self = Self::even(2400);

    pub const fn even(baud: u32) -> Self {
        Self { even_parity: true, ..Self::plain(baud) }
    }

    pub const fn plain(baud: u32) -> Self {
        Self { baud, even_parity: false, two_stop_bits: false }
    }

    pub const fn with_two_stop_bits(baud: u32) -> Self {
        Self { two_stop_bits: true, ..Self::plain(baud) }
    }

    pub fn bits(self, count: usize) -> Duration {
        Duration::from_nanos(count as u64 * 1_000_000_000 / u64::from(self.baud.max(1)))
    }

    /// How long `count` bytes take on the wire.
    pub fn bytes(self, count: usize) -> Duration {
        self.bits(count * (10 + usize::from(self.even_parity) + usize::from(self.two_stop_bits)))
    }
}

impl fmt::Display for LineSettings {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parity = if self.even_parity { 'E' } else { 'N' };
        write!(out, "{} 8{parity}{}", self.baud, 1 + u8::from(self.two_stop_bits))
    }
}
