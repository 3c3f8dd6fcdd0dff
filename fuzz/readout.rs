//! Checks that any text readout with a right check character gives a reading or an error.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    let block = [text, b"\r\n!\r\n\x03"].concat();
    let check = block.iter().fold(0, |check, byte| check ^ byte);
    let mut decoded = meterlens::Decoded::default();
    let errors = decoded.add_file(&[b"/LUGCUH50\r\n\x02", &block[..], &[check]].concat());
    assert!(!decoded.is_empty() || !errors.is_empty());
    decoded.to_json();
});
