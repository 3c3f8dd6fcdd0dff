//! Reads the floor out of the words by which a list names a flat.

use crate::list::is_one_of;
use crate::{Stop, fold_for_search};

/// The floor of a flat. Floors are ordered from the bottom of the house to its top.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Floor {
    /// Any floor below the ground.
    Basement,
    /// The ground floor.
    Ground,
    /// The floor that the list gives this number.
    Numbered(u8),
    /// The floor under the roof.
    Attic,
}

const NAMED: [(Floor, &str); 3] = [
    (Floor::Basement, "ug kg keller untergeschoss kellergeschoss souterrain basement cellar kld"),
    (Floor::Ground, "eg erdgeschoss parterre hochparterre ground gf stuen"),
    (Floor::Attic, "dg dachgeschoss attic loft"),
];
/// The words that follow a floor's number.
const AFTER_NUMBER: &str = "og obergeschoss etage stock stockwerk geschoss floor storey sal";
/// The words that go before a floor's number, as a column's heading does.
const BEFORE_NUMBER: &str = "og etage stock stockwerk geschoss floor storey level ebene";
/// The words that go before a flat's number.
const FLAT_WORDS: &str = "wohnung whg we nr flat apartment apt unit no";
const ROMAN_NUMBERS: [&str; 10] = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"];

/// Splits a text into its runs of letters and its runs of digits, without ordinal endings.
fn words(text: &str) -> Vec<String> {
    let folded: Vec<char> = fold_for_search(text).replace('ß', "ss").chars().collect();
    let runs = folded.chunk_by(|one, next| {
        (one.is_alphabetic(), one.is_ascii_digit()) == (next.is_alphabetic(), next.is_ascii_digit())
    });
    let words = runs.filter(|run| run[0].is_alphanumeric()).map(String::from_iter);
    words.filter(|word| !is_one_of(word, "st nd rd th")).collect()
}

/// Reads a floor such as "III. OG" at the start of `text`. Elsewhere, or in lower case, the letters may
/// name a wing of the house or stand for "vorne".
fn roman_floor_in(text: &str) -> Option<Floor> {
    let (number, rest) = text.trim_start().split_once(['.', ' '])?;
    let (floor, _) = (1..).zip(ROMAN_NUMBERS).find(|(_, own)| *own == number)?;
    is_one_of(words(rest).first()?, AFTER_NUMBER).then_some(Floor::Numbered(floor))
}

fn floor_in(text: &str) -> Option<Floor> {
    let words = words(text);
    let mut named = NAMED.into_iter();
    let named = named.find(|(_, names)| words.iter().any(|word| is_one_of(word, names)));
    let numbered = |number: &str| match number.parse().ok()? {
        0 => Some(Floor::Ground),
        number => Some(Floor::Numbered(number)),
    };
    let by_number = || {
        // In "Flat 7 Floor 2", the number before the word is the flat's. In "2. OG 3" it is not.
        let is_flats = |index: usize| index > 0 && is_one_of(&words[index - 1], FLAT_WORDS);
        words.windows(2).enumerate().find_map(|(index, pair)| {
            let is_after = is_one_of(&pair[1], AFTER_NUMBER) && !is_flats(index);
            let after = numbered(&pair[0]).filter(|_| is_after);
            after.or(numbered(&pair[1]).filter(|_| is_one_of(&pair[0], BEFORE_NUMBER)))
        })
    };
    let is_negative =
        text.split(" -").skip(1).any(|rest| rest.starts_with(|mark: char| mark.is_ascii_digit()));
    let by_number = by_number().map(|floor| if is_negative { Floor::Basement } else { floor });
    named.map(|(floor, _)| floor).or(roman_floor_in(text)).or(by_number)
}

impl Floor {
    /// Returns the floor, if the name of the flat's place tells it.
    pub(crate) fn of_place(place: &str) -> Option<Self> {
        // Several columns are joined by commas, and a flat's number must not pass for the floor's.
        place.split([',', '/']).find_map(floor_in)
    }
}

impl Stop {
    /// Returns the place without those parts that say nothing but the floor.
    pub fn place_on_floor(&self) -> String {
        let is_of_floor = |word: &String| {
            let mut names =
                NAMED.iter().map(|(_, names)| names).chain([&AFTER_NUMBER, &BEFORE_NUMBER]);
            word.parse::<u8>().is_ok() || names.any(|names| is_one_of(word, names))
        };
        let is_only_floor = |part: &&str| {
            let words = words(part);
            let has_no_other_word = words.iter().all(is_of_floor) || roman_floor_in(part).is_some();
            floor_in(part).is_some() && words.len() <= 2 && has_no_other_word
        };
        let parts: Vec<&str> = self.place.split(", ").filter(|part| !is_only_floor(part)).collect();
        if parts.is_empty() { self.place.clone() } else { parts.join(", ") }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn under_a_floors_heading_a_flat_is_named_without_it() {
        for (place, rest) in [
            ("Etage 2, Wohnung 7", "Wohnung 7"),
            ("EG links", "EG links"),
            ("EG", "EG"),
            ("III. OG, links", "links"),
            ("EG v., Whg 3", "EG v., Whg 3"),
        ] {
            assert_eq!(Stop { place: place.into(), ..Stop::default() }.place_on_floor(), rest);
        }
    }

    #[test]
    fn the_floor_is_read_as_offices_write_it() {
        for (place, floor) in [
            ("EG links", Some(Floor::Ground)),
            ("2. OG rechts", Some(Floor::Numbered(2))),
            ("3OG", Some(Floor::Numbered(3))),
            ("Wohnung 7, Etage 2", Some(Floor::Numbered(2))),
            ("Etage 0, Wohnung 3", Some(Floor::Ground)),
            ("Flat 12, 1st floor", Some(Floor::Numbered(1))),
            ("Ground floor left", Some(Floor::Ground)),
            ("Dachgeschoß", Some(Floor::Attic)),
            ("1. UG", Some(Floor::Basement)),
            ("Etage -1", Some(Floor::Basement)),
            ("Etage -3", Some(Floor::Basement)),
            ("Wohnung 7 Etage 2", Some(Floor::Numbered(2))),
            ("Flat 12 Floor 3", Some(Floor::Numbered(3))),
            ("III. OG links", Some(Floor::Numbered(3))),
            ("IV. Stock", Some(Floor::Numbered(4))),
            ("Haus V Etage 2", Some(Floor::Numbered(2))),
            ("Haus B, II. OG 7", Some(Floor::Numbered(2))),
            ("Aufgang 1. OG links", Some(Floor::Numbered(1))),
            ("v. OG 2", Some(Floor::Numbered(2))),
            ("OG v.", None),
            ("Whg. 4", None),
            ("", None),
        ] {
            assert_eq!(Floor::of_place(place), floor, "{place}");
        }
    }
}
