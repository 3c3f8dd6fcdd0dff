use strum::VariantArray;

use super::*;
use crate::master::trace::Happening;
use crate::meters::Condition;
use crate::protocol::{Problem, Quantity};

const RESET: &str = "68 04 04 68 53 FE 50 00 A1 16";
const REQUEST: &str = "10 7B FE 79 16";

#[test]
fn a_read_is_a_wake_up_a_reset_and_a_request_at_the_speed_of_the_wire() {
    for echoes in [false, true] {
        let mut bench = Bench::optical("sharky775");
        bench.wire().echoes = echoes;
        let reading = bench.read().unwrap();
        assert_eq!(bench.requests(), [RESET, REQUEST]);
        assert_eq!(reading.header().number.unwrap().to_string(), "12345678");
        assert_eq!((reading.records().count(), reading.clock_offset_minutes()), (25, Some(-4)));
        bench.assert_genuine(&reading);
        assert!(bench.took <= bench.wire().busy_time.mul_f64(1.025), "{:?}", bench.took);
        assert_eq!(bench.ending().working_wake_up, Some(WakeUp::Standard));
        assert!(
            bench
                .ending()
                .trace
                .events
                .iter()
                .any(|event| event.what == Happening::Pause { micros: 50_000 })
        );
        bench.stages.borrow_mut().dedup();
        assert_eq!(*bench.stages.borrow(), [Stage::Waking, Stage::Asking, Stage::Receiving]);
    }
}

#[test]
fn a_dry_meter_shows_its_code_and_no_flow() {
    let mut bench = Bench::optical("sharky775");
    bench.meter().status = 0x70;
    let reading = bench.read().unwrap();
    assert_eq!(reading.condition(), Some(Condition::Air));
    assert_eq!(reading.current(Quantity::VolumeFlow).unwrap().value, Err(Problem::MeterError));
    assert!(reading.current(Quantity::FlowTemperature).unwrap().value.is_ok());
}

#[test]
fn a_slow_port_falls_back_to_the_steady_wake_up_and_remembers() {
    let mut bench = Bench::optical("sharky775");
    bench.wire().faults.reopen_time = seconds(1.0);
    bench.read().unwrap();
    bench.known_wake_up = bench.ending().working_wake_up;
    assert_eq!(bench.known_wake_up, Some(WakeUp::Steady));
    bench.read().unwrap();
    assert!(bench.took < seconds(3.5));
}

#[test]
fn a_remembered_wake_up_that_fails_gives_way_to_the_other() {
    let mut bench = Bench::optical("sharky775");
    bench.wire().eye.as_mut().unwrap().insists_on_8n1 = true;
    bench.known_wake_up = Some(WakeUp::Steady);
    bench.read().unwrap();
    assert_eq!(bench.ending().working_wake_up, Some(WakeUp::Standard));
}

fn lines_and_sent(bench: &Bench) -> Vec<String> {
    let describe = |event: &trace::Event| match &event.what {
        Happening::Line(line) => Some(line.to_string()),
        Happening::Sent(bytes) => Some(format!("{}×{:02X}", bytes.0.len(), bytes.0[0])),
        _ => None,
    };
    bench.ending().trace.events.iter().filter_map(describe).collect()
}

#[test]
fn a_bluetooth_head_is_opened_once() {
    let mut bench = Bench::optical("sharky775");
    bench.wire().abilities.changes_line = false;
    bench.read().unwrap();
    assert_eq!(lines_and_sent(&bench), ["2400 8E1", "480×55", "10×68", "5×10"]);
}

#[test]
fn other_makes_get_their_own_wake_ups() {
    let cases: [(WakeUp, &[&str]); 3] = [
        (WakeUp::WithLinkReset, &["2400 8N1", "530×55", "2400 8E1", "5×10", "10×68"]),
        (WakeUp::Long, &["2400 8N1", "1056×55", "2400 8E1", "10×68"]),
        (WakeUp::Zeros, &["2400 8E1", "240×00", "10×68"]),
    ];
    for (wake_up, start) in cases {
        let mut bench = Bench::optical("sharky775");
        bench.plan.connection = Connection::OpticalWith(wake_up);
        assert_eq!(bench.read().is_ok(), wake_up != WakeUp::Zeros);
        assert_eq!(lines_and_sent(&bench)[..start.len()], *start);
    }
}

