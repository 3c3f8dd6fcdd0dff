//! Decoding log entries that are written out byte for byte from the documents' tables, not made by
//! the simulator.

use export::Export;
use protocol::data::to_bcd;
use protocol::{Date, hex};
use reading::history::{Doubt, Field, History};
use reading::{Block, Capture, Condition, HistoryCapture};
use testing::{bytes, capture, telegram};

use super::*;

/// The records on 2026-01-31: 23000 kWh, 400 m³, both tariffs, both pulse inputs, the flow and the
/// power.
const TODAY: &str = "0C 06 00 30 02 00  0C 13 00 00 40 00  8C 10 06 00 20 01 00  8C 20 13 00 00 10 00 \
    8C 40 13 00 00 01 00  8C 80 40 FD 3A 00 10 00 00  0B 3B 00 01 00  0C 2B 00 10 00 00  04 6D 0C 09 5F 31";
/// The records for 2025-12-31: 22282 kWh, 351.768 m³, 9.876 m³ of pulses, and 11122 kWh in tariff
/// 1.
const NEWEST: &str = "C2 02 6C 3F 3C  CC 02 06 82 22 02 00  CC 02 13 68 17 35 00  CC 42 13 76 98 00 00  CC 12 06 22 11 01 00";
const DAYS_AND_HOURS: &str = "CA 02 27 83 04  CA 02 A6 18 17 00";

const HEAD_775: &str = "3F 3C  82 22 02 00  22 11 01 00  33 22 09 00  68 17 35 00  76 98 00 00  55 05 00 00 \
    01 02  03 04  05  06  17 00  50 12 00  1E 07  2C 3C  00 45 01 00  0F 06  2D 3C";
const HEAD_SHOWN: &str = "energy 22282 kWh*|tariff1 11122 kWh*|tariff2 92.233 m³|volume 351.768 m³*|pulse1 9.876 m³*|pulse2 555|\
    tariff_definition1 0x0201|tariff_definition2 0x0403|pulse_definition1 0x05|pulse_definition2 0x06|error_time 17 h*|\
    max_flow 1.250 m³/h 2025-12-12T07:30|max_power 14500 W 2025-12-13T06:15";
const TEMPERATURES_SHOWN: &str =
    "flow_temperature 75.3 °C 2025-12-14T05:10|return_temperature 48.0 °C 2025-12-15T18:45";

fn decode(family: &str, today: &str, newest: &str, memory: &[(u16, Vec<u8>)]) -> History {
    let logs = &crate::diehl::family::Family::by_key(family).unwrap().logs;
    let block = |address: u16| {
        let mut data = [0xFF; 128];
        for (place, byte) in memory.iter().flat_map(|(at, bytes)| (*at..).zip(bytes)) {
            data.get_mut(usize::from(place.wrapping_sub(address)))
                .into_iter()
                .for_each(|slot| *slot = *byte);
        }
        // The version has two bytes here, whereas the simulator sends one.
        let body =
            format!("0F 04 01 03 {} {}", hex::spaced(&address.to_le_bytes()), hex::spaced(&data));
        Block { address, telegram: telegram(&body) }
    };
    let blocks = logs.month_blocks().chain(logs.event_blocks()).map(block).collect();
    let (family, reference) = (family.into(), vec![telegram(newest)]);
    let history = Some(HistoryCapture { family, reference, blocks, unplaced: vec![] });
    let export = export(Capture { history, ..capture(today) });
    History::clone(export.readings[0].history.as_ref().unwrap())
}

/// Decodes one entry, and returns its layout's name and its cells as text. A star marks each cell
/// that was cross-checked.
fn newest_entry(family: &str, newest: &str, at: u16, entry: &str) -> (&'static str, String) {
    let history = decode(family, TODAY, newest, &[(at, bytes(entry))]);
    assert_eq!((history.doubt, history.months[0].date.to_string().as_str()), (None, "2025-12-31"));
    let cells = history.months[0].cells.iter().map(|cell| {
        let when = cell.when.as_ref().map(ToString::to_string).unwrap_or_default();
        let (field, value) = (<&str>::from(cell.field), cell.record.value.as_ref().unwrap());
        let text = format!("{field} {value} {} {when}", cell.record.unit);
        format!("{}{}", text.trim_end(), if cell.cross_checked { "*" } else { "" })
    });
    (history.layout, cells.collect::<Vec<_>>().join("|"))
}

