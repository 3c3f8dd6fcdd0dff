//! A simulated Diehl meter: its state, and what it does with a frame.

pub(super) mod demo;
mod frame_memory;
mod memory;
mod replies;
pub mod variant;

use std::time::Duration;

use master::LineSettings;
use protocol::command::{ANY_METER, FRAME_COUNT_BIT, MAX_PRIMARY, SELECTED};
use protocol::frame::{ACK, Frame};
use protocol::{Date, Identity, Maker, MeterNumber, Telegram, Value, data};
use reading::Storage;
use reading::settings::Setting;
use simulator::household::month_at;
use simulator::{Burst, Core, Listener, Moment, OpticalPort, SimulatedMeter, Symbol};

pub(super) use self::demo::{DEMO_METERS, demo_bus};
use self::frame_memory::{FrameMemory, Kind};
use self::variant::{CustomerReset, DateType, Subcode40, Variant};
use crate::diehl::family::Family;
use crate::diehl::history::layout::{Layout, PointerCommand};

/// The time that a meter needs after it is connected to a bus (SCYLAR INT 7 and ENERGY-INT 6,
/// section 2.6).
const START_UP: Duration = Duration::from_millis(590);

/// A simulated meter of any of Diehl's families.
#[derive(Clone, Debug)]
pub struct Meter {
    pub(super) family: &'static Family,
    pub(super) identity: Identity,
    pub(super) address: u8,
    /// The status byte that it sends.
    pub status: u8,
    pub(super) core: Core,
    /// The wake-up logic of its optical port.
    pub optical_port: OpticalPort,
    /// How many seconds its clock is ahead.
    pub(super) clock_offset: i64,
    /// Its baud rate on a wire. With `None`, it follows the master between 300 and 2400 baud.
    pub(super) baud: Option<u32>,
    pub(super) reply_delay: Duration,
    pub(super) layout: &'static Layout,
    pub(super) pointer_command: PointerCommand,
    /// How it behaves where the documents are unclear.
    pub variant: Variant,
    /// The settings whose writes it acknowledges but does not obey.
    pub(super) locked: Vec<Setting>,
    /// How many more telegrams it sends before it blocks with E-5, if there is a limit.
    pub readouts_left: Option<u32>,
    /// The number of chained telegrams over which it spreads its records.
    pub(super) parts: usize,
    /// The subcode of the telegram set that it sends, or `None` for the customer telegram.
    pub subcode: Option<u8>,
    pub(super) is_selected: bool,
    /// The settings that it has been told to change, whether or not it obeyed.
    pub(super) writes: Vec<Setting>,
    pub(super) read_pointer: u16,
    due_dates: [Date; 2],
    pulse_offsets: [i64; 2],
    hours_cleared: i64,
    error_hours_cleared: i64,
    /// The number of application resets that it has heard.
    pub resets: usize,
    requests: u32,
    access_number: u8,
    next_part: usize,
    frames: FrameMemory,
    listener: Listener,
    /// When the bus was powered, if the meter is on one.
    wired_since: Option<Duration>,
}

impl Meter {
    /// Makes a meter that was installed 38 months before `now`, which is local time in seconds
    /// since 1970. `number` is in BCD.
    pub(super) fn new(family: &'static Family, number: u32, now: i64) -> Self {
        let (signature, month) = (family.signatures[0], month_at(now));
        let next = |calendar_month: i32| {
            Date::end_of_month(month + (calendar_month - 1 - month).rem_euclid(12))
        };
        let (maker, version) = (Maker::from_letters(signature.maker), signature.version);
        let mut core = Core::new(MeterNumber(number).to_string().parse().unwrap_or(0), now);
        core.household.seed = number.into();
        Self {
            family,
            identity: Identity { number: MeterNumber(number), maker, version, medium: 4 },
            address: 0,
            status: 0,
            core,
            optical_port: OpticalPort::default(),
            listener: Listener::default(),
            wired_since: None,
            clock_offset: -250,
            baud: None,
            reply_delay: Duration::from_millis(30),
            layout: &family.logs.layouts[0],
            pointer_command: family.logs.pointers[0],
            variant: Variant::default(),
            locked: Vec::new(),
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
            resets: 0,
            requests: 0,
            frames: FrameMemory::default(),
        }
    }

