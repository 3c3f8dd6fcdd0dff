//! A meter that is exchanged for another.

use rounds::*;

use super::walk::*;

const LIST: &str = "Meter;Previous kWh\n70000001;30000";
const TO_DUE_DATE: &str = "Meter;Due date;Previous kWh\n70000001;31.12.;30000";

fn today() -> Exchange {
    Exchange {
        number: "70000002".into(),
        day: "2026-01-31".into(),
        is_during_visit: true,
        old_final: Some(amount("38000")),
        first_value: Some(amount("12")),
        calibration_year: Some(2025),
        seal: "P-17".into(),
        ..Exchange::default()
    }
}

fn exchanged(list: &str, exchange: Exchange) -> Walk {
    let mut walk = Walk::new(list);
    walk.enter(0, StopEvent::Exchanged(Box::new(exchange)));
    walk
}

#[test]
fn the_new_meter_counts_from_its_first_value() {
    assert_eq!(exchanged(LIST, today()).states(0), ["Typed +8000"]);
    assert_eq!(exchanged(LIST, today()).read("02", 15).states(0), ["Read +8003"]);
    assert_eq!(exchanged(LIST, today()).read("02", 11).states(0), ["Read counter_fell"]);
    let in_mwh = Exchange { first_value: Some(amount("0.012 MWh")), ..today() };
    assert_eq!(exchanged(LIST, in_mwh).states(0), ["Typed +8.000"]);
}

#[test]
fn a_missing_figure_is_never_taken_for_zero() {
    let mut without_first = exchanged(LIST, Exchange { first_value: None, ..today() });
    assert_eq!(without_first.read("02", 15).states(0), ["Read first_value_missing"]);
    assert_eq!(
        exchanged(LIST, Exchange { old_final: None, ..today() }).states(0),
        ["Typed old_final_missing"]
    );
}

#[test]
fn after_an_earlier_exchange_the_new_meter_must_still_be_read() {
    let earlier = Exchange { day: "2025-08-01".into(), is_during_visit: false, ..today() };
    let mut walk = exchanged(TO_DUE_DATE, earlier);
    assert_eq!(walk.states(0), ["Open"]);
    walk.read_as(
        walk.now,
        "02",
        "43 04 01 04 01 00",
        &(kwh(3012) + &stored(1, "2025-12-31", 2012)),
    );
    assert_eq!(walk.states(0), ["Read +10000"]);
}

#[test]
fn correcting_the_details_keeps_the_new_meters_value_and_undoing_restores_the_old_meter() {
    let mut walk = Walk::new(LIST);
    walk.read("01", 38_000).enter(0, StopEvent::Exchanged(Box::new(today()))).enter(0, typed("20"));
    walk.enter(
        0,
        StopEvent::Exchanged(Box::new(Exchange { number: "70000003".into(), ..today() })),
    );
    assert_eq!(walk.states(0), ["Typed +8008"]);
    assert_eq!(
        walk.enter(0, StopEvent::Opened).enter(0, StopEvent::Unassigned).states(0),
        ["Read +8000"]
    );
}

#[test]
fn the_offices_columns_for_an_exchange_are_filled() {
    let names = "Stand neu;Ausbaustand;Zählernummer neu;Einbaustand;Eichjahr;Plombe;Wechseldatum";
    let walk =
        exchanged(&format!("Zählernummer;Stand alt (MWh);{names}\n70000001;30,000"), today());
    assert_eq!(walk.returned_columns(names), ["0,012;38,000;70000002;0,012;2025;P-17;2026-01-31"]);
    let without_them = exchanged("Meter;Previous kWh;New reading\n70000001;30000", today());
    assert_eq!(without_them.returned_columns("New reading"), ["38000"]);
}

#[test]
fn next_year_the_new_meter_is_listed_even_after_a_year_in_which_nobody_was_home() {
    let mut second = exchanged(LIST, today()).next_year();
    assert_eq!(second.round().stops[0].listed_number(), Some("70000002"));
    let mut third = second.enter(0, closed(Reason::NobodyHome)).next_year();
    assert_eq!(third.read("02", 9012).states(0), ["Read +9000"]);
    assert_eq!(third.next_year().read("02", 9112).states(0), ["Read +100"]);
}

#[test]
fn what_the_old_meter_counted_after_the_due_date_goes_into_the_next_bill() {
    let first =
        exchanged(TO_DUE_DATE, Exchange { old_on_due_date: Some(amount("37000")), ..today() });
    assert_eq!(first.states(0), ["Typed +7000"]);
    let mut second = first.next_year();
    second.enter(0, StopEvent::DueDateValue(amount("5012")));
    assert_eq!(second.states(0), ["Typed +6000"]);
    let returned = second.returned();
    assert_eq!(second.correct(&returned).states(0), ["Typed +6000"]);
    assert_eq!(
        second.next_year().enter(0, StopEvent::DueDateValue(amount("6012"))).states(0),
        ["Typed +1000"]
    );
}

#[test]
fn a_change_of_tenant_before_the_exchange_is_on_the_old_meter() {
    let list = "Flat;Meter;To;Previous kWh\n1;70000001;30.06.2025;30000\n1;70000001;;33000";
    assert_eq!(exchanged(list, today()).read("02", 15).states(0), ["Read +3000", "Read +5003"]);
}

#[test]
fn only_the_first_of_two_tenants_pays_what_was_carried_over() {
    let list = "Flat;Meter;From;Due date;Previous kWh\n1;70000001;;31.12.;30000";
    let returned =
        exchanged(list, Exchange { old_on_due_date: Some(amount("37000")), ..today() }).returned();
    let copied = returned.lines().nth(1).unwrap().replacen(";;", ";01.07.2026;", 1);
    let mut walk = Walk::at_time(START + 365 * DAY, &(returned + &copied));
    walk.enter(0, StopEvent::DueDateValue(amount("5012")))
        .at(0, StopEvent::PeriodEnd(Some(amount("2012"))));
    assert_eq!(walk.states(0), ["Typed +3000", "Typed +3000"]);
}
