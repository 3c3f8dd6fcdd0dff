//! The building blocks of every page. Each takes boxed handlers, so it is compiled only once.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use leptos::either::Either;
use leptos::prelude::*;
use leptos::reactive::graph::{Observer, Subscriber};
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlInputElement};

use super::app::App;
use super::route::Route;
use crate::browser::after;
use crate::master::Task;

pub use leptos::prelude::AnyView;

pub type Draw = Arc<dyn Fn() -> AnyView + Send + Sync>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum Tone {
    Good,
    Info,
    Warning,
    Bad,
}

pub fn nothing() -> AnyView {
    ().into_any()
}

/// Drawn anew when a signal that it reads changes.
pub fn reactive(draw: impl Fn() -> AnyView + Send + Sync + 'static) -> AnyView {
    redrawn(Arc::new(draw))
}

/// For effects that read the app's signals: Leptos keeps a dead effect in a signal's list.
pub fn unsubscribe_on_cleanup() {
    if let Some(effect) = Observer::get() {
        on_cleanup(move || effect.clear_sources(&effect));
    }
}

fn redrawn(draw: Draw) -> AnyView {
    // Erased views of one type would be patched in place, and an input would keep what was typed
    // into its predecessor. Alternating sides forces new elements.
    let mut is_left = false;
    let alternate = move || {
        unsubscribe_on_cleanup();
        is_left = !is_left;
        if is_left { Either::Left(draw()) } else { Either::Right(draw()) }
    };
    alternate.into_any()
}

/// Loads again when a signal read by `load` itself changes. The old view stays meanwhile.
pub fn deferred(load: impl Fn() -> Task<'static, Draw> + 'static) -> AnyView {
    loaded_by(Box::new(load))
}

fn loaded_by(load: Box<dyn Fn() -> Task<'static, Draw>>) -> AnyView {
    let (drawn, newest) = (ArcRwSignal::new(None::<Draw>), Arc::new(AtomicU32::new(0)));
    let target = drawn.clone();
    Effect::new(move || {
        unsubscribe_on_cleanup();
        let (loading, target, newest) = (load(), target.clone(), newest.clone());
        let turn = newest.fetch_add(1, Ordering::Relaxed) + 1;
        spawn_local(async move {
            let draw = loading.await;
            if newest.load(Ordering::Relaxed) == turn {
                target.set(Some(draw));
            }
        });
    });
    reactive(move || drawn.get().map_or_else(nothing, |draw| draw()))
}

pub fn group(class: &'static str, children: Vec<AnyView>) -> AnyView {
    view! { <div class=class>{children}</div> }.into_any()
}

pub fn stack(children: Vec<AnyView>) -> AnyView {
    group("stack", children)
}

pub fn row(children: Vec<AnyView>) -> AnyView {
    group("row", children)
}

pub fn text(class: &'static str, text: &str) -> AnyView {
    view! { <p class=class>{text.to_owned()}</p> }.into_any()
}

pub fn hint(words: &str) -> AnyView {
    text("hint", words)
}

pub fn heading(title: &str) -> AnyView {
    view! { <h2>{title.to_owned()}</h2> }.into_any()
}

pub fn page(title: &str, children: Vec<AnyView>) -> AnyView {
    view! { <h1 tabindex="-1">{title.to_owned()}</h1> {children} }.into_any()
}

pub fn card(title: &str, children: Vec<AnyView>) -> AnyView {
    view! { <section class="card">{heading(title)} {children}</section> }.into_any()
}

pub fn badge(tone: Tone, words: &str) -> AnyView {
    view! { <span class=format!("badge {}", <&str>::from(tone))>{words.to_owned()}</span> }
        .into_any()
}

/// The first line is the title. One more is a paragraph; several are steps.
pub fn notice(tone: Tone, words: &str, children: Vec<AnyView>) -> AnyView {
    let mut lines = words.lines();
    let title = text("title", lines.next().unwrap_or(""));
    let body = match lines.collect::<Vec<_>>()[..] {
        [] => nothing(),
        [only] => text("", only),
        ref steps => list("steps", steps.iter().map(|step| text("", step)).collect()),
    };
    view! { <div class=format!("notice {}", <&str>::from(tone))>{title} {body} {children}</div> }
        .into_any()
}