    fn reset_link(&mut self) {
        self.frames = FrameMemory::default();
        self.next_part = 0;
    }

    /// Acts on a frame that arrived at `now`, and returns the reply if there is one.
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
        let bit = control & FRAME_COUNT_BIT != 0;
        let reply = match (control & !FRAME_COUNT_BIT, body) {
            (0x40, None) => {
                self.is_selected &= address != SELECTED;
                self.reset_link();
                vec![ACK]
            }
            (0x53, Some((0x52, _))) => vec![ACK],
            (0x5B, None) => {
                self.unless_repeated(Kind::Request, bit, |meter| Some(meter.next_telegram(now)))?
            }
            (0x53, Some((ci, data))) => self.unless_repeated(Kind::Command, bit, |meter| {
                meter.command(frame, ci, data, now).then(|| vec![ACK])
            })?,
            _ => return None,
        };
        (address != 0xFF).then_some(reply)
    }

    /// Calls `act` for a new frame, and returns the last reply again for a repeat.
    fn unless_repeated(
        &mut self,
        kind: Kind,
        bit: bool,
        act: impl FnOnce(&mut Self) -> Option<Vec<u8>>,
    ) -> Option<Vec<u8>> {
        let counting = self.variant.frame_counting;
        let reply = self.frames.repeat(counting, kind, bit).or_else(|| act(self))?;
        self.frames.note(counting, kind, bit, &reply);
        Some(reply)
    }

    /// Acts on a command, and returns whether the meter acknowledges it.
    fn command(&mut self, frame: &[u8], ci: u8, data: &[u8], now: i64) -> bool {
        self.next_part = 0;
        match (ci, data) {
            (0x50, [] | [_]) => self.reset(data.first().copied()),
            (0x51, [0x03, 0xFD, 0x1F, ..] | [0x2F, 0x0F, ..]) => self.set_read_pointer(data),
            (0x51, _) => {
                self.write(frame, data, now);
                true
            }
            _ => false,
        }
    }

    fn reset(&mut self, subcode: Option<u8>) -> bool {
        self.resets += 1;
        self.core.changes += 1;
        let variant = &self.variant;
        self.subcode = match (subcode, variant.customer_reset) {
            (Some(0x40), _) if variant.subcode_40 == Subcode40::NotAcknowledged => return false,
            (Some(0x40), _) if variant.subcode_40 == Subcode40::Ignored => self.subcode,
            (Some(0x60 | 0xB0 | 0xC0), _) if !variant.memory.is_offered => self.subcode,
            _ if variant.is_fixed_to_one_set => self.subcode,
            (Some(0xF0), CustomerReset::SubcodeF0) | (None, CustomerReset::WithoutSubcode) => None,
            (Some(0xF0) | None, _) => Some(0x00),
            (subcode, _) => subcode,
        };
        self.read_pointer = match subcode {
            Some(0x60) => 0x2900,
            Some(0xB0) => 0x0200,
            _ => self.read_pointer,
        };
        true
    }

    fn set_read_pointer(&mut self, record: &[u8]) -> bool {
        if let Some((head, &[low, high, length])) = record.split_last_chunk()
            && self.pointer_command.record(0).strip_suffix(&[0, 0, length]) == Some(head)
        {
            self.read_pointer = u16::from_le_bytes([low, high]);
            return true;
        }
        self.variant.acknowledges_other_pointer
    }

    /// Acts on a write. Like a real meter, it acknowledges whether or not it understands the
    /// records.
    fn write(&mut self, frame: &[u8], records: &[u8], now: i64) {
        let Some(setting) = self.setting_in(records) else { return };
        self.writes.push(setting);
        self.core.changes += 1;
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
            [0x42, 0xEC, 0x7E, _, _] | [0x44, 0xED, 0x7E, _, _, _, _] => Some(Setting::DueDate1),
            [0x82, 0x01, 0xEC, 0x7E, _, _] | [0x84, 0x01, 0xED, 0x7E, _, _, _, _] => due_date(2),
            [0xC2, 0x01, 0xEC, 0x7E, _, _] | [0xC4, 0x01, 0xED, 0x7E, _, _, _, _] => due_date(3),
            [0x8C, 0x40, 0xFD, 0x3A, _, _, _, _] => Some(Setting::PulseCounter1),
            [0x8C, 0x80, 0x40, 0xFD, 0x3A, _, _, _, _] => Some(Setting::PulseCounter2),
            [0x0A, 0x27, 0, 0] | [0x0B, 0x26, 0, 0, 0] => Some(Setting::OperatingTime),
            _ if self.family.error_time.cleared_by.contains(&records) => Some(Setting::ErrorTime),
            _ => None,
        }
    }

    fn obey(&mut self, setting: Setting, records: &[u8], value: Value, now: i64) {
        let totals = self.core.household.totals(now);
        let last_four = records.last_chunk::<4>().copied().unwrap_or_default();
        let pulses =
            |input: usize| data::bcd(&last_four).unwrap_or(0) as i64 - totals.pulse_litres[input];
        let due_date = match (&value, self.variant.takes_due_dates_as) {
            (Value::Date(date), DateType::G) => Some(*date),
            (Value::DateTime(moment), DateType::F) => Some(moment.date),
            _ => None,
        };
        let clearing = self.variant.clears_operating_time_in;
        let clearing = clearing.map_or(self.family.operating_time.reported_as, |unit| unit.head());
        match (setting, value) {
            (Setting::Clock, Value::DateTime(moment)) => self.clock_offset = moment.seconds() - now,
            (Setting::PrimaryAddress, _) => self.address = records[2],
            (Setting::MeterNumber, _) => {
                self.identity.number = MeterNumber(u32::from_le_bytes(last_four))
            }
            (Setting::DueDate1, _) => self.due_dates[0] = due_date.unwrap_or(self.due_dates[0]),
            (Setting::DueDate2, _) => self.due_dates[1] = due_date.unwrap_or(self.due_dates[1]),
            (Setting::PulseCounter1, _) => self.pulse_offsets[0] = pulses(0),
            (Setting::PulseCounter2, _) => self.pulse_offsets[1] = pulses(1),
            (Setting::OperatingTime, _) if records.starts_with(clearing) => {
                self.hours_cleared = totals.hours
            }
            (Setting::ErrorTime, _)
                if self.family.error_time.cleared_by.get(self.variant.error_time_record)
                    == Some(&records) =>
            {
                self.error_hours_cleared = totals.error_hours;
            }
            _ => {}
        }
    }
}

