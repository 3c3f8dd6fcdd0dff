//! The text readout of IEC 62056-21. An identification message names the meter, and a data message
//! then lists its values as `code(value*unit)`.

mod codes;
pub mod fields;

use super::explain::{Field, Role, roles_of};
use super::{Content, Maker, Telegram};

/// The request message that asks any meter for its readout.
pub const SIGN_ON: &[u8] = b"/?!\r\n";
/// The control character that starts the data message.
pub const STX: u8 = 0x02;
/// The control character that ends the data message. The check character follows it.
pub const ETX: u8 = 0x03;
/// The characters that end every line.
pub const LINE_END: &[u8] = b"\r\n";
/// The length of the longest readout that is accepted. A heat meter sends about 1,000 bytes.
pub const MAX_LENGTH: usize = 16_000;
const MAX_CODE_LENGTH: usize = 32;

/// The reason why bytes are not a valid readout.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IecError {
    /// The data does not end with `!` and a line end.
    Unfinished,
    /// The character at this position, counted from 1, does not fit the format.
    Syntax(usize),
    /// The check character does not match the data.
    CheckCharacter {
        /// The check character that the data gives.
        expected: u8,
        /// The check character that was received.
        found: u8,
    },
}

/// The first line of a readout, which holds `/`, the maker's letters, a speed code and the model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Identification<'a> {
    /// The manufacturer's code.
    pub maker: Maker,
    speed: u8,
    /// The manufacturer's name for the model, in printable ASCII.
    pub model: &'a [u8],
}

impl<'a> Identification<'a> {
    /// Parses the line, which must come without its line end.
    pub fn parse(line: &'a [u8]) -> Option<Self> {
        let [b'/', first, second, third, speed, ref model @ ..] = *line else { return None };
        let letters = [first, second, third];
        let is_well_formed = letters.iter().all(u8::is_ascii_alphabetic)
            && speed.is_ascii_alphanumeric()
            && model.len() <= 24
            && model.iter().all(|byte| is_printable(*byte));
        is_well_formed.then(|| Self { maker: Maker::from_letters(&letters), speed, model })
    }

    /// Returns the baud rate to which a meter in mode B changes by itself, or `None` in other
    /// modes.
    pub fn baud(&self) -> Option<u32> {
        matches!(self.speed, b'A'..=b'F').then(|| 600 << (self.speed - b'A'))
    }
}

fn is_printable(byte: u8) -> bool {
    (b' '..=b'~').contains(&byte)
}

/// Adds an even parity bit, so that a 7-bit character can be sent through an 8-bit port.
pub fn with_parity(character: u8) -> u8 {
    character | (character.count_ones() as u8 & 1) << 7
}

/// Removes the even parity bit from a byte. Returns `None` if the parity is wrong.
pub fn without_parity(byte: u8) -> Option<u8> {
    byte.count_ones().is_multiple_of(2).then_some(byte & 0x7F)
}

/// Computes the block check character. `block` is all that follows STX, up to and including ETX.
pub fn check_character(block: &[u8]) -> u8 {
    block.iter().fold(0, |check, byte| check ^ byte)
}

/// Tells whether the meter whose first line is `name` sends a sum as its check character.
pub fn sums_its_check(name: &[u8]) -> bool {
    name.starts_with(b"/KAM")
}

/// Returns the check character that `block` should have, from the meter whose first line is `name`.
///
/// Kamstrup's documents say that it is a sum instead, but not whether STX is part of that sum, and
/// no capture is public. So for that maker `found` is returned if it fits any of these rules.
pub fn expected_check(name: &[u8], block: &[u8], found: u8) -> u8 {
    let standard = check_character(block);
    if !sums_its_check(name) {
        return standard;
    }
    let sum = block.iter().fold(0_u8, |sum, byte| sum.wrapping_add(*byte)) & 0x7F;
    if [standard, (sum + STX) & 0x7F].contains(&found) { found } else { sum }
}

/// Finds a `code(value)` at the start of `text`. Returns the code's length and the whole length.
pub fn item_at(text: &[u8]) -> Option<(usize, usize)> {
    let is_code_byte = |byte: &u8| byte.is_ascii_alphanumeric() || b".*&:-".contains(byte);
    let code = text.iter().take(MAX_CODE_LENGTH).position(|byte| !is_code_byte(byte))?;
    let value = text[code..].strip_prefix(b"(")?;
    let length =
        value.iter().position(|byte| matches!(byte, b'(' | b')') || !is_printable(*byte))?;
    (value[length] == b')').then_some((code, code + length + 2))
}

/// Decodes one whole readout, and gives the role of each byte.
///
/// The first line may be missing. So may ETX and the check character, in which case the telegram is
/// marked as unchecked.
pub fn decode(bytes: &[u8]) -> Result<(Telegram, Vec<Role>), IecError> {
    if let Some(reply) = fields::decode(bytes) {
        return Ok(reply);
    }
    let mut telegram = Telegram::new(Content::Data);
    let mut roles: Vec<Role> = Vec::new();
    let start = bytes.iter().position(|byte| *byte == STX).ok_or(IecError::Syntax(1))?;
    let end = match bytes[start..] {
        [STX, .., ETX, found] => {
            let expected =
                expected_check(&bytes[..start], &bytes[start + 1..bytes.len() - 1], found);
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
