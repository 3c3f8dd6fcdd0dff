//! Prints random telegrams of each protocol in each notation, and reads them back.

use base64::Engine;
use base64::engine::general_purpose::{STANDARD, URL_SAFE_NO_PAD};
use fastrand::Rng;
use proptest::prelude::*;
use protocol::data::to_bcd;
use protocol::radio::link::Format;
use protocol::{FrameError, Protocol, hex};
use testing::*;

use super::pasted;
use crate::{Flaw, InputError};

fn each(frame: &[u8], separator: &str, print: impl Fn(u8) -> String) -> String {
    frame.iter().map(|byte| print(*byte)).collect::<Vec<_>>().join(separator)
}

fn lines(frame: &[u8], width: usize, print: impl Fn(usize, &[u8]) -> String) -> String {
    frame.chunks(width).enumerate().map(|(index, chunk)| print(index, chunk) + "\n").collect()
}

fn python(frame: &[u8]) -> String {
    let quote = if frame.contains(&b'\'') && !frame.contains(&b'"') { '"' } else { '\'' };
    let text = each(frame, "", |byte| match byte {
        b'\n' => "\\n".into(),
        b'\r' => "\\r".into(),
        b'\t' => "\\t".into(),
        _ if byte == b'\\' || byte == quote as u8 => format!("\\{}", byte as char),
        b' '..=b'~' => (byte as char).into(),
        _ => format!("\\x{byte:02x}"),
    });
    format!("b{quote}{text}{quote}")
}

fn printings(frame: &[u8]) -> Vec<String> {
    let (compact, spaced) = (hex::compact(frame), hex::spaced(frame));
    let (head, tail) = compact.split_at(14);
    let decimal = |frame: &[u8]| each(frame, ", ", |byte| byte.to_string());
    let unpadded = |frame: &[u8]| each(frame, " ", |byte| format!("{byte:X}"));
    let c_bytes = |frame: &[u8]| each(frame, ", ", |byte| format!("0x{byte:02X}"));
    let entries = frame.iter().enumerate().map(|(index, byte)| format!("\"{index}\":{byte}"));
    let array_lines = lines(frame, 8, |_, chunk| format!("  {},", c_bytes(chunk)));
    let list_lines = lines(frame, 9, |_, chunk| format!("   {},", decimal(chunk)));
    vec![
        compact.clone(),
        spaced.clone(),
        format!("2026-01-31 10:16:08.123 [DEBUG] RX ({} bytes): {spaced} ok", frame.len()),
        format!("telegram=|{head}_{tail}|+47"),
        format!("telegram=|{head}|{tail}|"),
        format!("**{head}**{tail}"),
        format!("#{}", compact.to_lowercase()),
        format!("x = 1; //{compact}"),
        format!("/* {spaced} */"),
        format!("https://example.org/analyze/{}:auto", compact.to_lowercase()),
        format!("https://example.org/?bytes={}&lang=de", spaced.replace(' ', "%20")),
        format!("T1;1;1;2019-04-03 19:00:42.000;97;148;12345678;0x{}", compact.to_lowercase()),
        format!("{{\"rssi\": -71, \"data\": \"{compact}\", \"port\": 2}}"),
        unpadded(frame),
        format!("Received 12: {}", unpadded(frame)),
        format!("data = ['{}']", each(frame, "', '", |byte| format!("{byte:#x}"))),
        format!("uint8_t frame[] = {{\n{array_lines}}};"),
        lines(frame, 16, |_, chunk| unpadded(chunk)),
        lines(frame, 16, |index, chunk| {
            format!("{:08x}  {}  |....|", index * 16, hex::spaced(chunk))
        }),
        lines(frame, 1, |_, byte| hex::compact(byte)),
        lines(frame, 1, |_, byte| format!("INFO:serial:RECV (01) {}", hex::compact(byte))),
        lines(frame, 1, |index, byte| format!("Byte {index}: {:X}", byte[0])),
        lines(frame, 1, |index, byte| format!("10:15:30.{:03} {}", index * 4, byte[0])),
        lines(frame, 1, |_, byte| format!("got 0x{} from port\nwaiting 5 ms", hex::compact(byte))),
        lines(frame, 7, |index, chunk| {
            format!("(serial) received \"{}\"\npartial frame {} 81", hex::compact(chunk), index * 7)
        }),
        lines(frame, 16, |index, chunk| {
            format!("{:04x}   {:47}   ab cd.ef", index * 16, hex::spaced(chunk))
        }),
        lines(frame, 16, |index, chunk| {
            let (address, bytes) = (index * 16, hex::spaced(chunk));
            format!("I (31{index}) mbus: 0x3ffb{address:04x}   {bytes:47}  |..|")
        }),
        lines(compact.as_bytes(), 37, |_, digits| String::from_utf8_lossy(digits).into()),
        each(frame, " ", |byte| format!("{:X}", byte as i8 as i32)),
        format!("{{{}}}", Vec::from_iter(entries).join(",")),
        format!("{{\"data\":\"{}\"}}", STANDARD.encode(frame).replace('/', "\\/")),
        format!("[{}]", decimal(frame)),
        format!("bytes : [{}]", each(frame, ",", |byte| (byte as i8).to_string())),
        each(frame, " ", |byte| (byte as i8).to_string()),
        format!("\"payload\": [\n{list_lines}]"),
        python(frame),
        serde_json::json!({ "log": python(frame) }).to_string(),
        format!("It's what I got: bytearray({}) from the meter", python(frame)),
        lines(frame, 5, |_, chunk| format!("read {}", python(chunk))),
        STANDARD.encode(frame),
        format!("{{\"frm_payload\":\"{}\",\"f_port\":2}}", STANDARD.encode(frame)),
        format!("?data={}", URL_SAFE_NO_PAD.encode(frame)),
        lines(frame, 48, |_, chunk| STANDARD.encode(chunk)),
        lines(frame, 25, |_, chunk| format!("\x1B[32m{}\x1B[0m", hex::spaced(chunk))),
        lines(frame, 16, |_, chunk| {
            let bytes = hex::spaced(chunk).replace(' ', ":");
            format!("[10:15:30]\\033[0;36m[D][uart_debug:114]: <<< {bytes}\\033[0m")
        }),
        format!("[1;33m{compact}[0m"),
    ]
}

