//! Checks the simulated meter against literal bytes and times, without the master.

use std::time::Duration;

use master::{LineSettings, Received};
use testing::bytes;

use super::*;
use crate::diehl::family::FAMILIES;

const RESET: &str = "68 04 04 68 53 FE 50 00 A1 16";

fn ms(count: u64) -> Duration {
    Duration::from_millis(count)
}

fn sharky() -> Meter {
    Meter::new(FAMILIES[0], 0x1234_5678, EPOCH)
}

fn exchange(wire: &mut Wire, at: Duration, request: &str) -> Vec<u8> {
    wire.write(at, &bytes(request)).unwrap();
    match wire.read(at + ms(1500)).unwrap() {
        Some(Received::Bytes(reply)) => reply,
        _ => Vec::new(),
    }
}

fn answers(wake_up_bytes: usize, switch_at_ms: u64, request_line: LineSettings) -> bool {
    let mut wire = optical_wire(sharky());
    wire.set_line(ms(0), Some(LineSettings::plain(2400))).unwrap();
    wire.write(ms(0), &vec![0x55; wake_up_bytes]).unwrap();
    wire.set_line(ms(switch_at_ms), Some(request_line)).unwrap();
    exchange(&mut wire, ms(switch_at_ms), RESET) == [0xE5]
}

#[test]
fn it_wakes_only_as_documented() {
    assert!(answers(528, 2205, LineSettings::OPTICAL));
    assert!(answers(528, 2337, LineSettings::OPTICAL));
    assert!(!answers(480, 2050, LineSettings::OPTICAL), "2.0 s is too short");
    assert!(!answers(528, 1000, LineSettings::OPTICAL), "closing cut the wake-up off");
    assert!(!answers(528, 2202, LineSettings::OPTICAL), "no pause");
    assert!(!answers(528, 2340, LineSettings::OPTICAL), "too late");
    assert!(!answers(528, 2250, LineSettings::plain(2400)), "wrong parity");
    assert!(!answers(528, 2250, LineSettings::even(9600)), "wrong speed");
    assert!(!answers(0, 50, LineSettings::OPTICAL));
}

#[test]
fn it_obeys_the_documents_frames_and_ignores_their_misprints() {
    let mut wire = bus_wire(vec![sharky()]);
    wire.set_line(ms(0), Some(LineSettings::OPTICAL)).unwrap();
    assert_eq!(exchange(&mut wire, ms(100), RESET), [0; 0], "not ready for 590 ms");
    let mut at = ms(0);
    let mut ask = |request| {
        at += ms(2000);
        exchange(&mut wire, at, request)
    };
    assert_eq!(ask("68 09 09 68 53 FE 51 04 6D 1E 08 76 13 00 16"), [0; 0]);
    assert_eq!(ask("68 09 09 68 53 FE 51 04 6D 1E 08 76 13 C2 16"), [0xE5]);
    assert_eq!(ask("68 06 06 68 73 FE 51 01 7A 05 42 16"), [0xE5]);
    assert_eq!(ask("68 04 04 68 53 FE 50 D0 71 16"), [0xE5]);
    let reply = ask("10 7B 05 80 16");
    assert_eq!(
        reply[..21],
        bytes("68 1B 1B 68 08 05 72 78 56 34 12 A5 11 40 04 01 00 00 00 0C 06")
    );
    assert_eq!(reply[25..31], bytes("04 6D 1E 08 76 13"));
    assert_eq!(ask("10 7B 05 80 16"), reply, "the same frame count bit repeats");
    assert_ne!(ask("10 5B 05 60 16"), reply);
    assert_eq!(ask("10 7B 06 81 16"), [0; 0]);
}

#[test]
fn it_keeps_one_frame_count_bit_or_two_or_none() {
    use FrameCounting::*;
    let (self_test, installation) =
        ("68 04 04 68 53 FE 50 D0 71 16", "68 04 04 68 53 FE 50 80 21 16");
    // The pair says whether the second request brings a new telegram, and whether the second reset
    // is obeyed.
    for (counting, expected) in
        [(None, (true, true)), (OneBit, (true, true)), (TwoBits, (false, false))]
    {
        let mut meter = sharky();
        meter.variant.frame_counting = counting;
        let mut ask = |request| meter.receive(&bytes(request), EPOCH).unwrap();
        let first = ask("10 7B FE 79 16");
        ask(self_test);
        let is_new = ask("10 7B FE 79 16") != first;
        assert_eq!(ask(installation), [0xE5]);
        assert_eq!((is_new, meter.subcode == Some(0x80)), expected, "{counting:?}");
    }
}
