//! State that belongs to one page, and is still there when the user comes back to it.

use std::any::Any;

use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct PageStates {
    /// Signals made under it outlive the page, so a dialogue may write to them after it has gone.
    owner: StoredValue<Owner>,
    states: StoredValue<Vec<Box<dyn Any + Send + Sync>>>,
}

impl PageStates {
    pub(super) fn new() -> Self {
        Self { owner: StoredValue::new(Owner::new()), states: StoredValue::new(Vec::new()) }
    }

    pub(super) fn clear(self) {
        self.states.set_value(Vec::new());
    }
}

/// The one value of this type, made on first use.
pub fn use_page_state<State: Copy + Default + Send + Sync + 'static>() -> State {
    let all = expect_context::<PageStates>();
    let known = all.states.with_value(|states| {
        states.iter().find_map(|state| state.downcast_ref::<State>().copied())
    });
    known.unwrap_or_else(|| {
        let state = all.owner.get_value().with(State::default);
        all.states.update_value(|states| states.push(Box::new(state)));
        state
    })
}
