//! The LoRaWAN payloads of Elvaco's modules: a format byte, and then M-Bus records (EN 13757-3) or
//! JSON text. No standard defines this layout.

mod format;
mod json;
mod own_records;

pub use self::format::{Format, Module};
use super::explain::{Field, Role, roles_of};
use super::mbus::explain::add_records;
use super::mbus::record::Options;
use super::record::Layout;
use super::{Content, Function, MeterNumber, Problem, Protocol, Quantity, Record, Telegram, Value};

/// The length of the longest payload that LoRaWAN carries.
pub const MAX_LENGTH: usize = 242;
/// The shortest format has three records: the energy, the meter's number and the error flags.
const MIN_RECORDS: usize = 3;

/// Why a payload gives no values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PayloadError {
    /// The module says that it cannot reach its meter.
    MeterUnreachable,
    /// We do not know which records this format holds.
    UnknownLayout(Format),
    /// The records do not fit the format, so bytes are missing or changed.
    Damaged(Format),
}

/// Tells whether `bytes` start as some payload does.
pub fn may_begin(bytes: &[u8]) -> bool {
    let is_counter = |dif: u8| matches!(dif & 0x0F, 0x04 | 0x06 | 0x0C | 0x0E);
    match *bytes {
        [b'{', b'"', _, ..] | [0x00..0x60, b'{', b'"', ..] | [0xFA, 0x04 | 0x34, 0x6D, ..] => true,
        [0x00..0x60, dif, 0x00..=0x0F | 0x80..=0x8F | 0xFB, ..] => is_counter(dif),
        [format, dif, 0x10..=0x17, ..] => {
            is_counter(dif) && Format(format).first_message().is_some()
        }
        _ => false,
    }
}

/// Makes a record of a value that the payload does not hold as an M-Bus record.
fn plain_record(
    quantity: Quantity,
    value: Result<Value, Problem>,
    unit: &'static str,
    bytes: &[u8],
) -> Record {
    let layout = Layout { protocol: Protocol::Lorawan, ..Layout::default() };
    Record { layout, ..Record::new(quantity, value, unit.into(), bytes) }
}

/// Parses the M-Bus records after the format byte, allowing for the modules' two habits.
fn mbus_records(payload: &[u8]) -> Vec<Record> {
    let format = Format(payload[0]);
    let mut records: Vec<Record> = Vec::new();
    let mut position = 1;
    while position < payload.len() {
        let rest = &payload[position..];
        let mut record = match *rest {
            // Some firmware sends a tariff's DIFE without setting the DIF's extension bit.
            [dif @ (0x0C | 0x3C), 0x10 | 0x20 | 0x30, 0x00..=0x0F | 0xFB, ..]
                if format.has_tariffs() =>
            {
                let mended = [&[dif | 0x80], &rest[1..]].concat();
                let mut record = Record::parse(&mended, position, Options::default());
                record.raw[0] = dif;
                record
            }
            _ => Record::parse(rest, position, Options::default()),
        };
        // During an error, the midnight's energy loses the storage bit that tells it from today's.
        if format.has_midnight_value()
            && !records.is_empty()
            && (record.quantity, record.function) == (Quantity::Energy, Function::Error)
        {
            record.storage = 1;
        }
        position += record.raw.len();
        records.push(record);
    }
    records
}

fn names_meter(record: &Record) -> bool {
    matches!(record.quantity, Quantity::FabricationNumber | Quantity::Identification)
}

fn meter_number(record: &Record) -> Option<MeterNumber> {
    MeterNumber::parse(&record.value.as_ref().ok().filter(|_| names_meter(record))?.to_string())
}

/// Tells one payload from two in a row, which can also parse but repeat a register.
fn has_each_register_once(records: &[Record]) -> bool {
    let is_repeated = |(index, record): (usize, &Record)| {
        let mut earlier = records[..index].iter();
        earlier.any(|earlier| (earlier.head(), earlier.storage) == (record.head(), record.storage))
    };
    !records.iter().enumerate().any(is_repeated)
}

/// Returns the JSON text of a payload, which some modules send without a format byte.
fn json_text(payload: &[u8]) -> Option<&[u8]> {
    [payload, payload.get(1..)?].into_iter().find(|text| text.starts_with(b"{\""))
}

