//! Meters' protocols as pure functions: no I/O and no clock. The public part is wired M-Bus
//! (EN 13757-2 and -3); [`crate::Decoded`] takes the others too.
//!
//! ```
//! use meterlens::protocol::{Quantity, Telegram};
//!
//! let bytes = [0x68, 9, 9, 0x68, 0x08, 1, 0x78, 0x0C, 0x06, 0x82, 0x22, 0x02, 0x00, 0x39, 0x16];
//! let telegram = Telegram::parse(&bytes)?;
//! let record = &telegram.records[0];
//! assert_eq!(record.quantity, Quantity::Energy);
//! assert_eq!(record.value.as_ref().map(ToString::to_string), Ok("22282".into()));
//! assert_eq!(record.unit, "kWh");
//! # Ok::<(), meterlens::protocol::FrameError>(())
//! ```

mod date;
mod decimal;
pub(crate) mod explain;
mod header;
pub(crate) mod hex;
pub(crate) mod iec62056;
mod kind;
pub(crate) mod kmp;
pub(crate) mod lorawan;
pub(crate) mod mbus;
mod quantity;
pub(crate) mod radio;
mod record;
mod telegram;
pub(crate) mod unit;
mod value;

#[cfg(test)]
#[cfg(not(target_arch = "wasm32"))]
mod tests;

pub use date::{Date, DateTime, Recurrence, Time};
pub use decimal::Decimal;
pub use header::{Header, Maker, MeterNumber};
pub use mbus::command::Command;
pub use mbus::deframer::{Deframer, Piece};
pub use mbus::frame::FrameError;
pub use mbus::security::{Key, KeyError};
pub use quantity::{Qualifier, Quantity};
pub use record::{Function, Record};
pub use telegram::{ApplicationError, Content, Telegram};
pub use value::{Problem, Value};

pub(crate) use header::{Identity, Medium};
pub(crate) use kind::Protocol;
pub(crate) use mbus::{command, data, frame};
