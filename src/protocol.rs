//! The decoder for wired M-Bus (EN 13757-2 and -3). [`crate::Decoded`] reads the other protocols too.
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

pub use ::protocol::{
    ApplicationError, Command, Content, Date, DateTime, Decimal, Deframer, FrameError, Function,
    Header, Key, KeyError, Maker, MeterNumber, Piece, Problem, Qualifier, Quantity, Record,
    Recurrence, Telegram, Time, Value,
};
