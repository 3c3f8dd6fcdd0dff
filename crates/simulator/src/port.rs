//! Puts a [`Wire`] behind the [`Port`] trait, on any clock.

use std::cell::RefCell;
use std::future::pending;
use std::rc::Rc;

use master::{Capabilities, Clock, LineSettings, Port, PortError, Received, Task};

use super::Wire;

/// A serial port whose far end is a simulated [`Wire`].
#[derive(Clone)]
pub struct SimulatedPort {
    wire: Rc<RefCell<Wire>>,
    clock: Rc<dyn Clock>,
    was_opened: bool,
}

impl SimulatedPort {
    /// Makes a closed port. The wire is shared, so that its meters outlast one dialogue.
    pub fn new(wire: Rc<RefCell<Wire>>, clock: Rc<dyn Clock>) -> Self {
        Self { wire, clock, was_opened: false }
    }
}

impl Port for SimulatedPort {
    fn capabilities(&self) -> Capabilities {
        self.wire.borrow().capabilities
    }

    fn open(&mut self, line: LineSettings) -> Task<'_, Result<(), PortError>> {
        Box::pin(async move {
            let (is_open, delay) =
                (self.wire.borrow().is_open(), self.wire.borrow().faults.reopen_time);
            let drain_time = self.wire.borrow().drain_time();
            if let Some(time) = drain_time {
                self.clock.sleep_until(self.clock.now() + time).await;
            }
            if self.was_opened && self.wire.borrow().faults.failing_reopens > 0 {
                let mut wire = self.wire.borrow_mut();
                wire.faults.failing_reopens -= 1;
                wire.set_line(self.clock.now(), None)?;
                return Err(PortError::Busy);
            }
            self.wire.borrow_mut().set_line(self.clock.now(), Some(line))?;
            self.was_opened = true;
            if is_open && !delay.is_zero() {
                self.clock.sleep_until(self.clock.now() + delay).await;
            }
            Ok(())
        })
    }

    fn write<'a>(&'a mut self, bytes: &'a [u8]) -> Task<'a, Result<(), PortError>> {
        Box::pin(async move { self.wire.borrow_mut().write(self.clock.now(), bytes) })
    }

    fn drain(&mut self) -> Task<'_, ()> {
        Box::pin(async move { self.wire.borrow_mut().drain(self.clock.now()) })
    }

    fn read(&mut self) -> Task<'_, Result<Received, PortError>> {
        Box::pin(async move {
            loop {
                if let Some(received) = self.wire.borrow_mut().read(self.clock.now())? {
                    return Ok(received);
                }
                let next = self.wire.borrow().next_event();
                match next {
                    Some(at) => self.clock.sleep_until(at).await,
                    None => pending().await,
                }
            }
        })
    }

    fn close(&mut self) -> Task<'_, ()> {
        Box::pin(async move {
            // An unplugged port counts as closed.
            let _ = self.wire.borrow_mut().set_line(self.clock.now(), None);
        })
    }
}
