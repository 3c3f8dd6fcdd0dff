//! Sends and receives bytes. Every wait is bounded and everything is traced. It knows no protocol.

mod noise;

use std::future::pending;
use std::rc::Rc;
use std::time::Duration;

use futures_lite::future::{or, poll_once};
use reading::Bytes;

pub use self::noise::Noise;
use crate::cancel::Cancellation;
use crate::progress::Reporter;
use crate::trace::{EventKind, Trace};
use crate::{
    Cancel, Capabilities, Clock, Failure, LineSettings, Port, PortError, Progress, Received, Stage,
    WakeUp,
};

/// A gap of this length ends a broken reply. It is generous because adapters deliver in bursts.
pub(crate) const QUIET: Duration = Duration::from_millis(200);
/// A port gets this long to close, or to take bytes beyond their time on the wire.
const PORT_TIMEOUT: Duration = Duration::from_secs(5);
/// A Bluetooth link can take this long to come up.
const OPEN_TIMEOUT: Duration = Duration::from_secs(15);
/// The wait for a late parity error. It is more than an adapter's 16 ms of latency, and far less
/// than a meter stays awake.
const LATE_ERROR_WAIT: Duration = Duration::from_millis(26);

/// The port for the length of one dialogue. The links of all protocols work over it.
pub struct Line {
    port: Box<dyn Port>,
    state: PortState,
    timing: Timing,
    pub(crate) reporter: Reporter,
    /// The source of all times and waits.
    pub clock: Rc<dyn Clock>,
    /// Ends any wait when the user cancels.
    pub cancellation: Cancellation,
    /// What has arrived besides replies.
    pub noise: Noise,
    /// The record of all that was sent and received.
    pub trace: Trace,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum PortState {
    NeverOpened,
    Open(LineSettings),
    Closed,
}

/// The times of the line's last activity. The ends of sending are computed from the baud rate,
/// since no port says when its bytes have really left.
struct Timing {
    sending_until: Duration,
    last_heard: Duration,
    /// When the wake-up ended. It is cleared once something is sent after the wake-up.
    wake_up_ended: Option<Duration>,
    /// The longest that a change of settings has taken.
    slowest_change: Duration,
}

/// Awaits `work`, and returns `None` if the deadline comes first. Work that is ready wins over the
/// deadline, so that a late timer loses no bytes.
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

impl Line {
    pub(crate) fn new(
        port: Box<dyn Port>,
        clock: Rc<dyn Clock>,
        cancel: Cancel,
        trace: Trace,
        on_progress: Box<dyn Fn(Progress)>,
    ) -> Self {
        let now = clock.now();
        let reporter = Reporter { progress: Progress::default(), on_progress };
        Self {
            port,
            state: PortState::NeverOpened,
            timing: Timing {
                sending_until: now,
                last_heard: now,
                wake_up_ended: None,
                slowest_change: Duration::ZERO,
            },
            reporter,
            clock,
            cancellation: Cancellation { cancel, is_deferred: false },
            noise: Noise::default(),
            trace,
        }
    }

    /// Returns the time on the monotonic clock.
    pub fn now(&self) -> Duration {
        self.clock.now()
    }

    /// Says what the port can do.
    pub fn capabilities(&self) -> Capabilities {
        self.port.capabilities()
    }

    pub(crate) fn is_open(&self) -> bool {
        matches!(self.state, PortState::Open(_))
    }

    pub(crate) fn settings(&self) -> LineSettings {
        if let PortState::Open(settings) = self.state { settings } else { LineSettings::OPTICAL }
    }

    /// Tells whether corruption has been seen or could pass unseen. Once true, it stays true.
    pub fn is_suspect(&self) -> bool {
        self.noise.total > 0 || !self.capabilities().reports_parity
    }

