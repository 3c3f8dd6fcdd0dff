//! Views that several pages share.

pub mod bytes;
pub mod changes;
pub mod charts;
pub mod history;
pub mod options;
pub mod reading;
pub mod status;
