//! What a meter says about its own health.
//!
//! The standard says where faults are reported. Only a [`Model`](crate::Model) knows what its
//! maker's codes mean.

mod condition;
pub mod error_record;
mod health;
mod substitutes;

pub use self::condition::{Condition, Sensor};
pub use self::health::Health;

/// One thing that a meter reports, in its status or in its event log.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    /// What the fault means.
    pub condition: Condition,
    /// How the meter reports it. Faults that are reported together share one code.
    pub code: FaultCode,
    /// Whether the meaning is inferred, because no document of the maker's gives it.
    pub is_inferred: bool,
}

/// The code by which a meter reports a fault.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FaultCode {
    /// The maker has no code for this fault.
    None,
    /// The code that the meter's display shows for this one fault, such as `E-7`.
    Display(&'static str),
    /// The header's status byte, read by the standard's rule.
    StatusByte(u8),
    /// The content of an error record, which may stand for several faults. It is written as the
    /// display shows it where that is known, and otherwise in hex.
    Info(String),
}

impl Fault {
    /// Makes a fault whose meaning a document or working code gives.
    pub fn new(condition: Condition, code: FaultCode) -> Self {
        Self { condition, code, is_inferred: false }
    }

    /// Marks the meaning as inferred.
    pub fn inferred(self) -> Self {
        Self { is_inferred: true, ..self }
    }

    /// Tells whether one code reports both faults, so that they are shown together.
    pub fn shares_code(&self, other: &Self) -> bool {
        self.code == other.code && self.code != FaultCode::None
    }

    /// Returns the code as the meter gives it, such as `E-7` or `00004000`. A status byte reads
    /// `status 10`, and a fault without a code has its name.
    pub fn plain_code(&self) -> String {
        match &self.code {
            FaultCode::None => <&str>::from(self.condition).to_owned(),
            FaultCode::Display(code) => (*code).to_owned(),
            FaultCode::StatusByte(byte) => format!("status {byte:02X}"),
            FaultCode::Info(code) => code.clone(),
        }
    }

    /// Returns [`Self::plain_code`], with `info` before the content of an error record so that a
    /// spreadsheet does not take it for a number.
    pub fn export_code(&self) -> String {
        match &self.code {
            FaultCode::Info(code) => format!("info {code}"),
            _ => self.plain_code(),
        }
    }
}
