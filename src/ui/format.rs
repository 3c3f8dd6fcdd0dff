//! Numbers, dates and records in the user's language. Like the meter's display, numbers have no
//! thousands separator, which in German would look like an English decimal point.

use super::words::{self, Language};
use crate::meters::{Storage, maker_name};
use crate::protocol::{
    Date, DateTime, Decimal, Function, Header, Maker, Medium, Qualifier, Quantity, Record, Value,
};
use crate::reading::counter::Amount;
use crate::reading::{Reading, Timestamp};

pub fn number(number: Decimal) -> String {
    match Language::current() {
        Language::English => number.to_string(),
        Language::German => number.to_string().replace('.', ","),
    }
}

pub fn with_unit(value: &str, unit: &str) -> String {
    if unit.is_empty() { value.to_owned() } else { format!("{value}\u{A0}{}", words::unit(unit)) }
}

pub fn amount(amount: &Amount) -> String {
    with_unit(&number(amount.number), &amount.unit)
}

pub fn month_name(month_index: i32) -> &'static str {
    words::months().split(' ').nth(month_index.rem_euclid(12) as usize).unwrap_or("")
}

pub fn month(month_index: i32) -> String {
    format!("{} {}", month_name(month_index), month_index.div_euclid(12))
}

pub fn date(date: Date) -> String {
    match Language::current() {
        Language::English => {
            format!("{}\u{A0}{}\u{A0}{}", date.day(), month_name(date.month_index()), date.year())
        }
        Language::German => format!("{:02}.{:02}.{}", date.day(), date.month(), date.year()),
    }
}

pub fn date_time(moment: DateTime) -> String {
    format!("{}, {}", date(moment.date), moment.time)
}

pub fn timestamp(at: Timestamp) -> String {
    date_time(at.local.without_seconds())
}

pub fn read_at(reading: &Reading) -> String {
    reading.capture.read_at.map(timestamp).unwrap_or_default()
}

pub fn value(value: &Value) -> String {
    match value {
        Value::Number(decimal) => number(*decimal),
        Value::Date(day) => date(*day),
        Value::DateTime(moment) => date_time(*moment),
        other => other.to_string(),
    }
}

/// A value as a change record stores it.
pub fn stored_value(text: &str, unit: &str) -> String {
    let parsed = DateTime::parse(text).map(Value::DateTime).or(Date::parse(text).map(Value::Date));
    let fraction = Decimal::parse(text).filter(|_| text.contains('.')).map(Value::Number);
    with_unit(&parsed.or(fraction).map_or_else(|| text.to_owned(), |parsed| value(&parsed)), unit)
}

/// The value with its unit, or why there is none.
pub fn record_value(record: &Record) -> String {
    use Quantity::*;
    match (&record.value, record.quantity, record.number().map(Decimal::digits)) {
        (Err(problem), ..) => words::problem(*problem),
        (_, ErrorFlags | ErrorMask, Some(digits)) if record.bcd_digits().is_some() => {
            format!("0x{digits:04}")
        }
        (_, ErrorFlags | ErrorMask | TariffDefinition, Some(bits)) => {
            format!("0x{:04X}", bits as u64)
        }
        (_, Medium, Some(code @ 0..=255)) => medium(code as u8),
        (_, Manufacturer, Some(code @ 0..=0xFFFF)) => maker(Maker(code as u16)),
        (Ok(found), ..) => with_unit(&value(found), &record.unit),
    }
}

/// `is_family` says that subunits are pulse inputs. The storage number is not part of the name.
pub fn record_name(record: &Record, is_family: bool) -> String {
    let is_next_due_date = record.qualifiers == [Qualifier::Future] && record.date().is_some();
    let mut parts = Vec::new();
    if record.tariff > 0 {
        parts.push(words::tariff(&record.tariff));
    }
    match record.subunit {
        0 => {}
        1 | 2 if is_family => parts.push(words::pulse_input(&record.subunit)),
        _ => parts.push(words::subunit(&record.subunit)),
    }
    parts.push(
        if is_next_due_date { words::next_due_date() } else { words::quantity(record.quantity) }
            .to_owned(),
    );
    let function =
        (record.function != Function::Instantaneous).then(|| words::function(record.function));
    let qualifiers =
        record.qualifiers.iter().filter(|_| !is_next_due_date).map(|each| words::qualifier(*each));
    let details: Vec<&str> = function.into_iter().chain(qualifiers).collect();
    let name = parts.join(" · ");
    if details.is_empty() { name } else { format!("{name} ({})", details.join(", ")) }
}

pub fn storage(storage: Storage) -> String {
    match storage {
        Storage::Current => words::other_values().to_owned(),
        Storage::DueDate(which) => words::due_date(&which),
        Storage::DueDateLastYear(which) => words::due_date_last_year(&which),
        Storage::LogEntry(1) => words::newest_log_entry().to_owned(),
        Storage::LogEntry(age) => words::log_entry(&age),
        Storage::Other(number) => words::storage(&number),
    }
}

pub fn maker(maker: Maker) -> String {
    maker_name(maker).map_or_else(|| maker.to_string(), |name| format!("{name} ({maker})"))
}

pub fn medium(code: u8) -> String {
    Medium::from_repr(code)
        .map_or_else(|| words::medium_code(&code), |medium| words::medium(medium).to_owned())
}

pub fn model(reading: &Reading) -> &'static str {
    reading.detection.name.unwrap_or(words::generic_meter())
}

pub fn meter_number(header: Header) -> String {
    header.number.map_or_else(|| words::no_number().to_owned(), |number| number.to_string())
}

/// Model and number.
pub fn meter(reading: &Reading) -> String {
    format!("{} · {}", model(reading), meter_number(reading.header()))
}

pub fn hours_and_minutes(minutes: i64) -> String {
    match minutes.abs() {
        minutes @ ..60 => format!("{minutes}\u{A0}min"),
        minutes @ ..2880 => format!("{}\u{A0}h {}\u{A0}min", minutes / 60, minutes % 60),
        minutes => words::days(&(minutes / 1440)),
    }
}

/// The parts that are not empty.
pub fn joined(parts: &[&str]) -> String {
    parts.iter().copied().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · ")
}
