//! One reading: who, how it is doing, the main figures, and everything else in groups.

use std::sync::Arc;

use leptos::prelude::*;

use super::status::{clock_fact, content_notices, status_words};
use crate::archive::LabelField;
use crate::meters::{Certainty, Cooling, FAMILIES, GENERIC_KEY, Storage};
use crate::protocol::{Function, Quantity, Record, hex};

use crate::reading::{HEADLINE, Place, Reading, Source};
use crate::ui::app::App;
use crate::ui::downloads::{at_hand, reading_forms};
use crate::ui::pages::report;
use crate::ui::widgets::*;
use crate::ui::{format, store, words};

pub fn meter_title(app: App, reading: &Reading) -> AnyView {
    let header = reading.header();
    let maker = header
        .maker
        .filter(|maker| maker.letters().is_some())
        .map(format::maker)
        .unwrap_or_default();
    let medium = header.medium.map(format::medium).unwrap_or_default();
    let labels = reading
        .identity()
        .map(|identity| app.notes.read().labels_of(&identity.to_string()))
        .unwrap_or_default();
    let certainty = reading.detection.certainty;
    let badges = vec![
        heading(format::model(reading)),
        match certainty {
            Certainty::Generic => nothing(),
            Certainty::Certain | Certainty::Confirmed => {
                badge(Tone::Info, words::certainty(certainty))
            }
            _ => badge(Tone::Warning, words::certainty(certainty)),
        },
        if reading.capture.source == Source::Demo {
            badge(Tone::Warning, words::demo())
        } else {
            nothing()
        },
    ];
    let number = header.number.map(|number| words::numbered(&number)).unwrap_or_default();
    group(
        "meter-title",
        vec![
            row(badges),
            text("number", &format::joined(&[&number, &labels.name, &labels.place])),
            hint(&format::joined(&[&maker, &medium, &format::read_at(reading)])),
        ],
    )
}

pub fn model_choice(app: App, reading: &Reading) -> AnyView {
    let Some(meter) = reading.identity().map(|identity| identity.to_string()) else {
        return nothing();
    };
    let mut choices = vec![(String::new(), words::as_detected().to_owned())];
    choices.extend(FAMILIES.iter().map(|family| (family.key.to_owned(), family.name.to_owned())));
    choices.push((GENERIC_KEY.to_owned(), words::generic_meter().to_owned()));
    let current = app.notes.read_untracked().models.get(&meter).cloned().unwrap_or_default();
    select(words::model(), choices, &current, move |key| {
        store::set_label(app, &meter, LabelField::Model, key)
    })
}

fn tile(record: &Record) -> (String, AnyView) {
    let figure = match &record.value {
        Ok(value) => view! {
            <p class="figure">{format::value(value)}" "<span>{words::unit(&record.unit).to_owned()}</span></p>
        }
        .into_any(),
        Err(_) => text("no-figure", &format::record_value(record)),
    };
    let is_doubtful = record.value.is_ok() && record.function == Function::Error;
    let warning = if is_doubtful {
        badge(Tone::Warning, words::function(Function::Error))
    } else {
        nothing()
    };
    (words::quantity(record.quantity).to_owned(), group("", vec![figure, warning]))
}

pub fn headline(reading: &Reading) -> AnyView {
    let tiles = |quantities: &[Quantity]| {
        quantities.iter().filter_map(|each| reading.current(*each)).map(tile).collect::<Vec<_>>()
    };
    let rows = [("tiles counters", tiles(&HEADLINE[..2])), ("tiles", tiles(&HEADLINE[2..]))];
    group(
        "headline",
        rows.into_iter()
            .filter(|(_, tiles)| !tiles.is_empty())
            .map(|(class, tiles)| facts(class, tiles))
            .collect(),
    )
}

pub fn record_fact(record: &Record, is_family: bool) -> (String, AnyView) {
    let value = format::record_value(record);
    let shown = match record.value {
        Ok(_) => text("", &value),
        Err(_) => {
            group("", vec![text("missing", &value), text("hex", &hex::spaced(record.bytes()))])
        }
    };
    (format::record_name(record, is_family), shown)
}

