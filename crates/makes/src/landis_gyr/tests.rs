//! Tests with the simulated T230, above all of its rolling frame.

use super::simulated::T230;
use crate::tests::*;

/// Returns whether the rolling frame was left on, and what the last dialogue said about that.
fn left_rolling(bench: &Bench) -> (bool, RestoreOutcome) {
    (bench.simulated::<T230>().is_rolling, bench.summary().restores.outcome)
}

#[test]
fn a_t230_gives_24_months_and_its_rolling_frame_is_left_as_it_was() {
    for (was_rolling, reports_parity, echoes) in
        [(false, true, false), (false, false, true), (true, true, true)]
    {
        let mut bench = Bench::expecting("t230");
        bench.simulated::<T230>().is_rolling = was_rolling;
        bench.wire().capabilities.reports_parity = reports_parity;
        bench.wire().echoes = echoes;
        let (reading, stopped) = bench.history().unwrap();
        assert_eq!((months(&reading), reading.telegrams.len(), stopped), (24, 28, None));
        assert_true_to(bench.core().household, &reading);
        assert_eq!(left_rolling(&bench), (was_rolling, RestoreOutcome::AsFound));
        let commands: Vec<_> =
            bench.requests().into_iter().filter(|request| request.contains("FE 50")).collect();
        let on_and_off = ["68 04 04 68 53 FE 50 00 A1 16", "68 03 03 68 53 FE 50 A1 16"];
        assert_eq!(commands, if was_rolling { &[][..] } else { &on_and_off });
    }
}

#[test]
fn the_rolling_frame_is_switched_off_after_a_cancel_at_any_moment() {
    for tenths in (0..250).step_by(3) {
        let mut bench = Bench::expecting("t230");
        bench.cancel_after = Some(seconds(f64::from(tenths) / 10.0));
        let _ = bench.history();
        assert_eq!(left_rolling(&bench), (false, RestoreOutcome::AsFound), "{tenths}");
    }
}

#[test]
fn if_it_cannot_be_switched_off_that_is_said_and_the_next_read_does_it() {
    let mut bench = Bench::expecting("t230");
    bench.simulated::<T230>().state_requests_needed = 0;
    bench.script(&(3..40).map(|frame| (frame, ExchangeFault::LoseRequest)).collect::<Vec<_>>());
    assert_eq!(months(&bench.history().unwrap().0), 24);
    assert_eq!(left_rolling(&bench), (true, RestoreOutcome::Streaming));
    bench.script(&[]);
    bench.clock.run(bench.clock.sleep_until(bench.clock.now() + seconds(3.0 * 86_400.0)));
    bench.read_set(Some(TelegramSet::AsConfigured)).unwrap();
    assert_eq!(left_rolling(&bench), (false, RestoreOutcome::AsFound));
}

#[test]
fn a_plain_read_leaves_a_t230_as_it_is_whatever_set_was_picked() {
    for is_rolling in [false, true] {
        let mut bench = Bench::expecting("t230");
        bench.simulated::<T230>().is_rolling = is_rolling;
        assert_eq!(bench.read_set(Some(TelegramSet::All)).unwrap().telegrams.len(), 1);
        assert_eq!(bench.core().changes, 0);
    }
}

#[test]
fn a_t230_in_its_deepest_sleep_is_woken_by_requests_that_leave_it_time() {
    let own = super::MAKE.key;
    for (named, expected, limit) in
        [(Some(own), own, 55.0), (None, own, 70.0), (None, MakeKey("diehl"), 105.0)]
    {
        let mut bench =
            Bench { expected: Some(expected), search_time: SEARCH_TIME, ..Bench::of_demo("t230") };
        bench.plan.make = named;
        bench.simulated::<T230>().state_requests_needed = 10;
        bench.read().unwrap();
        assert!(bench.took < seconds(limit), "{:?}", bench.took);
        let is_state_request = |request: &&String| request.contains("51 0F 0F");
        assert_eq!(
            bench.requests().iter().filter(is_state_request).count(),
            10,
            "{named:?} {expected:?}"
        );
    }
}

#[test]
fn a_t230_gets_its_minute_unless_the_user_says_that_it_is_another() {
    let resting = |model| {
        let mut bench = Bench::of_demo(model);
        let until = bench.clock.local_time().unix_seconds() + 55;
        bench.rest = Some(Rest { make: MakeKey("landis_gyr"), until, skip: Cancel::default() });
        bench.expected = Some(MakeKey("landis_gyr"));
        bench
    };
    let mut same = resting("t230");
    same.read().unwrap();
    assert!(same.core().readouts[0] > seconds(55.0));
    assert!(same.reports.borrow().iter().all(|(_, progress)| !progress.is_unanswered));

    let mut waived = resting("t230");
    waived.rest.as_ref().unwrap().skip.request();
    let mut kamstrup = resting("multical603");
    for bench in [&mut waived, &mut kamstrup] {
        bench.read().unwrap();
        assert!(bench.took < seconds(15.0));
    }
}

/// Makes a T230 need this many state requests, and leaves any other meter alone.
pub fn set_state_requests_needed(wire: &mut Wire, state_requests: u32) {
    if let Some(meter) = wire.meter::<T230>(0) {
        meter.state_requests_needed = state_requests;
    }
}

/// Tells whether a T230's rolling frame is on. Returns `None` for any other meter.
pub fn is_rolling(meter: &dyn std::any::Any) -> Option<bool> {
    meter.downcast_ref::<T230>().map(|meter| meter.is_rolling)
}
