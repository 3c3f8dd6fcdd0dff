//! A job first reads without changing anything, and leaves the meter as it was found.

use archive::{EntryKind, Item, entry_kind};
use protocol::{Maker, Quantity};
use reading::settings::Change;

use super::*;

fn other_make() -> Bench {
    let mut meter = meter("sharky775", 0x1234_5678);
    meter.identity.maker = Maker::from_letters(b"LUG");
    meter.variant.customer_telegram = CustomerTelegram::WithoutDueDate;
    meter.variant.customer_reset = CustomerReset::WithoutSubcode;
    Bench::new(optical_wire(meter))
}

fn kind_in_archive(reading: &Reading) -> Option<EntryKind> {
    entry_kind(&Item::Reading(reading.capture.clone()).to_row().unwrap().key)
}

#[test]
fn another_make_gets_no_reset_from_any_job() {
    let mut bench = other_make();
    assert_eq!(kind_in_archive(&bench.read().unwrap()), Some(EntryKind::Reading));
    assert_eq!(bench.history().unwrap().0.history, None);
    bench.run(async |session| mbus::read_settings(session).await).unwrap();
    assert_eq!(bench.apply(Change::device_time(false)).failure, Some(Failure::OtherMake));
    let schedule = Schedule { interval: seconds(30.0), duration: seconds(60.0) };
    bench.run(async |session| master::watch(session, schedule, &|_| {}).await).unwrap();
    let memory = async |session: &mut Session| {
        master::read_memory(session, MemoryArea::Manufacturing, 1, &mut Vec::new()).await
    };
    assert_eq!(bench.run(memory), Err(Failure::UnsureModel));
    assert_eq!(bench.meter().resets, 0);
}

#[test]
fn a_picked_set_reaches_no_make_that_we_know_and_is_undone_on_any_other() {
    let mut bench = other_make();
    bench.read_set(Some(TelegramSet::All)).unwrap();
    assert_eq!(bench.resets(), []);
    bench.meter().identity.maker = Maker::from_letters(b"ZRI");
    bench.read_set(Some(TelegramSet::All)).unwrap();
    assert_eq!((bench.resets(), bench.meter().subcode), (vec![Some(0x00), None], None));
}

#[test]
fn the_default_read_goes_on_to_all_only_where_something_is_lacking() {
    let cases: [(Option<u8>, &[u8]); 8] = [
        (None, &[]),
        (Some(0x00), &[]),
        (Some(0x10), &[]),
        (Some(0x30), &[0x00, 0xF0, 0x30]),
        (Some(0x40), &[0x00, 0x40]),
        (Some(0x50), &[0x00, 0x50]),
        (Some(0x80), &[0x00, 0x80]),
        (Some(0xD0), &[0x00, 0xD0]),
    ];
    for family in FAMILY_KEYS {
        for (found_on, resets) in cases {
            let mut bench = Bench::optical(family);
            bench.meter().subcode = found_on;
            let reading = bench.read().unwrap();
            assert!(reading.at_due_date(&[Quantity::Energy]).is_some());
            assert_eq!(kind_in_archive(&reading), Some(EntryKind::Reading));
            assert_eq!(bench.resets(), resets.iter().copied().map(Some).collect::<Vec<_>>());
            assert_eq!(bench.left_on(), (found_on, RestoreOutcome::AsFound));
        }
    }
}

#[test]
fn a_meter_found_in_memory_mode_goes_back_to_all() {
    for (subcode, reports_parity) in [(0xC0, true), (0x60, false), (0xB0, false)] {
        let mut bench = Bench::optical("sharky775");
        bench.meter().subcode = Some(subcode);
        bench.meter().variant.frame_counting = FrameCounting::None;
        bench.wire().capabilities.reports_parity = reports_parity;
        assert_eq!(bench.read().unwrap().records().count(), 25);
        assert_eq!((bench.resets(), bench.meter().subcode), (vec![Some(0)], Some(0)));
    }
}

