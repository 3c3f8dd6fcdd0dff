//! Finding the protocol, in time and without changing anything.

use master::trace::Happening;
use protocol::hex;
use strum::VariantArray;

use super::*;
use crate::DemoMeter;
use crate::others::Port as OtherPort;

/// Whatever `expected` is, each of these meters is there.
fn all_benches() -> impl Iterator<Item = (String, Bench)> {
    let cases = DemoMeter::all().flat_map(|meter| {
        Make::VARIANTS
            .iter()
            .flat_map(move |expected| [false, true].map(|echoes| (meter, *expected, echoes)))
    });
    cases.map(|(meter, expected, echoes)| {
        let mut bench = Bench::new(meter.wire(EPOCH, EPOCH));
        bench.expected = expected;
        bench.wire().echoes = echoes;
        (format!("{} after {expected:?}, echo {echoes}", meter.key()), bench)
    })
}

/// When the search ended.
fn found_after(bench: &Bench) -> Duration {
    bench.reports.borrow().iter().rfind(|(_, progress)| progress.trying.is_some()).unwrap().0
}

fn t230(bench: &Bench, state_requests: u32) {
    let OtherPort::T230(port) = &mut bench.other().port else { panic!() };
    port.state_requests_needed = state_requests;
}

#[test]
fn every_make_is_found_within_20_seconds_and_none_is_changed() {
    for (name, mut bench) in all_benches() {
        let read = bench.run(async |session| master::search::find(session).await.map(drop));
        assert_eq!(read, Ok(()), "{name}");
        assert!(found_after(&bench) < seconds(20.0), "{name}: {:?}", found_after(&bench));
        let wire = bench.wire();
        assert!(wire.others.iter().all(|other| other.core.changes == 0), "{name}");
        let has_heard_state_request = |other: &OtherMeter| matches!(&other.port, OtherPort::Plain(port) if port.state_requests > 0);
        assert!(!wire.others.iter().any(has_heard_state_request), "{name}");
        assert!(
            wire.meters.iter().all(|meter| meter.writes.is_empty() && meter.resets == 0),
            "{name}"
        );
        assert!(
            wire.others.len() == 1 || wire.requests.iter().all(|request| request.len() == 5),
            "{name}"
        );
    }
}

#[test]
fn the_search_sends_these_requests_and_no_other() {
    let mut sent = std::collections::BTreeSet::new();
    for expected in Make::VARIANTS {
        let mut bench = Bench::optical("sharky775");
        bench.wire().meters.clear();
        bench.expected = *expected;
        assert_eq!(bench.read(), Err(Failure::Silence));
        sent.extend(bench.ending().trace.events.iter().filter_map(|event| match &event.what {
            Happening::Sent(bytes) => {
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
    for expected in Make::VARIANTS {
        for (light, echoes) in
            [(0.0, false), (0.0, true), (3.0, false), (20.0, true), (200.0, false)]
        {
            let mut bench = Bench::optical("sharky775");
            bench.wire().meters.clear();
            bench.wire().faults.light = light;
            bench.wire().echoes = echoes;
            bench.expected = *expected;
            bench.read().unwrap_err();
            let advised = bench
                .reports
                .borrow()
                .iter()
                .find(|(_, progress)| progress.is_unanswered)
                .unwrap()
                .0;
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
    for model in OtherModel::VARIANTS {
        let mut first = Bench::of_other(*model);
        first.read().unwrap();
        let mut bench = Bench::of_other(*model);
        bench.expected = first.ending().make.unwrap();
        assert_eq!(bench.expected, model.make());
        let (clock, wire) = (bench.clock.clone(), bench.wire.clone());
        let shown = RefCell::new(None);
        let note = || _ = shown.borrow_mut().get_or_insert(clock.now());
        bench
            .run(async |session| master::read(session, None, &|_| note()).await.map(|_| note()))
            .unwrap();
        let (took, on_wire) = (shown.borrow().unwrap(), wire.borrow().busy_time);
        assert!(
            took.as_secs_f64() < 1.1 * on_wire.as_secs_f64(),
            "{model:?}: {took:?} for {on_wire:?}"
        );
    }
}

#[test]
fn a_t230_in_its_deepest_sleep_is_roused_within_20_seconds() {
    for (expected, limit) in [(Make::LandisGyr, 14.0), (Make::Diehl, 20.0)] {
        let mut bench = Bench::of_other(OtherModel::T230);
        t230(&bench, 10);
        bench.expected = expected;
        bench.read().unwrap();
        let answered = bench
            .ending()
            .trace
            .events
            .iter()
            .find(|event| matches!(event.what, Happening::Received(_)))
            .unwrap()
            .ms;
        assert!(f64::from(answered) < limit * 1000.0, "{answered}");
    }
}

#[test]
fn a_slow_kamstrup_and_an_itron_that_wants_the_long_wake_up_are_found() {
    let mut bench = Bench::of_other(OtherModel::Multical603);
    if let OtherPort::Multical(port) = &mut bench.other().port {
        port.reply_delay = seconds(1.55);
    }
    bench.read().unwrap();
    for (expected, limit) in [(Make::Itron, 10.0), (Make::Diehl, 30.0)] {
        let mut bench = Bench::of_other(OtherModel::Ultramaxx);
        if let OtherPort::Plain(port) = &mut bench.other().port {
            port.eye.as_mut().unwrap().shortest_wake_up = seconds(4.3);
        }
        bench.expected = expected;
        bench.read().unwrap();
        assert!(bench.took < seconds(limit), "{:?}", bench.took);
    }
}

#[test]
fn a_named_make_is_the_only_one_asked() {
    let mut bench = Bench::of_other(OtherModel::Uh50);
    bench.plan.make = Some(Make::Kamstrup);
    assert_eq!(bench.read(), Err(Failure::Silence));
    assert!(bench.took < seconds(4.0));
    bench.plan.make = Some(Make::Ultraheat);
    bench.read().unwrap();
    bench.wire().abilities.changes_line = false;
    assert_eq!(bench.read(), Err(Failure::FixedLine));
}

#[test]
fn a_t230_gets_its_minute_unless_the_user_says_that_it_is_another() {
    let resting = |model| {
        let mut bench = Bench::of_other(model);
        let until = bench.clock.local_time().unix_seconds() + 55;
        bench.rest = Some(Rest { make: Make::LandisGyr, until, waiver: Cancel::default() });
        bench.expected = Make::LandisGyr;
        bench
    };
    let mut same = resting(OtherModel::T230);
    same.read().unwrap();
    assert!(same.other().core.readouts[0] > seconds(55.0));
    assert!(same.reports.borrow().iter().all(|(_, progress)| !progress.is_unanswered));

    let mut waived = resting(OtherModel::T230);
    waived.rest.as_ref().unwrap().waiver.request();
    let mut kamstrup = resting(OtherModel::Multical603);
    for bench in [&mut waived, &mut kamstrup] {
        bench.read().unwrap();
        assert!(bench.took < seconds(15.0));
    }
}
