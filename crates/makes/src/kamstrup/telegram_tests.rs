//! Tests of what a MULTICAL sends by wire or radio.

use protocol::Quantity::{self, *};
use reading::{Health, Reading};

use crate::tests::{named_faults, present, wired};

fn multical(version: &str, records: &str) -> Reading {
    wired(&format!("2D 2C {version}"), 0, &format!("04 06 00 14 00 00 {records}"))
}

#[test]
fn each_model_has_its_own_record_and_table() {
    let cases: [(&str, &str, &[&str]); 10] = [
        ("30", "01 FF 21 20", &["32 InvalidDifference"]),
        ("1C", "02 FD 17 20 00", &["32 SensorOutOfRange(Numbered(3))"]),
        ("1C", "02 FD 17 00 80", &["32768 ReverseFlow"]),
        ("19", "02 FD 17 0C 00", &["12 SensorOutOfRange(Return)", "12 SensorOutOfRange(Flow)"]),
        ("40", "02 FF 22 00 02", &["0004000 ReverseFlow"]),
        ("34", "04 FF 22 02 01 00 00", &["20003000 BatteryLow", "20003000 Air"]),
        ("34", "04 FF 22 00 04 00 00", &["0x0400 Unexplained"]),
        ("35", "04 FF 22 00 00 00 02", &["00000400 ReverseFlow"]),
        ("39", "04 FF 22 00 00 00 80", &["0x80000000 Leak"]),
        ("7E", "04 FF 22 08 00 00 00", &["0x0008 Unexplained"]),
    ];
    for (version, record, expected) in cases {
        assert_eq!(named_faults(&multical(version, record)), expected, "{version}: {record}");
    }
}

#[test]
fn without_its_info_code_a_multical_is_not_called_healthy() {
    assert_eq!(multical("35", "").health(), Health::Unknown);
    assert_eq!(multical("35", "04 FF 22 00 00 00 00").health(), Health::Healthy);
}

#[test]
fn only_what_depends_on_the_failed_sensor_is_a_substitute() {
    const SHOWN: [Quantity; 5] = [Energy, FlowTemperature, ReturnTemperature, Power, VolumeFlow];
    let values = |info_bits: &str| {
        let records = "02 59 44 48 02 5D B8 0B 02 2D 00 00 02 3B 2C 01";
        let reading = multical("35", &format!("{records} 04 FF 22 {info_bits} 00 00 00"));
        SHOWN.map(|quantity| present(&reading, quantity))
    };
    assert_eq!(values("08"), ["5120 kWh", "substitute", "30.00 °C", "substitute", "0.300 m³/h"]);
    assert_eq!(values("02"), ["5120 kWh", "185.00 °C", "30.00 °C", "0.0 kW", "0.300 m³/h"]);
}

#[test]
fn e8_and_e9_follow_the_resolution_of_the_volume() {
    for (version, volume, counter, expected) in [
        ("34", "04 14 2B 74 00 00", "04 FF 07", "28113 m³·°C"),
        ("34", "04 13 2B 74 00 00", "04 FF 07", "2811.3 m³·°C"),
        ("34", "04 15 2B 74 00 00", "04 FF 07", "281130 m³·°C"),
        ("1C", "04 16 2B 74 00 00", "04 EE FF 07", "2811300 m³·°C"),
        ("34", "", "04 FF 07", "28113"),
    ] {
        let reading = multical(version, &format!("{volume} {counter} D1 6D 00 00"));
        assert_eq!(present(&reading, VolumeTimesFlowTemperature), expected);
        assert!(reading.current(HeatCostUnits).is_none());
    }
    let reading = multical("19", "04 14 2B 74 00 00 04 EE FF 08 10 27 00 00");
    assert_eq!(present(&reading, VolumeTimesReturnTemperature), "10000 m³·°C");
}
