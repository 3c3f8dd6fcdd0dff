//! Runs the async dialogue over a blocking port, on the calling thread.

use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::io::{self, ErrorKind};
use std::pin::pin;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::{Context, Poll, Waker};
use std::time::{Duration, Instant};

use master::{Cancel, Capabilities, Clock, LineSettings, PortError, Received, Task};
use reading::Timestamp;

/// No wait is longer than this, so that a cancel is noticed soon.
const LONGEST_WAIT: Duration = Duration::from_millis(100);

/// An open serial port with an optical head. `examples/read.rs` implements it for the `serialport` crate.
pub trait Port {
    /// Changes the settings at once, without waiting for bytes that are still unsent.
    fn configure(&mut self, settings: SerialSettings) -> io::Result<()>;

    /// Queues all of `bytes`. It need not wait until they have left.
    fn write(&mut self, bytes: &[u8]) -> io::Result<()>;

    /// Waits up to `timeout` for bytes, and returns how many it has put into `buffer`.
    /// If none come, it returns 0 or an error of the kind [`ErrorKind::TimedOut`].
    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> io::Result<usize>;

    /// Tells whether [`Self::read`] reports every byte of wrong parity as [`ErrorKind::InvalidData`].
    /// If not, each M-Bus telegram is read twice, because its checksum alone can miss damage.
    fn reports_parity_errors(&self) -> bool {
        false
    }
}

/// The settings that a meter needs. There are always eight data bits, and no flow control.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SerialSettings {
    /// The speed in bits a second.
    pub baud: u32,
    /// Each byte has an even parity bit. Otherwise it has none.
    pub even_parity: bool,
    /// Each byte has two stop bits. Otherwise it has one.
    pub two_stop_bits: bool,
}

/// The driver serves as the dialogue's port and clock, and waits whenever the dialogue cannot go on.
#[derive(Clone)]
pub struct Driver {
    shared: Rc<Shared>,
    pub cancel_flag: Arc<AtomicBool>,
}

struct Shared {
    port: RefCell<Box<dyn Port>>,
    started: Instant,
    next_deadline: Cell<Option<Duration>>,
    wants_bytes: Cell<bool>,
    unread: Cell<Option<Result<Received, PortError>>>,
    error: Cell<Option<io::Error>>,
}

impl Driver {
    pub fn new(port: Box<dyn Port>) -> Self {
        let shared = Shared {
            port: RefCell::new(port),
            started: Instant::now(),
            next_deadline: Cell::default(),
            wants_bytes: Cell::default(),
            unread: Cell::default(),
            error: Cell::default(),
        };
        Self { shared: Rc::new(shared), cancel_flag: Arc::default() }
    }

    pub fn block_on<T>(&self, cancel: &Cancel, dialogue: impl Future<Output = T>) -> T {
        let mut dialogue = pin!(dialogue);
        loop {
            if self.cancel_flag.swap(false, Ordering::Relaxed) {
                cancel.request();
            }
            if let Poll::Ready(result) =
                dialogue.as_mut().poll(&mut Context::from_waker(Waker::noop()))
            {
                return result;
            }
            let until_deadline = self
                .shared
                .next_deadline
                .take()
                .map(|deadline| deadline.saturating_sub(self.now()));
            let wait = until_deadline.map_or(LONGEST_WAIT, |wait| wait.min(LONGEST_WAIT));
            if self.shared.wants_bytes.take() {
                self.shared.unread.set(self.receive(wait))
            } else {
                std::thread::sleep(wait)
            }
        }
    }

    /// Returns the system's own words for the port's last failure.
    pub fn take_error(&self) -> Option<io::Error> {
        self.shared.error.take()
    }

    fn receive(&self, timeout: Duration) -> Option<Result<Received, PortError>> {
        let mut buffer = [0; 1024];
        let outcome = self.shared.port.borrow_mut().read(&mut buffer, timeout);
        match outcome {
            Ok(0) => None,
            Ok(count) => Some(Ok(Received::Bytes(buffer.into_iter().take(count).collect()))),
            Err(error) => match error.kind() {
                ErrorKind::TimedOut | ErrorKind::WouldBlock | ErrorKind::Interrupted => None,
                ErrorKind::InvalidData => Some(Ok(Received::LineError)),
                _ => Some(Err(self.keep(error, PortError::Unplugged))),
            },
        }
    }

    fn keep(&self, error: io::Error, meaning: PortError) -> PortError {
        self.shared.error.set(Some(error));
        meaning
    }
}

impl master::Port for Driver {
    fn capabilities(&self) -> Capabilities {
        Capabilities {
            reports_parity: self.shared.port.borrow().reports_parity_errors(),
            changes_line: true,
        }
    }

    fn open(
        &mut self,
        LineSettings { baud, even_parity, two_stop_bits }: LineSettings,
    ) -> Task<'_, Result<(), PortError>> {
        let outcome = self.shared.port.borrow_mut().configure(SerialSettings {
            baud,
            even_parity,
            two_stop_bits,
        });
        Box::pin(async { outcome.map_err(|error| self.keep(error, PortError::Faulty)) })
    }

    fn write<'a>(&'a mut self, bytes: &'a [u8]) -> Task<'a, Result<(), PortError>> {
        Box::pin(async {
            self.shared
                .port
                .borrow_mut()
                .write(bytes)
                .map_err(|error| self.keep(error, PortError::Unplugged))
        })
    }

    fn read(&mut self) -> Task<'_, Result<Received, PortError>> {
        Box::pin(poll_fn(|_| {
            let received = self.shared.unread.take().or_else(|| self.receive(Duration::ZERO));
            self.shared.wants_bytes.set(received.is_none());
            received.map_or(Poll::Pending, Poll::Ready)
        }))
    }

    fn close(&mut self) -> Task<'_, ()> {
        Box::pin(async {})
    }
}

impl Clock for Driver {
    fn now(&self) -> Duration {
        self.shared.started.elapsed()
    }

    fn sleep_until(&self, deadline: Duration) -> Task<'static, ()> {
        let shared = self.shared.clone();
        Box::pin(poll_fn(move |_| {
            if shared.started.elapsed() >= deadline {
                return Poll::Ready(());
            }
            shared
                .next_deadline
                .set(Some(shared.next_deadline.get().map_or(deadline, |next| next.min(deadline))));
            Poll::Pending
        }))
    }

    fn local_time(&self) -> Timestamp {
        let now = jiff::ZonedDateTime::now();
        Timestamp::new(now.timestamp().as_second(), (now.offset().seconds() / 60) as i16)
    }

    /// Only setting a meter's clock needs the standard time, and a reader sets nothing.
    fn standard_time(&self) -> Timestamp {
        self.local_time()
    }
}
