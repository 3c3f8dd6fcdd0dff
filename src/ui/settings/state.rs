//! From what was typed to a change that waits for "Confirm".

use std::sync::Arc;

use leptos::prelude::*;
use master::mbus;
use protocol::Value;
use reading::Reading;
use reading::change::{ChangeRecord, SettingValue};
use reading::settings::{Change, InputError, Setting};

use crate::ui::context::{Archive, Dialogues, OnScreen, use_archive, use_dialogues, use_kept};
use crate::ui::text::format;

pub enum Wish {
    DeviceTime { standard_all_year: bool },
    Typed(Setting, String),
}

#[derive(Clone, Copy, Default)]
struct Attempts(RwSignal<Vec<ChangeRecord>>);

#[derive(Clone, Copy)]
pub struct Bench {
    /// Ends with the page, so that no question waits for someone who has left.
    pub proposed: RwSignal<Option<Change>>,
    pub refused: RwSignal<Option<(Setting, InputError)>>,
    pub attempts: RwSignal<Vec<ChangeRecord>>,
    archive: Archive,
    dialogues: Dialogues,
}

pub fn shown(value: &SettingValue) -> String {
    format::with_unit(&format::value(&value.value), &value.unit)
}

fn is_counter(setting: Setting) -> bool {
    matches!(setting, Setting::PulseCounter1 | Setting::PulseCounter2)
}

impl Wish {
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

impl Bench {
    pub fn new() -> Self {
        let Attempts(attempts) = use_kept();
        Self {
            proposed: RwSignal::default(),
            refused: RwSignal::default(),
            attempts,
            archive: use_archive(),
            dialogues: use_dialogues(),
        }
    }

    /// The newest reading of the meter on screen.
    pub fn meter(self) -> Option<Arc<Reading>> {
        Some(self.archive.current(self.dialogues.on_screen.read().as_ref()?.readings.last()?))
    }

    pub fn has_all_settings(self) -> bool {
        self.dialogues.on_screen.read().as_ref().is_some_and(|screen| screen.has_all_settings)
    }

    /// From the newest reading that holds it.
    pub fn present(self, setting: Setting) -> Option<SettingValue> {
        let screen = self.dialogues.on_screen.read();
        let mut newest_first = screen.as_ref()?.readings.iter().rev();
        newest_first.find_map(|reading| self.archive.current(reading).setting(setting))
    }

    pub fn submit(self, wish: Wish) {
        let setting = wish.setting();
        let is_known = self.has_all_settings() || self.present(setting).is_some();
        // Only the meter can tell how many places a counter has.
        let is_wrong_for_any_meter = !is_counter(setting) && wish.change(None).is_err();
        if is_known || is_wrong_for_any_meter {
            self.propose(&wish);
        } else {
            self.read(Some(wish));
        }
    }

    fn propose(self, wish: &Wish) {
        let change = wish.change(untrack(|| self.present(wish.setting())));
        self.refused.try_set(change.err().map(|error| (wish.setting(), error)));
        self.proposed.try_set(change.ok());
    }

    /// Reads all settings, then puts `wish` up for confirmation.
    pub fn read(self, wish: Option<Wish>) {
        let dialogues = self.dialogues;
        dialogues.run(async move |session, plan| {
            dialogues.on_screen.set(None);
            let mut readings = mbus::read_settings(session).await?.into_iter();
            let main = readings.next().map(|main| dialogues.show(main, plan));
            let readings = main.into_iter().chain(readings.map(Arc::new)).collect();
            dialogues.on_screen.set(Some(OnScreen { readings, plan, has_all_settings: true }));
            if let Some(wish) = wish {
                self.propose(&wish);
            }
            Ok(())
        });
    }
}
