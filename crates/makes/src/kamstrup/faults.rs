//! What a MULTICAL's info code means. The tables follow the technical descriptions of the 403, 602
//! and 603, and owners' programs for the other models.

use protocol::kmp::register::{INFO_BITS, INFO_CODE};
use protocol::{Qualifier, Record};
use reading::Condition::{self, *};
use reading::Sensor::{Flow, Numbered, Return};
use reading::fault::error_record::{bits, by_table, hex_code};
use reading::{Fault, FaultCode};

use super::records::maker_code;

/// The way in which a model codes its faults.
#[derive(Clone, Copy, Debug)]
pub enum InfoCodes {
    /// Each fault has a number, and the display shows their sum.
    Summed(&'static [(u64, Condition)]),
    /// Each fault has a bit, and the display has one digit for each part of the meter.
    ByPart {
        /// The bits that the model uses.
        mask: u64,
        /// Whether the display has a digit for the third temperature sensor.
        has_third_sensor_digit: bool,
    },
    /// The water meters' flags, which the display shows as words.
    Water,
}

pub const CODES_302: InfoCodes = InfoCodes::Summed(&[
    (1, SupplyLost),
    (2, ReverseFlow),
    (4, SensorOutOfRange(Return)),
    (8, SensorOutOfRange(Flow)),
    (16, Air),
    (32, InvalidDifference),
    (128, PowerLow),
]);

pub const CODES_602: InfoCodes = InfoCodes::Summed(&[
    (1, SupplyLost),
    (4, SensorOutOfRange(Return)),
    (8, SensorOutOfRange(Flow)),
    (16 | 1024, FlowSensorCommunication),
    (32, SensorOutOfRange(Numbered(3))),
    (64, ColdWaterLeak),
    (128 | 2048, WrongPulseFigure),
    (256, Leak),
    (512, Burst),
    (4096 | 8192, Air),
    (16_384 | 32_768, ReverseFlow),
]);

pub const CODES_303: InfoCodes = InfoCodes::ByPart { mask: 0x0BFB, has_third_sensor_digit: false };
pub const CODES_403: InfoCodes = InfoCodes::ByPart { mask: 0xFFFF, has_third_sensor_digit: true };
pub const CODES_603: InfoCodes = InfoCodes::ByPart { mask: u64::MAX, has_third_sensor_digit: true };

/// Each bit's number, its meaning, and its digits on the display in BCD. The digits stand for the
/// meter itself, t1, t2, t3, V1, V2, input A and input B. Zero means that they are not known.
const PARTS: [(u8, Condition, u32); 30] = [
    (0, SupplyLost, 0x1000_0000),
    (1, BatteryLow, 0x2000_0000),
    (2, ExternalAlarm, 0x9000_0000),
    (3, SensorTooHigh(Flow), 0x0100_0000),
    (4, SensorTooHigh(Return), 0x0010_0000),
    (5, SensorTooLow(Flow), 0x0200_0000),
    (6, SensorTooLow(Return), 0x0020_0000),
    (7, InvalidDifference, 0x0990_0000),
    (8, Air, 0x0000_3000),
    (9, ReverseFlow, 0x0000_4000),
    (11, Overload, 0x0000_6000),
    (12, LeakInput1, 0x0000_0080),
    (13, LeakInput2, 0x0000_0008),
    (14, ExternalAlarm, 0x0000_0090),
    (15, ExternalAlarm, 0x0000_0009),
    (16, FlowSensorCommunication, 0x0000_1000),
    (17, WrongPulseFigure, 0x0000_2000),
    (18, LeakInput1, 0x0000_0070),
    (19, LeakInput2, 0x0000_0007),
    (20, SensorTooHigh(Numbered(3)), 0x0001_0000),
    (21, SensorTooLow(Numbered(3)), 0x0002_0000),
    (22, FlowSensorCommunication, 0x0000_0100),
    (23, WrongPulseFigure, 0x0000_0200),
    (24, Air, 0x0000_0300),
    (25, ReverseFlow, 0x0000_0400),
    (27, Overload, 0x0000_0600),
    (28, Burst, 0),
    (29, Burst, 0),
    (30, Leak, 0),
    (31, Leak, 0),
];

const WATER_FLAGS: [(u64, Condition, &str); 4] =
    [(1, Dry, "DRY"), (2, ReverseFlow, "REVERSE"), (4, Leak, "LEAK"), (8, Burst, "BURST")];

impl InfoCodes {
    /// Names the faults in `record`, or returns `None` if it is not the record that the table is for.
    /// With `is_combined`, they share the code that the display shows for all of them together.
    pub fn explain(self, record: &Record, is_combined: bool) -> Option<Vec<Fault>> {
        let bits = bits(record)?;
        let is_standard_record = maker_code(record).is_none()
            && record.code().is_none()
            && !record.qualifiers.contains(&Qualifier::MakerSpecific);
        match (self, record.register_id(), maker_code(record)) {
            (Self::Summed(table), id, code)
                if id == Some(INFO_CODE) || code == Some(0x21) || is_standard_record =>
            {
                Some(summed(bits, table, is_combined))
            }
            (Self::ByPart { mask, has_third_sensor_digit }, id, code)
                if id == Some(INFO_BITS) || code == Some(0x22) =>
            {
                Some(by_part(bits, mask, has_third_sensor_digit, is_combined))
            }
            // The higher bits of this record say for how long each fault was present in the past.
            (Self::Water, _, Some(0x20)) => Some(water(bits & 0x0F)),
            (Self::Water, _, Some(0x23)) => Some(water(bits)),
            _ => None,
        }
    }
}

fn summed(bits: u64, table: &[(u64, Condition)], is_combined: bool) -> Vec<Fault> {
    let code =
        |mask: u64| FaultCode::Info((if is_combined { bits } else { bits & mask }).to_string());
    let known = table.iter().fold(0, |known, (mask, _)| known | mask);
    by_table(bits, table.iter().copied().chain([(!known, Unexplained)]), code)
}

/// Returns the digits of all `parts` side by side, or `None` if two of them need the same digit.
fn side_by_side(mut parts: impl Iterator<Item = u32>) -> Option<u32> {
    parts.try_fold(0, |all: u32, digits| {
        let collides =
            (0..32).step_by(4).any(|shift| all >> shift & 0xF != 0 && digits >> shift & 0xF != 0);
        (!collides && digits != 0).then_some(all | digits)
    })
}

fn by_part(bits: u64, mask: u64, has_third_sensor_digit: bool, is_combined: bool) -> Vec<Fault> {
    let parts = || PARTS.iter().filter(|(bit, ..)| bits & mask & 1 << bit != 0);
    let combined = side_by_side(parts().map(|(.., digits)| *digits)).filter(|_| is_combined);
    let code = |own_bit: u64| {
        let own = parts().find(|(bit, ..)| 1 << bit == own_bit).map(|(.., digits)| *digits);
        let Some(digits) = combined.or(own).filter(|digits| *digits != 0) else {
            return hex_code(own_bit);
        };
        let mut digits = format!("{digits:08X}");
        if !has_third_sensor_digit {
            digits.remove(3);
        }
        FaultCode::Info(digits)
    };
    by_table(bits, parts().map(|(bit, condition, _)| (1 << bit, *condition)), code)
}

fn water(bits: u64) -> Vec<Fault> {
    let word = |mask: u64| FaultCode::Display(WATER_FLAGS[mask.ilog2() as usize].2);
    by_table(bits, WATER_FLAGS.map(|(mask, condition, _)| (mask, condition)), word)
}
