//! The errors that pasted text and files can have.

use protocol::lorawan::PayloadError;
use protocol::{FrameError, KeyError, MeterNumber};

/// The reason why the input, or a part of it, gave no telegram.
///
/// Lines are counted from 1. The whole of a binary file counts as line 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum InputError {
    /// The input is larger than 5 MB, and none of it was read.
    #[error("the input is larger than 5 MB; split it, or cut out the telegrams that you need")]
    TooLarge,
    /// Nothing in the input looks like a telegram.
    #[error("no M-Bus telegram found; expected a meter's bytes, such as 68 4B 4B 68 … 16")]
    NoTelegram,
    /// A telegram contains something that is not a hexadecimal byte.
    #[error("line {line}: \"{text}\" is not hex; each byte needs two digits from 0-9 and A-F")]
    NotHex {
        /// The line that contains the text.
        line: usize,
        /// The characters that should have been a byte.
        text: String,
    },
    /// A wired M-Bus frame is broken.
    #[error("telegram in line {line}: {error}; copy it again, complete and unchanged")]
    Frame {
        /// The line in which the frame starts.
        line: usize,
        /// The check that the frame fails.
        error: FrameError,
    },
    /// A telegram of a protocol other than wired M-Bus is broken.
    #[error("telegram in line {line}: {flaw}; copy it again, complete and unchanged")]
    Flawed {
        /// The line in which the telegram starts, or the broken line of a text readout.
        line: usize,
        /// The check that the telegram fails.
        flaw: Flaw,
    },
    /// A LoRaWAN payload is in a format whose layout is not known.
    #[error(
        "line {line}: this looks like a LoRaWAN payload in format {format:02X} of Elvaco's {module}, whose layout is not known; set the module to its standard format"
    )]
    LorawanFormat {
        /// The line that holds the payload.
        line: usize,
        /// The payload's first byte.
        format: u8,
        /// The name of the module that sends this format.
        module: String,
    },
    /// A LoRaWAN payload says that its module cannot reach the meter.
    #[error(
        "line {line}: with this LoRaWAN payload an Elvaco module says that it cannot reach its meter; have the module's seat in the meter checked"
    )]
    LorawanNoMeter {
        /// The line that holds the payload.
        line: usize,
    },
    /// An encrypted telegram could not be decrypted with the given key.
    #[error("meter {}: {error}", meter.map_or("without a number".to_owned(), |meter| meter.to_string()))]
    Key {
        /// The number of the meter, if the telegram has one.
        meter: Option<MeterNumber>,
        /// The reason why decryption failed.
        error: KeyError,
    },
}

/// The defect of a telegram whose protocol is not wired M-Bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Flaw {
    /// A radio telegram has fewer bytes than its length field announces.
    #[error("this radio telegram of meter {meter} lacks {count} bytes")]
    RadioTooShort {
        /// The number of the meter that sent the telegram.
        meter: MeterNumber,
        /// The number of missing bytes.
        count: usize,
    },
    /// A radio telegram has more bytes than its length field announces.
    #[error("this radio telegram of meter {meter} has {count} bytes more than it announces")]
    RadioTooLong {
        /// The number of the meter that sent the telegram.
        meter: MeterNumber,
        /// The number of surplus bytes.
        count: usize,
    },
    /// A CRC in a radio telegram does not match the bytes that it covers.
    #[error("this radio telegram of meter {meter} has a wrong CRC at byte {position}")]
    RadioCrc {
        /// The number of the meter that sent the telegram.
        meter: MeterNumber,
        /// The position of the CRC's first byte, counted from 1.
        position: usize,
    },
    /// A radio telegram has an odd number of hex digits, so a digit was lost or added.
    #[error("this radio telegram of meter {meter} has an odd number of hex digits")]
    RadioOddDigits {
        /// The number of the meter that sent the telegram.
        meter: MeterNumber,
    },
    /// The records of a LoRaWAN payload do not fit its format.
    #[error("this LoRaWAN payload in Elvaco's format {format:02X} is cut short or changed")]
    LorawanRecords {
        /// The payload's first byte.
        format: u8,
    },
    /// The CRC of a KMP frame does not match its content.
    #[error("this KMP frame has a wrong CRC: expected {expected:04X}, found {found:04X}")]
    KmpCrc {
        /// The CRC that the content gives.
        expected: u16,
        /// The CRC in the frame.
        found: u16,
    },
    /// A KMP frame ends before its stop byte.
    #[error("this KMP frame does not end in 0D")]
    KmpUnfinished,
    /// The check character of an IEC 62056-21 text readout does not match its text.
    #[error(
        "this text readout has a wrong check character: expected {expected:02X}, found {found:02X}"
    )]
    CheckCharacter {
        /// The check character that the text gives.
        expected: u8,
        /// The check character in the readout.
        found: u8,
    },
    /// An IEC 62056-21 text readout ends before its closing `!`.
    #[error("this text readout does not end in \"!\"")]
    ReadoutUnfinished,
    /// An IEC 62056-21 text readout contains something other than `code(value)`.
    #[error("this text readout has a line that is not code(value)")]
    ReadoutShape,
    /// The reply of a MULTICAL 401 or 66C has lost digits, or its temperatures contradict each other.
    #[error("this reply does not have ten fields of seven digits that fit together")]
    FieldsShape,
    /// A KMP frame has the right CRC, but lacks the first byte, which tells a request from a reply.
    #[error("this KMP frame lacks its first byte, which is 40 in a reply")]
    KmpUnstarted,
}

impl InputError {
    pub(crate) fn of_payload(line: usize, error: PayloadError) -> Self {
        match error {
            PayloadError::MeterUnreachable => Self::LorawanNoMeter { line },
            PayloadError::Damaged(format) => {
                Self::Flawed { line, flaw: Flaw::LorawanRecords { format: format.0 } }
            }
            PayloadError::UnknownLayout(format) => {
                let module = format.module().map(|module| module.to_string()).unwrap_or_default();
                Self::LorawanFormat { line, format: format.0, module }
            }
        }
    }
}
