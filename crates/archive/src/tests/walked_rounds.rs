//! Rounds of heat meters: their verdicts, their corrections and their exports.

use export::Export;
use export::csv::Dialect;
use rounds::*;

use super::walk::*;
use super::{empty_version_1_round, label};
use crate::*;

const BACKUP: &str = include_str!("../../../../tests/fixtures/backup-rounds.json");

#[test]
fn each_reason_for_attention_is_found_and_a_sound_meter_has_none() {
    let cases = [
        ("30000", "00", kwh(45_000), "Read +15000"),
        ("30 MWh", "00", kwh(45_135), "Read +15135"),
        ("108 GJ", "00", kwh(45_000), "Read +15000"),
        ("", "00", kwh(45_000), "Read"),
        ("99999000", "00", kwh(4000), "Read counter_fell"),
        ("500", "00", kwh(9000), "Read +8500"),
        ("200000", "00", kwh(400_000), "Read +200000"),
        ("30000", "50", kwh(45_000), "Read +15000 fault E-1"),
        ("30000", "08", kwh(45_000), "Read +15000 fault C-1"),
        ("30000", "00", "0C 13 01 00 00 00".into(), "Read no_energy"),
        ("30000", "00", "3C 06 01 00 00 00".into(), "Read fault values-invalid no_energy"),
        ("30000", "00", kwh(45_000) + " 02 FD 17 04 00", "Read +15000 info 0x0004"),
        ("30000", "00", kwh(29_999), "Read counter_fell"),
        ("30000", "00", kwh(30_000), "Read +0 no_consumption"),
        ("6000", "00", kwh(66_000), "Read +60000 implausible_consumption"),
        // This meter is ten years old, so it used 3,333 kWh a year before.
        ("30000", "00", kwh(60_000) + " 0A 27 50 36", "Read +30000 implausible_consumption"),
        ("", "00", kwh(1) + " 04 6D 00 08 5F 31", "Read"),
        ("", "00", kwh(1) + " 04 6D 00 08 5E 31", "Read clock_off"),
    ];
    for (previous, status, records, expected) in cases {
        let mut walk = Walk::new(&format!("Meter;Previous kWh\n70000001;{previous}"));
        walk.read_as(START + 5, "01", &format!("A5 11 40 04 01 {status}"), &records);
        assert_eq!(walk.states(0), [expected], "{previous} {status} {records}");
    }
}

#[test]
fn the_archive_gives_a_previous_reading_too() {
    for (listed, days_ago, earlier, expected) in [
        ("", 350, 30_000, "Read +10000"),
        ("", 350, 40_000, "Read +0 no_consumption"),
        ("", 2, 40_000, "Read +0"),
        ("", 350, 40_001, "Read counter_fell"),
        ("20000", 100, 40_001, "Read counter_fell"),
        ("25000", 100, 39_000, "Read +15000"),
    ] {
        let mut walk = Walk::new(&format!("Meter;Previous\n70000001;{listed}"));
        walk.read_as(START - days_ago * DAY, "01", "A5 11 40 04 01 00", &kwh(earlier))
            .read("01", 40_000);
        assert_eq!(walk.states(0), [expected], "{listed} {days_ago} {earlier}");
    }
}

#[test]
fn the_later_of_a_reading_and_a_closure_counts_and_a_closure_can_be_taken_back() {
    let typed = StopEvent::Closed(Closure::Typed { counter: figure("45", "MWh"), volume: None });
    let mut walk =
        Walk::new("Meter;Previous MWh\n70000001;30,5\n70000002;1\n70000003;1\n70000004;1");
    walk.read("01", 1).at(0, typed.clone()).at(1, typed).read("02", 2000);
    walk.at(2, closed(Reason::NobodyHome)).at(3, closed(Reason::NoAccess)).at(3, StopEvent::Opened);
    assert_eq!(walk.states(0), ["Typed +14.5", "Read +1000", "Closed(NobodyHome)", "Open"]);
}

