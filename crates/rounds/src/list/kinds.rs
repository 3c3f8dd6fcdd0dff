//! Tells a meter's kind from the English or German words and abbreviations of a list.

use reading::MeterKind;

use super::header::{has_part, is_one_of, letters};

/// Each kind's abbreviations, and the parts of its longer names. The first that fits counts, so a
/// heat meter for hot water is a heat meter.
const WORDS: [(MeterKind, &str, &str); 7] = [
    (MeterKind::Allocator, "hkv ehkv hkve hca ehca", "heizkosten allocator verdunster"),
    (MeterKind::Heat, "wmz", "waermemenge waermezaehler heatmeter"),
    (MeterKind::Cooling, "kmz kz", "kaelte cooling"),
    (MeterKind::WarmWater, "wwz ww hw hwm", "warmwasser warmwater hotwater"),
    (MeterKind::ColdWater, "kwz kw cw cwm", "kaltwasser coldwater"),
    (MeterKind::Heat, "heat heating heizung", "waerme"),
    (MeterKind::Other, "gas rwm", "strom gaszaehler electric rauch smoke"),
];

pub fn named_in(text: &str) -> Option<MeterKind> {
    let (all, lower_case) = (letters(text), text.to_lowercase());
    let fits = |(_, abbreviations, parts): &(MeterKind, &str, &str)| {
        let mut words = lower_case.split(|mark: char| !mark.is_alphabetic());
        words.any(|word| is_one_of(word, abbreviations)) || has_part(&all, parts)
    };
    WORDS.into_iter().find(fits).map(|(kind, ..)| kind)
}

/// Tells whether a text names water, be it cold, warm or neither.
pub fn names_water(text: &str) -> bool {
    has_part(&letters(text), "wasser water")
}

/// Returns the kind that the first digit of a number by DIN 43863-5 stands for.
pub fn of_medium_digit(digit: char) -> Option<MeterKind> {
    Some(match digit {
        '4' => MeterKind::Allocator,
        '5' => MeterKind::Cooling,
        '6' => MeterKind::Heat,
        '8' => MeterKind::ColdWater,
        '9' => MeterKind::WarmWater,
        '1' | '7' => MeterKind::Other,
        _ => return None,
    })
}
