//! The worker that reads and writes workbooks. It is a program of its own, so that the app need
//! not carry these libraries, and a file that exhausts it cannot take the app along.

mod leading_zeros;
mod read;
mod write;

/// `public/workbooks.js` calls the functions that `read` and `write` export.
fn main() {}