#[test]
fn a_meter_in_two_rows_ticks_both_and_the_next_stop_follows_the_last_one_done() {
    let mut walk = Walk::new("Meter;Flat\n70000001;a\n70000002;b\n70000002;b\n;c");
    walk.read("02", 1);
    assert_eq!(walk.states(0), ["Open", "Read period_unknown", "Read period_unknown", "Open"]);
    assert_eq!(progress(&walk.rows, 0).next_open().unwrap().stop.place, "c");
}

#[test]
fn an_unlisted_meter_becomes_a_first_number_or_a_replacement() {
    let assigned =
        |number: &str, old_final| StopEvent::Assigned { number: number.into(), old_final };
    let mut walk = Walk::new("Meter;Previous kWh\n70000001;30000\n;100\n70000003;1");
    walk.read("01", 38_000).read("07", 2000).read("08", 900).read("09", 5);
    assert_eq!(walk.states(0), ["Read +8000", "Open", "Open", "Unlisted", "Unlisted", "Unlisted"]);
    walk.at(0, assigned("70000007", Some(figure("38.000", "MWh"))))
        .at(1, assigned("70000008", None))
        .at(2, assigned("70000009", None));
    assert_eq!(walk.states(0), ["Read +10000", "Read +800", "Read old_final_missing"]);
}

#[test]
fn two_makers_with_one_number_are_told_apart_or_flagged() {
    for (listed, expected) in [("70000001", "Read +8 shared_number"), ("DME 70000001", "Read +4")] {
        let mut walk = Walk::new(&format!("Meter;Previous\n{listed};1"));
        walk.read("01", 5).read_as(START + 9, "01", "2D 2C 01 04 01 00", &kwh(9));
        assert_eq!(walk.states(0), [expected, "Unlisted"]);
    }
}

#[test]
fn finishing_can_be_undone_and_rounds_run_side_by_side() {
    let mut walk = Walk::new("Meter\n70000001\n70000002");
    walk.start("Meter\n70000003")
        .read("01", 1)
        .read("03", 1)
        .event(RoundEvent::Finished)
        .read("02", 1);
    assert_eq!([walk.states(0), walk.states(1)], [["Read", "Open"], ["Read", "Unlisted"]]);
    walk.event(RoundEvent::Reopened).read("02", 1);
    assert_eq!([walk.states(0), walk.states(1)], [vec!["Read", "Read"], vec!["Read"]]);
}

#[test]
fn readings_of_the_time_in_which_a_round_was_finished_are_not_its_own() {
    let mut walk = Walk::new("Meter;Previous\n70000001;100\n70000002;100");
    walk.read("01", 150).event(RoundEvent::Finished);
    walk.read("01", 900).read("02", 900).read("03", 1).event(RoundEvent::Reopened);
    assert_eq!(walk.states(0), ["Read +50", "Open"]);
}

#[test]
fn a_deleted_rounds_readings_are_not_unlisted_in_the_one_beside_it() {
    let mut walk = Walk::new("Meter\n70000001");
    let deleted = walk.now * 1000;
    walk.start("Meter\n70000002\n70000003").read("02", 1).read("09", 1);
    let index = Index::from_keys(walk.rows.iter().map(|row| row.key.as_str()));
    for (_, event) in removal::readings_to_disown(&Notes::from_rows(&walk.rows), &index, deleted) {
        walk.event(event);
    }
    walk.rows.remove(1);
    assert_eq!(walk.states(0), ["Open", "Unlisted"]);
}

#[test]
fn a_typed_value_stays_beside_a_reason_and_stays_marked() {
    let mut walk = Walk::new("Meter;Previous kWh\n70000001;100");
    walk.at(0, typed("150")).at(0, closed(Reason::MeterDefective));
    assert_eq!(walk.states(0), ["Closed(MeterDefective) +50"]);
    assert!(progress(&walk.rows, 0).stops[0].is_typed);
    assert_eq!(walk.at(0, StopEvent::Opened).states(0), ["Typed +50"]);
    assert_eq!(walk.at(0, StopEvent::Opened).states(0), ["Open"]);
}

