use proptest::prelude::*;

use super::backup::{self, RestoreError};
use super::meter_list::{Columns, ListError, MeterList};
use super::*;
use crate::meters::{ModelChoices, TelegramSet};
use crate::reading::csv::Dialect;
use crate::reading::{Capture, Export, Reading, Source, Timestamp};
use crate::testing::{reply, seeded};

/// Every later release must open these two as they are.
const BACKUP_V1: &str = include_str!("../../tests/fixtures/backup-v1.json");
const DATABASE_V1: &str = include_str!("../../tests/fixtures/database-v1.json");

fn database_v1() -> Vec<Row> {
    let mut database: serde_json::Value = serde_json::from_str(DATABASE_V1).unwrap();
    serde_json::from_value(database["stores"]["items"].take()).unwrap()
}

fn capture(number: &str, at: i64) -> Capture {
    let telegram =
        reply(0x72, &format!("{number} 00 00 00 A5 11 40 04 01 00 00 00 0C 06 82 22 02 00"));
    Capture {
        read_at: Some(Timestamp::new(at, 60)),
        source: Source::Meter,
        ..Capture::pasted(telegram)
    }
}

fn index(captures: &[Capture]) -> Index {
    let mut keys: Vec<_> =
        captures.iter().map(|each| Item::Reading(each.clone()).to_row().unwrap().key).collect();
    keys.sort();
    Index::from_keys(keys.iter().map(String::as_str))
}

#[test]
fn the_version_1_database_opens_whole() {
    let rows = database_v1();
    let notes = Notes::from_rows(&rows);
    assert_eq!(notes.unreadable, 0);
    assert_eq!(notes.labels["12345678A5114004"].place, "Keller, Haus Süd");
    assert_eq!(notes.models["5234567824232804"], "energy-int6");
    assert_eq!(notes.labels_of("00004711A5114004").place, "Roof");
    let index = Index::from_keys(rows.iter().map(|row| row.key.as_str()));
    assert_eq!((index.meters.len(), index.entry_count(), index.strays), (2, 4, 0));
    let progress = notes.rounds[0].progress(&index);
    assert_eq!((progress.read_count(), progress.stops.len(), progress.unlisted.len()), (1, 2, 1));

    let readings = rows.iter().filter_map(|row| match row.item()? {
        Item::Reading(capture) => Reading::decode(capture, &notes.models).unwrap().history,
        _ => None,
    });
    assert_eq!(
        readings.map(|history| (history.doubt, history.months.len())).collect::<Vec<_>>(),
        [(None, 24)]
    );
}

#[test]
fn the_version_1_backup_restores_to_the_same_keys_and_is_written_the_same() {
    assert_eq!(backup::read(BACKUP_V1.as_bytes(), false), Ok(database_v1()));
    assert_eq!(backup::write(database_v1(), false), (BACKUP_V1.to_owned(), 0));
}

#[test]
fn unreadable_rows_travel_through_a_backup_untouched() {
    let mut rows = database_v1();
    rows[0].text = rows[0].text.replace("2026", "2025");
    rows.push(Row { key: "who/knows".into(), text: "{\"schema\":2}".into() });
    let (file, unreadable) = backup::write(rows.clone(), false);
    let mut restored = backup::read(file.as_bytes(), false).unwrap();
    restored.sort_by(|first, second| first.key.cmp(&second.key));
    assert_eq!((unreadable, restored), (2, rows));
}

#[test]
fn a_bad_backup_gives_a_reason_and_no_rows() {
    use RestoreError::*;
    let cases = [
        ("", NotABackup),
        ("[1]", NotABackup),
        ("{\"format\": \"meterlens/1\", \"readings\": []}", IsAnExport),
        (&BACKUP_V1.replace("backup/1", "backup/2"), FromLaterRelease),
        (&BACKUP_V1[..200], Damaged { line: 2 }),
        (&BACKUP_V1.replacen("\"meter\"", "\"other\"", 1), Damaged { line: 2 }),
        (&BACKUP_V1.replacen("A5114004", "A5114005", 1), BrokenItem(1)),
        (&BACKUP_V1.replacen("\"meter\"", "\"demo\"", 1), OtherArchive),
    ];
    for (file, error) in cases {
        assert_eq!(backup::read(file.as_bytes(), false), Err(error));
    }
    assert_eq!(backup::read(BACKUP_V1.as_bytes(), true), Err(OtherArchive));
    let in_a_code_page: Vec<u8> = BACKUP_V1.chars().map(|character| character as u8).collect();
    assert_eq!(backup::read(&in_a_code_page, false), Err(Damaged { line: 8 }));
}

