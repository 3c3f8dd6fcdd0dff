use protocol::command::Request;
use protocol::{Quantity, Telegram};
use testing::{bytes, reply};

use super::*;

fn telegram(signature: &str, records: &str) -> Telegram {
    Telegram::parse(&reply(0x72, &format!("78 56 34 12 {signature} 00 00 00 00 {records}")))
        .unwrap()
}

fn family(key: &str) -> &'static Family {
    Family::by_key(key).unwrap()
}

#[test]
fn headers_propose_a_model_with_its_certainty() {
    use Certainty::*;
    let int7_registers = "0B 26 00 00 00 82 01 EC 7E DF 0C";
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
        (
            "25 4D 01 04",
            "0B 26 00 00 00 84 01 ED 7E 00 00 DF 0C",
            Some("SCYLAR INT 7 / FUE950"),
            Possible,
        ),
        ("25 4D 01 04", "", None, Generic),
        ("A5 11 40 07", "", None, Generic),
    ];
    for (signature, records, name, certainty) in cases {
        let detection = Detection::of(&telegram(signature, records), &ModelChoices::new());
        assert_eq!((detection.name, detection.certainty), (name, certainty), "{signature}");
        assert_eq!(detection.trusted_family().is_some(), certainty == Certain);
    }
}

#[test]
fn the_user_overrides_for_one_meter() {
    let choices = |key: &str| ModelChoices::from([("1234567824232804".into(), key.into())]);
    let int6 = telegram("24 23 28 04", "");
    assert_eq!(Detection::of(&int6, &choices("sharky775")).trusted_family(), Some(FAMILIES[0]));
    assert_eq!(Detection::of(&int6, &choices(GENERIC_KEY)).family, None);
    assert_eq!(Detection::of(&int6, &choices("")).certainty, Certainty::Likely);
    assert_eq!(
        Detection::of(&telegram("24 23 28 0C", ""), &choices("sharky775")).certainty,
        Certainty::Likely
    );
}

#[test]
fn storage_numbers_and_status_codes_are_named_by_family() {
    let records = telegram("A5 11 40 04", "8C 01 06 00 00 00 00 82 01 EC 7E DF 0C").records;
    assert_eq!(Storage::of(&records[0], Some(family("sharky775"))), Storage::DueDateLastYear(1));
    assert_eq!(Storage::of(&records[0], Some(family("scylar-int7"))), Storage::DueDate(2));
    assert_eq!(Storage::of(&records[0], None), Storage::Other(2));
    assert_eq!(Storage::of(&records[1], Some(family("sharky775"))), Storage::DueDate(2));

    let codes = |key| {
        let bytes = [0x08, 0x04, 0x28, 0x50, 0x70, 0x84, 0xB0, 0xD0, 0xF0, 0x10, 0x00];
        bytes.map(|byte| family(key).condition(byte).map_or("-", Condition::code)).join(" ")
    };
    assert_eq!(codes("sharky775"), "C-1 E-8 E-4 E-1 E-7 E-9 E-3 E-6 leak E-5 -");
    assert_eq!(codes("scylar-int8"), "C-1 E-8 - E-1 - E-9 E-3 - leak E-5 -");
    assert_eq!(codes("energy-int6"), "- - - - - - - - - - -");
}

#[test]
fn the_makers_own_meanings_apply_to_the_makers_meters_only() {
    let interpreted = |signature| {
        let records = "0A A6 18 34 12 09 A7 18 07 81 20 FD 1A 01 82 10 7F 01 02";
        let mut telegram = telegram(signature, records);
        Detection::of(&telegram, &ModelChoices::new()).interpret(&mut telegram);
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
            assert_eq!(
                Request::Write(&record).emit(0xFE, expected[4] == 0x73),
                expected,
                "{key} {setting:?}"
            );
        }
        assert_eq!(change.records(None, None).is_empty(), setting.is_family_specific());
    }
    let second =
        Change::parse(ErrorTime, "").unwrap().records(Some(family("sharky775")), None).remove(1);
    assert_eq!(
        Request::Write(&second).emit(0xFE, true),
        bytes("68 08 08 68 73 FE 51 0A AC 18 00 00 90 16")
    );
}

