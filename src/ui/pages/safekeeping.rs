//! The archive page's lower half: export, backup and restore, and undoing a deletion.

use std::rc::Rc;
use std::sync::Arc;

use leptos::prelude::*;
use web_sys::File;

use crate::archive::backup::{self, RestoreError};
use crate::archive::{METERS, meter_prefix};
use crate::browser::database::Store;
use crate::browser::files::{self, FileError};
use crate::ui::app::App;
use crate::ui::downloads::{Gather, all_forms, dialect_choice, file_name, save_file};
use crate::ui::trouble::Trouble;
use crate::ui::widgets::*;
use crate::ui::{store, words};

/// Everything stored under `prefix`.
pub fn gather(app: App, prefix: String) -> Gather {
    Rc::new(move || {
        let prefix = prefix.clone();
        Box::pin(async move {
            let rows = store::database(app).rows(&prefix).await?;
            Ok(store::export_of(app, rows.into_iter().map(|row| store::open_item(app, row.item()))))
        })
    })
}

pub fn export_all(app: App) -> AnyView {
    card(
        words::export_all(),
        vec![all_forms(app, &gather(app, METERS.to_owned())), dialect_choice()],
    )
}

fn restore(app: App, file: File, result: RwSignal<String>) {
    app.troubles.set(Vec::new());
    result.set(String::new());
    let (database, is_demo) = (store::database(app), app.is_demo());
    store::change(app, async move {
        let rows = match files::read(&file, backup::MAX_BYTES).await {
            Ok(bytes) => backup::read(&bytes, is_demo).map_err(Trouble::Restore),
            Err(FileError::TooLarge) => Err(Trouble::Restore(RestoreError::TooLarge)),
            Err(FileError::Unreadable) => Err(Trouble::FileUnreadable),
        };
        match rows {
            Ok(rows) => {
                let added = database.add(&rows).await?;
                result.set(words::restored(&added, &(rows.len() - added)));
            }
            Err(trouble) => app.complain(trouble),
        }
        Ok(())
    });
}

pub fn backup(app: App) -> AnyView {
    let result = RwSignal::new(String::new());
    let write = move || {
        let (database, is_demo) = (store::database(app), app.is_demo());
        store::change(app, async move {
            let (file, unreadable) = backup::write(database.rows("").await?, is_demo);
            save_file(app, &file_name(app, "backup.json"), &file);
            if unreadable > 0 {
                app.complain(Trouble::Unreadable(unreadable));
            }
            Ok(())
        });
    };
    let read = Box::new(move |picked: Vec<File>| {
        picked.into_iter().for_each(|file| restore(app, file, result))
    });
    card(
        words::backup(),
        vec![
            reactive(move || {
                hint(if app.is_persistent.get() {
                    words::is_persistent()
                } else {
                    words::is_not_persistent()
                })
            }),
            row(vec![
                button(words::back_up(), "", write),
                file_button(words::restore(), false, read),
            ]),
            status(reactive(move || {
                if result.read().is_empty() {
                    nothing()
                } else {
                    notice(Tone::Good, &result.get(), Vec::new())
                }
            })),
        ],
    )
}

pub fn move_rows(app: App, from: Store, prefix: String) {
    let database = store::database(app);
    store::change(app, async move { database.move_rows(from, &prefix).await });
}

pub fn deleted(app: App) -> AnyView {
    status(deferred(move || {
        app.archive_changes.track();
        Box::pin(async move {
            // The list of meters reports a failure.
            let index = store::index(app, Store::Deleted, "").await.unwrap_or_default();
            let draw: Draw = Arc::new(move || {
                let line = |entries: &crate::archive::MeterEntries| {
                    let prefix = meter_prefix(&entries.meter);
                    row(vec![
                        text(
                            "grow",
                            &format!(
                                "{} · {}",
                                entries.number(),
                                words::entry_count(&entries.keys.len())
                            ),
                        ),
                        button(words::undo(), "", move || {
                            move_rows(app, Store::Deleted, prefix.clone())
                        }),
                    ])
                };
                let mut lines: Vec<AnyView> = index.meters.iter().map(line).collect();
                if lines.is_empty() {
                    return nothing();
                }
                lines.push(disclosure(words::remove_for_good(), false, move || {
                    let empty = move || store::change(app, store::database(app).empty_deleted());
                    row(vec![
                        text("grow", words::irreversible()),
                        button(words::remove_now(), "danger", empty),
                    ])
                }));
                notice(Tone::Info, words::deleted(), lines)
            });
            draw
        })
    }))
}
