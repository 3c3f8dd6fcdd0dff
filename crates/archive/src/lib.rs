//! Internal to Meterlens: what the archive holds, regardless of where it is stored.
//!
//! The archive is a set of items that never change, each under a key made from its content. An edit
//! is a new item. Two tabs therefore cannot overwrite each other, and restoring a backup twice adds
//! nothing twice.

mod attachment;
pub mod backup;
mod hand_over;
mod index;
mod item;
mod key;
mod notes;
pub mod removal;
mod round_readings;

#[cfg(test)]
mod tests;

pub use attachment::Attachment;
pub use hand_over::{HandOverError, HandOverFile};
pub use index::{Index, MeterEntries};
pub use item::{Item, Label, LabelField, Row};
pub use key::{EntryKind, FILES, METERS, NOTES, entry_kind, entry_time, meter_prefix};
pub use notes::Notes;
pub use round_readings::RoundReadings;