/// For failures.
pub fn alert(words: &str, children: Vec<AnyView>) -> AnyView {
    view! { <div role="alert">{notice(Tone::Bad, words, children)}</div> }.into_any()
}

pub fn status(content: AnyView) -> AnyView {
    view! { <div role="status">{content}</div> }.into_any()
}

pub fn list(class: &'static str, items: Vec<AnyView>) -> AnyView {
    let items: Vec<AnyView> =
        items.into_iter().map(|item| view! { <li>{item}</li> }.into_any()).collect();
    view! { <ul class=class>{items}</ul> }.into_any()
}

/// Names with their values.
pub fn facts(class: &'static str, facts: Vec<(String, AnyView)>) -> AnyView {
    let fact = |(name, value): (String, AnyView)| {
        view! { <div><dt>{name}</dt><dd>{value}</dd></div> }.into_any()
    };
    view! { <dl class=class>{facts.into_iter().map(fact).collect::<Vec<_>>()}</dl> }.into_any()
}

/// Each row's first cell names it. A line feed starts a cell's second line.
pub fn table(
    name: &'static str,
    class: &'static str,
    head: Vec<String>,
    rows: Vec<Vec<String>>,
) -> AnyView {
    let header =
        |scope: &'static str, text: String| view! { <th scope=scope>{text}</th> }.into_any();
    let line = |cells: Vec<AnyView>| view! { <tr>{cells}</tr> }.into_any();
    let cell = |(index, text): (usize, String)| match index {
        0 => header("row", text),
        _ => view! { <td>{text}</td> }.into_any(),
    };
    let head = line(head.into_iter().map(|text| header("col", text)).collect());
    let rows: Vec<AnyView> = rows
        .into_iter()
        .map(|cells| line(cells.into_iter().enumerate().map(cell).collect()))
        .collect();
    view! {
        <div class="scroll" tabindex="0" role="group" aria-label=name>
            <table class=class><thead>{head}</thead><tbody>{rows}</tbody></table>
        </div>
    }
    .into_any()
}

pub fn link(route: &Route, class: &'static str, children: Vec<AnyView>) -> AnyView {
    view! { <a href=route.href() class=class>{children}</a> }.into_any()
}

pub fn link_button(route: &Route, label: &str) -> AnyView {
    link(route, "button", vec![label.to_owned().into_any()])
}

pub fn button(label: &'static str, class: &'static str, on_click: impl Fn() + 'static) -> AnyView {
    any_button(None, label, class, Box::new(on_click))
}

/// Does nothing during a dialogue. It is not `disabled`, which would drop the keyboard's focus.
pub fn busy_button(
    app: App,
    label: &'static str,
    class: &'static str,
    on_click: impl Fn() + 'static,
) -> AnyView {
    any_button(Some(app), label, class, Box::new(on_click))
}

fn any_button(
    app: Option<App>,
    label: &'static str,
    class: &'static str,
    on_click: Box<dyn Fn()>,
) -> AnyView {
    let is_blocked = move || app.is_some_and(|app| app.is_busy());
    let disabled = move || {
        unsubscribe_on_cleanup();
        is_blocked().then_some("true")
    };
    let click = move |_| {
        untrack(|| {
            if !is_blocked() {
                on_click()
            }
        })
    };
    view! {
        <button type="button" class=class aria-disabled=disabled on:click=click>{label}</button>
    }
    .into_any()
}

fn labelled(label: &str, class: &'static str, control: AnyView) -> AnyView {
    view! { <label class=class><span>{label.to_owned()}</span>{control}</label> }.into_any()
}

/// `choices` are keys with their names.
pub fn select(
    label: &str,
    choices: Vec<(String, String)>,
    current: &str,
    on_change: impl Fn(String) + 'static,
) -> AnyView {
    any_select(label, choices, current, Box::new(on_change))
}

