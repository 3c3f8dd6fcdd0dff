//! The user's say on which column holds what.

use std::sync::Arc;

use leptos::prelude::*;
use leptos_fluent::tr;
use reading::figure::ENERGY_UNITS;
use rounds::list::{Columns, OfficeList};

use crate::ui::components::{Button, Choice, Notice, Tone};
use crate::ui::text::format;

pub fn column_name(list: &OfficeList, column: usize) -> String {
    match list.name(column) {
        "" => tr!("column", { "number" => column + 1 }),
        name => name.to_owned(),
    }
}

fn with_sample(list: &OfficeList, column: usize) -> String {
    let sample = list.values(column).next().unwrap_or_default().chars().take(24).collect();
    format::joined([column_name(list, column), sample])
}

#[component]
pub fn NumberQuestion(
    list: Arc<OfficeList>,
    rivals: Vec<usize>,
    columns: RwSignal<Columns>,
    is_settled: RwSignal<bool>,
) -> impl IntoView {
    let buttons = rivals.into_iter().map(move |column| {
        let choose = move || {
            columns.write().number = column;
            is_settled.set(true);
        };
        view! { <Button label=with_sample(&list, column) on_press=choose /> }
    });
    view! {
        <Notice tone=Tone::Warning text=tr!("which-number-column")>
            <div class="row">{buttons.collect_view()}</div>
        </Notice>
    }
}

#[component]
pub fn ColumnChoices(
    list: StoredValue<Arc<OfficeList>>,
    columns: RwSignal<Columns>,
) -> impl IntoView {
    let table = list.get_value();
    let filled = (0..table.width()).filter(|column| table.values(*column).next().is_some());
    let named: Vec<(usize, String)> =
        filled.map(|column| (column, with_sample(&table, column))).collect();
    let mut optional = vec![(None, tr!("no-column"))];
    optional.extend(named.iter().map(|(column, name)| (Some(*column), name.clone())));
    let choose_previous =
        move |chosen| _ = columns.write().choose_previous(&list.read_value(), chosen);
    let numbers = named.clone();
    let named = StoredValue::new(named);
    view! {
        <div class="fields">
            <Choice
                label=tr!("meter-number")
                options=numbers
                value=Signal::derive(move || columns.read().number)
                on_change=move |chosen| columns.write().number = chosen
            />
            <TextColumns
                label=tr!("list-address")
                list
                named
                columns
                part=|columns| &mut columns.address
            />
            <TextColumns
                label=tr!("place-label")
                list
                named
                columns
                part=|columns| &mut columns.place
            />
            <TextColumns
                label=tr!("tenant")
                list
                named
                columns
                part=|columns| &mut columns.tenant
            />
            <TextColumns label=tr!("note") list named columns part=|columns| &mut columns.note />
            <Choice
                label=tr!("previous-reading")
                options=optional
                value=Signal::derive(move || columns.read().previous)
                on_change=choose_previous
            />
            <Show when=move || columns.read().previous.is_some()>
                <PreviousForm columns />
            </Show>
        </div>
    }
}

/// None, the proposed ones together, or any single one.
#[component]
fn TextColumns(
    label: String,
    list: StoredValue<Arc<OfficeList>>,
    named: StoredValue<Vec<(usize, String)>>,
    columns: RwSignal<Columns>,
    part: fn(&mut Columns) -> &mut Vec<usize>,
) -> impl IntoView {
    let chosen = move || part(&mut columns.get()).clone();
    let mut options = vec![(Vec::new(), tr!("no-column"))];
    let proposed = chosen();
    if proposed.len() > 1 {
        let names: Vec<String> =
            proposed.iter().map(|column| column_name(&list.read_value(), *column)).collect();
        options.push((proposed, names.join(" + ")));
    }
    options.extend(named.get_value().into_iter().map(|(column, name)| (vec![column], name)));
    view! {
        <Choice
            label
            options
            value=Signal::derive(chosen)
            on_change=move |chosen| *part(&mut columns.write()) = chosen
        />
    }
}

#[component]
fn PreviousForm(columns: RwSignal<Columns>) -> impl IntoView {
    let mut units = vec![(String::new(), tr!("unit-of-meter"))];
    units.extend(ENERGY_UNITS.map(|unit| (unit.to_owned(), unit.to_owned())));
    let marks = vec![(true, tr!("decimal-comma")), (false, tr!("decimal-point"))];
    view! {
        <Choice
            label=tr!("unit")
            options=units
            value=Signal::derive(move || columns.read().unit.clone())
            on_change=move |unit| columns.write().unit = unit
        />
        <Choice
            label=tr!("decimal-mark")
            options=marks
            value=Signal::derive(move || columns.read().has_decimal_comma)
            on_change=move |is_comma| columns.write().has_decimal_comma = is_comma
        />
    }
}
