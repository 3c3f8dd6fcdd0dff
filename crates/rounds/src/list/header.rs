//! Finds a list's header row, and tells from an English or German heading what a column holds.

use std::cmp::Reverse;

use export::cells::Cell;

use super::{LeftOut, ListedNumber, OfficeList};
use crate::units;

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
    Room,
    Tenant,
    /// A meter reading, which may be the previous one or the one to fill in.
    Reading,
    /// A meter reading on the due date.
    DueDateReading,
    DueDate,
    From,
    Until,
    /// The unit of the readings, or else the dwelling unit.
    Unit,
    Note,
    /// Numbers that are never meter numbers, such as phone numbers.
    OtherNumber,
}

/// Which of two meters or readings a heading speaks of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Age {
    Old,
    New,
}

const OLD_WORDS: &str = "alt alte alter altes old vorjahr vj previous prev last letzter letzte";
const NEW_WORDS: &str = "neu neue neuer neues new aktuell aktueller current present";
const OLD_PARTS: &str = "vorjahr altstand altwert vorwert anfangs start opening altzaehler";
const NEW_PARTS: &str = "neustand neuwert endstand endwert endreading endvalue closing neuzaehler";

/// Whole headings for each meaning, spelled as [`normalise`] returns them.
const NAMES: [(Meaning, &str); 16] = [
    (
        Meaning::MeterNumber,
        "meter zaehler waermezaehler waermemengenzaehler wmz geraet serial sn neuzaehler altzaehler wasserzaehler watermeter heatmeter",
    ),
    (Meaning::AnyNumber, "number no num id nummer nr pos lfdnr"),
    (Meaning::Street, "street strasse str address adresse anschrift site building gebaeude haus"),
    (Meaning::HouseNumber, "hausnr hausnummer hnr housenumber houseno"),
    (Meaning::Postcode, "plz postleitzahl zip zipcode postcode postalcode"),
    (Meaning::TownOrPlace, "ort"),
    (Meaning::Town, "town city stadt gemeinde plzort"),
    (
        Meaning::Place,
        "place location flat apartment apt floor storey level position standort lage wohnung whg etage geschoss stock stockwerk we ne top nutzeinheit wohneinheit",
    ),
    (Meaning::Room, "room raum zimmer einbauort montageort"),
    (
        Meaning::Tenant,
        "name tenant occupant resident customer mieter mieterin nutzer bewohner kunde eigentuemer vorname nachname firstname lastname surname",
    ),
    (
        Meaning::Reading,
        "stand reading read value wert ablesung ablesewert zs zstand openingread closingread",
    ),
    (Meaning::DueDate, "stichtag duedate billingdate abrechnungsstichtag"),
    (Meaning::From, "von vom ab from since einzug mietbeginn movein movedin"),
    (Meaning::Until, "bis to until auszug mietende moveout movedout"),
    (Meaning::Unit, "unit einheit"),
    (
        Meaning::Note,
        "note notes comment comments remark remarks notiz notizen bemerkung bemerkungen hinweis hinweise kommentar anmerkung anmerkungen info",
    ),
];

/// Parts of headings for each meaning. The first meaning that fits counts.
const PARTS: [(Meaning, &str); 11] = [
    (
        Meaning::DueDateReading,
        "stichtagswert stichtagsstand standstichtag standamstichtag standzumstichtag wertstichtag wertamstichtag duedatevalue duedatereading readingonduedate readingatduedate valueonduedate",
    ),
    (
        Meaning::From,
        "nutzungsbeginn nutzungvon zeitraumvon einzugsdatum mietervon periodfrom periodstart moveindate tenancystart",
    ),
    (
        Meaning::Until,
        "nutzungsende nutzungbis zeitraumbis auszugsdatum mieterbis periodto periodend moveoutdate tenancyend",
    ),
    (
        Meaning::OtherNumber,
        "telefon phone mobil handy fax kundenn customern vertrag contract konto account liegenschaft datum date anzahl count verbrauch consumption volum baujahr eichj mietern tenantn",
    ),
    (Meaning::Place, "whgn wohnungsn flatn apartmentn unitn"),
    (Meaning::Room, "zaehlerstandort"),
    (
        Meaning::Reading,
        "vorjahresstand zaehlerstand altstand neustand anfangsstand endstand vorjahreswert vorwert altwert neuwert meterreading startvalue startreading endvalue endreading openingreading closingreading",
    ),
    (
        Meaning::MeterNumber,
        "zaehlern zaehlerid geraeten serienn fabrikn fabrn wmzn meternumber meterno meternr meterid listednumber serialn devicen deviceid",
    ),
    (Meaning::Street, "strasse street"),
    (Meaning::Tenant, "mieter tenant"),
    (Meaning::Note, "bemerkung"),
];

