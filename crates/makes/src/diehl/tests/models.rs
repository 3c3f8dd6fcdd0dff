//! Which model a header stands for, and what its records and status codes mean.

use protocol::explain::Field;
use protocol::{Quantity, Record, Telegram};
use reading::{Capture, Certainty, Cooling, GENERIC_KEY, Model, Storage};
use testing::reply;

use super::*;

pub fn reading(signature: &str, records: &str, choices: &ModelChoices) -> Reading {
    let frame = reply(0x72, &format!("78 56 34 12 {signature} 00 00 00 00 {records}"));
    crate::decode(Capture::pasted(frame), choices).unwrap()
}

pub fn telegram(signature: &str, records: &str) -> Telegram {
    reading(signature, records, &ModelChoices::new()).telegrams.remove(0)
}

pub fn family(key: &str) -> &'static Family {
    Family::by_key(key).unwrap()
}

#[test]
fn headers_propose_a_model_with_its_certainty() {
    use Certainty::*;
    let int7_registers = "0B 26 00 00 00 82 01 EC 7E DF 0C";
    let with_type_f = "0B 26 00 00 00 84 01 ED 7E 00 00 DF 0C";
    let cases = [
        ("A5 11 40 04", "", Some("SHARKY 775"), Certain),
        ("68 50 40 0C", "", Some("SHARKY 775"), Certain),
        ("24 23 2F 04", "", Some("SHARKY 775"), Likely),
        ("A5 11 41 04", "", Some("SHARKY 774"), Likely),
        ("24 23 20 04", "", Some("SHARKY 775 / Brunata Optuna H"), Likely),
        ("D3 10 2F 04", "", Some("Danfoss SONOMETER 1100"), Likely),
        ("D3 10 20 0C", "", Some("Danfoss SONOMETER 1100"), Likely),
        ("D3 10 2B 04", "", Some("Danfoss SONOMETER 1000"), Likely),
        ("24 23 52 04", "", Some("SCYLAR INT 8"), Certain),
        ("24 23 53 0D", "", Some("SCYLAR INT 8"), Certain),
        ("A5 11 A0 04", "", Some("SCYLAR INT 8"), Certain),
        ("24 23 28 04", "", Some("ENERGY-INT 6"), Likely),
        ("24 23 01 04", "", Some("SCYLAR INT 7 / FUE950"), Possible),
        ("25 4D 01 04", int7_registers, Some("SCYLAR INT 7 / FUE950"), Possible),
        ("25 4D 01 04", with_type_f, Some("SCYLAR INT 7 / FUE950"), Possible),
        ("25 4D 01 04", "", None, Generic),
        ("A5 11 40 07", "", None, Generic),
    ];
    for (signature, records, name, certainty) in cases {
        let detection = reading(signature, records, &ModelChoices::new()).detection;
        assert_eq!((detection.name, detection.certainty), (name, certainty), "{signature}");
        assert_eq!(detection.trusted_model().is_some(), certainty == Certain);
    }
}

#[test]
fn the_user_overrides_for_one_meter() {
    let choices = |key: &str| ModelChoices::from([("1234567824232804".into(), key.into())]);
    let detected = |signature, key| reading(signature, "", &choices(key)).detection;
    assert_eq!(
        detected("24 23 28 04", "sharky775").trusted_model().map(Model::key),
        Some("sharky775")
    );
    assert_eq!(detected("24 23 28 04", GENERIC_KEY).model, None);
    assert_eq!(detected("24 23 28 04", "").certainty, Certainty::Likely);
    assert_eq!(detected("24 23 28 0C", "sharky775").certainty, Certainty::Likely);
}

