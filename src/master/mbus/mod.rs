//! M-Bus, optical and wired.
//!
//! `exchange` sends one frame and listens, and `link` adds waking, addressing and retries. The
//! jobs are functions over a [`Session`], which holds the link.

mod agreement;
mod configure;
mod exchange;
mod history;
mod link;
mod live;
mod memory;
mod patience;
mod read;
mod scan;
mod session;
mod waking;

pub use configure::{Applied, apply, read_settings};
pub use history::read_history;
pub use live::{LiveEvent, Schedule, watch};
pub use memory::{MemoryArea, MemoryPage, read_memory};
pub use read::{read, read_at};
pub use scan::{Found, scan_primary, scan_secondary};
pub use session::{Ending, Session, Setup};
