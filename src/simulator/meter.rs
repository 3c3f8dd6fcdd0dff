//! A meter's state, and what it does with a frame.

use std::time::Duration;

use super::household::{Household, month_at};
use crate::meters::log::{Layout, Pointer};
use crate::meters::{Family, Setting, Storage};
use crate::protocol::command::{ANY_METER, FRAME_COUNT_BIT, MAX_PRIMARY, SELECTED};
use crate::protocol::frame::{ACK, Frame};
use crate::protocol::{Date, Identity, Maker, MeterNumber, Telegram, Value, data};

#[derive(Clone, Debug)]
pub struct Meter {
    pub family: &'static Family,
    pub identity: Identity,
    pub address: u8,
    pub status: u8,
    pub household: Household,
    /// How far its clock is ahead, in seconds.
    pub clock_offset: i64,
    /// On a wired line. None follows the master between 300 and 2400 baud.
    pub baud: Option<u32>,
    pub reply_delay: Duration,
    pub layout: &'static Layout,
    pub pointer_style: Pointer,
    /// What the pointer in a memory reply is ahead of its block.
    pub pointer_lead: u16,
    /// Acknowledged, but not obeyed.
    pub locked: Vec<Setting>,
    /// Which of the documented records clears the error time on this one.
    pub error_time_variant: usize,
    /// Repeats its last telegram when the frame count bit has not toggled.
    pub honours_frame_count: bool,
    /// How many telegrams it sends before it blocks with E-5.
    pub readouts_left: Option<u32>,
    /// In how many chained telegrams it sends its records.
    pub parts: usize,
    /// None until a reset chooses one: the factory's customer telegram.
    pub subcode: Option<u8>,
    pub is_selected: bool,
    /// The settings it has been told to change, obeyed or not.
    pub writes: Vec<Setting>,
    pub(super) due_dates: [Date; 2],
    pub(super) pulse_offsets: [i64; 2],
    pub(super) hours_cleared: i64,
    pub(super) error_hours_cleared: i64,
    pub(super) read_pointer: u16,
    pub(super) access_number: u8,
    pub(super) next_part: usize,
    last_reply: Option<(bool, Vec<u8>)>,
}

impl Meter {
    /// Installed 38 months before `now`, which is local time in seconds since 1970.
    pub fn new(family: &'static Family, number: u32, now: i64) -> Self {
        let (signature, month) = (family.signatures[0], month_at(now));
        let next = |calendar_month: i32| {
            Date::end_of_month(month + (calendar_month - 1 - month).rem_euclid(12))
        };
        let maker = Maker::from_letters(signature.maker);
        Self {
            family,
            identity: Identity {
                number: MeterNumber(number),
                maker,
                version: signature.version,
                medium: 4,
            },
            address: 0,
            status: 0,
            household: Household { seed: number.into(), installed: month - 38 },
            clock_offset: -250,
            baud: None,
            reply_delay: Duration::from_millis(30),
            layout: &family.logs.layouts[0],
            pointer_style: family.logs.pointers[0],
            pointer_lead: 0,
            locked: Vec::new(),
            error_time_variant: 0,
            honours_frame_count: true,
            readouts_left: None,
            parts: 1,
            subcode: None,
            is_selected: false,
            writes: Vec::new(),
            due_dates: [next(12), next(6)],
            pulse_offsets: [0; 2],
            hours_cleared: 0,
            error_hours_cleared: 0,
            read_pointer: 0,
            access_number: 0,
            next_part: 0,
            last_reply: None,
        }
    }

    pub(super) fn reset_link(&mut self) {
        (self.last_reply, self.next_part) = (None, 0);
    }

    /// The reply to a valid frame that arrived at `now`, if there is one.
    pub(super) fn receive(&mut self, frame: &[u8], now: i64) -> Option<Vec<u8>> {
        let (control, address, body) = match Frame::parse(frame).ok()? {
            Frame::Ack => return None,
            Frame::Short { control, address } => (control, address, None),
            Frame::Long { control, address, ci, data } => (control, address, Some((ci, data))),
        };
        if let (SELECTED, Some((0x52, filter))) = (address, body) {
            self.is_selected = Identity::from_bytes(filter.try_into().ok()?).matches(self.identity);
            self.reset_link();
        }
        let is_addressed = address == self.address
            || address >= ANY_METER
            || address == SELECTED && self.is_selected;
        if !is_addressed {
            return None;
        }
        let mut reply = vec![ACK];
        match (control & !FRAME_COUNT_BIT, body) {
            (0x40, None) => {
                self.is_selected &= address != SELECTED;
                self.reset_link();
            }
            (0x5B, None) => reply = self.answer(control & FRAME_COUNT_BIT != 0, now),
            (0x53, Some((0x50, &[subcode]))) => self.reset(subcode),
            (0x53, Some((0x51, records))) => self.write(frame, records, now),
            (0x53, Some((0x52, _))) => {}
            _ => return None,
        }
        (address != 0xFF).then_some(reply)
    }

