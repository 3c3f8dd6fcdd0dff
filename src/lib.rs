//! Meterlens reads heat meters from a web page, and sets up Diehl's.
//!
//! As a library it offers the wired M-Bus decoder in [`protocol`], and [`Decoded`], which turns
//! pasted or saved telegrams into the app's JSON form. The app itself is behind the `app` feature.

mod decoded;
pub mod protocol;

pub use decoded::Decoded;
pub use paste::{Flaw, InputError};
