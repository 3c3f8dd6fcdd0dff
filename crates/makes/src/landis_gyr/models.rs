//! The two models, which keep their due date and 24 months in ordinary records.

use protocol::{Protocol, Record};
use reading::{Availability, Logs, Model, Reading, Storage};

pub struct LandisGyr {
    key: &'static str,
    name: &'static str,
}

pub const T230: LandisGyr = LandisGyr { key: "t230", name: "Ultraheat T230" };
pub const T330: LandisGyr = LandisGyr { key: "t330", name: "Ultraheat T330" };

impl Model for LandisGyr {
    fn key(&self) -> &'static str {
        self.key
    }

    fn name(&self) -> &'static str {
        self.name
    }

    fn logs(&self, _protocol: Protocol) -> Logs {
        Logs { months: Availability::Yes, ..Logs::NONE }
    }

    fn storage(&self, record: &Record, _reading: &Reading) -> Storage {
        match record.storage {
            1 => Storage::DueDate(1),
            number @ 2..=25 => Storage::LogEntry(number - 1),
            number => Storage::Other(number),
        }
    }
}
