//! What the archive holds, apart from where it is stored.
//!
//! It is a set of items that never change, each under a key made from its content. An edit is a
//! new item. So two tabs cannot overwrite each other, and restoring twice adds nothing twice.

pub mod backup;
mod index;
mod item;
mod notes;
pub mod removal;
mod round_readings;

#[cfg(test)]
mod tests;

pub use index::{EntryKind, Index, MeterEntries, entry_kind, entry_time};
pub use item::{Item, Label, LabelField, METERS, NOTES, Row, meter_prefix};
pub use notes::Notes;
pub use round_readings::RoundReadings;
