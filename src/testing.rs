//! Helpers for the tests of every module.

use crate::protocol::frame::Frame;
use crate::protocol::{hex, iec62056, kmp};
use crate::reading::input::steps::at_once;
use crate::reading::input::{Input, Pasted};

pub fn bytes(text: &str) -> Vec<u8> {
    hex::parse(text).unwrap()
}

/// A meter's frame around `data`.
pub fn reply(ci: u8, data: &str) -> Vec<u8> {
    Frame::Long { control: 0x08, address: 1, ci, data: &bytes(data) }.emit()
}

#[cfg(not(target_arch = "wasm32"))]
pub fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(775);
    proptest::test_runner::Config {
        cases,
        rng_seed,
        failure_persistence: None,
        ..Default::default()
    }
}

/// A Kamstrup's frame around `data`.
pub fn kmp_reply(command: u8, data: &str) -> Vec<u8> {
    kmp::frame::Frame { is_request: false, ..kmp::frame::Frame::request(command, &bytes(data)) }
        .emit()
}

/// An Ultraheat's whole readout around `body`.
pub fn iec_readout(body: &str) -> Vec<u8> {
    let block = format!("{body}!\r\n\x03").into_bytes();
    [b"/LUGCUH50\r\n\x02", &block[..], &[iec62056::check_character(&block)]].concat()
}

pub fn input(file: impl AsRef<[u8]>) -> Input {
    at_once(Input::read(file.as_ref()))
}

pub fn pasted(file: impl AsRef<[u8]>) -> Pasted {
    let mut pasted = Pasted::default();
    at_once(pasted.add_file(file.as_ref(), &crate::meters::ModelChoices::new()));
    pasted
}

/// A radio telegram without CRCs. `rest` follows its length and control field.
pub fn radio(rest: &str) -> Vec<u8> {
    let rest = bytes(rest);
    [&[rest.len() as u8 + 1, 0x44], &rest[..]].concat()
}