#[test]
fn sharky_775() {
    let entry = format!("{HEAD_775}  04 16 01  F1 02 0A 05 2E 3C  E0 01 2D 12 2F 3C");
    let shown = format!("{HEAD_SHOWN}|operating_time 11604 h*|{TEMPERATURES_SHOWN}");
    assert_eq!(
        newest_entry("sharky775", &format!("{NEWEST} {DAYS_AND_HOURS}"), 0x1A00, &entry),
        ("SHARKY 775", shown)
    );
}

#[test]
fn scylar_int_8_with_each_possible_tail() {
    let newest = format!("{NEWEST} {DAYS_AND_HOURS}");
    let decoded = |tail: &str| {
        newest_entry("scylar-int8", &newest, 0x1880, &format!("{HEAD_775} 83 04 {tail}"))
    };
    let without_tail = format!("{HEAD_SHOWN}|operating_time 483 d*");
    let whole = format!("{without_tail}|{TEMPERATURES_SHOWN}");
    assert_eq!(
        decoded("F1 02 0A 05 2E 3C  E0 01 00 2D 12 2F 3C"),
        ("SCYLAR INT 8 v1.4", whole.clone())
    );
    assert_eq!(decoded("F1 02 0A 05 2E 3C  E0 01 2D 12 2F 3C 00").1, whole);
    assert_eq!(decoded("00 F1 02 0A 05 2E 3C  E0 01 2D 12 2F 3C").1, whole);
    assert_eq!(decoded("F1 02 0A 05 2E 1C  E0 01 00 2D 12 00 00").1, without_tail);
}

#[test]
fn scylar_int_8_early() {
    let entry = "3F 3C  82 22 02 00  22 11 01 00  33 22 09 00  01 02  03 04  68 17 35 00  17  50 12 00  1E 07  2C 3C \
        00 45 01 00  0F 06  2D 3C  76 98 00 00  55 05 00 00  05  06  83 04  F1 02 0A 05 2E 3C  E0 01 2D 12 2F 3C";
    let shown = format!(
        "energy 22282 kWh*|tariff1 11122 kWh*|tariff2 92.233 m³|tariff_definition1 0x0201|tariff_definition2 0x0403|\
        volume 351.768 m³*|error_time 17 h*|max_flow 1.250 m³/h 2025-12-12T07:30|max_power 14500 W 2025-12-13T06:15|\
        pulse1 9.876 m³*|pulse2 555|pulse_definition1 0x05|pulse_definition2 0x06|operating_time 483 d*|{TEMPERATURES_SHOWN}"
    );
    assert_eq!(
        newest_entry("scylar-int8", &format!("{NEWEST} {DAYS_AND_HOURS}"), 0x1E40, entry),
        ("SCYLAR INT 8 early", shown)
    );
}

#[test]
fn int_6_and_int_7_store_tenths() {
    let entry = "3F 3C  27 28 22 00  24 12 11 00  35 23 92 00  01 02  03 04  89 76 51 03  03  50 12 00  00 45 01 00  0C  0D \
        76 98 00 00  55 05 00 00  05  06  04 16 01";
    let shown = "energy 22282.7 kWh*|tariff1 11122.4 kWh*|tariff2 92.2335 m³|tariff_definition1 0x0201|tariff_definition2 0x0403|\
        volume 351.7689 m³*|error_time 3 d*|max_flow 1.250 m³/h 2025-12-12|max_power 14500 W 2025-12-13|pulse1 9.876 m³*|\
        pulse2 555|pulse_definition1 0x05|pulse_definition2 0x06|operating_time 11604 h*";
    let newest = format!("{NEWEST} CB 02 26 04 16 01  C9 02 A7 18 03");
    for family in ["scylar-int7", "energy-int6"] {
        // Address 0x28C0 is the place for December of an odd year.
        assert_eq!(newest_entry(family, &newest, 0x28C0, entry).1, shown);
        assert_eq!(
            decode(family, TODAY, &newest, &[(0x25C0, bytes(entry))]).doubt,
            Some(Doubt::DatesOutOfOrder)
        );
    }
}

