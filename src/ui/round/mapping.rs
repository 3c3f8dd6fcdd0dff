//! These controls let the user say which column of an imported list holds what.

use std::sync::Arc;

use leptos::prelude::*;
use leptos_fluent::tr;
use reading::figure::ENERGY_UNITS;
use rounds::list::{Columns, OfficeList};

use crate::ui::components::{Binding, Button, Choice, Notice, Tone};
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
    number_candidates: Vec<usize>,
    columns: RwSignal<Columns>,
    is_settled: RwSignal<bool>,
) -> impl IntoView {
    let buttons = number_candidates.into_iter().map(move |column| {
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
    let number = Binding::field(columns, |columns| &mut columns.number);
    let previous = Binding::new(move || columns.read().previous, choose_previous);
    let numbers = named.clone();
    // A text may come from no column, from the proposed ones together, or from any single one.
    let text_columns = |label: String, field: fn(&mut Columns) -> &mut Vec<usize>| {
        let mut options = vec![(Vec::new(), tr!("no-column"))];
        let proposed = field(&mut columns.get_untracked()).clone();
        if proposed.len() > 1 {
            let names: Vec<_> = proposed.iter().map(|each| column_name(&table, *each)).collect();
            options.push((proposed, names.join(" + ")));
        }
        options.extend(named.iter().map(|(column, name)| (vec![*column], name.clone())));
        view! { <Choice label options value=Binding::field(columns, field) /> }
    };
    view! {
        <div class="fields">
            <Choice label=tr!("meter-number") options=numbers value=number />
            {text_columns(tr!("list-address"), |columns| &mut columns.address)}
            {text_columns(tr!("place-label"), |columns| &mut columns.place)}
            {text_columns(tr!("tenant"), |columns| &mut columns.tenant)}
            {text_columns(tr!("note"), |columns| &mut columns.note)}
            <Choice label=tr!("previous-reading") options=optional value=previous />
            <Show when=move || columns.read().previous.is_some()>
                <PreviousFormat columns />
            </Show>
        </div>
    }
}

#[component]
fn PreviousFormat(columns: RwSignal<Columns>) -> impl IntoView {
    let mut units = vec![(String::new(), tr!("unit-of-meter"))];
    units.extend(ENERGY_UNITS.map(|unit| (unit.to_owned(), unit.to_owned())));
    let marks = vec![(true, tr!("decimal-comma")), (false, tr!("decimal-point"))];
    let unit = Binding::field(columns, |columns| &mut columns.unit);
    let has_comma = Binding::field(columns, |columns| &mut columns.has_decimal_comma);
    view! {
        <Choice label=tr!("unit") options=units value=unit />
        <Choice label=tr!("decimal-mark") options=marks value=has_comma />
    }
}
