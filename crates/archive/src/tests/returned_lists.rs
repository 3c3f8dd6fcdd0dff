//! What goes into the office's own columns, and what a returned list gives when it comes back.

use rounds::*;

use super::walk::*;

#[test]
fn empty_columns_are_filled_in_their_own_unit_and_filled_cells_stay() {
    let mut walk = Walk::new(
        "Zählernummer;Stand alt;Stand neu;Ablesedatum;Verbrauch\n;MWh;MWh;;kWh\n70000001;41,2\n70000002;10,5;11,0\n70000003;1,5\nSumme;53,2",
    );
    walk.read("01", 45_135).read("02", 12_000).enter(2, closed(Reason::NobodyHome));
    let cells = |line: &str| line.split(';').skip(2).take(3).collect::<Vec<_>>().join(";");
    let rows: Vec<String> = walk.returned().lines().skip(2).map(cells).collect();
    assert_eq!(rows, ["45,135;2026-01-31;3935", "11,0;2026-01-31;1500", ";;", ""]);
}

#[test]
fn where_a_list_has_a_column_for_each_unit_a_value_goes_into_its_own() {
    let mut walk =
        Walk::new("Art;Zählernummer;Stand neu kWh;Stand neu m³\nWMZ;70000001\nKWZ;70000002");
    walk.read("01", 500).enter(1, typed("12.345 m³"));
    assert_eq!(walk.returned_columns("Stand neu kWh;Stand neu m³"), ["500;", ";12,345"]);
}

#[test]
fn the_new_reading_is_the_one_that_the_consumption_counts_to() {
    let list = |names: &str| format!("Meter;Due date;Previous kWh;{names}\n70000001;31.12.;30000");
    for (names, expected) in
        [("New reading", "38000"), ("New reading;Due date value new", "40000;38000")]
    {
        let mut walk = Walk::new(&list(names));
        walk.read("01", 40_000).enter(0, StopEvent::DueDateValue(amount("38000")));
        assert_eq!(walk.returned_columns(names), [expected]);
    }
}

#[test]
fn last_years_returned_list_gives_this_years_previous_readings_and_does_not_grow() {
    let mut first = Walk::new(
        "Kind;Meter;Previous;Unit\nHeat;70000001;100;kWh\nCold water;70000002;1,500;m³\nAllocator;70000003;900;units\nHeat;70000004;50;kWh",
    );
    first
        .read("01", 1100)
        .enter(1, typed("11.500 m³"))
        .enter(2, typed("700 units"))
        .enter(3, closed(Reason::NobodyHome))
        .read("09", 20);
    let mut second = first.next_year();
    second
        .read("01", 1400)
        .enter(1, typed("13.750 m³"))
        .enter(2, typed("650 units"))
        .read("04", 80)
        .read("09", 25);
    assert_eq!(
        second.states(0),
        ["Read +300", "Typed +2.250", "Typed +650", "Read +30", "Read +5"]
    );
    assert_eq!(second.returned().lines().next(), first.returned().lines().next());

    let mut third = second.next_year();
    assert_eq!(third.returned_columns("Energy;Consumption;Time")[0], ";;");
    assert_eq!(third.next_year().read("01", 1500).states(0)[0], "Read +100");
    assert_eq!(third.read("01", 1450).states(0)[0], "Read +50");
}

#[test]
fn a_list_that_a_release_returned_with_its_fourteen_columns_is_recognised() {
    let added = "Ergebnis;Abgelesener Zähler;Energie;Energieeinheit;Volumen (m³);Stichtag;Energie am Stichtag;Volumen am Stichtag (m³);Verbrauch;Endstand alter Zähler (eingetippt);Zeitpunkt;Auffällig;Eingetippt oder ausgelesen;Notiz vor Ort";
    let mut walk = Walk::new(&format!(
        "Zählernummer;Vorjahr kWh;{added}
70000001;100;Abgelesen;70000001;1,100;MWh;;;;;1,000;;2025-01-30 09:00;;;
70000002;100;Getauscht;70000007;20;kWh;;;;;420;500;2025-01-30 09:10;;;"
    ));
    assert_eq!(walk.read("01", 1400).read("07", 50).states(0), ["Read +300", "Read +30"]);
    assert_eq!(walk.returned().matches("Ergebnis").count(), 1);
}

#[test]
fn a_rounds_own_returned_list_corrects_it_without_becoming_its_previous_readings() {
    let mut walk = Walk::new("Flat;Meter;Previous kWh\na;70000001;100");
    let returned = walk.read("01", 150).returned();
    walk.correct(&format!("{returned}b;70000002;7"));
    assert_eq!(walk.read("02", 9).states(0), ["Read +50", "Read +2"]);
}

#[test]
fn a_list_without_headings_gets_ours_above_it() {
    let returned = Walk::new("70000001;Roof").read("01", 5).returned();
    let starts: Vec<&str> = returned.lines().map(|line| &line[..18]).collect();
    assert_eq!(starts, [";;Outcome;Meter re", "70000001;Roof;Read"]);
}

#[test]
fn a_previous_reading_that_the_office_corrects_in_a_returned_list_counts() {
    let mut walk = Walk::new("Meter;Previous kWh\n70000001;100");
    let corrected = walk.read("01", 150).returned().replacen(";100;", ";120;", 1);
    assert_eq!(walk.correct(&corrected).states(0), ["Read +30"]);
}

#[test]
fn a_figure_that_the_office_has_rolled_forward_counts_before_last_years_result() {
    let returned = Walk::new("Meter;Previous kWh\n70000001;100").read("01", 150).returned();
    for (office_figure, expected) in
        [("100", "Read +30"), ("150", "Read +30"), ("148", "Read +32"), ("90000", "Read +30")]
    {
        let mut next = Walk::at_time(
            START + 365 * DAY,
            &returned.replacen(";100;", &format!(";{office_figure};"), 1),
        );
        assert_eq!(next.read("01", 180).states(0), [expected], "{office_figure}");
    }
}

#[test]
fn a_dated_column_beside_one_for_the_display_gets_only_a_due_date_value() {
    let names = "Stand 31.12.2025;Ablesewert;Ablesedatum";
    let mut walk = Walk::new(&format!(
        "Zähler;Einzug;Stand 31.12.2024;{names}\n70000001;01.03.2019;100\n70000002;;100"
    ));
    walk.enter(0, typed("150"))
        .enter(1, typed("150"))
        .enter(1, StopEvent::DueDateValue(amount("140")));
    assert_eq!(walk.returned_columns(names), [";150;31.01.2026", "140;150;31.01.2026"]);
}

#[test]
fn a_row_says_when_its_cell_for_the_new_reading_holds_something_else() {
    let mut walk = Walk::new("Meter;Previous kWh;New reading\n70000001;100;0\n70000002;100;150");
    let remarks =
        walk.read("01", 150).read("02", 150).returned_columns("New reading;Needs attention");
    assert_eq!(remarks, ["0;CellTaken(Position { row: 1, column: 2 })", "150;"]);
}