/// Decodes a SHARKY's log from entries of place, date and kWh, of which the last is the newest.
/// Each kWh comes with 25 litres.
fn ring(entries: &[(u16, &str, u64)], today_kwh: u64) -> History {
    let counters =
        |kwh: u64| (hex::spaced(&to_bcd(kwh, 4)), hex::spaced(&to_bcd(kwh % 100_000 * 25, 4)));
    let day = |date: &str| hex::spaced(&Date::parse(date).unwrap().to_type_g());
    let entry = |(place, date, kwh): &(u16, &str, u64)| {
        let (energy, volume) = counters(*kwh);
        let (tariffs, rest) = ("00 ".repeat(8), "00 ".repeat(46));
        (0x1980 + place * 64, bytes(&format!("{} {energy} {tariffs} {volume} {rest}", day(date))))
    };
    let ((_, date, kwh), (energy_today, volume_today)) =
        (entries.last().unwrap(), counters(today_kwh));
    let (energy, volume) = counters(*kwh);
    let today = format!("0C 06 {energy_today} 0C 13 {volume_today} 04 6D 0C 09 5F 31");
    let newest = format!("C2 02 6C {} CC 02 06 {energy} CC 02 13 {volume}", day(date));
    decode("sharky775", &today, &newest, &entries.iter().map(entry).collect::<Vec<_>>())
}

fn used(history: &History) -> Vec<(i128, bool)> {
    let usages = history.months.iter().filter_map(|month| month.usage.as_ref());
    usages
        .map(|usage| (usage.energy.as_ref().unwrap().number.digits(), usage.is_one_period))
        .collect()
}

#[test]
fn a_wrapped_ring_with_a_missing_month() {
    let before_wrap = [(22, "2025-08-31", 100), (23, "2025-09-30", 300)];
    let after_wrap = [(0, "2025-11-30", 1000), (1, "2025-12-31", 3000)];
    let history = ring(&[before_wrap, after_wrap].concat(), 3500);
    assert_eq!((history.doubt, history.period_days), (None, None));
    assert_eq!(used(&history), [(200, true), (700, false), (2000, true)]);
    assert_eq!(history.running.unwrap().energy.unwrap().number.digits(), 500);
}

#[test]
fn a_counter_that_rolled_over() {
    let history = ring(&[(0, "2025-11-30", 99_900_100), (1, "2025-12-31", 200)], 300);
    assert_eq!((history.doubt, used(&history)), (None, vec![(100_100, true)]));
}

#[test]
fn the_top_digit_that_a_log_in_tenths_loses_is_restored() {
    let entry = |date: &str, volume: &str| {
        bytes(&format!("{date} 00 10 00 00 {} {volume} {}", "00 ".repeat(12), "00 ".repeat(42)))
    };
    let memory = [(0x2880, entry("3E 3B", "00 00 90 99")), (0x28C0, entry("3F 3C", "00 00 20 00"))];
    let newest = "C2 02 6C 3F 3C  CC 02 06 00 01 00 00  CC 02 13 00 00 02 10";
    let history = decode("scylar-int7", "0C 06 00 02 00 00  0C 13 00 00 03 10", newest, &memory);
    let volumes: Vec<_> = history
        .months
        .iter()
        .map(|month| month.amount(Field::Volume).unwrap().number.to_string())
        .collect();
    assert_eq!((history.doubt, volumes), (None, vec!["9990.0000".into(), "10020.0000".to_owned()]));
}

#[test]
fn a_weekly_log_is_not_shown_as_months() {
    let history =
        ring(&[(0, "2025-12-07", 100), (1, "2025-12-14", 200), (2, "2025-12-21", 350)], 400);
    assert_eq!((history.doubt, history.period_days), (None, Some(7)));
    assert_eq!(used(&history), [(100, true), (150, true)]);
}

