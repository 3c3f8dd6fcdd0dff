//! This module runs one dialogue at a time with the head or the demo, and keeps the last reading.

use std::rc::Rc;
use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use master::mbus::{OriginalState, PendingRestore, RestoreOutcome, Restores};
use master::trace::Trace;
use master::{
    self, Cancel, Clock, Failure, Plan, Port, PreliminaryReading, Progress, Readout, Session,
    Setup, Target, Task,
};
use reading::{Reading, Source};

use super::last_meter::{ExpectedMeter, LastMeter};
use super::{AppError, AppErrors, Archive, Demo, LastingMemo, LastingSignal, Options};
use crate::browser::adapter::{Adapter, AdapterError, Api};
use crate::browser::device::{ScreenLock, Sound, signal_end};
use crate::browser::{BrowserClock, heads, preferences, roles};

const OPTIONS: &str = "options";
const PENDING_RESTORES: &str = "displaced meters";

type Job = Box<dyn for<'a> FnOnce(&'a mut Session, Plan) -> Task<'a, Result<(), Failure>>>;

#[derive(Clone, Debug, PartialEq)]
pub struct OnScreen {
    /// The main reading, followed by any that were taken for single settings.
    pub readings: Vec<Arc<Reading>>,
    /// The connection and address by which the meter was reached.
    pub plan: Plan,
    pub has_all_settings: bool,
}

#[derive(Clone, Copy)]
pub struct Dialogues {
    pub options: LastingSignal<Options>,
    /// The meter last read, which is the only one that settings can be written to.
    pub on_screen: LastingSignal<Option<OnScreen>>,
    /// The first values of a running read, until they have been checked.
    pub being_checked: LastingSignal<Option<Arc<Reading>>>,
    pub trace: LastingSignal<Option<Arc<Trace>>>,
    /// The id of the head that was last picked.
    pub head: LastingSignal<Option<String>>,
    /// The progress of the running dialogue, or `None` between dialogues.
    progress: LastingSignal<Option<Progress>>,
    is_busy: Signal<bool>,
    cancel: StoredValue<Cancel, LocalStorage>,
    /// The sound that will end the running dialogue if nothing fails.
    sound: StoredValue<Sound>,
    last_meter: LastMeter,
    next_meter: StoredValue<ExpectedMeter>,
    errors: AppErrors,
    demo: Demo,
    archive: Archive,
}

pub fn use_dialogues() -> Dialogues {
    expect_context()
}

fn store_pending_restores(pending: &[PendingRestore]) {
    preferences::set_json(PENDING_RESTORES, &pending);
}

/// Warns of meters that a recent dialogue did not put back as it found them. The page may have been
/// closed before it could say so.
fn report_pending_restores(errors: AppErrors) {
    let now = BrowserClock.local_time().unix_seconds();
    let pending: Vec<PendingRestore> = preferences::get_json(PENDING_RESTORES).unwrap_or_default();
    for meter in pending.iter().filter(|meter| meter.is_recent(now)) {
        errors.report(AppError::NotRestored(if meter.original == OriginalState::OneFrame {
            RestoreOutcome::Streaming
        } else {
            RestoreOutcome::Unchecked
        }));
    }
}

impl OnScreen {
    pub fn of(reading: Arc<Reading>, plan: Plan) -> Self {
        Self { readings: vec![reading], plan, has_all_settings: false }
    }
}

impl Dialogues {
    pub(super) fn new(errors: AppErrors, demo: Demo, archive: Archive) -> Self {
        let stored =
            preferences::get_for_tab(OPTIONS).and_then(|text| serde_json::from_str(&text).ok());
        let options: LastingSignal<Options> = LastingSignal::new(stored.unwrap_or_default());
        Effect::new(move || {
            let json = serde_json::to_string(&options.get()).unwrap_or_default();
            preferences::set_for_tab(OPTIONS, &json);
        });
        if !demo.is_on() {
            report_pending_restores(errors);
        }
        let progress = LastingSignal::new(None);
        let is_busy = LastingMemo::new(move || progress.with(Option::is_some));
        Self {
            options,
            on_screen: LastingSignal::default(),
            being_checked: LastingSignal::default(),
            trace: LastingSignal::default(),
            head: LastingSignal::new(heads::last_head_id()),
            progress,
            is_busy: Signal::derive(move || is_busy.get()),
            cancel: StoredValue::new_local(Cancel::default()),
            sound: StoredValue::new(Sound::Fine),
            last_meter: LastMeter::new(),
            next_meter: StoredValue::default(),
            errors,
            demo,
            archive,
        }
    }

    pub fn is_busy(self) -> Signal<bool> {
        self.is_busy
    }

    pub fn progress(self) -> Option<Progress> {
        self.progress.get()
    }

    /// Returns the main reading of the meter on screen.
    pub fn reading(self) -> Option<Arc<Reading>> {
        self.on_screen.read().as_ref()?.readings.first().cloned()
    }

    pub fn cancel(self) {
        self.cancel.get_value().request();
    }

    /// Ends the wait for a resting meter, for when the head is now on another meter.
    pub fn skip_rest(self) {
        self.last_meter.skip_rest();
    }

    /// Says which meter to expect. It applies to the next dialogue only.
    pub fn expect(self, meter: ExpectedMeter) {
        self.next_meter.set_value(meter);
    }

    pub(super) fn forget_meters(self) {
        self.last_meter.forget_simulated();
        self.on_screen.set(None);
        self.trace.set(None);
    }

