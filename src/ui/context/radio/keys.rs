//! This module holds the meters' keys. They are in memory, and in localStorage only if the user asks.
//! They never enter the archive, so no backup or export can contain them.

use leptos::prelude::*;
use rounds::list::ListedKey;
use walk_by::Keys;

use crate::browser::preferences;
use crate::ui::context::{AppError, AppErrors, Demo, LastingSignal};

#[derive(Clone, Copy)]
pub struct RadioKeys {
    keys: LastingSignal<Keys>,
    is_kept: LastingSignal<bool>,
    errors: AppErrors,
    demo: Demo,
}

impl RadioKeys {
    pub(super) fn new(errors: AppErrors, demo: Demo) -> Self {
        Self { keys: LastingSignal::default(), is_kept: LastingSignal::default(), errors, demo }
    }

    fn preference(self) -> &'static str {
        if self.demo.is_on() { "demo keys" } else { "keys" }
    }

    fn stored(self) -> Option<Keys> {
        preferences::get(self.preference()).map(|text| Keys::from_stored(&text))
    }

    fn store(self, keys: &Keys) {
        let is_stored = preferences::set_lasting(self.preference(), &keys.to_stored());
        if !is_stored {
            preferences::remove(self.preference());
            self.errors.report(AppError::KeysNotKept);
        }
        self.is_kept.set(is_stored);
    }

    pub(super) fn reload(self) {
        let stored = self.stored();
        self.is_kept.set(stored.is_some());
        self.keys.set(stored.unwrap_or_default());
    }

    pub fn all(self) -> Keys {
        self.keys.get()
    }

    pub fn add(self, new: Vec<ListedKey>) {
        // Another tab may have added keys to the store, or have deleted it.
        match self.stored() {
            Some(mut stored) => {
                stored.add(new.clone());
                self.store(&stored);
            }
            None => self.is_kept.set(false),
        }
        self.keys.write().add(new);
    }

    pub fn is_kept(self) -> bool {
        self.is_kept.get()
    }

    pub fn set_kept(self, is_kept: bool) {
        if is_kept {
            self.store(&self.keys.get_untracked());
        } else {
            preferences::remove(self.preference());
            self.is_kept.set(false);
        }
    }

    pub fn delete(self) {
        self.set_kept(false);
        self.keys.set(Keys::default());
    }
}
