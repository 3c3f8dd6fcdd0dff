//! Why a dialogue ended without its result.

use protocol::ApplicationError;

use super::PortError;

/// Why a dialogue ended without its result. Traces and records store the snake-case names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum Failure {
    /// The serial port failed.
    Port(PortError),
    /// The user cancelled.
    Cancelled,
    /// Not a byte was received.
    Silence,
    /// The head received its own bytes, so it works, but the meter did not answer.
    OnlyEcho,
    /// Bytes came, but no valid frame. The cause may be stray light, a badly placed head, the wrong
    /// baud rate, or several meters answering at once.
    Garbled,
    /// The device speaks a protocol that we recognise but cannot read from it.
    OtherProtocol(ForeignProtocol),
    /// The meter is busy, or was read too often.
    AsksForPause,
    /// The meter answered with this application error instead of data.
    Refused(ApplicationError),
    /// The reply holds no values. The meter may have been read too often, while its status shows a
    /// more urgent fault instead.
    NoValues,
    /// The meter answered, then stopped.
    LostContact,
    /// The line was disturbed, and no two copies of a reply agreed.
    Inconsistent,
    /// A different meter answered than earlier in the dialogue.
    MeterChanged,
    /// More than one meter answered, so nothing was written.
    SeveralAnswer,
    /// The meter does not send the memory that was asked for.
    NoMemoryAccess,
    /// The meter sends its memory in a form that we do not know.
    MemoryNotUnderstood,
    /// The job needs a model's own commands, but the model is neither certain nor confirmed.
    UnsureModel,
    /// Another meter has the new primary or secondary address.
    AddressTaken,
    /// This device's year cannot be written to a meter.
    DeviceClock,
    /// The meter did not acknowledge a write, and still reports the old value.
    NotAcknowledged,
    /// The head cannot change its line settings to those that the named make needs.
    FixedLine,
    /// We know of no way to read this model's monthly values.
    NoLog,
    /// The meter was read once, but allows no live view for this reason.
    NoLiveView(LiveViewLimit),
    /// The meter is of a make that we only read.
    OtherMake,
}

/// A protocol that the diagnosis can recognise in bytes that are no M-Bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ForeignProtocol {
    /// The text readout of IEC 62056-21.
    Iec62056,
    /// The Smart Message Language, which electricity meters send.
    Sml,
    /// Lines of text in no known protocol.
    Text,
}

/// Why a make has no live view through its optical port.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LiveViewLimit {
    /// It sends no present flow, power or temperatures.
    NoPresentValues,
    /// It allows only a few readouts a day.
    FewReadouts,
}

impl Failure {
    /// Tells whether the same job may succeed on another try, perhaps after a pause or with the
    /// head moved.
    pub fn is_worth_retrying(self) -> bool {
        use Failure::*;
        matches!(
            self,
            Silence
                | OnlyEcho
                | Garbled
                | AsksForPause
                | NoValues
                | LostContact
                | Inconsistent
                | MeterChanged
                | NotAcknowledged
        )
    }

    /// Returns the name under which records and traces store this failure. It never changes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Port(error) => error.into(),
            _ => self.into(),
        }
    }
}

impl From<PortError> for Failure {
    fn from(error: PortError) -> Self {
        Self::Port(error)
    }
}
