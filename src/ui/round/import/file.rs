//! This module opens the file that the user has picked, whatever its name says it is.

use std::sync::Arc;

use archive::{Attachment, HandOverFile, backup};
use export::workbook::Job;
use leptos::prelude::*;
use leptos::task::spawn_local;
use rounds::list::{self, FileKind, FoundKeys, ListError, MAX_BYTES, OfficeList, StoredWorkbook};
use web_sys::{Blob, File};

use crate::browser::files::FileError;
use crate::browser::{files, workbooks};
use crate::ui::context::{AppError, LastingSignal, use_demo, use_errors};

#[derive(Clone, Copy, Default)]
pub struct PickedFile {
    pub name: LastingSignal<String>,
    /// The lists in the file. A workbook may give several until the user has chosen a sheet.
    pub lists: LastingSignal<Vec<Arc<OfficeList>>>,
    /// The XLSX file that the lists are from.
    pub workbook: LastingSignal<Option<Attachment>>,
    /// Whether that was made from a workbook in another format.
    pub is_converted: LastingSignal<bool>,
    /// The radio keys that were taken out of the file.
    pub keys: LastingSignal<Option<Arc<FoundKeys>>>,
    /// The file's bytes, so that it can be opened again with those cells left in.
    with_keys: LastingSignal<Option<Arc<[u8]>>>,
    pub hand_over: LastingSignal<Option<Arc<HandOverFile>>>,
    pub is_reading: LastingSignal<bool>,
}

async fn bytes_of(file: &Blob, max_bytes: usize) -> Result<Vec<u8>, AppError> {
    files::read(file, max_bytes).await.map_err(|error| match error {
        FileError::TooLarge => AppError::List(ListError::TooLarge),
        FileError::Unreadable => AppError::FileUnreadable,
    })
}

impl PickedFile {
    pub fn discard(self) {
        self.lists.set(Vec::new());
        self.workbook.set(None);
        self.is_converted.set(false);
        self.keys.set(None);
        self.with_keys.set(None);
        self.hand_over.set(None);
    }

    /// Returns the handler for a file button.
    pub fn picker(self) -> impl Fn(Vec<File>) + 'static {
        let (errors, demo) = (use_errors(), use_demo());
        move |files| {
            let Some(file) = files.into_iter().next() else { return };
            errors.clear();
            self.discard();
            self.is_reading.set(true);
            let name = file.name();
            self.name.set(name.rsplit_once('.').map_or(name.as_str(), |(stem, _)| stem).to_owned());
            let is_demo = demo.is_on();
            spawn_local(async move {
                if let Err(error) = self.open(&file, is_demo).await {
                    errors.report(error);
                }
                self.is_reading.set(false);
            });
        }
    }

    async fn open(self, file: &Blob, is_demo: bool) -> Result<(), AppError> {
        const START_LENGTH: i32 = 2000;
        let start =
            file.slice_with_i32_and_i32(0, START_LENGTH).map_err(|_| AppError::FileUnreadable)?;
        match FileKind::of(&bytes_of(&start, MAX_BYTES).await?) {
            FileKind::Other(format) => Err(AppError::List(ListError::OtherFormat(format))),
            FileKind::Text | FileKind::Workbook => {
                let bytes = bytes_of(file, MAX_BYTES).await?;
                self.open_list(bytes.into(), true).await.map_err(AppError::List)
            }
            FileKind::HandOver => {
                let read = HandOverFile::read(&bytes_of(file, backup::MAX_BYTES).await?, is_demo);
                self.hand_over.set(Some(Arc::new(read.map_err(AppError::HandOver)?)));
                Ok(())
            }
        }
    }

    /// Opens the file again, because what was taken for keys is something else.
    pub fn leave_keys_in(self) {
        let (Some(bytes), errors) = (self.with_keys.get_untracked(), use_errors()) else { return };
        self.discard();
        spawn_local(async move {
            if let Err(error) = self.open_list(bytes, false).await {
                errors.report(AppError::List(error));
            }
        });
    }

    async fn open_list(self, bytes: Arc<[u8]>, takes_keys: bool) -> Result<(), ListError> {
        let (lists, keys) = if FileKind::of(&bytes) == FileKind::Workbook {
            self.open_workbook(&bytes, takes_keys).await?
        } else {
            let mut list = list::from_csv(&bytes)?;
            let keys = if takes_keys { list.take_keys() } else { FoundKeys::default() };
            (vec![list], keys)
        };
        if !keys.is_empty() {
            self.keys.set(Some(Arc::new(keys)));
            self.with_keys.set(Some(bytes));
        }
        self.lists.set(lists.into_iter().map(Arc::new).collect());
        Ok(())
    }

    async fn open_workbook(
        self,
        bytes: &[u8],
        takes_keys: bool,
    ) -> Result<(Vec<OfficeList>, FoundKeys), ListError> {
        let (mut workbook, converted) =
            workbooks::open(bytes).await.map_err(ListError::Workbook)?;
        self.is_converted.set(converted.is_some());
        let mut bytes = converted.unwrap_or_else(|| bytes.to_vec());
        let mut keys = FoundKeys::default();
        if takes_keys {
            keys.take_from_workbook(&mut workbook);
        }
        if !keys.is_empty() {
            let erasing = Job::EraseKeys(keys.texts.clone());
            bytes = workbooks::run(&erasing, &bytes).await.map_err(ListError::Workbook)?;
        }
        let file = Attachment::new(&bytes);
        let stored = StoredWorkbook { attachment: file.id(), extension: workbook.extension };
        let mut lists = list::from_workbook(workbook.sheets)?;
        for list in &mut lists {
            (list.workbook, list.had_keys) = (Some(stored.clone()), !keys.is_empty());
        }
        self.workbook.set(Some(file));
        Ok((lists, keys))
    }
}
