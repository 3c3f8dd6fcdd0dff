//! What a status byte or an event log entry can report.

/// Each serialises as its code in exports, which is the meter's display code where it has one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Condition {
    #[strum(serialize = "C-1")]
    MemoryCorrupt,
    #[strum(serialize = "E-1")]
    TemperatureFault,
    #[strum(serialize = "E-3")]
    SensorsSwapped,
    #[strum(serialize = "E-4")]
    UltrasonicFault,
    #[strum(serialize = "E-5")]
    ReadTooOften,
    #[strum(serialize = "E-6")]
    ReverseFlow,
    #[strum(serialize = "E-7")]
    Air,
    #[strum(serialize = "E-8")]
    MainsLost,
    #[strum(serialize = "E-9")]
    BatteryLow,
    Leak,
    #[strum(serialize = "leak-input-1")]
    LeakInput1,
    #[strum(serialize = "leak-input-2")]
    LeakInput2,
    Seal,
    CounterCleared,
    ProtectionChanged,
    DataChanged,
    Restart,
    /// An entry of the event log that no document explains.
    Unknown,
}

impl Condition {
    pub fn code(self) -> &'static str {
        self.into()
    }

    pub fn display_code(self) -> Option<&'static str> {
        Some(self.code()).filter(|code| code.starts_with(char::is_uppercase))
    }

    /// A state with a start and an end, rather than something that happens once.
    pub fn lasts(self) -> bool {
        use Condition::*;
        !matches!(self, Seal | CounterCleared | ProtectionChanged | DataChanged | Restart | Unknown)
    }
}
