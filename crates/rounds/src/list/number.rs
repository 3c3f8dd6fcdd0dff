//! Recovers a meter number from whatever an office or a spreadsheet has made of it.

use super::header::trimmed;
use super::kinds;
use export::cells::Cell;
use protocol::MeterNumber;
use reading::MeterKind;

/// A meter number as a list gives it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ListedNumber {
    /// The number's eight digits, with leading zeros.
    pub(crate) digits: String,
    /// The maker's three letters, if the list gives them.
    pub(crate) maker: Option<String>,
    /// The kind of meter, if the number is in the form of DIN 43863-5.
    pub(crate) kind: Option<MeterKind>,
}

impl ListedNumber {
    /// Returns the eight digits of a number that was typed, or else the text as it is. Many water
    /// meters have numbers that M-Bus could not hold.
    pub fn normalised(typed: &str) -> String {
        Self::parse(typed.trim()).map_or_else(|| typed.trim().to_owned(), |number| number.digits)
    }

    /// Parses a cell by its number, since a date format may show that as something else.
    pub(crate) fn in_cell(cell: &Cell) -> Option<Self> {
        Self::parse(cell.number().filter(|_| cell.date().is_some()).unwrap_or(trimmed(cell)))
    }

    /// Parses a cell. Returns `None` if it holds no meter number, which includes scientific
    /// notation, since that has lost digits, and zero, which stands for no meter.
    pub(crate) fn parse(cell: &str) -> Option<Self> {
        let cell = cell.trim_start_matches(['\'', '=']).trim_matches('"');
        let cell = cell.strip_prefix("No. ").unwrap_or(cell);
        let number = Self::with_maker(cell)
            .or_else(|| Some(Self { digits: plain_digits(cell)?, maker: None, kind: None }));
        number.filter(|number| number.digits != "00000000")
    }

    /// Parses a number that includes its maker. The form of DIN 43863-5 has a digit for the medium,
    /// the maker, two digits for the batch and the number. Meterlens's own form has only the maker
    /// and the number.
    fn with_maker(cell: &str) -> Option<Self> {
        let compact: String =
            cell.chars().filter(|mark| !mark.is_whitespace() && *mark != '-').collect();
        let maker_at = match compact.len() {
            14 if compact.starts_with(|medium: char| medium.is_ascii_hexdigit()) => 1,
            11 => 0,
            _ => return None,
        };
        let (maker, rest) = compact.get(maker_at..)?.split_at_checked(3)?;
        let (batch, digits) = rest.split_at_checked(rest.len() - 8)?;
        let is_well_formed = maker.bytes().all(|letter| letter.is_ascii_alphabetic())
            && batch.bytes().all(|digit| digit.is_ascii_hexdigit());
        let digits = MeterNumber::parse(digits).filter(|_| is_well_formed)?.to_string();
        let kind = compact.chars().next().and_then(kinds::of_medium_digit);
        Some(Self { digits, maker: Some(maker.to_ascii_uppercase()), kind })
    }
}

fn plain_digits(cell: &str) -> Option<String> {
    let groups: Vec<&str> = cell.split(['.', ',', '\'', '’', ' ', '\u{A0}', '\u{202F}']).collect();
    let has_mark = cell.contains(['.', ',']);
    let digits = match groups[..] {
        // "12.000" could be twelve or twelve thousand.
        [whole, "000"] if whole.len() <= 3 && has_mark => return None,
        [ref whole @ .., "0" | "00"] if !whole.is_empty() && has_mark => whole.concat(),
        [_, ref rest @ ..] if !has_mark || rest.iter().all(|group| group.len() == 3) => {
            groups.concat()
        }
        _ => return None,
    };
    MeterNumber::parse(&digits).map(|number| number.to_string())
}
