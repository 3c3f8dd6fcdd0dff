use proptest::collection::vec;
use proptest::prelude::*;
use testing::{bytes, kmp_reply, seeded};

use crate::kmp::frame::{Frame, KmpError};
use crate::kmp::{self, log};
use crate::{Content, hex};

fn shown(command: u8, data: &str) -> Vec<String> {
    let (telegram, _) = kmp::decode(&kmp_reply(command, data)).unwrap();
    let records = telegram
        .records
        .iter()
        .map(|record| format!("{} {:?} {}", record.storage, record.quantity, super::shown(record)));
    records.collect()
}

#[test]
fn requests_are_these_bytes() {
    let sent = |frame: Frame| hex::spaced(&frame.emit());
    assert_eq!(sent(kmp::registers_request(&[60])), "80 3F 10 01 00 3C B2 5F 0D");
    assert_eq!(sent(Frame::request(kmp::SERIAL_NUMBER, &[])), "80 3F 02 35 E9 0D");
    assert_eq!(sent(log::layout_request(2)), "80 3F B8 05 02 70 EE 0D");
    let page = sent(log::page_request(3, Some(0x40), 13, &[1003]));
    assert!(page.starts_with("80 3F B8 1B F9 03 00 00 00 1B BF 00 1B F2 01 03 EB"));
}

#[test]
fn a_damaged_frame_gives_its_reason() {
    let error = |text| Frame::parse(&bytes(text)).unwrap_err();
    let wrong_crc = KmpError::Crc { expected: 0xA27E, found: 0xB25F };
    assert_eq!(error("80 3F 10 01 00 3D B2 5F 0D"), wrong_crc);
    let misshapen = ["80 3F 10 01 00 3C B2 5F", "80 3F 1B 0D", "40 40 3F 0D", ""];
    assert_eq!(misshapen.map(error), [KmpError::Framing; 4]);
}

#[test]
fn registers_have_their_sign_exponent_and_unit() {
    let cases = [
        ("00 3C 08 04 43 00 05 C4 A6", "0 Energy 378.022 GJ"),
        ("00 3C 01 02 02 00 07", "0 Energy 0.7 kWh"),
        ("00 4A 29 02 00 01 2C", "0 VolumeFlow 0.300 m³/h"),
        ("00 59 26 02 C2 00 7D", "0 TemperatureDifference -1.25 K"),
        ("00 3C 39 01 00 05", "0 Energy 50 GJ"),
        ("00 3C 0C 01 41 05", "0 Energy 0.5 Gcal"),
        ("00 44 37 01 00 05", "0 Volume 50 m³"),
        ("00 50 17 01 41 05", "0 Power 0.5 MW"),
        ("00 61 2B 01 00 05", "0 VolumeTimesFlowTemperature 5 m³·°C"),
        ("00 3C 28 01 00 05", "0 MakerSpecific 5 m³"),
        ("00 3C 63 01 00 05", "0 Energy unknown_unit"),
        ("03 E9 33 04 00 00 00 12 67", "0 FabricationNumber 00004711"),
        ("01 5C 4F 07 00 3C 1A 07 0F 0A 14 1E", "0 DateTime 2026-07-15T10:20:30"),
        ("03 EB 30 04 00 00 00 00 00", "0 Date date_unset"),
        ("01 94 36 04 00 36 30 33 45", "0 ModelVersion 603E"),
        ("03 EA 2F 02 00 27 10 03 EB 30 03 00 03 F8 05", "0 DateTime 2026-01-01T01:00:00"),
    ];
    for (data, expected) in cases {
        assert_eq!(shown(kmp::REGISTERS, data), [expected], "{data}");
    }
    assert_eq!(shown(kmp::TYPE, "00 04 06 01"), ["0 ModelVersion 0004", "0 SoftwareVersion F1"]);
}

#[test]
fn a_log_gives_only_the_rows_that_its_flags_vouch_for() {
    let page = |flags: &str| {
        format!("07 03 00 02 01 00 00 00 08 00 00 00 09 {flags} 00 3C 02 02 00 01 00 00 FF")
    };
    assert_eq!(shown(kmp::LOG, &page("00 10")), ["300002 Energy 256 kWh", "300003 Energy 255 kWh"]);
    assert_eq!(shown(kmp::LOG, &page("00 20")), ["300002 Energy 256 kWh"]);
    assert!(
        ["00 01", "01 00", "02 00"].iter().all(|flags| shown(kmp::LOG, &page(flags)).is_empty())
    );
    let next = |flags| log::Page::parse(&bytes(&page(flags))).unwrap().next_id();
    assert_eq!(["00 10", "00 20", "00 40", "00 01"].map(next), [Some(6), Some(7), None, None]);
    let (cut, _) = kmp::decode(&kmp_reply(kmp::LOG, &format!("{} 00", page("00 00")))).unwrap();
    assert_eq!((cut.content, cut.records.len()), (Content::UnknownFormat(0xB8), 0));
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn any_frame_comes_back_and_each_byte_has_a_role(
        is_request: bool,
        command in prop::sample::select(vec![1, 2, 0x10, 0xB8, 0x11]),
        data in vec(prop_oneof![0..8_u8, any::<u8>()], 0..40),
    ) {
        let frame = Frame { is_request, address: 0x3F, command, data };
        let sent = frame.emit();
        prop_assert_eq!(Frame::parse(&sent), Ok(frame));
        let (telegram, roles) = kmp::decode(&sent).unwrap();
        prop_assert_eq!(roles.len(), sent.len());
        prop_assert!(roles.iter().filter_map(|role| role.1).all(|index| index < telegram.records.len()));
    }
}

#[test]
fn an_info_code_is_a_number_whatever_its_unit() {
    assert_eq!(shown(kmp::REGISTERS, "01 71 3B 04 00 00 00 01 00"), ["0 ErrorFlags 256"]);
}