#[test]
fn storage_numbers_and_status_codes_are_named_by_family() {
    let records = telegram("A5 11 40 04", "8C 01 06 00 00 00 00 82 01 EC 7E DF 0C").records;
    let other = reading("2D 2C 01 04", "", &ModelChoices::new());
    assert_eq!(family("sharky775").storage(&records[0], &other), Storage::DueDateLastYear(1));
    assert_eq!(family("scylar-int7").storage(&records[0], &other), Storage::DueDate(2));
    assert_eq!(other.storage(&records[0]), Storage::Other(2));
    assert_eq!(family("sharky775").storage(&records[1], &other), Storage::DueDate(2));

    let codes = |key| {
        let bytes = [0x08, 0x04, 0x28, 0x50, 0x70, 0x84, 0xB0, 0xD0, 0xF0, 0x10, 0x00];
        bytes
            .map(|byte| {
                family(key).fault_in_status(byte).map_or("-".into(), |fault| fault.export_code())
            })
            .join(" ")
    };
    assert_eq!(codes("sharky775"), "C-1 E-8 E-4 E-1 E-7 E-9 E-3 E-6 leak E-5 -");
    assert_eq!(codes("scylar-int8"), "C-1 E-8 - E-1 - E-9 E-3 - leak E-5 -");
    assert_eq!(codes("energy-int6"), "- - - - - - - - - - -");
}

#[test]
fn the_makers_own_meanings_apply_to_the_makers_meters_only() {
    let interpreted = |signature| {
        let records = "0A A6 18 34 12 09 A7 18 07 81 20 FD 1A 01 82 10 7F 01 02";
        let telegram = telegram(signature, records);
        let shown = |r: &Record| (r.quantity, r.number().map(|n| format!("{n}{}", r.unit)));
        telegram.records.iter().map(shown).collect::<Vec<_>>()
    };
    assert_eq!(
        interpreted("A5 11 40 04"),
        [
            (Quantity::ErrorTime, Some("1234h".into())),
            (Quantity::ErrorTime, Some("7d".into())),
            (Quantity::TariffGate, Some("1".into())),
            (Quantity::TariffDefinition, Some("513".into())),
        ]
    );
    assert_eq!(interpreted("2D 2C 40 04")[0], (Quantity::OperatingTime, None));
}

#[test]
fn a_tariff_definition_has_no_sign() {
    let telegram = telegram("A5 11 40 04", "82 10 7F 01 80  82 20 7F 00 80");
    let bits = telegram.records.iter().map(|record| record.number().unwrap().digits());
    assert_eq!(bits.collect::<Vec<_>>(), [0x8001, 0x8000]);
}

#[test]
fn only_a_774_for_heat_and_cooling_keeps_cooling_in_its_tariffs() {
    let named = |signature, choices: &ModelChoices| {
        let records = "0C 06 01 00 00 00  8C 10 06 02 00 00 00  8C 20 13 03 00 00 00";
        let reading = reading(signature, records, choices);
        reading.records().map(|record| reading.cooling(record)).collect::<Vec<_>>()
    };
    let confirmed = ModelChoices::from([("12345678A511410D".into(), "sharky775".into())]);
    for choices in [ModelChoices::new(), confirmed] {
        let expected = [None, Some(Cooling::Energy), Some(Cooling::Volume)];
        assert_eq!(named("A5 11 41 0D", &choices), expected);
        assert_eq!(named("A5 11 41 04", &choices), [None; 3]);
        assert_eq!(named("A5 11 40 0D", &choices), [None; 3]);
    }
}

#[test]
fn with_the_makers_own_radio_cipher_the_number_comes_last() {
    let frame = testing::radio("24 23 2F 04 78 56 34 12 7A 0B 00 00 10 0C 06 82 22 02 00");
    let capture = Capture { protocol: protocol::Protocol::Radio, ..Capture::pasted(frame.clone()) };
    let reading = crate::decode(capture, &ModelChoices::new()).unwrap();
    assert_eq!(reading.identity().unwrap().to_string(), "1234567824232F04");
    assert_eq!(reading.identity(), Some(crate::radio_sender(&frame)));
    let roles = protocol::Protocol::Radio.roles(&frame, &reading.telegrams[0]);
    assert_eq!(
        roles[4..7].iter().map(|role| role.0).collect::<Vec<_>>(),
        [Field::Version, Field::Medium, Field::Number]
    );
}
