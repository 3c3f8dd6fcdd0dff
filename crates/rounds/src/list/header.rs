//! Finds a list's header row, and tells from an English or German heading what a column holds.

use std::cmp::Reverse;

use export::cells::Cell;

use super::ListedNumber;

/// How many filled rows are searched for the header. The titles above it are rarely longer.
const TOP_ROWS: usize = 30;

/// What a column holds according to its heading.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    MeterNumber,
    /// A heading such as "No.", which may mean meter numbers or row numbers.
    AnyNumber,
    Street,
    HouseNumber,
    Postcode,
    /// The German "Ort", which is the town if the list also has a street, postcode or place, and
    /// otherwise the place in the house.
    TownOrPlace,
    Town,
    Place,
    Tenant,
    Previous,
    Unit,
    Note,
    /// Numbers that are never meter numbers, such as phone numbers.
    OtherNumber,
}

/// Whole headings for each meaning, spelled as [`normalise`] returns them.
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

/// Parts of headings for each meaning. The first meaning that fits counts.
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

/// Reduces a heading to lower-case letters with umlauts spelled out. Units, words for old and new,
/// and everything from the first bracket on are dropped.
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

/// Finds the header row. The best is one that names a number column and at least one more. Next
/// comes the row above the first meter with the most known headings, and last the row just above
/// the first number.
pub fn find(rows: &[Vec<Cell>]) -> Option<usize> {
    let has_number =
        |cells: &[Cell]| cells.iter().any(|cell| ListedNumber::parse(trimmed(cell)).is_some());
    let has_long_number = |cells: &[Cell]| {
        cells.iter().map(trimmed).any(|text| text.len() >= 6 && ListedNumber::parse(text).is_some())
    };
    let top = || rows.iter().enumerate().filter(|(_, cells)| is_filled(cells)).take(TOP_ROWS);
    // A header may contain a short number such as a year, but a row with a meter number is a title
    // or a stop.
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
        // A stop without a number may consist of known words, such as "Wohnung" and "Mieter".
        let is_above = first_meter.is_none_or(|first| row < first);
        (is_header || is_above && names > 0).then_some((is_header, is_above, names, Reverse(row)))
    };
    if let Some((.., Reverse(row))) = candidates.filter_map(rank).max() {
        return Some(row);
    }
    let (first, _) = top().find(|(_, cells)| has_number(cells))?;
    top().map(|(row, _)| row).take_while(|row| *row < first).last()
}