/// Decodes exactly one payload. As there is no checksum, it returns `None` unless every byte
/// parses and one record names the meter.
pub fn decode(bytes: &[u8]) -> Option<Telegram> {
    if !may_begin(bytes) || bytes.len() > MAX_LENGTH {
        return None;
    }
    let mut telegram = Telegram::new(Content::Data);
    telegram.is_unchecked = true;
    telegram.lorawan_format = (bytes[0] != b'{').then_some(Format(bytes[0]));
    telegram.records = match json_text(bytes) {
        Some(text) => json::records(text)?,
        None if Format(bytes[0]) == Format::CLOCK => {
            telegram.records = mbus_records(bytes);
            return (telegram.records.len() == 1 && telegram.is_well_formed()).then_some(telegram);
        }
        None => {
            telegram.records = mbus_records(bytes);
            let records = &telegram.records;
            let has_data = records.iter().all(|record| record.value != Err(Problem::NoData));
            let is_sound = records.len() >= MIN_RECORDS
                && matches!(records[0].quantity, Quantity::Energy | Quantity::Volume)
                && has_each_register_once(records)
                && telegram.is_well_formed()
                && has_data;
            is_sound.then(|| records.iter().cloned().flat_map(own_records::unpack).collect())?
        }
    };
    match telegram.records.iter().find_map(Record::secondary_address) {
        Some(meter) => telegram.header.set_identity(meter),
        None => telegram.header.number = telegram.records.iter().find_map(meter_number),
    }
    let names_one_meter = telegram.records.iter().filter(|record| names_meter(record)).count() == 1
        && telegram.header.number.is_some_and(MeterNumber::is_decimal);
    names_one_meter.then_some(telegram)
}

/// Says why bytes that [`decode`] refuses give no values, if they look like a payload all the same.
pub fn diagnose(bytes: &[u8]) -> Option<PayloadError> {
    const MIN_LENGTH: usize = 7;
    if matches!(bytes, [0x0E, 0x00] | [0x00..=0x04 | 0x3F..=0x41, 0x0E, 0x00] | b"{}" | [0x02 | 0x20, b'{', b'}'])
    {
        return Some(PayloadError::MeterUnreachable);
    }
    let format =
        Format(*bytes.first().filter(|_| (MIN_LENGTH..=MAX_LENGTH).contains(&bytes.len()))?);
    format.module()?;
    let begins_with_counter = may_begin(bytes)
        && matches!(
            bytes[1..3],
            [b'{', _] | [0x04 | 0x0C | 0x34 | 0x3C | 0x44 | 0x4C, 0x03..=0xFF]
        );
    let records = mbus_records(bytes);
    if format.is_described() {
        // The maker's data of an M-Bus telegram begins with 0F too, so a second record must fit.
        let goes_on_well = records.get(1).is_none_or(|second| second.raw[0] & 0x0F != 0);
        return (begins_with_counter && goes_on_well).then_some(PayloadError::Damaged(format));
    }
    let is_standard =
        |record: &Record| record.value.is_ok() && record.storage < 4 && record.layout.data <= 4;
    (begins_with_counter || records.len() >= MIN_RECORDS && records.iter().all(is_standard))
        .then_some(PayloadError::UnknownLayout(format))
}

pub(crate) fn roles(bytes: &[u8], telegram: &Telegram) -> Vec<Role> {
    let mut roles = roles_of(&[Field::Format][..usize::from(telegram.lorawan_format.is_some())]);
    if json_text(bytes).is_some() {
        roles.resize(bytes.len(), (Field::Data, None));
        return roles;
    }
    let packed = Telegram { records: mbus_records(bytes), ..telegram.clone() };
    add_records(&mut roles, bytes, &packed, false);
    // The values of a packed record lie one after another at its end.
    let mut index = 0;
    for record in packed.records {
        let start = usize::from(record.layout.offset);
        let slots = &mut roles[start..start + record.raw.len()];
        let values = own_records::unpack(record);
        let mut end = slots.len() - values.iter().map(|value| value.raw.len()).sum::<usize>();
        let mut start = 0;
        for value in values {
            end += value.raw.len();
            slots[start..end].iter_mut().for_each(|slot| slot.1 = Some(index));
            (start, index) = (end, index + 1);
        }
    }
    roles
}
