use protocol::hex;
use testing::bytes;

use super::*;

fn chip(name: &str) -> &'static Chip {
    Chip::by_name(name).unwrap()
}

fn device(interfaces: &[(u8, u8, bool)], probe_replies: &[Option<&str>]) -> Device {
    let pipes = BulkEndpoints { from_chip: 1, to_chip: 2, packet_size: 64 };
    let interface = |&(number, class, bulk): &(u8, u8, bool)| Interface {
        number,
        class,
        bulk: bulk.then_some(pipes),
    };
    Device {
        usb_version: 0x0110,
        interfaces: interfaces.iter().map(interface).collect(),
        probe_replies: probe_replies.iter().map(|answer| answer.map(bytes)).collect(),
        ..Device::default()
    }
}

fn plain() -> Device {
    device(&[(0, 0xFF, true)], &[])
}

/// Formats each request as its type, code, value, index and data.
fn shown(requests: Vec<ControlTransfer>) -> String {
    let show = |control: &ControlTransfer| {
        let ControlTransfer { kind, request, value, index, data } = control;
        let data = if control.is_read() { format!("<{}", data.len()) } else { hex::compact(data) };
        format!("{kind:02X} {request:02X} {value:04X} {index:04X} {data}").trim_end().to_owned()
    };
    requests.iter().map(show).collect::<Vec<_>>().join(", ")
}

fn start(name: &str, device: &Device) -> String {
    shown((chip(name).start)(device).unwrap())
}

/// Formats the requests that set 2400 baud 8N1, and then 300, 2400 and 9600 baud 8E1.
fn lines(name: &str, device: &Device) -> [String; 4] {
    let (plain, even) = (LineSettings::plain, LineSettings::even);
    let lines = [plain(2400), even(300), even(2400), even(9600)];
    lines.map(|line| shown((chip(name).set_line)(device, line)))
}

#[test]
fn ftdi() {
    let expected = "40 00 0000 0001, 40 02 0000 0001, 40 09 0008 0001, 40 01 0303 0001";
    assert_eq!(start("FTDI", &plain()), expected);
    let expected = [
        "40 03 04E2 0000, 40 04 0008 0001",
        "40 03 2710 0000, 40 04 0208 0001",
        "40 03 04E2 0000, 40 04 0208 0001",
        "40 03 4138 0000, 40 04 0208 0001",
    ];
    assert_eq!(lines("FTDI", &plain()), expected);
}

#[test]
fn ftdi_status_bytes_are_stripped_from_every_packet_and_honoured() {
    let unpack = |transfer| (chip("FTDI").unpack)(&bytes(transfer), 4);
    let data = |text| Received::Bytes(bytes(text));
    let good = unpack("01 60 68 4B  01 60 4B 68  01 60 08");
    assert_eq!(good, [data("68 4B"), data("4B 68"), data("08")]);
    let with_errors = unpack("01 64 68 4B  01 68 00 00  01 60 16");
    assert_eq!(with_errors, [Received::LineError, Received::LineError, data("16")]);
    assert_eq!(["01 60", "01 64", "01", ""].map(unpack).concat(), []);
}

#[test]
fn cp210x() {
    let second_port = device(&[(1, 0xFF, true)], &[]);
    assert_eq!(start("CP210x", &second_port), "41 00 0001 0001, 41 12 000F 0001, 41 07 0303 0001");
    let expected = [
        "41 1E 0000 0000 60090000, 41 03 0800 0000",
        "41 1E 0000 0000 2C010000, 41 03 0820 0000",
        "41 1E 0000 0000 60090000, 41 03 0820 0000",
        "41 1E 0000 0000 80250000, 41 03 0820 0000",
    ];
    assert_eq!(lines("CP210x", &plain()), expected);
}

