//! What a master sends.

use super::frame::Frame;
use crate::Identity;

/// The meter selected by its secondary address.
pub const SELECTED: u8 = 0xFD;
/// Any meter, which answers. The other broadcast, FF, is never sent: nobody would confirm it.
pub const ANY_METER: u8 = 0xFE;
pub const MAX_PRIMARY: u8 = 250;
pub const FRAME_COUNT_BIT: u8 = 0x20;

const SND_NKE: u8 = 0x40;
const SND_UD: u8 = 0x53;
const REQ_UD1: u8 = 0x5A;
const REQ_UD2: u8 = 0x5B;
const CI_RESET: u8 = 0x50;
const CI_WRITE: u8 = 0x51;
const CI_SELECT: u8 = 0x52;

/// A master's frame, as understood when decoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
#[non_exhaustive]
pub enum Command {
    /// SND_NKE. Sent to FD, it deselects.
    LinkReset,
    /// REQ_UD2.
    RequestData,
    /// REQ_UD1.
    RequestAlarm,
    /// With its subcode, which chooses the next replies.
    ApplicationReset(Option<u8>),
    /// The telegram's header holds the filter.
    Select,
    /// The telegram's records hold what is written.
    Write,
    SetBaudRate(u32),
    Unknown,
}

impl Command {
    pub(super) fn of(frame: &Frame<'_>) -> Self {
        match *frame {
            Frame::Short { control, .. } => match control & !FRAME_COUNT_BIT | 0x10 {
                _ if control == SND_NKE => Self::LinkReset,
                REQ_UD2 => Self::RequestData,
                REQ_UD1 => Self::RequestAlarm,
                _ => Self::Unknown,
            },
            Frame::Long { ci, data, .. } => match ci {
                CI_RESET => Self::ApplicationReset(data.first().copied()),
                CI_WRITE | 0x55 => Self::Write,
                CI_SELECT | 0x56 if data.len() >= 8 => Self::Select,
                0xB8..=0xBF => Self::SetBaudRate(300 << (ci - 0xB8)),
                _ => Self::Unknown,
            },
            Frame::Ack => Self::Unknown,
        }
    }
}

/// A frame to send, short of its address and frame count bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Request<'a> {
    LinkReset,
    Data,
    Reset(u8),
    /// An application reset without a subcode.
    PlainReset,
    Select(Identity),
    Write(&'a [u8]),
}

impl Request<'_> {
    pub fn emit(self, address: u8, frame_count_bit: bool) -> Vec<u8> {
        let bit = if frame_count_bit { FRAME_COUNT_BIT } else { 0 };
        let send =
            |ci, data: &[u8]| Frame::Long { control: SND_UD | bit, address, ci, data }.emit();
        match self {
            Self::LinkReset => Frame::Short { control: SND_NKE, address }.emit(),
            Self::Data => Frame::Short { control: REQ_UD2 | bit, address }.emit(),
            Self::Reset(subcode) => send(CI_RESET, &[subcode]),
            Self::PlainReset => send(CI_RESET, &[]),
            Self::Select(filter) => send(CI_SELECT, &filter.to_bytes()),
            Self::Write(records) => send(CI_WRITE, records),
        }
    }
}
