//! What a job is asked for and what it gives, in any protocol.

use reading::{Reading, TelegramSet};

use crate::Failure;

/// Which values a read is to bring.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// The present values and those of the last due date.
    Usual,
    /// The same and last year's due date, where that takes no history.
    Bill,
    /// The telegram that the user has chosen. Only M-Bus has such a choice.
    Set(TelegramSet),
}

/// What a job has read.
#[derive(Clone, Debug, PartialEq)]
pub struct Readout {
    /// The values, as far as they were read.
    pub reading: Reading,
    /// The failure that kept the job from reading more.
    pub stopped: Option<Failure>,
}

/// Values that are shown before their job has ended.
pub enum PreliminaryReading {
    /// The line may have damaged them, so they must not be saved.
    BeingChecked(Reading),
    /// They are right, and more may follow.
    Checked(Reading),
}

/// Receives each [`PreliminaryReading`] as it arrives.
pub type OnPreliminary<'a> = &'a dyn Fn(PreliminaryReading);

impl Readout {
    /// Wraps a reading. One without values gets the failure [`Failure::NoValues`], but is kept
    /// because it names the meter.
    pub fn new(reading: Reading, stopped: Option<Failure>) -> Self {
        let stopped = stopped.or((!reading.has_values()).then_some(Failure::NoValues));
        Self { reading, stopped }
    }

    /// Tells whether a history was left out because the model is not sure, which the user can mend.
    pub fn needs_model(&self) -> bool {
        self.reading.may_be_set_up() && self.reading.history.is_none()
    }

    /// Returns the reading if the job was completed, and otherwise the failure.
    pub fn complete(self) -> Result<Reading, Failure> {
        self.stopped.map_or(Ok(self.reading), Err)
    }
}

/// What came back after one request.
pub enum Response<Reply> {
    /// A valid reply came.
    Reply(Reply),
    /// Something came, but it was no valid reply.
    Garbled,
    /// Nothing came, except perhaps our own echo.
    Silence,
}
