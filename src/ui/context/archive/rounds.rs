//! This module loads the readings of rounds, and saves what the user enters on them.

use archive::Attachment;
use std::collections::BTreeMap;

use archive::{Index, Item, METERS, NOTES, RoundReadings, removal};
use leptos::prelude::*;
use reading::{ModelChoices, Reading};
use rounds::{LoadedList, Outcome, Round, RoundEvent, RoundId, StopEvent, Visits};

use super::{Archive, Entry};
use crate::browser::database::{StorageError, Store};
use crate::ui::context::drafts;

/// The entries that a round last needed, so that one more reading does not load thousands again.
#[derive(Default)]
pub struct EntryCache {
    /// The choices of model that the entries were decoded with.
    models: ModelChoices,
    entries: BTreeMap<String, Entry>,
}

impl Archive {
    /// Loads a round's readings, including those that are not saved yet.
    pub async fn visits(self, of_round: RoundReadings) -> Result<Visits, StorageError> {
        let models = self.models();
        let mut known = self.cache.with_value(|cache| {
            if cache.models == models { cache.entries.clone() } else { BTreeMap::new() }
        });
        let pending = untrack(|| self.pending_rows());
        let stored = self.or_empty_if_refusing(self.database().keys(Store::Items, METERS).await)?;
        let mut keys: Vec<&str> = stored.lines().collect();
        for row in pending.iter().filter(|row| row.key.starts_with(METERS)) {
            if let Err(position) = keys.binary_search(&row.key.as_str()) {
                keys.insert(position, &row.key);
            }
            known.entry(row.key.clone()).or_insert_with(|| self.open(row));
        }
        let mut index = Index::from_keys(keys.into_iter());
        let wanted = loop {
            let wanted = of_round.keys(&index);
            let unknown: Vec<String> =
                wanted.iter().filter(|key| !known.contains_key(*key)).cloned().collect();
            if !unknown.is_empty() {
                known.extend(self.entries(&unknown).await?);
            }
            let lacks_values = |key: &&String| known.get(*key).is_some_and(Entry::lacks_values);
            let empty: Vec<String> = wanted.iter().filter(lacks_values).cloned().collect();
            if empty.is_empty() {
                break wanted;
            }
            index.exclude(&empty);
        };
        let visits = of_round.visits(&index, |key| known.get(key)?.reading().cloned());
        let entries = wanted.iter().filter_map(|key| known.remove_entry(key)).collect();
        self.cache.set_value(EntryCache { models, entries });
        Ok(visits)
    }

    /// Returns whether any open round finds a fresh reading unlisted, or has a concern about it.
    pub async fn needs_attention(self, reading: &Reading) -> bool {
        let open: Vec<Round> = self.notes.read_untracked().open_rounds().cloned().collect();
        for round in open {
            let visits = self.visits(RoundReadings::of(&round)).await.unwrap_or_default();
            let progress = round.progress(&visits, &self.notes.read_untracked().rounds, None);
            if progress.of_reading(reading).is_some_and(|state| {
                state.outcome == Outcome::Unlisted || !state.concerns.is_empty()
            }) {
                return true;
            }
        }
        false
    }

    pub fn start_round(self, loaded: LoadedList) -> RoundId {
        let (mut id, event) = (0, RoundEvent::Started(Box::new(loaded)));
        self.add_note(|at_ms, device_ms| {
            id = at_ms;
            Item::RoundEvent { at_ms, device_ms, round: id, event }
        });
        id
    }

    pub fn add_to_round(self, round: RoundId, event: RoundEvent) {
        self.add_note(|at_ms, device_ms| Item::RoundEvent { at_ms, device_ms, round, event });
    }

    /// Saves the note at a stop while it is being typed. Call it for each keystroke.
    pub fn type_stop_note(self, round: RoundId, stops: Vec<u32>, text: String) {
        let field = format!("{round} {stops:?}");
        let event = RoundEvent::AtStops { stops, event: StopEvent::Note(text) };
        let note = |at_ms, device_ms| Item::RoundEvent { at_ms, device_ms, round, event };
        self.type_note(field, note);
    }

    /// Deletes a round. Its readings stay in the archive with their meters.
    pub fn delete_round(self, id: RoundId) {
        let end = removal::version_1_end_event(&self.notes.read_untracked(), id);
        if let Some((round, event, ended)) = end {
            let device_ms = Some(ended * 1000);
            self.add_note(|at_ms, _| Item::RoundEvent { at_ms, device_ms, round, event });
        }
        self.change(async move {
            self.flush().await?;
            let index = self.index(Store::Items, METERS).await?;
            let events = removal::readings_to_disown(&self.notes.read_untracked(), &index, id);
            for (round, event) in events {
                self.add_to_round(round, event);
            }
            self.move_rows_of_round(Store::Items, id).await
        });
    }

    pub fn move_round(self, from: Store, id: RoundId) {
        self.change(self.move_rows_of_round(from, id));
    }

    async fn move_rows_of_round(self, from: Store, id: RoundId) -> Result<(), StorageError> {
        let database = self.database();
        self.flush().await?;
        let mut keys = removal::rows_of_round(&database.rows_in(from, NOTES).await?, id);
        let attachments = database.keys(from, &Attachment::prefix_of_round(id)).await?;
        keys.extend(attachments.lines().map(str::to_owned));
        database.move_keys(from, &keys).await
    }

    pub fn remove_for_good(self) {
        drafts::forget_all();
        let database = self.database();
        self.change(async move {
            self.flush().await?;
            let index = self.index(Store::Items, METERS).await?;
            let labels = removal::leftover_labels(&database.rows(NOTES).await?, &index);
            database.empty_deleted(&labels).await
        });
    }
}
