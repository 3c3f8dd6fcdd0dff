//! Internal to Meterlens: Trunk's post-build hook.
//!
//! The loader needs the app's size to show progress, and the service worker needs every file's
//! hash. Trunk supplies neither, so this writes both scripts with a constant in front.

use std::collections::BTreeMap;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

use serde_json::{Value, json};
use sha2::{Digest, Sha256};
use walkdir::WalkDir;

/// `trunk serve` adds an inline script with this text, which reloads the page after each change.
const RELOAD_SCRIPT_MARK: &str = "__TRUNK_ADDRESS__";

fn main() -> Result<(), Box<dyn Error>> {
    let site = PathBuf::from(env::var("TRUNK_STAGING_DIR")?);
    let source = PathBuf::from(env::var("TRUNK_SOURCE_DIR")?);
    let write_script = |name: &str, constant: &str, value: Value| {
        let script = fs::read_to_string(source.join("public").join(name))?;
        fs::write(site.join(name), format!("const {constant} = {value};\n{script}"))
    };

    let is_app = |name: &str| name.starts_with("meterlens-app") && name.ends_with(".wasm");
    let app = files_in(&site)?.into_iter().find(|(name, _)| is_app(name));
    write_script("boot.js", "APP_BYTES", json!(app.ok_or("the app was not built")?.1.len()))?;

    let page = fs::read_to_string(site.join("index.html"))?;
    let mut hashes = BTreeMap::new();
    if page.contains(RELOAD_SCRIPT_MARK) {
        // The policy would block that script, and a cache would hide each new build.
        fs::write(site.join("index.html"), page.replace("Content-Security-Policy", "disabled"))?;
    } else {
        let files = files_in(&site)?.into_iter().filter(|(name, _)| name != "sw.js");
        hashes.extend(files.map(|(name, bytes)| (name, hex::encode(Sha256::digest(bytes)))));
    }
    let worker = fs::read_to_string(source.join("public/sw.js"))?;
    let version = hex::encode(&Sha256::digest(json!([hashes, worker]).to_string())[..8]);
    Ok(write_script("sw.js", "BUILD", json!({ "version": version, "files": hashes }))?)
}

/// Reads every file under `folder`, keyed by its address relative to the page.
fn files_in(folder: &Path) -> Result<BTreeMap<String, Vec<u8>>, Box<dyn Error>> {
    let mut files = BTreeMap::new();
    for entry in WalkDir::new(folder) {
        let path = entry?.into_path();
        if path.is_file() {
            let name = path.strip_prefix(folder)?.to_string_lossy().replace('\\', "/");
            files.insert(name, fs::read(&path)?);
        }
    }
    Ok(files)
}
