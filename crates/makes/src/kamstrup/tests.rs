//! Tests with the simulated MULTICAL.

use protocol::Problem;
use reading::Condition;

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
    assert_eq!(conditions(&bench.read().unwrap()), [Condition::FlowSensor, Condition::Air]);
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
