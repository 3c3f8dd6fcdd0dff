//! Failures, each with its advice and, where there is one, the control that mends it.

use leptos::either::EitherOf4;
use leptos::html;
use leptos::prelude::*;
use leptos_fluent::tr;
use master::{Failure, PortError};

use crate::browser::heads::{Api, HeadError};
use crate::ui::components::{Alert, Button, LinkButton};
use crate::ui::context::{Trouble, switch_demo, use_demo, use_dialogues, use_troubles};
use crate::ui::reading::ChipChoice;
use crate::ui::route::Route;
use crate::ui::text;

#[component]
pub fn TroubleList() -> impl IntoView {
    let troubles = use_troubles();
    let element = NodeRef::<html::Div>::new();
    Effect::new(move || {
        if let Some(list) = element.get().filter(|_| !troubles.is_empty()) {
            request_animation_frame(move || list.scroll_into_view_with_bool(false));
        }
    });
    let alerts = move || {
        troubles.all().into_iter().map(|trouble| view! { <TroubleAlert trouble /> }).collect_view()
    };
    view! {
        <div class="troubles" node_ref=element>
            {alerts}
        </div>
    }
}

#[component]
fn TroubleAlert(trouble: Trouble) -> impl IntoView {
    view! {
        <Alert text=trouble.text()>
            <div class="row">
                <Remedy trouble />
            </div>
        </Alert>
    }
}

#[component]
fn Remedy(trouble: Trouble) -> impl IntoView {
    let dialogues = use_dialogues();
    let other_chooser = |api: Api| {
        let other = api.fallback()?;
        let label = text::choose_head_through(other);
        Some(view! { <Button label on_press=move || dialogues.choose_head(other) /> })
    };
    Some(match trouble {
        Trouble::Head(HeadError::NonePicked(api)) => EitherOf4::A(other_chooser(api)),
        Trouble::Dialogue(Failure::Port(PortError::Claimed | PortError::Unsupported), _) => {
            EitherOf4::A(other_chooser(Api::Usb))
        }
        Trouble::Head(HeadError::UnknownChip(head)) => EitherOf4::B(view! { <ChipChoice head /> }),
        Trouble::Head(_) if !use_demo().is_on() => {
            let try_demo = || switch_demo(Some(makes::first_demo_meter()));
            EitherOf4::C(view! { <Button label=tr!("try-demo") on_press=try_demo /> })
        }
        Trouble::Dialogue(
            Failure::Silence
            | Failure::OnlyEcho
            | Failure::Garbled
            | Failure::NoMemoryAccess
            | Failure::MemoryNotUnderstood,
            _,
        ) => EitherOf4::D(view! { <LinkButton to=Route::Diagnosis label=tr!("diagnosis") /> }),
        _ => return None,
    })
}
