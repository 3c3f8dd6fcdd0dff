//! This module opens the file that the user has picked, whatever its name says it is.

use std::sync::Arc;

use archive::{Attachment, HandOverFile, backup};
use export::workbook::WorkbookError;
use leptos::prelude::*;
use leptos::task::spawn_local;
use rounds::list::{self, FileKind, ListError, MAX_BYTES, OfficeList, StoredWorkbook};
use web_sys::{Blob, File};

use crate::browser::files::FileError;
use crate::browser::{files, workbooks};
use crate::ui::context::{AppError, use_demo, use_errors};

#[derive(Clone, Copy, Default)]
pub struct PickedFile {
    pub name: RwSignal<String>,
    /// The lists in the file. A workbook may give several until the user has chosen a sheet.
    pub lists: RwSignal<Vec<Arc<OfficeList>>>,
    /// The XLSX file that the lists are from.
    pub workbook: RwSignal<Option<Attachment>>,
    /// Whether that was made from a workbook in another format.
    pub is_converted: RwSignal<bool>,
    pub hand_over: RwSignal<Option<Arc<HandOverFile>>>,
    pub is_reading: RwSignal<bool>,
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
        let lists = match FileKind::of(&bytes_of(&start, MAX_BYTES).await?) {
            FileKind::Other(format) => Err(ListError::OtherFormat(format)),
            FileKind::Text => {
                list::from_csv(&bytes_of(file, MAX_BYTES).await?).map(|only| vec![only])
            }
            FileKind::Workbook => self.open_workbook(bytes_of(file, MAX_BYTES).await?).await,
            FileKind::HandOver => {
                let read = HandOverFile::read(&bytes_of(file, backup::MAX_BYTES).await?, is_demo);
                self.hand_over.set(Some(Arc::new(read.map_err(AppError::HandOver)?)));
                return Ok(());
            }
        };
        self.lists.set(lists.map_err(AppError::List)?.into_iter().map(Arc::new).collect());
        Ok(())
    }

    async fn open_workbook(self, bytes: Vec<u8>) -> Result<Vec<OfficeList>, ListError> {
        let read = match workbooks::read(&bytes).await {
            Err(WorkbookError::NotXlsx) => {
                self.is_converted.set(true);
                workbooks::convert(&bytes).await
            }
            read => read.map(|workbook| (bytes, workbook)),
        };
        let (bytes, workbook) = read.map_err(ListError::Workbook)?;
        let file = Attachment::new(&bytes);
        let stored = StoredWorkbook { attachment: file.id(), extension: workbook.extension };
        let mut lists = list::from_workbook(workbook.sheets)?;
        lists.iter_mut().for_each(|list| list.workbook = Some(stored.clone()));
        self.workbook.set(Some(file));
        Ok(lists)
    }
}
