//! What outlives a page: going elsewhere, or changing the language, loses nothing.

use std::sync::Arc;

use leptos::prelude::*;

use super::route::Route;
use super::trouble::Trouble;
use super::words::Language;
use crate::archive::{Item, Notes};
use crate::browser::BrowserClock;
use crate::browser::database::Database;
use crate::master::mbus::{Found, MemoryPage};
use crate::master::trace::Trace;
use crate::master::{Clock, Connection, Failure, Plan, Progress, Target};
use crate::meters::{Change, TelegramSet};
use crate::protocol::Date;
use crate::reading::change::ChangeRecord;
use crate::reading::input::InputError;
use crate::reading::{Export, Reading};
use crate::simulator::DemoModel;

pub type App = &'static State;

#[derive(Default)]
pub struct State {
    pub route: RwSignal<Route>,
    pub language: RwSignal<Language>,
    pub demo: RwSignal<Option<DemoModel>>,
    pub options: RwSignal<Options>,
    /// Some while a dialogue runs.
    pub progress: RwSignal<Option<Progress>>,
    pub troubles: RwSignal<Vec<Trouble>>,
    pub trace: RwSignal<Option<Arc<Trace>>>,
    /// The meter last read, which is the only one that settings can be written to.
    pub on_screen: RwSignal<Option<OnScreen>>,
    /// The first values of a read, until they are checked.
    pub being_checked: RwSignal<Option<Arc<Reading>>>,
    pub history: RwSignal<Option<Arc<Reading>>>,
    /// Waits for "Confirm".
    pub proposed: RwSignal<Option<Change>>,
    pub changes: RwSignal<Vec<ChangeRecord>>,
    pub samples: RwSignal<Vec<Arc<Reading>>>,
    pub scanned: RwSignal<Vec<Scanned>>,
    pub memory: RwSignal<Vec<MemoryPage>>,
    pub pasted: RwSignal<Arc<Pasted>>,
    pub draft: RwSignal<String>,
    pub report: RwSignal<Option<Arc<Export>>>,
    pub notes: RwSignal<Arc<Notes>>,
    /// Counts changes to the archive, by this tab or another.
    pub archive_changes: RwSignal<u32>,
    /// What the archive refused, kept for download.
    pub unsaved: RwSignal<Vec<(Database, Item)>>,
    pub is_persistent: RwSignal<bool>,
    pub works_offline: RwSignal<bool>,
    pub has_update: RwSignal<bool>,
    pub is_installable: RwSignal<bool>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options {
    pub connection: Connection,
    /// As typed.
    pub address: String,
    /// None for the default read.
    pub set: Option<TelegramSet>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct OnScreen {
    /// The main reading, then any that were taken for single settings.
    pub readings: Vec<Arc<Reading>>,
    /// How it was reached.
    pub plan: Plan,
    pub has_all_settings: bool,
}

#[derive(Clone, Debug)]
pub struct Scanned {
    pub found: Found,
    pub reading: Option<Result<Arc<Reading>, Failure>>,
}

#[derive(Debug, Default)]
pub struct Pasted {
    pub readings: Vec<Arc<Reading>>,
    pub errors: Vec<InputError>,
}

impl Options {
    /// None if the address is invalid.
    pub fn plan(&self) -> Option<Plan> {
        Some(Plan { connection: self.connection, target: Target::parse(&self.address)? })
    }
}

impl OnScreen {
    pub fn of(reading: Arc<Reading>, plan: Plan) -> Self {
        Self { readings: vec![reading], plan, has_all_settings: false }
    }
}

pub fn today() -> Date {
    BrowserClock.local_time().local.date
}

impl State {
    pub fn new() -> App {
        Box::leak(Box::default())
    }

    pub fn is_busy(&self) -> bool {
        self.progress.with(Option::is_some)
    }

    pub fn is_demo(&self) -> bool {
        self.demo.with_untracked(Option::is_some)
    }

    pub fn complain(&self, trouble: Trouble) {
        self.troubles.update(|troubles| {
            troubles.retain(|other| *other != trouble);
            troubles.push(trouble);
        });
    }

    /// The reading as it decodes with the user's present choice of model.
    pub fn current(&self, reading: &Arc<Reading>) -> Arc<Reading> {
        let decode = |notes: &Arc<Notes>| {
            let is_current = crate::meters::Detection::of(&reading.telegrams[0], &notes.models)
                == reading.detection;
            (!is_current)
                .then(|| Reading::decode(reading.capture.clone(), &notes.models).ok())
                .flatten()
        };
        self.notes.with(decode).map_or_else(|| reading.clone(), Arc::new)
    }

    pub fn export(&self, readings: Vec<Arc<Reading>>, changes: Vec<ChangeRecord>) -> Export {
        let meters = readings.iter().filter_map(|reading| Some(reading.identity()?.to_string()));
        untrack(|| Export {
            changes,
            labels: meters
                .map(|meter| (meter.clone(), self.notes.read().labels_of(&meter)))
                .collect(),
            ..Export::of(readings.iter().map(|reading| self.current(reading)).collect())
        })
    }

    /// Nothing of the demo may stay beside real readings, or the reverse.
    pub fn forget_meters(&self) {
        self.on_screen.set(None);
        self.history.set(None);
        self.proposed.set(None);
        self.trace.set(None);
        self.report.set(None);
        self.changes.set(Vec::new());
        self.samples.set(Vec::new());
        self.scanned.set(Vec::new());
        self.memory.set(Vec::new());
        self.troubles.set(Vec::new());
    }
}
