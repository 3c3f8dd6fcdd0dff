//! What the archive holds, apart from where it is stored.
//!
//! It is a set of items that never change, each under a key made from its content. An edit is a
//! new item. So two tabs cannot overwrite each other, and restoring twice adds nothing twice.

pub mod backup;
mod index;
mod item;
pub mod list;
mod notes;
pub mod removal;
pub mod round;

#[cfg(test)]
#[cfg(not(target_arch = "wasm32"))]
mod tests;

#[cfg(test)]
#[cfg(not(target_arch = "wasm32"))]
pub use index::entry_kind;
pub use index::{EntryKind, Index, MeterEntries, entry_time};
pub use item::{Item, Label, LabelField, METERS, NOTES, Row, meter_prefix};
pub use notes::{Notes, folded};
