//! Checks that a stream splits the same way whatever the chunk size, and that its frames decode.
#![no_main]

use meterlens::protocol::{Deframer, Piece, Telegram};

fn split(stream: &[u8], chunk: usize) -> Vec<Piece> {
    let mut deframer = Deframer::default();
    let mut pieces: Vec<Piece> =
        stream.chunks(chunk).flat_map(|chunk| deframer.push(chunk)).collect();
    pieces.extend(deframer.finish());
    pieces
}

libfuzzer_sys::fuzz_target!(|stream: &[u8]| {
    let pieces = split(stream, usize::MAX);
    assert_eq!(pieces, split(stream, 1 + stream.len() % 7));
    for piece in &pieces {
        assert!(!matches!(piece, Piece::Frame(frame) if Telegram::parse(frame).is_err()));
    }
    assert!(Telegram::parse(stream).is_err() || pieces.len() == 1);
});
