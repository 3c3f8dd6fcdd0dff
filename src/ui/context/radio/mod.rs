//! This module listens with a radio stick or the demo's. Listening goes on when the page changes.

mod connection;
mod keys;
mod saving;

use std::collections::BTreeSet;

use leptos::prelude::*;
use leptos::task::spawn_local;
use master::{Cancel, StickError};
use protocol::sticks::{Modes, Stick};
use rounds::RoundId;
use walk_by::{Keys, Register, Wanted};

pub use self::keys::RadioKeys;
use super::{AppErrors, Archive, Demo, Lasting, LastingMemo, LastingSignal};
use crate::browser::adapter::{Adapter, AdapterError, Api};
use crate::browser::roles::{self, Role};
use crate::browser::{preferences, sticks};

const OWN_METERS: &str = "own radio meters";

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Listening {
    #[default]
    Off,
    /// The user is asked which device has these USB ids.
    Asking(Option<(u16, u16)>),
    Starting,
    On(&'static Stick, Modes),
    /// The stick is gone, and is taken up again when it returns.
    Unplugged,
    Failed(RadioError),
}

#[derive(Clone, Debug, PartialEq)]
pub enum RadioError {
    Adapter(AdapterError),
    Stick(&'static Stick, StickError),
}

#[derive(Clone, Copy)]
pub struct Radio {
    pub state: LastingSignal<Listening>,
    pub keys: RadioKeys,
    pub open_rounds: LastingMemo<Vec<RoundId>>,
    /// The numbers that the user has picked. They are decoded although no round lists them.
    own_numbers: LastingSignal<BTreeSet<String>>,
    register: StoredValue<Register, LocalStorage>,
    /// A trigger that fires a few times a second while listening, and not for each telegram.
    heard: Lasting<Trigger>,
    /// Whether the register is in use. Until then, no round's numbers need to be followed.
    has_listened: LastingSignal<bool>,
    /// The adapter that is in use, or that the user is being asked about.
    adapter: StoredValue<Option<Adapter>, LocalStorage>,
    cancel: StoredValue<Cancel, LocalStorage>,
    saver: StoredValue<saving::Saver, LocalStorage>,
    archive: Archive,
    demo: Demo,
}

pub fn use_radio() -> Radio {
    expect_context()
}

impl Listening {
    pub fn is_running(&self) -> bool {
        matches!(self, Self::Starting | Self::On(..) | Self::Unplugged)
    }
}

impl Radio {
    pub(super) fn new(errors: AppErrors, demo: Demo, archive: Archive) -> Self {
        let radio = Self {
            state: LastingSignal::default(),
            keys: RadioKeys::new(errors, demo),
            open_rounds: LastingMemo::new(move || {
                archive.notes.read().open_rounds().map(|round| round.id).collect()
            }),
            own_numbers: LastingSignal::default(),
            register: StoredValue::new_local(Register::default()),
            heard: Lasting::default(),
            has_listened: LastingSignal::new(false),
            adapter: StoredValue::new_local(None),
            cancel: StoredValue::new_local(Cancel::default()),
            saver: StoredValue::new_local(saving::Saver::default()),
            archive,
            demo,
        };
        radio.reset();
        radio.follow_rounds_and_keys();
        radio
    }

    /// Stops, and forgets what was heard. Call it after entering or leaving the demo.
    pub(super) fn reset(self) {
        self.stop();
        self.register.set_value(Register::default());
        self.saver.set_value(saving::Saver::default());
        self.heard.notify();
        self.keys.reload();
        self.own_numbers.set(self.stored_own_numbers());
    }

    fn follow_rounds_and_keys(self) {
        let wanted = Memo::new(move |_| self.has_listened.get().then(|| self.wanted()));
        Effect::new(move || {
            if let Some(wanted) = wanted.get() {
                self.register.write_value().set_wanted(wanted);
                self.heard.notify();
            }
        });
        // A reading from before a round was opened does not count for it, and one that a finished
        // round rests on must not be replaced.
        Effect::watch(
            move || self.open_rounds.get(),
            move |open_rounds, _, _| {
                if open_rounds.is_empty() {
                    self.own_numbers.set(self.stored_own_numbers());
                }
                self.register.write_value().start_afresh();
                self.saver.set_value(saving::Saver::default());
                self.heard.notify();
            },
            false,
        );
        Effect::watch(
            move || self.linked_keys(),
            move |keys, _, _| {
                self.register.write_value().set_keys(keys.clone());
                if !self.state.read_untracked().is_running() {
                    spawn_local(self.save_finds());
                }
            },
            false,
        );
    }

    fn linked_keys(self) -> Keys {
        let mut keys = self.keys.all();
        self.open_rounds.track();
        self.archive
            .notes
            .read_untracked()
            .open_rounds()
            .for_each(|round| keys.link_numbers_of(round));
        keys
    }

    fn stored_own_numbers(self) -> BTreeSet<String> {
        preferences::get_json(OWN_METERS).filter(|_| !self.demo.is_on()).unwrap_or_default()
    }

    fn wanted(self) -> Wanted {
        let (notes, own) = (self.archive.notes.read(), self.own_numbers.read());
        let listed = notes.open_rounds().flat_map(|round| round.numbers());
        listed.chain(own.iter().map(String::as_str)).collect()
    }

    /// Looks at what has been heard, and subscribes to it.
    pub fn with_register<T>(self, look: impl FnOnce(&Register) -> T) -> T {
        self.heard.track();
        self.register.with_value(look)
    }

    pub fn own_numbers(self) -> BTreeSet<String> {
        self.own_numbers.get()
    }

    /// Adds a number to the user's own meters, or takes it off them. A number that is picked during a
    /// round is a tenant's, and is not remembered beyond it.
    pub fn set_own(self, number: String, is_own: bool) {
        let change = |numbers: &mut BTreeSet<String>| {
            _ = if is_own { numbers.insert(number.clone()) } else { numbers.remove(&number) };
        };
        self.own_numbers.update(change);
        if !self.demo.is_on() && (!is_own || self.open_rounds.read_untracked().is_empty()) {
            let mut stored = self.stored_own_numbers();
            change(&mut stored);
            preferences::set_json(OWN_METERS, &stored);
        }
    }

    /// Starts to listen. If it is not known what is plugged in, the user is asked first.
    pub fn listen(self) {
        if self.state.read_untracked().is_running() {
            return;
        }
        if self.demo.is_on() {
            self.start(None, protocol::sticks::STICKS[0]);
        } else {
            self.start_with(sticks::find(), false);
        }
    }

    /// Lets the user pick a device in the browser's chooser, and say what it is.
    pub fn choose_stick(self, api: Api) {
        self.stop();
        self.start_with(Adapter::pick(api), true);
    }

    fn start_with(
        self,
        finding: impl Future<Output = Result<Adapter, AdapterError>> + 'static,
        asks_anyway: bool,
    ) {
        let cancel = Cancel::default();
        self.cancel.set_value(cancel.clone());
        spawn_local(async move {
            let found = finding.await;
            // The user may have entered the demo meanwhile, which a real stick must never feed.
            if cancel.is_requested() || self.state.read_untracked().is_running() {
                return;
            }
            let adapter = match found {
                Ok(adapter) => adapter,
                Err(error) => return self.state.set(Listening::Failed(RadioError::Adapter(error))),
            };
            self.adapter.set_value(Some(adapter.clone()));
            match roles::of(&adapter) {
                Role::Stick(stick) if !asks_anyway => self.start(Some(adapter), stick),
                _ => self.ask(),
            }
        });
    }

    /// Asks what the device is that was found last.
    pub fn ask(self) {
        self.state.set(Listening::Asking(self.adapter.get_value().and_then(|own| own.usb_ids())));
    }

    /// Takes the user's answer that the device is this stick.
    pub fn answer_stick(self, stick: &'static Stick) {
        if let Some(adapter) = self.adapter.get_value() {
            roles::suspect_stick(&adapter, stick);
            self.start(Some(adapter), stick);
        }
    }

    /// Takes the user's answer that the device is an optical head, and looks for another.
    pub fn answer_head(self) {
        if let Some(adapter) = self.adapter.get_value() {
            roles::remember_head(&adapter);
        }
        self.state.set(Listening::Off);
        self.listen();
    }

    pub fn stop(self) {
        self.cancel.get_value().request();
        self.state.set(Listening::Off);
    }
}
