//! Tests whole logs, and the ways in which the telegrams of each protocol can be broken.

use protocol::radio::link::Format;
use protocol::{FrameError, MeterNumber, Quantity, hex};
use testing::*;

use super::pasted;
use crate::{Flaw, InputError};

const RADIO: &str = "A5 11 78 56 34 12 40 04 7A 0B 00 00 00 0C 06 82 22 02 00 0C 13 68 17 35 00";
const READOUT: &str = "6.8(0328.871*GJ)6.26(03329.67*m3)\r\nF(0)9.20(12345678)\r\n";

fn wired(access_number: &str) -> Vec<u8> {
    let header = format!("78 56 34 12 A5 11 40 04 {access_number} 00 00 00");
    reply(0x72, &format!("{header} 0C 06 82 22 02 00 0C 13 68 17 35 00"))
}

/// Returns the energy of each reply, and the errors.
fn outcome(file: impl AsRef<[u8]>) -> (Vec<String>, Vec<InputError>) {
    let found = pasted(file);
    let energy = |reading: &reading::Reading| {
        reading.current(Quantity::Energy).map(|record| record.value.clone().unwrap().to_string())
    };
    let replies = found.readings.iter().filter(|reading| reading.is_reply());
    (replies.map(|reading| energy(reading).unwrap_or_default()).collect(), found.errors)
}

#[track_caller]
fn assert_gives(file: impl AsRef<[u8]>, energies: &[&str]) {
    let (values, errors) = outcome(&file);
    let text = String::from_utf8_lossy(file.as_ref());
    assert!(values == energies && errors.is_empty(), "{values:?} and {errors:?} from {text}");
}

fn flaws(file: impl AsRef<[u8]>) -> Vec<Flaw> {
    let (values, errors) = outcome(file);
    assert_eq!(values, [""; 0]);
    let flaw = |error| match error {
        InputError::Flawed { flaw, .. } => flaw,
        other => panic!("{other:?}"),
    };
    errors.into_iter().map(flaw).collect()
}

#[test]
fn wake_ups_partial_buffers_chatter_and_repeats_leave_one_reading() {
    for frame in [wired("01"), radio(RADIO)] {
        let growing = (5..frame.len()).step_by(5).map(|end| {
            format!("buffer \"{}\"\nnot enough bytes {end} 33\n", hex::compact(&frame[..end]))
        });
        let whole = hex::spaced(&frame);
        let log = format!(
            "port 2400 8N1\n>025> 55 55 55 55 55 55\n[...]\n{}RECV (033): {whole}\nSECADR: 0x12345678\ndump: {whole}\n",
            growing.collect::<String>()
        );
        assert_gives(&log, &["22282"]);
    }
}

#[test]
fn a_later_reply_is_a_reading_of_its_own_and_an_error_if_it_is_cut() {
    let [first, second] = ["01", "02"].map(|number| hex::spaced(&wired(number)));
    assert_eq!(outcome(format!("{first}\n{second}\n{first}")).0.len(), 2);
    let cut = InputError::Frame { line: 2, error: FrameError::Length { expected: 33, found: 20 } };
    assert_eq!(outcome(format!("{first}\n{}", &second[..60])), (vec!["22282".into()], vec![cut]));
}

#[test]
fn a_broken_radio_telegram_says_how() {
    let meter = MeterNumber::parse("12345678").unwrap();
    let (bare, with_crcs) =
        (hex::spaced(&radio(RADIO)), hex::spaced(&Format::A.emit(&radio(RADIO))));
    for (text, flaw) in [
        (bare.replace("82 22", "22"), Flaw::RadioTooShort { meter, count: 1 }),
        (bare.replace("82", "82 82"), Flaw::RadioTooLong { meter, count: 1 }),
        (bare.replace("82", "8").replace(' ', ""), Flaw::RadioOddDigits { meter }),
        (bare.replace("82", "827").replace(' ', ""), Flaw::RadioOddDigits { meter }),
        (with_crcs.replace("82", "83"), Flaw::RadioCrc { meter, position: 29 }),
        (with_crcs.replace("40 04", "41 04"), Flaw::RadioCrc { meter, position: 11 }),
        (with_crcs[..60].to_owned(), Flaw::RadioTooShort { meter, count: 13 }),
    ] {
        assert_eq!(flaws(&text), [flaw], "{text}");
    }
    // The next telegram's first bytes must not fill the gap.
    let other = bare.replace("7A 0B", "7A 0C");
    let (values, errors) = outcome(format!("{}\n{other}", &bare[..bare.len() - 6]));
    let cut = InputError::Flawed { line: 1, flaw: Flaw::RadioTooShort { meter, count: 2 } };
    assert_eq!((values.len(), errors), (1, vec![cut]));
}

