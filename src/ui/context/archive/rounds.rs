//! Rounds: their readings, and what is entered on them.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use leptos::prelude::*;

use super::{Archive, Entry};
use crate::archive::round::{Loaded, Outcome, Round, RoundEvent, RoundId, StopEvent, Visit};
use crate::archive::{Index, Item, METERS, NOTES, removal};
use crate::browser::database::{StorageError, Store};
use crate::meters::ModelChoices;
use crate::reading::Reading;
use crate::ui::context::drafts;

/// The entries last needed, so that one more reading does not load thousands again.
#[derive(Default)]
pub struct Recent {
    /// What they were decoded with.
    models: ModelChoices,
    entries: BTreeMap<String, Entry>,
}

impl Archive {
    /// The meters read in `time`, saved or not.
    pub async fn visits(self, time: RangeInclusive<i64>) -> Result<Vec<Visit>, StorageError> {
        let models = self.notes.read_untracked().models.clone();
        let mut known = self.recent.with_value(|recent| {
            if recent.models == models { recent.entries.clone() } else { BTreeMap::new() }
        });
        let pending = untrack(|| self.pending_rows());
        let stored = self.database().keys(Store::Items, METERS).await;
        // With a database that refuses everything, a round can still be walked and downloaded.
        let stored = if self.refuses_writes() { stored.unwrap_or_default() } else { stored? };
        let mut keys: Vec<&str> = stored.lines().collect();
        for row in pending.iter().filter(|row| row.key.starts_with(METERS)) {
            if let Err(position) = keys.binary_search(&row.key.as_str()) {
                keys.insert(position, &row.key);
            }
            known.entry(row.key.clone()).or_insert_with(|| self.open(row));
        }
        let mut index = Index::from_keys(keys.into_iter());
        let wanted = loop {
            let wanted: Vec<String> = Visit::keys(&index, &time)
                .into_iter()
                .flat_map(|(_, key, earlier)| earlier.into_iter().chain([key]))
                .cloned()
                .collect();
            let unknown: Vec<String> =
                wanted.iter().filter(|key| !known.contains_key(*key)).cloned().collect();
            if !unknown.is_empty() {
                known.extend(self.entries(&unknown).await?);
            }
            let empty: Vec<String> = wanted
                .iter()
                .filter(|key| known.get(*key).is_some_and(Entry::lacks_values))
                .cloned()
                .collect();
            if empty.is_empty() {
                break wanted;
            }
            index.disregard(&empty);
        };
        let reading = |key: &String| known.get(key)?.reading().cloned();
        let visits = Visit::keys(&index, &time).into_iter().map(|(entries, key, earlier)| Visit {
            number: entries.number().to_owned(),
            key: key.clone(),
            reading: reading(key),
            earlier: earlier.and_then(reading),
        });
        let visits = visits.collect();
        let entries = wanted.iter().filter_map(|key| known.remove_entry(key)).collect();
        self.recent.set_value(Recent { models, entries });
        Ok(visits)
    }

    /// Whether an open round has anything against a fresh reading.
    pub async fn needs_attention(self, reading: &Reading) -> bool {
        let open: Vec<Round> = self.notes.read_untracked().open_rounds().cloned().collect();
        for round in open {
            let visits = self.visits(round.time()).await.unwrap_or_default();
            let progress = round.progress(&visits, &self.notes.read_untracked().rounds);
            if progress.of_reading(reading).is_some_and(|state| {
                state.outcome == Outcome::Unlisted || !state.concerns.is_empty()
            }) {
                return true;
            }
        }
        false
    }

    pub fn start_round(self, loaded: Loaded) -> RoundId {
        let mut id = 0;
        self.add_note(|at_ms, device_ms| {
            id = at_ms;
            Item::RoundEvent {
                at_ms,
                device_ms,
                round: at_ms,
                event: RoundEvent::Started(Box::new(loaded)),
            }
        });
        id
    }

    pub fn add_to_round(self, round: RoundId, event: RoundEvent) {
        self.add_note(|at_ms, device_ms| Item::RoundEvent { at_ms, device_ms, round, event });
    }

    /// For each letter.
    pub fn type_stop_note(self, round: RoundId, stops: Vec<u32>, text: String) {
        let field = format!("{round} {stops:?}");
        let event = RoundEvent::AtStops { stops, event: StopEvent::Note(text) };
        self.type_note(field, |at_ms, device_ms| Item::RoundEvent {
            at_ms,
            device_ms,
            round,
            event,
        });
    }

    /// Its readings stay with their meters.
    pub fn delete_round(self, id: RoundId) {
        let end = removal::end_to_keep(&self.notes.read_untracked(), id);
        if let Some((round, event, ended)) = end {
            self.add_note(|at_ms, _| Item::RoundEvent {
                at_ms,
                device_ms: Some(ended * 1000),
                round,
                event,
            });
        }
        self.move_round(Store::Items, id);
    }

    pub fn move_round(self, from: Store, id: RoundId) {
        let database = self.database();
        self.change(async move {
            self.flush().await?;
            let keys = removal::rows_of_round(&database.rows_in(from, NOTES).await?, id);
            database.move_keys(from, &keys).await
        });
    }

    pub fn remove_for_good(self) {
        drafts::forget_all();
        let database = self.database();
        self.change(async move {
            self.flush().await?;
            let index = self.index(Store::Items, METERS).await?;
            database
                .empty_deleted(&removal::leftover_labels(&database.rows(NOTES).await?, &index))
                .await
        });
    }
}
