//! Kamstrup's own records on M-Bus and radio, and the scale of its registers E8 and E9.

use protocol::{Decimal, Maker, Quantity, Record, Telegram, Value};
use reading::Place;

pub const MAKER: Maker = Maker::from_letters(b"KAM");
pub const WATER_MAKER: Maker = Maker::from_letters(b"KAW");

/// The highest mean temperature that E8 or E9 can stand for, in °C.
const TOP_TEMPERATURE: f64 = 185.0;

/// Returns the code that follows the VIF FF in one of Kamstrup's own M-Bus records. Older models put
/// the VIF for dimensionless units before it.
pub fn maker_code(record: &Record) -> Option<u8> {
    match record.vif_and_vifes()? {
        [0xFF, code] | [0xEE, 0xFF, code] => Some(*code),
        _ => None,
    }
}

/// Names the info code, E8 and E9 among a telegram's M-Bus records.
pub fn name_own_records(telegram: &mut Telegram, is_thermal: bool) {
    for record in &mut telegram.records {
        record.quantity = match (maker_code(record), is_thermal) {
            (Some(0x07), true) => Quantity::VolumeTimesFlowTemperature,
            (Some(0x08), true) => Quantity::VolumeTimesReturnTemperature,
            (Some(0x21 | 0x22), true) | (Some(0x20 | 0x23), false) => Quantity::ErrorFlags,
            _ => continue,
        };
        record.qualifiers.clear();
        // The standard's integers have a sign, which neither flags nor these counters have.
        if let Some(count) = record.unsigned_integer() {
            record.value = Ok(Value::Number(Decimal::new(count.into(), 0)));
        }
    }
}

/// Gives E8 and E9 their unit. They count m³ × °C in steps of a hundred times the volume's step
/// (technical description of the MULTICAL 403). Without a volume they stay bare counts.
pub fn scale_temperature_counters(telegrams: &mut [Telegram]) {
    use Quantity::*;
    let is_volume = |record: &&Record| {
        record.quantity == Volume && Place::of(record) == Place::CURRENT && record.unit == "m³"
    };
    let mut records = telegrams.iter().flat_map(|telegram| &telegram.records);
    let volume = records.find(is_volume).and_then(Record::number);
    for record in telegrams.iter_mut().flat_map(|telegram| &mut telegram.records) {
        let is_counter =
            matches!(record.quantity, VolumeTimesFlowTemperature | VolumeTimesReturnTemperature);
        // A KMP register with an exponent of its own has had the factor applied.
        let count = record.number().filter(|count| is_counter && count.exponent() == 0);
        let Some(count) = count else { continue };
        let scaled = volume.map(|volume| (count.shifted(volume.exponent() + 2), volume));
        let is_plausible = |(scaled, volume): &(Decimal, Decimal)| {
            scaled.approximate()
                <= TOP_TEMPERATURE
                    * (volume.approximate() + Decimal::new(1, volume.exponent()).approximate())
        };
        match scaled.filter(is_plausible) {
            Some((scaled, _)) => {
                (record.value, record.unit) = (Ok(Value::Number(scaled)), "m³·°C".into())
            }
            None => record.unit = "".into(),
        }
    }
}
