//! Why input gave no telegram, or not all of them.

use protocol::{FrameError, KeyError, MeterNumber};

/// Why input gave no telegram, or not all of them. A binary file is all line 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum InputError {
    #[error("the input is larger than 5 MB; split it, or cut out the telegrams that you need")]
    TooLarge,
    #[error("no M-Bus telegram found; expected a meter's bytes, such as 68 4B 4B 68 … 16")]
    NoTelegram,
    #[error("line {line}: \"{text}\" is not hex; each byte needs two digits from 0-9 and A-F")]
    NotHex { line: usize, text: String },
    /// Of wired M-Bus.
    #[error("telegram in line {line}: {error}; copy it again, complete and unchanged")]
    Frame { line: usize, error: FrameError },
    #[error("telegram in line {line}: {flaw}; copy it again, complete and unchanged")]
    Flawed { line: usize, flaw: Flaw },
    #[error("meter {}: {error}", meter.map_or("without a number".to_owned(), |meter| meter.to_string()))]
    Key { meter: Option<MeterNumber>, error: KeyError },
}

/// What is wrong with a telegram of another protocol than wired M-Bus. Positions count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Flaw {
    #[error("this radio telegram of meter {meter} lacks {count} bytes")]
    RadioTooShort { meter: MeterNumber, count: usize },
    #[error("this radio telegram of meter {meter} has {count} bytes more than it announces")]
    RadioTooLong { meter: MeterNumber, count: usize },
    #[error("this radio telegram of meter {meter} has a wrong CRC at byte {position}")]
    RadioCrc { meter: MeterNumber, position: usize },
    #[error("this radio telegram of meter {meter} has an odd number of hex digits")]
    RadioOddDigits { meter: MeterNumber },
    #[error("this KMP frame has a wrong CRC: expected {expected:04X}, found {found:04X}")]
    KmpCrc { expected: u16, found: u16 },
    #[error("this KMP frame does not end in 0D")]
    KmpUnfinished,
    #[error(
        "this text readout has a wrong check character: expected {expected:02X}, found {found:02X}"
    )]
    CheckCharacter { expected: u8, found: u8 },
    #[error("this text readout does not end in \"!\"")]
    ReadoutUnfinished,
    #[error("this text readout has a line that is not code(value)")]
    ReadoutShape,
}
