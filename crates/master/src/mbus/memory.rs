//! What the memory viewer asks for, and what it gets.

use reading::Bytes;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MemoryArea {
    At(u16),
    LoadManagement,
    Manufacturing,
}

/// One reply.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct MemoryPage {
    /// None where the address is not known: `data` is then the meter's whole maker's block.
    pub address: Option<u16>,
    pub data: Bytes,
    pub telegram: Bytes,
}
