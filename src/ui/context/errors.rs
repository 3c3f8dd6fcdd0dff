//! This module collects the errors that the frame shows above the page.

use archive::HandOverError;
use archive::backup::RestoreError;
use export::workbook::WorkbookError;
use leptos::prelude::*;
use master::mbus::RestoreOutcome;
use master::{Connection, Failure};
use rounds::list::ListError;

use super::LastingSignal;
use crate::browser::adapter::AdapterError;
use crate::browser::database::StorageError;
use crate::ui::text::advice;

#[derive(Clone, Debug, PartialEq)]
pub enum AppError {
    Dialogue(Failure, Connection),
    Head(AdapterError),
    NotRestored(RestoreOutcome),
    Address,
    MemoryAddress,
    Storage(StorageError),
    /// This many entries of the archive cannot be read.
    Unreadable(usize),
    Restore(RestoreError),
    List(ListError),
    HandOver(HandOverError),
    /// A workbook or a ZIP file could not be made.
    Writing(WorkbookError),
    /// The office's workbook is no longer in the archive.
    WorkbookMissing,
    /// This many photos are no longer in the archive.
    PhotosMissing(usize),
    KeysNotKept,
    NoPicture,
    FileUnreadable,
    Download,
    Share,
    NothingToDownload,
}

impl AppError {
    pub fn text(&self) -> String {
        match self {
            Self::Dialogue(failure, connection) => advice::failure(*failure, connection.is_wired()),
            Self::Head(error) => advice::head(error),
            Self::NotRestored(RestoreOutcome::OnAnotherTelegram) => {
                tr!("advice-left-on-other-telegram")
            }
            Self::NotRestored(RestoreOutcome::Streaming) => tr!("advice-left-rolling"),
            Self::NotRestored(_) => tr!("advice-left-unchecked"),
            Self::Address => tr!("advice-address"),
            Self::MemoryAddress => tr!("advice-memory-address"),
            Self::Storage(error) => advice::storage(*error),
            Self::Unreadable(count) => tr!("advice-unreadable", { "count" => *count }),
            Self::Restore(error) => advice::restore(error),
            Self::List(error) => advice::list(error),
            Self::HandOver(error) => advice::hand_over(*error),
            Self::Writing(WorkbookError::Unavailable) => tr!("advice-workbooks-unavailable"),
            Self::Writing(_) => tr!("advice-workbook-not-written"),
            Self::WorkbookMissing => tr!("advice-workbook-missing"),
            Self::PhotosMissing(count) => tr!("advice-photos-missing", { "count" => *count }),
            Self::KeysNotKept => tr!("advice-keys-not-kept"),
            Self::NoPicture => tr!("advice-no-picture"),
            Self::FileUnreadable => tr!("advice-file-unreadable"),
            Self::Share => tr!("advice-share"),
            Self::Download => tr!("advice-download"),
            Self::NothingToDownload => tr!("advice-nothing-to-download"),
        }
    }
}

#[derive(Clone, Copy)]
pub struct AppErrors(LastingSignal<Vec<AppError>>);

pub fn use_errors() -> AppErrors {
    expect_context()
}

impl AppErrors {
    pub(super) fn new() -> Self {
        Self(LastingSignal::default())
    }

    pub fn all(self) -> Vec<AppError> {
        self.0.get()
    }

    pub fn is_empty(self) -> bool {
        self.0.with(Vec::is_empty)
    }

    pub fn has_failed_dialogue(self) -> bool {
        let is_of_dialogue =
            |each: &AppError| matches!(each, AppError::Dialogue(..) | AppError::Head(_));
        self.0.read().iter().any(is_of_dialogue)
    }

    pub fn report(self, error: AppError) {
        self.0.update(|errors| {
            errors.retain(|other| *other != error);
            errors.push(error);
        });
    }

    pub fn clear(self) {
        self.0.set(Vec::new());
    }
}
