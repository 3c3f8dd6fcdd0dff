//! This module has the signals that outlive the pages that read them.

use std::ops::DerefMut;
use std::panic::Location;

use leptos::prelude::*;
use leptos::reactive::graph::{AnySource, Observer, Source, Subscriber, ToAnySource};

/// A signal, memo or trigger that forgets a reader when the reader's owner is cleaned up. A plain one
/// keeps every reader, so each visit to a page would cost memory and make later changes slower.
/// It must live as long as the app, since it cannot be read once it is disposed of.
#[derive(Clone, Copy, Default)]
pub struct Lasting<Inner>(Inner);

pub type LastingSignal<T> = Lasting<RwSignal<T>>;
pub type LastingMemo<T> = Lasting<Memo<T>>;

impl<T: Send + Sync + 'static> LastingSignal<T> {
    pub fn new(value: T) -> Self {
        Self(RwSignal::new(value))
    }
}

impl<T: PartialEq + Send + Sync + 'static> LastingMemo<T> {
    pub fn new(compute: impl Fn() -> T + Send + Sync + 'static) -> Self {
        Self(Memo::new(move |_| compute()))
    }
}

fn subscribe_until_cleanup(source: AnySource) {
    if let Some(reader) = Observer::get() {
        reader.add_source(source.clone());
        source.add_subscriber(reader.clone());
        on_cleanup(move || source.remove_subscriber(&reader));
    }
}

impl<T: Send + Sync + 'static> Track for LastingSignal<T> {
    fn track(&self) {
        subscribe_until_cleanup(self.0.to_any_source());
    }
}

impl<T: Send + Sync + 'static> Track for LastingMemo<T> {
    fn track(&self) {
        subscribe_until_cleanup(ArcMemo::from(self.0).to_any_source());
    }
}

impl Track for Lasting<Trigger> {
    fn track(&self) {
        subscribe_until_cleanup(self.0.to_any_source());
    }
}

impl<Inner: DefinedAt> DefinedAt for Lasting<Inner> {
    fn defined_at(&self) -> Option<&'static Location<'static>> {
        self.0.defined_at()
    }
}

impl<Inner: IsDisposed> IsDisposed for Lasting<Inner> {
    fn is_disposed(&self) -> bool {
        self.0.is_disposed()
    }
}

impl<Inner: ReadUntracked> ReadUntracked for Lasting<Inner> {
    type Value = Inner::Value;

    fn try_read_untracked(&self) -> Option<Self::Value> {
        self.0.try_read_untracked()
    }
}

impl<Inner: Notify> Notify for Lasting<Inner> {
    fn notify(&self) {
        self.0.notify();
    }
}

impl<Inner: Write> Write for Lasting<Inner> {
    type Value = Inner::Value;

    fn try_write(&self) -> Option<impl UntrackableGuard<Target = Self::Value>> {
        self.0.try_write()
    }

    fn try_write_untracked(&self) -> Option<impl DerefMut<Target = Self::Value>> {
        self.0.try_write_untracked()
    }
}
