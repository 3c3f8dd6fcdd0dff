use export::csv::{Dialect, Table, to_csv};
use export::json::to_json;
use proptest::collection::vec;
use proptest::prelude::*;
use protocol::frame::Frame;
use protocol::mbus::explain::roles;
use protocol::{Protocol, hex};
use reading::{Block, HistoryCapture};
use testing::{bytes, seeded};

use super::*;

const VALID: &str = "78 56 34 12 A5 11 40 04 01 00 00 00  0C 06 82 22 02 00  8C 80 40 FD 3A 33 44 55 66  04 6D 0E 17 F1 25 \
    02 FC 03 48 52 25 74 D4 11  0D FD 11 03 43 42 41  05 2E 00 00 7A 44  0D 13 D2 34 12  0A A6 18 17 00  0C 13 68 17 35 00 \
    06 6D 1A 2F 4A 51 27 1D  07 FB 8F 77 01 02 03 04 05 06 07 08  C2 02 6C 3F 3C  CC 02 06 82 22 02 00  CC 02 13 68 17 35 00  1F 01";

/// Generates damaged frames with a right length and checksum, so that the records are parsed.
fn mutated() -> impl Strategy<Value = Vec<u8>> {
    let ci = prop::sample::select(vec![
        0x72, 0x72, 0x72, 0x76, 0x78, 0x7A, 0x73, 0x77, 0x70, 0x6F, 0x51, 0x52, 0x50, 0xA0,
    ]);
    (ci, any::<bool>(), vec(any::<(usize, u8, u8)>(), 0..8)).prop_map(|(ci, from_master, edits)| {
        let mut data = bytes(VALID);
        for (at, byte, kind) in edits {
            let at = at % (data.len() + 1);
            match kind % 16 {
                0 => data.truncate(at),
                1..4 => data.insert(at, byte),
                _ => data.get_mut(at).into_iter().for_each(|old| *old = byte),
            }
        }
        Frame::Long { control: if from_master { 0x53 } else { 0x08 }, address: 1, ci, data: &data }
            .emit()
    })
}

fn assert_exports(export: &Export) {
    serde_json::from_str::<serde_json::Value>(&to_json(export)).unwrap();
    for table in [Table::Values, Table::Readings, Table::Months, Table::Events] {
        let text = to_csv(export, table, Dialect::English);
        assert!(::csv::Reader::from_reader(text.as_bytes()).records().all(|row| row.is_ok()));
    }
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn a_mutated_telegram_decodes_explains_and_exports(frame in mutated()) {
        let export = export(Capture::pasted(frame.clone()));
        let telegram = &export.readings[0].telegrams[0];
        prop_assert_eq!(roles(&frame, telegram).len(), frame.len());
        for record in &telegram.records {
            prop_assert!(frame[record.layout.offset.into()..].starts_with(record.bytes()));
        }
        assert_exports(&export);
    }

    #[test]
    fn any_text_gives_valid_frames_or_a_reason(
        frame in mutated(),
        noise in vec((any::<usize>(), "[0-9a-fA-Fxh$:|ä, \n-]{0,4}|68 |E5|\\PC"), 0..5),
    ) {
        let mut text = hex::spaced(&frame);
        for (at, piece) in noise {
            let at = (at % text.len()..).find(|at| text.is_char_boundary(*at)).unwrap();
            text.insert_str(at, &piece);
        }
        let input = input(&text);
        prop_assert!(input.frames.contains(&(Protocol::Mbus, frame)) || !input.errors.is_empty(), "{text}");
        prop_assert!(input.frames.iter().all(|(protocol, frame)| protocol.parse(frame).is_some()));
    }

    #[test]
    fn any_file_gives_frames_or_a_reason(file in vec(any::<u8>(), 0..80)) {
        let input = input(&file);
        prop_assert!(!input.frames.is_empty() || !input.errors.is_empty());
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn random_memory_is_never_confirmed(today in mutated(), family in 0..4_usize, seed: u64) {
        let (family, mut rng) = (makes::ALL[0].selectable_models[family], fastrand::Rng::with_seed(seed));
        let block = |address: u16| {
            let data: Vec<u8> = (0..128).map(|index| match index % 64 {
                0 | 1 if rng.bool() => 0x3F - index % 64 * 3,
                _ => rng.u8(..) & if seed % 2 == 0 { 0xFF } else { 0x77 },
            }).collect();
            Block { address, telegram: telegram(&format!("0F 04 01 {} {}", hex::spaced(&address.to_le_bytes()), hex::spaced(&data))) }
        };
        let blocks = (0x1680..0x2900).step_by(128).map(block).collect();
        let history = Some(HistoryCapture { family: family.key().into(), blocks, ..Default::default() });
        let export = export(Capture { history, ..Capture::pasted(today) });
        let history = export.readings[0].history.as_ref().unwrap();
        prop_assert!(history.doubt.is_some());
        prop_assert!(history.events.episodes().iter().all(|each| each.end.is_none_or(|end| end >= each.start)));
        assert_exports(&export);
    }
}
