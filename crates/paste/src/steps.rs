//! Long work as a future that pauses often, so that a page can draw in between.

use std::pin::pin;
use std::task::{Context, Poll, Waker};

/// In bytes of input, or their like. Some milliseconds in a browser.
const WORK_PER_STEP: usize = 16_000;

#[derive(Default)]
pub struct Pace {
    since_pause: usize,
}

impl Pace {
    pub async fn after(&mut self, work: usize) {
        self.since_pause += work;
        if self.since_pause >= WORK_PER_STEP {
            self.since_pause = 0;
            futures_lite::future::yield_now().await;
        }
    }
}

/// Runs `work`, which waits for nothing but its [`Pace`], to its end.
pub(crate) fn block_on<T>(work: impl Future<Output = T>) -> T {
    let mut work = pin!(work);
    loop {
        if let Poll::Ready(result) = work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return result;
        }
    }
}
