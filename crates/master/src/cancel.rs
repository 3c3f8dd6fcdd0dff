//! The user's "Cancel".

use std::cell::Cell;
use std::future::poll_fn;
use std::rc::Rc;
use std::task::{Poll, Waker};

#[derive(Clone, Default)]
pub struct Cancel(Rc<Shared>);

#[derive(Default)]
struct Shared {
    requested: Cell<bool>,
    waker: Cell<Option<Waker>>,
}

impl Cancel {
    pub fn request(&self) {
        self.0.requested.set(true);
        if let Some(waker) = self.0.waker.take() {
            waker.wake();
        }
    }

    pub fn is_requested(&self) -> bool {
        self.0.requested.get()
    }

    /// For one waiter at a time.
    pub async fn requested(&self) {
        poll_fn(|context| {
            self.0.waker.set(Some(context.waker().clone()));
            if self.is_requested() { Poll::Ready(()) } else { Poll::Pending }
        })
        .await;
    }
}
