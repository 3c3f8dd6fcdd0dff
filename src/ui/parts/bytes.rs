//! A telegram's bytes, coloured by field. Pointing at one, or focusing it, explains it.

use std::sync::Arc;

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent};

use crate::meters::Storage;
use crate::protocol::explain::{Field, Role, roles};
use crate::protocol::{Record, hex};
use crate::reading::Reading;
use crate::ui::widgets::*;
use crate::ui::{format, words};

pub fn explained(reading: &Arc<Reading>) -> AnyView {
    let legend = ["frame", "header", "dif", "vif", "data", "other"]
        .into_iter()
        .zip(words::byte_legend().split('|'));
    let legend = legend.map(|(class, name)| text(class, name)).collect();
    let telegrams = (0..reading.telegrams.len()).map(|index| telegram(reading.clone(), index));
    stack([group("byte-legend", legend)].into_iter().chain(telegrams).collect())
}

fn colour(field: Field) -> &'static str {
    use Field::*;
    match field {
        Acknowledgement | Start | Length | Control | Address | Ci | Checksum | Stop => "frame",
        Number | Maker | Version | Medium | AccessNumber | Status | Signature | MediumAndUnit
        | Code => "header",
        Dif | Dife => "dif",
        Vif | Vife | UnitText => "vif",
        Lvar | Data => "data",
        Filler | MakerMarker | MakerData | Undecoded => "other",
    }
}

/// What this very byte says, beyond the name of its field.
fn detail(
    reading: &Reading,
    part: usize,
    field: Field,
    byte: u8,
    record: Option<&Record>,
) -> String {
    let header = reading.telegrams[part].header;
    match (field, record) {
        (Field::Length, _) => words::bytes_follow(&byte),
        (Field::Control, _) => words::control(byte).to_owned(),
        (Field::Address, _) => words::bus_address(byte),
        (Field::Ci, _) => words::ci(byte).to_owned(),
        (Field::Number, _) => format::meter_number(header),
        (Field::Maker, _) => header.maker.map(format::maker).unwrap_or_default(),
        (Field::Version | Field::AccessNumber, _) => byte.to_string(),
        (Field::Medium | Field::MediumAndUnit, _) => {
            header.medium.map(format::medium).unwrap_or_default()
        }
        (Field::Status, _) => {
            let status = super::status::status_words(reading)
                .filter(|_| header.status == reading.header().status);
            status
                .and_then(|(_, words)| words.lines().next().map(str::to_owned))
                .unwrap_or_default()
        }
        (Field::Code, _) => words::content(reading.telegrams[part].content).replace('\n', ". "),
        (Field::Dif, Some(record)) => {
            format!("{}, {}", words::data_field(byte), words::function(record.function))
        }
        (Field::Dife, Some(record)) => {
            words::place(&record.storage, &record.tariff, &record.subunit)
        }
        (Field::Vif | Field::Vife | Field::UnitText, Some(record)) => {
            let step = record
                .resolution()
                .filter(|_| record.date().is_none())
                .map(|exponent| crate::protocol::Decimal::new(1, exponent));
            let step = step.map(|step| {
                words::in_steps_of(&format::with_unit(&format::number(step), &record.unit))
            });
            format::joined(&[words::quantity(record.quantity), &step.unwrap_or_default()])
        }
        (Field::Data, Some(record)) => format::record_value(record),
        _ => String::new(),
    }
}

fn explanation(reading: &Reading, part: usize, position: usize, (field, index): Role) -> AnyView {
    let byte = reading.capture.telegrams[part].0[position];
    let (family, record) = (
        reading.detection.family,
        index.and_then(|index| reading.telegrams[part].records.get(index)),
    );
    let title = words::byte_is(&(position + 1), &hex::compact(&[byte]), &words::field(field));
    let belongs = record.zip(index).map(|(record, index)| {
        let storage =
            Some(Storage::of(record, family)).filter(|storage| *storage != Storage::Current);
        let name = format::joined(&[
            &storage.map(format::storage).unwrap_or_default(),
            &format::record_name(record, family.is_some()),
        ]);
        words::record_is(&(index + 1), &name, &format::record_value(record))
    });
    group(
        "",
        vec![
            text("title", &title),
            text("", &detail(reading, part, field, byte, record)),
            hint(&belongs.unwrap_or_default()),
        ],
    )
}

fn telegram(reading: Arc<Reading>, part: usize) -> AnyView {
    let bytes = &reading.capture.telegrams[part].0;
    let roles = Arc::new(roles(bytes, &reading.telegrams[part]));
    let chosen = RwSignal::new(0);
    let cell = |(position, byte): (usize, &u8)| {
        let (roles, (field, record)) = (roles.clone(), roles[position]);
        let class = move || {
            let is_kin = record
                .map_or(roles[chosen.get()] == (field, None), |_| roles[chosen.get()].1 == record);
            format!(
                "{}{}{}",
                colour(field),
                if is_kin { " kin" } else { "" },
                if chosen.get() == position { " chosen" } else { "" }
            )
        };
        view! {
            <button type="button" class=class data-position=position.to_string() tabindex=if position == 0 { "0" } else { "-1" }>
                {hex::compact(&[*byte])}
            </button>
        }
        .into_any()
    };
    let cells: Vec<AnyView> = bytes.iter().enumerate().map(cell).collect();
    let point = move |event: Event| {
        let position = event_target::<Element>(&event).get_attribute("data-position");
        position
            .and_then(|position| position.parse().ok())
            .into_iter()
            .for_each(|position| chosen.set(position));
    };
    let explanation =
        reactive(move || explanation(&reading, part, chosen.get(), roles[chosen.get()]));
    view! {
        <div class="telegram">
            <div class="explanation" aria-live="polite">{explanation}</div>
            <div
                class="bytes"
                role="toolbar"
                aria-label=words::bytes_by_arrow_keys()
                on:pointerover=move |event| point(event.into())
                on:focusin=move |event| point(event.into())
                on:keydown=move_focus
            >
                {cells}
            </div>
        </div>
    }
    .into_any()
}

/// One stop for the Tab key; the arrow keys move among siblings.
pub fn move_focus(event: KeyboardEvent) {
    let from: Element = event_target(&event);
    let to = match event.key().as_str() {
        "ArrowRight" | "ArrowDown" => from.next_element_sibling(),
        "ArrowLeft" | "ArrowUp" => from.previous_element_sibling(),
        "Home" => from.parent_element().and_then(|parent| parent.first_element_child()),
        "End" => from.parent_element().and_then(|parent| parent.last_element_child()),
        _ => return,
    };
    event.prevent_default();
    if let Some(to) = to {
        // SVG elements have the same `focus`.
        let moved = from.set_attribute("tabindex", "-1").and(to.set_attribute("tabindex", "0"));
        let _ = moved.and_then(|()| to.unchecked_into::<HtmlElement>().focus());
    }
}
