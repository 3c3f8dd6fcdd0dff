//! Keeping data safe: export, backup and restore, undoing a deletion, and what was not saved.

use std::rc::Rc;
use std::sync::Arc;

use leptos::prelude::*;
use web_sys::File;

use crate::archive::backup::{self, RestoreError};
use crate::archive::{Item, METERS, meter_prefix};
use crate::browser::database::Store;
use crate::browser::files::{self, FileError};
use crate::reading::csv::Table;
use crate::ui::app::App;
use crate::ui::downloads::{
    Form, Gather, all_forms, at_hand, dialect_choice, download_button, file_name, save_file,
};
use crate::ui::store::Entry;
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

/// The banner for what could not be saved.
pub fn unsaved(app: App) -> AnyView {
    reactive(move || {
        app.demo.track();
        let items = store::unsaved(app);
        if items.is_empty() {
            return nothing();
        }
        let count = items.len();
        let rows: Vec<_> = items.iter().filter_map(Item::to_row).collect();
        let opened = items.into_iter().map(|item| store::open_item(app, Some(item)));
        let entries: Vec<_> = opened.filter(|entry| !matches!(entry, Entry::Unreadable)).collect();
        let mut buttons = Vec::new();
        if !entries.is_empty() {
            let gather = at_hand(move || store::export_of(app, entries.iter().cloned()));
            let forms = [
                (words::unsaved_as_json(), Form::Json),
                (words::unsaved_as_csv(), Form::Csv(Table::Values)),
            ];
            buttons.extend(
                forms.map(|(label, form)| download_button(app, label, form, "unsaved", &gather)),
            );
        }
        // Only a backup also holds names and rounds, and can be restored later.
        buttons.push(button(words::unsaved_as_backup(), "", move || {
            let (file, _) = backup::write(rows.clone(), app.is_demo());
            save_file(app, &file_name(app, "unsaved-backup.json"), &file);
        }));
        buttons.push(button(words::save_again(), "", move || {
            app.troubles.set(Vec::new());
            store::take_unsaved(app).into_iter().for_each(|item| store::save(app, item));
        }));
        notice(Tone::Warning, &words::unsaved(&count), vec![row(buttons)])
    })
}
