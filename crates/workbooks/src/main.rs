//! The worker that reads and writes workbooks. It is a program of its own, so that the app need
//! not carry these libraries, and a file that exhausts it cannot take the app along.

mod read;
mod write;
mod zeros;

/// `public/workbooks.js` calls the functions that `read` and `write` export.
fn main() {}
