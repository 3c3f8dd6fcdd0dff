//! These buttons open the page on which a reading is typed in or corrected.

use std::sync::Arc;

use leptos::prelude::*;
use master::Clock;
use protocol::Date;
use reading::Reading;
use timeline::reading_form::ReadingForm;

use crate::browser::BrowserClock;
use crate::ui::components::Button;
use crate::ui::context::{LastingSignal, use_page_state};
use crate::ui::route::Route;

/// The state of `#/type`, which outlasts a look at another page.
#[derive(Clone, Copy)]
pub struct Typing {
    pub form: LastingSignal<ReadingForm>,
    /// The typed reading that the form is to replace.
    pub correcting: LastingSignal<Option<Arc<Reading>>>,
}

fn empty_form() -> ReadingForm {
    ReadingForm::new(BrowserClock.local_time().local.date)
}

impl Default for Typing {
    fn default() -> Self {
        Self { form: LastingSignal::new(empty_form()), correcting: LastingSignal::new(None) }
    }
}

impl Typing {
    pub fn clear(self) {
        self.form.set(empty_form());
        self.correcting.set(None);
    }
}

#[component]
pub fn TypeReadingButton(
    /// A reading of the meter that the form starts with.
    #[prop(optional)]
    meter: Option<Arc<Reading>>,
    /// The day that the form starts with, if that is not in the future.
    #[prop(optional)]
    day: Option<Date>,
    #[prop(optional)] look: &'static str,
) -> impl IntoView {
    let typing: Typing = use_page_state();
    let open = move || {
        if typing.correcting.read_untracked().is_some() {
            typing.clear();
        }
        // Figures that were typed but not saved are kept.
        if !typing.form.read_untracked().has_figures() {
            let today = BrowserClock.local_time().local.date;
            let form = ReadingForm::new(day.map_or(today, |day| day.min(today)));
            typing.form.set(match &meter {
                Some(reading) => form.for_meter_of(reading),
                None => form,
            });
        }
        Route::Type.open();
    };
    view! { <Button label=tr!("type-reading") look on_press=open /> }
}

/// Shows the button that corrects a typed reading, or nothing for any other reading.
#[component]
pub fn CorrectButton(reading: Arc<Reading>) -> impl IntoView {
    let typing: Typing = use_page_state();
    let form = ReadingForm::of(&reading)?;
    let open = move || {
        typing.form.set(form.clone());
        typing.correcting.set(Some(reading.clone()));
        Route::Type.open();
    };
    Some(view! { <Button label=tr!("correct-reading") on_press=open /> })
}
