//! Everything that happened on the line, in the `meterlens-trace/1` form that a test can replay.

mod mask;
mod mask_others;

use std::time::Duration;

use reading::{Bytes, TelegramSet};
use serde::{Deserialize, Serialize};

use super::{Capabilities, Connection, LineSettings, Plan};

const FORMAT: &str = "meterlens-trace/1";
/// Raise it when the master sends other bytes, so that older traces are not held to them.
pub const DIALOGUE: u32 = 2;
/// A history needs about 3,000 at most; only a long scan or live view has more.
const MAX_EVENTS: usize = 30_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    pub format: String,
    /// Which release's way of asking was recorded; 1 opened with a reset.
    #[serde(default = "first_dialogue")]
    pub dialogue: u32,
    pub job: String,
    pub set: Option<TelegramSet>,
    pub family: Option<String>,
    pub connection: Connection<String>,
    pub target: String,
    pub first_wake_up: Option<String>,
    pub port: Capabilities,
    /// "ok", or the failure's name.
    pub outcome: String,
    pub is_masked: bool,
    pub is_cut_off: bool,
    pub events: Vec<Event>,
    /// The make that the user named, and the one that the search began with.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub make: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub expected: Option<String>,
    #[serde(skip)]
    start: Duration,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Event {
    /// Since the dialogue began.
    pub ms: u32,
    pub what: EventKind,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum EventKind {
    Line(LineSettings),
    Sent(Bytes),
    Received(Bytes),
    LineError,
    /// From the wake-up's computed end to the first request.
    Pause {
        micros: u32,
    },
}

fn first_dialogue() -> u32 {
    1
}

impl Trace {
    pub(super) fn new(start: Duration, plan: Plan, port: Capabilities) -> Self {
        Self {
            format: FORMAT.into(),
            dialogue: DIALOGUE,
            job: String::new(),
            set: None,
            family: None,
            connection: plan.connection.stored(),
            target: plan.target.text(),
            first_wake_up: None,
            port,
            outcome: String::new(),
            is_masked: false,
            is_cut_off: false,
            events: Vec::new(),
            make: plan.make.map(|make| make.0.to_owned()),
            expected: None,
            start,
        }
    }

    pub(super) fn add(&mut self, now: Duration, what: EventKind) {
        self.is_cut_off = self.events.len() >= MAX_EVENTS;
        if !self.is_cut_off {
            self.events.push(Event { ms: now.saturating_sub(self.start).as_millis() as u32, what });
        }
    }

    /// For reading: the chunks of one reply are joined, at the time of the first.
    pub fn joined(&self) -> Vec<Event> {
        joined(&self.events)
    }
}

fn joined(events: &[Event]) -> Vec<Event> {
    let (mut joined, mut last_ms) = (Vec::<Event>::new(), 0);
    for event in events {
        match (joined.last_mut().map(|last| &mut last.what), &event.what) {
            (Some(EventKind::Received(all)), EventKind::Received(more))
                if event.ms - last_ms < 100 =>
            {
                all.0.extend(&more.0);
            }
            _ => joined.push(event.clone()),
        }
        last_ms = event.ms;
    }
    joined
}