impl SimulatedMeter for Meter {
    fn core(&mut self) -> &mut Core {
        &mut self.core
    }

    fn hear(&mut self, symbol: Symbol, line: LineSettings) -> Option<Vec<u8>> {
        let wake_ups = self.optical_port.wake_ups;
        let is_listening = match self.wired_since {
            Some(powered_at) => line.even_parity && symbol.at >= powered_at + START_UP,
            None => {
                self.optical_port.is_awake_for(symbol.byte, line, symbol.at)
                    && line == LineSettings::OPTICAL
            }
        };
        if self.optical_port.wake_ups != wake_ups && !self.variant.remembers_through_sleep {
            self.reset_link();
        }
        self.listener.hear(symbol, line, is_listening)
    }

    fn answer(&mut self, request: &[u8], Moment { at, now, line }: Moment) -> Vec<Burst> {
        let follows_speed = self.wired_since.is_none()
            || self.baud.map_or(line.baud <= 2400, |own| own == line.baud);
        let reply = follows_speed.then(|| self.receive(request, now)).flatten();
        let duration = reply
            .as_ref()
            .map_or(Duration::ZERO, |reply| self.reply_delay + line.bytes(reply.len()));
        self.optical_port.count_frame(at + duration);
        Vec::from_iter(reply.map(|bytes| Burst { delay: self.reply_delay, line, bytes }))
    }

    fn sleep(&mut self) {
        self.optical_port.sleep();
    }

    fn join_bus(&mut self, powered_at: Duration) {
        self.wired_since = Some(powered_at);
    }
}
