//! The dialogue with a meter, async over a [`Port`] and a [`Clock`].
//!
//! The [`Line`] moves bytes and knows no protocol. The search finds the one that answers. Each
//! protocol has a link, which wakes, addresses and retries, and its jobs as functions.

mod cancel;
mod diagnosis;
mod failure;
mod iec62056;
mod jobs;
mod kmp;
mod line;
mod live;
pub mod mbus;
mod plan;
mod port;
mod progress;
mod readout;
pub mod search;
mod session;
pub mod trace;

pub use cancel::Cancel;
pub use diagnosis::{Echo, test_head};
pub use failure::{Failure, Foreign};
pub use jobs::{read, read_for_bill, read_history};
pub use line::Line;
pub use live::{LiveEvent, Schedule, watch};
pub use plan::{Connection, Plan, Target, WakeUp};
pub use port::{Abilities, Clock, LineSettings, Port, PortError, Received, Task};
pub use progress::{Progress, Stage};
pub use readout::{Glimpse, Readout};
pub use search::Rest;
pub use session::{Ending, Session, Setup};
