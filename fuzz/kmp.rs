//! Checks that any KMP command and data with a right CRC can be decoded and exported.
#![no_main]

const CRC: crc::Crc<u16> = crc::Crc::<u16>::new(&crc::CRC_16_XMODEM);

libfuzzer_sys::fuzz_target!(|body: &[u8]| {
    if !(1..1000).contains(&body.len()) {
        return;
    }
    let mut plain = [&[0x3F], body].concat();
    plain.extend(CRC.checksum(&plain).to_be_bytes());
    let mut frame = String::from("40");
    for byte in plain {
        frame += &match byte {
            0x80 | 0x40 | 0x0D | 0x06 | 0x1B => format!("1B{:02X}", !byte),
            _ => format!("{byte:02X}"),
        };
    }
    frame += "0D";
    let mut decoded = meterlens::Decoded::default();
    let _ = decoded.add_file(frame.as_bytes());
    assert!(decoded.to_json().contains(&frame));
});