    /// Tells whether the port waits for its chip's buffer to empty whenever it is closed. A PL2303 on
    /// Linux does, for 2 s at 1200 baud or less.
    pub fn drains_on_close(&self) -> bool {
        self.timing.slowest_change > Duration::from_millis(1500)
    }

    fn note(&mut self, what: EventKind) {
        self.trace.add(self.clock.now(), what);
    }

    /// Tells the user what the dialogue is doing.
    pub fn report(&mut self, stage: Stage) {
        let is_finishing = self.cancellation.is_deferred && stage != Stage::Waking;
        self.reporter.report(if is_finishing { Stage::Finishing } else { stage });
    }

    /// Tells the user how many of a long job's steps are done.
    pub fn report_steps(&mut self, done: usize, all: usize) {
        self.reporter.progress.steps = Some((done as u32, all as u32));
        (self.reporter.on_progress)(self.reporter.progress);
    }

    /// Opens the port or changes its settings. A cancel does not interrupt this, since a port that
    /// was left half open could not be closed.
    pub async fn configure(&mut self, settings: LineSettings) -> Result<(), Failure> {
        if self.state == PortState::Open(settings)
            || self.is_open() && !self.capabilities().changes_line
        {
            return Ok(());
        }
        self.cancellation.check()?;
        let began = self.now();
        let deadline = began + OPEN_TIMEOUT;
        let is_reopening = self.state != PortState::NeverOpened;
        if is_reopening {
            self.state = PortState::Closed;
        }
        let opened = race(self.port.open(settings), &*self.clock, deadline, None).await?;
        match opened.unwrap_or(Err(PortError::Faulty)) {
            Err(PortError::Busy) if is_reopening => return Err(PortError::ReopenFailed.into()),
            opened => opened?,
        }
        if is_reopening {
            self.timing.slowest_change = self.timing.slowest_change.max(self.now() - began);
        }
        self.state = PortState::Open(settings);
        self.note(EventKind::Line(settings));
        Ok(())
    }

    pub(crate) async fn close(mut self) -> Trace {
        let deadline = self.now() + PORT_TIMEOUT;
        // Nothing more can be done about a port that does not close.
        let _ = race(self.port.close(), &*self.clock, deadline, None).await;
        self.trace
    }

    /// Queues the bytes, and returns the time at which the last of them will have left.
    pub async fn send(&mut self, bytes: &[u8]) -> Result<Duration, Failure> {
        self.cancellation.check()?;
        let start = self.idle_at();
        if let Some(ended) = self.timing.wake_up_ended.take() {
            self.note(EventKind::Pause { micros: start.saturating_sub(ended).as_micros() as u32 });
        }
        self.note(EventKind::Sent(Bytes(bytes.to_vec())));
        let end = start + self.settings().bytes(bytes.len());
        self.timing.sending_until = end;
        let cancel = self.cancellation.in_force();
        let written = race(self.port.write(bytes), &*self.clock, end + PORT_TIMEOUT, cancel);
        written.await?.ok_or(PortError::Faulty)??;
        Ok(end)
    }

    /// Returns the present time, or the end of sending if that lies ahead.
    pub(crate) fn idle_at(&self) -> Duration {
        self.now().max(self.timing.sending_until)
    }

    /// Returns the next bytes or line error, or `None` at the deadline.
    pub async fn receive(&mut self, deadline: Duration) -> Result<Option<Received>, Failure> {
        let received = if self.now() < deadline {
            race(self.port.read(), &*self.clock, deadline, self.cancellation.in_force()).await?
        } else {
            poll_once(self.port.read()).await
        };
        let Some(received) = received.transpose()? else { return Ok(None) };
        self.timing.last_heard = self.now();
        match &received {
            Received::Bytes(bytes) => self.note(EventKind::Received(Bytes(bytes.clone()))),
            Received::LineError => {
                self.note(EventKind::LineError);
                self.noise.count_line_error();
            }
        }
        Ok(Some(received))
    }

