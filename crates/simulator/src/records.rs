//! Builds the records and telegrams of a simulated M-Bus meter.

use std::time::Duration;

use master::LineSettings;
use protocol::frame::Frame;
use protocol::{DateTime, Maker, data};

use crate::{Burst, Core};

/// The VIF for energy in kilowatt hours.
pub const ENERGY: u8 = 0x06;
/// The VIF for volume in tens of litres.
pub const VOLUME: u8 = 0x14;

/// Builds a record of eight BCD digits. The storage number must be below 32.
pub fn counter(storage: u8, vif: u8, count: i64) -> Vec<u8> {
    [dif_for(0x0C, storage), vec![vif], data::to_bcd(count as u64, 4)].concat()
}

/// Builds a record with a date and time of type F. `None` gives the zeros that a meter sends for a
/// month that it has not stored yet.
pub fn date_time(storage: u8, at: Option<i64>) -> Vec<u8> {
    let bytes = at.map_or([0; 4], |at| DateTime::from_seconds(at).to_type_f());
    [dif_for(0x04, storage), vec![0x6D], bytes.to_vec()].concat()
}

fn dif_for(coding: u8, storage: u8) -> Vec<u8> {
    let dif = (storage & 1) << 6 | coding;
    if storage < 2 { vec![dif] } else { vec![dif | 0x80, storage >> 1] }
}

/// Builds the records of the present counters, power, flow, temperatures and clock.
pub fn present_values(core: &Core, now: i64) -> Vec<u8> {
    let ([energy, volume], heating) = (core.counters(now), core.household.present_values(now));
    let values = [
        (ENERGY, energy),
        (VOLUME, volume),
        (0x2D, heating.watts / 100),
        (0x3B, heating.litres_per_hour),
        (0x5A, heating.flow_temperature),
        (0x5E, heating.return_temperature),
        (0x62, heating.flow_temperature - heating.return_temperature),
    ];
    let counters = values.into_iter().flat_map(|(vif, count)| counter(0, vif, count));
    counters.chain(date_time(0, Some(now))).collect()
}

/// Wraps `records` in the reply of a heat meter with this maker's code and version (EN 13757-3, the
/// variable data structure).
pub fn telegram(
    core: &Core,
    (maker, version): (&[u8; 3], u8),
    access_number: u8,
    records: &[u8],
) -> Vec<u8> {
    let maker = Maker::from_letters(maker).0.to_le_bytes();
    let number = data::to_bcd(core.number.into(), 4);
    let data = [&number[..], &maker, &[version, 4, access_number, 0, 0, 0], records].concat();
    Frame::Long { control: 0x08, address: 0, ci: 0x72, data: &data }.emit()
}

/// Sends `bytes` at 2400 8E1, after a usual reply delay of 30 ms.
pub fn burst(bytes: Vec<u8>) -> Burst {
    Burst { delay: Duration::from_millis(30), line: LineSettings::OPTICAL, bytes }
}
