//! This module turns what the user has typed into a change that waits for "Confirm".

use std::sync::Arc;

use leptos::prelude::*;
use master::mbus;
use protocol::Value;
use reading::Reading;
use reading::change::{ChangeRecord, SettingValue};
use reading::settings::{Change, InputError, Setting};

use crate::ui::context::{
    Archive, Dialogues, LastingSignal, OnScreen, use_archive, use_dialogues, use_page_state,
};
use crate::ui::text::format;

pub enum ChangeRequest {
    DeviceTime { standard_all_year: bool },
    Typed(Setting, String),
}

#[derive(Clone, Copy, Default)]
struct Attempts(LastingSignal<Vec<ChangeRecord>>);

#[derive(Clone, Copy)]
pub struct SettingsState {
    /// The change that waits for confirmation. It ends with the page, so that no question waits for
    /// a user who has left.
    pub proposed: RwSignal<Option<Change>>,
    pub refused: RwSignal<Option<(Setting, InputError)>>,
    pub attempts: LastingSignal<Vec<ChangeRecord>>,
    archive: Archive,
    dialogues: Dialogues,
}

pub fn value_text(value: &SettingValue) -> String {
    format::with_unit(&format::value(&value.value), &value.unit)
}

fn is_counter(setting: Setting) -> bool {
    matches!(setting, Setting::PulseCounter1 | Setting::PulseCounter2)
}

impl ChangeRequest {
    fn setting(&self) -> Setting {
        match self {
            Self::DeviceTime { .. } => Setting::Clock,
            Self::Typed(setting, _) => *setting,
        }
    }

    fn change(&self, present: Option<SettingValue>) -> Result<Change, InputError> {
        match (self, present.map(|present| present.value)) {
            (Self::DeviceTime { standard_all_year }, _) => {
                Ok(Change::device_time(*standard_all_year))
            }
            (Self::Typed(setting, text), Some(Value::Number(old))) if is_counter(*setting) => {
                Change::counter(*setting, text, old.exponent())
            }
            (Self::Typed(setting, text), _) => Change::parse(*setting, text),
        }
    }
}

impl SettingsState {
    pub fn new() -> Self {
        let Attempts(attempts) = use_page_state();
        Self {
            proposed: RwSignal::default(),
            refused: RwSignal::default(),
            attempts,
            archive: use_archive(),
            dialogues: use_dialogues(),
        }
    }

    /// Returns the newest reading of the meter on screen.
    pub fn meter(self) -> Option<Arc<Reading>> {
        Some(self.archive.current(self.dialogues.on_screen.read().as_ref()?.readings.last()?))
    }

    pub fn has_all_settings(self) -> bool {
        self.dialogues.on_screen.read().as_ref().is_some_and(|screen| screen.has_all_settings)
    }

    /// Returns a setting's value from the newest reading that holds it.
    pub fn present(self, setting: Setting) -> Option<SettingValue> {
        let screen = self.dialogues.on_screen.read();
        let mut newest_first = screen.as_ref()?.readings.iter().rev();
        newest_first.find_map(|reading| self.archive.current(reading).setting(setting))
    }

    pub fn submit(self, request: ChangeRequest) {
        let setting = request.setting();
        let is_known = self.has_all_settings() || self.present(setting).is_some();
        // Only the meter can tell how many decimal places a counter has.
        let is_wrong_for_any_meter = !is_counter(setting) && request.change(None).is_err();
        if is_known || is_wrong_for_any_meter {
            self.propose(&request);
        } else {
            self.read(Some(request));
        }
    }

    fn propose(self, request: &ChangeRequest) {
        let change = request.change(untrack(|| self.present(request.setting())));
        self.refused.try_set(change.err().map(|error| (request.setting(), error)));
        self.proposed.try_set(change.ok());
    }

    /// Reads all settings, and then puts `request` up for confirmation.
    pub fn read(self, request: Option<ChangeRequest>) {
        let dialogues = self.dialogues;
        dialogues.run(async move |session, plan| {
            dialogues.on_screen.set(None);
            let mut readings = mbus::read_settings(session).await?.into_iter();
            let main = readings.next().map(|main| dialogues.show(main, plan));
            let readings = main.into_iter().chain(readings.map(Arc::new)).collect();
            dialogues.on_screen.set(Some(OnScreen { readings, plan, has_all_settings: true }));
            if let Some(request) = request {
                self.propose(&request);
            }
            Ok(())
        });
    }
}
