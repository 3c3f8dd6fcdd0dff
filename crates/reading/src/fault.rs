//! What a meter says about its own health.
//!
//! The standard says where faults are reported. Only a [`Model`](crate::Model) knows what its
//! maker's codes mean.

use protocol::{Quantity, Record};

use crate::Reading;

/// One thing that a meter reports, in its status or in its event log.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    /// What the fault means.
    pub condition: Condition,
    /// How the meter reports it. Faults that are reported together share one code.
    pub code: FaultCode,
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
    /// The content of an error record, which may stand for several faults.
    Info(String),
}

/// The meanings that all makes' codes are translated to. Exports use the kebab-case names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Condition {
    /// The meter is too busy to answer in full.
    Busy,
    /// The status byte reports an error in the meter's application.
    ApplicationError,
    /// The status byte reports an abnormal condition.
    Alarm,
    /// The status byte reports a weak battery or supply.
    PowerLow,
    /// The status byte reports an error that needs service.
    PermanentError,
    /// The status byte reports an error that may pass.
    TemporaryError,
    /// The status byte has a bit set that the standard leaves to the maker.
    MakerStatus,
    /// The meter reports a fault whose code is in no table that we have.
    Unexplained,
    /// The memory that holds the meter's parameters is damaged.
    MemoryCorrupt,
    /// The meter runs on its backup battery.
    MainsLost,
    /// The supply has been interrupted.
    SupplyLost,
    /// The battery is nearly empty.
    BatteryLow,
    /// The meter refuses readouts in order to save its battery.
    ReadTooOften,
    /// A device at one of the meter's inputs raises an alarm.
    ExternalAlarm,
    /// A temperature sensor is broken or out of range, and the meter does not say which.
    TemperatureFault,
    /// The sensor in the flow pipe is out of range.
    FlowSensor,
    /// The sensor in the return pipe is out of range.
    ReturnSensor,
    /// The third temperature sensor is out of range.
    ThirdSensor,
    /// The temperature sensor with this number reads too high.
    SensorTooHigh(u8),
    /// The temperature sensor with this number reads too low.
    SensorTooLow(u8),
    /// The difference between the flow and return temperatures is not valid.
    InvalidDifference,
    /// The return pipe is warmer than the flow pipe.
    SensorsSwapped,
    /// The ultrasonic flow sensor has failed.
    UltrasonicFault,
    /// There is air in the measuring tube.
    Air,
    /// The water runs against the meter's arrow.
    ReverseFlow,
    /// The flow is above the meter's range.
    Overload,
    /// The meter has detected a leak.
    Leak,
    /// The meter has detected a leak in the cold water.
    ColdWaterLeak,
    /// The meter has detected a leak at pulse input 1.
    #[strum(serialize = "leak-input-1")]
    LeakInput1,
    /// The meter has detected a leak at pulse input 2.
    #[strum(serialize = "leak-input-2")]
    LeakInput2,
    /// The meter has detected a burst pipe.
    Burst,
    /// The event log records something about the protection seal.
    Seal,
    /// The operating time or the error time was cleared.
    CounterCleared,
    /// The protection level was changed.
    ProtectionChanged,
    /// Stored data was changed.
    DataChanged,
    /// The meter's program started anew.
    Restart,
    /// The event log has an entry that no document explains.
    Unknown,
}

impl Condition {
    /// Tells whether this is a state with a start and an end, rather than a one-off event.
    pub fn lasts(self) -> bool {
        use Condition::*;
        !matches!(self, Seal | CounterCleared | ProtectionChanged | DataChanged | Restart | Unknown)
    }
}

impl Fault {
    /// Tells whether one code reports both faults, so that they are shown together.
    pub fn shares_code(&self, other: &Self) -> bool {
        self.code == other.code && self.code != FaultCode::None
    }

    /// Returns the code as exports write it, such as `E-7`, `leak`, `status 10` or `info 4104`.
    pub fn export_code(&self) -> String {
        match &self.code {
            FaultCode::None => <&str>::from(self.condition).to_owned(),
            FaultCode::Display(code) => (*code).to_owned(),
            FaultCode::StatusByte(byte) => format!("status {byte:02X}"),
            FaultCode::Info(code) => format!("info {code}"),
        }
    }
}

/// Reads a status byte as EN 13757-3 defines it: bits 0 and 1 are one number, and the rest are
/// flags.
fn in_status_byte(byte: u8) -> Vec<Fault> {
    use Condition::*;
    let state = [None, Some(Busy), Some(ApplicationError), Some(Alarm)][usize::from(byte & 3)];
    let flags =
        [(0x04, PowerLow), (0x08, PermanentError), (0x10, TemporaryError), (0xE0, MakerStatus)];
    let set = flags.map(|(mask, condition)| (byte & mask != 0).then_some(condition));
    let fault = |condition| Fault { condition, code: FaultCode::StatusByte(byte) };
    state.into_iter().chain(set.into_iter().flatten()).map(fault).collect()
}

/// Reports the first error record that is not zero as a fault of unknown meaning.
pub fn unexplained(records: &[&Record]) -> Vec<Fault> {
    let mut codes =
        records.iter().filter_map(|record| Some(record.value.as_ref().ok()?.to_string()));
    let code = codes.find(|code| code.bytes().any(|digit| digit != b'0'));
    let fault = |code| Fault { condition: Condition::Unexplained, code: FaultCode::Info(code) };
    Vec::from_iter(code.map(fault))
}

/// Picks the records that hold a present error code.
pub fn error_records<'a>(records: impl Iterator<Item = &'a Record>) -> Vec<&'a Record> {
    let holds_code = |record: &&Record| {
        record.quantity == Quantity::ErrorFlags
            && record.storage == 0
            && record.code().is_some()
            && record.value.is_ok()
    };
    records.filter(holds_code).collect()
}

impl Reading {
    /// Returns the status byte, without the two bits that the fixed data structure uses for its
    /// coding.
    fn status_byte(&self) -> Option<u8> {
        let header = self.header();
        let is_fixed_structure = header.number.is_some() && header.maker.is_none();
        Some(header.status? & if is_fixed_structure { 0xFC } else { 0xFF })
    }

    /// Lists every fault that the meter reported at this reading.
    pub fn faults(&self) -> Vec<Fault> {
        let model = self.detection.model;
        let mut faults = self.status_byte().map_or_else(Vec::new, |byte| {
            let own = model.and_then(|model| model.fault_in_status(byte));
            own.map_or_else(|| in_status_byte(byte), |fault| vec![fault])
        });
        let records = error_records(self.records());
        faults.extend(model.into_iter().flat_map(|model| model.faults_in_records(&records)));
        faults
    }

    /// Tells whether the meter reported any fault.
    pub fn has_fault(&self) -> bool {
        !self.faults().is_empty()
    }

    /// Tells whether the meter has reported that it has no fault. A meter that reports no status at
    /// all does not count as healthy.
    pub fn is_healthy(&self) -> bool {
        let has_error_record =
            self.detection.model.is_some() && !error_records(self.records()).is_empty();
        (self.status_byte().is_some() || has_error_record) && !self.has_fault()
    }

    /// Returns the maker's own code for the first fault. Exports give the status byte beside it.
    pub fn status_code(&self) -> Option<String> {
        let is_makers = |fault: &Fault| !matches!(fault.code, FaultCode::StatusByte(_));
        self.faults().into_iter().find(is_makers).map(|fault| fault.export_code())
    }
}