/// Everything that the headline does not show.
pub fn groups(reading: &Reading) -> AnyView {
    let family = reading.detection.family;
    let shown: Vec<&Record> = HEADLINE
        .iter()
        .chain(&[Quantity::DateTime])
        .filter_map(|each| reading.current(*each))
        .collect();
    let mut groups = vec![(words::this_meter().to_owned(), Vec::from_iter(clock_fact(reading)))];
    let mut add = |title: String, fact: (String, AnyView), is_first: bool| {
        let index = groups.iter().position(|(known, _)| *known == title).unwrap_or_else(|| {
            groups.push((title, Vec::new()));
            groups.len() - 1
        });
        let facts = &mut groups[index].1;
        facts.insert(if is_first { 0 } else { facts.len() }, fact);
    };
    for record in
        reading.records().filter(|record| !shown.iter().any(|other| std::ptr::eq(*other, *record)))
    {
        let cooling = reading.detection.cooling(record);
        let title = match (Storage::of(record, family), Place::of(record)) {
            (Storage::Current, Place { subunit: 1 | 2, .. }) if family.is_some() => {
                words::pulse_inputs().to_owned()
            }
            (Storage::Current, _) if cooling.is_some() => words::cooling().to_owned(),
            (Storage::Current, Place { tariff: 1.., .. }) => words::tariffs().to_owned(),
            (Storage::Current, Place::CURRENT) if family.is_some() => {
                words::this_meter().to_owned()
            }
            (storage, _) => format::storage(storage),
        };
        let dates_the_group =
            record.storage > 0 && record.qualifiers.is_empty() && record.date().is_some();
        let (name, value) = record_fact(record, family.is_some());
        let name = match cooling {
            Some(Cooling::Energy) => words::cooling_energy().to_owned(),
            Some(Cooling::Volume) => words::cooling_volume().to_owned(),
            None => name,
        };
        add(title, (name, value), dates_the_group);
    }
    for data in reading
        .telegrams
        .iter()
        .filter_map(|telegram| telegram.maker_data.as_ref())
        .filter(|data| !data.is_empty())
    {
        add(
            format::storage(Storage::Current),
            (words::maker_data().to_owned(), text("hex", &hex::spaced(data))),
            false,
        );
    }
    let cards = groups
        .into_iter()
        .filter(|(_, rows)| !rows.is_empty())
        .map(|(title, rows)| card(&title, vec![facts("facts", rows)]));
    group("cards", cards.collect())
}

/// Title, status and figures, without controls.
pub fn summary(app: App, reading: &Reading) -> AnyView {
    let mut parts = vec![meter_title(app, reading)];
    parts.extend(status_words(reading).map(|(tone, words)| notice(tone, &words, Vec::new())));
    parts.extend(content_notices(reading));
    parts.push(headline(reading));
    stack(parts)
}

pub fn downloads(app: App, reading: &Arc<Reading>) -> AnyView {
    let exported = reading.clone();
    let gather = at_hand(move || app.export(vec![exported.clone()], Vec::new()));
    let mut buttons = reading_forms(app, &gather);
    buttons.push(report::report_button(app, reading));
    row(buttons)
}

/// `controls` stand under the main figures. Follows the user's choice of model.
pub fn reading_view(
    app: App,
    reading: Arc<Reading>,
    controls: fn(App, &Arc<Reading>) -> AnyView,
) -> AnyView {
    let (controls, model) = (controls(app, &reading), model_choice(app, &reading));
    let is_pasted = reading.capture.source == Source::Pasted;
    let following = move |draw: fn(App, &Arc<Reading>) -> AnyView| {
        let reading = reading.clone();
        reactive(move || draw(app, &app.current(&reading)))
    };
    let bytes = following.clone();
    stack(vec![
        following(|app, reading| summary(app, reading)),
        controls,
        following(|_, reading| groups(reading)),
        disclosure(words::bytes_explained(), is_pasted, move || {
            bytes(|_, reading| super::bytes::explained(reading))
        }),
        group("fields", vec![model]),
    ])
}
