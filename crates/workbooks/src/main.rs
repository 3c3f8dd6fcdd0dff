//! Internal to Meterlens: the worker that reads and writes workbooks.
//!
//! It is a program of its own, so that the app need not include these libraries, and so that a file
//! that exhausts the memory cannot crash the app.

mod leading_zeros;
mod read;
mod write;

/// Does nothing, because `public/workbooks.js` calls the exported `read` and `write` directly.
fn main() {}
