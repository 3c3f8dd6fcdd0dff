//! The pages' way to the archive.

use std::sync::Arc;

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::app::App;
use super::trouble::Trouble;
use crate::archive::{Index, Item, Label, LabelField, NOTES, Notes, Row};
use crate::browser::database::{Database, StorageError, Store, ask_for_persistence};
use crate::browser::{BrowserClock, device};
use crate::reading::change::ChangeRecord;
use crate::reading::{Export, Reading};

/// A row, opened.
#[derive(Clone)]
pub enum Entry {
    Reading(Arc<Reading>),
    Change(ChangeRecord),
    Unreadable,
}

pub fn database(app: App) -> Database {
    Database { name: if app.is_demo() { "meterlens-demo" } else { "meterlens" } }
}

/// After any change to the archive.
pub fn refresh(app: App) {
    let is_demo = app.is_demo();
    spawn_local(async move {
        // A failure shows where the archive is opened or written to.
        if let (Ok(rows), true) = (database(app).rows(NOTES).await, is_demo == app.is_demo()) {
            let mut notes = Notes::from_rows(&rows);
            untrack(|| unsaved(app)).into_iter().for_each(|item| notes.apply(item));
            if app.notes.with_untracked(|known| **known != notes) {
                app.notes.set(Arc::new(notes));
            }
        }
        app.archive_changes.update(|count| *count += 1);
    });
}

/// Runs a change to the archive, and shows its effect or its failure.
pub fn change(app: App, work: impl Future<Output = Result<(), StorageError>> + 'static) {
    spawn_local(async move {
        if let Err(error) = work.await {
            app.complain(Trouble::Storage(error));
        }
        device::tell_other_tabs();
        refresh(app);
    });
}

pub fn save(app: App, item: Item) {
    let database = database(app);
    let work: crate::master::Task<'static, _> = Box::pin(async move {
        let saved = match item.to_row() {
            Some(row) => database.add(&[row]).await,
            None => Err(StorageError::Unavailable),
        };
        match saved {
            Ok(_) if !app.is_demo() => check_persistence(app),
            Ok(_) => {}
            Err(_) => app.unsaved.update(|unsaved| unsaved.push((database, item))),
        }
        saved.map(drop)
    });
    change(app, work);
}

/// Those of the archive in use: the demo's must never reach the real one, or the reverse.
pub fn unsaved(app: App) -> Vec<Item> {
    let all = app.unsaved.get().into_iter();
    all.filter(|(home, _)| *home == database(app)).map(|(_, item)| item).collect()
}

pub fn take_unsaved(app: App) -> Vec<Item> {
    let items = untrack(|| unsaved(app));
    app.unsaved.update(|unsaved| unsaved.retain(|(home, _)| *home != database(app)));
    items
}

pub fn check_persistence(app: App) {
    if !app.is_persistent.get_untracked() {
        spawn_local(async move { app.is_persistent.set(ask_for_persistence().await) });
    }
}

/// Takes effect at once, whether or not it can be saved. `make` gets the note's time, and the
/// device's if that is earlier.
pub fn add_note(app: App, make: impl FnOnce(i64, Option<i64>) -> Item) {
    let latest = app.notes.with_untracked(|notes| notes.latest_ms);
    let now = BrowserClock::unix_milliseconds();
    let item = make(now.max(latest.saturating_add(1)), (now <= latest).then_some(now));
    app.notes.update(|notes| Arc::make_mut(notes).apply(item.clone()));
    save(app, item);
}

pub fn set_label(app: App, meter: &str, field: LabelField, text: String) {
    add_note(app, |at_ms, _| Item::Label(Label { at_ms, meter: meter.to_owned(), field, text }));
}

pub async fn index(app: App, store: Store, prefix: &str) -> Result<Index, StorageError> {
    Ok(Index::from_keys(database(app).keys(store, prefix).await?.lines()))
}

pub fn open_item(app: App, item: Option<Item>) -> Entry {
    let decode =
        |capture| app.notes.with_untracked(|notes| Reading::decode(capture, &notes.models));
    match item {
        Some(Item::Reading(capture)) => {
            decode(capture).map_or(Entry::Unreadable, |reading| Entry::Reading(Arc::new(reading)))
        }
        Some(Item::Change(change)) => Entry::Change(change),
        _ => Entry::Unreadable,
    }
}

pub async fn entries(app: App, keys: &[String]) -> Result<Vec<(String, Entry)>, StorageError> {
    let open = |row: Row| (open_item(app, row.item()), row.key);
    Ok(database(app)
        .rows_at(keys)
        .await?
        .into_iter()
        .map(open)
        .map(|(entry, key)| (key, entry))
        .collect())
}

/// Says so if some entries cannot be read.
pub fn export_of(app: App, entries: impl Iterator<Item = Entry>) -> Export {
    let (mut readings, mut changes, mut unreadable) = (Vec::new(), Vec::new(), 0);
    for entry in entries {
        match entry {
            Entry::Reading(reading) => readings.push(reading),
            Entry::Change(change) => changes.push(change),
            Entry::Unreadable => unreadable += 1,
        }
    }
    if unreadable > 0 {
        app.complain(Trouble::Unreadable(unreadable));
    }
    app.export(readings, changes)
}

pub async fn export(app: App, keys: &[String]) -> Result<Export, StorageError> {
    Ok(export_of(app, entries(app, keys).await?.into_iter().map(|(_, entry)| entry)))
}
