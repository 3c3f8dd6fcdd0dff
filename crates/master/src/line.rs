//! Bytes out and in, with every wait bounded and everything traced. It knows no protocol.

use std::future::pending;
use std::rc::Rc;
use std::time::Duration;

use futures_lite::future::{or, poll_once};
use meters::Make;
use reading::Bytes;

use super::trace::{Happening, Trace};
use super::{
    Abilities, Cancel, Clock, Failure, LineSettings, Port, PortError, Progress, Received, Stage,
};

/// No byte for this long ends a broken reply. Adapters deliver in bursts, so it is generous.
pub const QUIET: Duration = Duration::from_millis(200);
/// For a port to open, close or take bytes, beyond their time on the wire.
const PORT_PATIENCE: Duration = Duration::from_secs(5);
/// A Bluetooth link can take this long to come up.
const OPEN_PATIENCE: Duration = Duration::from_secs(15);
/// More than an adapter's 16 ms of latency, and far less than a meter stays awake.
const LATE_ERROR_WAIT: Duration = Duration::from_millis(26);
/// Every attempt reports within 3.5 s, so the advice on placing the head comes within 10 s.
const UNANSWERED: Duration = Duration::from_millis(6300);
const MAX_KEPT_NOISE: usize = 2048;

/// A run of one byte that wakes an optical port.
pub struct Pattern {
    pub settings: LineSettings,
    pub byte: u8,
    pub count: usize,
    pub pause: Duration,
}

/// What the line has given since the last good reply.
#[derive(Debug, Default)]
pub struct Evidence {
    pub echo: usize,
    pub noise: usize,
    pub noise_bytes: Vec<u8>,
}

pub struct Line {
    port: Box<dyn Port>,
    clock: Rc<dyn Clock>,
    cancel: Cancel,
    /// While set, a cancel is not heard: something must be finished first.
    is_shielded: bool,
    defers_late_errors: bool,
    trace: Trace,
    progress: Progress,
    on_progress: Box<dyn Fn(Progress)>,
    evidence: Evidence,
    total_noise: usize,
    errors: usize,
    /// None while the port is closed.
    settings: Option<LineSettings>,
    was_opened: bool,
    /// The computed end of sending.
    sending_until: Duration,
    last_heard: Duration,
    /// The wake-up's byte, while its echo may still be arriving.
    wake_echo: Option<u8>,
    wake_ended: Option<Duration>,
    searching_since: Option<Duration>,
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

impl Evidence {
    /// A few bad bytes, as from plugging in or a long echo, are not what is wrong.
    pub fn is_noisy(&self) -> bool {
        self.noise > 2 + self.echo / 100
    }
}

impl Line {
    pub fn new(
        port: Box<dyn Port>,
        clock: Rc<dyn Clock>,
        cancel: Cancel,
        trace: Trace,
        on_progress: Box<dyn Fn(Progress)>,
    ) -> Self {
        let now = clock.now();
        Self {
            port,
            clock,
            cancel,
            is_shielded: false,
            defers_late_errors: false,
            trace,
            progress: Progress::default(),
            on_progress,
            evidence: Evidence::default(),
            total_noise: 0,
            errors: 0,
            settings: None,
            was_opened: false,
            sending_until: now,
            last_heard: now,
            wake_echo: None,
            wake_ended: None,
            searching_since: None,
        }
    }

    pub fn clock(&self) -> &dyn Clock {
        &*self.clock
    }

    pub fn now(&self) -> Duration {
        self.clock.now()
    }

    pub fn abilities(&self) -> Abilities {
        self.port.abilities()
    }

    pub fn is_open(&self) -> bool {
        self.settings.is_some()
    }

    pub fn settings(&self) -> LineSettings {
        self.settings.unwrap_or(LineSettings::OPTICAL)
    }

    pub fn trace(&mut self) -> &mut Trace {
        &mut self.trace
    }

    fn note(&mut self, happening: Happening) {
        self.trace.add(self.clock.now(), happening);
    }

    pub fn report(&mut self, stage: Stage) {
        let is_finishing = self.is_shielded && stage != Stage::Waking;
        self.progress.stage = if is_finishing { Stage::Finishing } else { stage };
        let has_waited = self.searching_since.is_some_and(|since| self.now() >= since + UNANSWERED);
        self.progress.is_unanswered = has_waited && self.progress.seconds_of_rest.is_none();
        (self.on_progress)(self.progress);
    }

    pub fn report_steps(&mut self, done: usize, all: usize) {
        self.progress.steps = Some((done as u32, all as u32));
        (self.on_progress)(self.progress);
    }

    pub fn begin_search(&mut self) {
        self.searching_since = Some(self.now());
    }