#[test]
fn each_failed_check_gives_its_reason() {
    use Doubt::*;
    let doubt = |entries: &[(u16, &str, u64)], today| ring(entries, today).doubt.unwrap();
    assert_eq!(doubt(&[(0, "2025-11-30", 500), (1, "2025-12-31", 400)], 600), CounterRunsBackwards);
    assert_eq!(doubt(&[(0, "2025-12-31", 400)], 399), CounterExceedsToday);
    assert_eq!(doubt(&[(0, "2025-12-31", 0)], 0), NothingToCompare);
    assert_eq!(doubt(&[(0, "2026-02-28", 400)], 500), DatesOutOfOrder);
    let swapped =
        [(0, "2025-09-30", 1), (2, "2025-10-31", 2), (1, "2025-11-30", 3), (3, "2025-12-31", 4)];
    assert_eq!(doubt(&swapped, 5), DatesOutOfOrder);
    let with = |newest: &str, entry: &str| {
        decode("sharky775", TODAY, newest, &[(0x1980, bytes(HEAD_775)), (0x19C0, bytes(entry))])
            .doubt
            .unwrap()
    };
    assert_eq!(with(NEWEST, "3F 32"), InvalidDate);
    assert_eq!(with("", ""), NoReference);
    assert_eq!(with(&NEWEST.replace("3F 3C", "3E 3B"), ""), ReferenceNotFound);
    assert_eq!(with(&NEWEST.replace("68 17 35", "69 17 35"), ""), Mismatch);
}

fn column(history: &History, field: Field) -> Vec<String> {
    let shown = |month: &reading::history::Month| {
        let record = &month.cell(field).unwrap().record;
        record.value.as_ref().map_or("-".into(), |value| format!("{value} {}", record.unit))
    };
    history.months.iter().map(shown).collect()
}

#[test]
fn a_side_column_that_disagrees_costs_only_itself() {
    let newest = NEWEST.replace("76 98", "77 98");
    let history = decode("sharky775", TODAY, &newest, &[(0x1980, bytes(HEAD_775))]);
    assert_eq!(history.doubt, None);
    assert_eq!(column(&history, Field::Pulse1), ["-"]);
    assert_eq!(column(&history, Field::Energy), ["22282 kWh"]);
}

/// Decodes an early INT 8's entries for October to December 2025, each given as its error time and
/// its operating time.
fn early_int8(times: [(&str, &str); 3], today: &str, newest: &str) -> History {
    let entry = |((date, at), (error, operating)): ((&str, u16), (&str, &str))| {
        let (before, between) = ("00 ".repeat(12), "00 ".repeat(25));
        let entry =
            format!("{date} 82 22 02 00 {before} 68 17 35 00 {error} {between} {operating}");
        (at, bytes(&entry))
    };
    let places = [("3F 3A", 0x1880), ("3E 3B", 0x18C0), ("3F 3C", 0x1900)];
    let memory: Vec<_> = places.into_iter().zip(times).map(entry).collect();
    decode("scylar-int8", &format!("{TODAY} {today}"), newest, &memory)
}

#[test]
fn a_time_that_has_wrapped_in_its_narrow_field_is_restored_or_left_out() {
    // The meter reports 437 operating days and 130 error hours.
    let newest = "C2 02 6C 3F 3C  CC 02 06 82 22 02 00  CC 02 13 68 17 35 00  CA 02 27 37 04  CA 02 A6 18 30 01";
    let history = early_int8([("80", "32 90"), ("30", "52 97"), ("30", "96 04")], "", newest);
    assert_eq!((history.layout, history.doubt), ("SCYLAR INT 8 early", None));
    assert_eq!(column(&history, Field::OperatingTime), ["9032 h", "9752 h", "10496 h"]);
    // November's error time may be 30 or 130 hours.
    assert_eq!(column(&history, Field::ErrorTime), ["80 h", "-", "130 h"]);
}

