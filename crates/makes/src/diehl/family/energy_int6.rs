//! The ENERGY-INT 6. Its document differs from the SCYLAR INT 7's only in the version byte.

use reading::Certainty;

use super::scylar_int7;
use crate::diehl::family::{Family, Signature};

pub const FAMILY: Family = Family {
    key: "energy-int6",
    name: "ENERGY-INT 6",
    signatures: &[
        // Real telegrams with this header differ from the document, so it covers other models too.
        Signature::new(b"HYD", 0x28, Certainty::Likely),
        Signature::relative(b"DFS", 0x2B, "Danfoss SONOMETER 1000"),
    ],
    ..scylar_int7::FAMILY
};