    pub fn end_search(&mut self) {
        self.searching_since = None;
        self.progress = Progress {
            stage: self.progress.stage,
            steps: self.progress.steps,
            ..Progress::default()
        };
    }

    /// It shows with the next report.
    pub fn report_make(&mut self, make: Make) {
        self.progress.trying = Some(make);
    }

    /// It shows with the next report.
    pub fn report_rest(&mut self, seconds: Option<u32>) {
        self.progress.seconds_of_rest = seconds;
    }

    /// Holds a cancel back, or lets it through again. Returns how it was before.
    pub fn shield(&mut self, is_shielded: bool) -> bool {
        std::mem::replace(&mut self.is_shielded, is_shielded)
    }

    pub fn was_cancelled(&self) -> bool {
        self.cancel.is_requested()
    }

    pub fn check_cancel(&self) -> Result<(), Failure> {
        if !self.is_shielded && self.was_cancelled() { Err(Failure::Cancelled) } else { Ok(()) }
    }

    fn audible_cancel(&self) -> Option<Cancel> {
        (!self.is_shielded).then(|| self.cancel.clone())
    }

    /// Not cancellable: a port left half open could not be closed.
    pub async fn set(&mut self, settings: LineSettings) -> Result<(), Failure> {
        let is_fixed = self.is_open() && !self.abilities().changes_line;
        if self.settings == Some(settings) || is_fixed {
            return Ok(());
        }
        self.check_cancel()?;
        let deadline = self.now() + OPEN_PATIENCE;
        self.settings = None;
        let opened = race(self.port.open(settings), &*self.clock, deadline, None).await?;
        match opened.unwrap_or(Err(PortError::Faulty)) {
            Err(PortError::Busy) if self.was_opened => return Err(PortError::ReopenFailed.into()),
            opened => opened?,
        }
        self.was_opened = true;
        self.settings = Some(settings);
        self.note(Happening::Line(settings));
        Ok(())
    }

    pub async fn close(mut self) -> Trace {
        let deadline = self.now() + PORT_PATIENCE;
        // Nothing more can be done about a port that does not close.
        let _ = race(self.port.close(), &*self.clock, deadline, None).await;
        self.trace
    }

    /// Returns the computed end of sending.
    pub async fn send(&mut self, bytes: &[u8]) -> Result<Duration, Failure> {
        self.check_cancel()?;
        let start = self.now().max(self.sending_until);
        if let Some(ended) = self.wake_ended.take() {
            self.note(Happening::Pause { micros: start.saturating_sub(ended).as_micros() as u32 });
        }
        self.note(Happening::Sent(Bytes(bytes.to_vec())));
        self.sending_until = start + self.settings().bytes(bytes.len());
        let deadline = self.sending_until + PORT_PATIENCE;
        let cancel = self.audible_cancel();
        let written = race(self.port.write(bytes), &*self.clock, deadline, cancel.as_ref()).await?;
        written.ok_or(PortError::Faulty)??;
        Ok(self.sending_until)
    }

    /// Some meters wake by these, which must lead straight into the request.
    pub async fn send_after_zeros(
        &mut self,
        zeros: usize,
        bytes: &[u8],
    ) -> Result<Duration, Failure> {
        if zeros > 0 {
            self.wake_echo = Some(0);
        }
        self.send(&[&vec![0; zeros], bytes].concat()).await
    }

    pub fn sending_until(&self) -> Duration {
        self.sending_until
    }

    /// None once something has been sent after it.
    pub fn since_wake_up(&self) -> Option<Duration> {
        self.wake_ended.map(|ended| self.now().saturating_sub(ended))
    }

    /// None at the deadline. A line error counts as noise.
    pub async fn receive(&mut self, deadline: Duration) -> Result<Option<Received>, Failure> {
        let received = if self.now() < deadline {
            let cancel = self.audible_cancel();
            race(self.port.read(), &*self.clock, deadline, cancel.as_ref()).await?
        } else {
            poll_once(self.port.read()).await
        };
        let Some(received) = received.transpose()? else { return Ok(None) };
        self.last_heard = self.now();
        match &received {
            Received::Bytes(bytes) => self.note(Happening::Received(Bytes(bytes.clone()))),
            Received::LineError => {
                self.note(Happening::LineError);
                self.evidence.noise += 1;
                self.total_noise += 1;
                self.errors += 1;
            }
        }
        Ok(Some(received))
    }

    /// Corruption was seen, or could pass unseen. Once true, it stays so.
    pub fn is_suspect(&self) -> bool {
        self.total_noise > 0 || !self.abilities().reports_parity
    }

    /// In the whole dialogue.
    pub fn total_noise(&self) -> usize {
        self.total_noise
    }

