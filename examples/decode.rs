//! Prints telegrams as JSON: `cargo run --example decode -- [--key HEX] FILE...` (`-` is standard input).

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use meterlens::Decoded;
use meterlens::protocol::Key;

const USAGE: &str = "usage: decode [--key HEX] FILE...
Each file holds telegrams as text or binary; - is standard input.
The key, of 32 hex digits, opens those that are encrypted.";

fn arguments() -> Result<(Option<Key>, Vec<PathBuf>), String> {
    let (mut key, mut paths) = (None, Vec::new());
    let mut arguments = std::env::args_os().skip(1);
    while let Some(argument) = arguments.next() {
        let digits = match argument.to_str() {
            Some("--key") => arguments.next().unwrap_or_default().to_string_lossy().into_owned(),
            Some(text) if text.starts_with("--key=") => text.replacen("--key=", "", 1),
            _ => {
                paths.push(PathBuf::from(argument));
                continue;
            }
        };
        key = Some(digits.parse().map_err(|error| format!("--key: {error}"))?);
    }
    if paths.is_empty() { Err(USAGE.to_owned()) } else { Ok((key, paths)) }
}

fn main() -> ExitCode {
    let (key, paths) = match arguments() {
        Ok((_, paths)) if paths[0] == Path::new("--help") => {
            eprintln!("{USAGE}");
            return ExitCode::SUCCESS;
        }
        Ok(arguments) => arguments,
        Err(message) => {
            eprintln!("{message}");
            return ExitCode::from(2);
        }
    };
    let mut decoded = key.map(Decoded::with_key).unwrap_or_default();
    let mut failed = false;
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
    if decoded.needs_key() {
        eprintln!("a telegram is encrypted; give the meter's key with --key HEX");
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
