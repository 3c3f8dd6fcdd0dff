use std::sync::Arc;

use protocol::Date;
use reading::counter::Amount;
use reading::{Capture, ModelChoices, Source, Timestamp};
use serde_json::{Value, json};
use testing::{capture, reply};

use crate::csv::{Dialect, Table, to_csv};
use crate::json::to_json;
use crate::{Export, Labels};

#[test]
fn the_json_form_is_the_published_one() {
    let export = export(capture("0C 06 82 22 02 00 2F 3C 2B BD EB DD DD 0F 01"));
    let document: Value = serde_json::from_str(&to_json(&export)).unwrap();
    let expected = json!({
        "format": "meterlens/1",
        "readings": [{
            "read_at": "2026-01-31T09:12:04+01:00", "source": "meter",
            "meter": {
                "id": "02345678", "manufacturer": "DME", "version": 64, "medium": 4, "model": "SHARKY 775",
                "model_certainty": "certain", "manufacturer_name": "Diehl Metering",
                "medium_name": "heat_return", "primary_address": 1, "access_number": 1,
            },
            "status": {
                "byte": 112, "code": "E-7", "health": "faulty",
                "faults": [{ "code": "E-7", "condition": "air", "meaning": "There is air in the measuring tube." }],
            },
            "telegram_set": null, "content": "data", "more_records_follow": false, "protocol": "mbus",
            "telegrams": ["681E1E6808017278563402A5114004017000000C06822202002F3C2BBDEBDDDD0F01AA16"],
            "records": [
                { "quantity": "energy", "function": "instantaneous", "storage": 0, "tariff": 0, "subunit": 0,
                  "value": "22282", "unit": "kWh", "raw": "0C0682220200" },
                { "quantity": "power", "function": "error", "storage": 0, "tariff": 0, "subunit": 0,
                  "value": null, "unit": "W", "problem": "meter_error", "raw": "3C2BBDEBDDDD" },
            ],
            "manufacturer_data": ["01"],
        }],
    });
    assert_eq!(document, expected);
}

fn column(csv: &str, separator: u8, name: &str) -> Vec<String> {
    let text = csv.strip_prefix('\u{FEFF}').unwrap();
    let mut reader = ::csv::ReaderBuilder::new().delimiter(separator).from_reader(text.as_bytes());
    let index = reader.headers().unwrap().iter().position(|header| header == name).unwrap();
    reader.records().map(|row| row.unwrap()[index].to_owned()).collect()
}

#[test]
fn csv_follows_each_excel() {
    let export = export(capture("0C 13 68 17 35 00 0A 62 02 F0 04 6D 0F 0A CF 05"));
    let english = to_csv(&export, Table::Values, Dialect::English);
    assert_eq!(column(&english, b',', "value"), ["351.768", "-0.2", "2006-05-15 10:15"]);
    assert_eq!(column(&english, b',', "meter")[0], "DME 02345678");
    assert!(english.ends_with("\r\n"));
    let german = to_csv(&export, Table::Values, Dialect::German);
    assert_eq!(column(&german, b';', "value")[..2], ["351,768", "-0,2"]);
    assert_eq!(column(&german, b';', "read_at")[0], "2026-01-31 09:12:04");
}

#[test]
fn a_billing_row_holds_no_value_from_an_error_state() {
    let export = export(capture(
        "3C 06 82 22 02 00 3C 2B BD EB DD DD 0C 13 68 17 35 00 4C 06 05 00 00 00 42 6C 5F 25",
    ));
    let csv = to_csv(&export, Table::Readings, Dialect::English);
    let cell = |name| column(&csv, b',', name).concat();
    let cells = ["energy", "volume", "due_date", "due_date_energy"].map(cell);
    assert_eq!(cells, ["", "351.768", "2018-05-31", "5"]);
    assert_eq!(cell("problems"), "energy: during_error | power: meter_error");
}

#[test]
fn a_billing_row_prefers_the_good_record_and_names_a_missing_one() {
    let cell = |records, name| {
        column(&to_csv(&export(capture(records)), Table::Readings, Dialect::English), b',', name)
            .remove(0)
    };
    assert_eq!(cell("3C 06 11 11 00 00 0C 06 22 22 00 00", "energy"), "2222");
    assert_eq!(cell("0A 5A 00 07", "problems"), "no_counter_sent");
}

