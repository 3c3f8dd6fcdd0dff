//! Prints M-Bus telegrams as JSON: `cargo run --example decode -- FILE...` (`-` is standard input).

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use meterlens::Decoded;

fn main() -> ExitCode {
    let paths: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    if paths.is_empty() || paths[0] == Path::new("--help") {
        eprintln!(
            "usage: decode FILE...\nEach file holds telegrams as hex or binary; - is standard input."
        );
        return ExitCode::from(if paths.is_empty() { 2 } else { 0 });
    }
    let (mut decoded, mut failed) = (Decoded::default(), false);
    for path in &paths {
        let errors: Vec<String> = match read(path) {
            Ok(file) => decoded.add_file(&file).iter().map(ToString::to_string).collect(),
            Err(error) => vec![format!("cannot be read: {error}; check the path")],
        };
        for error in errors {
            eprintln!("{}: {error}", path.display());
            failed = true;
        }
    }
    // The good telegrams are printed even beside bad ones; the exit code tells.
    if !decoded.is_empty() && io::stdout().write_all(decoded.to_json().as_bytes()).is_err() {
        failed = true;
    }
    ExitCode::from(u8::from(failed))
}

/// Stops one byte past the limit, so that a huge file is refused at once.
fn read(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(Decoded::MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