/// Reads, and returns the number of records in each preliminary reading, and whether it was
/// checked.
fn preliminary_readings(bench: &mut Bench) -> Vec<(usize, bool)> {
    let seen = RefCell::new(Vec::new());
    let note = |preliminary| {
        seen.borrow_mut().push(match preliminary {
            PreliminaryReading::BeingChecked(reading) => (reading.records().count(), false),
            PreliminaryReading::Checked(reading) => (reading.records().count(), true),
        });
    };
    bench.run(async |session| master::read(session, Scope::Usual, &note).await).unwrap();
    seen.into_inner()
}

#[test]
fn the_first_values_are_shown_at_once_and_marked_until_they_are_checked() {
    let mut bench = Bench::optical("sharky775");
    bench.wire().capabilities.reports_parity = false;
    assert_eq!(preliminary_readings(&mut bench), [(16, false), (16, false), (16, true)]);

    let mut bench = Bench::optical("sharky775");
    bench.meter().variant.customer_telegram = CustomerTelegram::WithoutDueDate;
    assert_eq!(preliminary_readings(&mut bench), [(11, false), (11, true), (25, true)]);
}

#[test]
fn the_first_values_are_kept_when_going_on_fails() {
    let mut bench = Bench::optical("sharky775");
    bench.meter().variant.customer_telegram = CustomerTelegram::WithoutDueDate;
    bench.script(&[(3, ExchangeFault::Unplug)]);
    let read =
        bench.run(async |session| master::read(session, Scope::Usual, &|_| {}).await).unwrap();
    assert_eq!(read.reading.records().count(), 11);
    assert_eq!(read.stopped, Some(PortError::Unplugged.into()));
    assert_eq!(bench.left_on(), (Some(0), RestoreOutcome::Unchecked));

    // The next read finishes what this one could not.
    bench.wire().is_plugged_in = true;
    bench.script(&[]);
    bench.read().unwrap();
    assert_eq!(bench.left_on(), (None, RestoreOutcome::AsFound));
    assert_eq!(bench.summary().restores.pending, []);
}

#[test]
fn a_meter_that_no_reset_brings_back_is_reported() {
    let mut bench = Bench::optical("sharky775");
    bench.meter().variant.customer_reset = CustomerReset::None;
    assert_eq!(bench.history().unwrap().1, None);
    assert_eq!(bench.left_on(), (Some(0), RestoreOutcome::OnAnotherTelegram));
}

#[test]
fn a_reply_without_values_is_a_failure_and_brings_no_reset() {
    for set in [None, Some(TelegramSet::All), Some(TelegramSet::AsConfigured)] {
        let mut bench = Bench::optical("sharky775");
        bench.meter().status = 0xB0;
        bench.meter().readouts_left = Some(0);
        assert_eq!(bench.read_set(set), Err(Failure::NoValues));
        assert_eq!(bench.meter().resets, 0);
    }
}

#[test]
fn a_meter_that_remembers_its_last_reply_does_not_pass_it_off_as_new() {
    let mut bench = Bench::optical("sharky775");
    bench.meter().variant.remembers_through_sleep = true;
    let access_number = |bench: &mut Bench| bench.read().unwrap().header().access_number.unwrap();
    assert_eq!([access_number(&mut bench), access_number(&mut bench)], [1, 2]);

    // A read that is cut off leaves its telegram in the meter until the next day's read.
    bench.cancel_after = Some(seconds(2.4));
    bench.read().unwrap_err();
    bench.cancel_after = None;
    bench.clock.run(bench.clock.sleep_until(seconds(86_400.0)));
    assert_eq!(bench.read().unwrap().clock_offset_minutes(), Some(-4));
}

#[test]
fn after_a_crash_in_memory_mode_the_next_read_brings_back_the_customer_telegram() {
    let mut bench = Bench::optical("sharky775");
    bench.history().unwrap();
    bench.meter().subcode = Some(0xC0);
    bench.summary.as_mut().unwrap().restores.pending = bench.stored_restores.take();
    bench.read().unwrap();
    assert_eq!(bench.meter().subcode, None);
}

#[test]
fn a_first_telegram_without_a_clock_is_asked_for_again() {
    let mut bench = Bench::optical("sharky775");
    bench.meter().subcode = Some(0x30);
    let reading = bench.read_set(Some(TelegramSet::AsConfigured)).unwrap();
    assert_eq!(reading.clock_offset_minutes(), None);
    assert_eq!(bench.requests()[..2], [REQUEST, OTHER_REQUEST]);
}
