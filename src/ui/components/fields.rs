//! These components are the labelled controls of forms.

use leptos::prelude::*;

/// The value that a control shows, with the function that receives the user's changes to it.
pub struct Binding<T: Send + Sync + 'static> {
    value: Signal<T>,
    on_change: Callback<T>,
}

impl<T: Clone + Send + Sync + 'static> Binding<T> {
    pub fn new(
        get: impl Fn() -> T + Send + Sync + 'static,
        set: impl Fn(T) + Send + Sync + 'static,
    ) -> Self {
        Self::of_boxed(Box::new(get), Box::new(set))
    }

    /// Does the work of `new` once for each type, and not once for each control in the app.
    fn of_boxed(get: Box<dyn Fn() -> T + Send + Sync>, set: Box<dyn Fn(T) + Send + Sync>) -> Self {
        Self { value: Signal::derive(get), on_change: Callback::new(set) }
    }

    /// Binds a control to one field of the struct in a signal.
    pub fn field<S: 'static>(
        of: impl Get<Value = S> + Write<Value = S> + Copy + Send + Sync + 'static,
        field: fn(&mut S) -> &mut T,
    ) -> Self {
        Self::new(move || field(&mut of.get()).clone(), move |new| *field(&mut of.write()) = new)
    }
}

impl<T: Send + Sync + 'static> From<RwSignal<T>> for Binding<T> {
    fn from(signal: RwSignal<T>) -> Self {
        Self { value: signal.into(), on_change: Callback::new(move |new| signal.set(new)) }
    }
}

/// Shows a control under its label.
#[component]
pub fn Field(#[prop(into)] label: String, children: Children) -> impl IntoView {
    view! {
        <label class="field">
            <span>{label}</span>
            {children()}
        </label>
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum TextKind {
    #[default]
    Text,
    Search,
    /// Text that is hidden from the spelling checker, which may send it to a server.
    Secret,
    Digits,
    Decimal,
    Date,
    DateAndTime,
}

#[component]
pub fn TextField(
    #[prop(into)] label: String,
    #[prop(optional)] kind: TextKind,
    #[prop(into)] value: Binding<String>,
    #[prop(optional, into)] placeholder: MaybeProp<String>,
    /// A reference by which the caller can move the focus to the field.
    #[prop(optional)]
    element: NodeRef<leptos::html::Input>,
    /// What the Enter key does. Giving this also puts that key on a phone's number pad.
    #[prop(optional, into)]
    on_enter: Option<Callback<()>>,
) -> impl IntoView {
    let Binding { value, on_change } = value;
    let (input_type, keyboard) = match kind {
        TextKind::Text | TextKind::Secret => ("text", None),
        TextKind::Search => ("search", None),
        TextKind::Digits => ("text", Some("numeric")),
        TextKind::Decimal => ("text", Some("decimal")),
        TextKind::Date => ("date", None),
        TextKind::DateAndTime => ("datetime-local", None),
    };
    let key_down = move |event: web_sys::KeyboardEvent| {
        if let Some(on_enter) = on_enter.filter(|_| event.key() == "Enter") {
            event.prevent_default();
            on_enter.run(());
        }
    };
    // The text is written only if it differs, because writing makes a date field drop the parts of
    // an unfinished date.
    Effect::new(move || {
        let text = value.get();
        if let Some(input) = element.get().filter(|input| input.value() != text) {
            input.set_value(&text);
        }
    });
    view! {
        <Field label>
            <input
                node_ref=element
                type=input_type
                inputmode=keyboard
                autocomplete="off"
                spellcheck=(kind == TextKind::Secret).then_some("false")
                placeholder=move || placeholder.get()
                enterkeyhint=on_enter.map(|_| "enter")
                on:keydown=key_down
                on:input=move |event| on_change.run(event_target_value(&event))
            />
        </Field>
    }
}

/// Shows a text field with a note under it that says how the text is understood.
#[component]
pub fn NotedField(
    #[prop(into)] label: String,
    kind: TextKind,
    value: Binding<String>,
    #[prop(optional, into)] placeholder: MaybeProp<String>,
    note: Signal<Option<String>>,
) -> impl IntoView {
    view! {
        <div class="noted">
            <TextField label kind value placeholder />
            <p class="hint">{move || note.get()}</p>
        </div>
    }
}

#[component]
pub fn Checkbox(
    #[prop(into)] label: String,
    #[prop(into)] checked: Binding<bool>,
) -> impl IntoView {
    let Binding { value, on_change } = checked;
    view! {
        <label class="check">
            <span>{label}</span>
            <input
                type="checkbox"
                prop:checked=move || value.get()
                on:change=move |event| on_change.run(event_target_checked(&event))
            />
        </label>
    }
}

#[component]
pub fn Select(
    #[prop(into)] label: String,
    /// The key and the visible name of each option.
    options: Vec<(String, String)>,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_change: Callback<(String,)>,
) -> impl IntoView {
    let options =
        options.into_iter().map(|(key, name)| view! { <option value=key>{name}</option> });
    let element = NodeRef::<leptos::html::Select>::new();
    // An effect sets the value, because the browser ignores it until the options exist.
    Effect::new(move || {
        let key = value.get();
        if let Some(select) = element.get() {
            select.set_value(&key);
        }
    });
    view! {
        <Field label=label.clone()>
            // Without `aria-label`, the accessible name would include the text of every option.
            <select
                node_ref=element
                aria-label=label
                on:change=move |event| on_change.run((event_target_value(&event),))
            >
                {options.collect_view()}
            </select>
        </Field>
    }
}

/// Shows a [`Select`] whose options are values of any type instead of string keys.
#[component]
pub fn Choice<T: Clone + PartialEq + Send + Sync + 'static>(
    #[prop(into)] label: String,
    options: Vec<(T, String)>,
    #[prop(into)] value: Binding<T>,
) -> impl IntoView {
    let Binding { value, on_change } = value;
    let (values, names): (Vec<T>, Vec<String>) = options.into_iter().unzip();
    let values = StoredValue::new(values);
    let position = move || values.read_value().iter().position(|each| *each == value.get());
    let choose = move |key: String| {
        let chosen = |index: usize| values.read_value().get(index).cloned();
        if let Some(chosen) = key.parse().ok().and_then(chosen) {
            on_change.run(chosen);
        }
    };
    let options =
        names.into_iter().enumerate().map(|(index, name)| (index.to_string(), name)).collect();
    let key = Signal::derive(move || position().unwrap_or(0).to_string());
    view! { <Select label options value=key on_change=choose /> }
}
