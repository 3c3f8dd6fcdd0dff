//! A clock that jumps to the next deadline whenever nothing else can happen.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use master::{Clock, Task};
use reading::Timestamp;

/// The local time at which a virtual clock starts, in seconds since 1970. It is 2026-07-15
/// 10:20:30, in summer time at UTC+2.
pub const EPOCH: i64 = 1_784_110_830;

/// A clock on which waiting takes no real time. All clones show the same time.
#[derive(Clone, Default)]
pub struct VirtualClock {
    now: Rc<Cell<Duration>>,
    next_deadline: Rc<Cell<Option<Duration>>>,
}

impl VirtualClock {
    /// Runs `future` to its end, and moves the time on whenever it waits.
    ///
    /// # Panics
    ///
    /// Panics if the future waits for anything but this clock, since it would never end.
    pub fn run<T>(&self, future: impl Future<Output = T>) -> T {
        let mut future = pin!(future);
        let mut context = Context::from_waker(Waker::noop());
        loop {
            if let Poll::Ready(result) = future.as_mut().poll(&mut context) {
                return result;
            }
            let Some(deadline) = self.next_deadline.take() else {
                panic!("the dialogue waits without a deadline")
            };
            self.now.set(deadline);
        }
    }
}

impl Clock for VirtualClock {
    fn now(&self) -> Duration {
        self.now.get()
    }

    fn sleep_until(&self, deadline: Duration) -> Task<'static, ()> {
        let clock = self.clone();
        Box::pin(poll_fn(move |_| {
            if clock.now() >= deadline {
                return Poll::Ready(());
            }
            let earliest = clock.next_deadline.get().map_or(deadline, |next| next.min(deadline));
            clock.next_deadline.set(Some(earliest));
            Poll::Pending
        }))
    }

    fn local_time(&self) -> Timestamp {
        Timestamp::new(EPOCH - 7200 + self.now().as_secs() as i64, 120)
    }

    fn standard_time(&self) -> Timestamp {
        Timestamp::new(self.local_time().unix_seconds(), 60)
    }
}
