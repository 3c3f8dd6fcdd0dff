//! The ciphertexts and MACs here were made with OpenSSL.

use proptest::collection::vec;
use proptest::prelude::*;
use testing::{bytes, radio, reply, seeded};

use super::shown;
use crate::explain::Field;
use crate::radio::link::Format;
use crate::{Content, Key, KeyError, Protocol, Telegram};

const KEY: &str = "6D657465726C656E7320746573742031";
const SENDER: &str = "A5 11 78 56 34 12 40 04";
const LONG_HEADER: &str = "78 56 34 12 A5 11 40 04";
const REPEATER: &str = "93 44 44 33 22 11 55 37";
const ENERGY: &str = "0C 06 82 22 02 00";
const MODE_5: &str = "0B 00 10 05 076ADD37050BE253474D2739111C328C";
const MODE_7: &str = "0B 00 10 07 10 39D7C3D6ED84CC32935275731AE188F0";
/// An authentication layer without its CI field and its MAC.
const AUTHENTICATION: &str = "0F 00 2C 25 01 02 00 00";

fn parse(frame: &[u8]) -> Telegram {
    Protocol::Radio.parse(frame).unwrap()
}

fn values(telegram: &Telegram) -> String {
    Vec::from_iter(telegram.records.iter().map(shown)).join(" | ")
}

fn encrypted() -> Vec<(Protocol, Vec<u8>)> {
    let repeated = radio(&format!("{REPEATER} 8C 00 75 72 {LONG_HEADER} {MODE_5}"));
    let radio_mode_7 =
        format!("{SENDER} 8C 20 75 90 {AUTHENTICATION} 7A507D9F72992ECF 7A {MODE_7}");
    let wired_mode_7 = format!("{AUTHENTICATION} 55615A38B7D73DE9 72 {LONG_HEADER} {MODE_7}");
    vec![
        (Protocol::Radio, radio(&format!("{SENDER} 7A {MODE_5}"))),
        (Protocol::Radio, Format::A.emit(&repeated)),
        (Protocol::Radio, radio(&radio_mode_7)),
        (Protocol::Mbus, reply(0x72, &format!("{LONG_HEADER} {MODE_5}"))),
        (Protocol::Mbus, reply(0x90, &wired_mode_7)),
    ]
}

#[test]
fn the_link_layer_comes_with_its_crcs_in_either_form_or_without() {
    for (frame, is_unchecked) in [
        (format!("14 44 {SENDER} 7A 0B 00 00 00 {ENERGY}"), true),
        (format!("14 44 {SENDER} 2B 5B 7A 0B 00 00 00 {ENERGY} A6 9D"), false),
        (format!("16 44 {SENDER} 7A 0B 00 00 00 {ENERGY} 51 A5"), false),
    ] {
        let (frame, telegram) = (bytes(&frame), parse(&bytes(&frame)));
        assert_eq!(telegram.header.identity().unwrap().to_string(), "12345678A5114004");
        assert_eq!((values(&telegram), telegram.is_unchecked), ("22282 kWh".into(), is_unchecked));
        let roles = Protocol::Radio.roles(&frame, &telegram);
        let data = frame.iter().zip(&roles).filter(|(_, role)| **role == (Field::Data, Some(0)));
        assert_eq!(Vec::from_iter(data.map(|(byte, _)| *byte)), bytes("82 22 02 00"));
    }
}

#[test]
fn the_right_key_gives_a_clear_frame_that_needs_it_no_more() {
    let key: Key = KEY.parse().unwrap();
    for (protocol, frame) in encrypted() {
        let before = protocol.parse(&frame).unwrap();
        assert!(before.content.needs_key() && before.records.is_empty());
        let clear = protocol.parse(&protocol.open(&frame, &key).unwrap()).unwrap();
        assert_eq!(clear.content, Content::Data);
        assert_eq!(values(&clear), "22282 kWh | 351.768 m³");
        assert_eq!(clear.header.number.unwrap().to_string(), "12345678");
    }
    let link = radio(&format!("{SENDER} 8D 20 0B 01 02 03 20 FC82DCA45ED5D417DB"));
    assert_eq!(parse(&link).content, Content::EncryptedLink);
    let clear = parse(&Protocol::Radio.open(&link, &key).unwrap());
    assert_eq!((values(&clear), clear.is_unchecked), ("22282 kWh".into(), false));
}

#[test]
fn a_wrong_key_or_mac_gives_nothing() {
    let wrong: Key = KEY.replace("31", "32").parse().unwrap();
    for (protocol, frame) in encrypted() {
        assert_eq!(protocol.open(&frame, &wrong), Err(KeyError::Wrong));
    }
    let key: Key = KEY.to_lowercase().parse().unwrap();
    let other_status = MODE_7.replace("0B 00", "0B 04");
    let altered =
        radio(&format!("{SENDER} 90 {AUTHENTICATION} 7A507D9F72992ECF 7A {other_status}"));
    assert_eq!(Protocol::Radio.open(&altered, &key), Err(KeyError::WrongMac));
    let without_counter = radio(&format!("{SENDER} 7A {MODE_7}"));
    assert_eq!(Protocol::Radio.open(&without_counter, &key), Err(KeyError::Incomplete));
    assert_eq!(KEY[1..].parse::<Key>().err(), Some(KeyError::Malformed));
    assert_eq!(format!("{key:?}"), "Key(..)");
}

#[test]
fn what_we_cannot_read_is_named_with_the_meters_number() {
    for (rest, content) in [
        (format!("{SENDER} 7A 0B 00 00 10 {ENERGY}"), Content::MakerCipher(16)),
        (format!("68 50 78 56 34 12 22 04 A2 {ENERGY}"), Content::MakerFormat(0xA2)),
        (format!("{SENDER} 79 12 34 56 78 {ENERGY}"), Content::CompactFrame),
        (
            format!("{REPEATER} 73 {LONG_HEADER} 0B 00 00 00 {ENERGY} {ENERGY}"),
            Content::CompactFrame,
        ),
        (format!("{SENDER} 90 02 01 40 7A 0B 00 00 00 {ENERGY}"), Content::UnknownFormat(0x90)),
    ] {
        let telegram = parse(&radio(&rest));
        assert_eq!((telegram.content, telegram.records.len()), (content, 0));
        assert_eq!(telegram.header.number.unwrap().to_string(), "12345678");
    }
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn a_mutated_frame_decodes_opens_and_explains(which in 0..3_usize, edits in vec(any::<(usize, u8)>(), 0..4), length in 11..80_usize) {
        let mut frame = crate::radio::link::parse(&encrypted()[which].1).unwrap().1;
        for (at, byte) in edits {
            let at = at % frame.len();
            frame[at] = byte;
        }
        frame.truncate(length);
        frame[0] = frame.len() as u8 - 1;
        let clear = Protocol::Radio.open(&frame, &KEY.parse().unwrap());
        for frame in clear.into_iter().chain([Format::A.emit(&frame), frame]) {
            if let Some(telegram) = Protocol::Radio.parse(&frame) {
                prop_assert_eq!(Protocol::Radio.roles(&frame, &telegram).len(), frame.len());
            }
        }
    }
}