#[test]
fn ch340() {
    assert_eq!(shown((chip("CH340").probes)(&plain())), "C0 5F 0000 0000 <2");
    assert_eq!(start("CH340", &device(&[], &[Some("31 00")])), "40 A1 0000 0000, 40 A4 FF9F 0000");
    assert_eq!((chip("CH340").start)(&device(&[], &[Some("27 00")])), None);
    let expected = [
        "40 9A 1312 D981, 40 9A 0F2C 0006, 40 9A 2518 00C3",
        "40 9A 1312 D980, 40 9A 0F2C 0006, 40 9A 2518 00DB",
        "40 9A 1312 D981, 40 9A 0F2C 0006, 40 9A 2518 00DB",
        "40 9A 1312 B282, 40 9A 0F2C 000C, 40 9A 2518 00DB",
    ];
    assert_eq!(lines("CH340", &plain()), expected);
}

#[test]
fn cdc_acm_beside_another_function() {
    let composite = device(&[(0, 0x08, true), (1, 0x02, false), (2, 0x0A, true)], &[]);
    assert_eq!(Chip::of(&composite).unwrap().name, "CDC-ACM");
    assert_eq!(composite.interfaces_to_claim(), [1, 2]);
    assert_eq!(start("CDC-ACM", &composite), "21 22 0003 0001");
    let codings = ["60090000000008", "2C010000000208", "60090000000208", "80250000000208"];
    let expected = codings.map(|coding| format!("21 20 0000 0001 {coding}"));
    assert_eq!(lines("CDC-ACM", &composite), expected);
}

#[test]
fn pl2303_of_each_generation() {
    let handshake = "C0 01 8484 0000 <1, 40 01 0404 0000, C0 01 8484 0000 <1, C0 01 8383 0000 <1, \
        C0 01 8484 0000 <1, 40 01 0404 0001, C0 01 8484 0000 <1, C0 01 8383 0000 <1, 40 01 0000 0001, 40 01 0001 0000";
    let hx =
        format!("{handshake}, 40 01 0002 0044, 40 01 0008 0000, 40 01 0009 0000, 21 22 0003 0000");
    assert_eq!(start("PL2303", &device(&[], &[Some("12 01 10 01 00 00 00 40")])), hx);
    let old = format!("{handshake}, 40 01 0002 0024, 21 22 0003 0000");
    assert_eq!(start("PL2303", &device(&[], &[Some("12 01 10 01 00 00 00 08")])), old);

    let usb_2 = |probe_replies| Device { usb_version: 0x0200, ..device(&[], probe_replies) };
    let probes = shown((chip("PL2303").probes)(&usb_2(&[])));
    assert_eq!(probes, "80 06 0100 0000 <18, C0 01 8080 0000 <1, C0 81 000A 0000 <1");
    assert_eq!(start("PL2303", &usb_2(&[None, Some("00"), None])), hx);
    let g_series = "40 80 0007 0003, 40 80 000A 00FF, 21 22 0003 0000";
    assert_eq!(start("PL2303", &usb_2(&[None, None, Some("E3")])), g_series);
    assert_eq!(lines("PL2303", &plain())[2], "21 20 0000 0000 60090000000208");
}

#[test]
fn chips_are_known_by_their_ids() {
    let name =
        |vendor, product| Chip::of(&Device { vendor, product, ..plain() }).map(|chip| chip.name);
    assert_eq!(name(0x0403, 0x6001), Some("FTDI"));
    assert_eq!(name(0x0403, 0x6015), Some("FTDI"));
    assert_eq!(name(0x10C4, 0xEA60), Some("CP210x"));
    assert_eq!(name(0x1A86, 0x7523), Some("CH340"));
    assert_eq!(name(0x067B, 0x2303), Some("PL2303"));
    assert_eq!(name(0x0403, 0xBEEF), None);
}

#[test]
fn every_chip_sets_two_stop_bits() {
    let expected = [
        "40 03 09C4 0000, 40 04 1008 0001",
        "41 1E 0000 0000 B0040000, 41 03 0802 0000",
        "40 9A 1312 B281, 40 9A 0F2C 000C, 40 9A 2518 00C7",
        "21 20 0000 0000 B0040000020008",
        "21 20 0000 0000 B0040000020008",
    ];
    let line = LineSettings::with_two_stop_bits(1200);
    let requests = CHIPS.iter().map(|chip| shown((chip.set_line)(&plain(), line)));
    assert_eq!(Vec::from_iter(requests), expected);
}
