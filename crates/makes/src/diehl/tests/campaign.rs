//! Seeded dialogues on a bad line, with meters that combine up to three variants. A failure names
//! its seed.

use fastrand::Rng;
use reading::change::Outcome;
use reading::settings::{Change, Setting};
use simulator::Faults;

use super::configure::CHANGES;
use super::variants::{COUNTINGS, VARIANTS, assert_true_to_the_house, bench_of, expected_subcode};
use super::*;

fn bad_line(rng: &mut Rng) -> Bench {
    let mut bench = bench_of(rng.usize(..DEMO_METERS.len()));
    let mut wire = bench.wire();
    wire.faults = faults(rng);
    wire.echoes = rng.bool();
    wire.capabilities.reports_parity = rng.bool();
    wire.spare = Some(Box::new(meter("sharky775", 0x8765_4321)));
    let meter = diehl(&mut wire.meters[0]);
    meter.optical_port.frames_per_wake_up = (rng.u8(..12) == 0).then(|| rng.u32(4..12));
    meter.variant.frame_counting = rng.choice(COUNTINGS).unwrap();
    for _ in 0..rng.usize(..4) {
        rng.choice(VARIANTS).unwrap().1(meter);
    }
    meter.readouts_left = (rng.u8(..16) == 0).then(|| rng.u32(..10));
    meter.locked = CHANGES.iter().map(|change| change.0).filter(|_| rng.u8(..6) == 0).collect();
    drop(wire);
    bench.cancel_after = (rng.u8(..8) == 0).then(|| seconds(rng.f64() * 12.0));
    bench
}

const SPARE: u64 = 0x8765_4321;

/// Returns the meter that the head was on at first, and then the spare.
fn first_and_spare(wire: &mut Wire) -> [&mut Meter; 2] {
    let mut meters = [&mut wire.meters[0], wire.spare.as_mut().unwrap()].map(diehl);
    meters.sort_by_key(|meter| meter.core.household.seed == SPARE);
    meters
}

fn check_history(bench: &mut Bench) -> Option<Failure> {
    let (reading, stopped) = match bench.history() {
        Ok(result) => result,
        Err(failure) => return Some(failure),
    };
    bench.assert_genuine(&reading);
    let history = reading.history.as_ref().unwrap();
    let mut wire = bench.wire();
    let meters = first_and_spare(&mut wire);
    let meter = meters.iter().find(|meter| Some(meter.identity) == reading.identity()).unwrap();
    assert_true_to_the_house(history, meter);
    assert_eq!(history.missing.is_empty(), stopped.is_none());
    let has_reference = !reading.capture.history.as_ref().unwrap().reference.is_empty();
    assert!(stopped.is_some() || history.doubt.is_none() == has_reference);
    assert!(
        stopped.is_some() || history.months.len() == 24 && history.events.episodes().len() >= 3
    );
    stopped
}

fn check_change(bench: &mut Bench, rng: &mut Rng) -> Option<Failure> {
    let (setting, input, shown) = rng.choice(CHANGES).unwrap();
    let identity = first_and_spare(&mut bench.wire())[0].identity;
    let change = Change::parse(setting, input).unwrap();
    let applied =
        bench.run(async |session| Ok(mbus::apply(session, change, identity).await)).unwrap();
    let mut wire = bench.wire();
    let [ours, _] = first_and_spare(&mut wire);
    let is_locked = ours.locked.contains(&setting);
    let was_so_before = applied.record.old.as_deref() == Some(shown);
    let writes = std::mem::take(&mut ours.writes);
    assert!(writes.iter().all(|written| *written == setting));
    assert!(writes.len() <= applied.record.sent.len());
    match applied.record.outcome {
        Outcome::Confirmed => {
            assert!(was_so_before || !is_locked && !writes.is_empty());
            assert_eq!(applied.record.new, shown);
        }
        // Noise can pass for the acknowledgement of a write that was lost.
        Outcome::Unchanged => {
            let was_lost = writes.len() < applied.record.sent.len();
            assert!(is_locked || applied.failure.is_some() || was_lost);
        }
        Outcome::NotWritten => assert!(writes.is_empty() && applied.failure.is_some()),
        Outcome::Unknown => assert!(applied.failure.is_some() || setting == Setting::Clock),
    }
    applied.failure
}

/// Runs the same job twice in a row, and then a read on a clean line.
fn two_dialogues(seed: u64) -> [Option<Failure>; 2] {
    let mut rng = Rng::with_seed(seed);
    let mut bench = bad_line(&mut rng);
    let found_on = bench.meter().subcode;
    let final_subcode = expected_subcode(&bench.meter());
    let failures = [1, 2].map(|_| {
        let (failure, limit) = match seed % 4 {
            0 => (check_history(&mut bench), 900.0),
            1 => (check_change(&mut bench, &mut rng), 300.0),
            _ => (bench.read().map(|reading| bench.assert_genuine(&reading)).err(), 200.0),
        };
        assert!(bench.took < seconds(limit), "took {:?}", bench.took);
        let has_pending_restore = !bench.summary().restores.pending.is_empty();
        assert!(bench.summary().restores.outcome != RestoreOutcome::OnAnotherTelegram);
        let is_reported = bench.summary().restores.outcome != RestoreOutcome::AsFound;
        let mut wire = bench.wire();
        let address = |request: &Vec<u8>| request[if request.len() == 5 { 2 } else { 5 }];
        assert!(wire.requests.iter().all(|request| address(request) != 0xFF));
        let [ours, spare] = first_and_spare(&mut wire);
        assert!(ours.writes.is_empty() && spare.writes.is_empty(), "a write that nobody asked for");
        let is_put_back = [final_subcode, found_on].contains(&ours.subcode);
        assert!(is_put_back || has_pending_restore, "left on {:?}", ours.subcode);
        assert!(spare.subcode.is_none() || has_pending_restore);
        assert!(has_pending_restore || !is_reported);
        wire.is_plugged_in = true;
        wire.faults.script.clear();
        failure
    });

    bench.wire().faults = Faults::default();
    bench.meter().readouts_left = None;
    bench.cancel_after = None;
    // A meter that was left on a set which it refuses needs the user to pick another.
    let read = bench.read().or_else(|failure| match failure {
        Failure::Refused(_) => bench.read_set(Some(TelegramSet::All)),
        _ => Err(failure),
    });
    assert!(read.is_ok(), "the next try must work");
    let meter = bench.meter();
    let expected = if meter.core.household.seed == SPARE { None } else { final_subcode };
    assert_eq!(meter.subcode, expected, "the next read must put the meter back");
    failures
}

#[test]
fn five_thousand_pairs_of_dialogues_end_with_the_truth_or_a_named_error() {
    let outcomes = outcomes_of(5000, two_dialogues);
    // The campaign proves nothing if everything fails, or if the faults never have an effect.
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
        bench.meter().variant.frame_counting = rng.choice(COUNTINGS).unwrap();
        bench.wire().echoes = rng.bool();
        bench.wire().capabilities.reports_parity = rng.bool();
        bench.wire().faults = Faults { rng, per_byte: 0.001, ..Faults::default() };
        bench.read().map(|reading| bench.assert_genuine(&reading)).is_ok()
    };
    let successes = (0..2000).filter(succeeds).count();
    println!("{successes} of 2000");
    assert!(successes >= 1980);
}
