//! Everything that happened on the line, in the `meterlens-trace/1` form that a test can replay.

mod mask;
mod mask_kmp_iec;

use std::time::Duration;

use reading::{Bytes, TelegramSet};
use serde::{Deserialize, Serialize};

use super::{Capabilities, Connection, LineSettings, Plan};

const FORMAT: &str = "meterlens-trace/1";
/// The version of the master's way of asking. Raise it when the master sends other bytes, so that a
/// replay does not expect them in older traces.
pub const DIALOGUE: u32 = 3;
/// The most events that a trace keeps. A history needs about 3,000 at most, and only a long scan or
/// live view has more.
const MAX_EVENTS: usize = 30_000;

/// The record of one dialogue, which the user can download.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    /// The name and version of the file format.
    pub format: String,
    /// The value of [`DIALOGUE`] when this was recorded. Version 1 began with an application reset.
    #[serde(default = "first_dialogue")]
    pub dialogue: u32,
    /// The name of the job, such as `read`, `history` or `scan`.
    pub job: String,
    /// The telegram set that the user chose.
    pub set: Option<TelegramSet>,
    /// The key of the model by which the logs were read.
    pub family: Option<String>,
    /// How the meter was connected.
    pub connection: Connection<String>,
    /// The meter's address, as [`Target::text`](crate::Target::text) gives it.
    pub target: String,
    /// The key of the wake-up that the M-Bus link began with.
    pub first_wake_up: Option<String>,
    /// What the port could do.
    pub port: Capabilities,
    /// How the dialogue ended, as `ok` or as the failure's name.
    pub outcome: String,
    /// Whether the meter numbers have been removed.
    pub is_masked: bool,
    /// Whether later events were left out because there were too many.
    pub is_cut_off: bool,
    /// What happened on the line, in order.
    pub events: Vec<Event>,
    /// The key of the make that the user named.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub make: Option<String>,
    /// The key of the make that the search expected, and so asked first.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub expected: Option<String>,
    #[serde(skip)]
    start: Duration,
}

/// One thing that happened on the line, with its time.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Event {
    /// The milliseconds since the dialogue began.
    pub ms: u32,
    /// What happened.
    pub what: EventKind,
}

/// What can happen on the line.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum EventKind {
    /// The port was opened with these settings.
    Line(LineSettings),
    /// These bytes were queued for sending.
    Sent(Bytes),
    /// These bytes arrived.
    Received(Bytes),
    /// The port reported a parity, framing, break or overrun error.
    LineError,
    /// The first request after a wake-up is about to be sent.
    Pause {
        /// The microseconds since the computed end of the wake-up.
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

    /// Returns the events in a form that is easier to read. The chunks of each reply are joined
    /// into one event, which has the time of the first.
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
