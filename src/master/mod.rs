//! The dialogue with a meter, async over a [`Port`] and a [`Clock`].
//!
//! The [`Line`] moves bytes and knows no protocol. Each protocol has a folder with a link, which
//! wakes, addresses and retries, and with its jobs as functions.

mod cancel;
mod diagnosis;
mod failure;
mod line;
pub mod mbus;
mod plan;
mod port;
mod progress;
pub mod trace;

#[cfg(test)]
#[cfg(not(target_arch = "wasm32"))]
mod tests;

pub use cancel::Cancel;
pub use diagnosis::{Echo, test_head};
pub use failure::{Failure, Foreign};
pub use line::Line;
pub use plan::{Connection, Plan, Target, WakeUp};
pub use port::{Abilities, Clock, LineSettings, Port, PortError, Received, Task};
pub use progress::{Progress, Stage};
