//! A meter that has one row for each of its tenants.

use rounds::*;

use super::walk::*;

/// Reads the meter at 48,000 kWh. Each row gives a tenant's first and last day and previous reading.
fn walk(rows: &[&str], records: &str) -> Walk {
    let rows = rows.iter().zip(1..).map(|(row, tenant)| format!("\n1;T{tenant};70000001;{row}"));
    let mut walk = Walk::new(&format!(
        "Flat;Tenant;Meter;From;To;Previous kWh;New reading{}",
        rows.collect::<String>()
    ));
    walk.read_as(walk.now, "01", "43 04 01 04 01 00", &(kwh(48_000) + records));
    walk
}

const FIRST: &str = "01.01.2025;30.06.2025;40000";

#[test]
fn each_row_gets_its_own_period_and_the_rows_add_up() {
    let june = stored(8, "2025-06-30", 43_000);
    let cases: [(&[&str], &str, &[&str]); 9] = [
        (&[FIRST, "01.07.2025;;44000"], "", &["Read +4000", "Read +4000"]),
        (&["01.07.2025;;44000", FIRST], "", &["Read +4000", "Read +4000"]),
        (&[";;45000", ";;40000"], "", &["Read +3000", "Read +5000"]),
        (&["01.01.2025;30.06.2025;40000;41000", "01.07.2025;;"], "", &["Read +1000", "Read +7000"]),
        (&[FIRST, "01.07.2025;;"], &june, &["Read +3000", "Read +5000"]),
        (&[FIRST, "01.07.2025;;40000"], &june, &["Read +3000", "Read +5000"]),
        (&[FIRST, "01.07.2025;;44000"], &june, &["Read +4000", "Read +4000"]),
        (
            &[FIRST, "01.07.2025;31.08.2025;44000", "01.09.2025;;44100"],
            "",
            &["Read +4000", "Read +100", "Read +3900"],
        ),
        (&[";;", "01.07.2025;;44000"], "", &["Read period_unknown", "Read +4000"]),
    ];
    for (rows, records, expected) in cases {
        assert_eq!(walk(rows, records).states(0), expected, "{rows:?}");
    }
}

#[test]
fn what_cannot_be_known_is_left_empty_and_flagged() {
    let unknown = ["Read period_unknown"; 2];
    let june = stored(8, "2025-06-30", 43_000);
    assert_eq!(walk(&[FIRST, "01.07.2025;;"], "").states(0), unknown);
    assert_eq!(walk(&[";;40000", ";;40000"], &june).states(0), unknown);
    assert_eq!(walk(&[";14.06.2025;40000", "15.06.2025;;"], &june).states(0), unknown);
    assert_eq!(walk(&[FIRST, "01.07.2025;;49000"], "").states(0), unknown);
    let with_gap = walk(&["01.01.2025;30.06.2025;40000;43000", "01.09.2025;;43200"], "");
    assert_eq!(
        with_gap.states(0),
        ["Read +3000 gap_between_tenants", "Read +4800 gap_between_tenants"]
    );
}

#[test]
fn the_reading_at_the_change_can_be_typed_and_goes_back_in_the_former_tenants_row() {
    let mut walk = walk(&[FIRST, "01.07.2025;;"], "");
    walk.at(0, StopEvent::PeriodEnd(Some(amount("42.5 MWh"))));
    assert_eq!(
        walk.returned_columns("Previous kWh;New reading;Consumption"),
        ["40000;42500;2500", "42500;48000;5500"]
    );
}

#[test]
fn next_year_only_the_last_tenant_is_a_stop() {
    let mut walk = walk(&[FIRST, "01.07.2025;;44000"], "").next_year();
    assert_eq!(walk.read("01", 55_000).states(0), ["Read +7000"]);
    assert_eq!(walk.returned_columns("Outcome;Consumption"), ["former;", "Read;7000"]);
    assert_eq!(walk.next_year().read("01", 56_000).states(0), ["Read +1000"]);
}

#[test]
fn a_time_in_which_the_flat_stood_empty_is_not_billed_to_a_tenant_unnoticed() {
    let rows = ["01.01.2025;31.03.2025;40000", "01.07.2025;;41400"];
    assert_eq!(walk(&rows, "").states(0), ["Read +1400 includes_vacancy", "Read +6600"]);
    let with_march = walk(&rows, &stored(8, "2025-03-31", 41_000));
    assert_eq!(
        with_march.states(0),
        ["Read +1000 gap_between_tenants", "Read +6600 gap_between_tenants"]
    );
}
