//! The search must find every make in time, and without changing anything.

use master::trace::EventKind;
use protocol::hex;

use super::*;
use crate::landis_gyr::tests::set_state_requests_needed;

/// Returns when the last dialogue's search ended.
fn found_after(bench: &Bench) -> Duration {
    bench.reports.borrow().iter().rfind(|(_, report)| report.trying.is_some()).unwrap().0
}

fn searchable_makes() -> impl Iterator<Item = MakeKey> {
    crate::ALL.iter().filter(|make| !make.access.probes.is_empty()).map(|make| make.key)
}

#[test]
fn every_make_is_found_within_25_seconds_and_none_is_changed() {
    for (meter, expected) in
        crate::demo_meters().flat_map(|meter| searchable_makes().map(move |make| (meter, make)))
    {
        for echoes in [false, true] {
            let name = format!("{} after {expected:?}, echo {echoes}", meter.key);
            let mut bench = Bench { expected: Some(expected), ..Bench::of_demo(meter.key) };
            bench.wire().echoes = echoes;
            assert!(bench.read_set(Some(TelegramSet::AsConfigured)).is_ok(), "{name}");
            assert!(found_after(&bench) < seconds(25.0), "{name}: {:?}", found_after(&bench));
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
fn every_make_is_found_within_25_seconds_of_the_head_being_put_right() {
    let goes_round = |key: &MakeKey| !crate::by_key(key.0).unwrap().access.is_rationed;
    let mut slowest = Duration::ZERO;
    for meter in crate::ALL.iter().filter_map(|make| make.demo_meters.first()) {
        for expected in searchable_makes().filter(goes_round) {
            for placed_at in (1..130).map(|step| seconds(f64::from(step) * 0.53)) {
                let mut bench = Bench {
                    expected: Some(expected),
                    search_time: SEARCH_TIME,
                    ..Bench::of_demo(meter.key)
                };
                bench.wire().head_placed_at = placed_at;
                let name = format!("{} after {expected:?}, placed at {placed_at:?}", meter.key);
                assert!(bench.read_set(Some(TelegramSet::AsConfigured)).is_ok(), "{name}");
                let answered = bench
                    .summary()
                    .trace
                    .events
                    .iter()
                    .find(|event| matches!(event.what, EventKind::Received(_)));
                let took = Duration::from_millis(answered.unwrap().ms.into()) - placed_at;
                assert!(took < seconds(25.0), "{name}: {took:?}");
                assert_eq!(bench.core().changes, 0, "{name}");
                slowest = slowest.max(took);
            }
        }
    }
    println!("The slowest answer came {slowest:?} after the head was put right.");
}

#[test]
fn the_expected_make_is_asked_most_often_and_the_search_ends_at_its_time() {
    let kmp_requests_and_sign_ons = |expected| {
        let mut bench = Bench {
            expected: Some(MakeKey(expected)),
            search_time: SEARCH_TIME,
            ..Bench::without_meter()
        };
        assert_eq!(bench.read(), Err(Failure::Silence));
        assert!((seconds(114.0)..SEARCH_TIME).contains(&bench.took), "{:?}", bench.took);
        [0x0D, 0x0A].map(|last| {
            bench
                .events()
                .filter(
                    |event| matches!(event, EventKind::Sent(bytes) if bytes.0.ends_with(&[last])),
                )
                .count()
        })
    };
    let [kamstrup, ultraheat] = kmp_requests_and_sign_ons("kamstrup");
    assert!(kamstrup >= 12 && (6..=7).contains(&ultraheat), "{kamstrup} {ultraheat}");
    let [kamstrup, ultraheat] = kmp_requests_and_sign_ons("ultraheat");
    assert!(ultraheat >= 12 && (6..=7).contains(&kamstrup), "{kamstrup} {ultraheat}");
}

#[test]
fn the_search_sends_these_requests_and_no_other() {
    let mut sent = std::collections::BTreeSet::new();
    for expected in crate::ALL.iter().map(|make| make.key) {
        let mut bench = Bench::without_meter();
        bench.expected = Some(expected);
        bench.search_time = SEARCH_TIME;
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
        "AF A3 B1",
    ];
    assert_eq!(Vec::from_iter(sent), expected);
}

#[test]
fn without_an_answer_the_advice_comes_within_15_seconds_and_its_cause_within_30() {
    for expected in searchable_makes() {
        for (light, echoes, cause) in [
            (0.0, false, Failure::Silence),
            (0.0, true, Failure::OnlyEcho),
            (3.0, false, Failure::Garbled),
            (20.0, true, Failure::Garbled),
            (200.0, false, Failure::Garbled),
        ] {
            let mut bench = Bench {
                expected: Some(expected),
                search_time: SEARCH_TIME,
                ..Bench::without_meter()
            };
            bench.wire().faults.stray_light = light;
            bench.wire().echoes = echoes;
            let name = format!("{expected:?} in light {light}");
            assert_eq!(bench.read(), Err(cause), "{name}");
            let reports = bench.reports.take();
            let first =
                |test: fn(&Progress) -> bool| reports.iter().find(|(_, report)| test(report));
            let advised_at = first(|report| report.is_unanswered).unwrap().0;
            assert!(advised_at < seconds(15.0), "{name}: {advised_at:?}");
            let named = first(|report| report.diagnosis.is_some())
                .map_or((bench.took, cause), |(at, report)| (*at, report.diagnosis.unwrap()));
            assert!(named.0 < seconds(30.0) && named.1 == cause, "{name}: {named:?}");
        }
    }
}

#[test]
fn the_next_meter_of_a_make_takes_little_more_than_its_time_on_the_wire() {
    for model in read_only_meters() {
        let mut first = Bench::of_demo(model);
        first.read().unwrap();
        let mut bench = Bench::of_demo(model);
        // The pauses that a T230 needs after a long sleep are no time on the wire.
        set_state_requests_needed(&mut bench.wire(), 0);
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
    assert!(bench.wire().requests.is_empty());
    bench.plan.make = Some(MakeKey("ultraheat"));
    bench.read().unwrap();
    bench.wire().capabilities.changes_line = false;
    assert_eq!(bench.read(), Err(Failure::FixedLine));
}

#[test]
fn however_short_the_search_time_is_the_likeliest_make_is_asked() {
    let mut bench = Bench { search_time: Duration::ZERO, ..Bench::expecting("sharky775") };
    assert!(bench.read().unwrap().has_values());
}
