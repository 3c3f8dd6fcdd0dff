//! Reads the meter in front of an optical head, and prints the result as JSON.

use std::error::Error;
use std::io::{self, Read, Write};
use std::process::ExitCode;
use std::sync::atomic::Ordering;
use std::time::Duration;

use clap::Parser;
use meterlens::{Port, ReadError, Reader, SerialSettings};
use serialport::{ClearBuffer, Parity, SerialPort, StopBits};

/// Reads the meter in front of an optical head, and prints the result as JSON.
///
/// The exit code is 1 if nothing was read, and 3 if values were printed but something went wrong.
#[derive(Parser)]
#[command(name = "read")]
struct Arguments {
    /// Read the monthly values and the events too.
    #[arg(long)]
    history: bool,
    /// Read the history as this model, where the meter leaves that in doubt, such as energy-int6.
    #[arg(long, requires = "history")]
    model: Option<String>,
    /// How long to search for a meter that does not answer.
    #[arg(long, value_name = "SECONDS", default_value_t = 30)]
    wait: u64,
    /// The head's serial port, such as /dev/ttyUSB0 or COM3.
    port: String,
}

struct Head(Box<dyn SerialPort>);

impl Port for Head {
    fn configure(&mut self, settings: SerialSettings) -> io::Result<()> {
        self.0.set_baud_rate(settings.baud)?;
        self.0.set_parity(if settings.even_parity { Parity::Even } else { Parity::None })?;
        Ok(self.0.set_stop_bits(if settings.two_stop_bits {
            StopBits::Two
        } else {
            StopBits::One
        })?)
    }

    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        // On Windows a write lasts until the bytes have left, and the longest wake-up takes 5 s.
        self.0.set_timeout(Duration::from_secs(10))?;
        self.0.write_all(bytes)
    }

    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> io::Result<usize> {
        self.0.set_timeout(timeout)?;
        self.0.read(buffer)
    }
}

fn open(path: &str) -> serialport::Result<Head> {
    let mut port = serialport::new(path, 2400).open()?;
    port.clear(ClearBuffer::All)?;
    // Some heads draw their power from these lines, and some ports do not have them.
    let _ = port.write_data_terminal_ready(true);
    let _ = port.write_request_to_send(true);
    Ok(Head(port))
}

fn explain(error: &ReadError) {
    eprintln!("{error}");
    if let Some(cause) = error.source() {
        eprintln!("The system says: {cause}");
    }
    if error.name() == "unsure_model" {
        eprintln!("Here, name the model with --model. docs/library.md lists the names.");
    }
}

fn main() -> ExitCode {
    let Arguments { history, model, wait, port } = Arguments::parse();
    let mut reader = match open(&port) {
        Ok(head) => Reader::new(head),
        Err(error) => {
            eprintln!("{port} cannot be opened: {error}");
            eprintln!(
                "Check its name, your right to use it, and that no other program has it open."
            );
            return ExitCode::FAILURE;
        }
    };
    reader.set_search_time(Duration::from_secs(wait));
    // Ending the process at once could leave the meter on another telegram than it was found on.
    let cancel = reader.cancel_flag();
    if let Err(error) = ctrlc::set_handler(move || cancel.store(true, Ordering::Relaxed)) {
        eprintln!("Do not interrupt this read, since Ctrl-C cannot be caught: {error}");
    }
    let result = match model {
        Some(model) => reader.read_history_as(&model),
        None if history => reader.read_history(),
        None => reader.read(),
    };
    let Ok(readout) = result.inspect_err(explain) else { return ExitCode::FAILURE };
    if io::stdout().write_all(readout.to_json().as_bytes()).is_err() {
        return ExitCode::FAILURE;
    }
    readout
        .problem()
        .inspect(|problem| explain(problem))
        .map_or(ExitCode::SUCCESS, |_| ExitCode::from(3))
}
