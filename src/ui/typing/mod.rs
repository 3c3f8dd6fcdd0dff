//! The page `#/type` takes a reading from a meter's display or from a handover record.

mod display_guide;
mod saving;

use leptos::prelude::*;
use leptos::task::spawn_local;
use protocol::typed::CUBIC_METRES;
use reading::figure::ENERGY_UNITS;
use timeline::reading_form::{FormError, KINDS, ReadingForm, meter_number};

use self::display_guide::DisplayGuide;
use crate::ui::components::*;
use crate::ui::context::{LastingSignal, use_archive, use_page_state};
use crate::ui::reading::{Typing, understood_figure, use_meter_chooser};
use crate::ui::route::Route;
use crate::ui::text;
use crate::ui::text::format;

fn advice(error: &FormError) -> String {
    match error {
        FormError::Number => tr!("advice-typed-number"),
        FormError::Day => tr!("advice-typed-day"),
        FormError::NoValue => tr!("advice-typed-no-value"),
        FormError::Figure(figure) => tr!("advice-typed-figure", { "figure" => figure.clone() }),
        FormError::StoredDay(figure) => {
            tr!("advice-typed-stored-day", { "figure" => figure.clone() })
        }
        FormError::Order(earlier, later) => {
            tr!("advice-typed-order", { "earlier" => format::date(*earlier), "later" => format::date(*later) })
        }
    }
}

#[component]
pub fn TypingPage() -> impl IntoView {
    let (typing, archive): (Typing, _) = (use_page_state(), use_archive());
    let (form, choose_meter) = (typing.form, use_meter_chooser());
    let error = RwSignal::new(None::<FormError>);
    let is_saving = StoredValue::new(false);
    let save = move || {
        if std::mem::replace(&mut *is_saving.write_value(), true) {
            return;
        }
        spawn_local(async move {
            match saving::save(typing, archive).await {
                Ok(address) => {
                    choose_meter(address);
                    Route::Bill.open();
                }
                Err(reason) => {
                    error.try_set(Some(reason));
                    is_saving.try_set_value(false);
                }
            }
        });
    };
    let is_correction = typing.correcting.read_untracked().is_some();
    let title = if is_correction { tr!("correct-title") } else { tr!("type-reading") };
    let line_count = Memo::new(move |_| form.read().stored.len());
    view! {
        <Page title>
            <p>{tr!("type-intro")}</p>
            <Meter form />
            <Present form />
            <Card title=tr!("stored-values")>
                <p>{tr!("stored-values-explained")}</p>
                <DisplayGuide />
                <Keyed each=move || 0..line_count.get() key=|index| *index let:index>
                    <StoredLine form index />
                </Keyed>
                <div class="row">
                    <Button label=tr!("add-month") on_press=move || form.write().add_month() />
                </div>
            </Card>
            {move || error.read().as_ref().map(|error| view! { <Alert text=advice(error) /> })}
            <div class="row">
                <Button label=tr!("save-and-check") look="primary large" on_press=save />
            </div>
            <p class="hint">{tr!("typed-is-marked")}</p>
        </Page>
    }
}

#[component]
fn Meter(form: LastingSignal<ReadingForm>) -> impl IntoView {
    let kinds = KINDS.map(|(kind, _)| (kind, text::meter_kind(kind))).into();
    let number_note = move || {
        let typed = form.read().number.clone();
        let number = meter_number(&typed)?.to_string();
        (number != typed.trim()).then(|| tr!("filed-under", { "number" => number }))
    };
    let units = || ENERGY_UNITS.map(|unit| (unit.to_owned(), unit.to_owned())).into();
    let unit = move || {
        let value = Signal::derive(move || form.read().energy_unit.clone());
        let on_change = move |unit: String| form.write().energy_unit = unit;
        view! { <Select label=tr!("unit-on-display") options=units() value on_change /> }
    };
    view! {
        <Card title=tr!("meter")>
            <div class="fields">
                <Choice
                    label=tr!("kind-column")
                    options=kinds
                    value=Binding::field(form, |form| &mut form.kind)
                />
                <NotedField
                    label=tr!("meter-number")
                    kind=TextKind::Text
                    value=Binding::field(form, |form| &mut form.number)
                    note=Signal::derive(number_note)
                />
                <Only when=move || !form.read().is_water()>{unit}</Only>
            </div>
        </Card>
    }
}

#[component]
fn Present(form: LastingSignal<ReadingForm>) -> impl IntoView {
    let note =
        Signal::derive(move || form.with(|form| understood_figure(&form.present, form.unit())));
    let volume = move || {
        let note = Signal::derive(move || understood_figure(&form.read().volume, CUBIC_METRES));
        let value = Binding::field(form, |form| &mut form.volume);
        view! { <NotedField label=tr!("typed-volume") kind=TextKind::Decimal value note /> }
    };
    view! {
        <Card title=tr!("typed-present")>
            <p>{tr!("typed-present-explained")}</p>
            <div class="fields">
                <TextField
                    label=tr!("day-of-reading")
                    kind=TextKind::Date
                    value=Binding::field(form, |form| &mut form.day)
                />
                <NotedField
                    label=tr!("typed-counter")
                    kind=TextKind::Decimal
                    value=Binding::field(form, |form| &mut form.present)
                    note
                />
                <Only when=move || !form.read().is_water()>{volume}</Only>
            </div>
        </Card>
    }
}

#[component]
fn StoredLine(form: LastingSignal<ReadingForm>, index: usize) -> impl IntoView {
    let (day_label, label) = match index {
        0 => (tr!("last-due-date"), tr!("on-last-due-date")),
        1 => (tr!("due-date-before"), tr!("on-due-date-before")),
        _ => (
            tr!("month-day", { "number" => index - 1 }),
            tr!("on-month-day", { "number" => index - 1 }),
        ),
    };
    let line = move || form.read().stored.get(index).cloned().unwrap_or_default();
    let day = Binding::new(move || line().day, move |day| form.write().set_stored_day(index, day));
    let set_figure = move |figure| {
        if let Some(line) = form.write().stored.get_mut(index) {
            line.figure = figure;
        }
    };
    let note = Signal::derive(move || understood_figure(&line().figure, form.read().unit()));
    view! {
        <div class="fields stored-line">
            <TextField label=day_label kind=TextKind::Date value=day />
            <NotedField
                label
                kind=TextKind::Decimal
                value=Binding::new(move || line().figure, set_figure)
                note
            />
        </div>
    }
}
