//! The vocabulary in which a family describes its monthly and event logs.
//!
//! No reply from a real meter's memory has been published. Offsets follow from the documents'
//! field sizes, since their printed addresses overlap, and are checked on each meter at hand.

use reading::Condition;
use reading::history::Field;

/// The memory that one request should return.
pub const BLOCK: u16 = 128;
pub const ENTRY: usize = 64;
pub const ENTRIES: usize = 24;
/// The application reset after which a meter answers with memory at its read pointer.
pub const MEMORY_SUBCODE: u8 = 0xC0;

#[derive(Debug)]
pub struct MemoryMap {
    /// Tried in order.
    pub pointers: &'static [Pointer],
    pub months_at: u16,
    /// An entry's place is its month in an even or odd year, instead of the next in a ring.
    pub placed_by_month: bool,
    /// The meter's own newest entry decides between these.
    pub layouts: &'static [Layout],
    pub events: EventLog,
}

/// How the read pointer is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pointer {
    /// A standard record, sent after the reset.
    RemoteControl,
    /// A maker's command, sent before the reset. What it does to other firmware is unknown, so it
    /// can be limited to one header version.
    MakerCommand { only_version: Option<u8> },
}

#[derive(Debug)]
pub struct Layout {
    pub name: &'static str,
    /// Energy, tariffs and volume have one more decimal place than the display.
    pub tenths: bool,
    /// Every entry starts with its date, which has no slot.
    pub slots: &'static [&'static [Slot]],
}

#[derive(Clone, Copy, Debug)]
pub struct Slot {
    pub field: Field,
    pub at: usize,
    pub length: usize,
    /// For time counters; other units come from the meter's ordinary records.
    pub unit: &'static str,
    pub when: When,
    /// The offset is in doubt: show the value only if its date makes sense.
    pub doubtful: bool,
}

/// Where the moment of a maximum is.
#[derive(Clone, Copy, Debug)]
pub enum When {
    Never,
    TimeAndDate(usize, usize),
    Day(usize),
}

/// Entries of four bytes, after four bytes of the meter's own bookkeeping. The last byte of an
/// entry holds the hour in its low five bits.
#[derive(Debug)]
pub struct EventLog {
    pub at: u16,
    pub blocks: u16,
    /// Where the date lies in an entry.
    pub date: usize,
    /// Byte, mask and meaning.
    pub bits: &'static [(usize, u8, Condition)],
    /// Byte and mask of a count of program starts.
    pub restarts: Option<(usize, u8)>,
}

pub const fn slot(field: Field, at: usize, length: usize) -> Slot {
    Slot { field, at, length, unit: "", when: When::Never, doubtful: false }
}

impl Slot {
    pub const fn counting(self, unit: &'static str) -> Self {
        Self { unit, ..self }
    }

    pub const fn at_moment(self, time: usize, date: usize) -> Self {
        Self { when: When::TimeAndDate(time, date), ..self }
    }

    pub const fn on_day(self, day: usize) -> Self {
        Self { when: When::Day(day), ..self }
    }

    pub const fn doubtful(self) -> Self {
        Self { doubtful: true, ..self }
    }
}

impl Layout {
    pub fn slots(&self) -> impl Iterator<Item = &'static Slot> + use<> {
        self.slots.iter().copied().flatten()
    }
}

impl MemoryMap {
    pub fn month_blocks(&self) -> impl Iterator<Item = u16> + use<> {
        blocks(self.months_at, (ENTRIES * ENTRY) as u16 / BLOCK)
    }

    pub fn event_blocks(&self) -> impl Iterator<Item = u16> + use<> {
        blocks(self.events.at, self.events.blocks)
    }
}

/// The addresses of up to `count` blocks; memory ends at FFFF.
pub fn blocks(start: u16, count: u16) -> impl Iterator<Item = u16> + use<> {
    (start..=u16::MAX).step_by(BLOCK.into()).take(count.into())
}

impl Pointer {
    pub fn record(self, address: u16) -> Vec<u8> {
        let head: &[u8] = match self {
            Self::RemoteControl => &[0x03, 0xFD, 0x1F],
            Self::MakerCommand { .. } => &[0x2F, 0x0F, 0x00, 0x01, 0x6E, 0x03, 0x03],
        };
        [head, &address.to_le_bytes(), &[BLOCK as u8]].concat()
    }

    pub fn suits(self, version: u8) -> bool {
        !matches!(self, Self::MakerCommand { only_version: Some(only) } if only != version)
    }
}