#[test]
fn a_tariff_definition_has_no_sign() {
    let mut telegram = telegram("A5 11 40 04", "82 10 7F 01 80  82 20 7F 00 80");
    Detection::of(&telegram, &ModelChoices::new()).interpret(&mut telegram);
    let bits = telegram.records.iter().map(|record| record.number().unwrap().digits());
    assert_eq!(bits.collect::<Vec<_>>(), [0x8001, 0x8000]);
}

#[test]
fn only_a_774_for_heat_and_cooling_keeps_cooling_in_its_tariffs() {
    let named = |signature, choices: &ModelChoices| {
        let records = "0C 06 01 00 00 00  8C 10 06 02 00 00 00  8C 20 13 03 00 00 00";
        let telegram = telegram(signature, records);
        let detection = Detection::of(&telegram, choices);
        telegram.records.iter().map(|record| detection.cooling(record)).collect::<Vec<_>>()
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
fn memory_is_found_in_each_form_of_reply() {
    use memory_reply::ReplyForm;
    let block = |first: u8, length: usize| [vec![first], vec![0x11; length - 1]].concat();
    let cases = [
        ("02 80 19", block(0x3F, 128), ""),
        ("02 80 19", block(0x7F, 128), ""),
        ("01 03 00 80 19", block(0x3F, 128), ""),
        ("02 00 1A", block(0x3F, 128), ""),
        ("02 80 19 80", block(0x3F, 128), ""),
        ("02 00 1A 80", block(0x3F, 128), ""),
        ("02 80 19", block(0x3F, 128), "00"),
        ("02 80 19", block(0x3F, 64), ""),
        ("02 C0 19 40", block(0x3F, 64), "00"),
    ];
    for (before, data, after) in cases {
        let body = [bytes(before), data.clone(), bytes(after)].concat();
        let form = ReplyForm::of_all(&[(0x1980, &body)]).unwrap();
        assert_eq!(form.data(0x1980, &body), Some(&data[..]), "{before}");
        assert_eq!(ReplyForm::of_all(&[(0x1780, &body)]), None);
    }
    // A real 775's eight bytes at 020C.
    let real = bytes("03 0C 02 60 89 50 49 60 80 02 00");
    assert_eq!(ReplyForm::possible(0x020C, &real)[0].data(0x020C, &real), Some(&real[3..]));
}

#[test]
fn read_pointers_match_the_corrected_examples() {
    let frame = |key, address| {
        Request::Write(&family(key).logs.pointers[0].record(address)).emit(0xFE, false)
    };
    assert_eq!(frame("scylar-int8", 0x1680), bytes("68 09 09 68 53 FE 51 03 FD 1F 80 16 80 D7 16"));
    assert_eq!(
        frame("scylar-int7", 0x2300),
        bytes("68 0D 0D 68 53 FE 51 2F 0F 00 01 6E 03 03 00 23 80 F8 16")
    );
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
fn no_layout_overlaps_itself_or_leaves_its_entry() {
    for layout in FAMILIES.iter().flat_map(|family| family.logs.layouts) {
        let mut used = [0_u8; log::ENTRY];
        used[..2].fill(1);
        for slot in layout.slots() {
            let moment = match slot.when {
                log::When::Never => vec![],
                log::When::Day(day) => vec![day],
                log::When::TimeAndDate(time, date) => vec![time, time + 1, date, date + 1],
            };
            (slot.at..slot.at + slot.length).chain(moment).for_each(|byte| used[byte] += 1);
        }
        assert_eq!(used.iter().max(), Some(&1), "{}", layout.name);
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
