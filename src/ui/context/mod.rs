//! What outlives a page. Each context is `Copy`, and has a `use_` function.

mod archive;
mod demo;
mod dialogues;
mod drafts;
mod kept;
mod last_meter;
mod options;
mod preferences;
mod troubles;

use leptos::prelude::*;
use makes::DemoMeter;
use master::Clock;
use protocol::Date;

pub use self::archive::{Archive, Entry, use_archive};
pub use self::demo::{Demo, use_demo};
pub use self::dialogues::{Dialogues, OnScreen, use_dialogues};
pub use self::drafts::use_draft;
pub use self::kept::{Kept, use_kept};
pub use self::last_meter::Expectation;
pub use self::options::Options;
pub use self::preferences::{Preferences, use_preferences};
pub use self::troubles::{Trouble, Troubles, use_troubles};
use crate::browser::BrowserClock;

pub fn provide_all() {
    let troubles = Troubles::new();
    let demo = Demo::new();
    let archive = Archive::new(troubles, demo);
    provide_context(troubles);
    provide_context(demo);
    provide_context(archive);
    provide_context(Dialogues::new(troubles, demo, archive));
    provide_context(Preferences::new());
    provide_context(Kept::new());
}

/// Nothing of the demo may stay beside real readings, or the reverse.
pub fn switch_demo(model: Option<&'static DemoMeter>) {
    let archive = use_archive();
    archive.forget_demo();
    use_demo().switch(model);
    use_dialogues().forget_meters();
    use_troubles().clear();
    expect_context::<Kept>().clear();
    archive.reopen();
}

pub fn today() -> Date {
    BrowserClock.local_time().local.date
}
