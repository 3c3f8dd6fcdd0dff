//! Meterlens reads heat meters from a web page, and sets up Diehl's.
//!
//! As a library it offers the wired M-Bus decoder in [`protocol`], and [`Decoded`], which turns
//! pasted or saved telegrams into the app's JSON form. The app itself is behind the `app` feature.

mod decoded;
pub mod protocol;

// The decoder needs only part of these two, so only the app's build can tell their dead code.
#[cfg_attr(not(all(feature = "app", target_arch = "wasm32")), allow(dead_code, unused_imports))]
mod meters;
#[cfg_attr(not(all(feature = "app", target_arch = "wasm32")), allow(dead_code, unused_imports))]
mod reading;

// Parts of the app that need no browser, and so are tested natively.
#[cfg(any(test, all(feature = "app", target_arch = "wasm32")))]
#[cfg_attr(test, allow(dead_code, unused_imports))]
mod archive;
#[cfg(any(test, all(feature = "app", target_arch = "wasm32")))]
#[cfg_attr(test, allow(dead_code, unused_imports))]
mod master;
#[cfg(any(test, all(feature = "app", target_arch = "wasm32")))]
#[cfg_attr(test, allow(dead_code, unused_imports))]
mod simulator;
#[cfg(any(test, all(feature = "app", target_arch = "wasm32")))]
#[cfg_attr(test, allow(dead_code, unused_imports))]
mod timeline;
#[cfg(any(test, all(feature = "app", target_arch = "wasm32")))]
#[cfg_attr(test, allow(dead_code, unused_imports))]
mod usb;

#[cfg(all(feature = "app", target_arch = "wasm32"))]
mod browser;
#[cfg(all(feature = "app", target_arch = "wasm32"))]
mod ui;

#[cfg(test)]
#[cfg_attr(target_arch = "wasm32", allow(dead_code))]
mod testing;

/// The app's entry point, for `src/main.rs` alone.
#[cfg(all(feature = "app", target_arch = "wasm32"))]
#[doc(hidden)]
pub use ui::start;

pub use decoded::Decoded;
pub use reading::input::{Flaw, InputError};
