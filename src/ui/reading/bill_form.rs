//! This module holds what has been typed about a bill, and saves it with the meter at each keystroke.

use std::sync::Arc;

use archive::LabelField;
use leptos::prelude::*;
use timeline::typed_bill::{TypedBill, TypedError, parse_amount};
use timeline::{Period, Timeline};

use super::bill_answer::CheckedBill;
use super::known::{KnownMeter, KnownResource, use_meter_at};
use crate::ui::components::{Binding, NotedField, TextKind};
use crate::ui::context::{Archive, use_archive};
use crate::ui::text;

#[derive(Clone, Copy)]
pub struct BillForm {
    pub typed: Memo<TypedBill>,
    /// The bill as it was saved, which may be for an earlier year than `typed`.
    pub stored: Memo<TypedBill>,
    pub timeline: StoredValue<Arc<Timeline>>,
    old_meter: KnownResource,
    meter: StoredValue<String>,
    archive: Archive,
}

impl BillForm {
    pub fn new(known: KnownMeter) -> Self {
        let archive = use_archive();
        let meter = StoredValue::new(known.address.clone());
        let timeline = StoredValue::new(known.timeline.clone());
        let year = known.timeline.last_billing_year();
        let unit = known.timeline.unit().unwrap_or_default().to_owned();
        let stored = Memo::new(move |_| known.stored_bill(archive));
        let typed = Memo::new(move |_| stored.get().for_year(year).for_unit(&unit));
        let old_meter = use_meter_at(Memo::new(move |_| {
            Some(typed.read().figures.old_meter.clone()).filter(|address| !address.is_empty())
        }));
        Self { typed, stored, timeline, old_meter, meter, archive }
    }

    pub fn change(self, edit: impl FnOnce(&mut TypedBill)) {
        let shown = self.typed.get_untracked();
        let mut edited = shown.clone();
        edit(&mut edited);
        let bill = self.stored.get_untracked().after_edit(&shown, edited);
        let json = serde_json::to_string(&bill).unwrap_or_default();
        self.archive.type_label(&self.meter.read_value(), LabelField::Bill, json);
    }

    /// Binds a control to one field of the bill.
    pub fn bind<T: Clone + Send + Sync>(self, field: fn(&mut TypedBill) -> &mut T) -> Binding<T> {
        let set = move |new| self.change(|typed| *field(typed) = new);
        Binding::new(move || field(&mut self.typed.get()).clone(), set)
    }

    pub fn choose_period(self, period: Period) {
        self.change(|typed| typed.days = Some(period.iso_days()));
    }

    /// Checks the bill as it is now, and subscribes to it.
    pub fn checked(self) -> Result<Option<CheckedBill>, TypedError> {
        let old_meter = self.old_meter.get().and_then(Result::ok).flatten();
        CheckedBill::of(
            &self.typed.read(),
            self.timeline.get_value(),
            old_meter.map(|old| old.timeline),
        )
    }
}

/// Says how a typed figure is understood, or that it is not. An empty field gets no note.
pub fn understood_figure(typed: &str, unit: &str) -> Option<String> {
    (!typed.trim().is_empty()).then(|| match parse_amount(typed, unit) {
        Some(amount) => text::understood_amount(&amount),
        None => tr!("not-understood"),
    })
}

#[component]
pub fn BillField(
    form: BillForm,
    #[prop(into)] label: String,
    part: fn(&mut TypedBill) -> &mut String,
    #[prop(optional, into)] placeholder: MaybeProp<String>,
    #[prop(default = TextKind::Decimal)] kind: TextKind,
    /// Says how the field's text is understood.
    #[prop(optional)]
    note: Option<fn(&str, &TypedBill) -> Option<String>>,
) -> impl IntoView {
    let note = Signal::derive(move || {
        let mut typed = form.typed.get();
        note?(&part(&mut typed).clone(), &typed)
    });
    view! { <NotedField label kind value=form.bind(part) placeholder note /> }
}