#[test]
fn a_typed_value_is_held_against_the_archive_and_keeps_the_meters_fault() {
    let mut walk = Walk::new("Meter\n70000001\n70000002");
    walk.read_as(START - 350 * DAY, "01", "A5 11 40 04 01 00", &kwh(500));
    walk.read_as(walk.now, "02", "A5 11 40 04 01 50", "0C 13 01 00 00 00");
    walk.at(0, typed("400")).at(1, typed("7"));
    assert_eq!(walk.states(0), ["Typed counter_fell", "Typed fault E-1"]);
}

#[test]
fn a_meter_of_another_maker_than_the_listed_one_needs_attention() {
    assert_eq!(Walk::new("Meter\nKAM 70000001").read("01", 5).states(0), ["Read other_maker"]);
}

#[test]
fn a_replacement_outlasts_a_corrected_list_that_names_the_new_meter() {
    let mut walk = Walk::new("Meter;Flat;Previous kWh\n70000001;a;100");
    let old_final = Some(figure("150", "kWh"));
    walk.read("07", 20).at(0, StopEvent::Assigned { number: "70000007".into(), old_final });
    walk.correct("Meter;Flat;Previous kWh\n70000007;a;0");
    assert_eq!(walk.states(0), ["Read +70"]);
}

#[test]
fn what_was_entered_stays_at_its_door_when_two_numbers_were_swapped() {
    let mut walk = Walk::new("Meter;Flat;Tenant\n70000001;a;A\n70000002;b;B");
    walk.at(0, typed("5")).correct("Meter;Flat;Tenant\n70000002;a;A\n70000001;b;B");
    assert_eq!(walk.states(0), ["Typed", "Open"]);
}

#[test]
fn a_lists_address_is_not_carried_to_a_new_number_as_a_label() {
    let notes = Notes::from_rows(&Walk::new("Meter;Flat\n70000001;a").rows);
    let meter = "70000001A5114004";
    assert_eq!(notes.labels_of(meter).place, "a");
    assert_eq!(notes.labels_to_carry_over(meter), [(LabelField::Formerly, meter.to_owned())]);
}

#[test]
fn a_corrected_list_keeps_every_result_with_its_stop() {
    let mut walk =
        Walk::new("Meter;Flat\n70000001;a\n70000002;b\n70000003;c\n70000004;d\n70000005;e");
    walk.read("01", 1)
        .at(1, closed(Reason::NobodyHome))
        .at(2, closed(Reason::NoAccess))
        .at(3, closed(Reason::MeterMissing));
    walk.correct("Flat;Meter\nnew;70000009\nc;70000033\nB;70000002\na;70000001");
    assert_eq!(
        walk.states(0),
        ["Open", "Closed(NoAccess)", "Closed(NobodyHome)", "Read", "Closed(MeterMissing)"]
    );
}

fn walked() -> Walk {
    let mut walk = Walk::new(
        "Tour\nMeter;Flat;Note;Previous kWh\n70000001;=a;Key;100\n00000002;b;;10\n70000003;c\n70000004;d",
    );
    walk.read("01", 150).at(0, StopEvent::Note("Valve leaks".into()));
    let (counter, volume) = (figure("12.5", "kWh"), Some(figure("1.250", "m³")));
    walk.at(1, StopEvent::Closed(Closure::Typed { counter, volume }));
    walk.at(2, closed(Reason::NobodyHome)).read("09", 7);
    walk
}

