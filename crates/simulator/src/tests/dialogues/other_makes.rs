//! What each of the other makes gives, on a clean line.

use export::json::pretty;
use master::trace::Happening;
use meters::kamstrup::Info;
use meters::{Change, Setting};
use protocol::{Problem, Quantity, hex, unit};
use reading::counter::Amount;
use strum::VariantArray;
use timeline::Timeline;

use super::replay::Replay;
use super::*;
use crate::Household;
use crate::others::{Multical, Port as OtherPort, T230, Ultraheat};

pub fn expecting(model: OtherModel) -> Bench {
    Bench { expected: model.make(), ..Bench::of_other(model) }
}

pub fn t230(meter: &mut OtherMeter) -> &mut T230 {
    let OtherPort::T230(port) = &mut meter.port else { panic!() };
    port
}

fn multical(meter: &mut OtherMeter) -> &mut Multical {
    let OtherPort::Multical(port) = &mut meter.port else { panic!() };
    port
}

fn ultraheat(meter: &mut OtherMeter) -> &mut Ultraheat {
    let OtherPort::Ultraheat(port) = &mut meter.port else { panic!() };
    port
}

/// The present counters and every stored one are what the house had used by then.
#[track_caller]
pub fn assert_true_to(house: Household, reading: &Reading) {
    let is_true = |record, at: i64, slack: i64| {
        let amount = Amount::of(record).unwrap();
        let (number, count): (_, fn(_) -> i64) =
            match unit::convert(amount.number, &amount.unit, "kWh") {
                Some(kwh) => (kwh.digits_at(0), |(house, at): (Household, i64)| {
                    house.totals(at).watt_hours / 1000
                }),
                None => (amount.number.digits_at(-2), |(house, at)| {
                    house.totals(at).millilitres / 10_000
                }),
            };
        assert!(
            (count((house, at - slack))..=count((house, at + 4)))
                .contains(&(number.unwrap() as i64)),
            "{record:?}"
        );
    };
    for quantity in [Quantity::Energy, Quantity::Volume] {
        is_true(
            reading.current(quantity).unwrap(),
            reading.capture.read_at.unwrap().local.seconds(),
            300,
        );
    }
    for value in reading.stored_values() {
        value
            .volume
            .into_iter()
            .chain([value.energy])
            .for_each(|record| is_true(record, value.at, 0));
    }
}

fn months(reading: &Reading) -> usize {
    reading.stored_months().map_or(0, |months| months.len())
}

