//! Checks that any file gives a telegram or an error.
#![no_main]

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let mut decoded = meterlens::Decoded::default();
    let errors = decoded.add_file(file);
    assert!(!decoded.is_empty() || !errors.is_empty());
});
