//! Copies of rows that have not reached the database yet. They are kept in localStorage, which is
//! written without waiting and so works even while the page is closing.

use archive::Row;

use super::database::Database;
use super::preferences::local_storage;

fn prefix(database: Database) -> String {
    format!("{} journal ", database.name)
}

/// Keeps a copy of a row. If the browser refuses, the row is only safe once it is in the database.
pub fn add(database: Database, row: &Row) {
    if let Some(storage) = local_storage() {
        let _ = storage.set_item(&(prefix(database) + &row.key), &row.text);
    }
}

pub fn remove(database: Database, row: &Row) {
    if let Some(storage) = local_storage() {
        let _ = storage.remove_item(&(prefix(database) + &row.key));
    }
}

pub fn rows(database: Database) -> Vec<Row> {
    let Some(storage) = local_storage() else { return Vec::new() };
    let prefix = prefix(database);
    let row = |index| {
        let name = storage.key(index).ok()??;
        let key = name.strip_prefix(&prefix)?.to_owned();
        Some(Row { key, text: storage.get_item(&name).ok()?? })
    };
    (0..storage.length().unwrap_or(0)).filter_map(row).collect()
}
