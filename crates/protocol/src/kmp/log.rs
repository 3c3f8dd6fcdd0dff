//! The KMP command B8, with which newer meters give their logs, newest entry first.

use super::frame::Frame;
use super::register::{self, HEAD_LENGTH};
use super::{LOG, ids_as_bytes};

/// The number of the log that has an entry for each change of the info code.
pub const EVENTS: u8 = 1;
/// The number of the log that has an entry for each yearly due date.
pub const YEARS: u8 = 2;
/// The number of the log that has an entry for each month.
pub const MONTHS: u8 = 3;
/// The number of the log that has an entry for each midnight.
pub const DAYS: u8 = 4;

pub(super) const LAYOUT: u8 = 5;
const FROM_ENTRY: u8 = 6;
const FROM_NEWEST: u8 = 7;

/// The number of bytes before the first row of a page.
pub(super) const PAGE_HEAD_LENGTH: usize = 15;
/// The size of each log's range of storage numbers, which starts at this times the log's number.
pub const STORAGES_PER_LOG: u64 = 100_000;

const EMPTY: u16 = 1 << 0;
const OUT_OF_RANGE: u16 = 1 << 1;
const FORMAT_CHANGED: u16 = 1 << 5;
const OLDEST_INCLUDED: u16 = 1 << 6;
const MEMORY_ERROR: u16 = 1 << 8;
const BAD_REQUEST: u16 = 1 << 9;

/// A meter's description of one of its logs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout {
    /// The month and day of each due date on which the log gets an entry. The monthly log has only
    /// the day, and a second due date that is switched off is left out.
    pub due_dates: Vec<[u8; 2]>,
    /// The number of entries that the log can hold.
    pub depth: u16,
    /// The ids of the registers that each entry holds.
    pub registers: Vec<u16>,
}

/// The consecutive entries of one log that one reply holds, newest first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Page<'a> {
    /// The number of the log, such as [`MONTHS`].
    pub log: u8,
    /// The id of the entry in the first row.
    pub first_id: u32,
    newest_id: u32,
    flags: u16,
    /// The head of each register, which only the first row carries.
    pub(super) heads: Vec<&'a [u8; HEAD_LENGTH]>,
    /// The rows that can be trusted, each with the value bytes of every register.
    pub rows: Vec<Vec<&'a [u8]>>,
}

/// Builds the request for a log's [`Layout`].
pub fn layout_request(log: u8) -> Frame {
    Frame::request(LOG, &[LAYOUT, log])
}

/// Builds the request for a [`Page`] that goes back from the entry `from`, or else from the newest.
pub fn page_request(log: u8, from: Option<u32>, entries: u16, registers: &[u16]) -> Frame {
    let start = match from {
        Some(id) => [&[FROM_ENTRY, log][..], &id.to_be_bytes()].concat(),
        None => vec![FROM_NEWEST, log, 0, 0],
    };
    Frame::request(LOG, &[&start[..], &entries.to_be_bytes(), &ids_as_bytes(registers)].concat())
}

impl Layout {
    /// Parses the data of the reply to a [`layout_request`].
    pub fn parse(data: &[u8]) -> Option<Self> {
        let (head @ &[LAYOUT, .., high, low, count], ids) = data.split_first_chunk::<15>()? else {
            return None;
        };
        let due_dates = [[head[3], head[4]], [head[6], head[7]]]
            .into_iter()
            .filter(|date| *date != [0, 0])
            .collect();
        let registers = ids.as_chunks().0.iter().copied().map(u16::from_be_bytes).collect();
        (ids.len() == 2 * usize::from(count)).then(|| Self {
            due_dates,
            depth: u16::from_be_bytes([high, low]),
            registers,
        })
    }
}

impl<'a> Page<'a> {
    /// Parses the data of the reply to a [`page_request`]. A refusal gives a page without rows.
    pub fn parse(data: &'a [u8]) -> Option<Self> {
        let (head, mut rest) = data.split_first_chunk::<PAGE_HEAD_LENGTH>()?;
        let number = |from: usize, to: usize| {
            head[from..to].iter().fold(0, |number, byte| number << 8 | u32::from(*byte))
        };
        let (entries, count) = (number(2, 4), head[4]);
        let mut page = Self {
            log: head[1],
            first_id: number(5, 9),
            newest_id: number(9, 13),
            flags: number(13, 15) as u16,
            heads: Vec::new(),
            rows: Vec::new(),
        };
        if !matches!(head[0], FROM_ENTRY | FROM_NEWEST) {
            return None;
        }
        if page.flags & (EMPTY | MEMORY_ERROR | BAD_REQUEST) != 0 || entries == 0 || count == 0 {
            return Some(page);
        }
        let mut first_row = Vec::new();
        for _ in 0..count {
            let (head, value, after) = register::split(rest)?;
            page.heads.push(head);
            first_row.push(value);
            rest = after;
        }
        let row_length: usize = first_row.iter().map(|value| value.len()).sum();
        page.rows.push(first_row);
        // Later rows use the first row's units and exponents, which a format change makes wrong.
        if page.flags & FORMAT_CHANGED != 0 {
            return Some(page);
        }
        if row_length == 0 || rest.len() != row_length * (entries as usize - 1) {
            return None;
        }
        for mut row in rest.chunks(row_length) {
            let values = page.heads.iter().map(|head| row.split_off(..usize::from(head[3])));
            page.rows.push(values.collect::<Option<_>>()?);
        }
        Some(page)
    }

    /// Returns a row's storage number, which is the log's number times [`STORAGES_PER_LOG`] plus
    /// the entry's position. The newest entry has the position 1.
    pub(super) fn storage_of(&self, row: usize) -> u64 {
        let age = u64::from(self.newest_id.saturating_sub(self.first_id)) + row as u64;
        u64::from(self.log.max(1)) * STORAGES_PER_LOG + (age + 1).min(STORAGES_PER_LOG - 1)
    }

    /// Tells whether no entry is newer than the first row.
    pub fn begins_with_newest(&self) -> bool {
        self.first_id >= self.newest_id
    }

    /// Tells whether the meter reports a memory error or a bad request.
    pub fn is_refused(&self) -> bool {
        self.flags & (MEMORY_ERROR | BAD_REQUEST) != 0
    }

    /// Returns the id of the entry at which the next page starts, or `None` at the end of the log.
    pub fn next_id(&self) -> Option<u32> {
        let has_ended =
            self.flags & (OLDEST_INCLUDED | OUT_OF_RANGE) != 0 && self.flags & FORMAT_CHANGED == 0;
        let next = self.first_id.checked_sub(self.rows.len() as u32);
        next.filter(|next| *next > 0 && !has_ended && !self.rows.is_empty())
    }
}
