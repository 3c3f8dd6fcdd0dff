//! ENERGY-INT 6. Its document differs from the SCYLAR INT 7's only in the version byte.

use super::{Certainty, Family, Signature, scylar_int7};

pub const FAMILY: Family = Family {
    key: "energy-int6",
    name: "ENERGY-INT 6",
    // Real telegrams with this header differ from the document, so it covers other models too.
    signatures: &[Signature::new(b"HYD", 0x28, Certainty::Likely)],
    ..scylar_int7::FAMILY
};