#[test]
fn each_gives_its_number_and_true_values_twice_in_a_row_and_is_not_changed() {
    for model in OtherModel::VARIANTS {
        for reports_parity in [true, false] {
            let mut bench = expecting(*model);
            bench.wire().abilities.reports_parity = reports_parity;
            for _ in 0..2 {
                let reading = bench.read().unwrap();
                let core = bench.other().core.clone();
                assert_eq!(reading.header().number.unwrap().to_string(), core.number.to_string());
                assert_eq!(
                    (reading.make(), core.changes, reading.has_fault()),
                    (Some(model.make()), 0, false)
                );
                assert!(reading.clock_offset_minutes().unwrap().abs() <= 1);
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
    assert_eq!(year(expecting(OtherModel::Multical603).read().unwrap()), exact);
    assert_eq!(year(expecting(OtherModel::T230).history().unwrap().0), exact);
    assert_eq!(year(expecting(OtherModel::Uh50).read().unwrap()), ("2025-01-01".to_owned(), None));
}

#[test]
fn a_t230_gives_24_months_and_its_rolling_frame_is_off_afterwards() {
    for (was_rolling, reports_parity, echoes) in
        [(false, true, false), (false, false, true), (true, true, true)]
    {
        let mut bench = expecting(OtherModel::T230);
        t230(&mut bench.other()).is_rolling = was_rolling;
        bench.wire().abilities.reports_parity = reports_parity;
        bench.wire().echoes = echoes;
        let (reading, stopped) = bench.history().unwrap();
        assert_eq!((months(&reading), reading.telegrams.len(), stopped), (24, 28, None));
        assert_true_to(bench.other().core.household, &reading);
        assert_eq!(
            (t230(&mut bench.other()).is_rolling, bench.ending().left),
            (false, Left::AsFound)
        );
        let commands: Vec<_> =
            bench.requests().into_iter().filter(|request| request.contains("FE 50")).collect();
        assert_eq!(commands, ["68 04 04 68 53 FE 50 00 A1 16", "68 03 03 68 53 FE 50 A1 16"]);
    }
}

#[test]
fn the_rolling_frame_is_switched_off_after_a_cancel_at_any_moment() {
    for tenths in (0..250).step_by(3) {
        let mut bench = expecting(OtherModel::T230);
        bench.cancel_after = Some(seconds(f64::from(tenths) / 10.0));
        let _ = bench.history();
        assert_eq!(
            (t230(&mut bench.other()).is_rolling, bench.ending().left),
            (false, Left::AsFound),
            "{tenths}"
        );
    }
}

#[test]
fn if_it_cannot_be_switched_off_that_is_said_and_the_next_read_does_it() {
    let mut bench = expecting(OtherModel::T230);
    t230(&mut bench.other()).state_requests_needed = 0;
    bench.script(&(3..40).map(|frame| (frame, Mishap::LoseRequest)).collect::<Vec<_>>());
    assert_eq!(months(&bench.history().unwrap().0), 24);
    assert_eq!((t230(&mut bench.other()).is_rolling, bench.ending().left), (true, Left::Rolling));
    bench.script(&[]);
    bench.clock.run(bench.clock.sleep_until(bench.clock.now() + seconds(3.0 * 86_400.0)));
    bench.read_set(Some(TelegramSet::AsConfigured)).unwrap();
    assert_eq!((t230(&mut bench.other()).is_rolling, bench.ending().left), (false, Left::AsFound));
}

#[test]
fn a_plain_read_leaves_a_t230_as_it_is_whatever_set_was_picked() {
    for is_rolling in [false, true] {
        let mut bench = expecting(OtherModel::T230);
        t230(&mut bench.other()).is_rolling = is_rolling;
        assert_eq!(bench.read_set(Some(TelegramSet::All)).unwrap().telegrams.len(), 1);
        assert_eq!(bench.other().core.changes, 0);
    }
}

#[test]
fn a_kamstrups_log_is_paged_to_its_depth_and_to_36_months_at_most() {
    for (kept, most_rows, installed, expected) in
        [(36, 9, 38, 36), (120, 40, 90, 36), (24, 1, 38, 24), (36, 9, 5, 5), (36, 9, 0, 0)]
    {
        let mut bench = expecting(OtherModel::Multical603);
        multical(&mut bench.other()).months_kept = kept;
        multical(&mut bench.other()).most_rows = most_rows;
        bench.other().core.household.installed += 38 - installed;
        let (reading, stopped) = bench.history().unwrap();
        assert_eq!((months(&reading), stopped), (expected, None));
        assert_true_to(bench.other().core.household, &reading);
    }
}

#[test]
fn a_log_that_is_out_of_reach_is_named_and_the_present_values_are_kept() {
    for model in [OtherModel::Multical602, OtherModel::Uh50, OtherModel::Qalcosonic] {
        let mut bench = expecting(model);
        let (reading, stopped) = bench.history().unwrap();
        assert_eq!(
            (reading.has_values(), stopped, bench.other().core.changes),
            (true, Some(Failure::NoLog), 0)
        );
    }
}

#[test]
fn a_kamstrups_substitutes_are_no_values_and_its_code_has_words_once_the_model_is_known() {
    let mut bench = expecting(OtherModel::Multical602);
    multical(&mut bench.other()).info_code = 4104;
    let reading = bench.read().unwrap();
    let is_substitute =
        |quantity| reading.current(quantity).unwrap().value == Err(Problem::Substitute);
    assert_eq!(reading::HEADLINE.map(is_substitute), [false, false, true, true, true, false, true]);
    assert_eq!(
        (reading.status_code().unwrap().as_str(), reading.info_code().unwrap().meanings),
        ("info 4104", vec![])
    );
    bench.choices.insert(reading.identity().unwrap().to_string(), "multical602".into());
    assert_eq!(bench.read().unwrap().info_code().unwrap().meanings, [Info::FlowSensor, Info::Air]);
    assert_eq!(
        expecting(OtherModel::Multical603).read().unwrap().detection.name,
        Some("MULTICAL 603")
    );
}

#[test]
fn one_lost_request_does_not_cost_a_603_its_due_dates() {
    for request in 1..9 {
        let mut bench = expecting(OtherModel::Multical603);
        bench.script(&[(request, Mishap::LoseRequest)]);
        assert_eq!(bench.read().unwrap().stored_values().len(), 2, "{request}");
    }
}

#[test]
fn a_head_that_moves_to_another_kamstrup_gives_no_mixed_reading() {
    let mut bench = expecting(OtherModel::Multical603);
    bench.wire().others.push(OtherModel::Multical602.meter(EPOCH));
    bench.script(&[(3, Mishap::SwapMeter)]);
    assert_eq!(bench.read(), Err(Failure::MeterChanged));
}

#[test]
fn an_ultraheat_is_followed_to_any_speed_and_read_again_only_in_doubt() {
    let readouts = |arrange: &dyn Fn(&Bench)| {
        let mut bench = expecting(OtherModel::Uh50);
        arrange(&bench);
        let reading = bench.read().unwrap();
        let core = bench.other().core.clone();
        assert_true_to(core.household, &reading);
        core.readouts.len()
    };
    for speed in b'A'..=b'F' {
        assert_eq!(readouts(&|bench| ultraheat(&mut bench.other()).speed = speed), 1);
    }
    assert_eq!(readouts(&|bench| bench.script(&[(0, Mishap::Damage)])), 2);
    assert_eq!(readouts(&|bench| ultraheat(&mut bench.other()).digits = 8), 2);

    let mut bench = expecting(OtherModel::Uh50);
    ultraheat(&mut bench.other()).error = "1&2";
    assert_eq!(bench.read().unwrap().status_code().unwrap(), "info 1 2");
    bench.script(&[0, 1, 2].map(|frame| (frame, Mishap::Damage)));
    assert_eq!(bench.read(), Err(Failure::Garbled));
}

#[test]
fn the_live_view_keeps_each_makers_limit() {
    let watch = |model| {
        let mut bench = expecting(model);
        let samples = RefCell::new(0);
        let schedule = Schedule { interval: seconds(10.0), duration: seconds(200.0) };
        let count =
            |event| *samples.borrow_mut() += usize::from(matches!(event, LiveEvent::Sample(_)));
        let result = bench.run(async |session| master::watch(session, schedule, &count).await);
        let readouts = bench.other().core.readouts.clone();
        (result, samples.into_inner(), readouts)
    };
    let (result, samples, readouts) = watch(OtherModel::T230);
    assert_eq!((result, samples), (Ok(()), 4));
    assert!(readouts.windows(2).all(|pair| pair[1] - pair[0] >= seconds(60.0)));
    assert_eq!(watch(OtherModel::Multical603).1, 21);
    for model in [OtherModel::Uh50, OtherModel::Sensostar] {
        let (result, samples, readouts) = watch(model);
        assert_eq!(
            (result, samples, readouts.len()),
            (Err(Failure::NoLiveView(model.make())), 1, 1)
        );
    }
}

#[test]
fn no_setting_is_written_to_another_make() {
    let mut bench = expecting(OtherModel::Qalcosonic);
    let meter = bench.read().unwrap().identity().unwrap();
    let change = Change::parse(Setting::PrimaryAddress, "5").unwrap();
    let applied = bench.run(async |session| Ok(mbus::apply(session, change, meter).await)).unwrap();
    assert_eq!((applied.failure, bench.other().core.changes), (Some(Failure::OtherMake), 0));
}

#[test]
fn each_trace_replays_and_once_masked_holds_no_number() {
    for model in OtherModel::VARIANTS {
        let mut bench = Bench::of_other(*model);
        bench.wire().echoes = true;
        let (reading, _) = bench.history().unwrap();
        let trace = serde_json::from_str::<trace::Trace>(&pretty(&bench.ending().trace)).unwrap();
        let replayed = |trace: &trace::Trace| Replay::readout(trace).0.unwrap().reading;
        assert_eq!(replayed(&trace).capture.telegrams, reading.capture.telegrams, "{model:?}");

        let masked = trace.masked();
        assert_eq!(replayed(&masked).header().number.unwrap().to_string(), "99999999", "{model:?}");
        let received = masked.events.iter().filter_map(|event| match &event.what {
            Happening::Received(bytes) => Some(hex::compact(&bytes.0)),
            _ => None,
        });
        let (received, number) = (received.collect::<String>(), bench.other().core.number);
        assert!(
            ![format!("{number:08X}"), "785634".into(), "33B43536B7B8".into()]
                .iter()
                .any(|form| received.contains(form)),
            "{model:?}"
        );
    }
}
