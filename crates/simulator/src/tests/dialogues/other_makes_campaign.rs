//! Seeded dialogues with the other makes on a bad line. A failure names its seed.

use fastrand::Rng;
use protocol::Protocol;
use strum::VariantArray;

use super::campaign::{faults, outcomes_of};
use super::other_makes::{assert_true_to, t230};
use super::*;
use crate::Faults;

fn bad_line(rng: &mut Rng) -> (OtherModel, Bench) {
    let model = *rng.choice(OtherModel::VARIANTS).unwrap();
    let mut bench = Bench::of_other(model);
    bench.expected = if rng.bool() { model.make() } else { *rng.choice(Make::VARIANTS).unwrap() };
    bench.cancel_after = (rng.u8(..8) == 0).then(|| seconds(rng.f64() * 30.0));
    let mut wire = bench.wire();
    wire.faults = faults(rng);
    wire.echoes = rng.bool();
    wire.abilities.reports_parity = rng.bool();
    if model == OtherModel::T230 {
        t230(&mut wire.others[0]).state_requests_needed = rng.u32(..6);
    }
    let mut neighbour = wire.others[0].clone();
    neighbour.core.number += 1;
    neighbour.core.household.seed += 1;
    wire.others.push(neighbour);
    drop(wire);
    (model, bench)
}

fn two_dialogues(seed: u64) -> [Option<Failure>; 2] {
    let (model, mut bench) = bad_line(&mut Rng::with_seed(seed));
    let wants_history = seed.is_multiple_of(2);
    let failures = [1, 2].map(|_| {
        let read = if wants_history {
            bench.history()
        } else {
            bench.read().map(|reading| (reading, None))
        };
        assert!(bench.took < seconds(300.0), "took {:?}", bench.took);
        let meters = bench.wire().others.clone();
        if let Ok((reading, _)) = &read {
            let number = reading.header().number.unwrap().to_string();
            let meter =
                meters.iter().find(|meter| meter.core.number.to_string() == number).unwrap();
            assert_true_to(meter.core.household, reading);
            if reading.capture.protocol == Protocol::Mbus {
                bench.assert_genuine(reading);
            }
        }
        for mut meter in meters {
            if model == OtherModel::T230 && wants_history {
                assert!(
                    !t230(&mut meter).is_rolling || !bench.ending().displaced.is_empty(),
                    "left rolling unsaid"
                );
            } else {
                assert_eq!(meter.core.changes, 0);
            }
        }
        bench.wire().is_plugged_in = true;
        bench.script(&[]);
        read.map_or_else(Some, |(_, stopped)| stopped.filter(|failure| *failure != Failure::NoLog))
    });
    bench.wire().faults = Faults::default();
    bench.cancel_after = None;
    assert!(bench.read().is_ok(), "the next try must work");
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
