use leptos::prelude::*;
use leptos_fluent::tr;
use simulator::DemoMeter;

use crate::ui::components::{DialogueButton, Select};
use crate::ui::context::{switch_demo, use_demo, use_dialogues};

fn name(meter: DemoMeter) -> String {
    match meter {
        DemoMeter::Diehl(model) if model.early.is_some() => {
            tr!("early-firmware", { "model" => model.family.name })
        }
        DemoMeter::Diehl(model) => model.family.name.to_owned(),
        DemoMeter::Other(model) => model.name().to_owned(),
    }
}

#[component]
pub fn DemoBanner() -> impl IntoView {
    let demo = use_demo();
    let is_busy = use_dialogues().is_busy();
    let key = Signal::derive(move || demo.model().map(DemoMeter::key).unwrap_or_default());
    view! {
        <Show when=move || demo.model().is_some()>
            <aside class="demo" aria-label=tr!("demo")>
                <p>
                    <strong>{tr!("demo")}</strong>
                    " "
                    {tr!("demo-explained")}
                </p>
                <fieldset disabled=is_busy>
                    <div class="row">
                        <Select
                            label=tr!("demo-meter")
                            options=DemoMeter::all()
                                .map(|model| (model.key(), name(model)))
                                .collect()
                            value=key
                            on_change=|key: String| switch_demo(Some(DemoMeter::by_key(&key)))
                        />
                        <DialogueButton label=tr!("leave-demo") on_press=|| switch_demo(None) />
                    </div>
                </fieldset>
            </aside>
        </Show>
    }
}
