//! Why a dialogue ended without its result.

use protocol::ApplicationError;

use super::PortError;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum Failure {
    Port(PortError),
    Cancelled,
    /// Not a byte was received.
    Silence,
    /// The head hears itself, so it works; the meter does not answer.
    OnlyEcho,
    /// Bytes, but no frames: light, alignment, baud rate, or several meters at once.
    Garbled,
    OtherProtocol(Foreign),
    /// The meter is busy, or was read too often.
    AsksForPause,
    Refused(ApplicationError),
    /// The reply holds no values. The meter may have been read too often, which another fault hides.
    NoValues,
    /// The meter answered, then stopped.
    LostContact,
    /// On a disturbed line no repeat agreed with another.
    Inconsistent,
    /// Another meter answered than before.
    MeterChanged,
    SeveralAnswer,
    /// The meter does not send the memory that was asked for.
    NoMemoryAccess,
    /// It sends memory, in a form that we do not know.
    MemoryNotUnderstood,
    /// A family's own command needs a certain or confirmed model.
    UnsureModel,
    /// Another meter has the new primary or secondary address.
    AddressTaken,
    /// This device's year cannot be written to a meter.
    DeviceClock,
    NotAcknowledged,
    /// The head cannot change its line to that of the make that was named.
    FixedLine,
    /// We know no way to this model's monthly values.
    NoLog,
    /// The meter was read once, and cannot be watched.
    NoLiveView(LiveViewLimit),
    /// The meter is of a make that we only read.
    OtherMake,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Foreign {
    Iec62056,
    Sml,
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
    /// Tells whether the same job may succeed on another try, perhaps after a pause or with the head moved.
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

    /// Stable, for records and traces.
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
