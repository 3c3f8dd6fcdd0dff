//! Reading the present values, once and in the live view.

use master::trace::EventKind;
use protocol::{Problem, Quantity};
use reading::{Condition, Fault, FaultCode};
use strum::VariantArray;

use super::*;

#[test]
fn a_read_is_a_wake_up_and_a_request_at_the_speed_of_the_wire() {
    for echoes in [false, true] {
        let mut bench = Bench::optical("sharky775");
        bench.wire().echoes = echoes;
        let reading = bench.read().unwrap();
        assert_eq!(bench.requests(), [REQUEST, LINK_RESET]);
        assert_eq!(reading.header().number.unwrap().to_string(), "12345678");
        assert_eq!((reading.records().count(), reading.clock_offset_minutes()), (16, Some(-4)));
        bench.assert_genuine(&reading);
        assert!(bench.took <= bench.wire().busy_time.mul_f64(1.03), "{:?}", bench.took);
        assert_eq!(bench.summary().working_wake_up, Some(WakeUp::STANDARD));
        assert!(bench.events().any(|event| *event == EventKind::Pause { micros: 50_000 }));
        let mut stages: Vec<Stage> =
            bench.reports.borrow().iter().map(|(_, progress)| progress.stage).collect();
        stages.dedup();
        assert_eq!(stages, [Stage::Waking, Stage::Asking, Stage::Receiving]);
    }
}

#[test]
fn a_dry_meter_shows_its_code_and_no_flow() {
    let mut bench = Bench::optical("sharky775");
    bench.meter().status = 0x70;
    let reading = bench.read().unwrap();
    assert_eq!(reading.faults(), [Fault::new(Condition::Air, FaultCode::Display("E-7"))]);
    assert_eq!(reading.current(Quantity::VolumeFlow).unwrap().value, Err(Problem::MeterError));
    assert!(reading.current(Quantity::FlowTemperature).unwrap().value.is_ok());
}

#[test]
fn the_frame_count_bit_toggles_on_success_and_stays_on_a_retry() {
    let mut bench = Bench::optical("sharky775");
    bench.meter().parts = 3;
    bench.script(&[(1, ExchangeFault::LoseReply)]);
    let reading = bench.read().unwrap();
    assert_eq!(bench.requests(), [REQUEST, OTHER_REQUEST, OTHER_REQUEST, REQUEST, LINK_RESET]);
    assert_eq!((reading.telegrams.len(), reading.records().count()), (3, 16));
}

#[test]
fn a_chain_is_capped_and_restarts_after_a_sleep() {
    let mut bench = Bench::optical("sharky775");
    bench.meter().subcode = Some(0);
    bench.meter().parts = 25;
    let reading = bench.read().unwrap();
    assert_eq!((reading.telegrams.len(), reading.is_cut_short()), (16, true));

    bench.meter().parts = 3;
    bench.script(&[(2, ExchangeFault::FallAsleep)]);
    let reading = bench.read().unwrap();
    assert_eq!((reading.records().count(), reading.is_cut_short()), (25, false));
}

#[test]
fn every_set_of_every_family_is_read_and_the_meter_is_put_back() {
    let counts = [25, 33, 33, 10, 18, 10, 4, 2, 16, 16];
    for family in FAMILY_KEYS {
        for (set, count) in TelegramSet::VARIANTS.iter().zip(counts) {
            let mut bench = Bench::optical(family);
            let reading = bench.read_set(Some(*set)).unwrap();
            assert_eq!(reading.records().count(), count, "{family} {set:?}");
            assert!(reading.records().all(|record| record.value.is_ok()), "{family} {set:?}");
            assert_eq!(bench.meter().subcode, None);
            assert_eq!(bench.meter().writes, []);
            assert!(*set != TelegramSet::AsConfigured || bench.resets().is_empty());
        }
    }
}

#[test]
fn a_meter_that_ignores_resets_is_read_as_configured() {
    let mut bench = Bench::optical("sharky775");
    bench.script(&[1, 2, 4, 5].map(|frame| (frame, ExchangeFault::LoseRequest)));
    let reading = bench.read_set(Some(TelegramSet::All)).unwrap();
    assert_eq!(reading.capture.set, Some(TelegramSet::AsConfigured));
}

#[test]
fn errors_that_cancel_in_the_checksum_are_caught_by_a_repeat() {
    for counting in super::variants::COUNTINGS {
        let mut bench = Bench::optical("sharky775");
        bench.meter().variant.frame_counting = counting;
        // This chip does not report parity errors, so only the repeat can reveal the damage.
        bench.wire().capabilities.reports_parity = false;
        bench.script(&[(0, ExchangeFault::CancellingDamage)]);
        let reading = bench.read().unwrap();
        bench.assert_genuine(&reading);
        assert!(bench.requests().len() >= 4);
    }
}

#[test]
fn after_any_corruption_a_telegram_is_asked_for_again() {
    let mut bench = Bench::optical("sharky775");
    bench.script(&[(0, ExchangeFault::Damage)]);
    bench.read().unwrap();
    assert_eq!(bench.requests(), [REQUEST, REQUEST, REQUEST, LINK_RESET]);
}

#[test]
fn cancel_ends_a_read_at_once() {
    for tenths in 0..28 {
        let mut bench = Bench::optical("sharky775");
        bench.cancel_after = Some(seconds(f64::from(tenths) / 10.0));
        assert_eq!(bench.read(), Err(Failure::Cancelled));
        assert_eq!(Some(bench.took), bench.cancel_after);
    }
}

fn watch(bench: &mut Bench, minutes: f64) -> (Result<(), Failure>, Vec<String>) {
    let events = RefCell::new(Vec::new());
    let schedule = Schedule { interval: seconds(30.0), duration: seconds(minutes * 60.0) };
    let note = |event| {
        events.borrow_mut().push(match event {
            LiveEvent::Sample(reading) => format!("{:?}", reading.capture.set.unwrap()),
            LiveEvent::Slowed(_) => panic!("a Diehl asks for no rest"),
            LiveEvent::BackingOff(pause) => format!("{pause:?}"),
        });
    };
    (bench.run(async |session| master::watch(session, schedule, &note).await), events.into_inner())
}

#[test]
fn the_live_view_stops_by_itself() {
    let mut bench = Bench::optical("sharky775");
    assert_eq!(watch(&mut bench, 1.0), (Ok(()), vec!["AsConfigured".to_owned(); 3]));
    assert_eq!(bench.meter().resets, 0);

    bench.meter().subcode = Some(0xD0);
    let (result, events) = watch(&mut bench, 1.0);
    assert_eq!(events, ["All", "Instantaneous", "Instantaneous"]);
    assert_eq!((result, bench.meter().subcode), (Ok(()), Some(0xD0)));
}

#[test]
fn the_live_view_backs_off_on_e5() {
    for status in [0x00, 0xB0] {
        let mut bench = Bench::optical("sharky775");
        bench.meter().readouts_left = Some(2);
        bench.meter().status = status;
        let (result, events) = watch(&mut bench, 10.0);
        assert_eq!(events, ["AsConfigured", "AsConfigured", "120s", "240s"]);
        assert_eq!(result, Err(Failure::AsksForPause));
    }
}
