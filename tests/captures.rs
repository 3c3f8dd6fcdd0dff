//! Compares the public captures in the folder that `MBUS_CAPTURES` names with the values that their
//! sources state.
#![allow(clippy::unwrap_used)]

use std::path::PathBuf;

use meterlens::{Decoded, InputError};
use serde_json::Value;

/// Decodes a file that must hold exactly one reading.
fn decode(mut decoded: Decoded, name: &str) -> (Value, Vec<InputError>) {
    let folder = std::env::var_os("MBUS_CAPTURES").unwrap_or_else(|| panic!("set MBUS_CAPTURES"));
    let errors = decoded.add_file(&std::fs::read(PathBuf::from(folder).join(name)).unwrap());
    let mut document: Value = serde_json::from_str(&decoded.to_json()).unwrap();
    assert_eq!(document["readings"].as_array().unwrap().len(), 1, "{name}");
    (document["readings"][0].take(), errors)
}

/// Asserts that the reading has each of the `stated` records. They are written as "quantity value
/// unit", with "stored" in front if the storage number is not 0.
#[track_caller]
fn assert_holds(reading: &Value, stated: &[&str]) {
    let line = |record: &Value| {
        let [quantity, value, unit] =
            ["quantity", "value", "unit"].map(|key| record[key].as_str().unwrap_or_default());
        let stored = if record["storage"] == 0 { "" } else { "stored" };
        format!("{stored} {quantity} {value} {unit}").trim().to_owned()
    };
    let lines: Vec<String> = reading["records"].as_array().unwrap().iter().map(line).collect();
    for value in stated {
        assert!(lines.iter().any(|line| line == value), "{value} is not in {lines:?}");
    }
}

#[test]
#[ignore = "needs MBUS_CAPTURES"]
fn captured_replies_give_their_stated_values() {
    let cases: [(&str, &[&str]); 12] = [
        (
            "t330_readout.hex",
            &[
                "energy 238 kWh",
                "volume 21.18 m³",
                "flow_temperature 24.2 °C",
                "return_temperature 24.0 °C",
            ],
        ),
        ("uh50_gj.txt", &["energy 328.871 GJ", "volume 3329.67 m³", "stored energy 314.658 GJ"]),
        (
            "t550_mwh.txt",
            &["energy 326.062 MWh", "volume 7939.56 m³", "date_time 2022-06-08T10:06:51"],
        ),
        ("kmp_mc403_register_1002.hex", &["date_time 20:02:43"]),
        ("kmp_register_1001.hex", &["fabrication_number 00000000"]),
        ("kmp_log_config_year.hex", &["storage_block_size 20"]),
        ("kmp_log_empty_minute2.hex", &[]),
        ("kmp_log_year_2_entries.hex", &["stored date 2026-01-01", "stored date 2025-01-01"]),
        (
            "kmp_log_day_3_entries.hex",
            &["stored date_time 2024-12-31T00:00:04", "stored date_time 2024-12-29T00:00:04"],
        ),
        (
            "qalcosonic_e3_optical.hex",
            &[
                "energy 73 kWh",
                "volume 3.032 m³",
                "flow_temperature 65.20 °C",
                "return_temperature 46.49 °C",
            ],
        ),
        ("itron_cf_echo_ii.hex", &["fabrication_number 12345678"]),
        ("itron_ultramaxx.hex", &["fabrication_number 12345678"]),
    ];
    for (name, stated) in cases {
        let (reading, errors) = decode(Decoded::default(), name);
        assert_eq!(errors, [], "{name}");
        assert_holds(&reading, stated);
        assert_eq!(reading["unchecked"] == true, name == "t550_mwh.txt", "{name}");
        assert_eq!(reading["records"][0].is_null(), stated.is_empty(), "{name}");
    }
}

#[test]
#[ignore = "needs MBUS_CAPTURES"]
fn captured_t230_frames_give_their_months_although_the_last_is_cut_off() {
    let (reading, errors) = decode(Decoded::default(), "t230_readout.hex");
    assert!(matches!(errors[..], [InputError::Frame { .. }]));
    assert_holds(
        &reading,
        &[
            "energy 143 kWh",
            "volume 13.97 m³",
            "flow_temperature 44.0 °C",
            "return_temperature 43.8 °C",
        ],
    );
    let line = |month: &Value| format!("{} {}", month["date"], month["records"][0]["value"]);
    let months = reading["months"].as_array().unwrap().iter().map(line);
    // The first entry is the value at the due date, which comes from the first frame.
    assert_eq!(
        months.collect::<Vec<_>>().join(" ").replace('"', ""),
        "2025-12-31 0 2026-05-31 66 2026-06-30 86 2026-07-31 102 2026-08-31 123"
    );
}

#[test]
#[ignore = "needs MBUS_CAPTURES"]
fn captured_oms_examples_open_with_their_published_keys() {
    let gas: &[&str] = &["volume 28504.27 m³", "date_time 2008-05-31T23:50"];
    let allocator: &[&str] = &[
        "heat_cost_units 1234",
        "stored date 2007-04-30",
        "stored heat_cost_units 23456",
        "metering_point 12345678",
    ];
    for (name, key, stated) in [
        ("oms_mode5_gas.hex", "0102030405060708090A0B0C0D0E0F11", gas),
        ("oms_mode5_partial_hca.hex", "000102030405060708090A0B0C0D0E0F", allocator),
        ("oms_mode7_gas.hex", "000102030405060708090A0B0C0D0E0F", gas),
    ] {
        let (reading, errors) = decode(Decoded::with_key(key.parse().unwrap()), name);
        assert_eq!(errors, []);
        assert_holds(&reading, stated);
        assert!(!reading.to_string().contains(key));
        assert_eq!(decode(Decoded::default(), name).0["content"], "encrypted");
    }
}

#[test]
#[ignore = "needs MBUS_CAPTURES"]
fn captured_lorawan_payloads_give_their_stated_faults() {
    let cases: [(&str, &str, &[&str]); 4] = [
        ("cmi4110_standard.hex", "energy 238874 kWh", &[]),
        ("cmi4110_sensor_faults.hex", "energy 100115 kWh", &["F1", "F2"]),
        ("cmi4110_error_values.hex", "energy 185536 kWh", &["F0", "F1", "0x0400"]),
        ("cmi4110_compact.hex", "energy 1055.90 MWh", &["0x4000"]),
    ];
    for (name, energy, stated) in cases {
        let (reading, errors) = decode(Decoded::default(), name);
        assert_eq!(errors, [], "{name}");
        assert_holds(&reading, &[energy]);
        let faults = reading["status"]["faults"].as_array().unwrap();
        assert_eq!(Vec::from_iter(faults.iter().map(|fault| &fault["code"])), stated, "{name}");
    }
}
