//! KMP registers. Each has an id, a unit code, a length, a byte with the sign and the exponent, and
//! then a big-endian integer.

use crate::record::Layout;
use crate::{Date, DateTime, Decimal, Problem, Protocol, Qualifier, Quantity, Record, Time, Value};

pub(super) const HEAD_LENGTH: usize = 5;

/// The id of the heat energy counter.
pub const HEAT_ENERGY: u16 = 60;
/// The id of the cooling energy counter.
pub const COOLING_ENERGY: u16 = 63;
/// The ids of the tariff registers 2 and 3.
pub const TARIFFS: [u16; 2] = [64, 65];
/// The id of the volume counter.
pub const VOLUME: u16 = 68;
/// The id of the present flow rate.
pub const FLOW: u16 = 74;
/// The id of the present power.
pub const POWER: u16 = 80;
/// The ids of the counters of the two pulse inputs.
pub const PULSE_INPUTS: [u16; 2] = [84, 85];
/// The id of the temperature in the flow pipe.
pub const FLOW_TEMPERATURE: u16 = 86;
/// The id of the temperature in the return pipe.
pub const RETURN_TEMPERATURE: u16 = 87;
/// The id of the difference between the flow and the return temperature.
pub const DIFFERENCE: u16 = 89;
/// The id of E8, the accumulated product of volume and flow temperature.
pub const VOLUME_TIMES_FLOW_TEMPERATURE: u16 = 97;
/// The id of the yearly due date.
pub const DUE_DATE: u16 = 98;
/// The id of the info code, in which older models report their faults.
pub const INFO_CODE: u16 = 99;
/// The id of E9, the accumulated product of volume and return temperature.
pub const VOLUME_TIMES_RETURN_TEMPERATURE: u16 = 110;
/// The id of the counter of hours with a fault.
pub const ERROR_HOURS: u16 = 175;
const DATE_AND_TIME: u16 = 348;
/// The id of the info bits, in which newer models report their faults.
pub const INFO_BITS: u16 = 369;
/// The id of the meter's type designation.
pub const METER_TYPE: u16 = 404;
/// The id of the serial number.
pub const SERIAL_NUMBER: u16 = 1001;
/// The id of the time of day, whose decimal digits are `hhmmss`.
pub const TIME: u16 = 1002;
/// The id of the date, whose decimal digits are `YYMMDD`.
pub const DATE: u16 = 1003;
/// The id of the counter of operating hours.
pub const HOURS: u16 = 1004;

/// Returns what a unit code measures, the symbol to show, and the power of ten that converts to it.
fn measure(unit: u8) -> Option<(Quantity, &'static str, i16)> {
    use Quantity::*;
    Some(match unit {
        0 | 51 | 59 => (Dimensionless, "", 0),
        1 => (Energy, "kWh", -3),
        2 => (Energy, "kWh", 0),
        3 => (Energy, "MWh", 0),
        4 => (Energy, "MWh", 3),
        5 => (Energy, "MJ", -6),
        6 => (Energy, "MJ", -3),
        7 => (Energy, "MJ", 0),
        8 => (Energy, "GJ", 0),
        9 => (Energy, "Mcal", -6),
        10 => (Energy, "Mcal", -3),
        11 => (Energy, "Mcal", 0),
        12 => (Energy, "Gcal", 0),
        13 => (ReactiveEnergy, "varh", 0),
        14 => (ReactiveEnergy, "kvarh", 0),
        15 => (ReactiveEnergy, "Mvarh", 0),
        16 => (ReactiveEnergy, "Gvarh", 0),
        17 => (ApparentEnergy, "VAh", 0),
        18 => (ApparentEnergy, "kVAh", 0),
        19 => (ApparentEnergy, "MVAh", 0),
        20 => (ApparentEnergy, "GVAh", 0),

        21 => (Power, "W", 0),
        22 => (Power, "kW", 0),
        23 => (Power, "MW", 0),
        24 => (Power, "MW", 3),
        25 => (ReactivePower, "var", 0),
        26 => (ReactivePower, "kvar", 0),
        27 => (ReactivePower, "Mvar", 0),
        28 => (ReactivePower, "Gvar", 0),
        29 => (ApparentPower, "VA", 0),
        30 => (ApparentPower, "kVA", 0),
        31 => (ApparentPower, "MVA", 0),
        32 => (ApparentPower, "GVA", 0),
        33 => (Voltage, "V", 0),
        34 => (Current, "A", 0),
        35 => (Voltage, "kV", 0),
        36 => (Current, "kA", 0),

        37 => (ExternalTemperature, "°C", 0),
        38 => (TemperatureDifference, "K", 0),
        39 => (Volume, "m³", -3),
        40 => (Volume, "m³", 0),
        41 => (VolumeFlow, "m³/h", -3),
        42 => (VolumeFlow, "m³/h", 0),
        43 => (MakerSpecific, "m³·°C", 0),
        44 => (Mass, "t", 0),
        45 => (MassFlow, "t/h", 0),
        46 => (OperatingTime, "h", 0),
        52 => (Pressure, "bar", 0),
        55 => (Volume, "m³", 1),
        56 => (Mass, "t", 1),
        57 => (Energy, "GJ", 1),
        58 => (OperatingTime, "min", 0),
        60 => (OperatingTime, "s", 0),
        61 => (OperatingTime, "s", -3),
        62 => (OperatingTime, "d", 0),
        85 => (RelativeHumidity, "%", 0),
        86 => (MakerSpecific, "% O₂", 0),
        87 => (MakerSpecific, "m/s", 0),
        88 => (MakerSpecific, "kJ/kg", 0),
        89 => (MakerSpecific, "pH", 0),
        90 => (MakerSpecific, "g/kg", 0),
        _ => return None,
    })
}