#[test]
fn a_counter_rolls_over_only_where_its_coding_ends() {
    let used = |earlier, later| {
        let amount = |record| {
            Amount::of(export(capture(record)).readings[0].records().next().unwrap()).unwrap()
        };
        amount(later).since(&amount(earlier)).map(|used| used.number.to_string())
    };
    assert_eq!(used("0C 06 00 00 50 99", "0C 06 00 01 00 00").as_deref(), Some("500100"));
    assert_eq!(used("0B 06 00 99 99", "0B 06 00 01 00").as_deref(), Some("200"));
    assert_eq!(used("0C 06 00 00 50 09", "0C 06 00 01 00 00"), None);
    assert_eq!(used("04 06 60 F5 90 00", "04 06 64 00 00 00"), None);
}

#[test]
fn text_never_becomes_a_formula_or_a_number() {
    // The meter sends the texts "=1+1" and "1.6.3", and the unit "@A".
    let mut export =
        export(capture("0D FD 11 04 31 2B 31 3D 0D FD 0F 05 33 2E 36 2E 31 01 7C 02 41 40 01"));
    let labels =
        Labels { name: " -2".into(), place: "a;=b".into(), note: "say \"hi\",\nthen go".into() };
    export.labels.insert("02345678A5114004".into(), labels);
    let csv = to_csv(&export, Table::Values, Dialect::English);
    assert_eq!(column(&csv, b',', "value"), ["'=1+1", "'1.6.3", "1"]);
    assert_eq!(column(&csv, b',', "unit")[2], "'@A");
    let label = |name| column(&csv, b',', name)[0].clone();
    assert_eq!(["name", "place", "note"].map(label), ["' -2", "a;'=b", "say \"hi\",\nthen go"]);
}

#[test]
fn file_names_carry_number_date_and_the_demo_mark() {
    let today = Date::new(2026, 2, 2).unwrap();
    assert_eq!(export(capture("")).file_stem("", today), "meterlens-02345678-2026-01-31");
    let demo = export(Capture { source: Source::Demo, ..capture("") });
    assert_eq!(demo.file_stem("history", today), "meterlens-demo-02345678-2026-01-31-history");
    let pasted = export(Capture::pasted(reply(0x78, "")));
    assert_eq!(pasted.file_stem("", today), "meterlens-2026-02-02");
}

#[test]
fn timestamps_keep_their_zone() {
    let at = Timestamp::new(1_769_847_124, -210);
    assert_eq!(at.to_string(), "2026-01-31T04:42:04-03:30");
    assert_eq!(Timestamp::parse(&at.to_string()).map(Timestamp::unix_seconds), Some(1_769_847_124));
    let invalid = ["", "2026-02-31T04:42:04+01:00", "2026-01-31T04:42:0ä+01:00"];
    assert_eq!(invalid.map(Timestamp::parse), [None; 3]);
}

fn export(capture: Capture) -> Export {
    Export::of(vec![Arc::new(makes::decode(capture, &ModelChoices::new()).unwrap())])
}

#[test]
fn json_and_csv_list_the_same_faults() {
    let exported = |flags: &str| {
        let header = "78 56 34 12 2D 2C 35 04 01 00 00 00";
        let frame = testing::reply(0x72, &format!("{header} 04 06 00 14 00 00 04 FF 22 {flags}"));
        let export = export(Capture::pasted(frame));
        let mut document: Value = serde_json::from_str(&to_json(&export)).unwrap();
        let csv = to_csv(&export, Table::Readings, Dialect::English);
        let cells = ["health", "faults"].map(|name| column(&csv, b',', name).concat());
        (document["readings"][0]["status"].take(), cells)
    };
    let (status, cells) = exported("00 00 00 00");
    assert_eq!((&status["faults"], &status["health"]), (&json!([]), &json!("healthy")));
    assert_eq!(cells, ["healthy", ""]);

    let (status, [health, faults]) = exported("02 02 00 00");
    assert_eq!((status["faults"].as_array().unwrap().len(), health.as_str()), (2, "faulty"));
    for fault in status["faults"].as_array().unwrap() {
        assert_eq!(fault["code"], "20004000");
        let meaning = fault["meaning"].as_str().unwrap().trim_end_matches('.');
        assert!(faults.contains(&format!("{meaning} (20004000)")), "{faults}");
    }
}
