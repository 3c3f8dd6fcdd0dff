//! The service worker, updates and installing.

use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Event, ServiceWorker, ServiceWorkerContainer, ServiceWorkerRegistration};

use super::js::{call, listen, navigator, property, settle, window};

thread_local! {
    static REGISTRATION: RefCell<Option<ServiceWorkerRegistration>> = const { RefCell::new(None) };
    static INSTALL_PROMPT: RefCell<Option<Event>> = const { RefCell::new(None) };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notice {
    WorksOffline,
    /// A new version is wholly downloaded.
    UpdateReady,
    Installable(bool),
}

fn container() -> Option<ServiceWorkerContainer> {
    property(&navigator(), "serviceWorker")
}

/// Registers the service worker beside the page, so that any sub-path works.
pub async fn start(notify: Rc<dyn Fn(Notice)>) {
    let on_prompt = notify.clone();
    let keep_prompt = move |event: Event| {
        event.prevent_default();
        INSTALL_PROMPT.set(Some(event));
        on_prompt(Notice::Installable(true));
    };
    listen(&window(), "beforeinstallprompt", Box::new(keep_prompt));
    let on_installed = notify.clone();
    listen(&window(), "appinstalled", Box::new(move |_| on_installed(Notice::Installable(false))));

    let Some(container) = container() else { return };
    let Ok(registration) = settle(container.register("sw.js")).await else { return };
    let registration: ServiceWorkerRegistration = registration.unchecked_into();
    REGISTRATION.set(Some(registration.clone()));
    let report = Rc::new(move |registration: &ServiceWorkerRegistration| {
        if registration.active().is_some() {
            notify(Notice::WorksOffline);
            registration.waiting().into_iter().for_each(|_| notify(Notice::UpdateReady));
        }
    });
    let watched = registration.clone();
    let watch = move || {
        report(&watched);
        if let Some(worker) = watched.installing() {
            let (report, watched) = (report.clone(), watched.clone());
            listen(&worker, "statechange", Box::new(move |_| report(&watched)));
        }
    };
    watch();
    listen(&registration, "updatefound", Box::new(move |_| watch()));
    // An installed app may stay open for days.
    listen(&window(), "online", Box::new(|_| look_for_update()));
}

fn look_for_update() {
    if let Some(Ok(check)) =
        REGISTRATION.with_borrow(|known| known.as_ref().map(ServiceWorkerRegistration::update))
    {
        wasm_bindgen_futures::spawn_local(async move { drop(settle(check).await) });
    }
}

/// Lets the new version take over, and calls `then` once it has. Other tabs keep running as they are.
pub fn apply_update(then: impl Fn() + 'static) {
    let waiting: Option<ServiceWorker> =
        REGISTRATION.with_borrow(|known| known.as_ref()?.waiting());
    match waiting {
        Some(worker) if worker.post_message(&JsValue::from("take over")).is_ok() => {
            let watched = worker.clone();
            let is_done = move || watched.state() == web_sys::ServiceWorkerState::Activated;
            listen(&worker, "statechange", Box::new(move |_| is_done().then(&then).unwrap_or(())));
        }
        // Another tab has done it already.
        _ => then(),
    }
}

pub fn install() {
    if let Some(prompt) = INSTALL_PROMPT.take() {
        let _ = call(&prompt, "prompt", &[]);
    }
}