#[test]
fn without_subcode_40_todays_operating_time_tells_hours_from_days() {
    let operating_time = |logged: [&str; 3], today| {
        let history = early_int8(logged.map(|time| ("00", time)), today, "");
        assert_eq!(history.doubt, Some(Doubt::NoReference));
        column(&history, Field::OperatingTime)
    };
    let (hours, days) = (["61 03", "81 10", "25 18"], ["64 17", "94 17", "25 18"]);
    assert_eq!(operating_time(hours, "0A 27 06 01"), ["361 h", "1081 h", "1825 h"]);
    assert_eq!(operating_time(days, "0A 27 55 18"), ["1764 d", "1794 d", "1825 d"]);
    assert_eq!(operating_time(days, "0A 27 03 00"), ["-"; 3], "cleared since");
    assert_eq!(operating_time(days, ""), ["-"; 3]);
}

/// Decodes the energies of an INT 7 that does not answer subcode 0x40, for `count` months up to
/// December 2025.
fn int7_energies(count: u64, newest: u64, today: &str) -> Vec<String> {
    let entry = |age: u64| {
        let month = 2025 * 12 + 11 - age as i32;
        let mut entry = Date::end_of_month(month).to_type_g().to_vec();
        entry.extend(to_bcd(newest - age * 1000, 4));
        entry.resize(64, 0);
        (0x2300 + (month % 24) as u16 * 64, entry)
    };
    let memory: Vec<_> = (0..count).map(entry).collect();
    let history = decode("scylar-int7", &format!("{today} 04 6D 0C 09 5F 31"), "", &memory);
    assert_eq!(history.doubt, Some(Doubt::NoReference));
    column(&history, Field::Energy)
}

#[test]
fn without_subcode_40_todays_counters_give_the_scale_or_there_is_no_number() {
    let newest = |count, today| int7_energies(count, 222_827, today).pop().unwrap();
    assert_eq!(newest(24, "0C 06 00 23 02 00"), "22282.7 kWh", "a record in whole kWh");
    assert_eq!(newest(24, "0C 05 05 30 22 00"), "22282.7 kWh", "a record in tenths");
    assert_eq!(newest(2, "0C 06 00 23 02 00"), "22282.7 kWh");
    assert_eq!(newest(2, "0C 05 05 30 22 00"), "-", "a young log fits either");
    assert_eq!(newest(2, "0C 05 05 30 22 00  42 6C 3E 3B  4C 05 27 18 22 00"), "22282.7 kWh");
    assert_eq!(newest(24, "0C 06 00 00 90 00"), "-", "today's count is far from either");
    assert_eq!(newest(24, ""), "-");
}

#[test]
fn mean_temperatures_are_shown_without_a_date_at_each_possible_place() {
    let tails = [
        "F1 02 00 00 00 00  E0 01 00 00 00 00 00",
        "00 F1 02 00 00 00 00  E0 01 00 00 00 00",
        "F1 02 FF FF FF FF  E0 01 FF FF FF FF FF",
    ];
    for tail in tails {
        let entry = format!("{HEAD_775} 83 04 {tail}");
        let shown =
            newest_entry("scylar-int8", &format!("{NEWEST} {DAYS_AND_HOURS}"), 0x1880, &entry);
        assert!(
            shown.1.ends_with("|flow_temperature 75.3 °C|return_temperature 48.0 °C"),
            "{tail}"
        );
    }
}

#[test]
fn without_memory_the_log_is_not_called_empty_and_last_month_is_still_given() {
    let reference = vec![telegram(NEWEST)];
    let logs = HistoryCapture { family: "sharky775".into(), reference, ..Default::default() };
    let export = export(Capture { history: Some(logs), ..capture(TODAY) });
    let history = export.readings[0].history.as_ref().unwrap();
    assert_eq!((history.doubt, history.missing_months), (Some(Doubt::NotRead), 23));
    assert_eq!(history.months[0].date.to_string(), "2025-12-31");
    assert_eq!(column(history, Field::Energy), ["22282 kWh"]);
    assert_eq!(history.running.as_ref().unwrap().energy.as_ref().unwrap().number.digits(), 718);
    assert_eq!(decode("sharky775", TODAY, "", &[]).doubt, Some(Doubt::NoEntries));
}

