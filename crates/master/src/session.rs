//! One dialogue, from opening the port to closing it.

use std::rc::Rc;
use std::time::Duration;

use protocol::{MeterNumber, Protocol};
use reading::{BrokenCapture, Bytes, Capture, MakeKey, ModelChoices, Reading, Source};

use crate::mbus::{Link, Restores};
use crate::search::{SEARCH_TIME, SearchState};
use crate::trace::Trace;
use crate::{Access, Cancel, Clock, Failure, Line, Plan, Port, Progress, Rest, WakeUp};

/// The makes that a dialogue can find, and the function that decodes what they send.
#[derive(Clone, Copy)]
pub struct Catalogue {
    /// The makes with their dialogues. Probes of the same turn are used in this order.
    pub makes: &'static [(MakeKey, &'static Access)],
    /// Detects the model of a capture and decodes it.
    pub decode: fn(Capture, &ModelChoices) -> Result<Reading, BrokenCapture>,
}

/// All that a dialogue starts from.
pub struct Setup {
    /// The port, not yet opened.
    pub port: Box<dyn Port>,
    /// The source of all times and waits.
    pub clock: Rc<dyn Clock>,
    /// The makes to look for.
    pub catalogue: Catalogue,
    /// Lets the user end the dialogue.
    pub cancel: Cancel,
    /// How the meter is reached.
    pub plan: Plan,
    /// Marks the readings as real or simulated.
    pub source: Source,
    /// The wake-up that last worked with this head.
    pub known_wake_up: Option<WakeUp>,
    /// The make that the search asks first. Without one, that is the first of the catalogue.
    pub expected: Option<MakeKey>,
    /// The pause that the meter last read still needs.
    pub rest: Option<Rest>,
    /// How long the search goes on without an answer.
    pub search_time: Duration,
    /// The models that the user has chosen.
    pub choices: ModelChoices,
    /// The meters that earlier dialogues could not put back as they were found.
    pub restores: Restores,
    /// Receives each change of the progress.
    pub on_progress: Box<dyn Fn(Progress)>,
}

impl Setup {
    /// Sets up the search for any real meter through an optical head, with nothing remembered.
    pub fn new(port: Box<dyn Port>, clock: Rc<dyn Clock>, catalogue: Catalogue) -> Self {
        Self {
            port,
            clock,
            catalogue,
            cancel: Cancel::default(),
            plan: Plan::default(),
            source: Source::Meter,
            known_wake_up: None,
            expected: None,
            rest: None,
            search_time: SEARCH_TIME,
            choices: ModelChoices::new(),
            restores: Restores::default(),
            on_progress: Box::new(|_| {}),
        }
    }
}

/// What is worth knowing of a dialogue once its port is closed.
pub struct SessionSummary {
    /// The record of all that was sent and received.
    pub trace: Trace,
    /// The wake-up to remember for this head.
    pub working_wake_up: Option<WakeUp>,
    /// The make that the search found, which the next search should ask first.
    pub make: Option<MakeKey>,
    /// The number of the M-Bus meter that answered.
    pub number: Option<MeterNumber>,
    /// How the meter was left, and which meters the next dialogue must put back.
    pub restores: Restores,
}

/// A dialogue in progress. Every job takes one, and [`Session::finish`] must follow.
pub struct Session {
    /// The bytes in both directions, for any protocol.
    pub line: Line,
    /// The state of the M-Bus link. The other protocols' links keep none.
    pub mbus: Link,
    /// Turns what arrives into readings.
    pub decoder: Decoder,
    pub(crate) restores: Restores,
    pub(crate) search: SearchState,
}

/// Turns what arrives into readings, with the time and the user's choices of model.
#[derive(Clone)]
pub struct Decoder {
    clock: Rc<dyn Clock>,
    pub(crate) catalogue: Catalogue,
    pub(crate) source: Source,
    pub(crate) choices: ModelChoices,
}

