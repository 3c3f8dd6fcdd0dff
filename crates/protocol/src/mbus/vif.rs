//! The meanings of VIF codes (EN 13757-3, the table of primary VIF codes and the extension tables
//! behind FB and FD).

use super::data::ReadAs;
use crate::Quantity::{self, *};
use crate::unit::Unit::{self, Plain};

/// One entry of a VIF table.
#[derive(Clone, Copy, Debug)]
pub(super) struct Meaning {
    pub quantity: Quantity,
    pub unit: Unit,
    pub exponent: i16,
    /// The interpretation of the data, or `None` if the code is reserved or its scale is unknown.
    pub read_as: Option<ReadAs>,
    /// The unit and exponent that VIFE 3D switches to.
    pub non_metric: Option<(&'static str, i16)>,
}

pub(super) const SECONDS_TO_DAYS: [&str; 4] = ["s", "min", "h", "d"];
const HOURS_TO_YEARS: [&str; 4] = ["h", "d", "month", "year"];
pub(super) const RESERVED: Meaning = unknown_scale(Unknown);

pub(super) const fn measure(quantity: Quantity, unit: Unit, exponent: i16) -> Meaning {
    Meaning { quantity, unit, exponent, read_as: Some(ReadAs::Signed), non_metric: None }
}

pub(super) const fn unitless(quantity: Quantity, read_as: ReadAs) -> Meaning {
    Meaning { read_as: Some(read_as), ..measure(quantity, Unit::NONE, 0) }
}

const fn unknown_scale(quantity: Quantity) -> Meaning {
    Meaning { read_as: None, ..measure(quantity, Unit::NONE, 0) }
}

fn duration(quantity: Quantity, units: [&'static str; 4], code: u8) -> Meaning {
    measure(quantity, Plain(units[usize::from(code & 3)]), 0)
}

fn temperature(quantity: Quantity, symbol: &'static str, code: u8) -> Meaning {
    let exponent = i16::from(code & 3) - 3;
    measure(quantity, Plain(symbol), exponent).or_non_metric("°F", exponent)
}

impl Meaning {
    const fn or_non_metric(self, symbol: &'static str, exponent: i16) -> Self {
        Self { non_metric: Some((symbol, exponent)), ..self }
    }
}

/// Returns the meaning of a VIF, and the VIFEs that remain after those that select the table entry.
pub(super) fn look_up(vif: u8, vifes: &[u8]) -> (Meaning, &[u8]) {
    match (vif, vifes) {
        (0xFB, [code, rest @ ..]) => (table_fb(code & 0x7F), rest),
        (0xFD, [0xFD, code, rest @ ..]) => (table_fd_fd(code & 0x7F), rest),
        (0xFD, [code, rest @ ..]) => (table_fd(code & 0x7F), rest),
        // The VIFEs after a manufacturer-specific VIF are manufacturer-specific too.
        (0x7F | 0xFF, _) => (unitless(MakerSpecific, ReadAs::Uninterpreted), &[]),
        _ => (primary(vif & 0x7F), vifes),
    }
}

fn primary(code: u8) -> Meaning {
    let n = i16::from(code & 7);
    match code {
        0x00..=0x07 => measure(Energy, Unit::WattHour, n - 3).or_non_metric("kBtu", n - 3),
        0x08..=0x0F => measure(Energy, Unit::Joule, n),
        0x10..=0x17 => measure(Volume, Plain("m³"), n - 6).or_non_metric("gal", n - 3),
        0x18..=0x1F => measure(Mass, Plain("kg"), n - 3),
        0x20..=0x23 => duration(OnTime, SECONDS_TO_DAYS, code),
        0x24..=0x27 => duration(OperatingTime, SECONDS_TO_DAYS, code),
        0x28..=0x2F => measure(Power, Unit::Watt, n - 3).or_non_metric("mBtu/s", n - 3),
        0x30..=0x37 => measure(Power, Unit::JoulePerHour, n),
        0x38..=0x3F => measure(VolumeFlow, Plain("m³/h"), n - 6),
        0x40..=0x47 => measure(VolumeFlow, Plain("m³/min"), n - 7).or_non_metric("gal/min", n - 4),
        0x48..=0x4F => measure(VolumeFlow, Plain("m³/s"), n - 9),
        0x50..=0x57 => measure(MassFlow, Plain("kg/h"), n - 3),
        0x58..=0x5B => temperature(FlowTemperature, "°C", code),
        0x5C..=0x5F => temperature(ReturnTemperature, "°C", code),
        0x60..=0x63 => temperature(TemperatureDifference, "K", code),
        0x64..=0x67 => temperature(ExternalTemperature, "°C", code),
        0x68..=0x6B => measure(Pressure, Plain("bar"), n - 3),
        0x6C => unitless(Date, ReadAs::DateOrTime),
        0x6D => unitless(DateTime, ReadAs::DateOrTime),
        0x6E => unitless(HeatCostUnits, ReadAs::Signed),
        0x70..=0x73 => duration(AveragingDuration, SECONDS_TO_DAYS, code),
        0x74..=0x77 => duration(ActualityDuration, SECONDS_TO_DAYS, code),
        0x78 => unitless(FabricationNumber, ReadAs::Identifier),
        0x79 => unitless(Identification, ReadAs::Identifier),
        0x7A => unitless(BusAddress, ReadAs::Unsigned),
        0x7C => unitless(PlainText, ReadAs::Signed),
        _ => RESERVED,
    }
}

fn table_fb(code: u8) -> Meaning {
    let (n, nn) = (i16::from(code & 1), i16::from(code & 3));
    match code {
        0x00..=0x01 => measure(Energy, Unit::WattHour, n + 5),
        0x02..=0x03 => measure(ReactiveEnergy, Plain("kvarh"), n),
        0x04..=0x05 => measure(ApparentEnergy, Plain("kVAh"), n),
        0x06 => measure(CoefficientOfPerformance, Unit::NONE, -1),
        0x08..=0x09 => measure(Energy, Unit::Joule, n + 8),
        0x0C..=0x0F => measure(Energy, Unit::Calorie, nn + 5),
        0x10..=0x11 => measure(Volume, Plain("m³"), n + 2),
        0x14..=0x17 => measure(ReactivePower, Plain("kvar"), nn - 3),
        0x18..=0x19 => measure(Mass, Plain("t"), n + 2),
        0x1A..=0x1B => measure(RelativeHumidity, Plain("%"), n - 1),
        0x20..=0x21 => measure(Volume, Plain("ft³"), -n),
        // The codes for gallons and °F date from before 2004, but such meters are still in use.
        0x22..=0x23 => measure(Volume, Plain("gal"), n - 1),
        0x24 => measure(VolumeFlow, Plain("gal/min"), -3),
        0x25 => measure(VolumeFlow, Plain("gal/min"), 0),
        0x26 => measure(VolumeFlow, Plain("gal/h"), 0),
        0x28..=0x29 => measure(Power, Unit::Watt, n + 5),
        0x2A => measure(PhaseVoltageToVoltage, Plain("°"), -1),
        0x2B => measure(PhaseVoltageToCurrent, Plain("°"), -1),
        0x2C..=0x2F => measure(Frequency, Plain("Hz"), nn - 3),
        0x30..=0x31 => measure(Power, Unit::JoulePerHour, n + 8),
        0x34..=0x37 => measure(ApparentPower, Plain("kVA"), nn - 3),
        0x58..=0x5B => temperature(FlowTemperature, "°F", code),
        0x5C..=0x5F => temperature(ReturnTemperature, "°F", code),
        0x60..=0x63 => temperature(TemperatureDifference, "°F", code),
        0x64..=0x67 => temperature(ExternalTemperature, "°F", code),
        0x68..=0x6E => unknown_scale(RatingFactor),
        0x70..=0x73 => temperature(TemperatureLimit, "°F", code),
        0x74..=0x77 => temperature(TemperatureLimit, "°C", code),
        0x78..=0x7F => measure(CumulativeMaximumPower, Unit::Watt, i16::from(code & 7) - 3),
        _ => RESERVED,
    }
}

fn table_fd(code: u8) -> Meaning {
    let unsigned = |quantity| unitless(quantity, ReadAs::Unsigned);
    let identifier = |quantity| unitless(quantity, ReadAs::Identifier);
    let with_unit = |quantity, symbol| Meaning { unit: Plain(symbol), ..unsigned(quantity) };
    match code {
        0x00..=0x03 => measure(Credit, Unit::NONE, i16::from(code & 3) - 3),
        0x04..=0x07 => measure(Debit, Unit::NONE, i16::from(code & 3) - 3),
        0x08 => unsigned(AccessNumber),
        0x09 => unsigned(Medium),
        0x0A => unsigned(Manufacturer),
        0x0B => unsigned(ParameterSet),
        0x0C => unsigned(ModelVersion),
        0x0D => unsigned(HardwareVersion),
        0x0E => unsigned(FirmwareVersion),
        0x0F => unsigned(SoftwareVersion),
        0x10 => identifier(MeteringPoint),
        0x11 => identifier(OwnershipNumber),
        0x12..=0x15 => identifier(AccessCode),
        0x16 => identifier(Password),
        0x17 => unsigned(ErrorFlags),
        0x18 => unsigned(ErrorMask),
        0x19 => unitless(SecurityKey, ReadAs::Binary),
        0x1A => unsigned(DigitalOutput),
        0x1B => unsigned(DigitalInput),
        0x1C => with_unit(BaudRate, "Bd"),
        0x1D => with_unit(ResponseDelay, "bit"),
        0x1E => unsigned(Retries),
        0x1F => unsigned(RemoteControl),
        0x20 => unsigned(FirstStorage),
        0x21 => unsigned(LastStorage),
        0x22 => unsigned(StorageBlockSize),
        0x23 => unsigned(TariffDescriptor),
        0x24..=0x27 => duration(StorageInterval, SECONDS_TO_DAYS, code),
        0x28..=0x29 => duration(StorageInterval, HOURS_TO_YEARS, code + 2),
        0x2A => unitless(OperatorData, ReadAs::Uninterpreted),
        0x2B => with_unit(TimePointSecond, "s"),
        0x2C..=0x2F => duration(TimeSinceReadout, SECONDS_TO_DAYS, code),
        0x30 => unitless(TariffStart, ReadAs::DateOrTime),
        0x31..=0x33 => duration(TariffDuration, SECONDS_TO_DAYS, code),
        0x34..=0x37 => duration(TariffPeriod, SECONDS_TO_DAYS, code),
        0x38..=0x39 => duration(TariffPeriod, HOURS_TO_YEARS, code + 2),
        0x3A => unitless(Dimensionless, ReadAs::Signed),
        0x3B | 0x76 => unitless(DataContainer, ReadAs::Binary),
        0x3C..=0x3F => duration(TransmissionPeriod, SECONDS_TO_DAYS, code),
        0x40..=0x4F => measure(Voltage, Plain("V"), i16::from(code & 15) - 9),
        0x50..=0x5F => measure(Current, Plain("A"), i16::from(code & 15) - 12),
        0x60 => unsigned(ResetCounter),
        0x61 => unsigned(CumulationCounter),
        0x62 => unsigned(ControlSignal),
        0x63 => unsigned(DayOfWeek),
        0x64 => unsigned(WeekNumber),
        0x65 => unitless(DayChange, ReadAs::DateOrTime),
        0x66 => unsigned(ParameterActivation),
        0x67 => unsigned(SupplierInformation),
        0x68..=0x6B => duration(TimeSinceCumulation, HOURS_TO_YEARS, code),
        0x6C..=0x6F => duration(BatteryOperatingTime, HOURS_TO_YEARS, code),
        0x70 => unitless(BatteryChangeDate, ReadAs::DateOrTime),
        0x71 => measure(SignalLevel, Plain("dBm"), 0),
        0x72 => unitless(DaylightSaving, ReadAs::Binary),
        0x73 => unitless(ListeningWindow, ReadAs::Binary),
        0x74 => measure(BatteryRemaining, Plain("d"), 0),
        0x75 => unsigned(StopCounter),
        _ => RESERVED,
    }
}

fn table_fd_fd(code: u8) -> Meaning {
    match code {
        0x00 => unitless(SelectedApplication, ReadAs::Unsigned),
        0x02..=0x03 => duration(BatteryRemaining, HOURS_TO_YEARS, code),
        0x3E => measure(Moisture, Plain("%"), 0),
        _ => RESERVED,
    }
}
