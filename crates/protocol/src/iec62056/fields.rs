//! The reply of Kamstrup's older meters to `/#1`: ten fields of seven digits, and a carriage return.
//! It has no check character, no units and no decimal points.

use crate::explain::{Field, Role};
use crate::record::Layout;
use crate::{Content, Decimal, Maker, Problem, Protocol, Quantity, Record, Telegram, Value};

/// The request, which has no line end.
pub const REQUEST: &[u8] = b"/#1";
/// The length of the reply with its carriage return.
pub const LENGTH: usize = MEANINGS.len() * (DIGITS + 1);
const DIGITS: usize = 7;

/// Each field's quantity, with its unit and exponent where those are the same on every meter. The
/// ninth field is the peak of either the power or the flow.
const MEANINGS: [(Quantity, Option<(&str, i16)>); 10] = [
    (Quantity::Energy, None),
    (Quantity::Volume, None),
    (Quantity::OperatingTime, Some(("h", 0))),
    (Quantity::FlowTemperature, Some(("°C", -2))),
    (Quantity::ReturnTemperature, Some(("°C", -2))),
    (Quantity::TemperatureDifference, Some(("K", -2))),
    (Quantity::Power, None),
    (Quantity::VolumeFlow, None),
    (Quantity::MakerSpecific, None),
    (Quantity::ErrorFlags, Some(("", 0))),
];

/// Tells whether the difference fits the two temperatures, which is the only check that there is.
/// The fields have no sign, and a meter with a fault sends substitutes.
fn is_consistent(counts: &[i128]) -> bool {
    let [_, _, _, flow, back, difference, .., info_code] = *counts else { return false };
    const TOP_TEMPERATURE: i128 = 20_000;
    let fits = ((flow - back).abs() - difference).abs() <= 2 || flow < back && difference == 0;
    flow.max(back) <= TOP_TEMPERATURE && (fits || info_code != 0)
}

/// Decodes exactly one reply, and gives the role of each byte.
pub fn decode(bytes: &[u8]) -> Option<(Telegram, Vec<Role>)> {
    let line = str::from_utf8(bytes.strip_suffix(b"\r").filter(|_| bytes.len() == LENGTH)?).ok()?;
    let fields: Vec<&str> = line.split(' ').collect();
    let count = |field: &&str| {
        (field.len() == DIGITS && field.bytes().all(|digit| digit.is_ascii_digit()))
            .then(|| field.parse().ok())?
    };
    let counts: Vec<i128> = fields.iter().map(count).collect::<Option<_>>()?;
    if !is_consistent(&counts) {
        return None;
    }
    let mut telegram = Telegram::new(Content::Data);
    telegram.is_unchecked = true;
    telegram.header.maker = Some(Maker::from_letters(b"KAM"));
    let mut roles = Vec::new();
    for (index, (quantity, scale)) in MEANINGS.into_iter().enumerate() {
        let value = scale.map(|(_, exponent)| Value::Number(Decimal::new(counts[index], exponent)));
        let unit = scale.map_or("", |(unit, _)| unit);
        telegram.records.push(Record {
            layout: Layout { protocol: Protocol::Iec62056, ..Layout::default() },
            ..Record::new(
                quantity,
                value.ok_or(Problem::UnitNotSent),
                unit.into(),
                fields[index].as_bytes(),
            )
        });
        roles.extend([(Field::Data, Some(index)); DIGITS]);
        roles.push((if index + 1 < MEANINGS.len() { Field::Filler } else { Field::LineEnd }, None));
    }
    Some((telegram, roles))
}
