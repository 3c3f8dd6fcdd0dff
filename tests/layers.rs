//! Checks that the folders of `src/ui` import each other in one direction only.
#![allow(clippy::unwrap_used)]

use std::fs;
use std::path::Path;

/// The shared folders, lowest layer first. The pages come after them, and `frame` comes last.
const SHARED: [&str; 5] = ["route", "text", "context", "components", "reading"];

fn rank(folder: &str) -> usize {
    let shared = SHARED.iter().position(|shared| *shared == folder);
    shared.unwrap_or(SHARED.len() + usize::from(folder == "frame"))
}

fn source_of(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| source_of(&entry.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(path).unwrap(),
    }
}

#[test]
fn no_folder_imports_a_page_or_a_later_layer() {
    let folders = fs::read_dir("src/ui").unwrap().map(|entry| entry.unwrap().path());
    for path in folders.filter(|path| path.is_dir()) {
        let folder = path.file_name().unwrap().to_str().unwrap();
        for import in source_of(&path).split("crate::ui::").skip(1) {
            let target = import.split(|letter: char| !letter.is_alphabetic()).next().unwrap();
            assert!(target == folder || rank(target) < rank(folder), "{folder} imports {target}");
        }
    }
}
