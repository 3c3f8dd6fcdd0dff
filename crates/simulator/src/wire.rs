//! The line between a port and its meters. It does no I/O: time is passed in.

use std::collections::VecDeque;
use std::time::Duration;

use master::{Abilities, LineSettings, PortError, Received};

use super::Meter;
use super::eye::Eye;
use super::faults::{Faults, Mishap, Symbol};
use super::listener::Listener;
use super::others::{Moment, OtherMeter};

/// INT 6 and INT 7 need this after being connected to a bus.
const START_UP: Duration = Duration::from_millis(590);
const LATE: Duration = Duration::from_millis(700);

pub struct Wire {
    pub meters: Vec<Meter>,
    /// Another maker's, in place of `meters`. At [`Mishap::SwapMeter`] the last comes first.
    pub others: Vec<OtherMeter>,
    /// None for a wired bus.
    pub eye: Option<Eye>,
    pub echoes: bool,
    pub abilities: Abilities,
    pub faults: Faults,
    pub is_plugged_in: bool,
    /// Takes the meter's place at [`Mishap::SwapMeter`].
    pub spare: Option<Meter>,
    /// The frames that meters heard and sent since the port was opened.
    pub requests: Vec<Vec<u8>>,
    pub replies: Vec<Vec<u8>>,
    /// How long bytes and meters' delays have kept the line busy since then.
    pub busy_time: Duration,
    /// How long the first request and its reply took.
    pub first_exchange: Option<Duration>,
    /// The longest that a drain would have blocked the browser.
    pub longest_drain: Duration,
    late_error: Option<Duration>,
    /// Local time at `Duration::ZERO`, in seconds since 1970.
    epoch: i64,
    line: Option<LineSettings>,
    connected_at: Duration,
    outgoing: VecDeque<Symbol>,
    incoming: VecDeque<Symbol>,
    chunk: usize,
    listener: Listener,
    next_light: Option<Duration>,
}

impl Wire {
    pub fn optical(meter: Meter, epoch: i64) -> Self {
        Self { eye: Some(Eye::default()), ..Self::bus(vec![meter], epoch) }
    }

    pub fn of_other(meter: OtherMeter, epoch: i64) -> Self {
        Self { others: vec![meter], eye: Some(Eye::default()), ..Self::bus(Vec::new(), epoch) }
    }

    pub fn bus(meters: Vec<Meter>, epoch: i64) -> Self {
        Self {
            meters,
            others: Vec::new(),
            eye: None,
            echoes: false,
            abilities: Abilities { reports_parity: true, changes_line: true },
            faults: Faults::default(),
            is_plugged_in: true,
            spare: None,
            requests: Vec::new(),
            replies: Vec::new(),
            busy_time: Duration::ZERO,
            first_exchange: None,
            longest_drain: Duration::ZERO,
            late_error: None,
            epoch,
            line: None,
            connected_at: Duration::ZERO,
            outgoing: VecDeque::new(),
            incoming: VecDeque::new(),
            chunk: 1,
            listener: Listener::default(),
            next_light: None,
        }
    }

    pub fn is_open(&self) -> bool {
        self.line.is_some()
    }

    fn check_plug(&self) -> Result<(), PortError> {
        if self.is_plugged_in { Ok(()) } else { Err(PortError::Unplugged) }
    }

    /// Opens, changes or (with None) closes the line. What is still unsent or unread is lost.
    pub fn set_line(&mut self, now: Duration, line: Option<LineSettings>) -> Result<(), PortError> {
        self.advance(now);
        if line.is_some() && !self.is_open() {
            (self.connected_at, self.busy_time) = (now, Duration::ZERO);
            (self.requests, self.replies) = (Vec::new(), Vec::new());
        }
        self.outgoing.clear();
        self.late_error = None;
        self.incoming.retain(|symbol| symbol.at > now);
        self.next_light =
            self.faults.next_light().map(|wait| now + wait).filter(|_| line.is_some());
        self.line = line;
        self.check_plug()
    }

    pub fn write(&mut self, now: Duration, bytes: &[u8]) -> Result<(), PortError> {
        self.advance(now);
        self.check_plug()?;
        let line = self.line.ok_or(PortError::Faulty)?;
        let start = self.outgoing.back().map_or(now, |last| last.at);
        let timed = bytes.iter().enumerate().map(|(index, byte)| Symbol {
            at: start + line.bytes(index + 1),
            byte: *byte,
            is_flawed: false,
            baud: Some(line.baud),
        });
        self.outgoing.extend(timed);
        self.busy_time += line.bytes(bytes.len());
        Ok(())
    }

