//! Tests each of Elvaco's formats, as it is pasted in hex.

use protocol::Quantity::{self, *};
use reading::{Health, MissingCounter, Reading};

use super::*;
use crate::{Flaw, InputError};

const BCD_ENERGY: &str = "0C06 45230100";
const BCD_VALUES: &str = "0C14 50120000 0B2D 080100 0B3B 620100 0A5A 5406 0A5E 7903";
const BCD_NUMBER: &str = "0C78 78563412";
const ENERGY: &str = "0406 39300000";
const VALUES: &str = "0413 D4300000 022B 302A 023B A200 025A 8E02 025E 7B01";
const ADDRESS: &str = "0779 78563412 A511 40 04";
const CLOCK: &str = "046D 1E0A5832";

fn read(payloads: &[&[&str]]) -> Pasted {
    let lines: Vec<String> = payloads.iter().map(|parts| parts.concat().replace(' ', "")).collect();
    pasted(lines.join("\n"))
}

#[track_caller]
fn only_reading(payloads: &[&[&str]]) -> Arc<Reading> {
    let mut found = read(payloads);
    assert_eq!((found.readings.len(), found.errors), (1, vec![]), "{payloads:?}");
    found.readings.remove(0)
}

fn shown(reading: &Reading, quantity: Quantity) -> String {
    let record = reading.current(quantity).unwrap();
    format!("{} {}", record.value.as_ref().unwrap(), record.unit)
}

#[test]
fn every_described_format_gives_its_energy_and_its_meter() {
    let tariffs = "8C1006 01000000 8C2006 02000000 8C3006 03000000";
    let payloads: [&[&str]; 12] = [
        &["00", BCD_ENERGY, BCD_VALUES, BCD_NUMBER, "02FD17 0000"],
        &["00", BCD_ENERGY, BCD_VALUES, BCD_NUMBER, "02FD17 0000", CLOCK],
        &["01", BCD_ENERGY, BCD_NUMBER, "02FD17 0000"],
        &["03", BCD_ENERGY, BCD_NUMBER, CLOCK, "4C06 00230100", "02FD17 0000"],
        &["04", BCD_ENERGY, BCD_VALUES, BCD_NUMBER, CLOCK, "02FD17 0000"],
        &["41", BCD_ENERGY, tariffs, BCD_NUMBER, "02FD17 0000"],
        &["41", BCD_ENERGY, &tariffs.replace("8C", "0C"), BCD_NUMBER, "02FD17 0000"],
        &["1E", ENERGY, VALUES, ADDRESS, "01FD17 00"],
        &["1F", ENERGY, ADDRESS, "01FD17 00"],
        &["21", ENERGY, "0413 D4300000", ADDRESS, CLOCK, "4406 00300000", "01FD17 00"],
        &[
            "23",
            ENERGY,
            "0486FF02 07000000 0413 D4300000 025A 8E02 025E 7B01",
            ADDRESS,
            "01FD17 00",
        ],
        &["15", ENERGY, VALUES, BCD_NUMBER, "04FD17 00000000"],
    ];
    for payload in payloads {
        let reading = only_reading(&[payload]);
        assert_eq!(shown(&reading, Energy), "12345 kWh", "{payload:?}");
        assert_eq!(reading.header().number.unwrap().to_string(), "12345678");
        assert_eq!(reading.health(), Health::Healthy, "{payload:?}");
        assert!(reading.at_due_date(&[Energy]).is_none() && reading.stored_values().is_empty());
    }
}

#[test]
fn the_packed_record_has_its_own_scale() {
    let reading = only_reading(&[&[
        "22",
        ENERGY,
        "0413 D4300000 07FFA0 34 6419 B80B 2A00 F401 0DFF21E9 04 78563412 A511 40 04",
        CLOCK,
    ]]);
    let values = [FlowTemperature, ReturnTemperature, VolumeFlow].map(|each| shown(&reading, each));
    assert_eq!(values, ["65.00 °C", "30.00 °C", "0.42 m³/h"]);
    assert_eq!((shown(&reading, Power).as_str(), reading.health()), ("500 W", Health::Faulty));
}

