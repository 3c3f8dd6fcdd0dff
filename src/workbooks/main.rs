//! The worker that reads and writes workbooks. It is a program of its own, so that the app need
//! not carry these libraries, and a file that exhausts it cannot take the app along.

#[cfg(target_arch = "wasm32")]
#[path = "../reading/cells.rs"]
mod cells;
#[cfg(target_arch = "wasm32")]
mod read;
#[cfg(target_arch = "wasm32")]
mod write;
#[cfg(target_arch = "wasm32")]
mod zeros;

/// `public/workbooks.js` calls the functions that `read` and `write` export.
fn main() {}