fn telegrams(seed: u64) -> Vec<(Protocol, Vec<u8>)> {
    let mut rng = Rng::with_seed(seed);
    let number = hex::spaced(&to_bcd(rng.u64(..100_000_000), 4));
    let count = rng.usize(2..24);
    let mut random = |length| hex::spaced(&Vec::from_iter((0..length).map(|_| rng.u8(..))));
    let records: String =
        (0..count).map(|index| format!("04 {:02X} {} ", 0x10 + index, random(4))).collect();
    let bare = radio(&format!("A5 11 {number} 40 04 7A {} 00 00 00 {records}", random(1)));
    let mut counting_crcs = bare.clone();
    counting_crcs[0] += if bare.len() > 126 { 4 } else { 2 };
    let wired = reply(0x72, &format!("{number} A5 11 40 04 {} 00 00 00 {records}", random(1)));
    let payload = bytes(&format!("1E 04 06 {} {records} 07 79 {number} A5 11 40 04", random(4)));
    let text = format!("6.8({:04}.871*GJ)6.26(03329.67*m3)\r\n9.20(12345678)\r\n", seed % 10_000);
    vec![
        (Protocol::Mbus, wired),
        (Protocol::Radio, Format::A.emit(&bare)),
        (Protocol::Radio, Format::B.emit(&counting_crcs)),
        (Protocol::Radio, bare),
        (Protocol::Lorawan, payload),
        (Protocol::Kmp, kmp_reply(0x10, &format!("00 3C 02 04 00 {}", random(4)))),
        (Protocol::Iec62056, iec_readout(&text)),
    ]
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_telegram_comes_back_from_every_notation(seed: u64) {
        for (protocol, frame) in telegrams(seed) {
            for text in printings(&frame) {
                let found = pasted(&text);
                let replies = found.readings.iter().filter(|reading| reading.is_reply());
                let replies: Vec<_> = replies.map(|reading| (reading.capture.protocol, reading.capture.telegrams[0].0.clone())).collect();
                prop_assert_eq!((replies, found.errors), (vec![(protocol, frame.clone())], vec![]), "{}", text);
            }
        }
    }

    #[test]
    fn a_wrong_checksum_and_a_cut_are_named_in_every_notation(seed: u64) {
        let all = telegrams(seed);
        let mut wired = all[0].1.clone();
        wired[20] ^= 1;
        for text in printings(&wired) {
            let errors = pasted(&text).errors;
            prop_assert!(matches!(errors[..], [InputError::Frame { error: FrameError::Checksum { .. }, .. }]), "{errors:?} {text}");
        }
        let bare = &all[3].1;
        for text in printings(&bare[..bare.len() - 3]) {
            let found = pasted(&text);
            prop_assert!(found.readings.iter().all(|reading| !reading.is_reply()), "{text}");
            prop_assert!(found.errors.iter().any(|error| matches!(error, InputError::Flawed { flaw: Flaw::RadioTooShort { count: 3, .. }, .. })), "{:?} {text}", found.errors);
        }
    }

    #[test]
    fn random_bytes_give_no_reading_in_any_notation(seed: u64) {
        let mut rng = Rng::with_seed(seed);
        let noise = Vec::from_iter((0..rng.usize(20..600)).map(|_| rng.u8(..)));
        for file in printings(&noise).into_iter().map(String::into_bytes).chain([noise]) {
            let found = pasted(&file);
            let replies = found.readings.iter().filter(|reading| reading.is_reply());
            prop_assert_eq!(Vec::from_iter(replies.map(|reading| &reading.capture)), Vec::<&reading::Capture>::new());
        }
    }

    #[test]
    fn random_text_gives_no_reading(text in "[ -~\n]{0,3000}|[0-9a-f \n]{0,3000}|[0-9, \n-]{0,3000}|\\PC{0,500}") {
        prop_assert!(pasted(&text).readings.iter().all(|reading| !reading.is_reply()));
    }
}
