//! Runs one job against the head or the demo, one at a time.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::app::{App, OnScreen};
use super::trouble::Trouble;
use super::{demo, store};
use crate::archive::Item;
use crate::browser::device::{ScreenLock, signal_end};
use crate::browser::heads::{Api, Head, HeadError};
use crate::browser::{BrowserClock, after, preferences};
use crate::master::mbus::{Displaced, Left, Session, Setup};
use crate::master::{Cancel, Failure, Plan, Port, Progress, Task};
use crate::reading::{Reading, Source};

type Job = Box<dyn for<'a> FnOnce(&'a mut Session, Plan) -> Task<'a, Result<(), Failure>>>;

const DISPLACED: &str = "displaced meters";

thread_local! {
    static CANCEL: RefCell<Cancel> = RefCell::default();
}

pub fn cancel() {
    CANCEL.with_borrow(Cancel::clone).request();
}

/// With the connection and address from the options.
pub fn run(app: App, job: impl AsyncFnOnce(&mut Session, Plan) -> Result<(), Failure> + 'static) {
    match app.options.with_untracked(|options| options.plan()) {
        Some(plan) => run_with(app, plan, job),
        None => app.complain(Trouble::Address),
    }
}

pub fn run_with(
    app: App,
    plan: Plan,
    job: impl AsyncFnOnce(&mut Session, Plan) -> Result<(), Failure> + 'static,
) {
    start(app, plan, Box::new(move |session, plan| Box::pin(job(session, plan))));
}

fn start(app: App, plan: Plan, job: Job) {
    if untrack(|| app.is_busy()) {
        return;
    }
    app.troubles.set(Vec::new());
    app.progress.set(Some(Progress::default()));
    let cancel = Cancel::default();
    CANCEL.set(cancel.clone());
    spawn_local(async move {
        let cancelled = async {
            cancel.requested().await;
            Ok(None)
        };
        match futures_lite::future::or(async { connect(app, plan).await.map(Some) }, cancelled)
            .await
        {
            Ok(Some((port, head))) => converse(app, plan, port, head, cancel, job).await,
            Ok(None) => {}
            Err(error) => app.complain(Trouble::Head(error)),
        }
        app.progress.set(None);
    });
}

fn displaced() -> Vec<Displaced> {
    preferences::get(DISPLACED)
        .and_then(|text| serde_json::from_str(&text).ok())
        .unwrap_or_default()
}

async fn connect(app: App, plan: Plan) -> Result<(Box<dyn Port>, Option<Head>), HeadError> {
    if let Some(model) = app.demo.get_untracked() {
        return Ok((Box::new(demo::port(model, plan.connection)), None));
    }
    let head = Head::find().await?;
    Ok((head.port()?, Some(head)))
}

async fn converse(
    app: App,
    plan: Plan,
    port: Box<dyn Port>,
    head: Option<Head>,
    cancel: Cancel,
    job: Job,
) {
    let _screen_stays_on = ScreenLock::request();
    let mut session = Session::new(Setup {
        port,
        clock: Rc::new(BrowserClock),
        cancel,
        plan,
        source: if head.is_some() { Source::Meter } else { Source::Demo },
        known_wake_up: head.as_ref().and_then(Head::known_wake_up),
        choices: app.notes.with_untracked(|notes| notes.models.clone()),
        displaced: if head.is_some() { displaced() } else { Vec::new() },
        on_progress: Box::new(move |progress| app.progress.set(Some(progress))),
    });
    let result = job(&mut session, plan).await;
    let ending = session.finish(result).await;
    if head.is_some() {
        preferences::set(DISPLACED, &serde_json::to_string(&ending.displaced).unwrap_or_default());
    }
    if let (Some(head), Some(wake_up)) = (head, ending.working_wake_up) {
        head.remember_wake_up(wake_up);
    }
    app.trace.set(Some(Arc::new(ending.trace)));
    if let Some(failure) = result.err().filter(|failure| *failure != Failure::Cancelled) {
        app.complain(Trouble::Dialogue(failure, plan.connection));
    }
    if ending.left != Left::AsFound {
        app.complain(Trouble::Left(ending.left));
    }
    if result != Err(Failure::Cancelled) {
        // Starting the audio takes a moment, so the result is drawn first.
        let succeeded = untrack(|| app.troubles.with(Vec::is_empty));
        after(40, move || signal_end(succeeded));
    }
}

/// Saves a fresh reading, and makes its meter the one on screen.
pub fn show(app: App, reading: Reading, plan: Plan) -> Arc<Reading> {
    let reading = Arc::new(reading);
    app.on_screen.set(Some(OnScreen::of(reading.clone(), plan)));
    if reading.has_values() {
        store::save(app, Item::Reading(reading.capture.clone()));
    }
    reading
}

/// Opens the browser's chooser even if a head is already granted.
pub fn choose_head(app: App, api: Api) {
    spawn_local(async move {
        app.troubles.set(Vec::new());
        if let Err(error) = Head::choose(api).await.and_then(|head| head.port()) {
            app.complain(Trouble::Head(error));
        }
        app.options.notify();
    });
}
