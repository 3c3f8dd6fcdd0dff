//! Kamstrup's MULTICAL, whose optical port speaks KMP.

mod dialogue;
mod faults;
mod logs;
mod models;
mod simulated;
#[cfg(test)]
mod tests;

use std::time::Duration;

use master::{Access, Probe, ProbeMethod, Turn};
use protocol::{Content, Maker, Protocol, Telegram};
use reading::{Capture, MakeKey};
use simulator::Core;

use self::simulated::Multical;
use crate::{DemoMeter, Make};

pub(crate) static MAKE: Make = Make {
    key: MakeKey("kamstrup"),
    name: "Kamstrup",
    maker_codes: &[b"KAM"],
    list_words: &["kamstrup", "multical"],
    recognise: models::recognise,
    selectable_models: models::ALL,
    amend: name_the_maker,
    access: Access {
        protocol: Protocol::Kmp,
        probes: &[(Turn::Quick, &PROBE)],
        read: |session, found, _, on_preliminary| {
            Box::pin(dialogue::read(session, found, on_preliminary))
        },
        read_history: |session, found| Box::pin(dialogue::read_history(session, found)),
        sample: |session, first| Box::pin(dialogue::sample(session, first)),
        ..Access::STANDARD
    },
    demo_meters: &[
        DemoMeter::new("multical603", "MULTICAL 603", |now| {
            Box::new(Multical::new(Core::new(63_345_678, now), true))
        }),
        DemoMeter::new("multical602", "MULTICAL 602", |now| {
            Box::new(Multical::new(Core::new(64_345_678, now), false))
        }),
    ],
    ..Make::DEFAULTS
};

static PROBE: Probe = Probe {
    timeout: Duration::from_millis(1700),
    method: ProbeMethod::Custom(|session| Box::pin(dialogue::probe(session))),
};

/// Adds the maker to each KMP reply. The reply names none, since only Kamstrup speaks this
/// protocol.
fn name_the_maker(capture: &Capture, telegrams: &mut [Telegram]) {
    for telegram in telegrams.iter_mut().filter(|_| capture.protocol == Protocol::Kmp) {
        if !matches!(telegram.content, Content::Command(_)) {
            telegram.header.maker = Some(Maker::from_letters(b"KAM"));
        }
    }
}
