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
    LinkExtension,
    /// The message counter and the MAC.
    Authentication,
    /// A LoRaWAN payload's first byte.
    Format,
}

/// A byte's field, and its record's index in the telegram.
pub type Role = (Field, Option<usize>);

/// For bytes that are part of no record.
pub(crate) fn roles_of(fields: &[Field]) -> Vec<Role> {
    fields.iter().map(|field| (*field, None)).collect()
}
