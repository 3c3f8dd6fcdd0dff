//! One frame out and one back, with every wait bounded and everything traced.

use std::future::pending;
use std::rc::Rc;
use std::time::Duration;

use futures_lite::future::{or, poll_once};

use super::plan::Pattern;
use super::trace::{Happening, Trace};
use super::{Cancel, Clock, Failure, Line, Port, PortError, Received};
use crate::protocol::frame::{self, Frame};
use crate::protocol::{Deframer, Piece};

/// No byte for this long ends a broken frame. Adapters deliver in bursts, so it is generous.
const QUIET: Duration = Duration::from_millis(200);
/// For a port to open, close or take bytes, beyond their time on the wire.
const PORT_PATIENCE: Duration = Duration::from_secs(5);
/// A Bluetooth link can take this long to come up.
const OPEN_PATIENCE: Duration = Duration::from_secs(15);
const MAX_KEPT_NOISE: usize = 2048;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expect {
    Ack,
    Telegram,
}

#[derive(Debug, Default)]
pub struct Heard {
    pub reply: Option<Vec<u8>>,
    /// Bytes and line errors that were neither the reply nor our echo.
    pub noise: usize,
}

/// What the line has given since the last good reply.
#[derive(Debug, Default)]
pub struct Evidence {
    pub echo: usize,
    pub noise: usize,
    pub noise_bytes: Vec<u8>,
}

pub struct Link {
    port: Box<dyn Port>,
    pub clock: Rc<dyn Clock>,
    pub cancel: Cancel,
    /// While set, a cancel is not heard: something must be finished first.
    pub shielded: bool,
    pub trace: Trace,
    pub evidence: Evidence,
    /// Corruption was seen, or could pass unseen. Once set, it stays.
    pub suspect: bool,
    /// Noise in the whole dialogue.
    pub total_noise: usize,
    line: Option<Line>,
    /// The computed end of sending.
    sending_until: Duration,
    last_heard: Duration,
    /// The wake-up's byte, while its echo may still be arriving.
    wake_echo: Option<u8>,
    wake_ended: Option<Duration>,
}

/// None at the deadline. Ready work wins, so a late timer loses no bytes.
async fn race<T>(
    work: impl Future<Output = T>,
    clock: &dyn Clock,
    deadline: Duration,
    cancel: Option<&Cancel>,
) -> Result<Option<T>, Failure> {
    let cancelled = async {
        match cancel {
            Some(cancel) => cancel.requested().await,
            None => pending().await,
        }
        Err(Failure::Cancelled)
    };
    let timed_out = async {
        clock.sleep_until(deadline).await;
        Ok(None)
    };
    or(cancelled, or(async { Ok(Some(work.await)) }, timed_out)).await
}

impl Link {
    pub fn new(port: Box<dyn Port>, clock: Rc<dyn Clock>, cancel: Cancel, trace: Trace) -> Self {
        let now = clock.now();
        Self {
            suspect: !port.abilities().reports_parity,
            port,
            clock,
            cancel,
            shielded: false,
            total_noise: 0,
            trace,
            evidence: Evidence::default(),
            line: None,
            sending_until: now,
            last_heard: now,
            wake_echo: None,
            wake_ended: None,
        }
    }

    pub fn now(&self) -> Duration {
        self.clock.now()
    }

    pub fn changes_line(&self) -> bool {
        self.port.abilities().changes_line
    }

    pub fn is_open(&self) -> bool {
        self.line.is_some()
    }

    fn line(&self) -> Line {
        self.line.unwrap_or(Line::OPTICAL)
    }

    fn note(&mut self, happening: Happening) {
        self.trace.add(self.clock.now(), happening);
    }

    pub fn check_cancel(&self) -> Result<(), Failure> {
        if !self.shielded && self.cancel.is_requested() { Err(Failure::Cancelled) } else { Ok(()) }
    }

    /// Not cancellable: a port left half open could not be closed.
    pub async fn set_line(&mut self, line: Line) -> Result<(), Failure> {
        if self.line == Some(line) || self.is_open() && !self.changes_line() {
            return Ok(());
        }
        self.check_cancel()?;
        let deadline = self.now() + OPEN_PATIENCE;
        self.line = None;
        race(self.port.open(line), &*self.clock, deadline, None)
            .await?
            .ok_or(PortError::Faulty)??;
        self.line = Some(line);
        self.note(Happening::Line(line));
        Ok(())
    }

    pub async fn close(&mut self) {
        let deadline = self.now() + PORT_PATIENCE;
        // Nothing more can be done about a port that does not close.
        let _ = race(self.port.close(), &*self.clock, deadline, None).await;
        self.line = None;
    }

    pub async fn send(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        self.check_cancel()?;
        let start = self.now().max(self.sending_until);
        if let Some(ended) = self.wake_ended.take() {
            self.note(Happening::Pause { micros: start.saturating_sub(ended).as_micros() as u32 });
        }
        self.note(Happening::Sent(crate::reading::Bytes(bytes.to_vec())));
        self.sending_until = start + self.line().bytes(bytes.len());
        let (deadline, cancel) =
            (self.sending_until + PORT_PATIENCE, Some(&self.cancel).filter(|_| !self.shielded));
        Ok(race(self.port.write(bytes), &*self.clock, deadline, cancel)
            .await?
            .ok_or(PortError::Faulty)??)
    }

