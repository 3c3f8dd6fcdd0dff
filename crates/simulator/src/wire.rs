//! The line between a port and its meters. It does no I/O: time is passed in.

use std::any::Any;
use std::collections::{BTreeMap, VecDeque};
use std::time::Duration;

use master::{Capabilities, LineSettings, PortError, Received};

use crate::{Burst, ExchangeFault, Faults, Moment, SimulatedMeter, Symbol};

const LATE: Duration = Duration::from_millis(700);

/// A simulated line with its meters. Every method takes the present time on the line's clock.
pub struct Wire {
    /// The one meter in front of the head, or those on the bus.
    pub meters: Vec<Box<dyn SimulatedMeter>>,
    /// The time from which the head is on the meter's window. Before that the meter hears nothing.
    pub head_placed_at: Duration,
    /// Whether it is a wired bus, on which meters need no wake-up.
    pub is_wired: bool,
    /// Whether the head receives the bytes that it sends.
    pub echoes: bool,
    /// What the port says that it can do.
    pub capabilities: Capabilities,
    /// What goes wrong on the line.
    pub faults: Faults,
    /// Whether the head is plugged in. If it is not, opening, writing and reading fail.
    pub is_plugged_in: bool,
    /// The meter that takes the first one's place at a [`ExchangeFault::SwapMeter`].
    pub spare: Option<Box<dyn SimulatedMeter>>,
    /// The requests that have reached a meter since the port was opened.
    pub requests: Vec<Vec<u8>>,
    /// The replies that the meters have sent since the port was opened.
    pub replies: Vec<Vec<u8>>,
    /// How long bytes and the meters' delays have kept the line busy since the port was opened.
    pub busy_time: Duration,
    /// How long the first request and its reply took.
    pub first_exchange: Option<Duration>,
    /// The longest that a drain would have blocked the browser.
    pub longest_drain: Duration,
    late_error: Option<Duration>,
    /// The local time at `Duration::ZERO`, in seconds since 1970.
    epoch: i64,
    line: Option<LineSettings>,
    outgoing: VecDeque<Symbol>,
    incoming: VecDeque<Symbol>,
    chunk: usize,
    next_light: Option<Duration>,
}

impl Wire {
    /// Puts a head on `meter`. `epoch` is the local time at which the line's clock began.
    pub fn optical(meter: Box<dyn SimulatedMeter>, epoch: i64) -> Self {
        Self { is_wired: false, ..Self::bus(vec![meter], epoch) }
    }

    /// Returns the meter at `index` if it is of this type.
    pub fn meter<Meter: SimulatedMeter>(&mut self, index: usize) -> Option<&mut Meter> {
        (self.meters.get_mut(index)?.as_mut() as &mut dyn Any).downcast_mut()
    }

    /// Puts `meters` on a wired bus. `epoch` is the local time at which the line's clock began.
    pub fn bus(meters: Vec<Box<dyn SimulatedMeter>>, epoch: i64) -> Self {
        Self {
            meters,
            head_placed_at: Duration::ZERO,
            is_wired: true,
            echoes: false,
            capabilities: Capabilities { reports_parity: true, changes_line: true },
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
            outgoing: VecDeque::new(),
            incoming: VecDeque::new(),
            chunk: 1,
            next_light: None,
        }
    }

    /// Tells whether the port is open.
    pub fn is_open(&self) -> bool {
        self.line.is_some()
    }

    fn check_plug(&self) -> Result<(), PortError> {
        if self.is_plugged_in { Ok(()) } else { Err(PortError::Unplugged) }
    }

