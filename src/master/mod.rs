//! The dialogue with a meter, async over a [`Port`] and a [`Clock`].
//!
//! `link` sends one frame and listens. `session` adds waking, addressing and retries. The jobs
//! (`read`, `history`, `configure`, `scan`, `live`) are built on that.

mod agreement;
mod cancel;
mod configure;
mod diagnosis;
mod failure;
mod history;
mod link;
mod live;
mod memory;
mod plan;
mod port;
mod read;
mod scan;
mod session;
pub mod trace;

#[cfg(test)]
#[cfg(not(target_arch = "wasm32"))]
mod tests;

pub use cancel::Cancel;
#[cfg(test)]
#[cfg(not(target_arch = "wasm32"))]
pub use configure::Applied;
pub use diagnosis::Echo;
pub use failure::{Failure, Foreign};
pub use live::{LiveEvent, Schedule};
pub use memory::{MemoryArea, MemoryPage};
pub use plan::{Connection, Plan, Target, WakeUp};
pub use port::{Abilities, Clock, Line, Port, PortError, Received, Task};
pub use scan::Found;
#[cfg(test)]
#[cfg(not(target_arch = "wasm32"))]
pub use session::Ending;
pub use session::{Progress, Session, Setup, Stage};
