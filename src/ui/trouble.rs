//! Failures, each with its advice and, where there is one, the control that mends it.

use leptos::prelude::*;

use super::app::App;
use super::parts::options::chip_choice;
use super::route::Route;
use super::widgets::{AnyView, after_drawing, alert, button, group, link_button, reactive, row};
use super::words::{self, advice};
use super::{demo, dialogue};
use crate::archive::backup::RestoreError;
use crate::archive::meter_list::ListError;
use crate::browser::database::StorageError;
use crate::browser::heads::{Api, HeadError};
use crate::master::mbus::Left;
use crate::master::{Connection, Failure, PortError};
use crate::simulator::DemoModel;

#[derive(Clone, Debug, PartialEq)]
pub enum Trouble {
    Dialogue(Failure, Connection),
    Head(HeadError),
    Left(Left),
    Address,
    MemoryAddress,
    Storage(StorageError),
    /// How many entries.
    Unreadable(usize),
    Restore(RestoreError),
    List(ListError),
    FileUnreadable,
    Download,
    NothingToDownload,
}

impl Trouble {
    pub fn words(&self) -> String {
        match self {
            Self::Dialogue(failure, connection) => advice::failure(*failure, connection.is_wired()),
            Self::Head(error) => advice::head(error).to_owned(),
            Self::Left(Left::OnAnotherTelegram) => advice::left_on_other_telegram().to_owned(),
            Self::Left(_) => advice::left_unchecked().to_owned(),
            Self::Address => advice::address().to_owned(),
            Self::MemoryAddress => advice::memory_address().to_owned(),
            Self::Storage(error) => advice::storage(*error).to_owned(),
            Self::Unreadable(count) => advice::unreadable(count),
            Self::Restore(error) => advice::restore(error),
            Self::List(error) => advice::list(*error),
            Self::FileUnreadable => advice::file_unreadable().to_owned(),
            Self::Download => advice::download().to_owned(),
            Self::NothingToDownload => advice::nothing_to_download().to_owned(),
        }
    }

    fn remedies(&self, app: App) -> Vec<AnyView> {
        let choose = |api: Api| {
            button(words::choose_head_through(api), "", move || dialogue::choose_head(app, api))
        };
        match self {
            Self::Head(HeadError::NonePicked(api)) => {
                api.fallback().map(choose).into_iter().collect()
            }
            Self::Head(HeadError::UnknownChip(head)) => vec![chip_choice(app, head.clone())],
            Self::Head(_) if !app.is_demo() => {
                vec![button(words::try_demo(), "", move || {
                    demo::switch(app, Some(DemoModel::by_key("")))
                })]
            }
            Self::Dialogue(Failure::Port(PortError::Claimed | PortError::Unsupported), _) => {
                Api::Usb.fallback().map(choose).into_iter().collect()
            }
            Self::Dialogue(
                Failure::Silence
                | Failure::OnlyEcho
                | Failure::Garbled
                | Failure::NoMemoryAccess
                | Failure::MemoryNotUnderstood,
                _,
            ) => {
                vec![link_button(&Route::Diagnosis, words::diagnosis())]
            }
            _ => Vec::new(),
        }
    }
}

pub fn troubles(app: App) -> AnyView {
    reactive(move || {
        let show = |trouble: &Trouble| alert(&trouble.words(), vec![row(trouble.remedies(app))]);
        let alerts: Vec<AnyView> = app.troubles.get().iter().map(show).collect();
        if !alerts.is_empty() {
            after_drawing(".troubles", |element| element.scroll_into_view_with_bool(false));
        }
        group("troubles", alerts)
    })
}
