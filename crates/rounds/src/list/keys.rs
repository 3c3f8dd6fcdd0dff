//! Takes meters' radio keys out of a table or a text, so that they are never stored with a list.

use std::collections::BTreeSet;

use export::cells::Cell;
use export::workbook::Workbook;
use protocol::key_text::{keys_in, without_keys};
use protocol::{Key, MeterNumber};
use sorting::Sort;

use super::header::{self, Meaning, trimmed};
use super::{ListedNumber, OfficeList, from_csv};

const KEY_PARTS: &str = "key schluessel aes dek nøgle sleutel crypt krypt";
/// The ends of the headings of columns in which an office's program keeps ids of 32 hex digits.
const ID_ENDINGS: [&str; 5] = ["id", "hash", "ref", "referenz", "reference"];
/// The fewest digits of a number that is taken for a meter's without a heading that says so.
const LONG_NUMBER: usize = 7;

/// A key with the numbers that stand beside it.
#[derive(Clone, Debug)]
pub struct ListedKey {
    /// The numbers that may be its meter's. Without any, the key is for all meters.
    pub numbers: Vec<MeterNumber>,
    /// The key.
    pub key: Key,
}

/// The keys that were found in a file.
#[derive(Clone, Debug, Default)]
pub struct FoundKeys {
    /// The keys that can be used.
    pub keys: Vec<ListedKey>,
    /// The rows, counted from 1, whose key has too few or too many digits, or has no number.
    pub flawed_rows: Vec<usize>,
    /// Every key as it was written, so that it can be erased from the file too.
    pub texts: BTreeSet<String>,
}

/// What the headings say about the columns of a table.
struct Headings {
    of_numbers: BTreeSet<usize>,
    of_keys: BTreeSet<usize>,
    of_ids: BTreeSet<usize>,
}

impl Headings {
    fn of(rows: &[Vec<Cell>]) -> Self {
        let cells = header::find(rows).map_or(&[][..], |row| &rows[row]);
        let columns = |fits: &dyn Fn(&str) -> bool| -> BTreeSet<usize> {
            (0..cells.len()).filter(|column| fits(trimmed(&cells[*column]))).collect()
        };
        let names_key = |name: &str| header::has_part(&header::letters(name), KEY_PARTS);
        let names_id = |name: &str| {
            !name.contains(|mark: char| mark.is_ascii_digit())
                && ID_ENDINGS.iter().any(|ending| header::letters(name).ends_with(ending))
        };
        Self {
            of_numbers: columns(&|name| header::meaning(name) == Some(Meaning::MeterNumber)),
            of_keys: columns(&|name| names_key(name) && !names_id(name)),
            of_ids: columns(&|name| names_id(name) && !names_key(name)),
        }
    }

    /// Lists the numbers of a row whose keys have been removed.
    fn numbers_in(&self, cells: &[Cell]) -> Vec<MeterNumber> {
        let parse = |text: &str| MeterNumber::parse(&ListedNumber::parse(text)?.digits);
        let words = || {
            let texts = cells.iter().map(trimmed);
            let in_text = |text| str::split(text, |mark: char| !mark.is_ascii_alphanumeric());
            texts.clone().chain(texts.flat_map(in_text))
        };
        let named = self.of_numbers.iter().filter_map(|column| parse(trimmed(cells.get(*column)?)));
        let long = words().filter(|word| word.len() >= LONG_NUMBER).filter_map(parse);
        let mut numbers: Vec<MeterNumber> = named.chain(long).collect();
        if numbers.is_empty() && self.of_numbers.is_empty() {
            // A spreadsheet may have dropped the leading zeros.
            numbers.extend(words().filter(|word| word.len() > 3).filter_map(parse));
        }
        numbers.sort_on(|number| number.0);
        numbers.dedup();
        numbers
    }
}

/// Tells whether a cell under a heading for keys holds something that was meant as one.
fn is_spoiled_key(cell: &Cell) -> bool {
    let text = trimmed(cell);
    text.len() > 8 && text.bytes().filter(u8::is_ascii_hexdigit).count() * 2 > text.len()
}

/// Tells whether a spoiled key has enough digits left to be secret. A shorter text under such a
/// heading may be the telephone number of whoever has the door's key.
fn gives_a_key_away(text: &str) -> bool {
    text.bytes().filter(u8::is_ascii_hexdigit).count() >= 24
}

