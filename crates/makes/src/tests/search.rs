//! The search must find every make in time, and without changing anything.

use master::trace::EventKind;
use protocol::hex;

use super::*;

#[test]
fn every_make_is_found_within_20_seconds_and_none_is_changed() {
    for (meter, expected) in
        crate::demo_meters().flat_map(|meter| crate::ALL.iter().map(move |make| (meter, make.key)))
    {
        for echoes in [false, true] {
            let name = format!("{} after {expected:?}, echo {echoes}", meter.key);
            let mut bench = Bench { expected: Some(expected), ..Bench::of_demo(meter.key) };
            bench.wire().echoes = echoes;
            assert!(bench.read_set(Some(TelegramSet::AsConfigured)).is_ok(), "{name}");
            let reports = bench.reports.take();
            let found_after =
                reports.iter().rfind(|(_, report)| report.trying.is_some()).unwrap().0;
            assert!(found_after < seconds(20.0), "{name}: {found_after:?}");
            assert_eq!(bench.core().changes, 0, "{name}");
            // One maker's own command must not reach another's M-Bus meter.
            let is_t230 = make_of(meter.key) == MakeKey("landis_gyr");
            assert!(
                is_t230 || bench.wire().requests.iter().all(|request| request[0] != 0x68),
                "{name}"
            );
        }
    }
}

#[test]
fn the_search_sends_these_requests_and_no_other() {
    let mut sent = std::collections::BTreeSet::new();
    for expected in crate::ALL.iter().map(|make| make.key) {
        let mut bench = Bench::without_meter();
        bench.expected = Some(expected);
        assert_eq!(bench.read(), Err(Failure::Silence));
        sent.extend(bench.events().filter_map(|event| match event {
            EventKind::Sent(bytes) => {
                Some(hex::spaced(&bytes.0).trim_start_matches(['0', '5', ' ']).to_owned())
            }
            _ => None,
        }));
    }
    let expected = [
        "",
        LINK_RESET,
        OTHER_REQUEST,
        REQUEST,
        "68 05 05 68 53 FE 51 0F 0F C0 16",
        "80 3F 02 35 E9 0D",
        "AF 3F 21 8D 0A",
    ];
    assert_eq!(Vec::from_iter(sent), expected);
}

#[test]
fn without_an_answer_the_advice_comes_within_10_seconds_and_the_end_within_30() {
    for expected in crate::ALL.iter().map(|make| make.key) {
        for (light, echoes) in
            [(0.0, false), (0.0, true), (3.0, false), (20.0, true), (200.0, false)]
        {
            let mut bench = Bench::without_meter();
            bench.wire().faults.stray_light = light;
            bench.wire().echoes = echoes;
            bench.expected = Some(expected);
            bench.read().unwrap_err();
            let reports = bench.reports.take();
            let advised = reports.iter().find(|(_, report)| report.is_unanswered).unwrap().0;
            assert!(
                advised < seconds(10.0) && bench.took < seconds(30.0),
                "{expected:?} {light}: {advised:?} {:?}",
                bench.took
            );
        }
    }
}

#[test]
fn the_next_meter_of_a_make_takes_little_more_than_its_time_on_the_wire() {
    for model in read_only_meters() {
        let mut first = Bench::of_demo(model);
        first.read().unwrap();
        let mut bench = Bench::of_demo(model);
        bench.expected = first.summary().make;
        assert_eq!(bench.expected, Some(make_of(model)));
        let (clock, wire) = (bench.clock.clone(), bench.wire.clone());
        let shown = RefCell::new(None);
        let note = || _ = shown.borrow_mut().get_or_insert(clock.now());
        bench
            .run(async |session| {
                master::read(session, Scope::Usual, &|_| note()).await.map(|_| note())
            })
            .unwrap();
        let (took, on_wire) = (shown.borrow().unwrap(), wire.borrow().busy_time);
        assert!(
            took.as_secs_f64() < 1.1 * on_wire.as_secs_f64(),
            "{model:?}: {took:?} for {on_wire:?}"
        );
    }
}

#[test]
fn a_named_make_is_the_only_one_asked() {
    let mut bench = Bench::of_demo("uh50");
    bench.plan.make = Some(MakeKey("kamstrup"));
    assert_eq!(bench.read(), Err(Failure::Silence));
    assert!(bench.took < seconds(4.0));
    bench.plan.make = Some(MakeKey("ultraheat"));
    bench.read().unwrap();
    bench.wire().capabilities.changes_line = false;
    assert_eq!(bench.read(), Err(Failure::FixedLine));
}
