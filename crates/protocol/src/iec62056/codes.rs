//! The meanings of the codes that heat meters use in a text readout. Unknown codes stay text.

use crate::record::Layout;
use crate::{
    Date, DateTime, Decimal, Function, MeterNumber, Problem, Protocol, Quantity, Record, Time,
    Value,
};

/// The suffix of a code whose value was stored at the last due date.
const AT_DUE_DATE: &str = "*01";

type Meaning = (Quantity, Value, &'static str);

/// Parses `number*unit`. Returns `None` if `quantity` cannot have that unit.
fn measure(quantity: Quantity, text: &str) -> Option<Meaning> {
    use Quantity::*;
    let (number, unit) = text.split_once('*')?;
    let symbol = match (quantity, unit) {
        (Energy, "kWh") => "kWh",
        (Energy, "MWh") => "MWh",
        (Energy, "MJ") => "MJ",
        (Energy, "GJ") => "GJ",
        (Volume, "m3") => "m³",
        (Power, "kW") => "kW",
        (Power, "MW") => "MW",
        (VolumeFlow | NominalFlow, "m3ph") => "m³/h",
        (FlowTemperature | ReturnTemperature, "C") => "°C",
        (TemperatureDifference, "C" | "K") => "K",
        (OperatingTime | ErrorTime | FlowTime | AveragingDuration, "h") => "h",
        (OperatingTime | ErrorTime | FlowTime, "D") => "d",
        (AveragingDuration, "m") => "min",
        _ => return None,
    };
    let may_be_negative = matches!(quantity, Power | VolumeFlow | TemperatureDifference);
    let digits = number.strip_prefix('-').filter(|_| may_be_negative).unwrap_or(number);
    let is_plain = digits.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    Some((quantity, Value::Number(Decimal::parse(number).filter(|_| is_plain)?), symbol))
}

fn present_quantity(code: &str) -> Option<Quantity> {
    Some(match code {
        "6.4" => Quantity::Power,
        "6.27" => Quantity::VolumeFlow,
        "6.28" => Quantity::ReturnTemperature,
        "6.29" => Quantity::FlowTemperature,
        "6.30" => Quantity::TemperatureDifference,
        _ => return None,
    })
}

/// Interprets a value. Returns `None` if the code is unknown or the value does not fit it.
fn meanings(code: &str, text: &str) -> Option<(Function, Vec<Meaning>)> {
    use Function::{Instantaneous, Maximum};
    use Quantity::*;
    let one = |function, quantity| Some((function, vec![measure(quantity, text)?]));
    let plain = |quantity, value| Some((Instantaneous, vec![(quantity, value, "")]));
    let as_text = |quantity| plain(quantity, Value::Text(text.replace('&', " ")));
    match code {
        "6.8" => one(Instantaneous, Energy),
        "6.26" => one(Instantaneous, Volume),
        "6.6" => one(Maximum, Power),
        "6.33" => one(Maximum, VolumeFlow),
        "9.4" => {
            let (flow, back) = text.split_once('&')?;
            let both = vec![measure(FlowTemperature, flow)?, measure(ReturnTemperature, back)?];
            Some((Maximum, both))
        }
        "6.31" => one(Instantaneous, OperatingTime),
        "6.32" => one(Instantaneous, ErrorTime),
        "9.31" => one(Instantaneous, FlowTime),
        "6.35" => one(Instantaneous, AveragingDuration),
        "9.24" => one(Instantaneous, NominalFlow),
        "9.36" => {
            plain(DateTime, Value::DateTime(crate::DateTime::parse(&text.replace('&', "T"))?))
        }
        "6.36" => as_text(DueDate),
        "6.36*02" => as_text(MonthlyDay),
        "9.20" => as_text(FabricationNumber),
        "9.21" | "0.0" => as_text(OwnershipNumber),
        "F" | "F.F" => as_text(ErrorFlags),
        _ => one(Instantaneous, present_quantity(code)?),
    }
}

/// Decodes one `code(value)` whose code has `code_length` bytes. An empty value gives no record,
/// unless it stands for a present value that the meter cannot measure.
pub fn records(item: &[u8], code_length: usize) -> Vec<Record> {
    let text = String::from_utf8_lossy(item);
    let (code, value) = (&text[..code_length], &text[code_length + 1..item.len() - 1]);
    let layout =
        Layout { protocol: Protocol::Iec62056, data: code.len() as u8, ..Layout::default() };
    if value.chars().all(|character| character == '&') {
        let record = |quantity| Record {
            layout,
            ..Record::new(quantity, Err(Problem::NoData), "".into(), item)
        };
        return Vec::from_iter(present_quantity(code).map(record));
    }
    let stored = code.strip_suffix(AT_DUE_DATE);
    let as_text = || vec![(Quantity::MakerSpecific, Value::Text(value.to_owned()), "")];
    let known = meanings(stored.unwrap_or(code), value);
    let (function, meanings) = known.unwrap_or_else(|| (Function::Instantaneous, as_text()));
    let record = |(quantity, value, unit): Meaning| Record {
        function,
        storage: stored.is_some().into(),
        layout: layout.clone(),
        ..Record::new(quantity, Ok(value), unit.into(), item)
    };
    meanings.into_iter().map(record).collect()
}

pub fn model(name: &[u8]) -> Record {
    let text = Value::Text(String::from_utf8_lossy(name).into_owned());
    Record::new(Quantity::ModelVersion, Ok(text), "".into(), name)
}

fn current(records: &[Record], quantity: Quantity) -> Option<(&Record, &Value)> {
    let record = records.iter().find(|each| each.quantity == quantity && each.storage == 0)?;
    Some((record, record.value.as_ref().ok()?))
}

/// Returns the serial number, which is printed on the meter, or else the owner's number.
pub fn meter_number(records: &[Record]) -> Option<MeterNumber> {
    let mut numbers = [Quantity::FabricationNumber, Quantity::OwnershipNumber].into_iter();
    numbers.find_map(|quantity| {
        let text = current(records, quantity)?.1.to_string();
        // An owner's number may have eleven digits, of which a meter's number keeps the last eight.
        let is_decimal = text.bytes().all(|digit| digit.is_ascii_digit());
        is_decimal.then(|| MeterNumber::parse(&text[text.len().saturating_sub(8)..]))?
    })
}

/// Builds a record with the date of the values stored at the last due date. The meter does not send
/// that date, so it is taken to be the last due date up to the time on the meter's clock.
pub fn last_due_date(records: &[Record]) -> Option<Record> {
    let Value::DateTime(now) = *current(records, Quantity::DateTime)?.1 else { return None };
    let (setting, text) = current(records, Quantity::DueDate)?;
    let text = text.to_string();
    let (day, time) = text.split_once(' ').unwrap_or((&text, "00:00"));
    let in_year = |year: i16| {
        Some(DateTime { date: Date::parse(&format!("{year}-{day}"))?, time: Time::parse(time)? })
    };
    let year = now.date.year();
    let last = [year, year - 1].into_iter().filter_map(in_year).find(|moment| *moment <= now)?;
    let value = Ok(Value::DateTime(last));
    Some(Record { quantity: Quantity::DateTime, storage: 1, value, ..setting.clone() })
}
