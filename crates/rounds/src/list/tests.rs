use export::cells::{Cell, Position};
use export::workbook::{Layout, WorkbookError, Worksheet};
use proptest::prelude::*;
use testing::seeded;

use crate::list::*;
use crate::{LoadedList, Round};

fn loaded(file: &[u8]) -> LoadedList {
    let list = from_csv(file).unwrap();
    let columns = Proposal::of(&list).unwrap().columns;
    LoadedList { name: "List".into(), list, columns, ids: Vec::new() }
}

fn proposal(file: &str) -> Proposal {
    Proposal::of(&from_csv(file.as_bytes()).unwrap()).unwrap()
}

fn stops(file: &[u8]) -> String {
    stops_of(&from_csv(file).unwrap())
}

fn sheet(name: &str, csv: &str) -> Worksheet {
    Worksheet::new(
        name,
        csv.lines().map(|line| line.split(';').map(Cell::from).collect()).collect(),
    )
}

fn stops_of(list: &OfficeList) -> String {
    let stops = Round::stops_of(list, &Proposal::of(list).unwrap().columns);
    let shown = stops.iter().map(|stop| {
        let previous = stop
            .previous
            .as_ref()
            .map(|previous| format!("{}{}", previous.amount.number, previous.amount.unit));
        let previous = previous.unwrap_or_default();
        let number = stop.listed_number().unwrap_or("none");
        let parts =
            [number, &stop.address, &stop.place_and_room(), &stop.tenant, &stop.note, &previous];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("/")
    });
    shown.collect::<Vec<_>>().join(" + ")
}

