//! These components show badges, notices and alerts in a colour that fits their tone.

use leptos::either::Either;
use leptos::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum Tone {
    Good,
    Info,
    Warning,
    Bad,
}

impl Tone {
    fn class(self, block: &str) -> String {
        format!("{block} {}", <&str>::from(self))
    }
}

#[component]
pub fn Badge(tone: Tone, #[prop(into)] text: String) -> impl IntoView {
    view! { <span class=tone.class("badge")>{text}</span> }
}

#[component]
pub fn Notice(
    tone: Tone,
    /// The text, whose first line is the title. A single further line becomes a paragraph, and
    /// several become a list of steps.
    #[prop(into)]
    text: String,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let mut lines = text.lines().map(str::to_owned);
    let title = lines.next();
    let steps: Vec<String> = lines.collect();
    let body = if steps.len() > 1 {
        let items = steps.into_iter().map(|step| view! { <li>{step}</li> }).collect_view();
        Either::Left(view! { <ul class="steps">{items}</ul> })
    } else {
        Either::Right(steps.into_iter().map(|only| view! { <p>{only}</p> }).collect_view())
    };
    view! {
        <div class=tone.class("notice")>
            <p class="title">{title}</p>
            {body}
            {children.map(|children| children())}
        </div>
    }
}

/// Shows a failure as a notice that screen readers announce at once.
#[component]
pub fn Alert(
    #[prop(into)] text: String,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    view! {
        <div role="alert">
            <Notice tone=Tone::Bad text>
                {children.map(|children| children())}
            </Notice>
        </div>
    }
}
