mod bus;
mod campaign;
mod configure;
mod diagnosis;
mod heads;
mod history;
mod other_makes;
mod other_makes_campaign;
mod read;
mod recorded_meter;
mod replay;
mod search;
mod variants;
mod visit;

use std::cell::{RefCell, RefMut};
use std::rc::Rc;
use std::time::Duration;

use futures_lite::future::or;
use master::mbus::{Applied, Found, Left, MemoryArea};
use master::*;
use meters::{Family, Make, ModelChoices, TelegramSet};
use reading::{Reading, Source};

use crate::others::{OtherMeter, OtherModel};
use crate::variant::*;
use crate::virtual_time::{EPOCH, VirtualClock};
use crate::{Meter, Mishap, SimulatedPort, Wire};

const FAMILY_KEYS: [&str; 4] = ["sharky775", "scylar-int8", "scylar-int7", "energy-int6"];

fn meter(family: &str, number: u32) -> Meter {
    Meter::new(Family::by_key(family).unwrap(), number, EPOCH)
}

fn seconds(count: f64) -> Duration {
    Duration::from_secs_f64(count)
}

fn whole(read: Result<Readout, Failure>) -> Result<Reading, Failure> {
    read.and_then(|read| read.stopped.map_or(Ok(read.reading), Err))
}

const REQUEST: &str = "10 7B FE 79 16";
const OTHER_REQUEST: &str = "10 5B FE 59 16";
const LINK_RESET: &str = "10 40 FE 3E 16";

/// A master and a simulated line in virtual time.
struct Bench {
    clock: VirtualClock,
    wire: Rc<RefCell<Wire>>,
    plan: Plan,
    known_wake_up: Option<WakeUp>,
    expected: Make,
    rest: Option<Rest>,
    choices: ModelChoices,
    cancel_after: Option<Duration>,
    /// Each with its time since the dialogue began.
    reports: Rc<RefCell<Vec<(Duration, Progress)>>>,
    /// What a crash would leave.
    kept: Rc<RefCell<Vec<mbus::Displaced>>>,
    /// Of the last dialogue.
    ending: Option<Ending>,
    took: Duration,
}

impl Bench {
    fn new(wire: Wire) -> Self {
        let connection =
            if wire.eye.is_some() { Connection::Optical } else { Connection::Wired(2400) };
        Self {
            clock: VirtualClock::default(),
            wire: Rc::new(RefCell::new(wire)),
            plan: Plan { connection, ..Plan::default() },
            known_wake_up: None,
            expected: Make::Diehl,
            rest: None,
            choices: ModelChoices::new(),
            cancel_after: None,
            reports: Rc::default(),
            kept: Rc::default(),
            ending: None,
            took: Duration::ZERO,
        }
    }

    /// With the model confirmed by the user, as the older families need.
    fn optical(family: &str) -> Self {
        let meter = meter(family, 0x1234_5678);
        let choices = ModelChoices::from([(meter.identity.to_string(), family.into())]);
        Self { choices, ..Self::new(Wire::optical(meter, EPOCH)) }
    }

    fn of_other(model: OtherModel) -> Self {
        Self::new(Wire::of_other(model.meter(EPOCH), EPOCH))
    }

    fn other(&self) -> RefMut<'_, OtherMeter> {
        RefMut::map(self.wire(), |wire| &mut wire.others[0])
    }

    fn wire(&self) -> RefMut<'_, Wire> {
        self.wire.borrow_mut()
    }

    fn meter(&self) -> RefMut<'_, Meter> {
        RefMut::map(self.wire(), |wire| &mut wire.meters[0])
    }

    fn script(&self, mishaps: &[(usize, Mishap)]) {
        self.wire().faults.script = mishaps.to_vec();
    }

    fn ending(&self) -> &Ending {
        self.ending.as_ref().unwrap()
    }

    /// The subcodes of the resets in the last dialogue; each goes out under both bits.
    fn resets(&self) -> Vec<Option<u8>> {
        let wire = self.wire();
        let resets = wire.requests.iter().filter(|frame| frame.get(6) == Some(&0x50));
        let mut subcodes: Vec<_> = resets.map(|frame| (frame[1] == 4).then(|| frame[7])).collect();
        subcodes.dedup();
        subcodes
    }

    fn requests(&self) -> Vec<String> {
        self.wire().requests.iter().map(|frame| protocol::hex::spaced(frame)).collect()
    }

    fn run<T>(
        &mut self,
        job: impl AsyncFnOnce(&mut Session) -> Result<T, Failure>,
    ) -> Result<T, Failure> {
        let port = SimulatedPort::new(self.wire.clone(), Rc::new(self.clock.clone()));
        let result = self.run_on(Box::new(port), job);
        assert!(!self.wire().is_open(), "the port must be closed for the next try");
        result
    }

    fn run_on<T>(
        &mut self,
        port: Box<dyn Port>,
        job: impl AsyncFnOnce(&mut Session) -> Result<T, Failure>,
    ) -> Result<T, Failure> {
        let (cancel, reports, clock) =
            (Cancel::default(), self.reports.clone(), self.clock.clone());
        let (reporting_clock, kept) = (clock.clone(), self.kept.clone());
        let start = clock.now();
        let mut session = Session::new(Setup {
            port,
            clock: Rc::new(clock.clone()),
            cancel: cancel.clone(),
            plan: self.plan,
            source: Source::Demo,
            known_wake_up: self.known_wake_up,
            expected: self.expected,
            rest: self.rest.clone(),
            choices: self.choices.clone(),
            displaced: self.ending.take().map(|ending| ending.displaced).unwrap_or_default(),
            keep_displaced: Box::new(move |displaced| *kept.borrow_mut() = displaced.to_vec()),
            on_progress: Box::new(move |progress| {
                reports.borrow_mut().push((reporting_clock.now() - start, progress))
            }),
        });
        let canceller = async {
            if let Some(delay) = self.cancel_after {
                clock.sleep_until(start + delay).await;
                cancel.request();
            }
            std::future::pending().await
        };
        let dialogue = async {
            let result = job(&mut session).await;
            let ending =
                session.finish(result.as_ref().map(drop).map_err(|failure| *failure)).await;
            (result, ending)
        };
        let (result, ending) = clock.run(or(canceller, dialogue));
        (self.ending, self.took) = (Some(ending), clock.now() - start);
        // The meter falls asleep between dialogues.
        clock.run(clock.sleep_until(clock.now() + seconds(10.0)));
        result
    }

    fn read(&mut self) -> Result<Reading, Failure> {
        self.read_set(None)
    }

    fn read_set(&mut self, set: Option<TelegramSet>) -> Result<Reading, Failure> {
        self.run(async |session| whole(master::read(session, set, &|_| {}).await))
    }

    fn history(&mut self) -> Result<(Reading, Option<Failure>), Failure> {
        let read = self.run(async |session| master::read_history(session, None).await)?;
        Ok((read.reading, read.stopped))
    }

    /// Every telegram that the master kept is one that a meter sent.
    #[track_caller]
    fn assert_genuine(&self, reading: &Reading) {
        let history = reading.capture.history.iter();
        let logs = history.flat_map(|logs| {
            let memory = logs.blocks.iter().chain(&logs.unplaced);
            logs.reference.iter().chain(memory.map(|block| &block.telegram))
        });
        for telegram in reading.capture.telegrams.iter().chain(logs) {
            assert!(self.wire().replies.contains(&telegram.0), "never sent: {telegram:02X?}");
        }
    }
}