    /// Opens the port or changes its settings, or closes it if `line` is `None`. Bytes that are
    /// still unsent or unread are lost.
    pub fn set_line(&mut self, now: Duration, line: Option<LineSettings>) -> Result<(), PortError> {
        self.advance(now);
        if line.is_some() && !self.is_open() {
            if self.is_wired {
                self.meters.iter_mut().for_each(|meter| meter.join_bus(now));
            }
            self.busy_time = Duration::ZERO;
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

    /// Queues bytes, which then leave at the speed of the line.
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

    /// Returns how long closing the port would take, if it drains then.
    pub(crate) fn drain_time(&self) -> Option<Duration> {
        let line = self.line.filter(|_| self.faults.drains_on_close)?;
        Some(line.bits(2560).min(Duration::from_secs(2)))
    }

    /// Notes how long a real port would block if it were drained now.
    pub(crate) fn drain(&mut self, now: Duration) {
        let left = self.outgoing.back().map_or(Duration::ZERO, |last| last.at.saturating_sub(now));
        self.longest_drain = self.longest_drain.max(left);
    }

    /// Returns the next chunk of bytes or line error that has arrived by `now`.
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
                symbol.is_flawed && line.even_parity && self.capabilities.reports_parity;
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

    /// Returns the time at which [`Self::read`] is next worth calling.
    pub(crate) fn next_event(&self) -> Option<Duration> {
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
        let received = chunk_end(&self.incoming, self.chunk);
        [received, sent, self.next_light, self.late_error].into_iter().flatten().min()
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
        let (mut request, mut addressed) = (None, Vec::new());
        for (index, meter) in self.meters.iter_mut().enumerate() {
            // A meter on a bus goes on listening while it prepares its reply.
            if (self.is_wired || symbol.at > meter.core().busy_until.max(self.head_placed_at))
                && let Some(heard) = meter.hear(symbol, line)
            {
                request = Some(heard);
                addressed.push(index);
            }
        }
        if let Some(request) = request {
            let now = self.epoch + symbol.at.as_secs() as i64;
            self.serve(request, &addressed, Moment { at: symbol.at, now, line });
        }
    }

    /// Lets the meters at the indexes `addressed` answer a request, unless a mishap prevents that.
    fn serve(&mut self, request: Vec<u8>, addressed: &[usize], moment: Moment) {
        let mishap = self.faults.mishap(self.requests.len());
        self.requests.push(request.clone());
        match (mishap, &mut self.spare) {
            (Some(ExchangeFault::Unplug), _) => self.is_plugged_in = false,
            (Some(ExchangeFault::SwapMeter), Some(spare)) => {
                std::mem::swap(spare, &mut self.meters[0])
            }
            _ => {}
        }
        if let Some(ExchangeFault::FallAsleep | ExchangeFault::SwapMeter) = mishap {
            self.meters.iter_mut().for_each(|meter| meter.sleep());
        }
        if let Some(
            ExchangeFault::LoseRequest
            | ExchangeFault::FallAsleep
            | ExchangeFault::SwapMeter
            | ExchangeFault::Unplug,
        ) = mishap
        {
            return;
        }
        let mut replies = Vec::new();
        for index in addressed {
            let bursts = self.meters[*index].answer(&request, moment);
            let symbols = timed(&bursts, moment.at);
            self.meters[*index].core().busy_until =
                symbols.last().map_or(moment.at, |last| last.at);
            self.replies.extend(bursts.into_iter().map(|burst| burst.bytes));
            replies.extend((!symbols.is_empty()).then_some(symbols));
        }
        let mut symbols =
            if replies.len() > 1 { overlay(&replies, moment.line) } else { replies.concat() };
        let duration = symbols.last().map_or(Duration::ZERO, |last| last.at - moment.at);
        self.busy_time += duration;
        self.first_exchange.get_or_insert(moment.line.bytes(request.len()) + duration);
        apply_mishap(mishap, &mut symbols);
        symbols.into_iter().for_each(|symbol| self.deliver(symbol));
    }
}

fn timed(bursts: &[Burst], mut at: Duration) -> Vec<Symbol> {
    let mut symbols = Vec::new();
    for burst in bursts {
        at += burst.delay;
        for byte in &burst.bytes {
            at += burst.line.bytes(1);
            symbols.push(Symbol { at, byte: *byte, is_flawed: false, baud: Some(burst.line.baud) });
        }
    }
    symbols
}

/// Merges replies that collide on a bus. A zero bit from any meter wins, in the parity bit too.
fn overlay(replies: &[Vec<Symbol>], line: LineSettings) -> Vec<Symbol> {
    let start = replies.iter().map(|reply| reply[0].at).min().unwrap_or_default();
    let parity = |byte: u8| byte.count_ones() % 2 == 1;
    let mut slots = BTreeMap::new();
    for symbol in replies.iter().flatten() {
        let slot = ((symbol.at - start).as_nanos() / line.bytes(1).as_nanos()) as usize;
        let (byte, parity_bit) = slots.entry(slot).or_insert((0xFF, true));
        *byte &= symbol.byte;
        *parity_bit &= parity(symbol.byte);
    }
    let symbol = |(slot, (byte, parity_bit))| Symbol {
        at: start + line.bytes(slot),
        byte,
        is_flawed: parity_bit != parity(byte),
        baud: Some(line.baud),
    };
    slots.into_iter().map(symbol).collect()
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

fn apply_mishap(mishap: Option<ExchangeFault>, reply: &mut Vec<Symbol>) {
    let middle = reply.len() / 2;
    match mishap {
        Some(ExchangeFault::LoseReply) => reply.clear(),
        Some(ExchangeFault::Truncate) => reply.truncate(middle),
        Some(ExchangeFault::Late) => reply.iter_mut().for_each(|symbol| symbol.at += LATE),
        Some(ExchangeFault::Damage) => reply.get_mut(middle).into_iter().for_each(flip),
        // The first record's data begins at byte 21.
        Some(ExchangeFault::CancellingDamage) => flip_cancelling_bits(reply, 21),
        Some(ExchangeFault::DeepCancellingDamage) => flip_cancelling_bits(reply, middle),
        _ => {}
    }
}