#[test]
fn a_lorawan_payload_counts_only_if_every_byte_parses() {
    let payload = |energy: &str| {
        format!("1E 04 06 {energy} 00 00 00 02 5A 10 03 07 79 78 56 34 12 A5 11 40 04")
    };
    assert_gives(format!("{}\n{}", payload("01"), payload("02")), &["1", "2"]);
    for broken in [payload("01") + " 04", payload("01 01"), payload("01").replace("07 79", "07 13")]
    {
        assert_eq!(outcome(&broken).0, [""; 0], "{broken}");
    }
    assert!(pasted(payload("01")).readings[0].is_unchecked());
}

#[test]
fn kmp_replies_form_one_reading_for_each_poll() {
    let serial = |last: &str| hex::spaced(&kmp_reply(0x02, &format!("00 BC 61 {last}")));
    let energy =
        |kwh: &str| hex::spaced(&kmp_reply(0x10, &format!("00 3C 02 04 00 00 00 00 {kwh}")));
    let request = "80 3F 10 01 00 3C B2 5F 0D".to_owned();
    let first_poll = [serial("4E"), request, energy("01")].join("\n");
    let log = [first_poll, serial("4E"), energy("02"), serial("4F"), energy("03")].join("\n");
    let found = pasted(&log);
    let numbers =
        found.readings.iter().filter_map(|reading| Some(reading.header().number?.to_string()));
    assert_eq!(Vec::from_iter(numbers), ["12345678", "12345678", "12345679"]);
    assert_gives(&log, &["1", "2", "3"]);
    assert!(matches!(flaws(energy("01").replace("02 04", "03 04"))[..], [Flaw::KmpCrc { .. }]));
    assert_eq!(flaws(&energy("01")[..30]), [Flaw::KmpUnfinished]);
}

#[test]
fn a_text_readout_is_checked_wherever_its_check_character_has_survived() {
    let raw = iec_readout(READOUT);
    let text = String::from_utf8(raw.clone()).unwrap();
    let check = *raw.last().unwrap() as char;
    assert!(check.is_ascii_graphic());
    let body = READOUT.replace('\r', "");
    let log_line = |line| format!("10:15:30 DEBUG got: {line}\n");
    let logged: String = format!("/LUGCUH50\n{body}!").lines().map(log_line).collect();
    for (file, is_unchecked) in [
        (raw.clone(), false),
        (raw.iter().map(|byte| protocol::iec62056::with_parity(*byte)).collect(), false),
        (text.replace('\r', "").into(), false),
        (format!("/?!\n/LUGCUH50\n\n{body}!\n{check}\nThanks!").into(), false),
        (format!("{body}!\nWhat does this mean?").into(), true),
        (logged.into(), true),
    ] {
        assert_gives(&file, &["328.871"]);
        assert_eq!(pasted(&file).readings[0].is_unchecked(), is_unchecked);
    }
    assert!(matches!(flaws(text.replace("328", "38"))[..], [Flaw::CheckCharacter { .. }]));
    let altered = format!("{}!\n{check}", body.replace("328", "329"));
    assert!(matches!(flaws(altered)[..], [Flaw::CheckCharacter { .. }]));
    assert_eq!(flaws(&body), [Flaw::ReadoutUnfinished]);
    assert_eq!(flaws(format!("{body}6.31(0107988*h\n!")), [Flaw::ReadoutShape]);
}

#[test]
fn nothing_that_follows_a_cut_radio_telegram_completes_it() {
    let frame = radio(RADIO);
    let key = "000102030405060708090A0B0C0D0E0F";
    let long = radio(&format!("{RADIO} {}", "2F ".repeat(16)));
    for print in [hex::spaced, hex::compact] {
        for (lacking, after) in [
            (2, "\n10:15 connection closed"),
            (1, " (31)"),
            (1, " (31 bytes)"),
            (1, ";-71"),
            (3, "\n12.01.23"),
            (1, "\n31 bytes"),
            (1, "\n31"),
        ] {
            let text = print(&frame[..frame.len() - lacking]) + after;
            assert!(matches!(flaws(&text)[..], [Flaw::RadioTooShort { .. }]), "{text}");
        }
        for gap in [" ", "\n"] {
            let text = format!("{}{gap}{key}", print(&long[..long.len() - 16]));
            assert!(matches!(flaws(&text)[..], [Flaw::RadioTooShort { count: 16, .. }]), "{text}");
        }
    }
}

#[test]
fn two_lorawan_payloads_never_become_one() {
    let first = "00 0C 06 57 58 00 00 0A 5A 10 03 0C 78 21 43 65 87";
    let second = "1E 04 07 E9 1C 05 00 04 15 8D 67 0F 00 32 2F 4B 33 32 5A 59 04 07 79 78 56 34 12 A5 11 40 04";
    assert_eq!(outcome(format!("{first}\n{second}")).0, ["5857", "3350.81"]);
    assert_eq!(outcome(format!("{}\n{second}", &first[..32])).0, ["3350.81"]);
}