impl FoundKeys {
    /// Removes the keys from a table's cells and adds them to these.
    fn take_from(&mut self, rows: &mut [Vec<Cell>]) {
        let headings = Headings::of(rows);
        let first_row = header::find(rows).map_or(0, |row| row + 1);
        let (mut numbers_above, mut unnumbered) = (Vec::new(), Vec::new());
        for (row, cells) in rows.iter_mut().enumerate() {
            let (mut keys, is_table) = (Vec::new(), cells.len() > 1);
            for (column, cell) in cells.iter_mut().enumerate() {
                let text = cell.text();
                let found: Vec<_> = keys_in(text).collect();
                let is_id = is_table && headings.of_ids.contains(&column);
                if !found.is_empty() && !is_id {
                    self.texts
                        .extend(found.iter().map(|(place, _)| text[place.clone()].to_owned()));
                    keys.extend(found.into_iter().map(|(_, key)| key));
                    let rest = without_keys(text, |_| true);
                    let has_words = rest.contains(char::is_alphanumeric);
                    *cell = if has_words { Cell::Text(rest) } else { Cell::default() };
                } else if row >= first_row
                    && headings.of_keys.contains(&column)
                    && is_spoiled_key(cell)
                {
                    keys.push(None);
                    if gives_a_key_away(text) {
                        self.texts.insert(text.to_owned());
                        *cell = Cell::default();
                    }
                }
            }
            let mut numbers = headings.numbers_in(cells);
            // In a text that is no table, a key may stand in a line below its number.
            if !is_table && keys.is_empty() {
                numbers_above.append(&mut numbers);
            } else if numbers.is_empty() {
                numbers = std::mem::take(&mut numbers_above);
            } else {
                numbers_above.clear();
            }
            for key in keys {
                match key {
                    Some(key) if numbers.is_empty() => unnumbered.push((row + 1, key)),
                    Some(key) => self.keys.push(ListedKey { numbers: numbers.clone(), key }),
                    None => self.flawed_rows.push(row + 1),
                }
            }
        }
        match &unnumbered[..] {
            // Some suppliers give all of a customer's meters one key.
            [(_, key)] if self.keys.is_empty() => {
                self.keys.push(ListedKey { numbers: Vec::new(), key: key.clone() });
            }
            _ => self.flawed_rows.extend(unnumbered.iter().map(|(row, _)| row)),
        }
        self.flawed_rows.sort_with(Ord::cmp);
        self.flawed_rows.dedup();
    }

    /// Finds the keys in a CSV file or any other text.
    pub fn in_text(file: &[u8]) -> Self {
        // A quoted line break parts a key from its number, or puts it beside a telephone number.
        let has_line_break =
            |list: &OfficeList| list.rows.iter().flatten().any(|cell| cell.text().contains('\n'));
        let in_table = from_csv(file).ok().filter(has_line_break).map(|mut list| list.take_keys());
        in_table.filter(|found| !found.is_empty()).unwrap_or_else(|| Self::in_lines(file))
    }

    fn in_lines(file: &[u8]) -> Self {
        // An XML file may be a single line, in which each element gets a line of its own here.
        let text = charset::with_line_feeds(&charset::decode(file)).replace("><", ">\n<");
        let cells = |line: &str| line.split([';', '\t', '|']).map(Cell::from).collect();
        let in_rows = |mut rows: Vec<Vec<Cell>>| {
            let mut found = Self::default();
            found.take_from(&mut rows);
            found
        };
        let downwards = in_rows(text.lines().map(cells).collect());
        if downwards.flawed_rows.is_empty() {
            return downwards;
        }
        // Each key may stand above its number, in which case the first seemed to have none.
        let mut upwards = in_rows(text.lines().rev().map(cells).collect());
        upwards.keys.reverse();
        let pairs_more =
            upwards.flawed_rows.is_empty() && upwards.keys.len() > downwards.keys.len();
        if pairs_more { upwards } else { downwards }
    }

    /// Removes the keys from all sheets of a workbook, the hidden ones too, and adds them to these.
    pub fn take_from_workbook(&mut self, workbook: &mut Workbook) {
        for sheet in workbook.sheets.iter_mut().chain(&mut workbook.hidden_sheets) {
            self.take_from(&mut sheet.rows);
        }
        // A comment does not say which meter it is about, so its key is tried on all of them.
        for comment in &workbook.comments {
            for (place, key) in keys_in(comment) {
                self.texts.insert(comment[place].to_owned());
                self.keys.extend(key.map(|key| ListedKey { numbers: Vec::new(), key }));
            }
        }
    }

    /// Tells whether anything was found that is a key or was meant as one.
    pub fn is_empty(&self) -> bool {
        self.texts.is_empty()
    }
}

impl OfficeList {
    /// Removes the keys from the list, and returns them.
    pub fn take_keys(&mut self) -> FoundKeys {
        let mut found = FoundKeys::default();
        found.take_from(&mut self.rows);
        self.had_keys |= !found.is_empty();
        found
    }

