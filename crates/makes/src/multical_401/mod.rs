//! Kamstrup's older MULTICAL 401 and 66C, whose optical port sends text instead of speaking KMP.

mod dialogue;
mod models;
mod simulated;
#[cfg(test)]
mod tests;

use std::time::Duration;

use master::iec62056::SIGN_ON_PROBE;
use master::{Access, Probe, ProbeMethod, Turn};
use protocol::Protocol;
use reading::MakeKey;
use simulator::Core;

use self::simulated::Multical401;
use crate::{DemoMeter, Make};

pub(crate) static MAKE: Make = Make {
    key: MakeKey("multical_401"),
    name: "Kamstrup MULTICAL 401, 66C",
    maker_codes: &[b"KAM"],
    list_words: &["multical401", "mc401", "66c"],
    recognise: models::recognise,
    access: Access {
        protocol: Protocol::Iec62056,
        probes: &[(Turn::IfExpected, &SIGN_ON_PROBE), (Turn::Rare, &FIELDS_PROBE)],
        after_sign_on: Some((models::MAKER, |session, name| {
            Box::pin(dialogue::after_sign_on(session, name))
        })),
        read: |session, found, _, on_preliminary| {
            Box::pin(dialogue::read(session, found, on_preliminary))
        },
        sample: |session, _| Box::pin(dialogue::sample(session)),
        ..Access::STANDARD
    },
    demo_meters: &[DemoMeter::new("multical401", "MULTICAL 401", |now| {
        Box::new(Multical401::new(Core::new(59_345_678, now)))
    })],
    ..Make::DEFAULTS
};

static FIELDS_PROBE: Probe = Probe {
    timeout: Duration::from_millis(3250),
    method: ProbeMethod::Custom(|session, _| Box::pin(dialogue::probe(session))),
};
