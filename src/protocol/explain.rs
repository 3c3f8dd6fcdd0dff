//! Which field each byte of a frame belongs to.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Acknowledgement,
    Start,
    Length,
    Control,
    Address,
    Ci,
    Number,
    Maker,
    Version,
    Medium,
    AccessNumber,
    Status,
    Signature,
    MediumAndUnit,
    /// An application reset's subcode, or an application error's code.
    Code,
    Dif,
    Dife,
    Vif,
    Vife,
    UnitText,
    Lvar,
    Data,
    Filler,
    MakerMarker,
    MakerData,
    Undecoded,
    Checksum,
    Stop,
    Crc,
    /// KMP's command byte.
    Command,
    /// A KMP request's data.
    Argument,
    /// KMP's mark that the next byte is inverted.
    Escape,
    /// A KMP register's id, or the code before a text's value.
    Register,
    Unit,
    /// With the sign.
    Exponent,
    LogHeader,
    Speed,
    Bracket,
    LineEnd,
    CheckCharacter,
}

/// A byte's field, and its record's index in the telegram.
pub type Role = (Field, Option<usize>);
