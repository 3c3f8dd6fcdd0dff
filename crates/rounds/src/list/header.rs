//! What a column's name says that it holds, in English or German.

use std::cmp::Reverse;

use export::cells::Cell;

use super::ListedNumber;

/// Titles above the header are rarely longer.
const TOP_ROWS: usize = 30;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    MeterNumber,
    /// It may also number the rows.
    AnyNumber,
    Street,
    HouseNumber,
    Postcode,
    /// "Ort" is the town beside a street, and the place in the house without one.
    TownOrPlace,
    Town,
    Place,
    Tenant,
    Previous,
    Unit,
    Note,
    /// Digits that are never a meter's number.
    OtherNumber,
}

/// Whole names, in the spelling of `letters`.
const NAMES: [(Meaning, &str); 12] = [
    (Meaning::MeterNumber, "meter zaehler waermezaehler waermemengenzaehler wmz geraet serial sn"),
    (Meaning::AnyNumber, "number no num id nummer nr pos lfdnr"),
    (Meaning::Street, "street strasse str address adresse anschrift site building gebaeude haus"),
    (Meaning::HouseNumber, "hausnr hausnummer hnr housenumber houseno"),
    (Meaning::Postcode, "plz postleitzahl zip zipcode postcode postalcode"),
    (Meaning::TownOrPlace, "ort"),
    (Meaning::Town, "town city stadt gemeinde plzort"),
    (
        Meaning::Place,
        "place location room flat apartment apt floor storey level position standort einbauort lage raum wohnung whg etage geschoss stock stockwerk we top nutzeinheit",
    ),
    (
        Meaning::Tenant,
        "name tenant occupant resident customer mieter mieterin nutzer bewohner kunde eigentuemer vorname nachname firstname lastname surname",
    ),
    (Meaning::Previous, "previous vorjahr stand reading"),
    (Meaning::Unit, "unit einheit"),
    (
        Meaning::Note,
        "note notes comment comments remark remarks notiz notizen bemerkung bemerkungen hinweis hinweise kommentar anmerkung anmerkungen info",
    ),
];

/// Parts of names. The first that fits counts.
const PARTS: [(Meaning, &str); 7] = [
    (
        Meaning::OtherNumber,
        "telefon phone mobil handy fax kundenn customern vertrag contract konto account liegenschaft datum date anzahl count verbrauch consumption volum baujahr eichj mietern tenantn",
    ),
    (Meaning::Place, "whgn wohnungsn flatn apartmentn zaehlerstandort"),
    (
        Meaning::Previous,
        "vorjahresstand zaehlerstand altstand anfangsstand letzterstand standalt alterstand standvorjahr vorjahreswert vorwert letzteablesung previousreading previousvalue lastreading oldreading startvalue",
    ),
    (
        Meaning::MeterNumber,
        "zaehlern zaehlerid geraeten serienn fabrikn fabrn wmzn meternumber meterno meternr meterid listednumber serialn devicen deviceid",
    ),
    (Meaning::Street, "strasse street"),
    (Meaning::Tenant, "mieter tenant"),
    (Meaning::Note, "bemerkung"),
];

/// Lower-case letters alone, with umlauts spelled out, and without what stands in brackets.
fn normalise(name: &str) -> String {
    let name = name.split(['(', '[']).next().unwrap_or_default().to_lowercase();
    let spelled = name
        .replace('ä', "ae")
        .replace('ö', "oe")
        .replace('ü', "ue")
        .replace('\u{308}', "e")
        .replace('ß', "ss");
    let words = spelled.split(|letter: char| !letter.is_alphabetic());
    let letters: String = words
        .filter(|word| !["kwh", "mwh", "gj", "mj", "alt", "neu", "old", "new"].contains(word))
        .collect();
    letters.replace("zahler", "zaehler")
}

pub fn meaning(name: &str) -> Option<Meaning> {
    let letters = normalise(name);
    let whole = NAMES.into_iter().find(|(_, names)| names.split(' ').any(|each| each == letters));
    let ends_in_name = letters.ends_with("name");
    let by_part = || {
        let fits = |(meaning, parts): &(Meaning, &str)| {
            parts.split(' ').any(|part| letters.contains(part))
                && !(ends_in_name && *meaning == Meaning::OtherNumber)
        };
        PARTS.into_iter().find(fits)
    };
    let (meaning, _) = whole.or_else(by_part)?;
    let is_of_water = name.contains("m³")
        || name.contains("m3")
        || letters.contains("wasser")
        || letters.contains("water");
    Some(if meaning == Meaning::Previous && is_of_water { Meaning::OtherNumber } else { meaning })
}

pub fn trimmed(cell: &Cell) -> &str {
    cell.text().trim_matches(|character: char| character.is_whitespace() || character.is_control())
}

pub fn is_filled(cells: &[Cell]) -> bool {
    cells.iter().any(|cell| !trimmed(cell).is_empty())
}

pub fn known_names(cells: &[Cell]) -> usize {
    cells.iter().filter(|cell| meaning(trimmed(cell)).is_some()).count()
}

/// The row that names a number column and more, or else that with the most known names above the
/// first meter, or else the one above the first number.
pub fn find(rows: &[Vec<Cell>]) -> Option<usize> {
    let has_number =
        |cells: &[Cell]| cells.iter().any(|cell| ListedNumber::parse(trimmed(cell)).is_some());
    let has_long_number = |cells: &[Cell]| {
        cells.iter().map(trimmed).any(|text| text.len() >= 6 && ListedNumber::parse(text).is_some())
    };
    let top = || rows.iter().enumerate().filter(|(_, cells)| is_filled(cells)).take(TOP_ROWS);
    // A year may head a column, and a title may name a meter.
    let candidates = top().filter(|(_, cells)| {
        !has_number(cells) || known_names(cells) > 1 && !has_long_number(cells)
    });
    let first_meter = top().find(|(_, cells)| has_long_number(cells)).map(|(row, _)| row);
    let rank = |(row, cells): (usize, &Vec<Cell>)| {
        let names = known_names(cells);
        let is_header = names > 1
            && cells.iter().any(|cell| {
                matches!(meaning(trimmed(cell)), Some(Meaning::MeterNumber | Meaning::AnyNumber))
            });
        // A stop without a number may be all known words, such as "Wohnung" and "Mieter".
        let is_above = first_meter.is_none_or(|first| row < first);
        (is_header || is_above && names > 0).then_some((is_header, is_above, names, Reverse(row)))
    };
    if let Some((.., Reverse(row))) = candidates.filter_map(rank).max() {
        return Some(row);
    }
    let (first, _) = top().find(|(_, cells)| has_number(cells))?;
    top().map(|(row, _)| row).take_while(|row| *row < first).last()
}
