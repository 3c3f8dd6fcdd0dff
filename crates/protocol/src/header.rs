//! Who sent a telegram.

use std::fmt;

/// Each field is absent where the telegram's format has none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Header {
    pub number: Option<MeterNumber>,
    pub maker: Option<Maker>,
    pub version: Option<u8>,
    pub medium: Option<u8>,
    pub access_number: Option<u8>,
    pub status: Option<u8>,
}

/// Displays as eight digits. They should be decimal, but old meters use A to F as well.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MeterNumber(#[doc(hidden)] pub u32);

/// Displays as three letters. A meter without a maker's code shows `@@@`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Maker(#[doc(hidden)] pub u16);

/// A secondary address. As a filter, an F digit in the number and an FF byte elsewhere match all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Identity {
    pub number: MeterNumber,
    pub maker: Maker,
    pub version: u8,
    pub medium: u8,
}

impl Header {
    #[doc(hidden)]
    pub fn set_identity(&mut self, identity: Identity) {
        self.number = Some(identity.number);
        self.maker = Some(identity.maker);
        self.version = Some(identity.version);
        self.medium = Some(identity.medium);
    }

    #[doc(hidden)]
    pub fn identity(&self) -> Option<Identity> {
        Some(Identity {
            number: self.number?,
            maker: self.maker.unwrap_or(Identity::ANY.maker),
            version: self.version.unwrap_or(0xFF),
            medium: self.medium.unwrap_or(0xFF),
        })
    }
}

impl MeterNumber {
    #[doc(hidden)]
    pub fn is_decimal(self) -> bool {
        (0..8).all(|digit| self.0 >> (4 * digit) & 0xF <= 9)
    }

    /// One to eight decimal digits.
    #[doc(hidden)]
    pub fn parse(text: &str) -> Option<Self> {
        let decimal = text.len() <= 8 && text.bytes().all(|digit| digit.is_ascii_digit());
        u32::from_str_radix(text, 16).ok().filter(|_| decimal).map(Self)
    }
}

impl Maker {
    #[doc(hidden)]
    pub const fn from_letters(letters: &[u8; 3]) -> Self {
        let [first, second, third] = [letters[0] as u16, letters[1] as u16, letters[2] as u16];
        Self((first & 31) << 10 | (second & 31) << 5 | third & 31)
    }

    #[doc(hidden)]
    pub fn letters(self) -> Option<[u8; 3]> {
        Some(self.characters()).filter(|letters| letters.iter().all(u8::is_ascii_uppercase))
    }

    fn characters(self) -> [u8; 3] {
        [10, 5, 0].map(|shift| b'@' + (self.0 >> shift & 31) as u8)
    }
}

impl Identity {
    pub const ANY: Self = Self::from_bytes([0xFF; 8]);

    pub const fn from_bytes([n0, n1, n2, n3, m0, m1, version, medium]: [u8; 8]) -> Self {
        let number = MeterNumber(u32::from_le_bytes([n0, n1, n2, n3]));
        Self { number, maker: Maker(u16::from_le_bytes([m0, m1])), version, medium }
    }

    pub fn to_bytes(self) -> [u8; 8] {
        let [n0, n1, n2, n3] = self.number.0.to_le_bytes();
        let [m0, m1] = self.maker.0.to_le_bytes();
        [n0, n1, n2, n3, m0, m1, self.version, self.medium]
    }

    /// The form that M-Bus tools use: number, maker bytes, version and medium as 16 hex digits.
    /// A number alone will do, and `*` or `?` may stand for F.
    pub fn parse(text: &str) -> Option<Self> {
        let mut digits: String = text.split([' ', '.', '-']).collect();
        if digits.ends_with('*') && digits.len() < 8 {
            digits = format!("{digits:*<8}");
        }
        let padded = format!("{:F<16}", digits.replace(['*', '?'], "F"));
        let bytes = super::hex::parse(&padded).filter(|_| matches!(digits.len(), 8 | 16))?;
        let [n3, n2, n1, n0, m0, m1, version, medium] = bytes.try_into().ok()?;
        Some(Self::from_bytes([n0, n1, n2, n3, m0, m1, version, medium]))
    }

    pub fn matches(self, meter: Self) -> bool {
        let (filter, meter) = (self.to_bytes(), meter.to_bytes());
        let same = |index: usize, mask: u8| {
            filter[index] & mask == mask || (filter[index] ^ meter[index]) & mask == 0
        };
        (0..4).all(|index| same(index, 0x0F) && same(index, 0xF0))
            && (4..8).all(|index| same(index, 0xFF))
    }
}

impl fmt::Display for MeterNumber {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:08X}", self.0)
    }
}

impl fmt::Display for Maker {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&String::from_utf8_lossy(&self.characters()))
    }
}

impl fmt::Display for Identity {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}{}", self.number, super::hex::compact(&self.to_bytes()[4..]))
    }
}

/// The header's device type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::FromRepr)]
#[strum(serialize_all = "snake_case")]
#[repr(u8)]
pub enum Medium {
    Other = 0x00,
    Oil,
    Electricity,
    Gas,
    HeatReturn,
    Steam,
    WarmWater,
    Water,
    HeatCostAllocator,
    CompressedAir,
    CoolingReturn,
    CoolingFlow,
    HeatFlow,
    HeatAndCooling,
    BusComponent,
    Unknown,
    IrrigationWater,
    WaterLogger,
    GasLogger,
    GasConverter,
    CalorificValue,
    HotWater,
    ColdWater,
    DualWater,
    Pressure,
    AnalogConverter,
    SmokeDetector,
    RoomSensor,
    GasDetector,
    Breaker = 0x20,
    Valve,
    Display = 0x25,
    WasteWater = 0x28,
    Garbage,
    ServiceTool = 0x30,
    Gateway,
    OneWayRepeater,
    TwoWayRepeater,
    RadioConverterSystemSide = 0x36,
    RadioConverterMeterSide,
    WiredAdapter,
}

impl Medium {
    pub fn is_thermal(self) -> bool {
        use Medium::*;
        matches!(self, HeatReturn | HeatFlow | CoolingReturn | CoolingFlow | HeatAndCooling)
    }
}
