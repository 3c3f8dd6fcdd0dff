//! M-Bus, optical and wired.
//!
//! `exchange` sends one frame and listens, and `link` adds waking, addressing and retries. The
//! jobs are functions over a [`Session`], which holds the link. Each runs inside a `visit`, which
//! looks first and puts the meter back.

mod agreement;
mod approach;
mod configure;
mod effect;
mod exchange;
mod frame_count;
mod history;
mod link;
mod memory;
mod memory_viewer;
mod patience;
mod read;
mod rolling;
mod scan;
mod telegrams;
mod visit;
mod waking;

pub(super) use approach::{Approach, Sign, approach};
pub use configure::{Applied, apply, read_settings};
pub(super) use history::read_history;
pub(super) use link::Link;
pub use memory_viewer::{MemoryArea, MemoryPage, read_memory};
pub use read::read_at;
pub(super) use read::{read, read_for_bill, sample};
pub use scan::{Found, scan_primary, scan_secondary};
pub use visit::{Displaced, Left};

use super::Session;
