//! One dialogue, from opening the port to closing it.

use std::rc::Rc;

use meters::{Make, ModelChoices, TelegramSet};
use protocol::{MeterNumber, Protocol};
use reading::{Bytes, Capture, Reading, Source};

use super::mbus::{Displaced, Left, Link};
use super::trace::Trace;
use super::{Cancel, Clock, Failure, Line, Plan, Port, Progress, Rest, WakeUp};

type KeepDisplaced = Box<dyn Fn(&[Displaced])>;

pub struct Setup {
    pub port: Box<dyn Port>,
    pub clock: Rc<dyn Clock>,
    pub cancel: Cancel,
    pub plan: Plan,
    pub source: Source,
    /// The wake-up that was remembered for this head.
    pub known_wake_up: Option<WakeUp>,
    /// The search begins with it.
    pub expected: Make,
    pub rest: Option<Rest>,
    pub choices: ModelChoices,
    /// From the last dialogue's [`Ending`].
    pub displaced: Vec<Displaced>,
    /// Gets them before a meter is moved, so that the way back outlasts a crash.
    pub keep_displaced: KeepDisplaced,
    pub on_progress: Box<dyn Fn(Progress)>,
}

/// What is left when the port is closed.
pub struct Ending {
    pub trace: Trace,
    /// The wake-up to remember for this head.
    pub working_wake_up: Option<WakeUp>,
    /// Of the meter that answered, which the next search should begin with.
    pub make: Option<Make>,
    /// Of the M-Bus meter that answered.
    pub number: Option<MeterNumber>,
    pub left: Left,
    pub displaced: Vec<Displaced>,
}

pub struct Session {
    /// It holds the line, which the other protocols borrow.
    pub(super) link: Link,
    pub(super) expected: Make,
    pub(super) rest: Option<Rest>,
    /// The make whose way of asking had an answer.
    pub(super) answered: Option<Make>,
    pub(super) displaced: Vec<Displaced>,
    pub(super) keep_displaced: KeepDisplaced,
    pub(super) left: Left,
    decoder: Rc<Decoder>,
}

/// Makes readings of what arrives.
pub(super) struct Decoder {
    clock: Rc<dyn Clock>,
    source: Source,
    choices: ModelChoices,
}

impl Session {
    pub fn new(setup: Setup) -> Self {
        let Setup { clock, source, choices, mut displaced, .. } = setup;
        let now = clock.local_time().unix_seconds();
        displaced.retain(|each| each.is_recent(now) || each.is_rolling());
        let trace = Trace::new(clock.now(), setup.plan, setup.port.abilities());
        let line = Line::new(setup.port, clock.clone(), setup.cancel, trace, setup.on_progress);
        Self {
            link: Link::new(line, setup.plan, setup.known_wake_up),
            expected: setup.expected,
            rest: setup.rest,
            answered: None,
            displaced,
            keep_displaced: setup.keep_displaced,
            left: Left::AsFound,
            decoder: Rc::new(Decoder { clock, source, choices }),
        }
    }

    pub fn line(&mut self) -> &mut Line {
        self.link.line_mut()
    }

    pub(super) fn decoder(&self) -> Rc<Decoder> {
        self.decoder.clone()
    }

    pub(super) fn source(&self) -> Source {
        self.decoder.source
    }

    /// Every session must end here. `outcome` goes into the trace.
    pub async fn finish(self, outcome: Result<(), Failure>) -> Ending {
        let by_header = self.link.meter().and_then(Make::of).filter(|make| make.speaks_mbus());
        let make = self.answered.map(|answered| by_header.unwrap_or(answered));
        let number = self.link.meter().map(|meter| meter.number);
        let (mut trace, working_wake_up) = self.link.close().await;
        trace.outcome = outcome.map_or_else(Failure::name, |()| "ok").to_owned();
        Ending { trace, working_wake_up, make, number, left: self.left, displaced: self.displaced }
    }
}

impl Decoder {
    fn capture(&self, protocol: Protocol, telegrams: Vec<Bytes>) -> Capture {
        Capture {
            read_at: Some(self.clock.local_time()),
            source: self.source,
            set: None,
            telegrams,
            history: None,
            is_default_read: false,
            protocol,
        }
    }

    /// For M-Bus.
    pub fn decode(&self, telegrams: Vec<Bytes>, set: TelegramSet) -> Result<Reading, Failure> {
        self.decode_capture(Capture { set: Some(set), ..self.capture(Protocol::Mbus, telegrams) })
    }

    pub fn decode_of(&self, protocol: Protocol, telegrams: Vec<Bytes>) -> Result<Reading, Failure> {
        self.decode_capture(self.capture(protocol, telegrams))
    }

    pub fn decode_capture(&self, capture: Capture) -> Result<Reading, Failure> {
        Reading::decode(capture, &self.choices).map_err(|_| Failure::Garbled)
    }
}
