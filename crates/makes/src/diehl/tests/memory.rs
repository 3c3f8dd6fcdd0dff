//! The read pointer, the forms of a memory reply, and the layouts of a log entry.

use protocol::command::Request;
use testing::bytes;

use super::models::family;
use crate::diehl::family::FAMILIES;
use crate::diehl::history::layout;
use crate::diehl::memory::reply_form;

#[test]
fn memory_is_found_in_each_form_of_reply() {
    use reply_form::ReplyForm;
    let block = |first: u8, length: usize| [vec![first], vec![0x11; length - 1]].concat();
    let cases = [
        ("02 80 19", block(0x3F, 128), ""),
        ("02 80 19", block(0x7F, 128), ""),
        ("01 03 00 80 19", block(0x3F, 128), ""),
        ("02 00 1A", block(0x3F, 128), ""),
        ("02 80 19 80", block(0x3F, 128), ""),
        ("02 00 1A 80", block(0x3F, 128), ""),
        ("02 80 19", block(0x3F, 128), "00"),
        ("02 80 19", block(0x3F, 64), ""),
        ("02 C0 19 40", block(0x3F, 64), "00"),
    ];
    for (before, data, after) in cases {
        let body = [bytes(before), data.clone(), bytes(after)].concat();
        let form = ReplyForm::of_all(&[(0x1980, &body)]).unwrap();
        assert_eq!(form.data(0x1980, &body), Some(&data[..]), "{before}");
        assert_eq!(ReplyForm::of_all(&[(0x1780, &body)]), None);
    }
    // A real SHARKY 775 sent these eight bytes from address 020C.
    let real = bytes("03 0C 02 60 89 50 49 60 80 02 00");
    assert_eq!(ReplyForm::possible(0x020C, &real)[0].data(0x020C, &real), Some(&real[3..]));
}

#[test]
fn read_pointers_match_the_corrected_examples() {
    let frame = |key, address| {
        Request::Write(&family(key).logs.pointers[0].record(address)).emit(0xFE, false)
    };
    assert_eq!(frame("scylar-int8", 0x1680), bytes("68 09 09 68 53 FE 51 03 FD 1F 80 16 80 D7 16"));
    assert_eq!(
        frame("scylar-int7", 0x2300),
        bytes("68 0D 0D 68 53 FE 51 2F 0F 00 01 6E 03 03 00 23 80 F8 16")
    );
}

#[test]
fn no_layout_overlaps_itself_or_leaves_its_entry() {
    for layout in FAMILIES.iter().flat_map(|family| family.logs.layouts) {
        let mut used = [0_u8; layout::ENTRY_LENGTH];
        used[..2].fill(1);
        for slot in layout.slots() {
            let moment = match slot.when {
                layout::TimeOfMaximum::Never => vec![],
                layout::TimeOfMaximum::Day(day) => vec![day],
                layout::TimeOfMaximum::TimeAndDate(time, date) => {
                    vec![time, time + 1, date, date + 1]
                }
            };
            (slot.at..slot.at + slot.length).chain(moment).for_each(|byte| used[byte] += 1);
        }
        assert_eq!(used.iter().max(), Some(&1), "{}", layout.name);
    }
}
