//! Compares the public telegrams in the folder that `MBUS_CORPUS` names with their expected values.
#![allow(clippy::unwrap_used)]

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use meterlens::Decoded;
use serde_json::{Value, json};

/// The expected values that the standard contradicts, each as its file, its record and the reason.
/// An entry that starts to match fails the test.
const KNOWN_DIFFERENCES: &[(&str, usize, &str)] = &[];

fn corpus() -> PathBuf {
    let folder = std::env::var_os("MBUS_CORPUS");
    folder.unwrap_or_else(|| panic!("set MBUS_CORPUS to the folder of public telegrams")).into()
}

fn decode(folder: &Path, name: &str) -> Value {
    let mut decoded = Decoded::default();
    assert_eq!(decoded.add_file(&fs::read(folder.join(format!("{name}.hex"))).unwrap()), []);
    serde_json::from_str::<Value>(&decoded.to_json()).unwrap()["readings"][0].take()
}

/// Scales a number exactly. Returns its digits without trailing zeros, and their power of ten.
fn exact(number: &str, factor: i128, power: i32) -> Option<(i128, i32)> {
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    let mut digits = format!("{whole}{fraction}").parse::<i128>().ok()? * factor;
    let mut power = if digits == 0 { 0 } else { power - fraction.len() as i32 };
    while digits != 0 && digits % 10 == 0 {
        (digits, power) = (digits / 10, power + 1);
    }
    Some((digits, power))
}

/// Returns the corpus's unit for one of ours, with the factor and power of ten that convert to it.
fn corpus_unit(unit: &str) -> (&str, i128, i32) {
    match unit {
        "kWh" => ("Wh", 1, 3),
        "MWh" => ("Wh", 1, 6),
        "MJ" => ("J", 1, 6),
        "GJ" => ("J", 1, 9),
        "kW" => ("W", 1, 3),
        "MW" => ("W", 1, 6),
        "m³" => ("m3", 1, 0),
        "m³/h" => ("m3/h", 1, 0),
        "m³/min" => ("m3/h", 60, 0),
        "°C" => ("degC", 1, 0),
        "min" => ("s", 60, 0),
        "h" => ("s", 3600, 0),
        "d" => ("s", 86_400, 0),
        other => (other, 1, 0),
    }
}

fn value_matches(ours: &Value, expected: &Value) -> bool {
    let Some(value) = ours["value"].as_str() else { return false };
    if let Some(date) = expected["date"].as_str() {
        let seconds = expected["second"].as_u64().map(|second| format!(":{second:02}"));
        return value == format!("{date}{}", seconds.unwrap_or_default());
    }
    if let Some(text) = expected["text"].as_str() {
        return value == text;
    }
    let unit = ours["unit"].as_str().unwrap();
    let (unit, factor, power) =
        if ours["quantity"] == "plain_text" { (unit, 1, 0) } else { corpus_unit(unit) };
    let Some(found) = exact(value, factor, power) else { return false };
    let Some(wanted) = exact(expected["number"].as_str().unwrap(), 1, 0) else { return false };
    let float = |(digits, power): (i128, i32)| digits as f64 * 10_f64.powi(power);
    let close = expected["approx"] == true && (float(found) / float(wanted) - 1.0).abs() < 1e-6;
    *expected.get("plain_text_unit").unwrap_or(&expected["unit"]) == unit
        && (found == wanted || close)
}

#[test]
#[ignore = "needs MBUS_CORPUS"]
fn every_agreed_value_matches() {
    let folder = corpus();
    let (mut agreed, mut differences) = (0, BTreeSet::new());
    for path in fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.extension().is_none_or(|extension| extension != "json") {
            continue;
        }
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let expected: Value = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
        let ours = decode(&folder, &name);
        for key in ["id", "manufacturer", "version", "medium", "access_number"] {
            let matches = expected.get(key).is_none_or(|value| *value == ours["meter"][key]);
            assert!(matches, "{name}: {key}");
        }
        assert_eq!(ours["status"]["byte"], expected["status"], "{name}");
        assert_eq!(ours["more_records_follow"], expected["more_records_follow"] == true, "{name}");
        let maker_data = expected["manufacturer_data"].as_str().map(|text| text.replace(' ', ""));
        assert_eq!(ours["manufacturer_data"][0], json!(maker_data), "{name}");
        assert_eq!(ours["records"].as_array().unwrap().len(), expected["record_count"], "{name}");
        for (index, expected) in expected["records"].as_array().unwrap().iter().enumerate() {
            let ours = &ours["records"][index];
            for key in ["function", "storage", "tariff", "subunit"] {
                let matches = expected.get(key).is_none_or(|value| *value == ours[key]);
                assert!(matches, "{name} {index}: {key}");
            }
            if expected.get("disputed").is_none() {
                agreed += 1;
                if !value_matches(ours, expected) {
                    eprintln!("{name} {index}: {ours} is not {expected}");
                    differences.insert((name.clone(), index));
                }
            }
        }
    }
    let known = KNOWN_DIFFERENCES.iter().map(|(name, index, _)| ((*name).to_owned(), *index));
    assert_eq!(differences, known.collect());
    assert!(agreed >= 935, "only {agreed} values were compared");
}

