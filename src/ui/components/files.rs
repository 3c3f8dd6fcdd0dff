//! This module hands files to the user, even from a task that has outlived its page.

use std::sync::Arc;

use export::cells::Cell;
use export::csv::Dialect;
use export::workbook::{Job, Worksheet};
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::browser::{files, workbooks};
use crate::ui::context::{
    AppError, AppErrors, Demo, LastingSignal, Preferences, today, use_demo, use_errors,
    use_page_state, use_preferences,
};

/// The name and content of the file that was last saved, if the device can share it.
#[derive(Clone, Copy, Default)]
struct LastFile(LastingSignal<Option<(String, Arc<[u8]>)>>);

#[derive(Clone, Copy)]
pub struct Files {
    pub errors: AppErrors,
    demo: Demo,
    preferences: Preferences,
    last: LastFile,
}

pub fn use_files() -> Files {
    Files {
        errors: use_errors(),
        demo: use_demo(),
        preferences: use_preferences(),
        last: use_page_state(),
    }
}

impl Files {
    pub fn dialect(self) -> Dialect {
        untrack(|| self.preferences.dialect())
    }

    /// Builds the name `meterlens-<date>-<ending>`, with "demo-" before the date in the demo.
    pub fn name(self, ending: &str) -> String {
        let demo = if self.demo.is_on() { "demo-" } else { "" };
        format!("meterlens-{demo}{}-{ending}", today())
    }

    pub fn save(self, ending: &str, content: impl AsRef<[u8]>) {
        self.save_as(self.name(ending), content);
    }

    pub fn save_as(self, name: String, content: impl AsRef<[u8]>) {
        if files::download(&name, content.as_ref()).is_err() {
            self.errors.report(AppError::Download);
        }
        self.last.0.set(files::can_share(&name).then(|| (name, content.as_ref().into())));
    }

    /// Saves a workbook that has a single sheet, and names the file as [`Self::save`] does.
    pub fn save_sheet(self, ending: &str, sheet: &str, rows: Vec<Vec<Cell>>) {
        self.save_workbook(self.name(ending), vec![Worksheet::new(sheet, rows)]);
    }

    pub fn save_workbook(self, name: String, sheets: Vec<Worksheet>) {
        if sheets.is_empty() {
            return self.errors.report(AppError::NothingToDownload);
        }
        spawn_local(async move {
            match workbooks::run(&Job::Write(sheets), &[]).await {
                Ok(file) => self.save_as(name, file),
                Err(error) => self.errors.report(AppError::Writing(error)),
            }
        });
    }

    /// Returns the name of the last saved file if it can be shared. Sharing is offered after
    /// saving, because a share sheet opens only directly upon a tap and making a file takes a
    /// while.
    pub fn shareable(self) -> Option<String> {
        self.last.0.read().as_ref().map(|(name, _)| name.clone())
    }

    pub fn share_last(self) {
        let Some((name, content)) = self.last.0.get_untracked() else { return };
        spawn_local(async move {
            if files::share(&name, &content).await.is_err() {
                self.errors.report(AppError::Share);
            }
        });
    }

    pub fn forget_last(self) {
        self.last.0.try_set(None);
    }
}
