//! Meterlens reads and sets up Diehl/Hydrometer heat meters from a web page.
//!
//! As a library it offers the wired M-Bus decoder in [`protocol`], and [`Decoded`], which turns
//! pasted or saved telegrams into the app's JSON form. The app itself is behind the `app` feature.

// Most of the private modules are called by the app alone, so only its build can tell dead code.
#![cfg_attr(not(all(feature = "app", target_arch = "wasm32")), allow(dead_code, unused_imports))]

pub mod protocol;

mod decoded;
mod master;
mod meters;
mod reading;
mod simulator;

#[cfg(test)]
mod testing;

pub use decoded::Decoded;
pub use reading::input::InputError;
