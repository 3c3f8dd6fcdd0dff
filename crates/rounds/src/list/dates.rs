//! Reads dates as lists write them.

use export::cells::Cell;
use protocol::Date;
use serde::Deserialize;
use serde::Serialize;

use super::header::{is_one_of, trimmed};

/// The day numbers of spreadsheets that lie in the years 1982 to 2118.
const LIKELY_DAY_NUMBERS: std::ops::Range<i64> = 30_000..80_000;
/// The day number that spreadsheets give to 1 January 1970.
const UNIX_EPOCH_DAY: i64 = 25_569;

/// A date that may lack its year, as a due date often does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct ListedDate {
    year: Option<i16>,
    month: u8,
    day: u8,
}

/// The first and the last day of a tenant's time in a flat, as far as the list gives them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Period {
    pub from: Option<ListedDate>,
    pub until: Option<ListedDate>,
}

impl From<Date> for ListedDate {
    fn from(date: Date) -> Self {
        Self { year: Some(date.year()), month: date.month(), day: date.day() }
    }
}

/// Splits the first word of a text into the numbers of a date.
fn numbers(text: &str) -> Option<Vec<u16>> {
    let text = text.replace(". ", ".");
    let word = text.split([' ', 'T']).next()?.trim_matches(['.', ',', '(', ')']);
    word.split(['.', '/', '-']).map(|part| part.parse().ok()).collect()
}

/// Tells whether the dates with slashes among `texts` put the month first, if any of them shows it.
pub fn is_month_first<'a>(texts: impl Iterator<Item = &'a str>) -> Option<bool> {
    texts.filter(|text| text.contains('/')).find_map(|text| match numbers(text)?[..] {
        [13..=31, 1..=12, _] => Some(false),
        [1..=12, 13..=31, _] => Some(true),
        _ => None,
    })
}

impl ListedDate {
    /// The last day of any year.
    pub(crate) const END_OF_YEAR: Self = Self { year: None, month: 12, day: 31 };

    /// Parses a date. One such as `01/07/2026` is refused unless `is_month_first` is known.
    pub(crate) fn parse(text: &str, is_month_first: Option<bool>) -> Option<Self> {
        let (year, month, day) = match numbers(text)?[..] {
            [year @ 1000..=9999, month, day] => (Some(year), month, day),
            [first, second, year] if text.contains('/') && first != second => {
                let is_month_first = self::is_month_first([text].into_iter()).or(is_month_first)?;
                if is_month_first {
                    (Some(year), first, second)
                } else {
                    (Some(year), second, first)
                }
            }
            [day, month, year] => (Some(year), month, day),
            [day, month] if text.contains('.') => (None, month, day),
            _ => return None,
        };
        let year = year.map(|year| if year < 100 { 2000 + year } else { year }.min(9999) as i16);
        let (month, day) = (month.try_into().ok()?, day.try_into().ok()?);
        Date::new(year.unwrap_or(2000), month, day).map(|_| Self { year, month, day })
    }

    pub(crate) fn in_cell(cell: &Cell, is_month_first: Option<bool>) -> Option<Self> {
        let day_number = trimmed(cell).parse().ok().filter(|day| LIKELY_DAY_NUMBERS.contains(day));
        let unformatted = day_number.map(|day: i64| Date::from_days(day - UNIX_EPOCH_DAY).into());
        unformatted.or_else(|| Self::parse(trimmed(cell), is_month_first))
    }

    /// Finds the first date in a text, such as the heading "Stand 31.12.2025".
    pub(crate) fn among_words(text: &str) -> Option<Self> {
        text.split_whitespace().find_map(|word| Self::parse(word, None))
    }

    /// Finds the date that follows one of `words` in a text, such as "Müller bis 30.06.".
    fn after(text: &str, words: &str) -> Option<Self> {
        let lower_case = text.to_lowercase();
        let all: Vec<&str> = lower_case.split([' ', '(', ',']).collect();
        all.windows(2)
            .filter(|pair| is_one_of(pair[0], words))
            .find_map(|pair| Self::parse(pair[1], None))
    }

    /// Returns the last time that this day of the year has come, up to and including `today`.
    pub fn latest_until(self, today: Date) -> Date {
        let in_year = |year: i16| Date::new(year, self.month, self.day).or(Date::new(year, 2, 28));
        let this_year = in_year(today.year()).filter(|date| *date <= today);
        this_year.or(in_year(today.year() - 1)).unwrap_or(today)
    }

    /// Tells whether this is the first or the last day of a month, as a due date is.
    pub(crate) fn is_turn_of_month(self) -> bool {
        self.day == 1 || Date::new(2001, self.month, self.day.saturating_add(1)).is_none()
    }

    /// Returns the date, if its year is known.
    pub fn whole(self) -> Option<Date> {
        Date::new(self.year?, self.month, self.day)
    }

    /// Returns the date. Without a year, that is the latest one up to `today`.
    pub fn resolve(self, today: Date) -> Date {
        self.whole().unwrap_or_else(|| self.latest_until(today))
    }
}

impl Period {
    /// Finds the dates that an office has written beside a tenant's name.
    pub fn in_text(text: &str) -> Self {
        Self {
            from: ListedDate::after(text, "ab seit vom von from since"),
            until: ListedDate::after(text, "bis until till to"),
        }
    }

    /// Returns a key that sorts the periods of one meter by time. A period without an end comes
    /// last, and one without a start first.
    pub fn order(self) -> (bool, Option<ListedDate>, Option<ListedDate>) {
        (self.until.is_none(), self.until, self.from)
    }
}
