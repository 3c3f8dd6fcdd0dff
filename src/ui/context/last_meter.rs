//! This module remembers the meters last read, so that the next search knows which make to try
//! first and which meter needs a rest.

use leptos::prelude::*;
use master::{Cancel, Clock, Rest};
use protocol::MeterNumber;
use reading::MakeKey;
use serde::{Deserialize, Serialize};

use crate::browser::{BrowserClock, preferences};

const LAST_METER: &str = "last meter";

/// What a round's list or the archive says about the meter that is read next.
#[derive(Clone, Debug, Default)]
pub struct ExpectedMeter {
    /// The possible makes, with the likeliest first.
    pub makes: Vec<MakeKey>,
    pub number: Option<String>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
struct LastRead {
    make: String,
    /// The last meter that needs a rest. It is kept while meters of other makes are read.
    resting: Option<Resting>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Resting {
    make: String,
    number: Option<String>,
    /// The Unix time at which the rest ends.
    until: i64,
}

#[derive(Clone, Copy)]
pub struct LastMeter {
    /// The record for the demo, which must not outlast it. The record for real meters is stored in
    /// the preferences.
    simulated: StoredValue<LastRead>,
    skip: StoredValue<Cancel, LocalStorage>,
}

impl LastMeter {
    pub fn new() -> Self {
        Self { simulated: StoredValue::default(), skip: StoredValue::new_local(Cancel::default()) }
    }

    fn last_read(self, is_real: bool) -> LastRead {
        if is_real {
            preferences::get_json(LAST_METER).unwrap_or_default()
        } else {
            self.simulated.get_value()
        }
    }

    pub fn first_make(self, is_real: bool, next: &ExpectedMeter) -> Option<MakeKey> {
        let last = makes::by_key(&self.last_read(is_real).make).map(|make| make.key);
        last.filter(|last| next.makes.contains(last)).or(next.makes.first().copied()).or(last)
    }

    /// Returns the rest that a new dialogue must respect. Returns `None` if no meter needs one, or
    /// if a round has moved on to another meter.
    pub fn rest(self, is_real: bool, next: &ExpectedMeter) -> Option<Rest> {
        let skip = Cancel::default();
        self.skip.set_value(skip.clone());
        let Resting { make, number, until } = self.last_read(is_real).resting?;
        let make = makes::by_key(&make)?.key;
        (next.number.is_none() || next.number == number).then_some(Rest { make, until, skip })
    }

    pub fn skip_rest(self) {
        self.skip.get_value().request();
    }

    pub fn remember(self, is_real: bool, make: MakeKey, number: Option<MeterNumber>) {
        let mut last_read = LastRead { make: make.0.to_owned(), ..self.last_read(is_real) };
        if let Some(seconds @ 1..) = makes::by_key(make.0).map(|make| make.access.seconds_of_rest) {
            let until = BrowserClock.local_time().unix_seconds() + i64::from(seconds);
            let number = number.map(|number| number.to_string());
            last_read.resting = Some(Resting { make: last_read.make.clone(), number, until });
        }
        if is_real {
            preferences::set_json(LAST_METER, &last_read);
        } else {
            self.simulated.set_value(last_read);
        }
    }

    pub fn forget_simulated(self) {
        self.simulated.set_value(LastRead::default());
    }
}
