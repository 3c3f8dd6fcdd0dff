//! These fields take the period and the figures of a bill.

use leptos::prelude::*;
use reading::figure::ENERGY_UNITS;
use timeline::Period;
use timeline::bill::Figure;
use timeline::typed_bill::TypedBill;

use crate::ui::components::{
    Binding, Button, Checkbox, Choice, Disclosure, Keyed, Notice, Only, Select, TextField,
    TextKind, Tone,
};
use crate::ui::reading::{BillField, BillForm, understood_figure};
use crate::ui::text;

#[component]
pub fn PeriodChoice(form: BillForm, year: Option<Period>) -> impl IntoView {
    let days =
        move || form.typed.read().days.clone().or(year.map(Period::iso_days)).unwrap_or_default();
    let is_chosen = move || form.typed.read().days.is_some();
    let field = move |label: String, index: usize| {
        let choose = move |day| {
            let mut days = days();
            days[index] = day;
            form.change(|typed| typed.days = Some(days));
        };
        let value = Binding::new(move || days()[index].clone(), choose);
        view! { <TextField label kind=TextKind::Date value /> }
    };
    view! {
        <Disclosure summary=tr!("other-period") starts_open=is_chosen() || year.is_none()>
            <div class="fields">
                {field(tr!("first-day"), 0)} {field(tr!("last-day"), 1)} <Only when=is_chosen>
                    <Button
                        label=tr!("back-to-billing-year")
                        on_press=move || form.change(|typed| typed.days = None)
                    />
                </Only>
            </div>
        </Disclosure>
    }
}

/// Says that the figures of an earlier year's bill are no longer in the form, and offers them again.
#[component]
pub fn OutdatedBill(form: BillForm, year: Option<Period>) -> impl IntoView {
    move || {
        let bill = form.stored.get().outdated_by(year)?;
        let text = tr!("outdated-bill", { "period" => text::period(bill.period(None).ok()?) });
        let bring_back = move || form.change(|typed| typed.clone_from(&bill));
        Some(view! {
            <Notice tone=Tone::Info text>
                <div class="row">
                    <Button label=tr!("show-outdated-bill") on_press=bring_back />
                </div>
            </Notice>
        })
    }
}

fn figure_field(form: BillForm, figure: Figure) -> impl IntoView {
    let (label, part): (String, fn(&mut TypedBill) -> &mut String) = match figure {
        Figure::Consumption => (tr!("billed-consumption"), |typed| &mut typed.figures.consumption),
        Figure::Start => (text::figure_name(figure), |typed| &mut typed.figures.start),
        Figure::OldFinal => (text::figure_name(figure), |typed| &mut typed.figures.old_final),
        Figure::NewFirst => (text::figure_name(figure), |typed| &mut typed.figures.new_first),
        Figure::End => (text::figure_name(figure), |typed| &mut typed.figures.end),
    };
    view! { <BillField form label part note=|text, typed| understood_figure(text, typed.unit()) /> }
}

fn understood_price(_: &str, typed: &TypedBill) -> Option<String> {
    Some(match typed.price().transpose()? {
        Ok(price) => text::understood_price(&price),
        Err(error) => text::typed_error(error),
    })
}

/// Shows the fields for the bill's figures. `other_meters` has the address and the name of each
/// meter that this one may have replaced.
#[component]
pub fn BillFigures(form: BillForm, other_meters: Vec<(String, String)>) -> impl IntoView {
    use Figure::*;
    let has_exchange = move || form.typed.read().has_exchange();
    let figures = move || match (form.typed.read().figures.has_counters, has_exchange()) {
        (false, _) => vec![Consumption],
        (true, false) => vec![Start, End],
        (true, true) => vec![Start, OldFinal, NewFirst, End],
    };
    let kind = form.bind(|typed| &mut typed.figures.has_counters);
    let kinds = vec![(false, tr!("bill-gives-consumption")), (true, tr!("bill-gives-counters"))];
    let unit = (!form.timeline.read_value().counts_volume()).then(|| {
        let units = ENERGY_UNITS.map(|unit| (unit, unit.to_owned())).into();
        let choose = move |unit: &str| form.change(|typed| typed.unit = unit.to_owned());
        let value = Binding::new(move || form.typed.read().unit(), choose);
        view! { <Choice label=tr!("unit") options=units value /> }
    });
    let example = if unit.is_some() { tr!("price-example") } else { tr!("price-example-water") };
    let set_exchange = move |is_replaced: bool| {
        form.change(|typed| {
            typed.figures.has_exchange = is_replaced;
            typed.figures.has_counters |= is_replaced;
        });
    };
    view! {
        <div class="fields">
            <Choice label=tr!("bill-gives") options=kinds value=kind />
            {unit}
        </div>
        <Checkbox
            label=tr!("meter-was-replaced")
            checked=Binding::new(has_exchange, set_exchange)
        />
        <Only when=has_exchange>
            <ExchangeFields form other_meters=other_meters.clone() />
        </Only>
        <div class="fields">
            <Keyed
                each=figures
                key=|figure| *figure as u8
                children=move |figure| figure_field(form, figure)
            />
            <BillField
                form
                label=tr!("price")
                kind=TextKind::Text
                placeholder=example
                part=|typed| &mut typed.price
                note=understood_price
            />
        </div>
    }
}

#[component]
fn ExchangeFields(form: BillForm, other_meters: Vec<(String, String)>) -> impl IntoView {
    let old_meter = (!other_meters.is_empty()).then(|| {
        let options = [vec![(String::new(), tr!("old-meter-not-here"))], other_meters].concat();
        let value = Signal::derive(move || form.typed.read().figures.old_meter.clone());
        let on_change =
            move |address: String| form.change(|typed| typed.figures.old_meter = address);
        view! { <Select label=tr!("replaced-meter") options value on_change /> }
    });
    view! {
        <p class="hint">{tr!("exchange-explained")}</p>
        <div class="fields">
            <BillField
                form
                label=tr!("day-of-exchange")
                kind=TextKind::Date
                part=|typed| &mut typed.figures.exchange_day
            />
            {old_meter}
        </div>
    }
}
