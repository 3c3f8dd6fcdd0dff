//! What the memory viewer asks for, and what it gets.

use reading::Bytes;
use serde::Serialize;

/// The part of a meter's memory that the viewer reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MemoryArea {
    /// The memory from this address on.
    At(u16),
    /// What the meter sends after the application reset for load management.
    LoadManagement,
    /// What the meter sends after the application reset for manufacturing.
    Manufacturing,
}

/// The memory in one reply of the meter.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct MemoryPage {
    /// The address of `data`. If it is not known, `data` is all the manufacturer-specific data of
    /// the reply.
    pub address: Option<u16>,
    /// The bytes of memory.
    pub data: Bytes,
    /// The whole frame that they came in.
    pub telegram: Bytes,
}