    pub fn drain(&mut self, now: Duration) {
        let left = self.outgoing.back().map_or(Duration::ZERO, |last| last.at.saturating_sub(now));
        self.longest_drain = self.longest_drain.max(left);
    }

    /// The next chunk that has arrived by `now`.
    pub fn read(&mut self, now: Duration) -> Result<Option<Received>, PortError> {
        self.advance(now);
        self.check_plug()?;
        if self.late_error.take_if(|at| *at <= now).is_some() {
            return Ok(Some(Received::LineError));
        }
        let Some(line) = self.line else { return Ok(None) };
        let mut bytes = Vec::new();
        while let Some(mut symbol) =
            self.incoming.front().copied().filter(|symbol| symbol.at <= now)
        {
            if symbol.baud.is_some_and(|baud| baud != line.baud) {
                symbol =
                    Symbol { byte: symbol.byte.rotate_left(3) | 0xE0, is_flawed: true, ..symbol };
            }
            let mut is_reported =
                symbol.is_flawed && line.even_parity && self.abilities.reports_parity;
            if let Some(delay) = self.faults.errors_come_late.filter(|_| is_reported) {
                self.late_error = self.incoming.back().map(|last| last.at + delay);
                is_reported = false;
            }
            if is_reported && !bytes.is_empty() {
                break;
            }
            self.incoming.pop_front();
            if is_reported {
                return Ok(Some(Received::LineError));
            }
            bytes.push(symbol.byte);
        }
        if bytes.is_empty() {
            return Ok(None);
        }
        self.chunk = self.faults.rng.usize(1..=self.faults.largest_chunk);
        Ok(Some(Received::Bytes(bytes)))
    }

    /// When [`Self::read`] is next worth calling.
    pub fn next_event(&self) -> Option<Duration> {
        let chunk_end = |queue: &VecDeque<Symbol>, chunk: usize| {
            let first = queue.front()?.at;
            // An adapter hands over what it has after 16 ms.
            let is_in_time = |symbol: &&Symbol| symbol.at <= first + Duration::from_millis(16);
            queue.iter().take(chunk).rfind(is_in_time).map(|symbol| symbol.at)
        };
        let sent = match self.echoes {
            true => chunk_end(&self.outgoing, self.chunk),
            false => self.outgoing.back().map(|last| last.at),
        };
        [chunk_end(&self.incoming, self.chunk), sent, self.next_light, self.late_error]
            .into_iter()
            .flatten()
            .min()
    }

    fn advance(&mut self, now: Duration) {
        let Some(line) = self.line else { return };
        while let Some(sent) = self.outgoing.front().copied().filter(|symbol| symbol.at <= now) {
            self.outgoing.pop_front();
            if self.echoes {
                self.deliver(sent);
            }
            for symbol in self.faults.disturb(sent).into_iter().flatten() {
                self.hear(symbol, line);
            }
        }
        while let Some(at) = self.next_light.filter(|at| *at <= now) {
            let stray = self.faults.stray(at);
            self.deliver(stray);
            self.next_light = self.faults.next_light().map(|wait| at + wait);
        }
    }

    fn deliver(&mut self, symbol: Symbol) {
        for symbol in self.faults.disturb(symbol).into_iter().flatten() {
            self.incoming
                .insert(self.incoming.partition_point(|other| other.at <= symbol.at), symbol);
        }
    }

    fn hear(&mut self, symbol: Symbol, line: LineSettings) {
        if let Some(other) = self.others.first_mut() {
            if let Some(request) = other.hear(symbol, line) {
                self.serve(request, line, symbol.at);
            }
            return;
        }
        let is_listening = match &mut self.eye {
            Some(eye) => {
                let before = eye.wake_ups;
                let is_awake = eye.sees(symbol.byte, line, symbol.at);
                if eye.wake_ups != before {
                    self.meters.iter_mut().for_each(Meter::wake_up);
                }
                is_awake && line == LineSettings::OPTICAL
            }
            None => line.even_parity && symbol.at >= self.connected_at + START_UP,
        };
        if let Some(request) = self.listener.hear(symbol, line, is_listening) {
            self.serve(request, line, symbol.at);
        }
    }