impl Session {
    /// Prepares a dialogue. The first job opens the port.
    pub fn new(setup: Setup) -> Self {
        let Setup { clock, catalogue, plan, source, choices, mut restores, .. } = setup;
        restores.forget_outdated(clock.local_time().unix_seconds());
        let trace = Trace::new(clock.now(), plan, setup.port.capabilities());
        let mut line = Line::new(setup.port, clock.clone(), setup.cancel, trace, setup.on_progress);
        let mut searchable = catalogue
            .makes
            .iter()
            .filter(|(_, access)| !access.probes.is_empty())
            .map(|(key, _)| *key);
        let expected =
            searchable.clone().find(|key| Some(*key) == setup.expected).or(searchable.next());
        Self {
            mbus: Link::new(&mut line, plan, setup.known_wake_up),
            line,
            decoder: Decoder { clock, catalogue, source, choices },
            restores,
            search: SearchState {
                named: plan.make,
                expected,
                rest: setup.rest,
                time_limit: setup.search_time,
                answered: None,
            },
        }
    }

    /// Tells whether the user has named this make, or else whether it is the likeliest.
    pub fn expects(&self, make: MakeKey) -> bool {
        self.search.named.or(self.search.expected) == Some(make)
    }

    /// Notes that the running probe has found its make. A probe that goes on to read for some
    /// seconds calls this first, so that the user is not told that nothing answers.
    pub fn end_search(&mut self) {
        self.search.answered = self.search.answered.or(self.line.reporter.progress.trying);
        self.line.reporter.end_search();
    }

    /// Returns the dialogue of the make that sent `reading`, which the next search then expects.
    pub(crate) fn access(&mut self, reading: &Reading) -> &'static Access {
        let is_its = |(key, access): &&(MakeKey, &Access)| {
            Some(*key) == reading.detection.make && access.protocol == reading.capture.protocol
        };
        let Some((key, access)) = self.decoder.catalogue.makes.iter().find(is_its) else {
            return &Access::STANDARD;
        };
        self.search.answered = self.search.answered.and(Some(*key));
        access
    }

    /// Tells whether the meter that sent this M-Bus frame allows only a few optical readouts a day.
    pub(crate) fn is_rationed(&self, frame: &[u8]) -> bool {
        let reading = self.decoder.decode_new(Protocol::Mbus, vec![Bytes(frame.to_vec())]);
        let make = reading.ok().and_then(|reading| reading.detection.make);
        let mut makes = self.decoder.catalogue.makes.iter();
        !self.mbus.connection.is_wired()
            && makes.any(|(key, access)| Some(*key) == make && access.is_rationed)
    }

    /// Closes the port. `outcome` goes into the trace.
    pub async fn finish(mut self, outcome: Result<(), Failure>) -> SessionSummary {
        let number = self.mbus.sender.meter().map(|meter| meter.number);
        self.line.cancellation.is_deferred = true;
        let working_wake_up = self.mbus.close(&mut self.line).await;
        let mut trace = self.line.close().await;
        trace.outcome = outcome.map_or_else(Failure::name, |()| "ok").to_owned();
        let make = self.search.answered;
        SessionSummary { trace, working_wake_up, make, number, restores: self.restores }
    }
}

impl Decoder {
    /// Decodes telegrams that have just arrived.
    pub fn decode_new(
        &self,
        protocol: Protocol,
        telegrams: Vec<Bytes>,
    ) -> Result<Reading, Failure> {
        self.decode(self.capture(protocol, telegrams))
    }

    /// Decodes a capture, usually one to which a job has added telegrams.
    pub fn decode(&self, capture: Capture) -> Result<Reading, Failure> {
        (self.catalogue.decode)(capture, &self.choices).map_err(|BrokenCapture| Failure::Garbled)
    }

    pub(crate) fn capture(&self, protocol: Protocol, telegrams: Vec<Bytes>) -> Capture {
        let read_at = Some(self.clock.local_time());
        Capture { read_at, source: self.source, telegrams, protocol, ..Capture::pasted(Vec::new()) }
    }
}
