//! Rounds with every kind of meter, and consumption up to a due date.

use rounds::*;

use super::walk::*;

const HEAT: &str = "A5 11 40 04 01 00";
const FLAT: &str = "Flat;Tenant;Room;Kind;Meter;Previous;Unit
1;A;Hall;Heat;70000001;41200;kWh
2;B;Hall;Heat;70000005;100;kWh
1;A;Bath;Cold water;70000002;118,402;m³
1;A;Bath;Warm water;W-77/3;43117;l
1;A;Lounge;Allocator;70000004;1240;units";

#[test]
fn each_kind_is_typed_checked_and_counted_in_its_own_unit() {
    for (stop, value, expected) in [
        (2, "140.250 m³", "Typed +21.848"),
        (2, "140250 m³", "Typed +140131.598 implausible_consumption"),
        (2, "118.401 m³", "Typed counter_fell"),
        (2, "118.402 m³", "Typed +0.000 no_consumption"),
        (2, "140 kWh", "Typed other_kind"),
        (3, "50.000 m³", "Typed +6.883"),
        (4, "980 units", "Typed +980"),
        (4, "0 units", "Typed +0"),
        (4, "98000 units", "Typed +98000 implausible_consumption"),
    ] {
        assert_eq!(Walk::new(FLAT).enter(stop, typed(value)).states(0)[stop], expected, "{value}");
    }
}

#[test]
fn a_meter_that_is_read_says_its_kind_itself() {
    for (list, header, records, expected) in [
        (
            "Meter;Previous\n70000001;100,5",
            "43 04 01 07 01 00",
            "0C 13 00 05 12 00",
            "Read +20.000",
        ),
        ("Meter;Previous\n70000001;1240", "43 04 01 08 01 00", "02 6E D4 03", "Read +980"),
        ("Meter;Previous\n70000001;10", "43 04 01 0A 01 00", "0C 06 10 00 00 00", "Read +0"),
        ("Meter;Previous\n70000001;1", "43 04 01 07 01 00", "02 3B 00 00", "Read no_counter"),
        (
            "Meter;Previous kWh\n70000001;1",
            "43 04 01 07 01 00",
            "0C 13 00 05 12 00",
            "Read other_kind",
        ),
        ("Meter;Kind\n70000001;Cooling", HEAT, "0C 06 10 00 00 00", "Read no_energy"),
    ] {
        assert_eq!(
            Walk::new(list).read_as(START + 5, "01", header, records).states(0),
            [expected],
            "{list}"
        );
    }
}

#[test]
fn a_flat_is_finished_before_the_next_even_if_its_rows_lie_apart() {
    let mut walk = Walk::new(FLAT);
    let progress = walk.read("01", 50_000).progress();
    assert_eq!(progress.flat_of(0).map(|state| state.stop.id).collect::<Vec<_>>(), [0, 2, 3, 4]);
    assert_eq!(progress.next_open().unwrap().stop.id, 2);
}

#[test]
fn flats_are_told_apart_by_their_tenants_and_joined_by_their_meters() {
    let flats = |rows: &str| {
        Walk::new(&format!("Floor;Tenant;Meter\n{rows}")).progress().grouping.flat_of.clone()
    };
    assert_eq!(flats("1st;A;7001\n1st;B;7002\n1st;;7003"), [0, 1, 1]);
    assert_eq!(flats("1st;A;7001\n1st;B;7001\n1st;B;7002\n2nd;A;7003"), [0, 0, 0, 3]);
}

#[test]
fn a_meter_that_two_flats_list_is_not_counted_twice() {
    let mut walk = Walk::new("Flat;Meter;Previous\na;70000001;10\nb;70000001;10");
    assert_eq!(walk.read("01", 50).states(0), ["Read listed_twice"; 2]);
    let mut numbered = Walk::new("Flat;Kind;Meter\na;Allocator;1\nb;Allocator;1");
    assert_eq!(numbered.enter(0, typed("5 units")).states(0), ["Typed +5", "Open"]);
}

