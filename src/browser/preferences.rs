//! Small choices in localStorage. Where that is refused, they last as long as the page.

use std::cell::RefCell;
use std::collections::BTreeMap;

use web_sys::Storage;

use super::js::window;

thread_local! {
    static UNSAVED: RefCell<BTreeMap<String, String>> = const { RefCell::new(BTreeMap::new()) };
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

pub fn get(name: &str) -> Option<String> {
    let unsaved = UNSAVED.with_borrow(|unsaved| unsaved.get(name).cloned());
    unsaved.or_else(|| storage()?.get_item(&format!("meterlens {name}")).ok()?)
}

pub fn set(name: &str, value: &str) {
    if storage()
        .is_none_or(|storage| storage.set_item(&format!("meterlens {name}"), value).is_err())
    {
        UNSAVED.with_borrow_mut(|unsaved| unsaved.insert(name.to_owned(), value.to_owned()));
    }
}
