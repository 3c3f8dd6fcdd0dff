//! Checks that any radio frame or LoRaWAN payload gives a reading or an error, with or without a
//! key.
#![no_main]

use meterlens::Decoded;

libfuzzer_sys::fuzz_target!(|body: &[u8]| {
    let Ok(length) = u8::try_from(body.len()) else { return };
    let Ok(key) = "000102030405060708090A0B0C0D0E0F".parse() else { return };
    let digits: String = body.iter().map(|byte| format!("{byte:02X}")).collect();
    let file = format!("radio {length:02X}{digits}\npayload {digits}");
    for mut decoded in [Decoded::default(), Decoded::with_key(key)] {
        let errors = decoded.add_file(file.as_bytes());
        assert!(!decoded.is_empty() || !errors.is_empty());
        decoded.to_json();
    }
});