    /// Tells whether the list still holds what look like keys. Earlier releases stored them with it.
    pub fn holds_keys(&self) -> bool {
        let has_key = |cell: &Cell| keys_in(cell.text()).next().is_some();
        self.rows.iter().flatten().any(has_key) && !self.clone().take_keys().is_empty()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const FIRST: &str = "000102030405060708090A0B0C0D0E0F";
    const SECOND: &str = "F0E0D0C0B0A090807060504030201000";

    fn pairs(found: &FoundKeys) -> Vec<String> {
        let pair = |listed: &ListedKey| {
            let numbers: Vec<String> = listed.numbers.iter().map(ToString::to_string).collect();
            format!("{} {:02X}", numbers.join("/"), listed.key.to_bytes()[0])
        };
        found.keys.iter().map(pair).collect()
    }

    #[test]
    fn keys_are_found_in_every_kind_of_text() {
        for text in [
            format!("12345678 {FIRST}\n00345678 {SECOND}"),
            format!("\u{FEFF}Key,Serial\r\n\"{FIRST}\",\"12345678\"\r\n{SECOND},345678\r\n"),
            format!("Key,Meter ID\n{FIRST},12345678\n{SECOND},00345678"),
            format!("Key: {FIRST}\nMeter: 12345678\n\nKey: {SECOND}\nMeter: 00345678"),
            format!("Meter;Key / Schlüssel-ID\n12345678;{FIRST}\n345678;{SECOND}"),
            format!("PLZ;Zählernummer;AES\n10115;12345678;{FIRST}\n10115;345678;{SECOND}"),
            format!("Meter;Note;Key\r\n12345678;\"Bath\nleft\";{FIRST}\r\n00345678;;{SECOND}"),
            format!("Meter,Note,Key\n12345678,\"Bath\nleft\",{FIRST}\n00345678,,{SECOND}"),
            format!("Key;Note;Meter\n{FIRST};\"Bath\n\nleft\";12345678\n{SECOND};;00345678"),
            format!(
                "Meter;Note;Key;ID\n12345678;\"a\nb\";{FIRST};{}\n00345678;;{SECOND};",
                "AB".repeat(16)
            ),
            format!("name=Bath\nid=12345678\nkey={FIRST}\n\nname=Hall\nid=00345678\nkey={SECOND}"),
            format!("6 KAM 00 12345678\t{FIRST}\n6KAM0000345678\t{SECOND}"),
            format!(
                "<M><No>12345678</No><K>{FIRST}</K></M><M><No>00345678</No><K>{SECOND}</K></M>"
            ),
        ] {
            let found = FoundKeys::in_text(text.as_bytes());
            assert_eq!(pairs(&found), ["12345678 00", "00345678 F0"], "{text}");
            assert!(found.flawed_rows.is_empty(), "{text}");
        }
    }

    #[test]
    fn a_number_below_a_quoted_line_break_does_not_take_the_meters_place() {
        let text =
            format!("Meter;Note;Key\n12345678;\"Call\n2345678\";{FIRST}\n32345678;;{SECOND}");
        let found = FoundKeys::in_text(text.as_bytes());
        assert_eq!(pairs(&found), ["02345678/12345678 00", "32345678 F0"]);
    }

    #[test]
    fn a_lone_key_is_for_all_meters() {
        assert_eq!(pairs(&FoundKeys::in_text(FIRST.as_bytes())), [" 00"]);
    }

    #[test]
    fn rows_whose_key_cannot_be_used_are_named() {
        let text = format!(
            "Meter;Key\n12345678;{FIRST}\n22345678;{}\n;{SECOND}\n32345678;1,02030405E+29\n42345678;none",
            &SECOND[1..]
        );
        let found = FoundKeys::in_text(text.as_bytes());
        assert_eq!(
            (pairs(&found), found.flawed_rows),
            (vec!["12345678 00".to_owned()], vec![3, 4, 5])
        );
    }

    #[test]
    fn a_mistyped_key_is_erased_too() {
        let text =
            format!("Meter;Key\n12345678;{}\n22345678;0171 2345678", FIRST.replace("0A", "OA"));
        let mut list = from_csv(text.as_bytes()).unwrap();
        assert_eq!(list.take_keys().flawed_rows, [2, 3]);
        assert_eq!([list.text(1, 1), list.text(2, 1)], ["", "0171 2345678"]);
    }

    #[test]
    fn a_list_loses_its_keys_and_keeps_its_ids_and_notes() {
        let text = format!(
            "Row ID;Meter;Flat;Key;Note\n{SECOND};12345678;1;{FIRST};\n{SECOND};22345678;2;;Dog. Key {FIRST}"
        );
        let mut list = from_csv(text.as_bytes()).unwrap();
        assert!(list.holds_keys());
        assert_eq!(pairs(&list.take_keys()), ["12345678 00", "22345678 00"]);
        let stored = format!("{list:?}");
        assert!(!stored.contains(FIRST) && list.had_keys && !list.holds_keys());
        assert_eq!([list.text(2, 0), list.text(2, 4)], [SECOND, "Dog. Key"]);
    }
}