/// Splits a heading into lower-case words with umlauts spelled out.
fn words(name: &str) -> Vec<String> {
    let spelled = name
        .to_lowercase()
        .replace('ä', "ae")
        .replace('ö', "oe")
        .replace('ü', "ue")
        .replace('\u{308}', "e")
        .replace('ß', "ss")
        .replace("zahler", "zaehler");
    let words =
        spelled.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty());
    words.map(str::to_owned).collect()
}

/// Reduces a heading to its lower-case letters, with umlauts spelled out.
pub fn letters(name: &str) -> String {
    words(name).concat()
}

pub fn is_one_of(word: &str, words: &str) -> bool {
    words.split(' ').any(|each| each == word)
}

pub fn has_part(letters: &str, parts: &str) -> bool {
    parts.split(' ').any(|part| letters.contains(part))
}

/// Reduces a heading to the letters that say what it is. Units, words for old and new, and
/// everything from the first bracket on are dropped.
pub fn normalise(name: &str) -> String {
    let before_bracket = name.split(['(', '[']).next().unwrap_or_default();
    let without_units: Vec<&str> =
        before_bracket.split(' ').filter(|word| !units::is_unit(word) && *word != "in").collect();
    let is_dropped = |word: &String| {
        [OLD_WORDS, NEW_WORDS, "kwh mwh gj mj"].iter().any(|words| is_one_of(word, words))
    };
    words(&without_units.join(" ")).into_iter().filter(|word| !is_dropped(word)).collect()
}

pub fn age(name: &str) -> Option<Age> {
    let words = words(name);
    let has_word = |list| words.iter().any(|word| is_one_of(word, list));
    let tests = [
        (has_word(OLD_WORDS), Age::Old),
        (has_word(NEW_WORDS), Age::New),
        (has_part(&words.concat(), OLD_PARTS), Age::Old),
        (has_part(&words.concat(), NEW_PARTS), Age::New),
    ];
    tests.into_iter().find(|(fits, _)| *fits).map(|(_, age)| age)
}

pub fn meaning(name: &str) -> Option<Meaning> {
    let letters = normalise(name);
    let whole = NAMES.into_iter().find(|(_, names)| is_one_of(&letters, names));
    let ends_in_name = letters.ends_with("name");
    let by_part = || {
        let fits = |(meaning, parts): &(Meaning, &str)| {
            has_part(&letters, parts) && !(ends_in_name && *meaning == Meaning::OtherNumber)
        };
        PARTS.into_iter().find(fits)
    };
    // A heading such as "Previous" or "Stand Wasser" has no known word left, or one too many.
    let is_reading = letters.is_empty() && age(name).is_some()
        || words(name).iter().any(|word| is_one_of(word, "stand reading ablesewert zs"));
    whole.or_else(by_part).map(|(meaning, _)| meaning).or(is_reading.then_some(Meaning::Reading))
}

/// Tells whether a text can be the second line of a heading, such as "old", "No." or "TT.MM.JJJJ".
pub fn is_heading_part(text: &str) -> bool {
    const PARTS: &str = "von bis from to nr no nummer number datum date stand wert reading value art typ type tt mm jj jjjj dd yy yyyy kwh mwh gj mj";
    let words = words(text);
    let is_part =
        |word: &String| [OLD_WORDS, NEW_WORDS, PARTS].iter().any(|words| is_one_of(word, words));
    !words.is_empty()
        && words.iter().all(is_part)
        && !text.contains(|mark: char| mark.is_ascii_digit())
}

/// Joins each column's heading with what stands below it in the rows of units and second lines.
/// Returns nothing if the list has no such rows.
pub fn joined_headings(list: &OfficeList) -> Vec<String> {
    let further = list.left_out.iter().filter(|(_, reason)| **reason == LeftOut::Headings);
    let further: Vec<usize> = further.map(|(row, _)| *row).collect();
    if further.is_empty() {
        return Vec::new();
    }
    let mut group = "";
    let heading = |column: usize| {
        let own = list.name(column);
        let below = further
            .iter()
            .map(|row| list.text(*row, column))
            .filter(|text| !["", "-", "–"].contains(text));
        let below: Vec<&str> = below.collect();
        // A heading above several columns stands only in the first of them.
        if !own.is_empty() || below.is_empty() {
            group = own;
        }
        let in_brackets = |text: &str| {
            let is_remark = units::is_unit(text) || has_part(&letters(text), "jj yy");
            if is_remark {
                format!("({})", text.trim_matches(['(', ')', '[', ']']))
            } else {
                text.to_owned()
            }
        };
        let parts: Vec<String> =
            std::iter::once(group.to_owned()).chain(below.into_iter().map(in_brackets)).collect();
        parts.join(" ").trim().to_owned()
    };
    (0..list.width()).map(heading).collect()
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