#[test]
fn json_is_read_as_text_and_as_hex_and_keeps_its_resolution() {
    let json = r#"{"E":12.340,"U":"GJ","ID":345678}"#;
    let in_hex = protocol::hex::compact(json.as_bytes());
    for text in [json.to_owned(), format!("02{in_hex}"), format!("20{in_hex}"), in_hex] {
        let found = pasted(&text);
        assert_eq!((found.readings.len(), found.errors), (1, vec![]), "{text}");
        let reading = &found.readings[0];
        assert_eq!(shown(reading, Energy), "12.340 GJ");
        assert_eq!(reading.header().number.unwrap().to_string(), "00345678");
        assert_eq!(reading.health(), Health::Unknown);
    }
}

#[test]
fn the_stored_energy_is_named_as_last_midnights_and_never_taken_for_todays() {
    let json = |energies: &str| {
        let reading = only_reading(&[&["03", energies, BCD_NUMBER, CLOCK, "02FD17 0000"]]);
        export::json::to_json(&Export::of(vec![reading]))
    };
    let sound = json("0C06 45230100 4C06 00230100");
    assert!(sound.contains("last_midnight") && !sound.contains("due_date"));
    let during_error = json("3C06 45230100 3C06 00230100");
    assert_eq!(during_error.matches("last_midnight").count(), 1);
}

#[test]
fn two_messages_of_one_meter_make_one_reading() {
    let first: &[&str] = &["3F", BCD_ENERGY, "8C1006 01000000", BCD_NUMBER, CLOCK];
    let second: &[&str] = &["40", BCD_VALUES, BCD_NUMBER, CLOCK, "02FD17 1000"];
    let both = only_reading(&[first, second]);
    assert_eq!([Energy, Volume].map(|each| shown(&both, each)), ["12345 kWh", "12.50 m³"]);
    assert_eq!(both.status_code().as_deref(), Some("F4"));
    assert_eq!(only_reading(&[first]).health(), Health::Unknown);
    assert_eq!(only_reading(&[second]).missing_counter(), Some(MissingCounter::InFirstMessage));
    let of_another = &["40", BCD_VALUES, "0C78 11111111", CLOCK, "02FD17 1000"];
    assert_eq!(read(&[first, of_another]).readings.len(), 2);
}

#[test]
fn the_clock_message_is_no_reading_of_a_counter() {
    assert_eq!(only_reading(&[&["FA", CLOCK]]).main_counter(), None);
}

#[test]
fn what_gives_no_values_is_named_as_a_lorawan_payload() {
    let unknown = |format, module: &str| InputError::LorawanFormat {
        line: 1,
        format,
        module: module.to_owned(),
    };
    let damaged = InputError::Flawed { line: 1, flaw: Flaw::LorawanRecords { format: 0 } };
    let cases: [(&[&str], InputError); 5] = [
        (&["57", BCD_ENERGY, "AA BB CC DD EE"], unknown(0x57, "CMi4110")),
        (&["5D", ENERGY, "FF FF 01 02 03"], unknown(0x5D, "CMi4160")),
        (&["00", BCD_ENERGY, "0C14 5012"], damaged),
        (&["0E 00"], InputError::LorawanNoMeter { line: 1 }),
        (&["02 7B 7D"], InputError::LorawanNoMeter { line: 1 }),
    ];
    for (payload, error) in cases {
        let found = read(&[payload]);
        assert_eq!((found.readings.len(), found.errors), (0, vec![error]), "{payload:?}");
    }
}

#[test]
fn a_piece_of_a_diehls_memory_is_not_taken_for_a_payload() {
    let errors = pasted("0F 04 03 0C 02 11 22 50 33 44 55 66 00").errors;
    assert!(matches!(errors[..], [InputError::Frame { .. }]), "{errors:?}");
}
