//! Landis+Gyr's and Siemens's Ultraheat UH50, T550 and 2WR5, whose optical port sends text.

mod dialogue;
mod faults;
mod models;
mod simulated;
#[cfg(test)]
mod tests;
mod value_widths;

use master::iec62056::SIGN_ON_PROBE;
use master::{Access, Turn};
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
        probes: &[(Turn::Quick, &SIGN_ON_PROBE)],
        after_sign_on: Some((models::MAKER, |session, name| {
            Box::pin(dialogue::after_sign_on(session, name))
        })),
        read: |session, found, _, on_preliminary| {
            Box::pin(dialogue::read(session, found, on_preliminary))
        },
        sample: |session, first| Box::pin(dialogue::sample(session, first)),
        ..Access::STANDARD
    },
    demo_meters: &[
        DemoMeter::new("uh50", "Ultraheat UH50", |now| {
            Box::new(Ultraheat::new(Core::new(62_345_678, now), true))
        }),
        DemoMeter::new("2wr5", "Ultraheat 2WR5", |now| {
            Box::new(Ultraheat::new(Core::new(60_345_678, now), false))
        }),
    ],
    ..Make::DEFAULTS
};
