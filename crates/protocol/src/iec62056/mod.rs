//! The readout of IEC 62056-21: a line that names the meter, then `code(value*unit)` as text.

mod codes;

use super::explain::{Field, Role, roles_of};
use super::{Content, Maker, Telegram};

pub const SIGN_ON: &[u8] = b"/?!\r\n";
pub const STX: u8 = 0x02;
pub const ETX: u8 = 0x03;
pub const LINE_END: &[u8] = b"\r\n";
/// An Ultraheat sends about 1,000.
pub const MAX_LENGTH: usize = 16_000;
const MAX_CODE_LENGTH: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IecError {
    /// It does not end in `!`.
    Unfinished,
    /// The character at this position, from 1, belongs to no `code(value)`.
    Syntax(usize),
    CheckCharacter {
        expected: u8,
        found: u8,
    },
}

/// `/`, the maker's letters, the speed's character and the model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Identification<'a> {
    pub maker: Maker,
    speed: u8,
    pub model: &'a [u8],
}

impl<'a> Identification<'a> {
    /// `line` has no line end.
    pub fn parse(line: &'a [u8]) -> Option<Self> {
        let [b'/', first, second, third, speed, ref model @ ..] = *line else { return None };
        let letters = [first, second, third];
        let is_well_formed = letters.iter().all(u8::is_ascii_alphabetic)
            && speed.is_ascii_alphanumeric()
            && model.len() <= 24
            && model.iter().all(|byte| is_printable(*byte));
        is_well_formed.then(|| Self { maker: Maker::from_letters(&letters), speed, model })
    }

    /// The speed to which a meter of mode B changes unasked. None for the other modes.
    pub fn baud(&self) -> Option<u32> {
        matches!(self.speed, b'A'..=b'F').then(|| 600 << (self.speed - b'A'))
    }
}

fn is_printable(byte: u8) -> bool {
    (b' '..=b'~').contains(&byte)
}

/// Seven bits with even parity, as they pass through a port that is set to eight without.
pub fn with_parity(character: u8) -> u8 {
    character | (character.count_ones() as u8 & 1) << 7
}

/// None if its parity is wrong.
pub fn without_parity(byte: u8) -> Option<u8> {
    byte.count_ones().is_multiple_of(2).then_some(byte & 0x7F)
}

/// Of all that follows STX, up to and with ETX.
pub fn check_character(block: &[u8]) -> u8 {
    block.iter().fold(0, |check, byte| check ^ byte)
}

/// The lengths of the code and of the whole `code(value)` at the start of `text`.
pub fn item_at(text: &[u8]) -> Option<(usize, usize)> {
    let is_code_byte = |byte: &u8| byte.is_ascii_alphanumeric() || b".*&:-".contains(byte);
    let code = text.iter().take(MAX_CODE_LENGTH).position(|byte| !is_code_byte(byte))?;
    let value = text[code..].strip_prefix(b"(")?;
    let length =
        value.iter().position(|byte| matches!(byte, b'(' | b')') || !is_printable(*byte))?;
    (value[length] == b')').then_some((code, code + length + 2))
}

/// One whole readout, with a role for each of its bytes. The first line may be missing. So may ETX
/// and the check character, which leaves the telegram unchecked.
pub fn decode(bytes: &[u8]) -> Result<(Telegram, Vec<Role>), IecError> {
    let mut telegram = Telegram::new(Content::Data);
    let mut roles: Vec<Role> = Vec::new();
    let start = bytes.iter().position(|byte| *byte == STX).ok_or(IecError::Syntax(1))?;
    let end = match bytes[start..] {
        [STX, .., ETX, found] => {
            let expected = check_character(&bytes[start + 1..bytes.len() - 1]);
            if expected != found {
                return Err(IecError::CheckCharacter { expected, found });
            }
            bytes.len() - 2
        }
        _ => bytes.len(),
    };
    telegram.is_unchecked = end == bytes.len();
    let body = bytes[start + 1..end].strip_suffix(b"!\r\n").ok_or(IecError::Unfinished)?;
    if start > 0 {
        let first_line = bytes[..start].strip_suffix(LINE_END);
        let name = first_line.and_then(Identification::parse).ok_or(IecError::Syntax(1))?;
        telegram.header.maker = Some(name.maker);
        telegram.records.push(codes::model(name.model));
        roles = roles_of(&[Field::Start, Field::Maker, Field::Maker, Field::Maker, Field::Speed]);
        roles.resize(start - LINE_END.len(), (Field::Data, Some(0)));
        roles.resize(start, (Field::LineEnd, None));
    }
    roles.push((Field::Start, None));
    let mut rest = body;
    while !rest.is_empty() {
        if let Some(after) = rest.strip_prefix(LINE_END) {
            roles.extend([(Field::LineEnd, None); 2]);
            rest = after;
            continue;
        }
        let (code, length) = item_at(rest).ok_or(IecError::Syntax(roles.len() + 1))?;
        let (item, after) = rest.split_at(length);
        let records = codes::records(item, code);
        let mut index = (!records.is_empty()).then_some(telegram.records.len());
        let last = (telegram.records.len() + records.len()).saturating_sub(1);
        let mut field = Field::Register;
        for byte in item {
            match (byte, field) {
                (b'(', _) => field = Field::Data,
                (b'*', Field::Data) => field = Field::Unit,
                (b'&', Field::Data | Field::Unit) => {
                    (field, index) = (Field::Data, index.map(|index| last.min(index + 1)));
                }
                _ => {}
            }
            roles.push((if matches!(byte, b'(' | b')') { Field::Bracket } else { field }, index));
        }
        telegram.records.extend(records);
        rest = after;
    }
    roles.push((Field::Stop, None));
    roles.resize(end, (Field::LineEnd, None));
    roles.extend(roles_of(&[Field::Stop, Field::CheckCharacter][..bytes.len() - end]));
    telegram.header.number = codes::meter_number(&telegram.records);
    telegram.records.extend(codes::last_due_date(&telegram.records));
    Ok((telegram, roles))
}