#[test]
fn the_newest_label_counts_and_is_searched() {
    let label = |at_ms, text: &str| {
        Item::Label(Label {
            at_ms,
            meter: "00000042A5114004".into(),
            field: LabelField::Place,
            text: text.into(),
        })
    };
    let mut rows =
        [label(1000, "Über dem Hof"), label(999, "Keller")].map(|item| item.to_row().unwrap());
    rows.sort_by(|first, second| first.key.cmp(&second.key));
    let notes = Notes::from_rows(&rows);
    assert_eq!(
        ["über 42", "u\u{308}ber", "", "keller", "A511"]
            .map(|query| notes.matches("00000042A5114004", query)),
        [true, true, true, false, false]
    );
}

#[test]
fn consumption_counts_from_the_visit_before() {
    let compared = |times: &[i64]| {
        let index = index(&times.iter().map(|at| capture("01", *at)).collect::<Vec<_>>());
        index.meters[0]
            .last_two_visits()
            .map(|key| key[23..34].parse().unwrap())
            .collect::<Vec<i64>>()
    };
    assert_eq!(compared(&[10, 20, 90_000, 90_060]), [90_060, 20]);
    assert_eq!(compared(&[10, 20, 30]), [30, 20]);
    assert_eq!(compared(&[10]), [10]);
}

#[test]
fn a_partial_reading_stands_for_a_visit_only_if_there_is_no_whole_one() {
    let live = |at| Capture { set: Some(TelegramSet::Instantaneous), ..capture("01", at) };
    let index = index(&[live(10), live(20), capture("01", 90_000), live(90_060)]);
    let time = |key: &String| key[23..34].parse::<i64>().unwrap();
    assert_eq!(index.meters[0].last_two_visits().map(time).collect::<Vec<_>>(), [90_000, 20]);
    let round = Round { name: String::new(), stops: Vec::new(), started: 0, ended: None };
    assert_eq!(time(&round.progress(&index).unlisted[0].1), 90_000);
}

#[test]
fn a_round_runs_by_the_devices_time_even_after_a_note_from_the_future() {
    let mut notes = Notes::default();
    notes.apply(Item::Round {
        at_ms: 9_000_001,
        device_ms: Some(5000),
        name: String::new(),
        stops: Vec::new(),
    });
    notes.apply(Item::RoundEnd { at_ms: 9_000_002, device_ms: Some(7000) });
    assert_eq!(
        (notes.rounds[0].started, notes.rounds[0].ended, notes.latest_ms),
        (5, Some(7), 9_000_002)
    );
}

#[test]
fn a_renumbered_meter_keeps_its_labels_and_its_past() {
    let mut notes = Notes::default();
    let label = |meter: &str, (field, text)| {
        Item::Label(Label { at_ms: 0, meter: meter.into(), field, text })
    };
    notes.apply(label("A", (LabelField::Place, "Cellar".into())));
    for (old, new) in [("A", "B"), ("B", "C"), ("C", "A")] {
        notes.carried_over(old).into_iter().for_each(|field| notes.apply(label(new, field)));
    }
    assert_eq!(notes.labels_of("C").place, "Cellar");
    assert_eq!(notes.addresses_of("C"), ["C", "B", "A"]);
}

#[test]
fn a_round_is_ticked_by_readings_of_its_own_time() {
    let stop =
        |number: &str| Stop { number: number.into(), place: "=Cellar".into(), note: String::new() };
    let round = Round {
        name: String::new(),
        stops: vec![stop("00000001"), stop("00000002")],
        started: 1000,
        ended: Some(2000),
    };
    let captures = [
        capture("01", 1500),
        capture("03", 1600),
        capture("02", 999),
        capture("02", 2001),
        capture("04", 5),
    ];
    let index = index(&captures);
    assert_eq!(index.meters.iter().map(|each| &each.number()[7..]).collect::<String>(), "2314");

    let readings = captures[..2]
        .iter()
        .map(|each| Reading::decode(each.clone(), &ModelChoices::new()).unwrap().into());
    let csv = round.progress(&index).to_csv(&Export::of(readings.collect()), Dialect::German);
    let cells =
        |line: &str| [0, 1, 2, 6, 13].map(|column| line.split(';').nth(column).unwrap()).join(";");
    let expected = [
        "\u{FEFF}state;listed_number;meter_id;place;energy",
        "read;00000001;00000001;'=Cellar;22282",
        "missing;00000002;;'=Cellar;",
        "unlisted;;00000003;;22282",
    ];
    assert_eq!(csv.lines().map(cells).collect::<Vec<_>>(), expected);
}

fn listed(file: &[u8]) -> (String, bool) {
    let list = MeterList::read(file).unwrap();
    let (stops, skipped) = list.stops(list.proposal);
    assert_eq!(skipped, []);
    let show = |stop: &Stop| format!("{}/{}/{}", stop.number, stop.place, stop.note);
    (stops.iter().map(show).collect::<Vec<_>>().join(" "), list.is_ambiguous)
}

