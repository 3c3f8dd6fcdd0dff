//! The export of a round in Meterlens's own CSV and JSON formats.
//!
//! Wherever `offset_at` appears, it gives the device's minutes ahead of UTC at a Unix time.

use export::csv::{Sheet, billing_cells, health_cells, meter_cells, typed_billing_cells};
use export::{Export, Labels, json};
use reading::Timestamp;
use reading::counter::Amount;
use serde::Serialize;

use super::{Outcome, Progress, Round, StopState};

#[derive(Serialize)]
struct RoundJson<'a> {
    name: &'a str,
    started: Timestamp,
    finished: Option<Timestamp>,
    stops: Vec<StopJson<'a>>,
}

#[derive(Serialize)]
struct AmountJson {
    value: String,
    unit: String,
}

#[derive(Serialize)]
struct StopJson<'a> {
    outcome: &'static str,
    listed_number: Option<&'a str>,
    meter_id: Option<&'a str>,
    address: &'a str,
    place: &'a str,
    tenant: &'a str,
    note: &'a str,
    site_note: String,
    at: Option<Timestamp>,
    typed: bool,
    energy: Option<AmountJson>,
    volume: Option<AmountJson>,
    previous: Option<AmountJson>,
    consumption: Option<AmountJson>,
    replaced: bool,
    old_meter_final: Option<AmountJson>,
    attention: Vec<String>,
    /// The cells of the stop's row in the office's list.
    cells: Vec<&'a str>,
}

impl StopState {
    fn outcome_code(&self) -> &'static str {
        match self.outcome {
            Outcome::Open => "open",
            Outcome::Read => "read",
            Outcome::Typed => "typed",
            Outcome::Closed(reason) => reason.into(),
            Outcome::Unlisted => "unlisted",
        }
    }

    /// Returns the code for the `state` column, which is `missing` if the stop has neither a
    /// reading nor a typed value.
    fn state_code(&self) -> &'static str {
        match (&self.visit, self.outcome) {
            _ if self.is_typed => "typed",
            (None, _) => "missing",
            (Some(visit), _) if visit.reading.is_none() => "unreadable",
            (_, Outcome::Unlisted) => "unlisted",
            _ => "read",
        }
    }

    /// Returns when the meter was read, or else when the stop was closed.
    pub(crate) fn time(&self, offset_at: fn(i64) -> i16) -> Option<Timestamp> {
        let closed = self.closed_at.map(|at| Timestamp::new(at, offset_at(at)));
        self.reading().and_then(|reading| reading.capture.read_at).or(closed)
    }

    /// Joins the note entered at the stop and the note on the meter's own page.
    pub(crate) fn site_note(&self, export: &Export) -> String {
        let labels = self.reading().and_then(|reading| export.labels_of(reading));
        let notes = [self.on_site.note.as_str(), labels.map_or("", |labels| &labels.note)];
        notes.into_iter().filter(|note| !note.is_empty()).collect::<Vec<_>>().join(" | ")
    }

    /// Returns the final energy value that was entered for a replaced meter.
    pub fn old_final(&self) -> Option<Amount> {
        self.on_site.old_final.as_ref().filter(|_| self.is_replaced())?.amount()
    }

    fn previous_amount(&self) -> Option<Amount> {
        let listed = self.stop.previous.as_ref().map(|(number, unit)| Amount::new(*number, unit));
        self.previous.as_ref().map(|previous| previous.amount.clone()).or(listed)
    }

    fn attention(&self) -> Vec<String> {
        self.concerns.iter().map(|concern| concern.code()).collect()
    }
}

impl Progress {
    /// Builds a table with one billing row for each stop and unlisted meter. `export` supplies the
    /// meters' labels, and `offset_at` the device's minutes ahead of UTC at a Unix time.
    pub fn sheet(&self, export: &Export, offset_at: fn(i64) -> i16) -> Sheet {
        let mut sheet = Sheet::default();
        for state in self.all() {
            let (stop, reading) = (&state.stop, state.reading().map(|reading| &**reading));
            let own =
                reading.and_then(|reading| export.labels_of(reading)).cloned().unwrap_or_default();
            let or_own = |listed: String, own: String| if listed.is_empty() { own } else { listed };
            let labels = Labels {
                name: own.name,
                place: or_own(stop.location(), own.place),
                note: or_own(stop.note.clone(), own.note),
            };
            sheet
                .row()
                .trusted_text("state", state.state_code())
                .meter_number("listed_number", stop.listed_number().unwrap_or_default());
            meter_cells(&mut sheet, reading, Some(&labels));
            match &state.energy {
                Some(energy) if state.is_typed => {
                    typed_billing_cells(&mut sheet, energy, state.volume.as_ref())
                }
                _ => billing_cells(&mut sheet, reading),
            }
            sheet
                .trusted_text("outcome", state.outcome_code())
                .text("address", &stop.address)
                .text("floor", &stop.place)
                .text("tenant", &stop.tenant);
            let amounts = [
                ("previous", state.previous_amount()),
                ("consumption", state.consumption.clone()),
                ("old_meter_final", state.old_final()),
            ];
            for (column, amount) in amounts {
                sheet.number(column, amount.as_ref().map(|amount| amount.number));
                let unit = amount.as_ref().map_or("", |amount| &amount.unit);
                sheet.text(&format!("{column}_unit"), unit);
            }
            let closed = state.closed_at.map(|at| Timestamp::new(at, offset_at(at)).local);
            let assigned = state.on_site.assigned.as_deref().unwrap_or_default();
            sheet
                .meter_number("assigned_number", assigned)
                .value("closed_at", closed.map(protocol::Value::DateTime).as_ref())
                .trusted_text("typed", &state.is_typed.to_string())
                .trusted_text("attention", &state.attention().join(" | "))
                .text("site_note", &state.site_note(export));
            health_cells(&mut sheet, state.reading_with_faults());
        }
        sheet
    }

    /// Writes `export` as JSON with a `round` beside its readings. `offset_at` gives the device's
    /// minutes ahead of UTC at a Unix time.
    pub fn to_json(&self, round: &Round, export: &Export, offset_at: fn(i64) -> i16) -> String {
        let as_json = |amount: Option<Amount>| {
            amount.map(|amount| AmountJson { value: amount.number.to_string(), unit: amount.unit })
        };
        let office_row = |state: &StopState| round.list.rows.get(state.stop.row?);
        let stops = self.all().map(|state| StopJson {
            outcome: state.outcome_code(),
            listed_number: state.stop.listed_number(),
            meter_id: state.number.as_deref(),
            address: &state.stop.address,
            place: &state.stop.place,
            tenant: &state.stop.tenant,
            note: &state.stop.note,
            site_note: state.site_note(export),
            at: state.time(offset_at),
            typed: state.is_typed,
            energy: as_json(state.energy.clone()),
            volume: as_json(state.volume.clone()),
            previous: as_json(state.previous_amount()),
            consumption: as_json(state.consumption.clone()),
            replaced: state.is_replaced(),
            old_meter_final: as_json(state.old_final()),
            attention: state.attention(),
            cells: office_row(state).into_iter().flatten().map(|cell| cell.text()).collect(),
        });
        let time = |at: i64| Timestamp::new(at, offset_at(at));
        let round = RoundJson {
            name: &round.name,
            started: time(round.started),
            finished: round.ended.map(time),
            stops: stops.collect(),
        };
        json::with_round(export, Some(round))
    }
}
