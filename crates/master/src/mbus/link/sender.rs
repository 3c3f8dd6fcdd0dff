//! Makes sure that all telegrams of a dialogue come from one meter.

use protocol::{Identity, Telegram};

use crate::Failure;

/// Knows which meter the dialogue is with.
#[derive(Default)]
pub struct Sender {
    /// The identities that may answer, with the one that last did at the end.
    accepted: Vec<Identity>,
    /// Whether there was a wake-up or a selection since the last telegram, so that another meter
    /// may be listening now.
    pub(super) is_in_doubt: bool,
}

impl Sender {
    /// Returns the meter that last answered.
    pub fn meter(&self) -> Option<Identity> {
        self.accepted.last().copied()
    }

    /// Lets this meter answer too. If none has answered yet, it is the only one that may.
    pub(crate) fn accept(&mut self, meter: Identity) {
        self.accepted.insert(0, meter);
    }

    /// Fails if `telegram` is from another meter than the telegrams before it.
    pub fn check(&mut self, telegram: &Telegram) -> Result<(), Failure> {
        let identity = telegram.header.identity();
        self.is_in_doubt =
            identity.is_some_and(|own| !self.accepted.is_empty() && !self.accepted.contains(&own));
        if self.is_in_doubt {
            return Err(Failure::MeterChanged);
        }
        self.accepted.retain(|other| Some(*other) != identity);
        self.accepted.extend(identity);
        Ok(())
    }
}
