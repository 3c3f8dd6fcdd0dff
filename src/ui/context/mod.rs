//! The contexts hold the state that outlives a page, and each is `Copy` and has a `use_` function.

mod archive;
mod demo;
mod dialogues;
mod drafts;
mod errors;
mod last_meter;
mod lasting;
mod options;
mod page_state;
mod preferences;
mod radio;

use leptos::prelude::*;
use makes::DemoMeter;
use master::Clock;
use protocol::Date;

pub use self::archive::{Archive, Entry, use_archive};
pub use self::demo::{Demo, use_demo};
pub use self::dialogues::{Dialogues, OnScreen, use_dialogues};
pub use self::drafts::use_draft;
pub use self::errors::{AppError, AppErrors, use_errors};
pub use self::last_meter::ExpectedMeter;
pub use self::lasting::{Lasting, LastingMemo, LastingSignal};
pub use self::options::Options;
pub use self::page_state::{PageStates, use_page_state};
pub use self::preferences::{Preferences, use_preferences};
pub use self::radio::{Listening, Radio, RadioError, RadioKeys, use_radio};
use crate::browser::BrowserClock;

pub fn provide_all() {
    let errors = AppErrors::new();
    let demo = Demo::new();
    let archive = Archive::new(errors, demo);
    provide_context(errors);
    provide_context(demo);
    provide_context(archive);
    provide_context(Dialogues::new(errors, demo, archive));
    provide_context(Radio::new(errors, demo, archive));
    provide_context(Preferences::new());
    provide_context(PageStates::new());
}

/// Enters, changes or leaves the demo. It clears all state, because nothing of the demo may stay
/// beside real readings, or the reverse.
pub fn switch_demo(model: Option<&'static DemoMeter>) {
    let archive = use_archive();
    archive.forget_demo();
    use_demo().switch(model);
    use_dialogues().forget_meters();
    use_radio().reset();
    use_errors().clear();
    expect_context::<PageStates>().clear();
    archive.reopen();
}

pub fn today() -> Date {
    BrowserClock.local_time().local.date
}
