//! The families that we can also set up, and whose memory we know. Each is one file of data.

mod energy_int6;
mod scylar_int7;
mod scylar_int8;
mod sharky775;

pub(super) use sharky775::SHARKY_774;

use super::Family;

pub static FAMILIES: &[&Family] =
    &[&sharky775::FAMILY, &scylar_int8::FAMILY, &scylar_int7::FAMILY, &energy_int6::FAMILY];