    fn answer(&mut self, bit: bool, now: i64) -> Vec<u8> {
        let reply = match self.last_reply.take() {
            Some((last_bit, reply)) if last_bit == bit && self.honours_frame_count => reply,
            _ => self.next_telegram(now),
        };
        self.last_reply = Some((bit, reply.clone()));
        reply
    }

    fn reset(&mut self, subcode: u8) {
        self.subcode = Some(subcode);
        self.read_pointer = match subcode {
            0x60 => 0x2900,
            0xB0 => 0x0200,
            _ => self.read_pointer,
        };
        self.reset_link();
    }

    /// Like the real ones, it acknowledges whether or not it understands.
    fn write(&mut self, frame: &[u8], records: &[u8], now: i64) {
        self.reset_link();
        if let Some((head, &[low, high, length])) = records.split_last_chunk()
            && self.pointer_style.record(0).strip_suffix(&[0, 0, length]) == Some(head)
        {
            self.read_pointer = u16::from_le_bytes([low, high]);
            return;
        }
        let Some(setting) = self.setting_in(records) else { return };
        self.writes.push(setting);
        let value = Telegram::parse(frame)
            .ok()
            .and_then(|telegram| telegram.records.into_iter().next()?.value.ok());
        if let Some(value) = value.filter(|_| !self.locked.contains(&setting)) {
            self.obey(setting, records, value, now);
        }
    }

    fn setting_in(&self, records: &[u8]) -> Option<Setting> {
        let due_date = |storage| match self.family.storages[storage - 1_usize] {
            Storage::DueDate(2) => Some(Setting::DueDate2),
            _ => None,
        };
        match records {
            [0x04, 0x6D, _, _, _, _] => Some(Setting::Clock),
            [0x01, 0x7A, ..=MAX_PRIMARY] => Some(Setting::PrimaryAddress),
            [0x0C, 0x79, _, _, _, _] => Some(Setting::MeterNumber),
            [0x42, 0xEC, 0x7E, _, _] => Some(Setting::DueDate1),
            [0x82, 0x01, 0xEC, 0x7E, _, _] => due_date(2),
            [0xC2, 0x01, 0xEC, 0x7E, _, _] => due_date(3),
            [0x8C, 0x40, 0xFD, 0x3A, _, _, _, _] => Some(Setting::PulseCounter1),
            [0x8C, 0x80, 0x40, 0xFD, 0x3A, _, _, _, _] => Some(Setting::PulseCounter2),
            _ if self.family.operating_time.cleared_by.contains(&records) => {
                Some(Setting::OperatingTime)
            }
            _ if self.family.error_time.cleared_by.contains(&records) => Some(Setting::ErrorTime),
            _ => None,
        }
    }

    fn obey(&mut self, setting: Setting, records: &[u8], value: Value, now: i64) {
        let totals = self.household.totals(now);
        let last_four = records.last_chunk::<4>().copied().unwrap_or_default();
        let pulses =
            |input: usize| data::bcd(&last_four).unwrap_or(0) as i64 - totals.pulse_litres[input];
        match (setting, value) {
            (Setting::Clock, Value::DateTime(moment)) => self.clock_offset = moment.seconds() - now,
            (Setting::PrimaryAddress, _) => self.address = records[2],
            (Setting::MeterNumber, _) => {
                self.identity.number = MeterNumber(u32::from_le_bytes(last_four))
            }
            (Setting::DueDate1, Value::Date(date)) => self.due_dates[0] = date,
            (Setting::DueDate2, Value::Date(date)) => self.due_dates[1] = date,
            (Setting::PulseCounter1, _) => self.pulse_offsets[0] = pulses(0),
            (Setting::PulseCounter2, _) => self.pulse_offsets[1] = pulses(1),
            (Setting::OperatingTime, _) => self.hours_cleared = totals.hours,
            (Setting::ErrorTime, _)
                if self.family.error_time.cleared_by.get(self.error_time_variant)
                    == Some(&records) =>
            {
                self.error_hours_cleared = totals.error_hours;
            }
            _ => {}
        }
    }
}
