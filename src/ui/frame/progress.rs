use leptos::prelude::*;
use leptos_fluent::tr;

use crate::master::{Progress, Stage};
use crate::ui::components::Button;
use crate::ui::context::use_dialogues;
use crate::ui::text;

fn thousandths(progress: Progress) -> u64 {
    let by_stage = match progress.stage {
        Stage::Connecting => 0,
        Stage::Waking => 650,
        Stage::Asking => 750,
        _ => 1000,
    };
    progress.steps.map_or(by_stage, |(done, all)| u64::from(done) * 1000 / u64::from(all.max(1)))
}

#[component]
pub fn ProgressBar() -> impl IntoView {
    let dialogues = use_dialogues();
    let current = Memo::new(move |_| dialogues.progress().unwrap_or_default());
    let stage = Memo::new(move |_| text::stage(current.get().stage));
    let cancel = tr!("cancel");
    let label = StoredValue::new(tr!("progress"));
    // In a long job the stage flips twice a second, which nobody wants read out.
    let liveness = move || if current.get().steps.is_some() { "off" } else { "polite" };
    view! {
        <Show when=move || dialogues.is_busy().get()>
            <aside class="progress" aria-label=label.get_value()>
                <div>
                    <p aria-live=liveness>{stage}</p>
                    <progress
                        max="1000"
                        value=move || thousandths(current.get()).to_string()
                        aria-label=label.get_value()
                    />
                </div>
                <Button label=cancel.clone() on_press=move || dialogues.cancel() />
            </aside>
        </Show>
    }
}
