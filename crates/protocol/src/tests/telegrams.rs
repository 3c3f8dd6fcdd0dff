use testing::{bytes, reply};

use super::shown;
use crate::explain::Field;
use crate::mbus::explain::roles;
use crate::{ApplicationError, Content, Telegram};

const IDENTITY: &str = "78 56 34 12 A5 11 40 04";

fn parse(ci: u8, data: &str) -> Telegram {
    Telegram::parse(&reply(ci, data)).unwrap()
}

fn values(telegram: &Telegram) -> Vec<String> {
    telegram.records.iter().map(shown).collect()
}

#[test]
fn long_header() {
    let telegram = parse(0x72, &format!("{IDENTITY} 2A 70 00 00 01 2B 05 1F 01 02"));
    let header = telegram.header;
    assert_eq!(header.number.unwrap().to_string(), "12345678");
    assert_eq!(header.maker.unwrap().to_string(), "DME");
    assert_eq!((header.version, header.medium), (Some(0x40), Some(4)));
    assert_eq!((header.access_number, header.status), (Some(42), Some(0x70)));
    assert_eq!((telegram.maker_data, telegram.more_follows), (Some(vec![1, 2]), true));
}

#[test]
fn high_byte_first() {
    let telegram = parse(
        0x76,
        "12 34 56 7A 11 A5 40 04 00 00 00 00 0C 06 00 02 22 82 02 6C 16 81 0D FD 11 02 41 42",
    );
    assert_eq!(telegram.header.number.unwrap().to_string(), "1234567A");
    assert_eq!(telegram.header.maker.unwrap().to_string(), "DME");
    assert_eq!(values(&telegram), ["22282 kWh", "2012-06-01", "AB"]);
}

#[test]
fn short_header() {
    let telegram = parse(0x7A, "07 04 00 00 01 2B 05");
    assert_eq!((telegram.header.number, telegram.header.status), (None, Some(4)));
    assert_eq!(values(&telegram), ["5 W"]);
}

#[test]
fn fixed_structure() {
    let bcd = parse(0x73, "11 22 33 44 01 00 E9 7E 50 02 00 00 35 01 00 00");
    assert_eq!(values(&bcd), ["0.250 m³", "0.135 m³"]);
    assert_eq!((bcd.header.medium, bcd.records[1].storage), (Some(7), 1));
    let binary = parse(0x73, "11 22 33 44 01 03 05 69 00 01 00 00 0A 00 00 00");
    assert_eq!(values(&binary), ["256 kWh", "0.010 m³"]);
    assert_eq!(binary.records[0].storage, 1);
}

#[test]
fn other_formats_are_named_and_keep_their_bytes() {
    assert_eq!(parse(0x70, "08").content, Content::ApplicationError(ApplicationError::Busy));
    assert_eq!(parse(0x70, "").content, Content::ApplicationError(ApplicationError::Unspecified));
    for (ci, content) in [
        (0xA1, Content::MakerFormat(0xA1)),
        (0x99, Content::UnknownFormat(0x99)),
        (0x72, Content::TruncatedHeader),
        (0x73, Content::TruncatedHeader),
    ] {
        let telegram = parse(ci, "01 2B 05");
        assert_eq!((telegram.content, telegram.records.len()), (content, 0));
        assert_eq!(telegram.undecoded, bytes("01 2B 05"));
    }
}

#[test]
fn ciphertext_gives_no_numbers_even_if_it_looks_like_records() {
    let block = "01 2B 05 01 2B 06 01 2B 07 01 2B 08 02 2B 09 00";
    let telegram = parse(0x72, &format!("{IDENTITY} 00 00 10 05 {block} 01 5B 14"));
    assert_eq!((telegram.content, &telegram.undecoded), (Content::Encrypted(5), &bytes(block)));
    assert_eq!(values(&telegram), ["20 °C"]);
    let cut_off = parse(0x7A, "00 00 40 05 9C 13 77 E1 04 02");
    assert_eq!((cut_off.content, cut_off.records.len()), (Content::Encrypted(5), 0));
}

#[test]
fn junk_in_the_signature_and_decrypted_data_are_read() {
    for signature in ["FF FF", "27 B6", "00 05", "F3 05", "33 01"] {
        let telegram =
            parse(0x72, &format!("{IDENTITY} 00 00 {signature} 01 2B 05 01 5B 14 01 5F 0A"));
        assert_eq!(values(&telegram), ["5 W", "20 °C", "10 °C"], "{signature}");
    }
    let decrypted = parse(0x7A, &format!("00 00 10 05 2F 2F 01 2B 05 {}", "2F ".repeat(11)));
    assert_eq!(values(&decrypted), ["5 W"]);
}

#[test]
fn every_byte_has_its_field() {
    use Field::*;
    let frame = reply(0x7A, "01 00 00 00 2F 8D 10 FC 74 01 41 01 42 0F 99");
    let roles = roles(&frame, &Telegram::parse(&frame).unwrap());
    let fields: Vec<_> = roles.iter().map(|role| role.0).collect();
    let link = [Start, Length, Length, Start, Control, Address];
    let header = [Ci, AccessNumber, Status, Signature, Signature];
    let record = [Filler, Dif, Dife, Vif, Vife, UnitText, UnitText, Lvar, Data];
    let end = [MakerMarker, MakerData, Checksum, Stop];
    assert_eq!(fields, [&link[..], &header, &record, &end].concat());
    assert_eq!(roles.iter().filter(|role| role.1 == Some(0)).count(), 8);
}
