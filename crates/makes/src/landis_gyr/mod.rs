//! Landis+Gyr's T230 and T330, also sold by ista and Qundis. They speak M-Bus, but have their own
//! wake-up and can stream their frames.

mod models;
mod probe;
mod rolling_frame;
mod simulated;
#[cfg(test)]
pub(crate) mod tests;

use master::{Access, Turn};
use protocol::Telegram;
use reading::{Capture, MakeKey};
use simulator::Core;

use self::simulated::T230;
use crate::{DemoMeter, Make};

pub(crate) static MAKE: Make = Make {
    key: MakeKey("landis_gyr"),
    name: "Landis+Gyr T230, T330",
    maker_codes: &[b"LUG"],
    list_words: &["landis", "ultraheat", "t230", "t330", "ultego"],
    headers: &[(b"LUG", 0x07, &models::T230), (b"LUG", 0x0A, &models::T330)],
    amend: ignore_more_follows,
    access: Access {
        probes: &[(Turn::Twice, &probe::PROBE)],
        wake_up: Some(probe::ZEROS),
        seconds_of_rest: 60,
        read: |session, found, scope, on_preliminary| {
            Box::pin(rolling_frame::read(session, found, scope, on_preliminary))
        },
        read_history: |session, found| Box::pin(rolling_frame::read_history(session, found)),
        reply_kind: rolling_frame::reply_kind,
        ..Access::STANDARD
    },
    demo_meters: &[DemoMeter::new("t230", "Ultraheat T230", |now| {
        Box::new(T230::new(Core::new(61_345_678, now)))
    })],
    ..Make::DEFAULTS
};

fn is_from_this_make(telegram: &Telegram) -> bool {
    telegram.header.identity().is_some_and(|meter| MAKE.model_with_header(meter).is_some())
}

/// Clears the mark that more records follow. Every frame has it, even the last, so it does not mean
/// that a reading is cut short.
fn ignore_more_follows(_capture: &Capture, telegrams: &mut [Telegram]) {
    for telegram in telegrams.iter_mut().filter(|telegram| is_from_this_make(telegram)) {
        telegram.more_follows = false;
    }
}
