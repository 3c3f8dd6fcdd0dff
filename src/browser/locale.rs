//! The regional formats of numbers and dates, taken from the browser's `Intl`.

use export::csv::Dialect;
use js_sys::{Array, Intl, Object};
use reading::separators::Separators;
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};

use super::js::navigator;

const MILLISECONDS_A_DAY: f64 = 86_400_000.0;

pub struct Locale {
    pub separators: Separators,
    dates: Intl::DateTimeFormat,
    months: Intl::DateTimeFormat,
}

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
struct FormatOptions {
    #[serde(skip_serializing_if = "Option::is_none")]
    date_style: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    month: Option<&'static str>,
    time_zone: &'static str,
    calendar: &'static str,
    numbering_system: &'static str,
}

#[derive(Deserialize)]
struct NumberPart {
    #[serde(rename = "type")]
    kind: String,
    value: String,
}

impl FormatOptions {
    /// Returns the options for a meter's values, whose dates are Gregorian and have no time zone.
    fn for_meters() -> Self {
        Self { time_zone: "UTC", calendar: "gregory", numbering_system: "latn", ..Self::default() }
    }

    fn to_object(&self) -> Object {
        serde_wasm_bindgen::to_value(self).map(JsCast::unchecked_into).unwrap_or_default()
    }
}

/// Lists the user's locales as tags such as `de-CH`, the most wanted first.
pub fn preferred_tags() -> Vec<String> {
    let listed: Vec<String> =
        serde_wasm_bindgen::from_value(navigator().languages().into()).unwrap_or_default();
    // Linux can report `en-US@posix`, on which `Intl` throws.
    let cleaned = |tag: String| tag.split(['@', '.']).next().unwrap_or_default().replace('_', "-");
    let tags = navigator().language().into_iter().chain(listed).map(cleaned);
    tags.filter(|tag| Intl::Locale::new(tag).is_ok()).collect()
}

pub fn language_of(tag: &str) -> &str {
    tag.split('-').next().unwrap_or(tag)
}

fn separators_of(tag: &str) -> Separators {
    let format =
        Intl::NumberFormat::new(&Array::of1(&tag.into()), &FormatOptions::for_meters().to_object());
    let parts: Vec<NumberPart> =
        serde_wasm_bindgen::from_value(format.format_to_parts(1_234_567.5).into())
            .unwrap_or_default();
    let mark = |kind: &str| parts.iter().find(|part| part.kind == kind)?.value.chars().next();
    Separators {
        decimal: mark("decimal").unwrap_or('.'),
        group: mark("group").unwrap_or('\u{202F}'),
    }
}

/// Guesses the CSV dialect that the user's spreadsheet expects. That depends on the system's
/// region, not on the spreadsheet's language.
pub fn spreadsheet_dialect() -> Dialect {
    let Some(tag) = preferred_tags().into_iter().next() else { return Dialect::English };
    let region = tag.split('-').skip(1).find(|part| part.len() == 2);
    if matches!(region, Some("CH" | "LI")) {
        Dialect::Swiss
    } else if separators_of(&tag).decimal == ',' {
        Dialect::German
    } else {
        Dialect::English
    }
}

impl Locale {
    pub fn new(for_numbers: &str, for_dates: &str) -> Self {
        let format = |options: FormatOptions| {
            Intl::DateTimeFormat::new(&Array::of1(&for_dates.into()), &options.to_object())
        };
        let dates =
            format(FormatOptions { date_style: Some("medium"), ..FormatOptions::for_meters() });
        let months = format(FormatOptions { month: Some("short"), ..FormatOptions::for_meters() });
        Self { separators: separators_of(for_numbers), dates, months }
    }

    /// Formats the date that lies `days` after 1 January 1970.
    pub fn date(&self, days: i64) -> String {
        format_day(&self.dates, days)
    }

    /// Returns the short name of the month that lies `days` after 1 January 1970.
    pub fn month_name(&self, days: i64) -> String {
        format_day(&self.months, days)
    }
}

fn format_day(format: &Intl::DateTimeFormat, days: i64) -> String {
    let time = JsValue::from(days as f64 * MILLISECONDS_A_DAY);
    let text = format.format().call1(&JsValue::UNDEFINED, &time);
    text.ok().and_then(|text| text.as_string()).unwrap_or_default()
}
