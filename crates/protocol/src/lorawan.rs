//! LoRaWAN payloads that consist of a format byte and then M-Bus records (EN 13757-3).
//!
//! No standard defines this layout. It is the one that Elvaco's modules send.

use super::explain::{Field, Role, roles_of};
use super::mbus::explain::add_records;
use super::mbus::record::Options;
use super::{Content, MeterNumber, Problem, Quantity, Record, Telegram};

/// The length of the longest payload that LoRaWAN carries.
const MAX_LENGTH: usize = 242;
/// The shortest format has three records: the energy, the meter's number and the error flags.
const MIN_RECORDS: usize = 3;

/// Tells whether `bytes` start with a format byte and an energy record in integer or BCD coding.
pub fn may_begin(bytes: &[u8]) -> bool {
    matches!(bytes, [0x00..0x60, dif, 0x00..=0x0F | 0x80..=0x8F | 0xFB, ..] if matches!(dif & 0x0F, 0x04 | 0x06 | 0x0C | 0x0E))
}

fn names_meter(record: &Record) -> bool {
    matches!(record.quantity, Quantity::FabricationNumber | Quantity::Identification)
}

fn meter_number(record: &Record) -> Option<MeterNumber> {
    MeterNumber::parse(&record.value.as_ref().ok().filter(|_| names_meter(record))?.to_string())
}

/// Tells one payload from two in a row, which can also parse but repeat a record or the number.
fn is_one_payload(records: &[Record]) -> bool {
    let is_repeated = |(index, record): (usize, &Record)| {
        records[..index].iter().any(|earlier| earlier.head() == record.head())
    };
    let numbers = records.iter().filter(|record| names_meter(record));
    numbers.count() == 1 && !records.iter().enumerate().any(is_repeated)
}

/// Decodes exactly one payload. As there is no checksum, it returns `None` unless every byte
/// parses, the energy comes first, and a record names the meter.
pub fn decode(bytes: &[u8]) -> Option<Telegram> {
    let body = bytes.get(1..).filter(|_| may_begin(bytes) && bytes.len() <= MAX_LENGTH)?;
    let mut telegram = Telegram::new(Content::Data);
    telegram.is_unchecked = true;
    telegram.read_records(body, 1, Options::default());
    match telegram.records.iter().find_map(Record::secondary_address) {
        Some(meter) => telegram.header.set_identity(meter),
        None => telegram.header.number = telegram.records.iter().find_map(meter_number),
    }
    let records = &telegram.records;
    let is_payload = records.len() >= MIN_RECORDS
        && records[0].quantity == Quantity::Energy
        && records.iter().map(|record| record.bytes().len()).sum::<usize>() == body.len()
        && is_one_payload(records)
        && telegram.is_well_formed()
        && records.iter().all(|record| record.value != Err(Problem::NoData))
        && telegram.header.number.is_some_and(MeterNumber::is_decimal);
    is_payload.then_some(telegram)
}

pub(crate) fn roles(bytes: &[u8], telegram: &Telegram) -> Vec<Role> {
    let mut roles = roles_of(&[Field::Format]);
    add_records(&mut roles, bytes, telegram, false);
    roles
}
