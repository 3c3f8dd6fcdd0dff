//! Two technicians who walk one list, and the file that one hands to the other.

use reading::ModelChoices;
use rounds::*;

use super::walk::*;
use crate::{Attachment, HandOverError, HandOverFile, backup};

const LIST: &str = "Flat;Meter;Previous kWh\na;70000001;100\nb;70000002;100\nc;70000003;100";

impl Walk {
    fn hand_over(&self, name: &str) -> String {
        let sender = Contribution {
            source: name.into(),
            name: name.into(),
            at_ms: self.now * 1000,
            ..Contribution::default()
        };
        let round = self.round().hand_over(&self.progress(), &ModelChoices::new(), sender);
        HandOverFile::new(round, Vec::new(), false).write()
    }

    fn merge(&mut self, file: &str, own_name: &str) -> &mut Self {
        let theirs = HandOverFile::read(file.as_bytes(), false).unwrap().round.as_round();
        self.event(RoundEvent::Merged(Box::new(self.round().merge_from(&theirs, own_name))))
    }
}

#[test]
fn the_results_of_two_devices_make_one_list() {
    let (mut first, mut second) = (Walk::new(LIST), Walk::at_time(START + 60, LIST));
    first.read("01", 150).enter(2, closed(Reason::NobodyHome));
    second
        .read("02", 170)
        .enter(2, typed("130"))
        .enter(0, StopEvent::Note("Dog".into()))
        .read("09", 1);
    first.merge(&second.hand_over("B"), "A");
    assert_eq!(first.states(0), ["Read +50", "Read +70", "Typed +30", "Unlisted"]);
    assert_eq!(first.returned_columns("Done by;Note from the site"), ["me;Dog", "B;", "B;", "B;"]);
}

#[test]
fn a_stop_that_both_did_has_both_values_until_one_is_chosen() {
    let (mut first, mut second) = (Walk::new(LIST), Walk::at_time(START + 60, LIST));
    first.enter(0, typed("150")).enter(1, typed("120"));
    second.enter(0, typed("510")).read("02", 120);
    first.merge(&second.hand_over("B"), "A");
    assert_eq!(first.states(0)[..2], ["Typed +410 done_twice", "Read +20"]);
    assert_eq!(first.returned_columns("Energy;Other results")[0], "510;150");
    assert_eq!(first.enter(0, StopEvent::Chosen(String::new())).states(0)[0], "Typed +50");

    // The choice goes along to the office, and back to the colleague.
    assert_eq!(Walk::new(LIST).merge(&first.hand_over("A"), "office").states(0)[0], "Typed +50");
    assert_eq!(second.merge(&first.hand_over("A"), "B").states(0)[0], "Typed +50");
    assert_eq!(second.round().colleagues.len(), 1);
}

#[test]
fn a_later_file_replaces_an_earlier_one_and_an_earlier_one_changes_nothing() {
    let (mut office, mut technician) = (Walk::new(LIST), Walk::new(LIST));
    let earlier = technician.enter(0, typed("510")).hand_over("B");
    let later = technician.enter(0, typed("150")).hand_over("B");
    for (file, expected) in [
        (&earlier, "Typed +410"),
        (&later, "Typed +50"),
        (&earlier, "Typed +50"),
        (&later, "Typed +50"),
    ] {
        assert_eq!(office.merge(file, "office").states(0), [expected, "Open", "Open"]);
    }
}

#[test]
fn a_list_that_was_cut_in_two_loses_nothing_and_no_value_moves_to_a_neighbour() {
    let mut first = Walk::new("Flat;Meter;Previous kWh\nground;70000001;100");
    let mut second = Walk::new(
        "Flat;Meter;Previous kWh\nground;70000002;200\ntop;70000003;300\nroof;70000004;1",
    );
    second.enter(0, typed("250")).read("03", 330);
    first.merge(&second.hand_over("B"), "A");
    assert_eq!(
        first.returned_columns("Flat;Meter;Consumption"),
        ["ground;70000001;", "ground;70000002;50", "top;70000003;30"]
    );
    first.merge(&second.read("04", 2).hand_over("B"), "A");
    assert_eq!(first.states(0), ["Open", "Typed +50", "Read +30", "Read +1"]);
}

#[test]
fn an_exchange_and_a_fault_arrive_whole() {
    let mut technician = Walk::new(LIST);
    let exchange = Exchange {
        number: "70000007".into(),
        day: "2026-01-31".into(),
        old_final: Some(amount("400")),
        first_value: Some(amount("3")),
        ..Exchange::default()
    };
    technician.enter(0, StopEvent::Exchanged(Box::new(exchange))).read("07", 5);
    technician.read_as(technician.now, "02", "A5 11 40 04 01 50", &kwh(110));
    let mut office = Walk::at_time(START + DAY, LIST);
    assert_eq!(office.merge(&technician.hand_over("B"), "office").states(0), technician.states(0));
    assert_eq!(office.enter(1, typed("110")).states(0)[1], "Typed +10 fault E-1");
}

