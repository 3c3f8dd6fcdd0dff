//! Tests with the simulated MULTICAL 401.

use protocol::{Problem, Quantity};
use reading::Condition::SensorOutOfRange;
use reading::{Health, MissingCounter, Sensor};

use super::simulated::Multical401;
use crate::tests::*;

fn read(arrange: fn(&mut Multical401)) -> Reading {
    let mut bench = Bench { search_time: SEARCH_TIME, ..Bench::of_demo("multical401") };
    arrange(&mut bench.simulated());
    bench.read().unwrap()
}

#[test]
fn the_counters_get_their_unit_from_the_readout_and_power_and_flow_get_none() {
    let reading = read(|_| {});
    let unit = |quantity| reading.current(quantity).unwrap().unit.to_string();
    assert_eq!(reading::HEADLINE.map(unit), ["MWh", "m³", "", "", "°C", "°C", "K"]);
    assert_eq!(reading.current(Quantity::Power).unwrap().value, Err(Problem::UnitNotSent));
    assert_eq!((reading.detection.name, reading.health()), (Some("MULTICAL 401"), Health::Healthy));
    assert!(!reading.is_unchecked() && reading.is_partly_unchecked());
}

#[test]
fn its_info_code_is_named_and_the_failed_sensors_zero_is_a_substitute() {
    let reading = read(|meter| meter.info_code = 8);
    assert_eq!(conditions(&reading), [SensorOutOfRange(Sensor::Flow)]);
    assert_eq!(reading.current(Quantity::FlowTemperature).unwrap().value, Err(Problem::Substitute));
}

#[test]
fn one_that_sends_its_readout_unasked_is_read_too() {
    let reading = read(|meter| meter.needs_acknowledgement = false);
    assert_eq!((reading.detection.name, reading.telegrams.len()), (Some("MULTICAL 66C"), 2));
}

#[test]
fn one_that_only_sends_its_fields_gets_no_unit_for_its_counters() {
    let reading = read(|meter| meter.answers_sign_on = false);
    assert_eq!(reading.missing_counter(), Some(MissingCounter::Record(Problem::UnitNotSent)));
    assert_eq!(reading.current(Quantity::Energy).unwrap().unit, "");
    assert!(reading.current(Quantity::FlowTemperature).unwrap().value.is_ok());
}

#[test]
fn a_check_character_of_an_unknown_rule_gives_a_reading_marked_as_unchecked() {
    let reading = read(|meter| meter.check_offset = 77);
    assert!(reading.is_unchecked() && reading.main_counter().is_some());
}

#[test]
fn a_head_that_closes_slowly_still_gets_the_counters() {
    let mut bench = Bench::expecting("multical401");
    bench.wire().faults.drains_on_close = true;
    let reading = bench.read().unwrap();
    assert_true_to(bench.core().household, &reading);
    assert_eq!(reading.health(), Health::Unknown);
}
