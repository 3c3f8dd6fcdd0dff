//! This form takes the figures of a bill, and saves them with the meter at each keystroke.

use archive::LabelField;
use leptos::prelude::*;
use leptos_fluent::tr;
use reading::figure::ENERGY_UNITS;
use timeline::Period;
use timeline::typed::TypedBill;

use crate::ui::components::{Binding, Button, Choice, Disclosure, TextField, TextKind};
use crate::ui::context::{Archive, use_archive};
use crate::ui::reading::KnownMeter;

#[derive(Clone, Copy)]
pub struct BillForm {
    pub typed: Memo<TypedBill>,
    meter: StoredValue<String>,
    archive: Archive,
}

impl BillForm {
    pub fn new(known: KnownMeter) -> Self {
        let archive = use_archive();
        let meter = StoredValue::new(known.address.clone());
        Self { typed: Memo::new(move |_| known.typed_bill(archive)), meter, archive }
    }

    fn change(self, edit: impl FnOnce(&mut TypedBill)) {
        let mut typed = self.typed.get_untracked();
        edit(&mut typed);
        let json = serde_json::to_string(&typed).unwrap_or_default();
        self.archive.type_label(&self.meter.read_value(), LabelField::Bill, json);
    }

    /// Binds a control to one field of the bill.
    fn bind<T: Clone + Send + Sync>(self, field: fn(&mut TypedBill) -> &mut T) -> Binding<T> {
        let set = move |new| self.change(|typed| *field(typed) = new);
        Binding::new(move || field(&mut self.typed.get()).clone(), set)
    }
}

#[component]
pub fn BillField(
    form: BillForm,
    #[prop(into)] label: String,
    part: fn(&mut TypedBill) -> &mut String,
    #[prop(optional, into)] placeholder: MaybeProp<String>,
    #[prop(default = TextKind::Decimal)] kind: TextKind,
) -> impl IntoView {
    view! { <TextField label kind value=form.bind(part) placeholder /> }
}

#[component]
pub fn PeriodChoice(form: BillForm, year: Option<Period>) -> impl IntoView {
    let of_year = move || {
        year.map(|year| [year.first_day(), year.last_day()].map(|day| day.to_string()))
            .unwrap_or_default()
    };
    let days = move || form.typed.read().days.clone().unwrap_or_else(of_year);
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
        <Disclosure summary=tr!("other-period") starts_open=is_chosen()>
            <div class="fields">
                {field(tr!("first-day"), 0)} {field(tr!("last-day"), 1)} <Show when=is_chosen>
                    <Button
                        label=tr!("back-to-billing-year")
                        on_press=move || form.change(|typed| typed.days = None)
                    />
                </Show>
            </div>
        </Disclosure>
    }
}

#[component]
pub fn BillFigures(form: BillForm) -> impl IntoView {
    let has_counters = move || form.typed.read().figures.has_counters;
    let kind = form.bind(|typed| &mut typed.figures.has_counters);
    let kinds = vec![(false, tr!("bill-gives-consumption")), (true, tr!("bill-gives-counters"))];
    let units = ENERGY_UNITS.map(|unit| (unit, unit.to_owned())).into();
    let choose_unit = move |unit: &str| form.change(|typed| typed.unit = unit.to_owned());
    let unit = Binding::new(move || form.typed.read().unit(), choose_unit);
    let consumption = move || {
        let label = tr!("billed-consumption");
        view! { <BillField form label part=|typed| &mut typed.figures.consumption /> }
    };
    view! {
        <div class="fields">
            <Choice label=tr!("bill-gives") options=kinds value=kind />
            <Show when=has_counters fallback=consumption>
                <BillField form label=tr!("billed-start") part=|typed| &mut typed.figures.start />
                <BillField form label=tr!("billed-end") part=|typed| &mut typed.figures.end />
            </Show>
            <Choice label=tr!("unit") options=units value=unit />
            <BillField
                form
                label=tr!("price")
                kind=TextKind::Text
                placeholder=tr!("price-example")
                part=|typed| &mut typed.price
            />
        </div>
    }
}