#[test]
fn the_frame_count_bit_toggles_on_success_and_stays_on_a_retry() {
    let mut bench = Bench::optical("sharky775");
    bench.meter().parts = 3;
    bench.script(&[(0, Mishap::LoseReply), (3, Mishap::LoseReply)]);
    let reading = bench.read().unwrap();
    let other = "10 5B FE 59 16";
    assert_eq!(bench.requests(), [RESET, RESET, REQUEST, other, other, REQUEST]);
    assert_eq!((reading.telegrams.len(), reading.records().count()), (3, 25));
}

#[test]
fn a_chain_is_capped_and_restarts_after_a_sleep() {
    let mut bench = Bench::optical("sharky775");
    bench.meter().parts = 25;
    let reading = bench.read().unwrap();
    assert_eq!((reading.telegrams.len(), reading.is_cut_short()), (16, true));

    bench.meter().parts = 3;
    bench.script(&[(3, Mishap::FallAsleep)]);
    let reading = bench.read().unwrap();
    assert_eq!((reading.records().count(), reading.is_cut_short()), (25, false));
}

#[test]
fn every_set_of_every_family_is_read_and_the_meter_is_put_back() {
    let counts = [25, 33, 33, 10, 18, 10, 4, 2, 16, 16];
    for family in FAMILY_KEYS {
        for (set, count) in TelegramSet::VARIANTS.iter().zip(counts) {
            let mut bench = Bench::optical(family);
            let reading = bench.run(async |session| mbus::read(session, *set).await).unwrap();
            assert_eq!(reading.records().count(), count, "{family} {set:?}");
            assert!(reading.records().all(|record| record.value.is_ok()), "{family} {set:?}");
            assert_eq!(bench.meter().subcode, set.subcode().map(|_| 0));
            assert_eq!(bench.meter().writes, []);
            assert!(*set != TelegramSet::AsConfigured || bench.requests() == [REQUEST]);
        }
    }
}

#[test]
fn a_meter_that_ignores_resets_is_read_as_configured() {
    let mut bench = Bench::optical("sharky775");
    bench.script(&[0, 1, 3, 4].map(|frame| (frame, Mishap::LoseRequest)));
    assert_eq!(bench.read().unwrap().capture.set, Some(TelegramSet::AsConfigured));
}

#[test]
fn errors_that_cancel_in_the_checksum_are_caught_by_a_repeat() {
    for honours_frame_count in [true, false] {
        let mut bench = Bench::optical("sharky775");
        bench.meter().honours_frame_count = honours_frame_count;
        // After corruption, even where the chip misses the errors themselves.
        bench.wire().abilities.reports_parity = false;
        bench.script(&[(2, Mishap::CancellingDamage)]);
        let reading = bench.read().unwrap();
        bench.assert_genuine(&reading);
        assert!(bench.requests().len() >= 5);
    }
}

#[test]
fn after_any_corruption_a_telegram_is_asked_for_again() {
    let mut bench = Bench::optical("sharky775");
    bench.script(&[(1, Mishap::Damage)]);
    bench.read().unwrap();
    assert_eq!(bench.requests(), [RESET, REQUEST, REQUEST, REQUEST]);
}

#[test]
fn cancel_ends_a_read_at_once() {
    for tenths in 0..30 {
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
            LiveEvent::BackingOff(pause) => format!("{pause:?}"),
        });
    };
    (bench.run(async |session| mbus::watch(session, schedule, &note).await), events.into_inner())
}

#[test]
fn the_live_view_stops_by_itself() {
    let mut bench = Bench::optical("sharky775");
    let (result, events) = watch(&mut bench, 1.0);
    assert_eq!(
        (result, events),
        (Ok(()), ["All", "Instantaneous", "Instantaneous"].map(String::from).into())
    );
    assert_eq!(bench.meter().subcode, Some(0));
}

#[test]
fn the_live_view_backs_off_on_e5() {
    let mut bench = Bench::optical("sharky775");
    bench.meter().readouts_left = Some(2);
    let (result, events) = watch(&mut bench, 10.0);
    assert_eq!(events, ["All", "Instantaneous", "120s", "240s"]);
    assert_eq!(result, Err(Failure::AsksForPause));
}
