//! These texts describe the stops of a round, and head the columns added to the office's list.

use leptos_fluent::tr;
use protocol::hex;
use reading::{FaultCode, Source};
use rounds::{AddedColumn, Concern, Outcome, Previous, Reason, Stop, StopState, Wording};

use super::format;

pub const LIST_WORDING: Wording =
    Wording { heading, outcome: stop_outcome, attention, typed_or_read };

pub fn reason(reason: Reason) -> String {
    match reason {
        Reason::NobodyHome => tr!("nobody-home"),
        Reason::NoAccess => tr!("no-access"),
        Reason::MeterDefective => tr!("meter-defective"),
        Reason::MeterMissing => tr!("meter-missing"),
    }
}

pub fn stop_outcome(state: &StopState) -> String {
    match state.outcome {
        Outcome::Open => tr!("stop-open"),
        Outcome::Read if state.is_replaced() => tr!("stop-replaced"),
        Outcome::Read => tr!("stop-read"),
        Outcome::Typed => tr!("stop-typed"),
        Outcome::Closed(why) => reason(why),
        Outcome::Unlisted => tr!("stop-unlisted"),
    }
}

/// Names a stop by its address, place and tenant, or else by its meter's number.
pub fn stop_title(stop: &Stop) -> String {
    let title = format::joined([&stop.address, &stop.place, &stop.tenant]);
    if title.is_empty() { stop_number(stop.listed_number()) } else { title }.replace('\n', " ")
}

pub fn stop_number(number: Option<&str>) -> String {
    number.map_or_else(|| tr!("no-number"), |number| tr!("numbered", { "number" => number }))
}

pub fn previous(previous: &Previous) -> String {
    let amount = format::amount(&previous.amount);
    match previous.read_on {
        Some(date) => tr!("previous-read-on", { "amount" => amount, "date" => format::date(date) }),
        None => tr!("previous-on-list", { "amount" => amount }),
    }
}

pub fn concerns(state: &StopState) -> Vec<String> {
    let before = || state.previous.as_ref().map(previous).unwrap_or_default();
    let text = |concern: &Concern| match concern {
        Concern::Faults(faults) => match faults.first().map(|fault| &fault.code) {
            Some(FaultCode::StatusByte(byte)) => {
                tr!("concern-status", { "words" => super::fault_title(faults), "hex" => hex::compact(&[*byte]) })
            }
            _ => super::fault_title(faults),
        },
        Concern::NoEnergy => tr!("concern-no-energy"),
        Concern::CounterFell if state.is_replaced() => {
            tr!("concern-old-fell", { "previous" => before() })
        }
        Concern::CounterFell => tr!("concern-fell", { "previous" => before() }),
        Concern::NoConsumption => tr!("concern-no-consumption", { "previous" => before() }),
        Concern::ImplausibleConsumption => tr!("concern-too-much", { "previous" => before() }),
        Concern::Clock(minutes) => {
            tr!("concern-clock", { "span" => format::hours_and_minutes(*minutes) })
        }
        Concern::SharedNumber => tr!("concern-shared-number"),
        Concern::OtherMaker(maker) => tr!("concern-other-maker", { "maker" => maker.clone() }),
        Concern::OldFinalMissing => tr!("concern-old-final"),
        Concern::Unreadable => tr!("concern-unreadable"),
    };
    state.concerns.iter().map(text).collect()
}

fn attention(state: &StopState) -> String {
    concerns(state).join(" | ").replace('\u{A0}', " ")
}

fn typed_or_read(state: &StopState) -> String {
    match state.reading() {
        _ if state.is_typed => tr!("value-typed"),
        Some(reading) if reading.capture.source == Source::Demo => tr!("value-simulated"),
        Some(reading) if reading.capture.source == Source::Pasted => tr!("value-pasted"),
        Some(_) if state.old_final().is_some() => tr!("value-read-final-typed"),
        Some(_) => tr!("value-read"),
        None => String::new(),
    }
}

fn heading(column: AddedColumn) -> String {
    match column {
        AddedColumn::Outcome => tr!("added-outcome"),
        AddedColumn::MeterNumber => tr!("added-meter"),
        AddedColumn::Energy => tr!("quantity-energy"),
        AddedColumn::EnergyUnit => tr!("added-unit"),
        AddedColumn::Volume => tr!("added-volume"),
        AddedColumn::DueDate => tr!("added-due-date"),
        AddedColumn::DueDateEnergy => tr!("added-due-date-energy"),
        AddedColumn::DueDateVolume => tr!("added-due-date-volume"),
        AddedColumn::Consumption => tr!("consumption"),
        AddedColumn::OldFinal => tr!("added-old-final"),
        AddedColumn::Time => tr!("added-time"),
        AddedColumn::Attention => tr!("needs-attention"),
        AddedColumn::TypedOrRead => tr!("added-typed-or-read"),
        AddedColumn::SiteNote => tr!("site-note"),
    }
}
