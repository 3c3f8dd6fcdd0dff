//! The user's "Cancel".

use std::cell::Cell;
use std::future::poll_fn;
use std::rc::Rc;
use std::task::{Poll, Waker};

use crate::Failure;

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

/// A dialogue's view of the user's cancel, which it can put off while it must not be interrupted.
pub struct Cancellation {
    pub(crate) cancel: Cancel,
    /// While this is set, a cancel has no effect. It takes effect when this is cleared.
    pub is_deferred: bool,
}

impl Cancellation {
    /// Fails if the user has cancelled and the cancel is not deferred.
    pub fn check(&self) -> Result<(), Failure> {
        if !self.is_deferred && self.cancel.is_requested() {
            Err(Failure::Cancelled)
        } else {
            Ok(())
        }
    }

    pub(crate) fn in_force(&self) -> Option<&Cancel> {
        (!self.is_deferred).then_some(&self.cancel)
    }
}
