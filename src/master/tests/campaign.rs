//! Seeded dialogues on a bad line. A failure names its seed.

use std::collections::BTreeMap;

use fastrand::Rng;

use super::configure::CHANGES;
use super::*;
use crate::meters::Change;
use crate::reading::change::Outcome;
use crate::simulator::Faults;

fn bad_line(rng: &mut Rng) -> Bench {
    let mut bench = Bench::optical(rng.choice(FAMILY_KEYS).unwrap());
    let mut wire = bench.wire();
    wire.faults = Faults {
        rng: rng.fork(),
        per_byte: rng.choice([0.0, 0.0, 0.0003, 0.001, 0.003, 0.01, 0.05]).unwrap(),
        per_exchange: rng.choice([0.0, 0.0, 0.03, 0.15]).unwrap(),
        light: rng.choice([0.0, 0.0, 0.0, 0.2, 1.0, 20.0]).unwrap(),
        reopen_time: seconds(if rng.u8(..8) == 0 { 1.0 } else { 0.004 }),
        largest_chunk: rng.usize(1..64),
        script: match rng.u8(..16) {
            0 => vec![(rng.usize(..12), Mishap::Unplug)],
            1 => vec![(rng.usize(..12), Mishap::SwapMeter)],
            _ => vec![],
        },
    };
    wire.echoes = rng.bool();
    wire.abilities.reports_parity = rng.bool();
    wire.spare = Some(meter("sharky775", 0x8765_4321));
    wire.eye.as_mut().unwrap().frames_per_wake_up = (rng.u8(..12) == 0).then(|| rng.u32(4..12));
    let meter = &mut wire.meters[0];
    meter.honours_frame_count = rng.bool();
    meter.pointer_lead = rng.choice([0, 0, 128]).unwrap();
    meter.readouts_left = (rng.u8(..16) == 0).then(|| rng.u32(..10));
    meter.locked = CHANGES.iter().map(|change| change.0).filter(|_| rng.u8(..6) == 0).collect();
    drop(wire);
    bench.cancel_after = (rng.u8(..8) == 0).then(|| seconds(rng.f64() * 12.0));
    bench
}

fn check_history(bench: &mut Bench) -> Option<Failure> {
    let (reading, stopped) = match bench.history() {
        Ok(result) => result,
        Err(failure) => return Some(failure),
    };
    bench.assert_genuine(&reading);
    let Some(logs) = &reading.capture.history else { return stopped };
    if reading.header().number.unwrap().0 == 0x1234_5678 {
        let truth = TRUE_LOGS.with(|all| all[logs.family.as_str()].clone());
        for (block, expected) in logs.blocks.iter().zip(&truth) {
            assert_eq!((block.address, block.memory()), (expected.address, expected.memory()));
        }
        assert_eq!(logs.blocks.len() == truth.len(), stopped.is_none());
    }
    stopped
}

thread_local! {
    static TRUE_LOGS: BTreeMap<&'static str, Vec<crate::reading::Block>> = FAMILY_KEYS
        .map(|key| (key, Bench::optical(key).history().unwrap().0.capture.history.unwrap().blocks))
        .into();
}

fn check_change(bench: &mut Bench, rng: &mut Rng) -> Option<Failure> {
    let (setting, input, shown) = rng.choice(CHANGES).unwrap();
    let is_locked = bench.meter().locked.contains(&setting);
    let applied = bench.apply(Change::parse(setting, input).unwrap());
    let mut wire = bench.wire();
    let wire = &mut *wire;
    let meters = [&mut wire.meters[0], wire.spare.as_mut().unwrap()];
    let ours = meters.into_iter().find(|meter| meter.household.seed == 0x1234_5678).unwrap();
    let writes = std::mem::take(&mut ours.writes);
    assert!(
        writes.iter().all(|written| *written == setting)
            && writes.len() <= applied.record.sent.len()
    );
    match applied.record.outcome {
        Outcome::Confirmed => {
            assert!(!is_locked && !writes.is_empty() && applied.record.new == shown)
        }
        Outcome::Unchanged => assert!(is_locked || writes.is_empty()),
        Outcome::NotWritten => assert!(writes.is_empty() && applied.failure.is_some()),
        Outcome::Unknown => {
            assert!(applied.failure.is_some() || setting == crate::meters::Setting::Clock)
        }
    }
    applied.failure
}

fn dialogue(seed: u64) -> Option<Failure> {
    let mut rng = Rng::with_seed(seed);
    let mut bench = bad_line(&mut rng);
    let (failure, limit) = match seed % 4 {
        0 => (check_history(&mut bench), 400.0),
        1 => (check_change(&mut bench, &mut rng), 150.0),
        _ => (bench.read().map(|reading| bench.assert_genuine(&reading)).err(), 75.0),
    };
    assert!(bench.took < seconds(limit), "took {:?}", bench.took);
    let left_on_other_telegram = bench.ending().left_on_other_telegram;
    let mut wire = bench.wire();
    assert!(
        wire.requests.iter().all(|request| request[if request.len() == 5 { 2 } else { 5 }] != 0xFF)
    );
    for meter in wire.meters.iter().chain(&wire.spare) {
        assert_eq!(meter.writes, [], "a write that nobody asked for");
        assert!(
            matches!(meter.subcode, None | Some(0)) || left_on_other_telegram,
            "left on {:?}",
            meter.subcode
        );
    }

    (wire.faults, wire.is_plugged_in, wire.meters[0].readouts_left) =
        (Faults::default(), true, None);
    drop(wire);
    bench.cancel_after = None;
    assert!(bench.read().is_ok(), "the next try must work");
    failure
}

#[test]
fn ten_thousand_dialogues_end_with_the_truth_or_a_named_error() {
    let (mut outcomes, mut wrong) = (BTreeMap::<&str, u32>::new(), Vec::<u64>::new());
    for seed in 0..10_000 {
        let Ok(failure) = std::panic::catch_unwind(|| dialogue(seed)) else {
            wrong.push(seed);
            continue;
        };
        *outcomes.entry(failure.map_or("ok", Failure::name)).or_default() += 1;
    }
    println!("{outcomes:?}");
    assert!(wrong.is_empty(), "seeds {wrong:?}");
    // The campaign is worth nothing if all fails, or if the faults never bite.
    assert!(outcomes["ok"] > 4000);
    for failure in ["garbled", "cancelled", "unplugged", "asks_for_pause", "meter_changed"] {
        assert!(outcomes[failure] > 20, "{failure}");
    }
}

#[test]
fn with_one_bad_byte_in_a_thousand_99_percent_of_reads_succeed() {
    let succeeds = |seed: &u64| {
        let mut rng = Rng::with_seed(*seed);
        let mut bench = Bench::optical(rng.choice(FAMILY_KEYS).unwrap());
        bench.meter().honours_frame_count = rng.bool();
        bench.wire().echoes = rng.bool();
        bench.wire().abilities.reports_parity = rng.bool();
        bench.wire().faults = Faults { rng, per_byte: 0.001, ..Faults::default() };
        bench.read().map(|reading| bench.assert_genuine(&reading)).is_ok()
    };
    let successes = (0..2000).filter(succeeds).count();
    println!("{successes} of 2000");
    assert!(successes >= 1980);
}