#[test]
fn the_file_holds_nothing_of_the_rest_of_the_archive() {
    let mut walk = Walk::new("Meter\n70000001");
    walk.read_as(START - 300 * DAY, "01", "A5 11 40 04 01 00", &kwh(100));
    walk.read_as(START - DAY, "55", "A5 11 40 04 01 00", &kwh(1));
    walk.start("Meter;Tenant\n70000066;Secret").read("66", 1).read("01", 150);
    let file = walk.hand_over("B");
    let read = HandOverFile::read(file.as_bytes(), false).unwrap();
    assert_eq!(read.round.results.contributions[0].readings.len(), 1);
    assert!(!file.contains("Secret"));
    assert_eq!(Walk::new("Meter\n70000001").merge(&file, "A").states(0), ["Read +50"]);
}

#[test]
fn a_file_that_cannot_be_trusted_is_refused_with_its_reason() {
    let file = Walk::new(LIST).read("01", 150).hand_over("B");
    for (changed, is_demo, expected) in [
        (file[..file.len() / 2].to_owned(), false, HandOverError::Damaged),
        (file.replace("0C0650010000", "0C0650090000"), false, HandOverError::Damaged),
        (file.replace(r#""number":1,"#, r#""number":9999999999,"#), false, HandOverError::Damaged),
        (file.replace("round/1", "round/2"), false, HandOverError::FromLaterRelease),
        (file.clone(), true, HandOverError::OtherArchive),
    ] {
        assert_eq!(HandOverFile::read(changed.as_bytes(), is_demo), Err(expected));
    }
    assert_eq!(backup::read(file.as_bytes(), false), Err(backup::RestoreError::IsAHandOver));
}

#[test]
fn an_attachment_is_kept_under_its_round_and_is_no_entry_of_a_meter() {
    let file = Attachment::new(b"\xFF\xD8 photo");
    let row = crate::Item::Attachment { round: 5, file: file.clone() }.to_row().unwrap();
    assert!(row.key.starts_with(&Attachment::prefix(5, &file.id())));
    assert_eq!(crate::Index::from_keys([row.key.as_str()].into_iter()), crate::Index::default());
    assert_eq!(
        backup::read(backup::write(vec![row.clone()], false).0.as_bytes(), false),
        Ok(vec![row])
    );
    assert_eq!(file.bytes().unwrap(), b"\xFF\xD8 photo");
}

#[test]
fn an_exchange_keeps_its_old_meter_when_the_senders_list_has_been_corrected() {
    let corrected = "Flat;Meter;Previous kWh\na;70000007;0";
    let mut technician = Walk::new("Flat;Meter;Previous kWh\na;70000001;10000");
    let exchange = Exchange {
        number: "70000007".into(),
        day: "2026-01-31".into(),
        old_final: Some(amount("12000")),
        first_value: Some(amount("0")),
        ..Exchange::default()
    };
    technician.enter(0, StopEvent::Exchanged(Box::new(exchange))).read("07", 0).correct(corrected);
    assert_eq!(
        Walk::new(corrected).merge(&technician.hand_over("B"), "A").states(0),
        ["Read +2000"]
    );
}

#[test]
fn stops_from_another_part_of_the_list_keep_their_dates_and_outlast_a_correction() {
    let mut technician = Walk::new(
        "Flat;Meter;To;Due date;Previous kWh\nz;70000009;30.06.2025;30.11.;100\nz;70000009;;30.11.;",
    );
    technician.read_as(
        technician.now,
        "09",
        "43 04 01 04 01 00",
        &(kwh(900) + &stored(1, "2025-11-30", 700) + &stored(8, "2025-06-30", 300)),
    );
    let mut office = Walk::new(LIST);
    assert_eq!(
        office.merge(&technician.hand_over("B"), "A").correct(LIST).states(0)[3..],
        ["Read +200", "Read +400"]
    );
}

#[test]
fn different_due_date_values_are_a_conflict_too() {
    let [mut first, mut second] =
        [(); 2].map(|()| Walk::new("Meter;Kind;Due date\n70000001;Allocator;31.12."));
    for (walk, value) in [(&mut first, "412 units"), (&mut second, "142 units")] {
        walk.enter(0, typed("37 units")).enter(0, StopEvent::DueDateValue(amount(value)));
    }
    assert_eq!(first.merge(&second.hand_over("B"), "A").states(0), ["Typed +412 done_twice"]);
}

#[test]
fn a_stored_round_of_flats_and_its_hand_over_open_whole_and_are_written_the_same() {
    // These fixtures must never change, and every later release must open them.
    const BACKUP: &str = include_str!("../../../../tests/fixtures/backup-flats.json");
    const HAND_OVER: &str = include_str!("../../../../tests/fixtures/round-v1.json");
    let rows = backup::read(BACKUP.as_bytes(), true).unwrap();
    let expected = ["Read +15405", "Typed +21.848", "Typed +980", "Typed +2800", "Typed +3000"];
    assert_eq!(Walk { rows: rows.clone(), now: 0 }.states(0), expected);
    assert_eq!(backup::write(rows, true), (BACKUP.to_owned(), 0));

    let file = HandOverFile::read(HAND_OVER.as_bytes(), true).unwrap();
    assert_eq!(file.write(), HAND_OVER);
    let ids: Vec<String> = file.attachments.iter().map(Attachment::id).collect();
    assert_eq!(Vec::from_iter(file.round.attachments()), ids);
}
