//! Meterlens reads heat meters from a web page, and this library does the same for other programs.
//!
//! - [`Reader`] finds and reads a meter through an optical head, over any serial [`Port`].
//! - [`Decoded`] turns pasted or saved telegrams into JSON.
//! - [`protocol`] decodes single M-Bus frames.
//!
//! The web app is this package's binary, behind the `app` feature.

mod decoded;
pub mod protocol;
#[cfg(not(target_arch = "wasm32"))]
mod reader;

pub use decoded::Decoded;
pub use paste::{Flaw, InputError};
#[cfg(not(target_arch = "wasm32"))]
pub use reader::{Port, ReadError, Reader, Readout, SerialSettings};
