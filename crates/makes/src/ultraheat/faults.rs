//! The error numbers F0 to F9 (technical description of the UH50, chapter 11).

use protocol::Record;
use reading::Condition::{self, *};
use reading::Sensor::{Flow, Return};
use reading::fault::error_record::{bits, by_table, hex_code};
use reading::{Fault, FaultCode};

/// The meaning of each bit from the lowest up, and its number on the display. The last two are
/// warnings, which have no number.
const ERRORS: [(Condition, Option<&str>); 12] = [
    (FlowMeasurement, Some("F0")),
    (SensorBroken(Flow), Some("F1")),
    (SensorBroken(Return), Some("F2")),
    (TemperatureElectronics, Some("F3")),
    (PowerLow, Some("F4")),
    (SensorShortCircuited(Flow), Some("F5")),
    (SensorShortCircuited(Return), Some("F6")),
    (MemoryCorrupt, Some("F7")),
    (MeasuringStopped, Some("F8")),
    (Electronics, Some("F9")),
    (Dirt, None),
    (MemoryWarning, None),
];

/// Names the faults in a module's error flags. How a text readout codes them is not known.
pub fn explain(record: &Record) -> Option<Vec<Fault>> {
    let flags = bits(record).filter(|_| !record.is_as_displayed())?;
    let table = (0..).zip(ERRORS).map(|(bit, (condition, _))| (1 << bit, condition));
    let code =
        |mask: u64| ERRORS[mask.ilog2() as usize].1.map_or(hex_code(mask), FaultCode::Display);
    Some(by_table(flags, table, code))
}
