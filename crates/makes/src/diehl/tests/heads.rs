//! Heads whose ports are slow, fixed or unreliable.

use master::trace::EventKind;

use super::*;

#[test]
fn a_slow_port_falls_back_to_the_steady_wake_up_and_remembers() {
    let mut bench = Bench::optical("sharky775");
    bench.wire().faults.reopen_time = seconds(1.0);
    bench.read().unwrap();
    bench.known_wake_up = bench.summary().working_wake_up;
    assert_eq!(bench.known_wake_up, Some(WakeUp::STEADY));
    bench.read().unwrap();
    assert!(bench.took < seconds(3.5));
}

#[test]
fn a_remembered_wake_up_that_fails_gives_way_to_the_other() {
    let mut bench = Bench::optical("sharky775");
    bench.meter().optical_port.needs_8n1_wake_up = true;
    bench.known_wake_up = Some(WakeUp::STEADY);
    bench.read().unwrap();
    assert_eq!(bench.summary().working_wake_up, Some(WakeUp::STANDARD));
}

fn lines_and_sent(bench: &Bench) -> Vec<String> {
    let describe = |event: &EventKind| match event {
        EventKind::Line(line) => Some(line.to_string()),
        EventKind::Sent(bytes) => Some(format!("{}×{:02X}", bytes.0.len(), bytes.0[0])),
        _ => None,
    };
    bench.events().filter_map(describe).collect()
}

#[test]
fn a_bluetooth_head_is_opened_once() {
    let mut bench = Bench::optical("sharky775");
    bench.wire().capabilities.changes_line = false;
    bench.read().unwrap();
    assert_eq!(lines_and_sent(&bench), ["2400 8E1", "480×55", "5×10", "5×10"]);
}

#[test]
fn other_makes_get_their_own_wake_ups() {
    let cases: [(WakeUp, &[&str]); 3] = [
        (WakeUp::WITH_LINK_RESET, &["2400 8N1", "530×55", "2400 8E1", "5×10", "5×10"]),
        (crate::wake_up("long").unwrap(), &["2400 8N1", "1056×55", "2400 8E1", "5×10"]),
        (crate::wake_up("zeros").unwrap(), &["2400 8E1", "245×00", "245×00"]),
    ];
    for (wake_up, start) in cases {
        let mut bench = Bench::optical("sharky775");
        bench.plan.connection = Connection::OpticalWith(wake_up);
        assert_eq!(bench.read().is_ok(), wake_up != crate::wake_up("zeros").unwrap());
        assert_eq!(lines_and_sent(&bench)[..start.len()], *start);
    }
}

#[test]
fn a_port_is_not_drained_while_the_wake_up_is_queued() {
    let mut bench = Bench::optical("sharky775");
    bench.read().unwrap();
    assert_eq!(bench.wire().longest_drain, Duration::ZERO);
}

#[test]
fn after_a_failed_reopen_the_steady_wake_up_is_used_and_remembered() {
    let mut bench = Bench::optical("sharky775");
    bench.wire().faults.failing_reopens = 1;
    bench.read().unwrap();
    assert_eq!(lines_and_sent(&bench)[..4], ["2400 8N1", "528×55", "2400 8E1", "480×55"]);
    assert_eq!(bench.summary().working_wake_up, Some(WakeUp::STEADY));

    // This driver opens only once each time the head is plugged in.
    bench.wire().faults.failing_reopens = u32::MAX;
    assert_eq!(bench.read(), Err(PortError::ReopenFailed.into()));
    bench.known_wake_up = bench.summary().working_wake_up;
    bench.read().unwrap();
}

#[test]
fn a_frame_is_not_trusted_until_a_late_parity_error_could_have_come() {
    for delay in [0.001, 0.016, 0.025] {
        let mut bench = Bench::optical("sharky775");
        bench.wire().faults.errors_come_late = Some(seconds(delay));
        bench.script(&[(0, ExchangeFault::CancellingDamage)]);
        let reading = bench.read().unwrap();
        bench.assert_genuine(&reading);
    }
}
