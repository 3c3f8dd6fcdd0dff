//! Checks that any M-Bus frame with a right length and checksum can be decoded and exported.
#![no_main]

libfuzzer_sys::fuzz_target!(|body: &[u8]| {
    let Ok(length @ 3..) = u8::try_from(body.len()) else { return };
    let checksum = body.iter().fold(0_u8, |sum, byte| sum.wrapping_add(*byte));
    let frame = [&[0x68, length, length, 0x68], body, &[checksum, 0x16]].concat();
    let mut decoded = meterlens::Decoded::default();
    assert_eq!(decoded.add_file(&frame), []);
    assert!(decoded.to_json().contains("\"68"));
});
