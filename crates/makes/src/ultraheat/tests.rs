//! Tests with the simulated Ultraheat.

use reading::HEADLINE;

use super::simulated::Ultraheat;
use crate::tests::*;

#[test]
fn an_ultraheat_is_followed_to_any_speed_and_read_again_only_in_doubt() {
    let readouts = |arrange: &dyn Fn(&Bench)| {
        let mut bench = Bench::expecting("uh50");
        bench.simulated::<Ultraheat>().gives_present_values = false;
        arrange(&bench);
        let reading = bench.read().unwrap();
        let core = bench.core().clone();
        assert_true_to(core.household, &reading);
        core.readouts.len()
    };
    for speed in b'A'..=b'F' {
        assert_eq!(readouts(&|bench| bench.simulated::<Ultraheat>().speed = speed), 1);
    }
    assert_eq!(readouts(&|bench| bench.script(&[(0, ExchangeFault::Damage)])), 2);
    assert_eq!(readouts(&|bench| bench.simulated::<Ultraheat>().digits = 8), 2);

    let mut bench = Bench::expecting("uh50");
    bench.simulated::<Ultraheat>().error = "1&2";
    assert_eq!(bench.read().unwrap().status_code().unwrap(), "info 1 2");
    bench.script(&[0, 1, 2].map(|frame| (frame, ExchangeFault::Damage)));
    assert_eq!(bench.read(), Err(Failure::Garbled));
}

#[test]
fn a_2wr5_is_read_once() {
    let mut bench = Bench::expecting("2wr5");
    assert_eq!(bench.read().unwrap().detection.name, Some("Ultraheat 2WR5"));
    assert_eq!(bench.core().readouts.len(), 1);
    assert_eq!(bench.requests().len(), 1);
}

#[test]
fn a_uh50_gives_its_present_values_and_one_that_ignores_the_request_is_read_without_them() {
    let has_present_values = |arrange: fn(&mut Ultraheat)| {
        let mut bench = Bench::expecting("uh50");
        arrange(&mut bench.simulated());
        let reading = bench.read().unwrap();
        assert_true_to(bench.core().household, &reading);
        assert_eq!(reading.stored_values().len(), 1);
        HEADLINE.map(|quantity| reading.current(quantity).map(|record| record.value.is_ok()))
    };
    assert_eq!(has_present_values(|_| {}), [Some(true); 7]);
    assert_eq!(has_present_values(|meter| meter.gives_present_values = false)[2..], [None; 5]);
    assert_eq!(
        has_present_values(|meter| meter.error = "1")[1..5],
        [true, false, false, true].map(Some)
    );
}

#[test]
fn present_values_from_another_meter_are_not_added() {
    let mut bench = Bench::expecting("uh50");
    let mut neighbour = (crate::demo_meter("uh50").build)(EPOCH);
    neighbour.core().household.installed += 12;
    bench.wire().spare = Some(neighbour);
    let wire = bench.wire.clone();
    let move_head = |_| {
        let wire = &mut *wire.borrow_mut();
        wire.meters[0] = wire.spare.take().unwrap();
    };
    let readout =
        bench.run(async |session| master::read(session, Scope::Usual, &move_head).await).unwrap();
    assert_eq!(
        (readout.stopped, readout.reading.telegrams.len()),
        (Some(Failure::MeterChanged), 1)
    );
}

#[test]
fn a_port_that_drains_on_closing_is_closed_while_the_request_is_leaving() {
    for (model, expected, readouts) in
        [("uh50", "ultraheat", 3), ("2wr5", "ultraheat", 2), ("uh50", "diehl", 3)]
    {
        let mut bench = Bench { expected: Some(MakeKey(expected)), ..Bench::of_demo(model) };
        bench.wire().faults.drains_on_close = true;
        bench.wire().echoes = true;
        let reading = bench.read().unwrap();
        assert_true_to(bench.core().household, &reading);
        assert_eq!(reading.header().maker, Some(super::models::MAKER));
        assert_eq!(
            (bench.core().readouts.len(), reading.telegrams.len()),
            (readouts, readouts - 1)
        );
    }
}

fn pasted_readout(body: &str) -> Reading {
    let mut capture = reading::Capture::pasted(testing::iec_readout(body));
    capture.protocol = protocol::Protocol::Iec62056;
    crate::decode(capture, &ModelChoices::new()).unwrap()
}

#[test]
fn a_meter_that_has_not_passed_a_due_date_has_no_reading_for_it() {
    let stored = |energy: &str, date_of_maximum: &str| {
        let reading = pasted_readout(&format!(
            "6.8(0001.250*MWh)6.8*01({energy}*MWh)6.36(07-01&00:00)6.36.1*01({date_of_maximum})\
             9.20(12345678)9.36(2025-11-03&09:00:00)\r\n"
        ));
        reading.stored_values().len()
    };
    assert_eq!(stored("0000.000", "2000-00-00"), 0);
    assert_eq!(stored("0000.000", "2025-06-20"), 1);
    assert_eq!(stored("0000.300", "2000-00-00"), 1);
}

#[test]
fn a_readouts_error_is_shown_as_sent_and_zero_is_not_f0() {
    let faults =
        |code: &str| named_faults(&pasted_readout(&format!("F({code})9.20(12345678)\r\n")));
    assert_eq!(faults("0"), [""; 0]);
    assert_eq!(faults("5&8"), ["5 8 Unexplained"]);
    assert_eq!(faults("3"), ["3 Unexplained"]);
}

#[test]
fn a_modules_flags_are_the_error_numbers() {
    let reading = wired("A7 32 04", 0, "02 FD 17 41 84");
    let expected = [
        "F0 FlowMeasurement?",
        "F6 SensorShortCircuited(Return)?",
        "0x0400 Dirt?",
        "0x8000 Unexplained?",
    ];
    assert_eq!(named_faults(&reading), expected);
}