#[test]
fn lists_are_taken_as_spreadsheets_save_them() {
    let german = "Zählernummer;Ort;Bemerkung\r\n4711;Süd, Keller;5 €\r\n12345678;Dach;\r\n";
    let utf16: Vec<u8> = format!("\u{FEFF}{}", german.replace(';', "\t"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let padded = format!("{german}{}", ";;\r\n".repeat(20_000));
    let files: [&[u8]; 11] = [
        b"Z\xC3\xA4hler;Ort;Notiz\n4711;S\xC3\xBCd, Keller;5 \x80\n12345678;Dach\0",
        german.as_bytes(),
        padded.as_bytes(),
        &utf16,
        b"Z\xE4hler-Nr.;STANDORT;Notiz\n4711;S\xFCd, Keller;5 \x80\n12345678;Dach",
        "\u{FEFF}number,place,note\n00004711,\"Süd, Keller\",5 €\n12345678,Dach,".as_bytes(),
        "Zähler;;\nTour 12;2026;\n;;\n\n NOTE ;Location;Meter No.\n5 €;Süd, Keller;4711\n;;\n;Dach;12345678\n".as_bytes(),
        "sep=;\nNr;Zaehlernummer;Ort;Hinweis\n1;'00004711;Süd, Keller;5 €\n2;12.345.678;Dach;".as_bytes(),
        "Meter,Place,Note\r\"4,711\",\"Süd, Keller\",5 €\r12345678.0,Dach,\r".as_bytes(),
        "Meter|Place|Note\n=\"00004711\"|Süd, Keller|5 €\nMeter|Place|Note\n1234 5678|Dach|\n\x1A".as_bytes(),
        ";Nummer;Ort;Notiz;\n;4711,00;Süd, Keller;5 €;\n;12345678;Dach;;".as_bytes(),
    ];
    for file in files {
        let text = String::from_utf8_lossy(file);
        assert_eq!(stops(file), "00004711/Süd, Keller/5 € + 12345678/Dach", "{text}");
    }
    assert_eq!(stops(b"4711\n12345678"), "00004711 + 12345678");
    assert_eq!(stops(b"12345678;Dach;x"), "12345678/Dach/x");
    assert_eq!(stops(b"Compteur;Lieu;Remarque\n12345678;Dach;x"), "12345678/Dach/x");
}

#[test]
fn stops_are_told_apart_by_street_floor_and_tenant_and_by_the_town_only_if_it_differs() {
    let head = "Objekt;Straße;Hausnr.;PLZ;Ort;Etage;Whg.-Nr.;Mietername;Telefon;Zählernummer;Zählerstand alt (MWh)\n";
    let row = |town| format!("X;Am Hang;3;04711;{town};EG;1;Mieter A;0000 1234;70000001;12,5\n");
    assert_eq!(
        stops(format!("{head}{}", row("Aheim")).as_bytes()),
        "70000001/Am Hang 3/EG, Whg.-Nr. 1/Mieter A/12.5MWh"
    );
    assert!(
        stops(format!("{head}{}{}", row("Aheim"), row("Bheim")).as_bytes())
            .contains("/Am Hang 3 Bheim/")
    );
}

#[test]
fn the_number_column_is_judged_by_content_and_name() {
    for (file, number) in [
        ("Raum;Zähler;Fabriknummer\nBad;1;70000001\nFlur;2;70000002", 2),
        ("Nr;Kennung;Ort\n1;70000001;Dach", 1),
        ("Kundennummer;Telefon;Gerät;PLZ\n80000001;0000 1234;70000001;04711", 2),
        ("meter_id,meter\n70000001,DME 70000001", 0),
    ] {
        let proposal = proposal(file);
        assert_eq!(
            (proposal.columns.number, proposal.number_candidates),
            (number, vec![]),
            "{file}"
        );
    }
    for file in [
        "Raum;Zählernr. (alt);Zähler-Nr. neu\nBad;50000001;70000001",
        "Raum;A;B\nBad;50000001;70000001",
        "Raum;Zähler;X\nBad;1;70000001",
    ] {
        assert_eq!(proposal(file).number_candidates, [1, 2], "{file}");
    }
}

#[test]
fn identifiers_with_a_maker_give_their_number_and_any_other_row_is_still_a_stop() {
    let file = "Meter\n6DME0070000001\n6 lug 00 7000 0002\nDME 70000003\nNo. 70000004\n1,23457E+07\n123456789\n12.000\n70000001\nunknown";
    assert_eq!(
        stops(file.as_bytes()),
        "70000001 + 70000002 + 70000003 + 70000004 + none + none + none + 70000001 + none"
    );
}

#[test]
fn zero_is_no_number_and_a_stop_of_known_words_is_no_header() {
    assert_eq!(stops(b"Meter\n70000001\n0\n00000000"), "70000001 + none + none");
    let rows = "70000001;Dach;x\n;Wohnung;Mieter A";
    assert_eq!(stops(rows.as_bytes()), "70000001/Dach/x + none/Wohnung/Mieter A");
    assert_eq!(stops(format!("Meter;A;B\n{rows}").as_bytes()), stops(rows.as_bytes()));
    assert_eq!(stops(b"Objekt;1234567\nMeter;Place\n70000001;Dach"), "70000001/Dach");
}

#[test]
fn previous_readings_get_their_unit_and_decimal_mark_or_a_question() {
    for (heading, cells, expected, is_asked) in [
        ("Vorjahresstand kWh", ["12.345", "1.200,5"], "12345kWh 1200.5kWh", false),
        ("Vorjahresstand kWh", ["12.345", "800"], "12345kWh 800kWh", false),
        ("Previous reading [MWh]", ["12.345", "0.800"], "12.345MWh 0.800MWh", false),
        ("Altstand GJ", ["12,345", "1,800"], "12.345GJ 1.800GJ", false),
        ("Stand m³", ["118,402", "9,870"], "118.402m³ 9.870m³", false),
        ("Stand m³", ["118.402", "9.870"], "118.402m³ 9.870m³", true),
        ("Stand kWh", ["118,402", "9,870"], "118402kWh 9870kWh", true),
        ("Stand", ["118,402", "9"], "118.402 9", true),
        ("Stand (Liter)", ["118402", "9"], "118.402m³ 0.009m³", false),
        ("Last reading", ["12,5 MWh", "800kwh"], "12.5MWh 800kWh", false),
    ] {
        let file = format!("Meter;{heading}\n70000001;{}\n70000002;{}", cells[0], cells[1]);
        let previous = stops(file.as_bytes()).replace("70000001/", "").replace("+ 70000002/", "");
        assert_eq!(previous, expected, "{file}");
        assert_eq!(proposal(&file).ambiguous_figure.is_some(), is_asked, "{file}");
    }
    assert_eq!(stops(b"Meter;Stand;Einheit\n70000001;12,345;MWh"), "70000001/12.345MWh");
    assert_eq!(stops(b"Meter;Stand\n70000001;12.345 GJ"), "70000001/12.345GJ");
    assert_eq!(stops("Meter;Stand;Einheit\n70000001;12;GJ".as_bytes()), "70000001/12GJ");
    assert_eq!(stops("Meter;Ort;Zählerstand m³\n70000001;Bad;12".as_bytes()), "70000001/Bad/12m³");
}

#[test]
fn a_list_is_written_back_as_it_came_but_for_formulas() {
    let file = "Tour 3\r\n\r\nMeter;Phone;Note\r\n00004711;+49 0000; two  spaces \r\n;;\r\n4712;-5;\"a;b\"\r\n";
    assert_eq!(
        to_csv(&from_csv(file.as_bytes()).unwrap().rows, ';', ','),
        format!("\u{FEFF}{file}")
    );
    let cells = ["=1+1", "@A1", "-A1", "=\"0815\""].map(Cell::from).to_vec();
    assert_eq!(to_csv(&[cells], ';', ','), "\u{FEFF}'=1+1;'@A1;'-A1;\"=\"\"0815\"\"\"\r\n");
}

#[test]
fn only_sheets_that_could_be_the_list_are_offered() {
    let sheets = vec![
        sheet("Help", "Read me"),
        sheet("North", "Meter\n70000001"),
        sheet("Prices", "Year;Cent\n2026;12"),
        sheet("South", "70000002"),
    ];
    let origins: Vec<Origin> =
        from_workbook(sheets).unwrap().into_iter().map(|list| list.origin).collect();
    assert_eq!(origins, ["North", "South"].map(|sheet| Origin::Workbook { sheet: sheet.into() }));
}

#[test]
fn what_is_no_list_is_refused() {
    let too_many = |cell| {
        Err(ListError::Workbook(WorkbookError::TooManyCells(
            String::new(),
            Position::parse(cell).unwrap(),
        )))
    };
    assert_eq!(from_csv(b"Meter;Place\n"), Err(ListError::OnlyHeadings));
    assert_eq!(from_csv(b"Meter;Place\nunknown;Roof"), Err(ListError::NoMeters));
    for empty in ["", "\u{FEFF}", ";;\r\n;;\r\n"] {
        assert_eq!(from_csv(empty.as_bytes()), Err(ListError::Empty));
    }
    assert_eq!(from_workbook(vec![sheet("A", "")]), Err(ListError::Empty));
    assert_eq!(from_csv(b"Meter;Place\n1;a\n2;\"b\n3;c\n"), Err(ListError::OpenQuote(3)));
    assert_eq!(from_csv(&vec![b'1'; MAX_BYTES + 1]), Err(ListError::TooLarge));
    assert_eq!(from_csv("70000001\n".repeat(10_001).as_bytes()), too_many("A10001"));
    assert_eq!(from_csv("70000001;".repeat(101).as_bytes()), too_many("CW1"));
}

#[test]
fn a_row_of_units_gives_the_unit_and_is_no_stop() {
    for units in [";;MWh", ";;[MWh]", "Nr.;;in MWh", "-;-;MWh"] {
        let file = format!("Zähler;Lage;Stand alt\n{units}\n70000001;Dach;41,2");
        assert_eq!(stops(file.as_bytes()), "70000001/Dach/41.2MWh", "{units}");
    }
}

#[test]
fn the_kind_comes_from_its_column_the_unit_or_the_number() {
    use reading::MeterKind::*;
    let kinds = |file: &str| {
        Vec::from_iter(
            Round::new(0, 0, loaded(file.as_bytes()))
                .stops
                .iter()
                .map(|stop| (stop.kind, stop.unit.clone())),
        )
    };
    let expected = [
        (Heat, "kWh"),
        (ColdWater, "m³"),
        (WarmWater, "m³"),
        (Allocator, "units"),
        (Cooling, "kWh"),
    ];
    let expected = expected.map(|(kind, unit)| (Some(kind), unit.to_owned()));
    assert_eq!(
        kinds(
            "Art;Zähler;Stand kWh\nWMZ;7001;1\nKaltwasser;7002;1\nWWZ;7003;1\nHKV;7004;1\nKälte;7005;1"
        ),
        expected
    );
    assert_eq!(kinds("Zähler;Stand;Einheit\n7004;1;Einheiten"), expected[3..4]);
    assert_eq!(kinds("Zähler\n8ZRI0070000002"), expected[1..2]);
}

#[test]
fn merged_cells_reach_every_row_and_hidden_rows_and_totals_are_left_out_until_included() {
    let at = |name| Position::parse(name).unwrap();
    let layout =
        Layout { hidden_rows: [3].into(), merged: vec![(at("A2"), at("A4"))], ..Layout::default() };
    let rows = "Straße;Zähler;Stand kWh\nWeg 1;70000001;1\n;70000002;2\n;70000003;3\nWeg 2;70000004;4\nSumme;;10";
    let mut list = from_workbook(vec![Worksheet { layout, ..sheet("A", rows) }]).unwrap().remove(0);
    assert_eq!(list.left_out, [(3, LeftOut::Hidden), (5, LeftOut::Total)].into());
    assert_eq!(stops_of(&list), "70000001/Weg 1/1kWh + 70000002/Weg 1/2kWh + 70000004/Weg 2/4kWh");
    list.included.insert(3);
    assert!(stops_of(&list).contains("70000003/Weg 1/3kWh"));
}

#[test]
fn an_address_that_stands_only_in_a_flats_first_row_holds_for_the_rest() {
    let file = "Straße;Wohnung;Zähler\nWeg 1;EG;7001\n;;7002\n;OG;7003\n;;7004";
    assert_eq!(
        stops(file.as_bytes()),
        "00007001/Weg 1/EG + 00007002/Weg 1/EG + 00007003/Weg 1/OG + 00007004/Weg 1/OG"
    );
}

#[test]
fn a_cell_that_is_not_understood_is_named_with_what_it_should_hold() {
    let list = from_csv("Zähler;Art;Stand;Stichtag\n7001;WMZ;1;31.12.\n7002;KWZ;-;31.12.\n1,2E+07;Pumpe;ca. 5;Silvester".as_bytes()).unwrap();
    let unclear = list.unclear_cells(&Proposal::of(&list).unwrap().columns);
    let named: Vec<String> =
        unclear.iter().map(|cell| format!("{} {:?}", cell.at, cell.expected)).collect();
    assert_eq!(named, ["A4 MeterNumber", "C4 Figure", "B4 Kind", "D4 Date"]);
}

#[test]
fn headings_in_two_lines_and_british_ones_give_the_previous_reading_and_the_result_columns() {
    use Target::*;
    for (file, expected) in [
        (
            "WE;Zähler;Zählerstand kWh;;Zählerwechsel;\n;;31.12.2025;31.12.2026;Ausbaustand;Neue Nr.\nEG;70000001;5",
            &[(Reading, 3), (OldFinal, 4), (NewNumber, 5)][..],
        ),
        (
            "Flat;Serial No;Utility;Last read;Current read;Date read\nEG;70000001;Heat (kWh);5",
            &[(Reading, 4), (Date, 5)],
        ),
        ("Flat;Meter;Opening read kWh;Closing read\nEG;70000001;5", &[(Reading, 3)]),
        ("Lage;Zähler;ZS alt kWh;ZS neu\nEG;70000001;5", &[(Reading, 3)]),
    ] {
        assert_eq!(stops(file.as_bytes()), "70000001/EG/5kWh", "{file}");
        assert_eq!(proposal(file).columns.targets, expected, "{file}");
    }
    assert!(proposal("Flat;Meter;Index\nEG;70000001;12000").is_guessed);
}

#[test]
fn a_caption_names_the_house_and_a_line_for_a_signature_is_no_stop() {
    let file = "Lage;Zähler;Stand\nHaus Weg 4\nEG;7001\nHaus Weg 6\nEG;7002\nDach\nOrt, Datum, Unterschrift";
    assert_eq!(
        stops(file.as_bytes()),
        "00007001/Haus Weg 4/EG + 00007002/Haus Weg 6/EG + none/Haus Weg 6/Dach"
    );
}

#[test]
fn a_unit_in_the_number_format_counts() {
    let mut sheet = sheet("A", "Zähler;Stand alt\n70000001;x");
    sheet.rows[1][1] = Cell::Number {
        number: "30.5".into(),
        format: r#"0.000\ "MWh""#.into(),
        shown: String::new(),
    };
    assert_eq!(stops_of(&from_workbook(vec![sheet]).unwrap()[0]), "70000001/30.5MWh");
}

#[test]
fn a_file_is_told_by_its_content() {
    for (start, expected) in [
        (
            r#"<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">"#,
            FileKind::Other(OtherFormat::ExcelXml),
        ),
        ("\u{FEFF}<html><table>", FileKind::Other(OtherFormat::Markup)),
        ("%PDF-1.7", FileKind::Other(OtherFormat::Printout)),
        (r#"{"format":"meterlens-backup/1""#, FileKind::Other(OtherFormat::Backup)),
        (r#"{"format": "meterlens/1""#, FileKind::Other(OtherFormat::Json)),
        (r#"{"format":"meterlens-round/1""#, FileKind::HandOver),
        ("PK;Meter", FileKind::Text),
    ] {
        assert_eq!(FileKind::of(start.as_bytes()), expected, "{start}");
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn any_list_gives_stops_or_a_reason(text in "(Meter|Ort|Stand|DME|[0-9]{1,9}|[;,\t\"'.\n]|\\PC){0,30}") {
        if from_csv(text.as_bytes()).is_ok() {
            let round = Round::new(0, 0, loaded(text.as_bytes()));
            let numbers: Vec<&str> = round.stops.iter().filter_map(|stop| stop.listed_number()).collect();
            prop_assert!(!numbers.is_empty() && numbers.iter().all(|number| number.len() == 8));
        }
    }
}

#[test]
fn a_property_is_the_address_if_it_is_named_and_the_list_has_no_other() {
    for (file, stop) in [
        ("Liegenschaft;Wohnung;Zähler\nWeg 1;EG;7001", "00007001/Weg 1/EG"),
        ("Liegenschaft;Straße;Wohnung;Zähler\nNord;Weg 1;EG;7001", "00007001/Weg 1/EG"),
        ("Liegenschaft;Wohnung;Zähler\nL-4711;EG;7001", "00007001/EG"),
        ("Objekt;Wohnung;Zähler\nWeg 1;EG;7001\nWeg 1;;7002", "00007001/EG + 00007002/EG"),
        ("Objekt;Wohnung;Zähler\nWeg 1;EG;7001\n;OG;7002", "00007001/Weg 1/EG + 00007002/Weg 1/OG"),
    ] {
        assert_eq!(stops(file.as_bytes()), stop, "{file}");
    }
}
