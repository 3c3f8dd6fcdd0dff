//! What the meters of every make that we only read give on a clean line.

use export::json::pretty;
use master::trace::EventKind;
use protocol::{Quantity, hex, unit};
use reading::counter::Amount;
use reading::settings::{Change, Setting};
use simulator::household::{Household, Totals};
use timeline::Timeline;

use super::replay::Replay;
use super::*;

/// Asserts that the present counters and every stored one are what the house had used by then.
#[track_caller]
pub fn assert_true_to(house: Household, reading: &Reading) {
    let is_true = |record, at: i64, slack: i64| {
        let amount = Amount::of(record).unwrap();
        let (number, count): (_, fn(Totals) -> i64) =
            match unit::convert(amount.number, &amount.unit, "kWh") {
                Some(kwh) => (kwh.digits_at(0), |totals| totals.watt_hours / 1000),
                None => (amount.number.digits_at(-2), |totals| totals.millilitres / 10_000),
            };
        let possible = count(house.totals(at - slack))..=count(house.totals(at + 4));
        assert!(possible.contains(&(number.unwrap() as i64)), "{record:?}");
    };
    let read_at = reading.capture.read_at.unwrap().local.seconds();
    for quantity in [Quantity::Energy, Quantity::Volume] {
        is_true(reading.current(quantity).unwrap(), read_at, 300);
    }
    for value in reading.stored_values() {
        for record in value.volume.into_iter().chain([value.counter]) {
            is_true(record, value.at, 0);
        }
    }
}

pub fn months(reading: &Reading) -> usize {
    reading.stored_months().map_or(0, |months| months.len())
}

#[test]
fn each_gives_its_number_and_true_values_twice_in_a_row_and_is_not_changed() {
    for model in read_only_meters() {
        for reports_parity in [true, false] {
            let mut bench = Bench::expecting(model);
            bench.wire().capabilities.reports_parity = reports_parity;
            for _ in 0..2 {
                let reading = bench.read().unwrap();
                let core = bench.core().clone();
                assert_eq!(reading.header().number.unwrap().to_string(), core.number.to_string());
                assert_eq!(reading.detection.make, Some(make_of(model)));
                assert_eq!(
                    (core.changes, reading.health()),
                    (0, reading::Health::Healthy),
                    "{model}"
                );
                assert!(reading.clock_offset_minutes().is_none_or(|minutes| minutes.abs() <= 1));
                assert_true_to(core.household, &reading);
            }
        }
    }
}

#[test]
fn a_bill_needs_one_read_of_a_603_and_the_history_of_a_t230() {
    let year = |reading: Reading| {
        let timeline = Timeline::of(vec![reading.into()]).unwrap();
        let year = timeline.last_billing_year().unwrap();
        (year.first_day().to_string(), timeline.consumption(year).ok().map(|year| year.range))
    };
    let exact = ("2025-01-01".to_owned(), Some(None));
    assert_eq!(year(Bench::expecting("multical603").read().unwrap()), exact);
    assert_eq!(year(Bench::expecting("t230").history().unwrap().0), exact);
    assert_eq!(year(Bench::expecting("uh50").read().unwrap()), ("2025-01-01".to_owned(), None));
}

#[test]
fn a_log_that_is_out_of_reach_is_named_and_the_present_values_are_kept() {
    for model in ["multical602", "uh50", "qalcosonic"] {
        let mut bench = Bench::expecting(model);
        let (reading, stopped) = bench.history().unwrap();
        assert!(reading.has_values());
        assert_eq!((stopped, bench.core().changes), (Some(Failure::NoLog), 0));
    }
}

#[test]
fn the_live_view_keeps_each_makers_limit() {
    let watch = |model| {
        let mut bench = Bench::expecting(model);
        let samples = RefCell::new(0);
        let schedule = Schedule { interval: seconds(10.0), duration: seconds(200.0) };
        let count =
            |event| *samples.borrow_mut() += usize::from(matches!(event, LiveEvent::Sample(_)));
        let result = bench.run(async |session| master::watch(session, schedule, &count).await);
        let readouts = bench.core().readouts.clone();
        (result, samples.into_inner(), readouts)
    };
    let (result, samples, readouts) = watch("t230");
    assert_eq!((result, samples), (Ok(()), 4));
    assert!(readouts.windows(2).all(|pair| pair[1] - pair[0] >= seconds(60.0)));
    assert_eq!((watch("multical603").1, watch("uh50").1), (21, 21));
    assert!(watch("multical401").1 > 5);
    for (model, limit) in
        [("2wr5", LiveViewLimit::NoPresentValues), ("sensostar", LiveViewLimit::FewReadouts)]
    {
        let (result, samples, readouts) = watch(model);
        assert_eq!((result, samples, readouts.len()), (Err(Failure::NoLiveView(limit)), 1, 1));
    }
}

#[test]
fn no_setting_is_written_to_another_make() {
    let mut bench = Bench::expecting("qalcosonic");
    let meter = bench.read().unwrap().identity().unwrap();
    let change = Change::parse(Setting::PrimaryAddress, "5").unwrap();
    let applied = bench.run(async |session| Ok(mbus::apply(session, change, meter).await)).unwrap();
    assert_eq!((applied.failure, bench.core().changes), (Some(Failure::OtherMake), 0));
}

#[test]
fn each_trace_replays_and_once_masked_holds_no_number() {
    for model in read_only_meters() {
        let mut bench = Bench::of_demo(model);
        bench.wire().echoes = true;
        let (reading, _) = bench.history().unwrap();
        let trace = serde_json::from_str::<trace::Trace>(&pretty(&bench.summary().trace)).unwrap();
        let replayed = |trace: &trace::Trace| Replay::readout(trace).0.unwrap().reading;
        assert_eq!(replayed(&trace).capture.telegrams, reading.capture.telegrams, "{model:?}");

        let masked = trace.masked();
        assert_eq!(replayed(&masked).header().number.unwrap().to_string(), "99999999", "{model:?}");
        let received = masked.events.iter().filter_map(|event| match &event.what {
            EventKind::Received(bytes) => Some(hex::compact(&bytes.0)),
            _ => None,
        });
        let (received, number) = (received.collect::<String>(), bench.core().number);
        let forms = [format!("{number:08X}"), "785634".into(), "33B43536B7B8".into()];
        assert!(!forms.iter().any(|form| received.contains(form)), "{model:?}");
    }
}
