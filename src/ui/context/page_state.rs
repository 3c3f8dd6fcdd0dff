//! This module keeps a page's state, so that it is still there when the user comes back.

use std::any::Any;

use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct PageStates {
    /// The owner of the states' signals. They outlive their page, so a dialogue may write to them
    /// after the user has left.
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

/// Returns the one value of type `State`, and creates it on first use.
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