    /// Waits until the deadline, and returns how much noise there was meanwhile.
    pub(crate) async fn idle_until(&mut self, deadline: Duration) -> Result<usize, Failure> {
        let before = self.noise.total;
        // Past the deadline this takes what has already arrived, but not an endless stream.
        while let Some(received) = self.receive(deadline).await? {
            for byte in received.bytes() {
                self.noise.count_stray(*byte);
            }
            if self.now() > deadline + QUIET {
                break;
            }
        }
        Ok(self.noise.total - before)
    }

    /// Waits for `time`, and returns how much noise there was meanwhile.
    pub async fn idle_for(&mut self, time: Duration) -> Result<usize, Failure> {
        self.idle_until(self.now() + time).await
    }

    /// Waits without listening, so the port need not be open.
    pub(crate) async fn sleep(&mut self, time: Duration) -> Result<(), Failure> {
        race(pending::<()>(), &*self.clock, self.now() + time, self.cancellation.in_force())
            .await
            .map(drop)
    }

    /// Tells whether a parity error follows the bytes that have just arrived. Windows delivers the
    /// bad byte, and reports its error only with the next read.
    pub async fn error_follows(&mut self) -> Result<bool, Failure> {
        if !self.capabilities().reports_parity {
            return Ok(false);
        }
        let before = self.noise.line_errors;
        // The wait has two halves because drawing the values can hold the page up for all of the
        // first.
        for _ in 0..2 {
            self.idle_for(LATE_ERROR_WAIT / 2).await?;
        }
        Ok(self.noise.line_errors > before)
    }

    /// Gives the meter time to change from sending to listening.
    pub(crate) async fn wait_for_turnaround(&mut self, bit_times: usize) -> Result<(), Failure> {
        self.idle_until(self.timing.last_heard + self.settings().bits(bit_times)).await.map(drop)
    }

    /// Discards a reply that is under way, of up to `longest` bytes.
    pub async fn skip_reply(&mut self, longest: usize) -> Result<(), Failure> {
        let limit = self.idle_at() + QUIET + self.settings().bytes(longest);
        loop {
            let quiet_at =
                (self.timing.last_heard.max(self.timing.sending_until) + QUIET).min(limit);
            if self.receive(quiet_at).await?.is_none() || self.now() >= limit {
                return Ok(());
            }
        }
    }

    /// Sends the wake-up, waits for `pause`, and leaves the line set to `then`. It goes by the
    /// clock, because a finished write or drain does not mean that the bytes have left.
    pub(crate) async fn wake(
        &mut self,
        wake_up: WakeUp,
        pause: Duration,
        then: LineSettings,
    ) -> Result<(), Failure> {
        self.report(Stage::Waking);
        self.configure(if self.capabilities().changes_line { wake_up.settings } else { then })
            .await?;
        self.noise.wake_up_echo = Some(wake_up.byte);
        self.timing.wake_up_ended = None;
        let sent_at = self.send(&vec![wake_up.byte; wake_up.count]).await?;
        let mut ready_at = sent_at + pause;
        if self.settings() != then {
            self.idle_until(sent_at).await?;
            // Where the port's drain is accurate, it saves a wake-up that started late. It comes
            // only after the computed end, because a drain blocks the whole browser.
            race(self.port.drain(), &*self.clock, ready_at + pause, self.cancellation.in_force())
                .await?;
            ready_at = ready_at.max(self.now() + self.settings().bits(11));
        }
        self.idle_until(ready_at).await?;
        self.timing.last_heard = self.timing.last_heard.min(sent_at);
        self.timing.wake_up_ended = Some(sent_at);
        self.configure(then).await
    }

    /// Returns how long ago the wake-up ended, or `None` once something has been sent after it.
    pub(crate) fn since_wake_up(&self) -> Option<Duration> {
        self.timing.wake_up_ended.map(|ended| self.now().saturating_sub(ended))
    }
}