fn any_select(
    label: &str,
    choices: Vec<(String, String)>,
    current: &str,
    on_change: Box<dyn Fn(String)>,
) -> AnyView {
    let option = |(key, name): (String, String)| {
        let is_current = key == current;
        view! { <option value=key selected=is_current>{name}</option> }.into_any()
    };
    let options: Vec<AnyView> = choices.into_iter().map(option).collect();
    // The name is repeated, or it would take in the text of every option.
    let control = view! {
        <select aria-label=label.to_owned() on:change=move |event| on_change(event_target_value(&event))>{options}</select>
    };
    labelled(label, "field", control.into_any())
}

/// A select over values instead of keys.
pub fn choice<T: Copy + PartialEq + 'static>(
    label: &str,
    choices: Vec<(T, String)>,
    current: T,
    on_change: impl Fn(T) + 'static,
) -> AnyView {
    let (values, names): (Vec<T>, Vec<String>) = choices.into_iter().unzip();
    let current = values.iter().position(|value| *value == current).unwrap_or(0);
    numbered_select(
        label,
        names,
        current,
        Box::new(move |index| values.get(index).copied().into_iter().for_each(&on_change)),
    )
}

fn numbered_select(
    label: &str,
    names: Vec<String>,
    current: usize,
    on_change: Box<dyn Fn(usize)>,
) -> AnyView {
    let choices =
        names.into_iter().enumerate().map(|(index, name)| (index.to_string(), name)).collect();
    select(label, choices, &current.to_string(), move |key| {
        key.parse().into_iter().for_each(&on_change)
    })
}

/// `kind` is an input type, or "digits". `value` follows each key; `on_done` comes on leaving.
pub fn input(
    label: &str,
    kind: &'static str,
    value: RwSignal<String>,
    on_done: Option<Box<dyn Fn()>>,
) -> AnyView {
    let control = view! {
        <input
            type=if kind == "digits" { "text" } else { kind }
            inputmode=(kind == "digits").then_some("numeric")
            autocomplete="off"
            prop:value=value.get_untracked()
            on:input=move |event| value.set(event_target_value(&event))
            on:change=move |_| on_done.iter().for_each(|done| done())
        />
    };
    labelled(label, "field", control.into_any())
}

pub fn checkbox(label: &str, value: RwSignal<bool>) -> AnyView {
    let control = view! {
        <input type="checkbox" checked=value.get_untracked() on:change=move |event| value.set(event_target_checked(&event)) />
    };
    labelled(label, "check", control.into_any())
}

pub fn file_button(label: &str, multiple: bool, on_files: Box<dyn Fn(Vec<File>)>) -> AnyView {
    let change = move |event: web_sys::Event| {
        let input: HtmlInputElement = event_target(&event);
        on_files(files_in(input.files()));
        // So that the same file can be picked again.
        input.set_value("");
    };
    labelled(
        label,
        "button file",
        view! { <input type="file" multiple=multiple on:change=change /> }.into_any(),
    )
}

pub fn files_in(list: Option<web_sys::FileList>) -> Vec<File> {
    list.map(|list| (0..list.length()).filter_map(|index| list.get(index)).collect())
        .unwrap_or_default()
}

/// Its content is built when it is first opened.
pub fn disclosure(
    summary: &str,
    is_open: bool,
    content: impl Fn() -> AnyView + Send + Sync + 'static,
) -> AnyView {
    any_disclosure(summary, is_open, Arc::new(content))
}

fn any_disclosure(summary: &str, is_open: bool, content: Draw) -> AnyView {
    let was_opened = RwSignal::new(is_open);
    let toggle = move |_| {
        if was_opened.try_get_untracked() == Some(false) {
            was_opened.set(true);
        }
    };
    view! {
        <details open=is_open on:toggle=toggle>
            <summary>{summary.to_owned()}</summary>
            {reactive(move || if was_opened.get() { untrack(|| content()) } else { nothing() })}
        </details>
    }
    .into_any()
}

/// Once what is being built has reached the page.
pub fn after_drawing(selector: &'static str, action: fn(web_sys::HtmlElement)) {
    use wasm_bindgen::JsCast;
    let act = move || {
        document()
            .query_selector(selector)
            .into_iter()
            .flatten()
            .for_each(|found| action(found.unchecked_into()))
    };
    after(0, act);
}
