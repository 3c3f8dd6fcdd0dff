//! Tests what the standard's places for faults say about a meter of any make.

use protocol::Quantity;
use reading::{Capture, Health, ModelChoices, Reading};

/// Decodes a heat meter's wired reply. `maker_and_version` and `records` are hex text.
pub fn wired(maker_and_version: &str, status: u8, records: &str) -> Reading {
    let data = format!("78 56 34 12 {maker_and_version} 04 01 {status:02X} 00 00 {records}");
    decode(testing::reply(0x72, &data))
}

fn decode(frame: Vec<u8>) -> Reading {
    crate::decode(Capture::pasted(frame), &ModelChoices::new()).unwrap()
}

/// Lists each fault as its code and its condition, with a question mark if that is inferred.
pub fn named_faults(reading: &Reading) -> Vec<String> {
    let line = |fault: &reading::Fault| {
        let doubt = if fault.is_inferred { "?" } else { "" };
        format!("{} {:?}{doubt}", fault.plain_code(), fault.condition)
    };
    reading.faults().iter().map(line).collect()
}

/// Shows a present value, or its problem, and the doubt about it if there is one.
pub fn present(reading: &Reading, quantity: Quantity) -> String {
    let record = reading.current(quantity).unwrap();
    match &record.value {
        Ok(value) => format!("{value} {} {}", record.unit, record.doubt().unwrap_or_default()),
        Err(problem) => <&str>::from(problem).to_owned(),
    }
    .trim_end()
    .to_owned()
}

const UNKNOWN_MAKER: &str = "43 04 01";
const ENERGY: &str = "04 06 10 27 00 00";

#[test]
fn error_flags_of_any_width_and_coding_are_a_fault_with_their_code() {
    for (record, code) in [
        ("01 FD 17 80", "0x0080"),
        ("02 FD 17 00 80", "0x8000"),
        ("03 FD 17 00 00 01", "0x00010000"),
        ("04 FD 17 00 00 00 80", "0x80000000"),
        ("07 FD 17 00 00 00 00 00 00 00 80", "0x8000000000000000"),
        ("0A FD 17 24 00", "0x0024"),
        ("34 FD 17 00 04 00 00", "0x0400"),
        ("82 40 FD 17 01 00", "0x0001"),
        ("02 FD 97 00 02 00", "0x0002"),
    ] {
        let reading = wired(UNKNOWN_MAKER, 0, &format!("{ENERGY} {record}"));
        assert_eq!(named_faults(&reading), [format!("{code} Unexplained")], "{record}");
        assert_eq!(reading.health(), Health::Faulty);
    }
}

#[test]
fn a_meter_is_healthy_only_if_it_says_so_wherever_it_could_report_a_fault() {
    for (status, records, health) in [
        (0x00, "", Health::Healthy),
        (0x00, "02 FD 17 00 00", Health::Healthy),
        // An Axioma sends its flags as a value during an error even when they are zero.
        (0x00, "34 FD 17 00 00 00 00", Health::Healthy),
        // Flags that were stored at a due date are not today's.
        (0x00, "02 FD 17 00 00 42 FD 17 04 00", Health::Healthy),
        (0x04, "02 FD 17 00 00", Health::Faulty),
        (0x00, "02 FD 17 00 00 01 FD 17 01", Health::Faulty),
        (0x00, "3C 2B 00 00 00 00", Health::Faulty),
        (0x01, "", Health::Unknown),
        (0x00, "00 FD 17", Health::Unknown),
        (0x00, "02 FD 17 00", Health::Unknown),
        (0x00, "1F", Health::Unknown),
    ] {
        let reading = wired(UNKNOWN_MAKER, status, &format!("{ENERGY} {records}"));
        assert_eq!(reading.health(), health, "status {status:02X} with {records}");
    }
}

#[test]
fn a_radio_telegram_without_a_status_byte_says_nothing_about_health() {
    let health = |records| {
        let frame = testing::radio(&format!("43 04 78 56 34 12 01 04 78 {ENERGY} {records}"));
        let mut capture = Capture::pasted(frame);
        capture.protocol = protocol::Protocol::Radio;
        crate::decode(capture, &ModelChoices::new()).unwrap().health()
    };
    let cases = ["", "01 FD 17 00", "01 FD 17 02"];
    assert_eq!(cases.map(health), [Health::Unknown, Health::Healthy, Health::Faulty]);
}

#[test]
fn beside_a_fault_of_unknown_meaning_zero_and_185_degrees_are_in_doubt() {
    let temperatures = |flags: &str| {
        let records = format!("{ENERGY} 02 59 44 48 02 5D 00 00 01 FD 17 {flags}");
        let reading = wired(UNKNOWN_MAKER, 0, &records);
        [Quantity::FlowTemperature, Quantity::ReturnTemperature]
            .map(|quantity| present(&reading, quantity))
    };
    assert_eq!(temperatures("01"), ["185.00 °C likely_substitute", "0.00 °C likely_substitute"]);
    assert_eq!(temperatures("00"), ["185.00 °C", "0.00 °C"]);
}

#[test]
fn a_known_makes_meter_cannot_be_turned_into_another_makes_model() {
    let faulty = [wired("EE 4D 0D", 0, "02 FF 2C 10 00"), wired("77 04 0A", 0, "0F 03 20")];
    for reading in faulty {
        let choices =
            ModelChoices::from([(reading.identity().unwrap().to_string(), "sharky775".into())]);
        let chosen = crate::decode(reading.capture.clone(), &choices).unwrap();
        assert_eq!((chosen.health(), chosen.detection), (Health::Faulty, reading.detection));
        assert!(crate::selectable_models(&reading).0.is_empty());
    }
}

#[test]
fn health_is_unknown_without_the_meters_own_record_or_with_an_unusual_one() {
    for (maker, records) in [
        ("49 6A 88", ""),
        ("EE 4D 0D", ""),
        ("C5 14 00", "81 40 FD 17 00"),
        (UNKNOWN_MAKER, "02 FD 97 3B 01 00"),
    ] {
        assert_eq!(
            wired(maker, 0, &format!("{ENERGY} {records}")).health(),
            Health::Unknown,
            "{maker} {records}"
        );
    }
    assert_eq!(wired("EE 4D 0D", 0, "02 FF 2C 00 00").health(), Health::Healthy);
}

#[test]
fn values_that_a_fault_may_have_spoilt_are_never_shown_as_plain_measurements() {
    use Quantity::*;
    for (maker, status, records, quantity, expected) in [
        (UNKNOWN_MAKER, 0x02, "02 59 44 48", FlowTemperature, "185.00 °C likely_substitute"),
        (UNKNOWN_MAKER, 0x20, "02 5D 00 00", ReturnTemperature, "0.00 °C likely_substitute"),
        ("C5 14 00", 0, "01 FD 17 01 02 59 D0 8A", FlowTemperature, "-300.00 °C likely_substitute"),
        ("C5 14 00", 0, "01 FD 17 10 02 BB 3B 00 00", VolumeFlow, "substitute"),
        (
            "2D 2C 34",
            0,
            "04 FF 22 08 00 00 00 04 3B 00 00 00 00",
            VolumeFlow,
            "0.000 m³/h likely_substitute",
        ),
        ("2D 2C 34", 0, "02 5D 00 00", ReturnTemperature, "0.00 °C likely_substitute"),
    ] {
        assert_eq!(present(&wired(maker, status, records), quantity), expected, "{records}");
    }
}
