//! Telling apart the reasons why a read fails.

use master::trace::{Event, EventKind};
use reading::Bytes;

use super::replay::Replay;
use super::*;

#[track_caller]
fn assert_diagnosed(mut bench: Bench, expected: Failure) {
    assert_eq!(bench.read(), Err(expected));
    let reports = bench.reports.take();
    let named = reports.iter().find(|(_, report)| report.diagnosis == Some(expected));
    let took = named.map_or(bench.took, |(at, _)| *at);
    assert!(took < seconds(30.0), "{expected:?} took {took:?}");
}

fn without_meter(arrange: impl Fn(&mut Wire)) -> Bench {
    let bench = Bench::optical("sharky775");
    bench.wire().meters.clear();
    arrange(&mut bench.wire());
    bench
}

#[test]
fn each_cause_is_told_apart_within_30_seconds() {
    for reopen_time in [0.0, 1.0].map(seconds) {
        let bench = |arrange: fn(&mut Wire)| {
            let bench = without_meter(arrange);
            bench.wire().faults.reopen_time = reopen_time;
            bench
        };
        assert_diagnosed(bench(|_| {}), Failure::Silence);
        assert_diagnosed(bench(|wire| wire.echoes = true), Failure::OnlyEcho);
        assert_diagnosed(bench(|wire| wire.faults.stray_light = 3.0), Failure::Garbled);
        assert_diagnosed(bench(|wire| wire.faults.stray_light = 200.0), Failure::Garbled);
        assert_diagnosed(bench(|wire| wire.is_plugged_in = false), PortError::Unplugged.into());
    }
}

#[test]
fn a_meter_that_answers_badly_is_diagnosed_too() {
    let with = |mishap| {
        let bench = Bench::optical("sharky775");
        bench.meter().parts = 2;
        bench.script(&(1..100).map(|frame| (frame, mishap)).collect::<Vec<_>>());
        bench
    };
    assert_diagnosed(with(ExchangeFault::Damage), Failure::Garbled);
    assert_diagnosed(with(ExchangeFault::LoseRequest), Failure::LostContact);
    let blocked = Bench::optical("sharky775");
    blocked.meter().readouts_left = Some(0);
    assert_diagnosed(blocked, Failure::AsksForPause);
}

/// Records a read that hears nothing, and replays it with `answer` inserted after the last event
/// that `after` picks.
fn failure_after_hearing(
    mut bench: Bench,
    after: fn(&EventKind) -> bool,
    answer: &[u8],
) -> Failure {
    bench.read().unwrap_err();
    let mut trace = bench.summary().trace.clone();
    let index = trace.events.iter().rposition(|event| after(&event.what)).unwrap();
    let ms = trace.events[index].ms + 2000;
    trace.events.truncate(index + 1);
    trace.events.push(Event { ms, what: EventKind::Received(Bytes(answer.to_vec())) });
    let (result, took) = Replay::run(&trace);
    assert!(took < seconds(30.0));
    result.unwrap_err()
}

#[test]
fn other_protocols_are_recognised() {
    let with_parity = b"/ISK5MT174\r\n".map(|byte| byte | (byte.count_ones() as u8 & 1) << 7);
    let iec = failure_after_hearing(
        without_meter(|_| {}),
        |what| matches!(what, EventKind::Sent(sent) if sent.0.ends_with(&[0x8D, 0x0A])),
        &with_parity,
    );
    assert_eq!(iec, Failure::OtherProtocol(ForeignProtocol::Iec62056));

    let noisy = without_meter(|wire| wire.faults.stray_light = 3.0);
    let sml = failure_after_hearing(
        noisy,
        |what| *what == EventKind::Line(LineSettings::plain(9600)),
        b"\x1B\x1B\x1B\x1B\x01\x01\x01\x01\x76",
    );
    assert_eq!(sml, Failure::OtherProtocol(ForeignProtocol::Sml));
}

#[test]
fn the_head_test_looks_for_the_echo() {
    let test = |arrange: fn(&mut Wire)| {
        without_meter(arrange).run(async |session| test_head(&mut session.line).await)
    };
    assert_eq!(test(|wire| wire.echoes = true), Ok(Echo::Clean));
    assert_eq!(test(|_| {}), Ok(Echo::Missing));
    assert_eq!(test(|wire| (wire.echoes, wire.faults.per_byte) = (true, 0.3)), Ok(Echo::Garbled));
}
