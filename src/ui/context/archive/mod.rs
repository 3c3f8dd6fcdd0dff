//! [`Archive`] is how the pages read from the archive and write to it.

mod attachments;
mod loading;
mod rounds;
mod saving;

use std::collections::BTreeSet;
use std::sync::Arc;

use archive::{NOTES, Notes, Row};
use export::Export;
use leptos::prelude::*;
use leptos::task::spawn_local;
use reading::change::ChangeRecord;
use reading::{ModelChoices, Reading};
use sorting::Sort;

pub use self::loading::Entry;
use self::rounds::EntryCache;
use self::saving::Pending;
use super::{AppError, AppErrors, Demo, Lasting, LastingSignal};
use crate::browser::database::{Database, StorageError, Store, ask_for_persistence};
use crate::browser::device;

const REAL: Database = Database { name: "meterlens" };
const DEMO: Database = Database { name: "meterlens-demo" };

#[derive(Clone, Copy)]
pub struct Archive {
    /// Everything that the user has typed or imported, whether or not it is saved yet.
    pub notes: LastingSignal<Notes>,
    pub is_persistent: LastingSignal<bool>,
    /// A trigger that fires when this tab or another has changed the stored rows. A note that this
    /// tab adds does not fire it, but changes `notes` at once.
    changed: Lasting<Trigger>,
    pending: LastingSignal<Vec<Pending>>,
    /// The keys of the rows that `notes` was made from. Comparing them avoids parsing a long list
    /// again after every change.
    note_keys: StoredValue<BTreeSet<String>>,
    cache: StoredValue<EntryCache>,
    errors: AppErrors,
    demo: Demo,
}

pub fn use_archive() -> Archive {
    expect_context()
}

impl Archive {
    pub(super) fn new(errors: AppErrors, demo: Demo) -> Self {
        Self {
            notes: LastingSignal::default(),
            is_persistent: LastingSignal::default(),
            changed: Lasting::default(),
            pending: LastingSignal::default(),
            note_keys: StoredValue::default(),
            cache: StoredValue::default(),
            errors,
            demo,
        }
    }

    pub fn database(self) -> Database {
        if self.demo.is_on() { DEMO } else { REAL }
    }

    /// Returns the models that the user has chosen for meters, without subscribing to them.
    pub fn models(self) -> ModelChoices {
        self.notes.read_untracked().models.clone()
    }

    /// Subscribes the calling resource to changes of the stored rows.
    pub fn track(self) {
        self.changed.track();
    }

    /// Turns a failed query into an empty result once the database has refused to save something,
    /// so that the unsaved items can still be shown and downloaded.
    pub fn or_empty_if_refusing<Found: Default>(
        self,
        found: Result<Found, StorageError>,
    ) -> Result<Found, StorageError> {
        if untrack(|| self.has_refused_any()) { Ok(found.unwrap_or_default()) } else { found }
    }

    /// Opens the archive afresh. Call it at the start, and after entering or leaving the demo.
    pub fn reopen(self) {
        self.notes.set(Notes::default());
        self.cache.set_value(EntryCache::default());
        self.resume_saving();
        self.note_keys.set_value(BTreeSet::new());
        self.refresh();
    }

    pub fn refresh(self) {
        spawn_local(async move {
            // A failure is reported where the archive is opened or written to, so it is ignored
            // here.
            let _ = self.load_notes().await;
            self.changed.notify();
        });
    }

    async fn load_notes(self) -> Result<(), StorageError> {
        let database = self.database();
        let pending = move || {
            untrack(|| self.pending_rows()).into_iter().filter(|row| row.key.starts_with(NOTES))
        };
        // The pending rows are also taken before the query, as one may move to the database
        // meanwhile.
        let mut rows: Vec<Row> = pending().collect();
        let stored = database.keys(Store::Items, NOTES).await;
        let stored_keys = stored.iter().flat_map(|keys| keys.lines()).map(str::to_owned);
        let pending_keys = rows.iter().cloned().chain(pending()).map(|row| row.key);
        let keys: BTreeSet<String> = stored_keys.chain(pending_keys).collect();
        if keys == *self.note_keys.read_value() {
            return Ok(());
        }
        let stored = database.rows(NOTES).await;
        // What is on screen must not vanish because one request failed.
        let is_first_load = self.note_keys.read_value().is_empty();
        rows.extend(if is_first_load { stored.unwrap_or_default() } else { stored? });
        if database == self.database() {
            rows.extend(pending());
            rows.sort_with(|first, second| first.key.cmp(&second.key));
            rows.dedup();
            self.note_keys.set_value(rows.iter().map(|row| row.key.clone()).collect());
            self.notes.set(Notes::from_rows(&rows));
        }
        Ok(())
    }

    /// Runs a change to the archive, and shows its effect or its failure.
    pub fn change(self, work: impl Future<Output = Result<(), StorageError>> + 'static) {
        spawn_local(async move {
            if let Err(error) = work.await {
                self.errors.report(AppError::Storage(error));
            }
            device::tell_other_tabs();
            self.refresh();
        });
    }

    /// Moves the rows under `prefix` to the other store, which deletes them or brings them back.
    pub fn move_rows(self, from: Store, prefix: String) {
        let database = self.database();
        self.change(async move { database.move_rows(from, &prefix).await });
    }

    pub fn check_persistence(self) {
        if !self.is_persistent.get_untracked() {
            spawn_local(async move { self.is_persistent.set(ask_for_persistence().await) });
        }
    }

    /// Returns the reading as it decodes with the user's present choice of model.
    pub fn current(self, reading: &Arc<Reading>) -> Arc<Reading> {
        let notes = self.notes.read();
        let detection = makes::detect(reading.capture.protocol, &reading.telegrams, &notes.models);
        if detection == reading.detection {
            return reading.clone();
        }
        makes::decode(reading.capture.clone(), &notes.models)
            .map_or_else(|_| reading.clone(), Arc::new)
    }

    pub fn export(self, readings: Vec<Arc<Reading>>, changes: Vec<ChangeRecord>) -> Export {
        let meters = readings.iter().filter_map(|reading| Some(reading.identity()?.to_string()));
        let labels = self.notes.with_untracked(|notes| {
            meters.map(|meter| (meter.clone(), notes.labels_of(&meter))).collect()
        });
        let readings = untrack(|| readings.iter().map(|reading| self.current(reading)).collect());
        Export { changes, labels, ..Export::of(readings) }
    }
}