    pub fn evidence(&self) -> &Evidence {
        &self.evidence
    }

    pub fn take_evidence(&mut self) -> Evidence {
        std::mem::take(&mut self.evidence)
    }

    pub fn count_echo(&mut self, length: usize) {
        self.evidence.echo += length;
    }

    pub fn count_noise(&mut self, bytes: &[u8]) {
        self.evidence.noise += bytes.len();
        self.total_noise += bytes.len();
        let room = MAX_KEPT_NOISE.saturating_sub(self.evidence.noise_bytes.len());
        self.evidence.noise_bytes.extend(bytes.iter().take(room));
    }

    /// A byte that belongs to no reply: noise, unless it is the wake-up's echo.
    pub fn count_stray(&mut self, byte: u8) {
        if self.wake_echo == Some(byte) { self.count_echo(1) } else { self.count_noise(&[byte]) }
    }

    /// After the first exchange, a wake-up's byte can no longer be its echo.
    pub fn forget_wake_up(&mut self) {
        self.wake_echo = None;
    }

    /// Waits, and returns how much noise there was meanwhile.
    pub async fn idle_until(&mut self, deadline: Duration) -> Result<usize, Failure> {
        let before = self.total_noise;
        // Past the deadline, take what is already there, but not an endless stream.
        while let Some(received) = self.receive(deadline).await? {
            for byte in received.bytes() {
                self.count_stray(*byte);
            }
            if self.now() > deadline + QUIET {
                break;
            }
        }
        Ok(self.total_noise - before)
    }

    pub async fn idle_for(&mut self, time: Duration) -> Result<usize, Failure> {
        self.idle_until(self.now() + time).await
    }

    /// Waits without listening, so the port need not be open.
    pub async fn pause(&mut self, time: Duration) -> Result<(), Failure> {
        let cancel = self.audible_cancel();
        race(pending::<()>(), &*self.clock, self.now() + time, cancel.as_ref()).await.map(drop)
    }

    /// While set, [`Self::error_follows`] does not wait on a clean line. The caller must distrust
    /// its last reply if the line then turns suspect.
    pub fn defer_late_errors(&mut self, defers: bool) {
        self.defers_late_errors = defers;
    }

    /// Whether a parity error follows the bytes that have just arrived. On Windows the bad byte
    /// is delivered, and its error comes only with the next read.
    pub async fn error_follows(&mut self) -> Result<bool, Failure> {
        if !self.abilities().reports_parity || self.defers_late_errors && !self.is_suspect() {
            return Ok(false);
        }
        let before = self.errors;
        // In two halves: drawing the values can hold the page up for the whole of the first.
        for _ in 0..2 {
            self.idle_for(LATE_ERROR_WAIT / 2).await?;
        }
        Ok(self.errors > before)
    }

    /// Gives the meter time to turn from sending to listening.
    pub async fn turn_round(&mut self, bit_times: usize) -> Result<(), Failure> {
        self.idle_until(self.last_heard + self.settings().bits(bit_times)).await.map(drop)
    }

    /// Lets a reply of up to `longest` bytes pass that was under way at an interruption.
    pub async fn settle(&mut self, longest: usize) -> Result<(), Failure> {
        let limit = self.now().max(self.sending_until) + QUIET + self.settings().bytes(longest);
        loop {
            let quiet_at = (self.last_heard.max(self.sending_until) + QUIET).min(limit);
            if self.receive(quiet_at).await?.is_none() || self.now() >= limit {
                return Ok(());
            }
        }
    }

    /// Sends the pattern and leaves the line set to `then`. It is timed by the clock: a finished
    /// write or drain does not mean that the bytes have left.
    pub async fn wake(&mut self, pattern: Pattern, then: LineSettings) -> Result<(), Failure> {
        self.report(Stage::Waking);
        self.set(if self.abilities().changes_line { pattern.settings } else { then }).await?;
        self.wake_echo = Some(pattern.byte);
        self.wake_ended = None;
        let sent_at = self.send(&vec![pattern.byte; pattern.count]).await?;
        let mut ready_at = sent_at + pattern.pause;
        if self.settings() != then {
            self.idle_until(sent_at).await?;
            // Where a drain is honest, it saves a wake-up that started late.
            let cancel = self.audible_cancel();
            race(self.port.drain(), &*self.clock, ready_at + pattern.pause, cancel.as_ref())
                .await?;
            ready_at = ready_at.max(self.now() + self.settings().bits(11));
        }
        if !pattern.pause.is_zero() {
            self.idle_until(ready_at).await?;
            self.last_heard = self.last_heard.min(sent_at);
        }
        self.wake_ended = Some(sent_at);
        self.set(then).await
    }
}