/// Returns a register's quantity. If the unit does not fit the id, the register counts as
/// manufacturer-specific, so that it is not mistaken for a counter.
fn quantity(id: u16, unit: u8) -> Quantity {
    use Quantity::*;
    let measured = measure(unit).map(|(measured, ..)| measured);
    let is_date_or_text = matches!(unit, 47..=50 | 54 | 79);
    match (id, measured) {
        (HEAT_ENERGY | COOLING_ENERGY, Some(Energy)) => Energy,
        (VOLUME, Some(Volume)) => Volume,
        (FLOW, Some(VolumeFlow)) => VolumeFlow,
        (POWER, Some(Power)) => Power,
        (FLOW_TEMPERATURE, Some(ExternalTemperature)) => FlowTemperature,
        (RETURN_TEMPERATURE, Some(ExternalTemperature)) => ReturnTemperature,
        (DIFFERENCE, Some(TemperatureDifference | ExternalTemperature)) => TemperatureDifference,
        (_, Some(measured)) if TARIFFS.contains(&id) || PULSE_INPUTS.contains(&id) => measured,
        (HOURS, Some(OperatingTime)) => OperatingTime,
        (ERROR_HOURS, Some(OperatingTime)) => ErrorTime,
        (VOLUME_TIMES_FLOW_TEMPERATURE, _) => VolumeTimesFlowTemperature,
        (VOLUME_TIMES_RETURN_TEMPERATURE, _) => VolumeTimesReturnTemperature,
        (INFO_CODE | INFO_BITS, _) => ErrorFlags,
        (SERIAL_NUMBER, _) => FabricationNumber,
        (METER_TYPE, _) => ModelVersion,
        (DUE_DATE, _) => DueDate,
        // A counter in an unknown unit keeps its name, so that it is shown with the reason.
        (HEAT_ENERGY | COOLING_ENERGY, None) if !is_date_or_text => Energy,
        (VOLUME, None) if !is_date_or_text => Volume,
        (DATE, None) => Date,
        (TIME | DATE_AND_TIME, None) => DateTime,
        _ => MakerSpecific,
    }
}

/// Splits an integer of up to six decimal digits into three pairs of digits.
fn digit_pairs(integer: u64) -> Result<[u8; 3], Problem> {
    let digit_pairs = [integer / 10_000, integer / 100 % 100, integer % 100].map(|pair| pair as u8);
    if integer < 1_000_000 { Ok(digit_pairs) } else { Err(Problem::DateInvalid) }
}

fn date([year, month, day]: [u8; 3]) -> Result<Date, Problem> {
    if [year, month, day] == [0; 3] {
        return Err(Problem::DateUnset);
    }
    Date::new(2000 + i16::from(year), month, day).ok_or(Problem::DateInvalid)
}

