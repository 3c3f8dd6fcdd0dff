//! This module loads rows from the archive and decodes them with the user's choices of model.

use std::sync::Arc;

use archive::{Index, Item, METERS, Row};
use export::Export;
use leptos::prelude::*;
use protocol::Identity;
use reading::change::ChangeRecord;
use reading::{MakeKey, Reading};

use super::Archive;
use crate::browser::database::{StorageError, Store};
use crate::ui::context::AppError;

#[derive(Clone, PartialEq)]
pub enum Entry {
    Reading(Arc<Reading>),
    Change(ChangeRecord),
    Unreadable,
}

impl Entry {
    pub fn reading(&self) -> Option<&Arc<Reading>> {
        match self {
            Self::Reading(reading) => Some(reading),
            _ => None,
        }
    }

    /// Returns whether this is a reading without values. An archive may hold such replies, and only
    /// their content reveals them, not their key.
    pub fn lacks_values(&self) -> bool {
        self.reading().is_some_and(|reading| !reading.has_values())
    }

    pub fn change(&self) -> Option<&ChangeRecord> {
        match self {
            Self::Change(change) => Some(change),
            _ => None,
        }
    }
}

impl Archive {
    pub async fn index(self, store: Store, prefix: &str) -> Result<Index, StorageError> {
        Ok(Index::from_keys(self.database().keys(store, prefix).await?.lines()))
    }

    /// Looks up the make of the most recently read meter that has this number.
    pub async fn make_of(self, number: &str) -> Option<MakeKey> {
        let index = self.index(Store::Items, &format!("{METERS}{number}")).await.ok()?;
        Some(makes::by_identity(Identity::parse(&index.meters.first()?.meter)?)?.key)
    }

    pub fn open(self, row: &Row) -> Entry {
        match row.item() {
            Some(Item::Reading(capture)) => {
                makes::decode(capture, &self.notes.read_untracked().models)
                    .map_or(Entry::Unreadable, |reading| Entry::Reading(Arc::new(reading)))
            }
            Some(Item::Change(change)) => Entry::Change(change),
            _ => Entry::Unreadable,
        }
    }

    /// Loads the entries for those of `keys` that exist, and returns each with its key.
    pub async fn entries(self, keys: &[String]) -> Result<Vec<(String, Entry)>, StorageError> {
        let rows = self.database().rows_at(keys).await?;
        Ok(rows.into_iter().map(|row| (row.key.clone(), self.open(&row))).collect())
    }

    /// Loads the entries that `pick` chooses. Readings without values are removed from `index`, and
    /// `pick` chooses again until it finds none.
    pub async fn entries_with_values(
        self,
        index: &mut Index,
        pick: impl Fn(&Index) -> Vec<String>,
    ) -> Result<Vec<(String, Entry)>, StorageError> {
        loop {
            let entries = self.entries(&pick(index)).await?;
            let empty = entries.iter().filter(|(_, entry)| entry.lacks_values());
            let empty: Vec<String> = empty.map(|(key, _)| key.clone()).collect();
            if empty.is_empty() {
                return Ok(entries);
            }
            index.exclude(&empty);
        }
    }

    /// Builds an export of the entries, and reports an error if some of them are unreadable.
    pub fn export_of(self, entries: impl IntoIterator<Item = Entry>) -> Export {
        let (mut readings, mut changes) = (Vec::new(), Vec::new());
        let mut unreadable = 0;
        for entry in entries {
            match entry {
                Entry::Reading(reading) => readings.push(reading),
                Entry::Change(change) => changes.push(change),
                Entry::Unreadable => unreadable += 1,
            }
        }
        if unreadable > 0 {
            self.errors.report(AppError::Unreadable(unreadable));
        }
        self.export(readings, changes)
    }

    pub async fn export_prefix(self, prefix: &str) -> Result<Export, StorageError> {
        Ok(self.export_of(self.database().rows(prefix).await?.iter().map(|row| self.open(row))))
    }
}
