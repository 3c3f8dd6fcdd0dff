mod exports;
mod forms;
mod history;
mod input;
mod logs;
mod pasted_values;
mod properties;

use std::sync::Arc;

use super::{Bytes, Capture, Export, Reading, Source, Timestamp};
use crate::meters::ModelChoices;
use crate::testing::reply;

/// A SHARKY 775 with E-7.
fn telegram(records: &str) -> Bytes {
    Bytes(reply(0x72, &format!("78 56 34 02 A5 11 40 04 01 70 00 00 {records}")))
}

fn capture(records: &str) -> Capture {
    let read_at = Timestamp::parse("2026-01-31T09:12:04+01:00");
    Capture { read_at, source: Source::Meter, ..Capture::pasted(telegram(records).0) }
}

fn export(capture: Capture) -> Export {
    Export::of(vec![Arc::new(Reading::decode(capture, &ModelChoices::new()).unwrap())])
}
