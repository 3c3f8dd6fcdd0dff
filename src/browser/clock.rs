//! The browser's clock and timers.
//!
//! In a hidden tab, a timer takes a second or more, which would spoil the pause after a meter's
//! wake-up. A timer in a worker, which is not slowed, therefore runs beside each of the page's.

use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::task::{Poll, Waker};
use std::time::Duration;

use futures_lite::future::or;
use gloo_timers::future::TimeoutFuture;
use js_sys::Date;
use master::{Clock, Task};
use reading::Timestamp;
use web_sys::{Performance, Worker};

use super::js::{listen, window};

thread_local! {
    static PERFORMANCE: Option<Performance> = window().performance();
    static WORKER: Option<Worker> = start_worker();
    static WORKER_FAILED: Cell<bool> = const { Cell::new(false) };
    static WAKERS: RefCell<Vec<Waker>> = const { RefCell::new(Vec::new()) };
}

/// The device's real time, as a [`Clock`].
pub struct BrowserClock;

fn start_worker() -> Option<Worker> {
    let worker = Worker::new("timer.js").ok()?;
    listen(&worker, "message", Box::new(|_| WAKERS.take().into_iter().for_each(Waker::wake)));
    listen(&worker, "error", Box::new(|_| WORKER_FAILED.set(true)));
    Some(worker)
}

/// Waits for `deadline` by the worker's timer, or for ever if the worker is missing. Each message
/// from the worker wakes all waiting tasks, which then check the clock.
async fn worker_timer(milliseconds: u32, deadline: Duration) {
    let ask = |worker: &Worker| worker.post_message(&(milliseconds + 1).into()).is_ok();
    let is_set = !WORKER_FAILED.get() && WORKER.with(|worker| worker.as_ref().is_some_and(ask));
    poll_fn(|context| {
        if BrowserClock.now() >= deadline {
            return Poll::Ready(());
        }
        WAKERS.with_borrow_mut(|wakers| {
            if is_set && !wakers.iter().any(|waker| waker.will_wake(context.waker())) {
                wakers.push(context.waker().clone());
            }
        });
        Poll::Pending
    })
    .await;
}

/// Runs `action` after a delay. Unlike a forgotten `gloo_timers` `Timeout`, this frees the closure.
pub fn after(milliseconds: u32, action: impl FnOnce() + 'static) {
    let timer = TimeoutFuture::new(milliseconds);
    wasm_bindgen_futures::spawn_local(async move {
        timer.await;
        action();
    });
}

fn offset_minutes(date: &Date) -> i16 {
    -date.get_timezone_offset() as i16
}

impl BrowserClock {
    /// Loads the timer worker now, so that it is there before the first wake-up.
    pub fn prepare() {
        WORKER.with(|_| {});
    }

    /// Returns how many minutes the device's time zone was ahead of UTC at a Unix time.
    pub fn offset_at(seconds: i64) -> i16 {
        offset_minutes(&Date::new(&(seconds as f64 * 1000.0).into()))
    }

    pub fn unix_milliseconds() -> i64 {
        Date::now() as i64
    }
}

impl Clock for BrowserClock {
    fn now(&self) -> Duration {
        let milliseconds =
            PERFORMANCE.with(|clock| clock.as_ref().map_or_else(Date::now, Performance::now));
        Duration::from_micros((milliseconds * 1000.0) as u64)
    }

    fn sleep_until(&self, deadline: Duration) -> Task<'static, ()> {
        Box::pin(async move {
            while let Some(left) = deadline.checked_sub(Self.now()).filter(|left| !left.is_zero()) {
                let milliseconds = (left.as_micros() as u64).div_ceil(1000) as u32;
                or(TimeoutFuture::new(milliseconds), worker_timer(milliseconds, deadline)).await;
            }
        })
    }

    fn local_time(&self) -> Timestamp {
        let now = Date::new_0();
        Timestamp::new(now.get_time() as i64 / 1000, offset_minutes(&now))
    }

    fn standard_time(&self) -> Timestamp {
        // In either hemisphere, one of January and July has no summer time.
        let year = Date::new_0().get_full_year();
        let offset_in = |month| offset_minutes(&Date::new_with_year_month_day(year, month, 15));
        Timestamp::new(self.local_time().unix_seconds(), offset_in(0).min(offset_in(6)))
    }
}

/// Runs `work` in short slices, so that the page stays responsive. `work` must yield often and wait
/// for nothing else.
pub async fn in_slices<T>(work: impl Future<Output = T>) -> T {
    const SLICE_MS: f64 = 30.0;
    let mut work = std::pin::pin!(work);
    loop {
        let end = Date::now() + SLICE_MS;
        loop {
            if let Some(result) = futures_lite::future::poll_once(&mut work).await {
                return result;
            }
            if Date::now() >= end {
                break;
            }
        }
        BrowserClock.sleep_until(BrowserClock.now() + Duration::from_millis(1)).await;
    }
}
