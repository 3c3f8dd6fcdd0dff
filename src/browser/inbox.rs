//! The queue between a port's single read loop and its callers.
//!
//! A browser read that is abandoned, for example at a timeout, loses its bytes. Waiting on this
//! queue can be abandoned without any loss.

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
    /// Whether the port is being closed, which tells the read loop to end.
    pub is_closing: Cell<bool>,
}

impl Inbox {
    pub fn push(&self, received: Received) {
        self.queue.borrow_mut().push_back(received);
        self.wake();
    }

    /// Ends the queue with an error. What arrived before is still delivered first.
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
