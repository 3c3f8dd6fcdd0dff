//! The vocabulary in which a family describes its monthly and event logs.
//!
//! No reply from a real meter's memory has been published. Offsets follow from the documents'
//! field sizes, since their printed addresses overlap, and are checked on each meter at hand.

use protocol::Quantity;

use super::Condition;

/// The memory that one request should return.
pub const BLOCK: u16 = 128;
pub const ENTRY: usize = 64;
pub const ENTRIES: usize = 24;
/// The application reset after which a meter answers with memory at its read pointer.
pub const MEMORY_SUBCODE: u8 = 0xC0;

#[derive(Debug)]
pub struct Logs {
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Field {
    Energy,
    Volume,
    Tariff1,
    Tariff2,
    Pulse1,
    Pulse2,
    MaxFlow,
    MaxPower,
    FlowTemperature,
    ReturnTemperature,
    ErrorTime,
    OperatingTime,
    TariffDefinition1,
    TariffDefinition2,
    PulseDefinition1,
    PulseDefinition2,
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

impl Field {
    /// Quantity, tariff and subunit of the field as an ordinary record. Tariff and pulse registers
    /// count whatever they are set up for.
    pub fn register(self) -> (Option<Quantity>, u32, u16) {
        match self {
            Self::Energy => (Some(Quantity::Energy), 0, 0),
            Self::Volume => (Some(Quantity::Volume), 0, 0),
            Self::Tariff1 => (None, 1, 0),
            Self::Tariff2 => (None, 2, 0),
            Self::Pulse1 => (None, 0, 1),
            Self::Pulse2 => (None, 0, 2),
            Self::MaxFlow => (Some(Quantity::VolumeFlow), 0, 0),
            Self::MaxPower => (Some(Quantity::Power), 0, 0),
            Self::FlowTemperature => (Some(Quantity::FlowTemperature), 0, 0),
            Self::ReturnTemperature => (Some(Quantity::ReturnTemperature), 0, 0),
            Self::ErrorTime => (Some(Quantity::ErrorTime), 0, 0),
            Self::OperatingTime => (Some(Quantity::OperatingTime), 0, 0),
            Self::TariffDefinition1 => (Some(Quantity::TariffDefinition), 1, 0),
            Self::TariffDefinition2 => (Some(Quantity::TariffDefinition), 2, 0),
            Self::PulseDefinition1 => (Some(Quantity::PulseDefinition), 0, 1),
            Self::PulseDefinition2 => (Some(Quantity::PulseDefinition), 0, 2),
        }
    }

    /// The field that says what this one counts.
    pub fn definition(self) -> Option<Self> {
        match self {
            Self::Tariff1 => Some(Self::TariffDefinition1),
            Self::Tariff2 => Some(Self::TariffDefinition2),
            Self::Pulse1 => Some(Self::PulseDefinition1),
            Self::Pulse2 => Some(Self::PulseDefinition2),
            _ => None,
        }
    }

    pub fn is_definition(self) -> bool {
        matches!(self.register().0, Some(Quantity::TariffDefinition | Quantity::PulseDefinition))
    }

    pub fn is_tariff(self) -> bool {
        matches!(self, Self::Tariff1 | Self::Tariff2)
    }

    pub fn is_temperature(self) -> bool {
        matches!(self, Self::FlowTemperature | Self::ReturnTemperature)
    }

    pub fn is_maximum(self) -> bool {
        matches!(self, Self::MaxFlow | Self::MaxPower) || self.is_temperature()
    }
}

impl Layout {
    pub fn slots(&self) -> impl Iterator<Item = &'static Slot> + use<> {
        self.slots.iter().copied().flatten()
    }
}

impl Logs {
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