    /// None at the deadline. A line error comes as no bytes.
    pub async fn receive(&mut self, deadline: Duration) -> Result<Option<Vec<u8>>, Failure> {
        let received = match self.now() < deadline {
            true => {
                let cancel = Some(&self.cancel).filter(|_| !self.shielded);
                race(self.port.read(), &*self.clock, deadline, cancel).await?
            }
            false => poll_once(self.port.read()).await,
        };
        let Some(received) = received.transpose()? else { return Ok(None) };
        self.last_heard = self.now();
        Ok(Some(match received {
            Received::Bytes(bytes) => {
                self.note(Happening::Received(crate::reading::Bytes(bytes.clone())));
                bytes
            }
            Received::LineError => {
                self.note(Happening::LineError);
                self.count_noise(&[], 1);
                Vec::new()
            }
        }))
    }

    fn count_noise(&mut self, bytes: &[u8], errors: usize) {
        self.suspect = true;
        self.evidence.noise += bytes.len() + errors;
        self.total_noise += bytes.len() + errors;
        let room = MAX_KEPT_NOISE.saturating_sub(self.evidence.noise_bytes.len());
        self.evidence.noise_bytes.extend(bytes.iter().take(room));
    }

    fn count_stray(&mut self, byte: u8) {
        match self.wake_echo {
            Some(echo) if echo == byte => self.evidence.echo += 1,
            _ => self.count_noise(&[byte], 0),
        }
    }

    /// Waits, and returns how much noise there was meanwhile.
    pub async fn idle_until(&mut self, deadline: Duration) -> Result<usize, Failure> {
        let before = self.evidence.noise;
        // Past the deadline, take what is already there, but not an endless stream.
        while let Some(bytes) = self.receive(deadline).await? {
            bytes.into_iter().for_each(|byte| self.count_stray(byte));
            if self.now() > deadline + QUIET {
                break;
            }
        }
        Ok(self.evidence.noise - before)
    }

    /// Lets whatever was under way at an interruption pass.
    pub async fn settle(&mut self) -> Result<(), Failure> {
        let limit =
            self.now().max(self.sending_until) + QUIET + self.line().bytes(frame::MAX_LENGTH);
        loop {
            let quiet_at = (self.last_heard.max(self.sending_until) + QUIET).min(limit);
            if self.receive(quiet_at).await?.is_none() || self.now() >= limit {
                return Ok(());
            }
        }
    }

    /// Timed by the clock: a finished write or drain does not mean that the bytes have left.
    pub async fn wake(&mut self, pattern: Pattern) -> Result<(), Failure> {
        self.set_line(if self.changes_line() { pattern.line } else { Line::OPTICAL }).await?;
        (self.wake_echo, self.wake_ended) = (Some(pattern.byte), None);
        self.send(&vec![pattern.byte; pattern.count]).await?;
        let mut ready_at = self.sending_until + pattern.pause;
        if self.line() != Line::OPTICAL {
            // Where a drain is honest, it saves a wake-up that started late.
            let cancel = Some(&self.cancel).filter(|_| !self.shielded);
            race(self.port.drain(), &*self.clock, ready_at + pattern.pause, cancel).await?;
            ready_at = ready_at.max(self.now() + self.line().bits(11));
        }
        if !pattern.pause.is_zero() {
            self.idle_until(ready_at).await?;
            self.last_heard = self.last_heard.min(self.sending_until);
        }
        self.wake_ended = Some(self.sending_until);
        self.set_line(Line::OPTICAL).await
    }

    /// Sends a frame and waits for its reply, which must begin within `patience` of the frame's
    /// computed end. `on_reply` is called when a telegram starts to arrive.
    pub async fn ask(
        &mut self,
        request: &[u8],
        expect: Expect,
        patience: Duration,
        on_reply: &dyn Fn(),
    ) -> Result<Heard, Failure> {
        // A meter needs 11 bit times to turn from sending to listening.
        self.idle_until(self.last_heard + self.line().bits(11)).await?;
        let noise_before = self.evidence.noise;
        self.send(request).await?;
        let begin_by = self.sending_until + patience;
        let longest = if expect == Expect::Ack { 1 } else { frame::MAX_LENGTH * 9 / 8 };
        let limit = begin_by + self.line().bytes(longest) + QUIET;
        let (mut deframer, mut reply, mut count) = (Deframer::default(), None, 0);
        let mut deadline = begin_by;
        loop {
            let received = self.receive(deadline).await?;
            let is_over = received.is_none() || self.now() >= limit;
            let bytes = received.unwrap_or_default();
            if count <= request.len()
                && count + bytes.len() > request.len()
                && expect == Expect::Telegram
            {
                on_reply();
            }
            count += bytes.len();
            let mut pieces = deframer.push(&bytes);
            if is_over {
                pieces.extend(deframer.finish());
            }
            pieces.into_iter().for_each(|piece| self.sort(piece, request, expect, &mut reply));
            if reply.is_some() || is_over {
                deframer
                    .finish()
                    .into_iter()
                    .for_each(|piece| self.sort(piece, request, expect, &mut reply));
                self.wake_echo = None;
                return Ok(Heard { reply, noise: self.evidence.noise - noise_before });
            }
            deadline = begin_by.max(self.now() + QUIET).min(limit);
        }
    }

    fn sort(&mut self, piece: Piece, request: &[u8], expect: Expect, reply: &mut Option<Vec<u8>>) {
        let frame = match piece {
            Piece::Noise(byte) => return self.count_stray(byte),
            Piece::Frame(frame) if frame == request => return self.evidence.echo += frame.len(),
            Piece::Frame(frame) => frame,
        };
        let is_expected = match Frame::parse(&frame) {
            Ok(Frame::Ack) => expect == Expect::Ack,
            Ok(long @ Frame::Long { .. }) => expect == Expect::Telegram && !long.is_from_master(),
            _ => false,
        };
        if is_expected && reply.is_none() {
            *reply = Some(frame);
        } else {
            self.count_noise(&frame, 0);
        }
    }
}
