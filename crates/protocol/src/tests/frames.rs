use testing::{bytes, reply};

use crate::frame::Frame;
use crate::{Deframer, FrameError, Piece};

#[test]
fn the_three_shapes_parse_and_emit() {
    let long = Frame::Long { control: 0x53, address: 0xFE, ci: 0x50, data: &[0xC0] };
    let cases = [
        ("E5", Frame::Ack),
        ("10 7B FE 79 16", Frame::Short { control: 0x7B, address: 0xFE }),
        ("68 04 04 68 53 FE 50 C0 61 16", long),
    ];
    for (text, frame) in cases {
        assert_eq!(Frame::parse(&bytes(text)), Ok(frame));
        assert_eq!(frame.emit(), bytes(text));
    }
}

#[test]
fn the_vendors_misprints_are_refused_with_the_right_value() {
    assert_eq!(
        Frame::parse(&bytes("68 09 09 68 53 FE 51 04 6D 1E 08 76 13 00 16")),
        Err(FrameError::Checksum { position: 14, expected: 0xC2, found: 0x00 })
    );
    assert_eq!(
        Frame::parse(&bytes("68 11 11 68 53 FE 51 82 01 EC 7E DF 0C 7D 16")),
        Err(FrameError::Length { expected: 23, found: 15 })
    );
}

#[test]
fn each_broken_part_has_its_error() {
    let cases = [
        ("55", FrameError::Start { found: 0x55 }),
        ("68 04 05 68", FrameError::LengthsDiffer { first: 4, second: 5 }),
        ("68 02 02 68 08 01 09 16", FrameError::LengthTooSmall { found: 2 }),
        ("68 04 04 69", FrameError::SecondStart { found: 0x69 }),
        ("10 7B FE 79 17", FrameError::Stop { position: 5, found: 0x17 }),
        ("", FrameError::Length { expected: 1, found: 0 }),
    ];
    for (text, error) in cases {
        assert_eq!(Frame::parse(&bytes(text)), Err(error), "{text}");
    }
}

fn frames(pieces: Vec<Piece>) -> Vec<Vec<u8>> {
    let frame = |piece| if let Piece::Frame(frame) = piece { Some(frame) } else { None };
    pieces.into_iter().filter_map(frame).collect()
}

#[test]
fn a_telegram_starting_68_68_68_68_survives_echo_and_a_stray_68() {
    let telegram = reply(0x78, &"2F ".repeat(0x68 - 3));
    assert_eq!(telegram[..4], [0x68; 4]);
    let echo = bytes("10 7B FE 79 16");
    let stream = [&[0x55; 40], &echo[..], &[0x68], &telegram].concat();
    assert_eq!(frames(Deframer::default().push(&stream)), [echo, telegram]);
}

#[test]
fn an_e5_inside_an_echo_is_no_acknowledgement() {
    let echo = bytes("68 06 06 68 53 FE 51 01 7A E5 02 16");
    assert_eq!(Deframer::default().push(&echo), [Piece::Frame(echo)]);
}

#[test]
fn silence_frees_a_frame_behind_a_false_start() {
    let mut deframer = Deframer::default();
    assert_eq!(deframer.push(&bytes("68 F0 F0 68 E5")), []);
    assert_eq!(frames(deframer.finish()), [[0xE5]]);
}
