//! Changing settings, and what must keep a write from being sent.

use reading::change::Outcome;
use reading::settings::{Change, Setting};

use super::*;

/// Each setting, with the text that is typed for it and the value that the meter then shows.
pub const CHANGES: [(Setting, &str, &str); 9] = [
    (Setting::Clock, "2027-03-22T08:30", "2027-03-22T08:30"),
    (Setting::PrimaryAddress, "5", "5"),
    (Setting::MeterNumber, "4711", "00004711"),
    (Setting::DueDate1, "2027-06-01", "2027-06-01"),
    (Setting::DueDate2, "2027-09-30", "2027-09-30"),
    (Setting::PulseCounter1, "55667788", "55667.788"),
    (Setting::PulseCounter2, "66554433", "66554.433"),
    (Setting::OperatingTime, "", "0"),
    (Setting::ErrorTime, "", "0"),
];

impl Bench {
    pub fn apply(&mut self, change: Change) -> ChangeAttempt {
        let identity = self.meter().identity;
        self.run(async |session| Ok(mbus::apply(session, change, identity).await)).unwrap()
    }

    fn set(&mut self, setting: Setting, text: &str) -> ChangeAttempt {
        self.apply(Change::parse(setting, text).unwrap())
    }
}

#[test]
fn each_setting_of_each_family_round_trips() {
    for family in FAMILY_KEYS {
        for (setting, input, shown) in CHANGES {
            let mut bench = Bench::optical(family);
            let ChangeAttempt { record, failure, .. } = bench.set(setting, input);
            let name = format!("{family} {setting:?}");
            assert_eq!((record.outcome, failure), (Outcome::Confirmed, None), "{name}");
            assert_eq!((record.new.as_str(), record.read_back.as_deref()), (shown, Some(shown)));
            assert!(record.old.is_some_and(|old| old != shown));
            assert!(bench.wire().requests.contains(&record.sent[0].0));
            assert_eq!((bench.meter().writes.clone(), record.sent.len()), (vec![setting], 1));
            assert_eq!(bench.left_on(), (None, RestoreOutcome::AsFound));

            let readings = bench.run(async |session| mbus::read_settings(session).await).unwrap();
            let present = readings.iter().find_map(|reading| reading.setting(setting)).unwrap();
            assert_eq!((present.value.to_string().as_str(), readings.len()), (shown, 3));
        }
    }
}

#[test]
fn the_clock_takes_the_devices_time_when_it_is_sent() {
    for (standard_all_year, expected) in [(false, "2026-07-15T10:21"), (true, "2026-07-15T09:21")] {
        let mut bench = Bench::optical("sharky775");
        // The dialogue starts at 10:20:58 and reaches the write in the next minute.
        bench.clock.run(bench.clock.sleep_until(seconds(28.0)));
        let record = bench.apply(Change::device_time(standard_all_year)).record;
        assert_eq!((record.new.as_str(), record.outcome), (expected, Outcome::Confirmed));
    }
}

#[test]
fn a_locked_register_is_acknowledged_but_unchanged() {
    for (setting, input, _) in CHANGES {
        let mut bench = Bench::optical("scylar-int7");
        bench.meter().locked = vec![setting];
        let record = bench.set(setting, input).record;
        let has_two_forms =
            [Setting::DueDate1, Setting::DueDate2, Setting::OperatingTime].contains(&setting);
        let expected = (Outcome::Unchanged, 1 + usize::from(has_two_forms));
        assert_eq!((record.outcome, record.sent.len()), expected, "{setting:?}");
    }
}

#[test]
fn a_locked_clock_that_is_a_minute_fast_is_not_confirmed() {
    let mut bench = Bench::optical("sharky775");
    (bench.meter().locked, bench.meter().clock_offset) = (vec![Setting::Clock], 60);
    assert_ne!(bench.apply(Change::device_time(false)).record.outcome, Outcome::Confirmed);
}

#[test]
fn the_second_spelling_clears_the_error_time_only_if_the_first_did_not() {
    let mut bench = Bench::optical("sharky775");
    bench.meter().variant.error_time_record = 1;
    let record = bench.set(Setting::ErrorTime, "").record;
    assert_eq!(record.outcome, Outcome::Confirmed);
    assert_eq!(record.sent.iter().map(|frame| frame.0[8]).collect::<Vec<_>>(), [0xA6, 0xAC]);
}

#[test]
fn a_lost_acknowledgement_is_read_back_and_not_repeated() {
    let mut bench = Bench::optical("sharky775");
    bench.script(&[(1, ExchangeFault::LoseReply)]);
    let record = bench.set(Setting::PrimaryAddress, "1").record;
    assert_eq!((record.outcome, bench.meter().writes.len()), (Outcome::Confirmed, 1));
}

#[test]
fn a_lost_write_is_repeated_after_the_read_back() {
    let mut bench = Bench::optical("sharky775");
    bench.script(&[(1, ExchangeFault::LoseRequest)]);
    let record = bench.set(Setting::PrimaryAddress, "1").record;
    assert_eq!((record.outcome, record.sent.len()), (Outcome::Confirmed, 2));
    assert!(bench.requests()[2].starts_with("10 "));
}