#[test]
fn lists_are_taken_as_spreadsheets_save_them() {
    let german = "Zählernummer;Ort;Bemerkung\r\n4711;Süd, Keller;5 €\r\n12345678;Dach;\r\n";
    let utf16: Vec<u8> = format!("\u{FEFF}{}", german.replace(';', "\t"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let files: [&[u8]; 10] = [
b"Z\xC3\xA4hler;Ort;Notiz\n4711;S\xC3\xBCd, Keller;5 \x80\n12345678;Dach\0",
        german.as_bytes(),
        &utf16,
        b"Z\xE4hler-Nr.;STANDORT;Notiz\n4711;S\xFCd, Keller;5 \x80\n12345678;Dach",
        "\u{FEFF}number,place,note\n00004711,\"Süd, Keller\",5 €\n12345678,Dach,".as_bytes(),
        "Zähler;;\nTour 12;2026;\n;;\n\n NOTE ;Location;Meter No.\n5 €;Süd, Keller;4711\n;;\n;Dach;12345678\n".as_bytes(),
        "sep=;\nNr;Zaehlernummer;Ort;Hinweis;Etage\n1;'00004711;Süd, Keller;5 €;2\n2;12.345.678;Dach;;3".as_bytes(),
        "Meter,Place,Note\r\"4,711\",\"Süd, Keller\",5 €\r12345678.0,Dach,\r".as_bytes(),
        "Meter|Place|Note\n=\"00004711\"|Süd, Keller|5 €\nMeter|Place|Note\n1234 5678|Dach|\n\x1A".as_bytes(),
        ";Nummer;Ort;Notiz;\n;4711,00;Süd, Keller;5 €;\n;12345678;Dach;;".as_bytes(),
    ];
    for file in files {
        assert_eq!(
            listed(file),
            ("00004711/Süd, Keller/5 € 12345678/Dach/".into(), false),
            "{}",
            String::from_utf8_lossy(file)
        );
    }
    assert_eq!(listed(b"4711\n12345678"), ("00004711// 12345678//".into(), false));
}

#[test]
fn ambiguous_columns_are_proposed_but_must_be_checked() {
    for file in [
        "12345678;Dach;x",
        "Nr;Kennung;Ort;Notiz\n1;12345678;Dach;x",
        "Zählernummer;Seriennummer;Ort;Notiz\n12345678;87654321;Dach;x",
        "Zähler;Ort;Adresse;Notiz\n12345678;Dach;Weg 1;x",
        "Compteur;Lieu;Remarque\n12345678;Dach;x",
    ] {
        assert_eq!(listed(file.as_bytes()), ("12345678/Dach/x".into(), true), "{file}");
    }
}

#[test]
fn rows_without_a_usable_number_are_named() {
    let list = MeterList::read(
        b"Meter;Place\n4711;a\n\n1,23457E+07;b\n123456789;c\n;d\n004711;e\n12.000;f\n12.5;g",
    )
    .unwrap();
    let (stops, skipped) = list.stops(Columns::default());
    let skipped: Vec<_> = skipped.iter().map(|each| (each.line, each.is_duplicate)).collect();
    assert_eq!(
        (stops.len(), skipped),
        (1, vec![(4, false), (5, false), (6, false), (7, true), (8, false), (9, false)])
    );
}

#[test]
fn what_is_no_list_is_refused() {
    assert_eq!(MeterList::read(b"Meter;Place\n"), Err(ListError::NoMeters));
    assert_eq!(MeterList::read(b"PK\x03\x04"), Err(ListError::NotCsv));
    assert_eq!(MeterList::read(b"Meter;Place\n1;a\n2;\"b\n3;c\n"), Err(ListError::OpenQuote(3)));
    assert_eq!(MeterList::read(&[b'1'; 1_000_001]), Err(ListError::TooLarge));
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn any_list_gives_eight_digit_numbers_or_a_reason(text in "(Meter|Ort|[0-9]{1,9}|[;,\t\"'.\n]|\\PC){0,30}") {
        if let Ok(list) = MeterList::read(text.as_bytes()) {
            let stops = list.stops(list.proposal).0;
            prop_assert!(list.proposal.number < list.samples().len());
            prop_assert!(!stops.is_empty() && stops.iter().all(|stop| stop.number.len() == 8));
        }
    }

    #[test]
    fn any_key_is_indexed_or_counted(key in "meter/[0-9A-Fä]{14,17}/[0-9ä]{10,12}-[rhcx]-.{0,4}") {
        let index = Index::from_keys([key.as_str()].into_iter());
        prop_assert_eq!(index.meters.iter().map(|each| each.number().len() / 8).sum::<usize>() + index.strays, 1);
    }
}
