//! The types with which a family describes its monthly log and its event log.
//!
//! No reply from a real meter's logs has been published. The offsets follow from the field sizes in
//! the documents, since their printed addresses overlap, and are checked against each meter that is
//! read.

use reading::Condition;
use reading::history::Field;

/// The number of bytes of memory that one request should return (SHARKY 775, section 6.14.2).
pub const BLOCK_LENGTH: u16 = 128;
pub const ENTRY_LENGTH: usize = 64;
pub const ENTRY_COUNT: usize = 24;
/// The subcode of the application reset after which a meter answers with the memory at its read
/// pointer (SHARKY 775, section 6.14).
pub const MEMORY_SUBCODE: u8 = 0xC0;

#[derive(Debug)]
pub struct MemoryMap {
    /// The commands that may set the read pointer, in the order in which they are tried.
    pub pointers: &'static [PointerCommand],
    pub months_at: u16,
    /// Whether an entry's place is its month in an even or odd year (SCYLAR INT 7, section 5.11).
    /// Otherwise the log is a ring buffer.
    pub placed_by_month: bool,
    /// The layouts that an entry may have. The meter's ordinary records for its newest entry decide
    /// between them.
    pub layouts: &'static [Layout],
    pub events: EventLog,
}

/// The command that sets the read pointer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PointerCommand {
    /// The standard's "remote control" record, sent after the reset (SHARKY 775, section 6.14.1).
    RemoteControl,
    /// The maker's own command, sent before the reset (SCYLAR INT 7, section 5.12.2). What it does
    /// to other firmware is unknown, so it can be limited to one header version.
    MakersOwn { only_version: Option<u8> },
}

#[derive(Debug)]
pub struct Layout {
    pub name: &'static str,
    /// Whether the energy, the tariffs and the volume have one more decimal place than the display.
    pub tenths: bool,
    /// The fields of an entry, in groups that layouts can share. The date in the first two bytes
    /// has no slot.
    pub slots: &'static [&'static [Slot]],
}

/// The place of one field in an entry, as an offset and a length in bytes.
#[derive(Clone, Copy, Debug)]
pub struct Slot {
    pub field: Field,
    pub at: usize,
    pub length: usize,
    /// The documented unit of a time counter. Other units come from the meter's ordinary records.
    pub unit: &'static str,
    pub when: TimeOfMaximum,
    /// Whether the offset is in doubt, so that the value is shown only if its date is plausible.
    pub doubtful: bool,
}

/// The offsets at which an entry holds the time of a maximum.
#[derive(Clone, Copy, Debug)]
pub enum TimeOfMaximum {
    Never,
    TimeAndDate(usize, usize),
    Day(usize),
}

/// The place and layout of an event log. Its entries have four bytes each, and follow four bytes of
/// the meter's own bookkeeping. The last byte of an entry holds the hour in its low five bits.
#[derive(Debug)]
pub struct EventLog {
    pub at: u16,
    pub blocks: u16,
    /// The offset of the date in an entry.
    pub date: usize,
    /// The offset, the mask and the meaning of each event bit.
    pub bits: &'static [(usize, u8, Condition)],
    /// The offset and the mask of a count of program starts.
    pub restarts: Option<(usize, u8)>,
}

pub const fn slot(field: Field, at: usize, length: usize) -> Slot {
    Slot { field, at, length, unit: "", when: TimeOfMaximum::Never, doubtful: false }
}

impl Slot {
    pub const fn counting(self, unit: &'static str) -> Self {
        Self { unit, ..self }
    }

    pub const fn with_time_at(self, time: usize, date: usize) -> Self {
        Self { when: TimeOfMaximum::TimeAndDate(time, date), ..self }
    }

    pub const fn with_day_at(self, day: usize) -> Self {
        Self { when: TimeOfMaximum::Day(day), ..self }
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
        blocks(self.months_at, (ENTRY_COUNT * ENTRY_LENGTH) as u16 / BLOCK_LENGTH)
    }

    pub fn event_blocks(&self) -> impl Iterator<Item = u16> + use<> {
        blocks(self.events.at, self.events.blocks)
    }
}

/// Lists the addresses of `count` blocks, or of fewer if the memory ends at FFFF before that.
pub fn blocks(start: u16, count: u16) -> impl Iterator<Item = u16> + use<> {
    (start..=u16::MAX).step_by(BLOCK_LENGTH.into()).take(count.into())
}

impl PointerCommand {
    pub fn record(self, address: u16) -> Vec<u8> {
        let head: &[u8] = match self {
            Self::RemoteControl => &[0x03, 0xFD, 0x1F],
            Self::MakersOwn { .. } => &[0x2F, 0x0F, 0x00, 0x01, 0x6E, 0x03, 0x03],
        };
        [head, &address.to_le_bytes(), &[BLOCK_LENGTH as u8]].concat()
    }

    pub fn suits(self, version: u8) -> bool {
        !matches!(self, Self::MakersOwn { only_version: Some(only) } if only != version)
    }
}