#[test]
fn consumption_counts_to_the_due_date_where_the_previous_reading_is_one() {
    let (to_due_date, to_visit) = (
        "Meter;Due date;Previous kWh\n70000001;31.12.;30000",
        "Meter;Previous kWh\n70000001;30000",
    );
    let this_year = stored(1, "2025-12-31", 38_000);
    for (list, days_later, records, expected) in [
        (to_due_date, 0, this_year.clone(), "Read +8000"),
        (to_due_date, 0, stored(4, "2026-01-01", 38_000), "Read +8000"),
        (to_due_date, 0, String::new(), "Read +10000"),
        (to_due_date, 30, String::new(), "Read +10000 due_date_value_missing"),
        (to_due_date, 30, stored(1, "2025-06-30", 34_000), "Read +10000 due_date_value_missing"),
        // In December the coming due date is still ahead, and the stored value is the previous reading.
        (to_due_date, 320, stored(1, "2025-12-31", 30_000), "Read +10000"),
        (to_due_date, 120, stored(1, "2025-12-31", 30_000), "Read +10000"),
        (to_due_date, 0, stored(1, "2025-12-31", 30_000), "Read +0 no_consumption"),
        (to_visit, 0, this_year.clone(), "Read +10000"),
        (to_visit, 0, this_year + &stored(3, "2024-12-31", 30_000), "Read +8000"),
    ] {
        let mut walk = Walk::at_time(START + days_later * DAY, list);
        walk.read_as(walk.now, "01", "43 04 01 04 01 00", &(kwh(40_000) + &records));
        assert_eq!(walk.states(0), [expected], "{list} {days_later} {records}");
    }
}

#[test]
fn a_due_date_value_can_be_typed_alone_or_beside_another_value() {
    let list =
        "Meter;Due date;Previous;Unit\n70000001;31.12.;30000;kWh\n70000002;31.12.;1240;units";
    let on_due_date = |value| StopEvent::DueDateValue(amount(value));
    let first = |walk: &mut Walk| walk.states(0).remove(0);
    assert_eq!(first(Walk::new(list).enter(0, on_due_date("38000"))), "Typed +8000");
    assert_eq!(
        first(Walk::new(list).read("01", 40_000).enter(0, on_due_date("38000"))),
        "Read +8000"
    );
    assert_eq!(
        first(Walk::new(list).read("01", 40_000).enter(0, on_due_date("41000"))),
        "Read +10000 due_date_value_too_high"
    );
    assert_eq!(
        first(Walk::new(list).read("01", 40_000).enter(0, on_due_date("29000"))),
        "Read due_date_value_too_low"
    );

    let mut walk = Walk::new(list);
    assert_eq!(walk.enter(1, typed("150 units")).states(0)[1], "Typed due_date_value_missing");
    assert_eq!(walk.enter(1, on_due_date("980 units")).states(0)[1], "Typed +980");
}

#[test]
fn a_round_that_is_walked_each_december_counts_a_whole_year() {
    let mut first =
        Walk::at_time(START + 323 * DAY, "Meter;Due date;Previous kWh\n70000001;31.12.;9000");
    let mut second = first.read("01", 12_000).next_year();
    second.read_as(second.now, "01", HEAT, &(kwh(15_000) + &stored(1, "2026-12-31", 12_150)));
    assert_eq!(second.states(0), ["Read +3000"]);
}

#[test]
fn what_an_allocator_has_counted_since_the_due_date_is_never_billed_for_the_year_before() {
    for previous in ["", "0"] {
        let mut walk = Walk::new(&format!(
            "Meter;Kind;Due date;Previous\n70000001;Allocator;31.12.;{previous}"
        ));
        assert_eq!(walk.enter(0, typed("37 units")).states(0), ["Typed due_date_value_missing"]);
        assert_eq!(
            walk.enter(0, StopEvent::DueDateValue(amount("0 units"))).states(0),
            ["Typed +0"]
        );
    }
}

#[test]
fn a_row_that_leaves_out_the_maker_or_the_kind_is_the_same_meter() {
    for rows in ["a;DME 70000001;Heat;10\nb;70000001;Heat;10", "a;70000001;Heat;10\nb;70000001;;10"]
    {
        let mut walk = Walk::new(&format!("Flat;Meter;Kind;Previous\n{rows}"));
        assert_eq!(walk.read("01", 50).states(0), ["Read listed_twice"; 2]);
    }
}

#[test]
fn a_typed_value_stays_with_its_meter_when_a_corrected_list_swaps_the_rooms() {
    let list = |rooms: [&str; 2]| {
        format!(
            "Flat;Tenant;Room;Kind;Meter\n1;A;{};HKV;70000001\n1;A;{};HKV;70000002",
            rooms[0], rooms[1]
        )
    };
    let mut walk = Walk::new(&list(["Bath", "Hall"]));
    assert_eq!(
        walk.enter(0, typed("412 units")).correct(&list(["Hall", "Bath"])).states(0),
        ["Typed +412", "Open"]
    );
}

#[test]
fn allocators_that_each_flat_numbers_from_1_are_all_stops_next_year() {
    let mut walk = Walk::new("Flat;Kind;Meter\na;Allocator;1\nb;Allocator;1");
    assert_eq!(walk.enter(0, typed("5 units")).next_year().states(0), ["Open"; 2]);
}
