use proptest::collection::vec;
use proptest::prelude::*;
use testing::seeded;

use crate::frame::Frame;
use crate::{Date, DateTime, Decimal, Deframer, Piece, Value, date};

fn stream() -> impl Strategy<Value = Vec<u8>> {
    let frame = vec(any::<u8>(), 0..120)
        .prop_map(|data| Frame::Long { control: 8, address: 1, ci: 0x72, data: &data }.emit());
    let tricky = vec(prop::sample::select(vec![0x68, 0x10, 0x16, 0xE5, 0x03]), 0..6);
    vec(prop_oneof![frame, tricky, vec(any::<u8>(), 0..9)], 0..6).prop_map(|parts| parts.concat())
}

fn deframe(stream: &[u8], chunk: usize) -> Vec<Piece> {
    let mut deframer = Deframer::default();
    let mut pieces: Vec<_> = stream.chunks(chunk).flat_map(|chunk| deframer.push(chunk)).collect();
    pieces.extend(deframer.finish());
    pieces
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn any_chunking_gives_the_same_pieces_and_loses_no_byte(stream in stream(), chunk in 1..40_usize) {
        let pieces = deframe(&stream, chunk);
        prop_assert_eq!(&pieces, &deframe(&stream, usize::MAX));
        let joined: Vec<u8> = pieces.into_iter().flat_map(|piece| match piece {
            Piece::Frame(frame) => frame,
            Piece::Noise(byte) => vec![byte],
        }).collect();
        prop_assert_eq!(joined, stream);
    }

    #[test]
    fn a_float_reads_back_from_its_decimal(bits: u32) {
        let float = f32::from_bits(bits);
        let back = Decimal::from_f32(float).map(|decimal| decimal.to_string().parse::<f32>().unwrap());
        prop_assert_eq!(back, float.is_finite().then_some(float));
    }

    #[test]
    fn every_writable_minute_survives_type_f(minute in 0..81 * 365 * 1440_i64) {
        let start = Date::new(2000, 1, 1).unwrap().days() * 86_400;
        let moment = DateTime::from_seconds(start + minute * 60).without_seconds();
        prop_assert_eq!(date::decode(&moment.to_type_f()), Ok(Value::DateTime(moment)));
    }
}