#[test]
fn our_table_keeps_its_columns_and_marks_what_was_typed() {
    let csv = progress(&walked().rows, 0).sheet(&Export::default(), |_| 0).to_csv(Dialect::German);
    let header: Vec<&str> =
        csv.trim_start_matches('\u{FEFF}').lines().next().unwrap().split(';').collect();
    assert_eq!(header[..3], ["state", "listed_number", "meter_id"]);
    assert_eq!(header[13..15], ["energy", "energy_unit"]);
    let columns =
        "state;listed_number;place;note;energy;problems;outcome;consumption;typed;site_note";
    let position = |name| header.iter().position(|each| *each == name).unwrap();
    let cells = |line: &str| {
        let cell = |name| line.split(';').nth(position(name)).unwrap();
        columns.split(';').map(cell).collect::<Vec<_>>().join(";")
    };
    let expected = [
        "read;70000001;'=a;Key;150;;read;50;false;Valve leaks",
        "typed;00000002;b;;12,5;typed_by_hand;typed;2,5;true;",
        "missing;70000003;c;;;;nobody_home;;false;",
        "missing;70000004;d;;;;open;;false;",
        "unlisted;;;;7;;unlisted;;false;",
    ];
    assert_eq!(csv.lines().skip(1).map(cells).collect::<Vec<_>>(), expected);
}

#[test]
fn the_office_gets_its_own_rows_back_with_ours_on_the_right() {
    let expected = [
        "Tour",
        "Meter;Flat;Note;Previous kWh;Outcome;Meter read;Energy;Energy unit;Volume (m³);Due date;Energy on due date;Volume on due date (m³);Consumption;Old meter's final value (typed);Time;Needs attention;Typed or read;Note from the site;Unit of consumption;Counted from reading;Counted to reading;Counted to date",
        "70000001;'=a;Key;100;Read;70000001;150;kWh;;;;;50;;2026-01-31 09:00;;;Valve leaks;kWh;100;150;2026-01-31",
        "00000002;b;;10;Typed;00000002;12,5;kWh;1,250;;;;2,5;;2026-01-31 10:00;;;;kWh;10;12,5;2026-01-31",
        "70000003;c;;;Closed(NobodyHome);;;;;;;;;;2026-01-31 10:00;;;;;;;",
        "70000004;d;;;Open;;;;;;;;;;;;;;;;;",
        ";;;;Unlisted;70000009;7;kWh;;;;;;;2026-01-31 09:00;;;;kWh;;7;2026-01-31",
    ];
    assert_eq!(walked().returned().lines().collect::<Vec<_>>(), expected);
}

#[test]
fn a_stored_round_opens_whole_and_is_written_the_same() {
    let rows = backup::read(BACKUP.as_bytes(), false).unwrap();
    let expected = ["Read +50", "Typed +2.5", "Closed(NobodyHome)", "Read +12"];
    assert_eq!(Walk { rows: rows.clone(), now: 0 }.states(0), expected);
    assert_eq!(backup::write(rows, false), (BACKUP.to_owned(), 0));
}

#[test]
fn deleting_a_version_1_round_leaves_the_one_before_it_finished() {
    let rows = [1000, 5000].map(|at_ms| empty_version_1_round(at_ms, None).to_row().unwrap());
    assert_eq!(
        removal::version_1_end_event(&Notes::from_rows(&rows), 5000),
        Some((1000, RoundEvent::Finished, 5))
    );
    assert_eq!(removal::rows_of_round(&rows, 5000), [rows[1].key.clone()]);
}

#[test]
fn removing_for_good_takes_old_labels_and_those_of_removed_meters() {
    let mut walk = Walk::new("Meter\n1");
    walk.read("01", 1);
    for (meter, text) in
        [("70000001", "former tenant"), ("70000001", "present tenant"), ("70000002", "removed")]
    {
        walk.add(label(walk.now * 1000, &format!("{meter}A5114004"), LabelField::Name, text));
    }
    let index = Index::from_keys(walk.rows.iter().map(|row| row.key.as_str()));
    assert_eq!(
        removal::leftover_labels(&walk.rows, &index),
        [4, 2].map(|row| walk.rows[row].key.clone())
    );
}