    fn serve(&mut self, request: Vec<u8>, line: LineSettings, at: Duration) {
        let mishap = self.faults.mishap(self.requests.len());
        self.requests.push(request.clone());
        match (mishap, &mut self.spare) {
            (Some(Mishap::Unplug), _) => self.is_plugged_in = false,
            (Some(Mishap::SwapMeter), _) if !self.others.is_empty() => self.others.reverse(),
            (Some(Mishap::SwapMeter), Some(spare)) => std::mem::swap(spare, &mut self.meters[0]),
            _ => {}
        }
        if let Some(Mishap::FallAsleep | Mishap::SwapMeter) = mishap {
            self.eye.iter_mut().for_each(Eye::sleep);
        }
        if let Some(Mishap::LoseRequest | Mishap::FallAsleep | Mishap::SwapMeter | Mishap::Unplug) =
            mishap
        {
            return;
        }
        let moment = Moment { at, now: self.epoch + at.as_secs() as i64 };
        let mut symbols = if self.others.is_empty() {
            self.reply_of_meters(&request, line, moment)
        } else {
            self.reply_of_other(&request, moment)
        };
        let done = symbols.last().map_or(at, |last| last.at);
        self.busy_time += done - at;
        self.first_exchange.get_or_insert(line.bytes(request.len()) + (done - at));
        self.eye.iter_mut().for_each(|eye| eye.count_frame(done));
        befall(mishap, &mut symbols);
        symbols.into_iter().for_each(|symbol| self.deliver(symbol));
    }

    fn reply_of_meters(
        &mut self,
        request: &[u8],
        line: LineSettings,
        moment: Moment,
    ) -> Vec<Symbol> {
        let is_optical = self.eye.is_some();
        let hears = |meter: &&mut Meter| {
            is_optical || meter.baud.map_or(line.baud <= 2400, |own| own == line.baud)
        };
        let replies: Vec<_> = (self.meters.iter_mut().filter(hears))
            .filter_map(|meter| Some((meter.reply_delay, meter.receive(request, moment.now)?)))
            .collect();
        let symbols = overlay(&replies, line, moment.at);
        self.replies.extend(replies.into_iter().map(|reply| reply.1));
        symbols
    }

    fn reply_of_other(&mut self, request: &[u8], moment: Moment) -> Vec<Symbol> {
        let mut symbols = Vec::new();
        let mut at = moment.at;
        for burst in self.others[0].answer(request, moment) {
            at += burst.delay;
            for byte in &burst.bytes {
                at += burst.line.bytes(1);
                symbols.push(Symbol {
                    at,
                    byte: *byte,
                    is_flawed: false,
                    baud: Some(burst.line.baud),
                });
            }
            self.replies.push(burst.bytes);
        }
        symbols
    }
}

/// On a bus, a zero bit from any meter wins, in the parity bit too.
fn overlay(
    replies: &[(Duration, Vec<u8>)],
    line: LineSettings,
    request_end: Duration,
) -> Vec<Symbol> {
    let Some(first_delay) = replies.iter().map(|reply| reply.0).min() else { return Vec::new() };
    let parity = |byte: u8| byte.count_ones() % 2 == 1;
    let mut slots: Vec<Option<(u8, bool)>> = Vec::new();
    for (delay, bytes) in replies {
        let offset = ((*delay - first_delay).as_micros() / line.bytes(1).as_micros()) as usize;
        slots.resize(slots.len().max(offset + bytes.len()), None);
        for (slot, byte) in slots[offset..].iter_mut().zip(bytes) {
            let (others, their_parity) = slot.unwrap_or((0xFF, true));
            *slot = Some((others & byte, their_parity && parity(*byte)));
        }
    }
    let symbol = |(index, slot): (usize, Option<(u8, bool)>)| {
        let (byte, bit) = slot?;
        Some(Symbol {
            at: request_end + first_delay + line.bytes(index + 1),
            byte,
            is_flawed: bit != parity(byte),
            baud: Some(line.baud),
        })
    };
    slots.into_iter().enumerate().filter_map(symbol).collect()
}

fn flip(symbol: &mut Symbol) {
    symbol.byte ^= 1;
    symbol.is_flawed = true;
}

fn flip_cancelling_bits(reply: &mut [Symbol], from: usize) {
    let first_with = |bit| reply.iter().skip(from).position(|symbol| symbol.byte & 1 == bit);
    for index in [0, 1].map(first_with).into_iter().flatten() {
        flip(&mut reply[from + index]);
    }
}

fn befall(mishap: Option<Mishap>, reply: &mut Vec<Symbol>) {
    let middle = reply.len() / 2;
    match mishap {
        Some(Mishap::LoseReply) => reply.clear(),
        Some(Mishap::Truncate) => reply.truncate(middle),
        Some(Mishap::Late) => reply.iter_mut().for_each(|symbol| symbol.at += LATE),
        Some(Mishap::Damage) => reply.get_mut(middle).into_iter().for_each(flip),
        // From byte 21 on lies the first record's data.
        Some(Mishap::CancellingDamage) => flip_cancelling_bits(reply, 21),
        Some(Mishap::DeepCancellingDamage) => flip_cancelling_bits(reply, middle),
        _ => {}
    }
}
