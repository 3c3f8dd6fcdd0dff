//! The fixed data structure of CI 73 and 77, which holds a number, a status and two counters (EN
//! 1434-3, the fixed data structure).

use super::data::{self, Coding, ReadAs};
use super::vif::{Meaning, RESERVED, measure, unitless};
use super::vife::Description;
use crate::record::Layout;
use crate::unit::Unit::{self, Plain};
use crate::{Header, MeterNumber, Quantity, Record, frame};

const SAME_BUT_HISTORIC: u8 = 0x3E;

pub(super) fn parse(data: &[u8; 16], high_byte_first: bool) -> (Header, Vec<Record>) {
    let field = |at: usize, reverse: bool| {
        let mut bytes = [data[at], data[at + 1], data[at + 2], data[at + 3]];
        if reverse {
            bytes.reverse();
        }
        bytes
    };
    let (status, units) = (data[5], [data[6], data[7]]);
    // Old meters use special medium codes to say that their counters come high byte first.
    let (medium, counters_reversed) = match units[1] >> 6 << 2 | units[0] >> 6 {
        0x0A => (0x03, true),
        0x0B => (0x04, true),
        code @ 0x0C..=0x0E => (code - 6, true),
        0x09 => (0x0F, high_byte_first),
        code => (code, high_byte_first),
    };
    let header = Header {
        number: Some(MeterNumber(u32::from_le_bytes(field(0, high_byte_first)))),
        medium: Some(medium),
        access_number: Some(data[4]),
        status: Some(status),
        ..Header::default()
    };
    let coding = if status & 1 == 0 { Coding::Bcd } else { Coding::Integer };
    let counter = |index: usize| {
        let (code, at) = (units[index] & 0x3F, 8 + 4 * index);
        let historic = code == SAME_BUT_HISTORIC;
        let unit = Description::from(meaning(if historic { units[0] & 0x3F } else { code }));
        let value = unit.read_as.and_then(|read_as| {
            data::decode(&field(at, counters_reversed), coding, read_as, unit.exponent)
        });
        Record {
            storage: u64::from(historic || status & 2 != 0),
            layout: Layout { offset: (frame::DATA_OFFSET + at) as u16, ..Layout::default() },
            ..Record::new(unit.quantity, value, unit.unit, &data[at..at + 4])
        }
    };
    (header, vec![counter(0), counter(1)])
}

fn meaning(code: u8) -> Meaning {
    let step = i16::from(code);
    match code {
        0x02..=0x0A => measure(Quantity::Energy, Unit::WattHour, step - 0x02),
        0x0B..=0x13 => measure(Quantity::Energy, Unit::Joule, step - 0x0B + 3),
        0x14..=0x1C => measure(Quantity::Power, Unit::Watt, step - 0x14),
        0x1D..=0x25 => measure(Quantity::Power, Unit::JoulePerHour, step - 0x1D + 3),
        0x26..=0x2E => measure(Quantity::Volume, Plain("m³"), step - 0x26 - 6),
        0x2F..=0x37 => measure(Quantity::VolumeFlow, Plain("m³/h"), step - 0x2F - 6),
        0x38 => measure(Quantity::ExternalTemperature, Plain("°C"), -3),
        0x39 => measure(Quantity::HeatCostUnits, Unit::NONE, 0),
        0x3F => unitless(Quantity::Dimensionless, ReadAs::Uninterpreted),
        // The codes 00 and 01 are a time and a date whose digit order the standard leaves open.
        _ => RESERVED,
    }
}
