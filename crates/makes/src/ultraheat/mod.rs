//! Landis+Gyr's and Siemens's Ultraheat UH50, T550 and 2WR5, whose optical port sends text.

mod dialogue;
mod models;
mod simulated;
#[cfg(test)]
mod tests;
mod value_widths;

use std::time::Duration;

use master::{Access, LiveViewLimit, Probe, ProbeMethod, Turn};
use protocol::Protocol;
use reading::MakeKey;
use simulator::Core;

use self::simulated::Ultraheat;
use crate::{DemoMeter, Make};

pub(crate) static MAKE: Make = Make {
    key: MakeKey("ultraheat"),
    name: "Ultraheat UH50, T550, 2WR5",
    maker_codes: &[b"LUG"],
    list_words: &["landis", "ultraheat", "uh50", "t550", "2wr5"],
    recognise: models::recognise,
    access: Access {
        protocol: Protocol::Iec62056,
        probes: &[(Turn::Quick, &PROBE)],
        live_view_limit: Some(LiveViewLimit::NoPresentValues),
        ..Access::STANDARD
    },
    demo_meters: &[DemoMeter::new("uh50", "Ultraheat UH50", |now| {
        Box::new(Ultraheat::new(Core::new(62_345_678, now)))
    })],
    ..Make::DEFAULTS
};

static PROBE: Probe = Probe {
    timeout: Duration::from_millis(3200),
    method: ProbeMethod::Custom(|session| Box::pin(dialogue::probe(session))),
};
