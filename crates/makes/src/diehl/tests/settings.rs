//! The records that write each setting, as literal bytes.

use protocol::command::Request;
use reading::settings::{Change, InputError, NewValue, Setting};
use testing::bytes;

use super::models::{family, telegram};

#[test]
fn each_command_of_each_family_matches_the_corrected_examples() {
    use Setting::*;
    const NEWER: &[&str] = &["sharky775", "scylar-int8"];
    const OLDER: &[&str] = &["scylar-int7", "energy-int6"];
    let all = &[NEWER, OLDER].concat()[..];
    let cases = [
        (all, Clock, "2011-03-22T08:30", "68 09 09 68 53 FE 51 04 6D 1E 08 76 13 C2 16"),
        (all, Clock, "2006-05-15T10:15", "68 09 09 68 53 FE 51 04 6D 0F 0A CF 05 00 16"),
        (all, PrimaryAddress, "5", "68 06 06 68 53 FE 51 01 7A 05 22 16"),
        (all, MeterNumber, "12345678", "68 09 09 68 53 FE 51 0C 79 78 56 34 12 3B 16"),
        (all, DueDate1, "2012-06-01", "68 08 08 68 73 FE 51 42 EC 7E 81 16 05 16"),
        (NEWER, DueDate2, "2012-12-31", "68 09 09 68 73 FE 51 C2 01 EC 7E 9F 1C AA 16"),
        (OLDER, DueDate2, "2006-12-31", "68 09 09 68 53 FE 51 82 01 EC 7E DF 0C 7A 16"),
        (all, PulseCounter1, "55667788", "68 0B 0B 68 53 FE 51 8C 40 FD 3A 88 77 66 55 5F 16"),
        (all, PulseCounter2, "66554433", "68 0C 0C 68 53 FE 51 8C 80 40 FD 3A 33 44 55 66 57 16"),
        (NEWER, OperatingTime, "", "68 07 07 68 53 FE 51 0A 27 00 00 D3 16"),
        (OLDER, OperatingTime, "", "68 08 08 68 53 FE 51 0B 26 00 00 00 D3 16"),
        (NEWER, ErrorTime, "", "68 08 08 68 73 FE 51 0A A6 18 00 00 8A 16"),
        (OLDER, ErrorTime, "", "68 06 06 68 53 FE 51 39 27 00 02 16"),
    ];
    for (keys, setting, input, expected) in cases {
        let (change, expected) = (Change::parse(setting, input).unwrap(), bytes(expected));
        for key in keys {
            let record = change.records(Some(family(key)), None).remove(0);
            let frame = Request::Write(&record).emit(0xFE, expected[4] == 0x73);
            assert_eq!(frame, expected, "{key} {setting:?}");
        }
        assert_eq!(change.records(None, None).is_empty(), setting.is_model_specific());
    }
    let second =
        Change::parse(ErrorTime, "").unwrap().records(Some(family("sharky775")), None).remove(1);
    assert_eq!(
        Request::Write(&second).emit(0xFE, true),
        bytes("68 08 08 68 73 FE 51 0A AC 18 00 00 90 16")
    );
}

#[test]
fn a_setting_is_written_in_the_form_that_the_meter_reports_and_then_in_the_other() {
    use Setting::*;
    let cases: [(&str, Setting, &str, &str, &[&str]); 6] = [
        ("scylar-int7", DueDate1, "2006-05-01", "", &["42 EC 7E C1 05", "44 ED 7E 00 00 C1 05"]),
        (
            "energy-int6",
            DueDate1,
            "2006-05-01",
            "44 ED 7E 3B 17 9E 14",
            &["44 ED 7E 3B 17 C1 05", "42 EC 7E C1 05"],
        ),
        (
            "scylar-int7",
            DueDate2,
            "2006-12-31",
            "84 01 ED 7E 00 00 9E 14",
            &["84 01 ED 7E 00 00 DF 0C", "82 01 EC 7E DF 0C"],
        ),
        (
            "sharky775",
            DueDate2,
            "2006-12-31",
            "82 01 EC 7E 9E 14",
            &["82 01 EC 7E DF 0C", "C2 01 EC 7E DF 0C", "C4 01 ED 7E 00 00 DF 0C"],
        ),
        ("sharky775", OperatingTime, "", "0B 26 04 16 01", &["0B 26 00 00 00", "0A 27 00 00"]),
        ("sharky775", OperatingTime, "", "0A 27 83 04", &["0A 27 00 00", "0B 26 00 00 00"]),
    ];
    for (key, setting, input, reported, expected) in cases {
        let reported = telegram("A5 11 40 04", reported).records;
        let records =
            Change::parse(setting, input).unwrap().records(Some(family(key)), reported.first());
        assert_eq!(records, expected.iter().map(|hex| bytes(hex)).collect::<Vec<_>>());
    }
}

#[test]
fn invalid_input_never_becomes_a_change() {
    use Setting::*;
    let cases = [
        (PrimaryAddress, "251", InputError::Address),
        (PrimaryAddress, "+5", InputError::Address),
        (PrimaryAddress, "", InputError::Address),
        (MeterNumber, "123456789", InputError::EightDigits),
        (MeterNumber, "1234567F", InputError::EightDigits),
        (PulseCounter1, "12.5", InputError::EightDigits),
        (PulseCounter2, "-1", InputError::EightDigits),
        (DueDate1, "2027-02-31", InputError::NoSuchDate),
        (DueDate2, "2081-01-01", InputError::YearOutOfRange),
        (Clock, "2027-02-28T24:00", InputError::NoSuchDate),
        (Clock, "1999-12-31T23:59", InputError::YearOutOfRange),
    ];
    for (setting, input, error) in cases {
        assert_eq!(Change::parse(setting, input), Err(error), "{input}");
    }
}

#[test]
fn a_pulse_counter_is_typed_as_the_display_shows_it() {
    let digits =
        |text, exponent| Change::counter(Setting::PulseCounter1, text, exponent).map(Change::value);
    for (text, exponent, expected) in [
        ("12.345", -3, 12_345),
        (" 12,5 ", -3, 12_500),
        ("00012", -2, 1200),
        ("1230", 1, 123),
        ("7.00", 0, 7),
    ] {
        assert_eq!(digits(text, exponent), Ok(NewValue::Digits(expected)), "{text}");
    }
    assert_eq!(digits("1.2345", -3), Err(InputError::TooFine(protocol::Decimal::new(1, -3))));
    for text in ["", "-1", "1.234,5", "1e3", "100000", &"9".repeat(60)] {
        assert_eq!(digits(text, -3), Err(InputError::Counter), "{text}");
    }
}
