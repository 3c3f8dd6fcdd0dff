//! The sender of a telegram, as the long header gives it (EN 13757-7, the transport layer).

use std::fmt;

/// The sender of a telegram and its state. A field is `None` if the telegram's format lacks it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Header {
    /// The meter's identification number.
    pub number: Option<MeterNumber>,
    /// The manufacturer's code.
    pub maker: Option<Maker>,
    /// The version byte, with which the manufacturer tells its models apart.
    pub version: Option<u8>,
    /// The code of the device type, such as 4 for a heat meter in the return pipe.
    pub medium: Option<u8>,
    /// A counter that the meter advances with its replies, and that wraps round after 255.
    pub access_number: Option<u8>,
    /// The status byte. The standard defines the low five bits, and the manufacturer the rest.
    pub status: Option<u8>,
}

/// A meter's identification number, which displays as eight digits.
///
/// The digits should be decimal, but old meters use A to F as well.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MeterNumber(#[doc(hidden)] pub u32);

/// A manufacturer's code, which displays as three letters, or as `@@@` if the meter sends zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Maker(#[doc(hidden)] pub u16);

/// A secondary address, which identifies a meter worldwide.
///
/// When it is used as a filter, an F digit in the number and an FF byte elsewhere are wildcards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Identity {
    /// The meter's identification number.
    pub number: MeterNumber,
    /// The manufacturer's code.
    pub maker: Maker,
    /// The version byte, with which the manufacturer tells its models apart.
    pub version: u8,
    /// The code of the device type, which [`Medium`] names.
    pub medium: u8,
}

impl Header {
    /// Sets the number, maker, version and medium.
    #[doc(hidden)]
    pub fn set_identity(&mut self, identity: Identity) {
        self.number = Some(identity.number);
        self.maker = Some(identity.maker);
        self.version = Some(identity.version);
        self.medium = Some(identity.medium);
    }

    /// Returns the secondary address with wildcards for missing parts, or `None` without a number.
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
    /// Tells whether all eight digits are from 0 to 9.
    #[doc(hidden)]
    pub fn is_decimal(self) -> bool {
        (0..8).all(|digit| self.0 >> (4 * digit) & 0xF <= 9)
    }

    /// Parses one to eight decimal digits.
    #[doc(hidden)]
    pub fn parse(text: &str) -> Option<Self> {
        let decimal = text.len() <= 8 && text.bytes().all(|digit| digit.is_ascii_digit());
        u32::from_str_radix(text, 16).ok().filter(|_| decimal).map(Self)
    }
}

impl Maker {
    /// Encodes a manufacturer's three letters, such as `b"DME"`.
    #[doc(hidden)]
    pub const fn from_letters(letters: &[u8; 3]) -> Self {
        let [first, second, third] = [letters[0] as u16, letters[1] as u16, letters[2] as u16];
        Self((first & 31) << 10 | (second & 31) << 5 | third & 31)
    }

    /// Returns the three letters, or `None` if the code does not consist of A to Z.
    #[doc(hidden)]
    pub fn letters(self) -> Option<[u8; 3]> {
        Some(self.characters()).filter(|letters| letters.iter().all(u8::is_ascii_uppercase))
    }

    fn characters(self) -> [u8; 3] {
        [10, 5, 0].map(|shift| b'@' + (self.0 >> shift & 31) as u8)
    }
}

impl Identity {
    /// The filter that matches every meter.
    pub const ANY: Self = Self::from_bytes([0xFF; 8]);

    /// Reads the number, maker, version and medium in the order of the long header.
    pub const fn from_bytes([n0, n1, n2, n3, m0, m1, version, medium]: [u8; 8]) -> Self {
        let number = MeterNumber(u32::from_le_bytes([n0, n1, n2, n3]));
        Self { number, maker: Maker(u16::from_le_bytes([m0, m1])), version, medium }
    }

    /// Writes the number, maker, version and medium in the order of the long header.
    pub fn to_bytes(self) -> [u8; 8] {
        let [n0, n1, n2, n3] = self.number.0.to_le_bytes();
        let [m0, m1] = self.maker.0.to_le_bytes();
        [n0, n1, n2, n3, m0, m1, self.version, self.medium]
    }

    /// Parses the form that M-Bus tools use, which is the number, maker bytes, version and medium
    /// as 16 hex digits. The number alone is accepted too, and `*` or `?` may stand for F.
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

    /// Tells whether this address, used as a filter, selects `meter`.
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

/// The kind of device that a header names (EN 13757-7, the table of device types).
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::FromRepr)]
#[strum(serialize_all = "snake_case")]
#[repr(u8)]
pub enum Medium {
    /// A device that no other type describes.
    Other = 0x00,
    /// An oil meter.
    Oil,
    /// An electricity meter.
    Electricity,
    /// A gas meter.
    Gas,
    /// A heat meter that measures the volume in the return pipe.
    HeatReturn,
    /// A steam meter.
    Steam,
    /// A meter for warm water, from 30 to 90 °C.
    WarmWater,
    /// A water meter with no stated temperature range.
    Water,
    /// A heat cost allocator, which is fitted to a radiator.
    HeatCostAllocator,
    /// A meter for compressed air.
    CompressedAir,
    /// A cooling meter that measures the volume in the return pipe.
    CoolingReturn,
    /// A cooling meter that measures the volume in the flow pipe.
    CoolingFlow,
    /// A heat meter that measures the volume in the flow pipe.
    HeatFlow,
    /// A combined heat and cooling meter.
    HeatAndCooling,
    /// A component of the bus or the system.
    BusComponent,
    /// A device that reports its type as unknown.
    Unknown,
    /// A meter for irrigation water.
    IrrigationWater,
    /// A data logger for water.
    WaterLogger,
    /// A data logger for gas.
    GasLogger,
    /// A gas volume converter.
    GasConverter,
    /// A device that measures the calorific value of gas.
    CalorificValue,
    /// A meter for hot water, from 90 °C upwards.
    HotWater,
    /// A meter for cold water.
    ColdWater,
    /// A water meter with one register for hot water and one for cold.
    DualWater,
    /// A pressure meter.
    Pressure,
    /// An analogue-to-digital converter.
    AnalogConverter,
    /// A smoke detector.
    SmokeDetector,
    /// A room sensor, such as one for temperature or humidity.
    RoomSensor,
    /// A gas detector.
    GasDetector,
    /// A circuit breaker for electricity.
    Breaker = 0x20,
    /// A valve for gas or water.
    Valve,
    /// A display unit for the customer.
    Display = 0x25,
    /// A meter for waste water.
    WasteWater = 0x28,
    /// A device that measures refuse.
    Garbage,
    /// A service tool.
    ServiceTool = 0x30,
    /// A communication controller, which collects the data of meters.
    Gateway,
    /// A unidirectional radio repeater.
    OneWayRepeater,
    /// A bidirectional radio repeater.
    TwoWayRepeater,
    /// A radio converter on the side of the collecting system.
    RadioConverterSystemSide = 0x36,
    /// A radio converter on the side of the meter.
    RadioConverterMeterSide,
    /// An adapter that connects a meter to the wired bus.
    WiredAdapter,
}

impl Medium {
    /// Tells whether the device is a heat meter, a cooling meter or both.
    pub fn is_thermal(self) -> bool {
        use Medium::*;
        matches!(self, HeatReturn | HeatFlow | CoolingReturn | CoolingFlow | HeatAndCooling)
    }
}
