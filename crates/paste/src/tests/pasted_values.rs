//! Tests that doubtful values are marked as such, and that a pasted reading can be saved.

use archive::Item;
use export::csv::{Dialect, Table, to_csv};
use export::json::to_json;
use protocol::Quantity;
use reading::counter::Amount;
use reading::dating::DatingError;
use testing::radio;

use super::*;

fn records_of(export: &Export) -> serde_json::Value {
    serde_json::from_str::<serde_json::Value>(&to_json(export)).unwrap()["readings"][0]["records"]
        .take()
}

#[test]
fn records_before_a_break_are_doubtful_in_every_export() {
    for rest in ["7F 7F FF", "0C 13 68"] {
        let export = export(capture(&format!("0C 06 82 22 02 00 {rest}")));
        let reading = &export.readings[0];
        assert_eq!(reading.current(Quantity::Energy).and_then(Amount::of), None);
        assert!(!reading.may_be_saved());
        assert_eq!(records_of(&export)[0]["doubt"], "doubtful");
        assert!(
            to_csv(&export, Table::Values, Dialect::English).contains(",22282,kWh,,,,doubtful,")
        );
        let billing = to_csv(&export, Table::Readings, Dialect::English);
        assert!(billing.contains("energy: doubtful") && !billing.contains("22282"));
    }
    assert!(!export(capture("0C 06 82 22 02 00 0F 7F 7F")).readings[0].has_doubtful_values());
}

#[test]
fn an_error_state_value_is_marked_and_07_79_is_an_address() {
    let records = records_of(&export(capture("32 5A 59 04 07 79 78 56 34 12 A5 11 40 04")));
    assert_eq!([&records[0]["doubt"], &records[1]["value"]], ["during_error", "12345678A5114004"]);
}

#[test]
fn a_pasted_reading_is_saved_under_a_time_that_can_be_true() {
    let frame = radio(
        "A5 11 78 56 34 12 40 04 7A 0B 00 00 00 0C 06 82 22 02 00 4C 06 19 13 00 00 42 6C 3F 3C",
    );
    let reading = pasted(protocol::hex::compact(&frame)).readings.remove(0);
    let at = |time: &str| Timestamp::parse(&format!("{time}T12:00:00+01:00")).unwrap();
    let dated = |time| reading.dated(at(time), at("2026-03-01"));
    assert!(matches!(dated("2025-12-01"), Err(DatingError::BeforeStored(_))));
    assert_eq!(
        [dated("2026-03-02"), dated("0026-03-01")],
        [Err(DatingError::InFuture), Err(DatingError::NoSuchTime)]
    );
    let saved = Item::Reading(dated("2026-02-01").unwrap().capture);
    let row = saved.to_row().unwrap();
    assert!(row.key.starts_with("meter/12345678A5114004/01769943600-r-"));
    assert_eq!(row.item(), Some(saved));
}

#[test]
fn a_t230s_due_date_value_is_none_until_it_was_stored() {
    let at_due_date = |records: &str| {
        let frame = reply(0x72, &format!("78 56 34 12 A7 32 07 04 01 00 00 00 {records}"));
        export(Capture::pasted(frame)).readings[0].at_due_date(&[Quantity::Energy]).is_some()
    };
    let cases = [
        "4C 06 00 00 00 00",
        "4C 06 00 00 00 00 44 6D 00 00 00 00",
        "4C 06 00 00 00 00 42 6C 3F 3C",
        "4C 06 01 00 00 00",
    ];
    assert_eq!(cases.map(at_due_date), [false, false, true, true]);
}
