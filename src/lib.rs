//! Meterlens reads and sets up Diehl/Hydrometer heat meters from a web page.
//!
//! As a library it offers the wired M-Bus decoder in [`protocol`], and [`Decoded`], which turns
//! pasted or saved telegrams into the app's JSON form. The app itself is behind the `app` feature.

// Most of the private modules are called by the app alone, so only its build can tell dead code.
#![cfg_attr(not(all(feature = "app", target_arch = "wasm32")), allow(dead_code, unused_imports))]

pub mod protocol;

mod archive;
mod decoded;
mod master;
mod meters;
mod reading;
mod simulator;
mod usb;

#[cfg(all(feature = "app", target_arch = "wasm32"))]
mod browser;
#[cfg(all(feature = "app", target_arch = "wasm32"))]
mod ui;

#[cfg(test)]
mod testing;

/// The app's entry point, for `src/main.rs` alone.
#[cfg(all(feature = "app", target_arch = "wasm32"))]
#[doc(hidden)]
pub use ui::start;

pub use decoded::Decoded;
pub use reading::input::InputError;
