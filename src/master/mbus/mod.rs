//! M-Bus, optical and wired.
//!
//! `exchange` sends one frame and listens, and `link` adds waking, addressing and retries. The
//! jobs are functions over a [`Session`], which holds the link. Each runs inside a `visit`, which
//! looks first and puts the meter back.

mod agreement;
mod configure;
mod effect;
mod exchange;
mod frame_count;
mod history;
mod link;
mod live;
mod memory;
mod memory_viewer;
mod patience;
mod read;
mod scan;
mod session;
mod telegrams;
mod visit;
mod waking;

pub use configure::{apply, read_settings};
pub use history::read_history;
pub use live::{LiveEvent, Schedule, watch};
pub use memory_viewer::{MemoryArea, MemoryPage, read_memory};
pub use read::{Readout, read, read_at, read_for_bill};
pub use scan::{Found, scan_primary, scan_secondary};
pub use session::{Session, Setup};
pub use visit::{Glimpse, Left};
#[cfg(test)]
pub use {configure::Applied, session::Ending, visit::Displaced};
