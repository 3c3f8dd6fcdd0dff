//! The frames that a master sends (EN 13757-2, the control field and the addresses, and EN 13757-3,
//! the CI codes of commands).

use super::frame::Frame;
use crate::Identity;

/// The address of the meter that was selected by its secondary address.
pub const SELECTED: u8 = 0xFD;
/// The broadcast address that every meter answers. The other broadcast address, FF, is never used,
/// because no meter confirms a frame sent to it.
pub const ANY_METER: u8 = 0xFE;
/// The highest primary address that a meter can have.
pub const MAX_PRIMARY: u8 = 250;
/// The bit of the control field that the master toggles for a new request and keeps for a repeat.
pub const FRAME_COUNT_BIT: u8 = 0x20;

const SND_NKE: u8 = 0x40;
const SND_UD: u8 = 0x53;
const REQ_UD1: u8 = 0x5A;
const REQ_UD2: u8 = 0x5B;
const CI_RESET: u8 = 0x50;
const CI_WRITE: u8 = 0x51;
const CI_SELECT: u8 = 0x52;

/// The meaning of a decoded frame that a master sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
#[non_exhaustive]
pub enum Command {
    /// A reset of the link (SND_NKE). When it is sent to the address FD, it deselects the meter.
    LinkReset,
    /// A request for the meter's data (REQ_UD2, or a KMP command that reads).
    RequestData,
    /// A request for the meter's alarms (REQ_UD1).
    RequestAlarm,
    /// An application reset, with the optional subcode that chooses what the next replies hold.
    ApplicationReset(Option<u8>),
    /// A selection by secondary address. The telegram's header holds the address filter.
    Select,
    /// A write to the meter. The telegram's records hold the values that are written.
    Write,
    /// An order to change to this baud rate.
    SetBaudRate(u32),
    /// Any other frame from a master.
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

/// A frame to send, without its address and its frame count bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Request<'a> {
    /// A reset of the link (SND_NKE).
    LinkReset,
    /// A request for the meter's data (REQ_UD2).
    Data,
    /// An application reset with this subcode.
    ApplicationReset(u8),
    /// An application reset without a subcode.
    ApplicationResetWithoutSubcode,
    /// A selection of the meters that match this secondary address.
    Select(Identity),
    /// A write of these encoded records.
    Write(&'a [u8]),
}

impl Request<'_> {
    /// Returns the bytes to send. A link reset ignores `frame_count_bit`.
    pub fn emit(self, address: u8, frame_count_bit: bool) -> Vec<u8> {
        let bit = if frame_count_bit { FRAME_COUNT_BIT } else { 0 };
        let send =
            |ci, data: &[u8]| Frame::Long { control: SND_UD | bit, address, ci, data }.emit();
        match self {
            Self::LinkReset => Frame::Short { control: SND_NKE, address }.emit(),
            Self::Data => Frame::Short { control: REQ_UD2 | bit, address }.emit(),
            Self::ApplicationReset(subcode) => send(CI_RESET, &[subcode]),
            Self::ApplicationResetWithoutSubcode => send(CI_RESET, &[]),
            Self::Select(filter) => send(CI_SELECT, &filter.to_bytes()),
            Self::Write(records) => send(CI_WRITE, records),
        }
    }
}
