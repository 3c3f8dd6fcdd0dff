//! The codes by which the display names a fault (SHARKY 775, section 3.3.1). Each family lists the
//! status bytes that stand for them.

use reading::{Condition, Fault, FaultCode};

pub fn fault(condition: Condition) -> Fault {
    let code = match condition {
        Condition::MemoryCorrupt => "C-1",
        Condition::TemperatureFault => "E-1",
        Condition::SensorsSwapped => "E-3",
        Condition::UltrasonicFault => "E-4",
        Condition::ReadTooOften => "E-5",
        Condition::ReverseFlow => "E-6",
        Condition::Air => "E-7",
        Condition::MainsLost => "E-8",
        Condition::BatteryLow => "E-9",
        _ => return Fault::new(condition, FaultCode::None),
    };
    Fault::new(condition, FaultCode::Display(code))
}
