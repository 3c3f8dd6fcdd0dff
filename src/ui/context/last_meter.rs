//! What the meters last read mean for the next search: which make comes first, and which must rest.

use leptos::prelude::*;
use master::{Cancel, Clock, Rest};
use meters::Make;
use protocol::MeterNumber;
use serde::{Deserialize, Serialize};

use crate::browser::{BrowserClock, preferences};

const LAST_METER: &str = "last meter";

/// What the next meter is said to be.
#[derive(Clone, Debug, Default)]
pub struct Expectation {
    /// The likeliest first.
    pub makes: Vec<Make>,
    pub number: Option<String>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
struct Memory {
    make: Make,
    /// It outlasts the readings of other makes in between.
    resting: Option<Resting>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Resting {
    make: Make,
    number: Option<String>,
    /// Unix time.
    until: i64,
}

#[derive(Clone, Copy)]
pub struct LastMeter {
    /// The demo's must not outlast it; that of real meters is a preference.
    simulated: StoredValue<Memory>,
    waiver: StoredValue<Cancel, LocalStorage>,
}

impl LastMeter {
    pub fn new() -> Self {
        Self {
            simulated: StoredValue::default(),
            waiver: StoredValue::new_local(Cancel::default()),
        }
    }

    fn memory(self, is_real: bool) -> Memory {
        if is_real {
            preferences::get_json(LAST_METER).unwrap_or_default()
        } else {
            self.simulated.get_value()
        }
    }

    pub fn first_make(self, is_real: bool, next: &Expectation) -> Make {
        let last = self.memory(is_real).make;
        if next.makes.contains(&last) { last } else { next.makes.first().copied().unwrap_or(last) }
    }

    /// For a new dialogue. None if the round has moved on to another meter.
    pub fn rest(self, is_real: bool, next: &Expectation) -> Option<Rest> {
        let waiver = Cancel::default();
        self.waiver.set_value(waiver.clone());
        let Resting { make, number, until } = self.memory(is_real).resting?;
        (next.number.is_none() || next.number == number).then_some(Rest { make, until, waiver })
    }

    pub fn waive_rest(self) {
        self.waiver.get_value().request();
    }

    pub fn remember(self, is_real: bool, make: Make, number: Option<MeterNumber>) {
        let mut memory = Memory { make, ..self.memory(is_real) };
        if make.seconds_of_rest() > 0 {
            let until =
                BrowserClock.local_time().unix_seconds() + i64::from(make.seconds_of_rest());
            memory.resting =
                Some(Resting { make, number: number.map(|number| number.to_string()), until });
        }
        if is_real {
            preferences::set_json(LAST_METER, &memory);
        } else {
            self.simulated.set_value(memory);
        }
    }

    pub fn forget_simulated(self) {
        self.simulated.set_value(Memory::default());
    }
}