    /// Runs a dialogue with the connection, address and make from the options.
    pub fn run(self, job: impl AsyncFnOnce(&mut Session, Plan) -> Result<(), Failure> + 'static) {
        let Options { connection, address, make, .. } = self.options.get_untracked();
        match Target::parse(&address) {
            Some(target) => self.run_with(Plan { connection, target, make }, job),
            None => self.errors.report(AppError::Address),
        }
    }

    pub fn run_with(
        self,
        plan: Plan,
        job: impl AsyncFnOnce(&mut Session, Plan) -> Result<(), Failure> + 'static,
    ) {
        self.start(plan, Box::new(move |session, plan| Box::pin(job(session, plan))));
    }

    /// Reads the meter, shows its first values early, and saves the reading.
    pub fn read_meter(self) {
        let scope = self.options.read_untracked().scope();
        self.run(async move |session, plan| {
            // After a failure, the last meter's figures must not pass for this one's.
            self.on_screen.set(None);
            let on_preliminary = |preliminary| match preliminary {
                PreliminaryReading::BeingChecked(reading) => {
                    self.being_checked.set(Some(Arc::new(reading)))
                }
                PreliminaryReading::Checked(reading) => {
                    self.on_screen.set(Some(OnScreen::of(Arc::new(reading), plan)));
                }
            };
            let readout = master::read(session, scope, &on_preliminary).await;
            self.being_checked.set(None);
            let Readout { reading, stopped } = readout.inspect_err(|_| self.on_screen.set(None))?;
            let reading = self.show(reading, plan);
            if self.archive.needs_attention(&reading).await {
                self.sound.set_value(Sound::Attention);
            }
            stopped.map_or(Ok(()), Err)
        });
    }

    /// Saves a fresh reading, and makes its meter the one on screen.
    pub fn show(self, reading: Reading, plan: Plan) -> Arc<Reading> {
        let reading = Arc::new(reading);
        self.on_screen.set(Some(OnScreen::of(reading.clone(), plan)));
        self.archive.save_reading(&reading);
        reading
    }

    /// Opens the browser's device chooser, even if access to a head is already granted.
    pub fn choose_head(self, api: Api) {
        self.errors.clear();
        spawn_local(async move {
            if let Err(error) = heads::choose(api).await.and_then(|head| head.port()) {
                self.errors.report(AppError::Head(error));
            }
            self.head.set(heads::last_head_id());
        });
    }

    fn start(self, plan: Plan, job: Job) {
        if self.is_busy.get_untracked() {
            return;
        }
        self.errors.clear();
        self.progress.set(Some(Progress::default()));
        self.sound.set_value(Sound::Fine);
        let cancel = Cancel::default();
        self.cancel.set_value(cancel.clone());
        spawn_local(async move {
            let connected = async { Some(self.connect(plan).await) };
            let cancelled = async {
                cancel.requested().await;
                None
            };
            match futures_lite::future::or(connected, cancelled).await {
                Some(Ok((port, head))) => self.run_session(plan, port, head, job).await,
                Some(Err(error)) => self.errors.report(AppError::Head(error)),
                None => {}
            }
            self.progress.set(None);
        });
    }

    async fn connect(self, plan: Plan) -> Result<(Box<dyn Port>, Option<Adapter>), AdapterError> {
        if let Some(port) = self.demo.port(plan.connection) {
            return Ok((Box::new(port), None));
        }
        let head = heads::find().await?;
        self.head.maybe_update(|known| known.replace(head.id()) != Some(head.id()));
        Ok((head.port()?, Some(head)))
    }

    async fn run_session(self, plan: Plan, port: Box<dyn Port>, head: Option<Adapter>, job: Job) {
        let _screen_stays_on = ScreenLock::request();
        let is_real = head.is_some();
        let pending = preferences::get_json(PENDING_RESTORES).filter(|_| is_real);
        let next_meter = std::mem::take(&mut *self.next_meter.write_value());
        let mut session = Session::new(Setup {
            port,
            clock: Rc::new(BrowserClock),
            cancel: self.cancel.get_value(),
            plan,
            source: if is_real { Source::Meter } else { Source::Demo },
            known_wake_up: head.as_ref().and_then(heads::known_wake_up),
            expected: self.last_meter.first_make(is_real, &next_meter),
            rest: self.last_meter.rest(is_real, &next_meter),
            search_time: master::SEARCH_TIME,
            choices: self.archive.models(),
            restores: Restores {
                pending: pending.unwrap_or_default(),
                store: is_real.then(|| Box::new(store_pending_restores) as _),
                ..Restores::default()
            },
            catalogue: makes::CATALOGUE,
            on_progress: Box::new(move |progress| self.progress.set(Some(progress))),
        });
        let result = job(&mut session, plan).await;
        let summary = session.finish(result).await;
        if let Some(make) = summary.make {
            self.last_meter.remember(is_real, make, summary.number);
        }
        if let Some(head) = head {
            store_pending_restores(&summary.restores.pending);
            if let Some(wake_up) = summary.working_wake_up {
                heads::remember_wake_up(&head, wake_up);
            }
            if summary.make.is_some() {
                roles::remember_head(&head);
            }
        }
        self.trace.set(Some(Arc::new(summary.trace)));
        let failure = result.err().filter(|failure| *failure != Failure::Cancelled);
        if let Some(failure) = failure {
            self.errors.report(AppError::Dialogue(failure, plan.connection));
        }
        if summary.restores.outcome != RestoreOutcome::AsFound {
            self.errors.report(AppError::NotRestored(summary.restores.outcome));
        }
        if result != Err(Failure::Cancelled) {
            let is_fine = untrack(|| self.errors.is_empty());
            let sound = if is_fine { self.sound.get_value() } else { Sound::Failed };
            signal_end(sound);
        }
    }
}
