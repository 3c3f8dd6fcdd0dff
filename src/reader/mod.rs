//! The library's way to the dialogue with a meter.

mod blocking;
mod error;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use export::{Export, json};
use master::mbus::{RestoreOutcome, Restores};
use master::{Cancel, Clock, Failure, Rest, Scope, Session, Setup, WakeUp};
use protocol::Identity;
use reading::{MakeKey, Reading};

use self::blocking::Driver;
pub use self::blocking::{Port, SerialSettings};
pub use self::error::ReadError;

/// Finds and reads the meter in front of an optical head, with the same dialogue as the page.
///
/// Its calls block, so it is for native programs. It changes no setting, and leaves the meter as it
/// was found. Keep one reader for all calls: it asks the last make first, waits for any pause that a
/// maker asks for, and puts back a meter that an earlier call could not.
///
/// ```no_run
/// fn print_meter(port: impl meterlens::Port + 'static) -> Result<(), meterlens::ReadError> {
///     print!("{}", meterlens::Reader::new(port).read()?.to_json());
///     Ok(())
/// }
/// ```
pub struct Reader {
    driver: Driver,
    wake_up: Option<WakeUp>,
    make: Option<MakeKey>,
    meter: Option<Identity>,
    rest: Option<Rest>,
    restores: Restores,
    search_time: Duration,
}

/// What a [`Reader`] has read.
#[derive(Debug)]
pub struct Readout {
    reading: Arc<Reading>,
    problem: Option<ReadError>,
}

impl Reader {
    /// Takes an open port. Nothing is sent before the first read.
    pub fn new(port: impl Port + 'static) -> Self {
        Self {
            driver: Driver::new(Box::new(port)),
            wake_up: None,
            make: None,
            meter: None,
            rest: None,
            restores: Restores::default(),
            search_time: Duration::from_secs(30),
        }
    }

    /// Returns a flag that cancels the running call when another thread or a signal handler sets it.
    /// The call returns once the meter has been put back, so prefer this to ending the process.
    pub fn cancel_flag(&self) -> Arc<AtomicBool> {
        self.driver.cancel_flag.clone()
    }

    /// Sets how long a call searches for a meter that does not answer. That is 30 s at first, which
    /// finds every make except a meter that needs many tries to wake from a long sleep.
    pub fn set_search_time(&mut self, time: Duration) {
        self.search_time = time;
    }

    /// Finds the meter, and reads its present values and those of its last due date.
    pub fn read(&mut self) -> Result<Readout, ReadError> {
        self.run(async |session| master::read(session, Scope::Usual, &|_| {}).await)
    }

    /// Reads the same, and the meter's monthly values and events.
    pub fn read_history(&mut self) -> Result<Readout, ReadError> {
        self.history(None)
    }

    /// Reads the history of a meter whose header leaves its model in doubt, as the model on its type
    /// plate, such as `energy-int6`. That model's commands go only to the meter that was last read.
    /// A name that Meterlens does not know fails with `unsure_model`.
    pub fn read_history_as(&mut self, model: &str) -> Result<Readout, ReadError> {
        let mut models = makes::ALL.iter().flat_map(|make| make.selectable_models);
        if !models.any(|known| known.key() == model) {
            return Err(ReadError::new(Some(Failure::UnsureModel), RestoreOutcome::AsFound, None));
        }
        if self.meter.is_none() {
            let first = self.read()?;
            if first.problem().is_some_and(|problem| problem.name() == Failure::Cancelled.name()) {
                return Ok(first);
            }
        }
        self.history(self.meter.map(|meter| (model, meter)))
    }

    fn history(&mut self, try_as: Option<(&str, Identity)>) -> Result<Readout, ReadError> {
        self.run(async |session| {
            let mut readout = master::read_history(session, try_as).await?;
            readout.stopped =
                readout.stopped.or(readout.needs_model().then_some(Failure::UnsureModel));
            Ok(readout)
        })
    }

    fn run(
        &mut self,
        job: impl AsyncFnOnce(&mut Session) -> Result<master::Readout, Failure>,
    ) -> Result<Readout, ReadError> {
        let setup = Setup {
            known_wake_up: self.wake_up,
            expected: self.make,
            rest: self.rest.clone(),
            search_time: self.search_time,
            restores: std::mem::take(&mut self.restores),
            ..Setup::new(
                Box::new(self.driver.clone()),
                std::rc::Rc::new(self.driver.clone()),
                makes::CATALOGUE,
            )
        };
        let cancel = setup.cancel.clone();
        let (result, summary) = self.driver.block_on(&cancel, async {
            let mut session = Session::new(setup);
            let result = job(&mut session).await;
            let failure =
                result.as_ref().map_or_else(|failure| Some(*failure), |readout| readout.stopped);
            (result, session.finish(failure.map_or(Ok(()), Err)).await)
        });

        self.wake_up = summary.working_wake_up.or(self.wake_up);
        self.make = summary.make.or(self.make);
        self.restores = summary.restores;
        if let Some(make) = summary.make.and_then(|key| makes::by_key(key.0)) {
            let until =
                self.driver.local_time().unix_seconds() + i64::from(make.access.seconds_of_rest);
            self.rest = Some(Rest { make: make.key, until, skip: Cancel::default() });
        }

        let error =
            |failure| ReadError::new(failure, self.restores.outcome, self.driver.take_error());
        let master::Readout { reading, stopped } =
            result.map_err(|failure| error(Some(failure)))?;
        if !reading.has_values() {
            return Err(error(stopped));
        }
        let is_complete = stopped.is_none() && self.restores.outcome == RestoreOutcome::AsFound;
        let problem = (!is_complete).then(|| error(stopped));
        self.meter = reading.identity();
        Ok(Readout { reading: Arc::new(reading), problem })
    }
}

impl Readout {
    /// Writes the reading in the `meterlens/1` form, as the page's download does.
    pub fn to_json(&self) -> String {
        json::to_json(&Export::of(vec![self.reading.clone()]))
    }

    /// Says why less was read than was asked for, or that the meter could not be left as it was
    /// found. The values that are there are right all the same.
    pub fn problem(&self) -> Option<&ReadError> {
        self.problem.as_ref()
    }
}