#[test]
fn a_radio_telegram_is_one_reading_with_its_crcs_and_without_and_after_a_receivers_bytes() {
    let (bare, with_crcs) =
        (hex::compact(&radio(RADIO)), hex::compact(&Format::A.emit(&radio(RADIO))));
    let found = pasted(format!("got FF03{bare}\nraw {with_crcs}\ntrimmed {bare}"));
    assert!(!found.readings[0].is_unchecked());
    assert_eq!((found.readings.len(), found.errors), (1, vec![]));
    assert_eq!(outcome(format!("{bare}{}", bare.replace("7A0B", "7A0C"))).0.len(), 2);
    let (values, errors) =
        outcome(format!("{bare}\n{}", bare.replace("820", "82O").replace("0C06", "0CO6")));
    assert!(matches!((&values[..], &errors[..]), ([_], [_])), "{errors:?}");
}

#[test]
fn an_unchecked_readout_takes_in_nothing_from_before_it() {
    let body = READOUT.replace('\r', "");
    assert_gives(format!("Last year I had 6.8(0100.000*GJ) and now:\n{body}!"), &["328.871"]);
    let (values, errors) = outcome(format!("{}\n{body}!", body.replace("328", "111")));
    assert_eq!((values, errors.len()), (vec!["328.871".into()], 1));
    for text in [
        format!("Data:{body}!"),
        format!("```{body}!```"),
        serde_json::json!({ "raw": format!("{READOUT}!\r\n") }).to_string(),
    ] {
        assert_gives(&text, &["328.871"]);
    }
    let with_space = format!("{}6.31(1*h)6.32(0*h)\n!", body.replacen("*GJ", " *GJ", 1));
    assert_eq!(flaws(with_space), [Flaw::ReadoutShape]);
}

#[test]
fn a_header_in_fields_and_rtl_433s_length_are_understood() {
    let (frame, with_crcs) = (radio(RADIO), Format::A.emit(&radio(RADIO)));
    let fields = [&frame[..2], &frame[2..4], &frame[4..8], &frame[8..10], &frame[10..]]
        .map(hex::compact)
        .join(" ");
    let printed = [&[frame[0] - 2], &frame[1..], &with_crcs[with_crcs.len() - 2..]].concat();
    assert_gives(format!("telegram=|{fields}|"), &["22282"]);
    assert_gives(format!("{{\"data\": \"{}\"}}", hex::compact(&printed)), &["22282"]);
}

#[test]
fn a_frame_of_form_b_with_a_wrong_crc_gives_no_good_value() {
    let mut frame = radio(&format!("{RADIO} 00 00"));
    frame.truncate(frame.len() - 2);
    let mut damaged = Format::B.emit(&frame);
    damaged[18] ^= 1;
    assert!(pasted(hex::compact(&damaged)).readings[0].has_doubtful_values());
}

#[test]
fn a_telegrams_own_bytes_are_no_second_telegram() {
    // The second line of this payload happens to be a valid payload too.
    let wrapped = "00000000  1E 04 06 4B 0A ED 83 04 10 9D 32 DD C0 04 11 8E  |....|\n\
                   00000010  2B BC 0A 04 12 F6 D4 07 C1 07 79 46 89 69 60 A5  |....|\n\
                   00000020  11 40 04  |....|";
    let found = pasted(wrapped);
    let lengths = found.readings.iter().map(|reading| reading.capture.telegrams[0].0.len());
    assert_eq!((Vec::from_iter(lengths), found.errors), (vec![35], vec![]));

    // Read as decimal numbers, 64 63 16 is the start of a KMP reply.
    let frame = reply(0x72, "78 56 34 12 A5 11 40 04 01 00 00 00 04 1C 64 63 16 97");
    let found = pasted(hex::spaced(&frame));
    assert_eq!((found.readings.len(), found.errors), (1, vec![]));
}

#[test]
fn a_kmp_reply_is_read_beside_its_request_however_its_digits_are_grouped() {
    let request = protocol::kmp::registers_request(&[60]).emit();
    let reply = kmp_reply(0x10, "00 3C 03 04 43 00 00 30 39");
    let (request, reply) = (hex::compact(&request), hex::compact(&reply));
    let grouped = format!("{} {} {}", &reply[..6], &reply[6..25], &reply[25..]);
    for reply in [&reply, &reply.to_lowercase(), &grouped] {
        for between in [" --> ", " ", "", "\n", " RX: ", " => 00"] {
            let found = pasted(format!("{request}{between}{reply}"));
            assert_eq!(found.readings.len(), 2, "{between}{reply}");
            assert_gives(format!("{request}{between}{reply}"), &["12.345"]);
        }
    }
}

