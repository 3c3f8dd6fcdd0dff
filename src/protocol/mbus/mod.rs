//! Wired M-Bus (EN 13757-2 and -3).

pub mod command;
pub mod data;
pub mod deframer;
pub mod explain;
mod fixed;
pub mod transport;
pub mod frame;
pub(super) mod record;
mod telegram;
mod vif;
pub(super) mod vife;
pub mod security;
