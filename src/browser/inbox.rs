//! Between a port's one read loop and its callers. A browser read that is abandoned in a race
//! loses its chunk; waiting here can be abandoned freely.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::future::poll_fn;
use std::task::{Poll, Waker};

use master::{PortError, Received};

#[derive(Default)]
pub struct Inbox {
    queue: RefCell<VecDeque<Received>>,
    error: Cell<Option<PortError>>,
    waker: Cell<Option<Waker>>,
    /// The port is being closed, so the read loop's end is no failure.
    pub is_closing: Cell<bool>,
}

impl Inbox {
    pub fn push(&self, received: Received) {
        self.queue.borrow_mut().push_back(received);
        self.wake();
    }

    /// Final. What arrived before is still delivered.
    pub fn fail(&self, error: PortError) {
        self.error.set(Some(error));
        self.wake();
    }

    fn wake(&self) {
        if let Some(waker) = self.waker.take() {
            waker.wake();
        }
    }

    pub async fn next(&self) -> Result<Received, PortError> {
        poll_fn(|context| match (self.queue.borrow_mut().pop_front(), self.error.get()) {
            (Some(received), _) => Poll::Ready(Ok(received)),
            (None, Some(error)) => Poll::Ready(Err(error)),
            (None, None) => {
                self.waker.set(Some(context.waker().clone()));
                Poll::Pending
            }
        })
        .await
    }
}
