use testing::bytes;

use crate::command::Request;
use crate::{Command, Content, Identity, Telegram};

#[test]
fn requests_match_the_documented_bytes_and_decode_again() {
    let filter = Identity::parse("1234FFFF A511 40 04").unwrap();
    let reset = Request::ApplicationReset(0).emit(0xFE, false);
    let select = Request::Select(filter).emit(0xFD, false);
    let cases = [
        (reset, "68 04 04 68 53 FE 50 00 A1 16", Command::ApplicationReset(Some(0))),
        (Request::Data.emit(0xFE, true), "10 7B FE 79 16", Command::RequestData),
        (Request::Data.emit(5, false), "10 5B 05 60 16", Command::RequestData),
        (Request::LinkReset.emit(0xFD, true), "10 40 FD 3D 16", Command::LinkReset),
        (select, "68 0B 0B 68 53 FD 52 FF FF 34 12 A5 11 40 04 E0 16", Command::Select),
    ];
    for (sent, expected, command) in cases {
        assert_eq!(sent, bytes(expected));
        assert_eq!(Telegram::parse(&sent).unwrap().content, Content::Command(command));
    }
}

#[test]
fn a_write_shows_its_records() {
    let telegram = Telegram::parse(&bytes("68 09 09 68 53 FE 51 04 6D 1E 08 76 13 C2 16")).unwrap();
    assert_eq!(telegram.content, Content::Command(Command::Write));
    assert_eq!(super::shown(&telegram.records[0]), "2011-03-22T08:30");
}

#[test]
fn secondary_addresses_take_wildcards() {
    let meter = Identity::parse("12345678A5114004").unwrap();
    assert_eq!(meter.to_string(), "12345678A5114004");
    for filter in ["12345678", "1234*", "1?3?5?7?", "ffffffff", "FFFFFFFFA5FFFF04"] {
        assert!(Identity::parse(filter).unwrap().matches(meter), "{filter}");
    }
    for filter in ["12345679", "2*", "12345678A511400C"] {
        assert!(!Identity::parse(filter).unwrap().matches(meter), "{filter}");
    }
    for bad in ["", "123", "123456789", "1234567G", "1234567ä"] {
        assert_eq!(Identity::parse(bad), None, "{bad}");
    }
}
