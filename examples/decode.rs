//! Prints telegrams as JSON: `cargo run --example decode -- [--key HEX] FILE...` (`-` is standard input).

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use meterlens::Decoded;
use meterlens::protocol::Key;

/// Prints the telegrams in text or binary files as JSON.
#[derive(Parser)]
#[command(name = "decode")]
struct Arguments {
    /// The meter's key of 32 hex digits, which opens encrypted telegrams.
    #[arg(long, value_name = "HEX")]
    key: Option<Key>,
    /// The files to decode; - is standard input.
    #[arg(value_name = "FILE", required = true)]
    paths: Vec<PathBuf>,
}

fn main() -> ExitCode {
    let Arguments { key, paths } = Arguments::parse();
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
