//! M-Bus, optical and wired.
//!
//! `exchange` sends one frame and listens, and the [`Link`] adds waking, addressing and retries.
//! Every job begins with [`look`], which changes nothing. One that chooses another telegram does so
//! inside a [`visit()`], which puts the meter back.

mod agreement;
mod configure;
mod effect;
mod exchange;
mod link;
mod memory;
mod read;
mod register_list;
mod restore;
mod scan;
mod stream;
mod telegrams;
mod visit;

pub use configure::{ChangeAttempt, apply, read_settings};
pub use exchange::{
    ExchangeOutcome, Expect, PROBE_ALLOWANCE, REPLY_ALLOWANCE, SHORTEST_TELEGRAM, exchange,
};
pub use link::probe::{FirstFrame, LINK_RESET_PROBE, STANDARD_PROBE, probe, probe_again};
pub use link::{Link, Reply};
pub use memory::{MemoryArea, MemoryPage};
pub use read::{mark_as_full_reading, read, read_without_logs, sample};
pub use restore::{OriginalState, PendingRestore, RestoreOutcome, Restores};
pub use scan::{FoundMeter, scan_primary, scan_secondary};
pub use stream::{Stream, receive_stream};
pub use telegrams::{ReplyKind, check_refusal, request_telegram};
pub use visit::{Visit, look, visit};
