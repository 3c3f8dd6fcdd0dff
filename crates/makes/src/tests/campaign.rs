//! Seeded dialogues on a bad line with the makes that we only read. A failure names its seed.

use std::collections::BTreeMap;

use fastrand::Rng;
use protocol::{Problem, Protocol};
use reading::MissingCounter;
use simulator::Faults;

use super::*;
use crate::landis_gyr::tests::{is_rolling, set_state_requests_needed};

pub fn faults(rng: &mut Rng) -> Faults {
    Faults {
        rng: rng.fork(),
        per_byte: rng.choice([0.0, 0.0, 0.0003, 0.001, 0.003, 0.01, 0.05]).unwrap(),
        per_exchange: rng.choice([0.0, 0.0, 0.03, 0.15]).unwrap(),
        stray_light: rng.choice([0.0, 0.0, 0.0, 0.2, 1.0, 20.0]).unwrap(),
        reopen_time: seconds(if rng.u8(..8) == 0 { 1.0 } else { 0.004 }),
        drains_on_close: false,
        failing_reopens: u32::from(rng.u8(..32) == 0),
        errors_come_late: (rng.u8(..4) == 0).then(|| seconds(rng.f64() * 0.02)),
        largest_chunk: rng.usize(1..64),
        script: match rng.u8(..16) {
            0 => vec![(rng.usize(..12), ExchangeFault::Unplug)],
            1 => vec![(rng.usize(..12), ExchangeFault::SwapMeter)],
            _ => vec![],
        },
    }
}

/// Runs `pairs` seeds, and counts how many dialogues ended in each way. It panics with the seeds
/// whose assertions failed.
pub fn outcomes_of(
    pairs: u64,
    two_dialogues: fn(u64) -> [Option<Failure>; 2],
) -> BTreeMap<&'static str, u32> {
    let (mut outcomes, mut wrong) = (BTreeMap::<&str, u32>::new(), Vec::<u64>::new());
    for seed in 0..pairs {
        let Ok(failures) = std::panic::catch_unwind(|| two_dialogues(seed)) else {
            wrong.push(seed);
            continue;
        };
        for failure in failures {
            *outcomes.entry(failure.map_or("ok", Failure::name)).or_default() += 1;
        }
    }
    println!("{outcomes:?}");
    assert!(wrong.is_empty(), "seeds {wrong:?}");
    outcomes
}

fn bad_line(rng: &mut Rng) -> Bench {
    let model = rng.choice(read_only_meters()).unwrap();
    let mut bench = Bench::of_demo(model);
    bench.expected =
        Some(if rng.bool() { make_of(model) } else { rng.choice(crate::ALL).unwrap().key });
    bench.cancel_after = (rng.u8(..8) == 0).then(|| seconds(rng.f64() * 30.0));
    let mut neighbour = (crate::demo_meter(model).build)(EPOCH);
    neighbour.core().number += 1;
    neighbour.core().household.seed += 1;
    let mut wire = bench.wire();
    wire.faults = faults(rng);
    wire.faults.drains_on_close = rng.u8(..12) == 0;
    wire.echoes = rng.bool();
    wire.capabilities.reports_parity = rng.bool();
    wire.spare = Some(neighbour);
    set_state_requests_needed(&mut wire, rng.u32(..3));
    drop(wire);
    bench
}

fn two_dialogues(seed: u64) -> [Option<Failure>; 2] {
    let mut bench = bad_line(&mut Rng::with_seed(seed));
    let wants_history = seed.is_multiple_of(2);
    let failures = [1, 2].map(|_| {
        let read = if wants_history {
            bench.history()
        } else {
            bench.read().map(|reading| (reading, None))
        };
        assert!(bench.took < seconds(300.0), "took {:?}", bench.took);
        if let Ok((reading, _)) = &read
            && reading.capture.protocol == Protocol::Mbus
        {
            bench.assert_genuine(reading);
        }
        let wire = &mut *bench.wire();
        let mut cores = Vec::new();
        for meter in wire.meters.iter_mut().chain(&mut wire.spare) {
            match is_rolling(meter.as_ref()).filter(|_| wants_history) {
                Some(is_on) => assert!(
                    !is_on || !bench.summary().restores.pending.is_empty(),
                    "left rolling unsaid"
                ),
                None => assert_eq!(meter.core().changes, 0),
            }
            cores.push(meter.core().clone());
        }
        // The ten fields of a MULTICAL 401 alone have neither a number nor a unit to compare.
        let lacks_unit = Some(MissingCounter::Record(Problem::UnitNotSent));
        if let Ok((reading, _)) = &read
            && reading.missing_counter() != lacks_unit
        {
            let number = reading.header().number.unwrap().to_string();
            let core = cores.iter().find(|core| core.number.to_string() == number).unwrap();
            assert_true_to(core.household, reading);
        }
        wire.is_plugged_in = true;
        wire.faults.script.clear();
        read.map_or_else(Some, |(_, stopped)| stopped.filter(|failure| *failure != Failure::NoLog))
    });
    bench.wire().faults = Faults::default();
    bench.cancel_after = None;
    assert_eq!(bench.read().err(), None, "the next try must work");
    failures
}

#[test]
fn two_thousand_pairs_of_dialogues_end_with_the_truth_or_a_named_error() {
    let outcomes = outcomes_of(2000, two_dialogues);
    assert!(outcomes["ok"] > 1600);
    for failure in ["garbled", "cancelled", "unplugged", "meter_changed"] {
        assert!(outcomes[failure] > 3, "{failure}");
    }
}
