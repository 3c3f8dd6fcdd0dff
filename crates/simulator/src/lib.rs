//! Simulated meters on a simulated line, for the demo and the tests.
//!
//! The simulator is a judge, not a mirror: it sleeps through a short wake-up, a late request or
//! the wrong parity. What it knows of real meters comes from their documents.

mod demo;
mod eye;
mod faults;
mod frame_memory;
mod household;
mod listener;
mod memory;
mod meter;
pub mod others;
mod port;
mod replies;
pub mod variant;
mod wire;

pub mod virtual_time;

#[cfg(test)]
mod tests;

pub use demo::{DemoMeter, DemoModel, demo_bus};
pub use faults::{Faults, Mishap};
pub use household::Household;
pub use meter::Meter;
pub use port::SimulatedPort;
pub use wire::Wire;