fn shown(record: &Value) -> String {
    match record["value"].as_str() {
        Some(value) => {
            format!("{value} {}", record["unit"].as_str().unwrap()).trim_end().to_owned()
        }
        None => record["problem"].as_str().unwrap().to_owned(),
    }
}

#[test]
#[ignore = "needs MBUS_CORPUS"]
fn real_sharky_telegrams() {
    let folder = corpus();
    let cases = [
        (
            "field_sharky775_dme_40",
            Value::Null,
            "22282 kWh|22122 kWh|22278 kWh|351.768 m³|1002 W|0.018 m³/h|70.0 °C|22.0 °C|48.0 K|11604 h|2023-05-17T23:14",
        ),
        (
            "field_sharky775_hyd_2f",
            Value::Null,
            "5043 kWh|0 kWh|178.153 m³|1650.654 m³|67 W|0.613 m³/h|21.4 °C|21.3 °C|0.1 K|2675 d|2019-02-20T16:52|0 kWh|0.000 m³|0 kWh|0.000 m³|2018-05-31",
        ),
        (
            "libmbus_els_elster_f96_plus",
            json!("E-7"),
            "0 kWh|0 kWh|0.000 m³|0.000 m³|meter_error|meter_error|22.7 °C|22.6 °C|0.1 K|730 d|2014-03-13T13:09|0 kWh|0.000 m³|0 kWh|0.000 m³|2013-05-31",
        ),
    ];
    for (name, code, expected) in cases {
        let reading = decode(&folder, name);
        let values: Vec<_> = reading["records"].as_array().unwrap().iter().map(shown).collect();
        assert_eq!(values.join("|"), expected);
        assert_eq!(reading["meter"]["model"], "SHARKY 775");
        assert_eq!(reading["status"]["code"], code);
    }
}

/// Pins one record of each kind on which other decoders disagree. The expected values are a model's
/// reading of the standard.
#[test]
#[ignore = "needs MBUS_CORPUS"]
fn disputed_records() {
    let folder = corpus();
    let cases: &[(&str, usize, &str)] = &[
        ("libmbus_abb_f95", 2, "meter_error"),
        ("libmbus_itron_bm_m", 2, "date_unset"),
        ("libmbus_efe_engelmann_waterstar", 11, "0.000008 m³/pulse"),
        ("libmbus_elv_elvaco_cma10", 1, "54.10 %RH"),
        ("libmbus_example_binary16_lvar", 0, "30898422817515245430058481379150858134 PW"),
        ("libmbus_landis_gyr_ultraheat_t230", 19, "date_unset"),
        ("libmbus_landis_gyr_ultraheat_t230", 21, "2011-08-26T20:50"),
        ("libmbus_landis_gyr_ultraheat_t230", 32, "date_recurring"),
        ("libmbus_manual_frame2", 1, "0.135 m³"),
        ("libmbus_rel_relay_padpuls2", 1, "date_invalid"),
        ("libmbus_sen_pollustat", 13, "756 s"),
        ("libmbus_sen_pollutherm", 2, "unknown_unit"),
        ("libmbus_siemens_rvd235", 3, "unknown_unit"),
        ("mbusparser_test_other_meters", 3, "-0.0081 kvar"),
        ("mbusparser_test_other_meters", 5, "0.868"),
        ("pymeterbus_test_unknown_pl", 0, "2016-03-18"),
        ("pymeterbus_test_unknown_pl", 1, "5853.40 GJ"),
        ("pymeterbus_test_unknown_pl", 14, "unknown_unit"),
        ("pymeterbus_wep_indoor", 4, "53.1 %"),
        ("pymeterbus_wep_indoor", 5, "0"),
        ("valley_bmt_15028164", 2, "-89 dBm"),
    ];
    for (name, index, expected) in cases {
        assert_eq!(shown(&decode(&folder, name)["records"][index]), *expected, "{name} {index}");
    }
}
