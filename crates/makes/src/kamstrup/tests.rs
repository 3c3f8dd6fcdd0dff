//! Tests with the simulated MULTICAL.

use protocol::{Date, Problem, Quantity};
use reading::Condition;
use timeline::{Period, Timeline};

use super::simulated::Multical;
use crate::tests::*;

#[test]
fn a_kamstrups_log_is_paged_to_its_depth_and_to_36_months_at_most() {
    for (kept, most_rows, installed, expected) in
        [(36, 9, 38, 36), (120, 40, 90, 36), (24, 1, 38, 24), (36, 9, 5, 5), (36, 9, 0, 0)]
    {
        let mut bench = Bench::expecting("multical603");
        bench.simulated::<Multical>().months_kept = kept;
        bench.simulated::<Multical>().most_rows = most_rows;
        bench.core().household.installed += 38 - installed;
        let (reading, stopped) = bench.history().unwrap();
        assert_eq!((months(&reading), stopped), (expected, None));
        assert_true_to(bench.core().household, &reading);
    }
}

#[test]
fn a_kamstrups_substitutes_are_no_values_and_its_code_has_words_once_the_model_is_known() {
    let mut bench = Bench::expecting("multical602");
    bench.simulated::<Multical>().info_code = 4104;
    let reading = bench.read().unwrap();
    let is_substitute =
        |quantity| reading.current(quantity).unwrap().value == Err(Problem::Substitute);
    assert_eq!(reading::HEADLINE.map(is_substitute), [false, false, true, true, true, false, true]);
    assert_eq!(reading.status_code().unwrap(), "info 4104");
    assert_eq!(conditions(&reading), [Condition::Unexplained]);
    bench.choices.insert(reading.identity().unwrap().to_string(), "multical602".into());
    assert_eq!(
        conditions(&bench.read().unwrap()),
        [Condition::SensorOutOfRange(reading::Sensor::Flow), Condition::Air]
    );
    assert_eq!(
        Bench::expecting("multical603").read().unwrap().detection.name,
        Some("MULTICAL 603")
    );
}

#[test]
fn one_lost_request_does_not_cost_a_603_its_due_dates() {
    for request in 1..9 {
        let mut bench = Bench::expecting("multical603");
        bench.script(&[(request, ExchangeFault::LoseRequest)]);
        assert_eq!(bench.read().unwrap().stored_values().len(), 2, "{request}");
    }
}

#[test]
fn a_head_that_moves_to_another_kamstrup_gives_no_mixed_reading() {
    let mut bench = Bench::expecting("multical603");
    bench.wire().spare = Some((crate::demo_meter("multical602").build)(EPOCH));
    bench.script(&[(3, ExchangeFault::SwapMeter)]);
    assert_eq!(bench.read(), Err(Failure::MeterChanged));
}

#[test]
fn a_slow_one_is_found() {
    let mut bench = Bench::of_demo("multical603");
    bench.simulated::<Multical>().reply_delay = seconds(1.55);
    assert_eq!(bench.read().unwrap().detection.name, Some("MULTICAL 603"));
}

#[test]
fn a_603s_info_bits_are_named_with_the_displays_digits() {
    let mut bench = Bench::expecting("multical603");
    bench.simulated::<Multical>().info_code = 1 << 3 | 1 << 9;
    let faults = bench.read().unwrap().faults();
    assert_eq!(Vec::from_iter(faults.iter().map(|fault| fault.plain_code())), ["01004000"; 2]);
}

#[test]
fn the_info_log_gives_each_fault_with_its_start_and_end() {
    let mut bench = Bench::expecting("multical603");
    let events = bench.history().unwrap().0.event_log().unwrap();
    let hour = |(date, hour): (Date, u8)| date.days() * 86_400 + i64::from(hour) * 3600;
    let episodes: Vec<_> = events
        .episodes()
        .into_iter()
        .map(|episode| {
            (hour(episode.start), hour(episode.end.unwrap()), episode.fault.plain_code())
        })
        .collect();
    let incidents = bench.core().household.incidents().filter(|(start, end, _)| start < end);
    let codes = ["00003000", "01000000", "10000000", "00003000", "00000080"];
    assert_eq!(
        episodes,
        Vec::from_iter(incidents.zip(codes).map(|((start, end, _), code)| (
            start,
            end,
            code.to_owned()
        )))
    );
    assert!(events.is_complete_since(Date::new(2020, 1, 1).unwrap()));
}

#[test]
fn the_daily_log_makes_any_period_exact_and_adds_no_months() {
    let mut bench = Bench::expecting("multical603");
    let reading = bench.history().unwrap().0;
    println!("The history took {:?}.", bench.took);
    let timeline = Timeline::of(vec![reading.into()]).unwrap();
    assert_eq!(timeline.stored().len(), 36);
    for (days_ago, length) in [(459, 458), (200, 1), (77, 45)] {
        let from = (EPOCH / 86_400 - days_ago) * 86_400;
        let period = Period { from, until: from + length * 86_400 };
        let [start, end] = [period.from, period.until].map(|at| bench.core().counters(at + 4)[0]);
        let used = timeline.consumption(period).unwrap();
        assert_eq!((used.range, used.used.number.digits()), (None, i128::from(end - start)));
    }
}

#[test]
fn a_cancel_during_the_daily_log_keeps_the_months_and_the_events() {
    let mut bench = Bench { cancel_after: Some(seconds(40.0)), ..Bench::expecting("multical603") };
    let (reading, stopped) = bench.history().unwrap();
    assert_eq!(
        (months(&reading), reading.event_log().is_some(), stopped),
        (36, true, Some(Failure::Cancelled))
    );
}

#[test]
fn with_two_due_dates_a_year_the_billing_year_is_still_a_whole_year() {
    for days_later in [0, 150] {
        let mut bench = Bench::expecting("multical603");
        bench.simulated::<Multical>().has_second_due_date = true;
        bench.clock.run(bench.clock.sleep_until(seconds(f64::from(days_later) * 86_400.0)));
        let reading = bench.read().unwrap();
        let due_date = reading.at_due_date(&[Quantity::DateTime]).unwrap().date().unwrap();
        assert_eq!(due_date.to_string(), "2026-01-01");
        let timeline = Timeline::of(vec![reading.into()]).unwrap();
        let year = timeline.last_billing_year().unwrap();
        assert_eq!(
            (year.first_day().to_string(), timeline.consumption(year).unwrap().range),
            ("2025-01-01".to_owned(), None)
        );
    }
}