#[test]
fn a_swapped_meter_is_never_written_to() {
    for frame in 0..3 {
        let mut bench = Bench::optical("sharky775");
        bench.wire().spare = Some(Box::new(meter("sharky775", 0x8765_4321)));
        bench.script(&[(frame, ExchangeFault::SwapMeter)]);
        let ChangeAttempt { record, failure, .. } = bench.set(Setting::OperatingTime, "");
        assert_eq!(failure, Some(Failure::MeterChanged));
        assert_eq!(record.outcome, if frame < 1 { Outcome::NotWritten } else { Outcome::Unknown });
        let other = bench.meter();
        assert_eq!(other.identity.number.0, 0x8765_4321);
        assert_eq!((other.writes.len(), other.resets), (0, 0));
    }
}

#[test]
fn nothing_is_written_when_several_answer() {
    for delay in [30, 90, 1000] {
        let mut second = meter("sharky775", 0x1234_5679);
        second.reply_delay = Duration::from_millis(delay);
        let mut bench = Bench::new(bus_wire(vec![meter("sharky775", 0x1234_5678), second]));
        let record = bench.apply(Change::device_time(false)).record;
        assert_eq!(record.outcome, Outcome::NotWritten, "{delay}");
        assert!(bench.meters().iter().all(|meter| meter.writes.is_empty()));
    }
}

#[test]
fn a_familys_own_command_needs_a_sure_model() {
    let mut bench = Bench::optical("energy-int6");
    bench.choices.clear();
    let refused = bench.set(Setting::DueDate2, "2027-09-30");
    assert_eq!(refused.failure, Some(Failure::UnsureModel));
    assert_eq!(refused.record.reason.as_deref(), Some("unsure_model"));
    assert_eq!(bench.meter().writes, []);
    assert_eq!(bench.apply(Change::device_time(false)).record.outcome, Outcome::Confirmed);
}

fn two_on_a_bus(target: &str) -> Bench {
    let meters = [(1, 0x1111_1111), (2, 0x2222_2222)].map(|(address, number)| {
        let mut meter = meter("sharky775", number);
        meter.address = address;
        meter
    });
    let mut bench = Bench::new(bus_wire(meters.into()));
    bench.plan.target = Target::parse(target).unwrap();
    bench
}

#[test]
fn the_meter_is_followed_to_its_new_address_or_number() {
    let cases = [
        ("1", Setting::PrimaryAddress, "9", "9"),
        ("1*", Setting::MeterNumber, "4711", "00004711A5114004"),
    ];
    for (target, setting, input, new_target) in cases {
        let mut bench = two_on_a_bus(target);
        let applied = bench.set(setting, input);
        assert_eq!(applied.record.outcome, Outcome::Confirmed);
        assert_eq!(applied.target.text(), new_target);
        assert_eq!(bench.meter_at(1).writes, []);
        assert!(!bench.meter().is_selected);

        let mut bench = two_on_a_bus(target);
        bench.meter().locked = vec![setting];
        assert_eq!(bench.set(setting, input).record.outcome, Outcome::Unchanged);
    }
}

#[test]
fn an_address_in_use_is_refused() {
    let mut bench = two_on_a_bus("1");
    assert_eq!(bench.set(Setting::PrimaryAddress, "2").failure, Some(Failure::AddressTaken));
    assert_eq!(bench.meter().writes, []);
}

#[test]
fn a_number_in_use_is_refused() {
    for target in ["1", "1*"] {
        let mut bench = two_on_a_bus(target);
        let taken = bench.meter_at(1).identity.number.to_string();
        let applied = bench.set(Setting::MeterNumber, &taken);
        assert_eq!(applied.record.outcome, Outcome::NotWritten);
        assert_eq!(applied.failure, Some(Failure::AddressTaken));
        assert!(bench.meters().iter().all(|meter| meter.writes.is_empty() && !meter.is_selected));
    }
}

#[test]
fn a_meter_is_followed_by_its_number_to_the_shared_address_0() {
    let mut bench = two_on_a_bus("1");
    bench.meter_at(1).address = 0;
    let (applied, meter) = (bench.set(Setting::PrimaryAddress, "0"), bench.meter().identity);
    assert_eq!(applied.record.outcome, Outcome::Confirmed);
    assert_eq!(applied.target, Target::Secondary(meter));
}

#[test]
fn a_cancel_comes_before_the_write_or_after_its_read_back() {
    for tenths in 0..45 {
        let mut bench = Bench::optical("sharky775");
        bench.cancel_after = Some(seconds(f64::from(tenths) / 10.0));
        let outcome = bench.set(Setting::DueDate1, "2027-06-01").record.outcome;
        let was_written = !bench.meter().writes.is_empty();
        assert_eq!(outcome, if was_written { Outcome::Confirmed } else { Outcome::NotWritten });
    }
}