fn time([hour, minute, second]: [u8; 3]) -> Result<Time, Problem> {
    Time::new(hour, minute, Some(second)).ok_or(Problem::DateInvalid)
}

fn value(unit: u8, sign_and_exponent: u8, bytes: &[u8]) -> Result<Value, Problem> {
    let integer = || match bytes.len() {
        0 => Err(Problem::NoData),
        1..=8 => Ok(bytes.iter().fold(0, |integer, byte| integer << 8 | u64::from(*byte))),
        _ => Err(Problem::UnknownUnit),
    };
    match (unit, bytes) {
        (47, _) => time(digit_pairs(integer()?)?).map(Value::Time),
        (48, _) => date(digit_pairs(integer()?)?).map(Value::Date),
        (49, _) => {
            let digits = integer()?;
            let [_, month, day] = digit_pairs(digits % 10_000)?;
            let year = i16::try_from(digits / 10_000).map_err(|_| Problem::DateInvalid)?;
            let problem = if digits == 0 { Problem::DateUnset } else { Problem::DateInvalid };
            Date::new(year, month, day).map(Value::Date).ok_or(problem)
        }
        (50, _) => digit_pairs(integer()?)
            .map(|[_, month, day]| Value::Text(format!("{month:02}-{day:02}"))),
        (54, _) => {
            let printable = bytes.iter().filter(|byte| byte.is_ascii_graphic() || **byte == b' ');
            Ok(Value::Text(printable.map(|byte| char::from(*byte)).collect()))
        }
        (79, &[_summer_time, year, month, day, hour, minute, second]) => {
            let (date, time) = (date([year, month, day])?, time([hour, minute, second])?);
            Ok(Value::DateTime(DateTime { date, time }))
        }
        _ => {
            let (.., power) = measure(unit).ok_or(Problem::UnknownUnit)?;
            let sign = |bit: u8| if sign_and_exponent & bit == 0 { 1 } else { -1 };
            let exponent = i16::from(sign_and_exponent & 0x3F) * sign(0x40);
            let digits = i128::from(integer()?) * i128::from(sign(0x80));
            Ok(Value::Number(Decimal::new(digits, exponent + power)))
        }
    }
}

/// Splits the first register off `bytes`. Returns its head, its value and the remaining bytes.
pub fn split(bytes: &[u8]) -> Option<(&[u8; HEAD_LENGTH], &[u8], &[u8])> {
    let (head, rest) = bytes.split_first_chunk::<HEAD_LENGTH>()?;
    let (value, rest) = rest.split_at_checked(head[3].into())?;
    Some((head, value, rest))
}

pub(super) fn record(head: &[u8; HEAD_LENGTH], bytes: &[u8]) -> Record {
    let [high, low, unit, _, sign_and_exponent] = *head;
    let id = u16::from_be_bytes([high, low]);
    // The info code must be read as a number whatever its unit, or a fault would be lost.
    let unit = if matches!(id, INFO_CODE | INFO_BITS) { 0 } else { unit };
    let measure = measure(unit);
    let value = match (id, value(unit, sign_and_exponent, bytes)) {
        (SERIAL_NUMBER, Ok(Value::Number(number))) => {
            Ok(Value::Text(format!("{:0>8}", number.to_string())))
        }
        (_, value) => value,
    };
    let place = |ids: [u16; 2]| ids.iter().position(|each| *each == id).map(|index| index as u16);
    let symbol = measure.map_or("", |(_, symbol, _)| symbol);
    let quantity = quantity(id, unit);
    Record {
        qualifiers: Vec::from_iter((id == COOLING_ENERGY).then_some(Qualifier::NegativeOnly)),
        // KMP numbers the tariff registers from 2.
        tariff: place(TARIFFS).map_or(0, |index| u32::from(index) + 2),
        subunit: place(PULSE_INPUTS).map_or(0, |index| index + 1),
        layout: Layout { protocol: Protocol::Kmp, data: HEAD_LENGTH as u8, ..Layout::default() },
        ..Record::new(quantity, value, symbol.into(), &[head, bytes].concat())
    }
}
