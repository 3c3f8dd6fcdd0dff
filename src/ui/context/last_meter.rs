//! What the meter last read means for the next search: its make comes first, after its rest.

use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use crate::browser::{BrowserClock, preferences};
use crate::master::{Cancel, Clock, Rest};
use crate::meters::Make;

const LAST_METER: &str = "last meter";

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
struct Answered {
    make: Make,
    /// Unix time.
    at: i64,
}

#[derive(Clone, Copy)]
pub struct LastMeter {
    /// The demo's must not outlast it; a real meter's is a preference.
    simulated: StoredValue<Answered>,
    waiver: StoredValue<Cancel, LocalStorage>,
}

impl LastMeter {
    pub fn new() -> Self {
        Self {
            simulated: StoredValue::default(),
            waiver: StoredValue::new_local(Cancel::default()),
        }
    }

    fn answered(self, is_real: bool) -> Answered {
        if is_real {
            preferences::get_json(LAST_METER).unwrap_or_default()
        } else {
            self.simulated.get_value()
        }
    }

    /// `hinted` are the makes that the meter is said to be of, the likeliest first.
    pub fn expected(self, is_real: bool, hinted: &[Make]) -> Make {
        let last = self.answered(is_real).make;
        if hinted.contains(&last) { last } else { hinted.first().copied().unwrap_or(last) }
    }

    /// For a new dialogue.
    pub fn rest(self, is_real: bool) -> Option<Rest> {
        let Answered { make, at } = self.answered(is_real);
        let waiver = Cancel::default();
        self.waiver.set_value(waiver.clone());
        let seconds = i64::from(make.seconds_of_rest());
        (seconds > 0).then(|| Rest { make, until: at.saturating_add(seconds), waiver })
    }

    pub fn waive_rest(self) {
        self.waiver.get_value().request();
    }

    pub fn remember(self, is_real: bool, make: Make) {
        let answered = Answered { make, at: BrowserClock.local_time().unix_seconds() };
        if is_real {
            preferences::set_json(LAST_METER, &answered);
        } else {
            self.simulated.set_value(answered);
        }
    }

    pub fn forget_simulated(self) {
        self.simulated.set_value(Answered::default());
    }
}
