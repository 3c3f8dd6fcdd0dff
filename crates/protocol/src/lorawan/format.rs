//! The first byte of a payload, which names both the module and the choice of values.

/// Elvaco's modules. Each fits the meters of one make.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
pub enum Module {
    /// The module for the Ultraheat UH50.
    CMi4110,
    /// The module for the Ultraheat T330.
    CMi4111,
    /// The module for Itron's meters.
    CMi4130,
    /// The module for Kamstrup's meters.
    CMi4140,
    /// The module for the SHARKY and the SCYLAR.
    CMi4160,
    /// The module for Engelmann's meters.
    CMi4170,
}

/// The format byte of a payload.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format(pub u8);

impl Format {
    /// The format of a payload that holds only the module's clock.
    pub(super) const CLOCK: Self = Self(0xFA);

    /// Returns the module that sends this format.
    pub fn module(self) -> Option<Module> {
        Some(match self.0 {
            0x00..=0x04 | 0x3F..=0x41 | 0x46..=0x4A | 0x57..=0x5A => Module::CMi4110,
            0x05..=0x0D => Module::CMi4111,
            0x0F..=0x14 => Module::CMi4130,
            0x15..=0x1D | 0x3B | 0x3C | 0x4D..=0x4F | 0x51..=0x53 => Module::CMi4140,
            0x1E..=0x23 | 0x3D | 0x3E | 0x5D => Module::CMi4160,
            0x24..=0x29 | 0x2C | 0x2D | 0x50 => Module::CMi4170,
            _ => return None,
        })
    }

    /// Tells whether we know which records the format holds. The others are decoded only if they
    /// consist of standard records and name their meter.
    pub fn is_described(self) -> bool {
        matches!(self.0, 0x00..=0x05 | 0x0F | 0x15 | 0x1E..=0x24 | 0x3D..=0x41)
    }

    /// Tells whether storage 1 holds the energy at the last midnight.
    pub fn has_midnight_value(self) -> bool {
        matches!(self.0, 0x03 | 0x08 | 0x12 | 0x18 | 0x21 | 0x27)
    }

    /// Returns the format of the first message, if this is the second of two.
    pub fn first_message(self) -> Option<Self> {
        matches!(self.0, 0x3C | 0x3E | 0x40).then(|| Self(self.0 - 1))
    }

    pub(super) fn has_tariffs(self) -> bool {
        matches!(self.0, 0x3F | 0x41)
    }
}