#[test]
fn events_of_an_unknown_kind_and_the_last_deletion_are_given() {
    // The entries are a bit that the INT 8's document lacks, the end of that bit, and an entry that
    // says nothing.
    let log = "0C 00 21 31  21 3B 10 17  22 3B 00 07  23 3B 00 28";
    let events = decode("scylar-int8", TODAY, NEWEST, &[(0x1680, bytes(log))]).events;
    assert_eq!(events.cleared_on, Date::new(2025, 1, 1));
    let days: Vec<_> =
        events.episodes().iter().map(|each| (each.fault.condition, each.start.0.day())).collect();
    assert_eq!(days, [(Condition::Unknown, 1), (Condition::Unknown, 3)]);
}

#[test]
fn events_go_by_each_familys_own_bits_and_by_time() {
    use Condition::*;
    let episodes = |family, at, entries: &str| {
        let events = decode(family, TODAY, NEWEST, &[(at, bytes(entries))]).events;
        let time = |(date, hour): (Date, u8)| format!("{date} {hour}");
        events
            .episodes()
            .into_iter()
            .map(|each| (each.fault.condition, time(each.start), each.end.map(time)))
            .collect::<Vec<_>>()
    };
    // The bookkeeping bytes are followed by a ring buffer that wraps within one hour, and has an
    // erased entry.
    let ring = "08 00 21 31  22 3B 00 07  25 3B 80 4C  00 00 00 00  21 3B 04 17  22 3B 04 07";
    for (family, at, fault) in
        [("sharky775", 0x1780, UltrasonicFault), ("scylar-int8", 0x1680, TemperatureFault)]
    {
        let later = || "2025-11-05 12".to_owned();
        let expected = [
            (fault, "2025-11-01 23".into(), Some("2025-11-02 7".into())),
            (Seal, later(), None),
            (CounterCleared, later(), None),
        ];
        assert_eq!(episodes(family, at, ring), expected);
    }
    let expected = [
        (TemperatureFault, "2025-11-01 23".into(), Some("2025-11-02 7".into())),
        (LeakInput2, "2025-11-02 7".into(), None),
        (Restart, "2025-11-02 7".into(), None),
    ];
    assert_eq!(episodes("scylar-int7", 0x2280, "08 00 00 00  24 21 3B 17  40 22 3B 47"), expected);
}

#[test]
fn exports_carry_months_events_and_the_verdict() {
    let block = |address, data: &str| {
        let data = format!("{data:F<256}");
        let pointer = hex::spaced(&u16::to_le_bytes(address));
        Block { address, telegram: telegram(&format!("0F 04 01 {pointer} {data}")) }
    };
    let blocks = vec![block(0x1980, &HEAD_775.replace(' ', "")), block(0x1780, "00000000223B1007")];
    let history = Some(HistoryCapture { family: "sharky775".into(), blocks, ..Default::default() });
    let export = export(Capture { history, ..capture(TODAY) });
    let json: serde_json::Value = serde_json::from_str(&export::json::to_json(&export)).unwrap();
    let reading = &json["readings"][0];
    assert_eq!(reading["history"]["trust"], "unconfirmed");
    assert_eq!(reading["history"]["reason"], "no_reference");
    assert_eq!(reading["months"][0]["date"], "2025-12-31");
    assert_eq!(reading["months"][0]["records"][0]["value"], "22282");
    assert_eq!(
        reading["events"],
        serde_json::json!([{ "date": "2025-11-02", "hour": 7, "codes": ["E-7"], "raw": "223B1007" }])
    );
    use export::csv::{Dialect, Table, to_csv};
    for table in [Table::Values, Table::Months, Table::Events] {
        let csv = to_csv(&export, table, Dialect::English);
        assert!(csv.contains("unconfirmed: no_reference (incomplete)"));
    }
}

fn export(capture: Capture) -> Export {
    Export::of(vec![crate::decode(capture, &ModelChoices::new()).unwrap().into()])
}