#[test]
fn a_damaged_telegram_is_named_beside_a_sound_one_of_any_protocol() {
    let kmp = kmp_reply(0x10, "00 3C 03 04 43 00 00 30 39");
    let sound = [wired("01"), radio(RADIO), kmp.clone(), iec_readout(READOUT)];
    let with_changed_byte = |mut frame: Vec<u8>| {
        let index = frame.len() - 6;
        frame[index] ^= 1;
        frame
    };
    let cut_short = |frame: Vec<u8>| frame[..frame.len() - 3].to_vec();
    let other_kmp = kmp_reply(0x10, "00 44 28 04 42 00 00 11 22");
    let damaged = [
        with_changed_byte(wired("02")),
        cut_short(wired("02")),
        with_changed_byte(other_kmp.clone()),
        cut_short(other_kmp),
        cut_short(radio(&RADIO.replace("78 56", "11 11"))),
    ];
    for sound in sound.iter().map(|frame| hex::compact(frame)) {
        for damaged in damaged.iter().map(|frame| hex::compact(frame)) {
            for text in [
                format!("{sound}\n{damaged}"),
                format!("{damaged}\n{sound}"),
                format!("{sound} --> {damaged}"),
                format!("{damaged} --> {sound}"),
            ] {
                let (values, errors) = outcome(&text);
                assert_eq!((values.len(), errors.len()), (1, 1), "{text}: {errors:?}");
            }
        }
    }
}

#[test]
fn a_log_that_prints_each_line_of_a_readout_twice_gives_one_reading() {
    let readout = String::from_utf8(iec_readout(READOUT)).unwrap();
    let styles: [fn(&str, &str) -> String; 4] = [
        |escaped, plain| format!("DEBUG read b'{escaped}'\nDEBUG text: {plain}\n"),
        |escaped, plain| format!("12:00:01 {plain}\n12:00:01 raw=\"{escaped}\"\n"),
        |_, plain| format!("{plain}\n{plain}\n"),
        |_, plain| format!("[uart] {plain}\n[meter] line {plain}\n"),
    ];
    for style in styles {
        let twice = |line: &str| {
            let plain: String = line.chars().filter(|character| !character.is_control()).collect();
            style(&line.as_bytes().escape_ascii().to_string(), &plain)
        };
        assert_gives(readout.split_inclusive('\n').map(twice).collect::<String>(), &["328.871"]);
    }
}

#[test]
fn ten_fields_get_no_unit_unless_their_readout_is_pasted_with_them() {
    let fields = "0012345 0067890 0028114 0006500 0003500 0003000 0000021 0000060 0000142 0000000";
    let alone = pasted(format!("/#1 -> {fields}"));
    assert_eq!(alone.errors, []);
    let reason = reading::MissingCounter::Record(protocol::Problem::UnitNotSent);
    assert_eq!(alone.readings[0].missing_counter(), Some(reason));

    let readout = "/KAM0MCC\n0.0(00012345678)6.8(0012.345*MWh)6.26(00678.90*m3)6.31(0028114*h)!";
    assert_gives(format!("{readout}\n{fields}"), &["12.345"]);
}

#[test]
fn present_values_join_the_readout_before_them_only_if_their_counter_fits() {
    let with_present_values = |energy: &str| {
        let present = format!("6.8({energy}*GJ)6.4(0004.2*kW)6.29(065.0*C)6.28(035.0*C)\r\n");
        [iec_readout(READOUT), iec_readout(&present)].concat()
    };
    assert_gives(with_present_values("0328.872"), &["328.871"]);
    assert_gives(with_present_values("0100.000"), &["328.871", "100.000"]);
}

#[test]
fn an_older_kamstrups_readout_keeps_its_number_and_a_damaged_reply_is_named() {
    let readout = pasted("/KAM0MCC\n0.0(00012345678)\n6.8(0123.45*GJ)\n6.26(0678.90*m3)\n!\n");
    assert_eq!(readout.readings[0].header().number.unwrap().to_string(), "12345678");

    let sound = "0012345 0067890 0045000 0006812 0003741 0003071 0000147 0000412 0000200 0000000";
    for damaged in [sound.replace("0003741", "003741"), sound.replace("0003071", "0009071")] {
        let log = pasted(format!("{sound}\n{damaged}\n"));
        assert_eq!(log.readings.len(), 1);
        assert_eq!(log.errors, [InputError::Flawed { line: 2, flaw: Flaw::FieldsShape }]);
    }
}

#[test]
fn a_kmp_reply_without_its_first_byte_is_named() {
    let log = "80 3f 10 01 00 3c b2 5f 0d\nreply: 3f 10 00 3c 08 04 43 00 05 c4 a6 00 44 28 04 42 00 04 89 ae 30 ef";
    assert_eq!(pasted(log).errors, [InputError::Flawed { line: 2, flaw: Flaw::KmpUnstarted }]);
}
