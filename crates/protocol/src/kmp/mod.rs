//! The commands of the Kamstrup Meter Protocol (KMP) that read from a meter.

pub mod frame;
pub mod log;
pub mod register;

use self::frame::{Frame, KmpError};
use self::register::HEAD_LENGTH;
use super::explain::{Field, Role, roles_of};
use super::hex::compact;
use super::{Command, Content, DateTime, Decimal, MeterNumber, Quantity, Record, Telegram, Value};

/// The command that asks for the meter's type and software revision.
pub const TYPE: u8 = 0x01;
/// The command that asks for the meter's serial number.
pub const SERIAL_NUMBER: u8 = 0x02;
/// The command that asks for the present values of registers.
pub const REGISTERS: u8 = 0x10;
/// The command that asks for a log's layout or entries.
pub const LOG: u8 = 0xB8;

/// Encodes register ids as a count followed by the ids.
fn ids_as_bytes(ids: &[u16]) -> Vec<u8> {
    std::iter::once(ids.len() as u8).chain(ids.iter().flat_map(|id| id.to_be_bytes())).collect()
}

/// Builds a request for up to eight registers, the most that one KMP frame may ask for.
pub fn registers_request(ids: &[u16]) -> Frame {
    Frame::request(REGISTERS, &ids_as_bytes(ids))
}

/// The records in a frame's data, and the role of each byte of that data.
#[derive(Default)]
struct Body {
    records: Vec<Record>,
    roles: Vec<Role>,
}

impl Body {
    fn add(&mut self, quantity: Quantity, value: Value, bytes: &[u8]) {
        self.roles.extend(bytes.iter().map(|_| (Field::Data, Some(self.records.len()))));
        self.records.push(Record::new(quantity, Ok(value), "".into(), bytes));
    }

    fn skip(&mut self, field: Field, length: usize) {
        self.roles.resize(self.roles.len() + length, (field, None));
    }

    /// Adds the registers of one reply or one log entry, and merges their time into their date.
    fn add_row(&mut self, row: &[(&[u8; HEAD_LENGTH], &[u8])], storage: u64, has_heads: bool) {
        let records = row.iter().map(|(head, value)| register::record(head, value));
        let mut records = records.map(|record| Record { storage, ..record }).collect();
        let merged = merge_clock(&mut records);
        for (position, (_, value)) in row.iter().enumerate() {
            let index = match merged {
                Some((time, date)) if position == time => date,
                Some((time, _)) if position > time => position - 1,
                _ => position,
            };
            let head =
                [Field::Register, Field::Register, Field::Unit, Field::Lvar, Field::Exponent];
            let fields =
                head.into_iter().filter(|_| has_heads).chain(value.iter().map(|_| Field::Data));
            self.roles.extend(fields.map(|field| (field, Some(self.records.len() + index))));
        }
        self.records.extend(records);
    }

