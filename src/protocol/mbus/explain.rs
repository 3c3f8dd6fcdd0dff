//! Which field each byte of a wired frame belongs to.

use super::data;
use super::frame::{DATA_OFFSET, Frame};
use super::telegram::{FILLER, header_length};
use crate::protocol::explain::{Field, Role};
use crate::protocol::{self, Content, Record, Telegram};

/// One role for each of `bytes`, which `telegram` was parsed from.
pub fn roles(bytes: &[u8], telegram: &Telegram) -> Vec<Role> {
    use Field::*;
    let plain = |fields: &[Field]| fields.iter().map(|field| (*field, None)).collect::<Vec<Role>>();
    let (ci, data) = match Frame::parse(bytes) {
        Ok(Frame::Long { ci, data, .. }) => (ci, data),
        Ok(Frame::Short { .. }) => return plain(&[Start, Control, Address, Checksum, Stop]),
        Ok(Frame::Ack) => return plain(&[Acknowledgement]),
        Err(_) => return vec![(Undecoded, None); bytes.len()],
    };
    const IDENTITY: &[Field] = &[Number, Number, Number, Number, Maker, Maker, Version, Medium];
    const SHORT: &[Field] = &[AccessNumber, Status, Signature, Signature];
    let header: &[&[Field]] = match (telegram.content, ci, header_length(ci)) {
        (Content::TruncatedHeader, ..) => &[],
        (Content::Command(protocol::Command::Select), ..) => &[IDENTITY],
        (Content::Command(_), ..) => &[],
        (_, 0x73 | 0x77, _) => &[&[Number; 4], &[AccessNumber, Status], &[MediumAndUnit; 2]],
        (.., 12) => &[IDENTITY, SHORT],
        (.., 4) => &[SHORT],
        _ => &[],
    };
    let mut roles = plain(&[Start, Length, Length, Start, Control, Address, Ci]);
    roles.extend(plain(&header.concat()));
    if let Content::ApplicationError(_) | Content::Command(protocol::Command::ApplicationReset(_)) =
        telegram.content
    {
        roles.push((Code, None));
    }
    let (body, end) = (roles.len(), DATA_OFFSET + data.len());
    roles.resize(end, (Undecoded, None));

    let has_records = matches!(telegram.content, Content::Data | Content::Encrypted(_))
        || telegram.content == Content::Command(protocol::Command::Write);
    for index in (body + telegram.undecoded.len()..end).filter(|_| has_records) {
        if bytes[index] == FILLER {
            roles[index].0 = Filler;
        }
    }
    for (index, record) in telegram.records.iter().enumerate() {
        let slots = roles.iter_mut().skip(record.layout.offset.into()).take(record.raw.len());
        for (position, slot) in slots.enumerate() {
            *slot = (record_field(record, position as u8, matches!(ci, 0x73 | 0x77)), Some(index));
        }
    }
    if let Some(maker_data) = &telegram.maker_data {
        let marker = end - maker_data.len() - 1;
        roles[marker..].fill((MakerData, None));
        roles[marker].0 = MakerMarker;
    }
    roles.extend(plain(&[Checksum, Stop]));
    roles
}

fn record_field(record: &Record, position: u8, fixed_structure: bool) -> Field {
    let layout = &record.layout;
    match position {
        _ if fixed_structure => Field::Data,
        _ if layout.data == 0 => Field::Undecoded,
        0 => Field::Dif,
        _ if position < layout.vif => Field::Dife,
        _ if position == layout.vif => Field::Vif,
        _ if layout.text.contains(&position) => Field::UnitText,
        _ if position < layout.data => Field::Vife,
        _ if position == layout.data && data::fixed_coding(record.raw[0]).is_none() => Field::Lvar,
        _ => Field::Data,
    }
}
