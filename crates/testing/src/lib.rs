//! Internal to Meterlens: builders of frames and captures for the tests of every crate.

use protocol::frame::Frame;
use protocol::{hex, iec62056, kmp};
use reading::{Bytes, Capture, Source, Timestamp};

/// Parses hex text, and panics if it is not valid.
pub fn bytes(text: &str) -> Vec<u8> {
    hex::parse(text).unwrap_or_else(|| panic!("not hex: {text}"))
}

/// Builds a meter's long M-Bus frame around `data`, which is hex text.
pub fn reply(ci: u8, data: &str) -> Vec<u8> {
    Frame::Long { control: 0x08, address: 1, ci, data: &bytes(data) }.emit()
}

/// Configures a property test with a fixed seed, so that every run tries the same cases.
#[cfg(not(target_arch = "wasm32"))]
pub fn seeded(cases: u32) -> proptest::test_runner::Config {
    use proptest::test_runner::{Config, RngSeed};
    Config { cases, rng_seed: RngSeed::Fixed(775), failure_persistence: None, ..Config::default() }
}

/// Builds a meter's KMP frame around `data`, which is hex text.
pub fn kmp_reply(command: u8, data: &str) -> Vec<u8> {
    let request = kmp::frame::Frame::request(command, &bytes(data));
    kmp::frame::Frame { is_request: false, ..request }.emit()
}

/// Builds the whole IEC 62056-21 readout of an Ultraheat UH50 around `body`.
pub fn iec_readout(body: &str) -> Vec<u8> {
    let block = format!("{body}!\r\n\x03").into_bytes();
    [b"/LUGCUH50\r\n\x02", &block[..], &[iec62056::check_character(&block)]].concat()
}

/// Builds a radio frame without CRCs. `rest` is the hex text after the length and control fields.
pub fn radio(rest: &str) -> Vec<u8> {
    let rest = bytes(rest);
    [&[rest.len() as u8 + 1, 0x44], &rest[..]].concat()
}

/// Builds a reply of a SHARKY 775 that shows E-7.
pub fn telegram(records: &str) -> Bytes {
    Bytes(reply(0x72, &format!("78 56 34 02 A5 11 40 04 01 70 00 00 {records}")))
}

/// Wraps [`telegram`] as if it had been read from a meter on 31 January 2026.
pub fn capture(records: &str) -> Capture {
    let read_at = Timestamp::parse("2026-01-31T09:12:04+01:00");
    Capture { read_at, source: Source::Meter, ..Capture::pasted(telegram(records).0) }
}