    fn of_reply(command: u8, data: &[u8]) -> Option<Self> {
        let mut body = Self::default();
        match (command, data) {
            (TYPE, &[_, _, letter, number]) => {
                body.add(Quantity::ModelVersion, Value::Text(compact(&data[..2])), &data[..2]);
                let letter = (1..=26).contains(&letter).then(|| char::from(b'@' + letter));
                let revision = letter
                    .map_or_else(|| compact(&data[2..]), |letter| format!("{letter}{number}"));
                body.add(Quantity::SoftwareVersion, Value::Text(revision), &data[2..]);
            }
            (SERIAL_NUMBER, &[_, _, _, _]) => {
                let number = u32::from_be_bytes(*data.first_chunk()?);
                body.add(Quantity::FabricationNumber, Value::Text(format!("{number:08}")), data);
            }
            (REGISTERS, mut rest) => {
                let mut row = Vec::new();
                while !rest.is_empty() {
                    let (head, value, after) = register::split(rest)?;
                    row.push((head, value));
                    rest = after;
                }
                body.add_row(&row, 0, true);
            }
            (LOG, [log::LAYOUT, ..]) => {
                let layout = log::Layout::parse(data)?;
                let ids: Vec<String> = layout.registers.iter().map(u16::to_string).collect();
                body.skip(Field::LogHeader, 2);
                for (index, setting) in data[2..8].chunks(3).enumerate() {
                    match layout.due_dates.get(index).filter(|_| data[1] == log::YEARS) {
                        Some([month, day]) => body.add(
                            Quantity::DueDate,
                            Value::Text(format!("{month:02}-{day:02}")),
                            setting,
                        ),
                        None => body.skip(Field::LogHeader, setting.len()),
                    }
                }
                body.skip(Field::LogHeader, 4);
                let depth = Value::Number(Decimal::new(layout.depth.into(), 0));
                body.add(Quantity::StorageBlockSize, depth, &data[12..14]);
                body.add(Quantity::LoggedRegisters, Value::Text(ids.join(" ")), &data[14..]);
            }
            (LOG, _) => {
                let page = log::Page::parse(data)?;
                body.skip(Field::LogHeader, log::PAGE_HEAD_LENGTH);
                for (index, values) in page.rows.iter().enumerate() {
                    let row: Vec<_> =
                        page.heads.iter().copied().zip(values.iter().copied()).collect();
                    body.add_row(&row, page.storage_of(index), index == 0);
                }
            }
            _ => return None,
        }
        Some(body)
    }
}

/// Merges the time record into the date record. Returns the index that the time record had, and the
/// index that the date record has now.
fn merge_clock(records: &mut Vec<Record>) -> Option<(usize, usize)> {
    let find = |id| records.iter().position(|record| record.register_id() == Some(id));
    let (time_at, date_at) = (find(register::TIME)?, find(register::DATE)?);
    let (Ok(Value::Time(time)), Ok(Value::Date(date))) =
        (&records[time_at].value, &records[date_at].value)
    else {
        return None;
    };
    records[date_at].value = Ok(Value::DateTime(DateTime { date: *date, time: *time }));
    records[date_at].quantity = Quantity::DateTime;
    records.remove(time_at);
    Some((time_at, date_at - usize::from(time_at < date_at)))
}

/// Returns the last eight digits of the serial number, which may be longer.
fn meter_number(records: &[Record]) -> Option<MeterNumber> {
    let serial = records.iter().find(|record| record.quantity == Quantity::FabricationNumber)?;
    let Ok(Value::Text(digits)) = &serial.value else { return None };
    MeterNumber::parse(digits.get(digits.len().checked_sub(8)?..)?)
}

/// Decodes exactly one frame, and gives the role of each byte.
pub fn decode(bytes: &[u8]) -> Result<(Telegram, Vec<Role>), KmpError> {
    let Frame { is_request, command, data, .. } = Frame::parse(bytes)?;
    let only_reads = matches!(command, TYPE | SERIAL_NUMBER | REGISTERS)
        || command == LOG && matches!(data.first(), Some(5..=7));
    let body = if is_request { None } else { Body::of_reply(command, &data) };
    let mut telegram = Telegram::new(match body {
        Some(_) => Content::Data,
        None if is_request && only_reads => Content::Command(Command::RequestData),
        None if is_request => Content::Command(Command::Unknown),
        None => Content::UnknownFormat(command),
    });
    let Body { records, mut roles } = body.unwrap_or_default();
    roles.resize(data.len(), (if is_request { Field::Argument } else { Field::Undecoded }, None));
    if !is_request {
        telegram.header.number = meter_number(&records);
    }
    if telegram.content == Content::UnknownFormat(command) {
        telegram.undecoded = data;
    }
    telegram.records = records;
    let unescaped =
        [roles_of(&[Field::Address, Field::Command]), roles, roles_of(&[Field::Crc; 2])];
    let mut on_wire = vec![(Field::Start, None)];
    for (field, record) in unescaped.concat() {
        if bytes.get(on_wire.len()) == Some(&frame::ESCAPE) {
            on_wire.push((Field::Escape, record));
        }
        on_wire.push((field, record));
    }
    on_wire.push((Field::Stop, None));
    Ok((telegram, on_wire))
}
