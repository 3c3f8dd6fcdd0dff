//! The export of a round in Meterlens's own CSV and JSON formats.
//!
//! Wherever `offset_at` appears, it gives the device's minutes ahead of UTC at a Unix time.

use super::Exchange;
use export::csv::{Sheet, billing_cells, health_cells, meter_cells, typed_billing_cells};
use export::{Export, Labels, json};
use protocol::Date;
use protocol::Decimal;
use protocol::Quantity;
use reading::MeterKind;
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
    place: String,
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
    kind: Option<MeterKind>,
    counter: Option<AmountJson>,
    due_date_counter: Option<AmountJson>,
    counted_to: Option<AmountJson>,
    counted_until: Option<String>,
    exchange: Option<ExchangeJson<'a>>,
    done_by: Option<&'a str>,
    other_results: Vec<OtherResultJson<'a>>,
}

#[derive(Serialize)]
struct ExchangeJson<'a> {
    date: &'a str,
    first_value: Option<AmountJson>,
    calibration_year: Option<u16>,
    seal: &'a str,
}

#[derive(Serialize)]
struct OtherResultJson<'a> {
    done_by: Option<&'a str>,
    outcome: &'static str,
    at: Option<Timestamp>,
    counter: Option<AmountJson>,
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
    pub fn time(&self, offset_at: fn(i64) -> i16) -> Option<Timestamp> {
        let closed = self.closed_at.map(|at| Timestamp::new(at, offset_at(at)));
        self.reading().and_then(|reading| reading.capture.read_at).or(closed)
    }

    /// Joins the notes entered at the stop and the note on the meter's own page.
    pub(crate) fn site_note(&self, export: &Export) -> String {
        let labels = self.reading().and_then(|reading| export.labels_of(reading));
        let notes = self.with_others().map(|state| state.on_site.note.as_str());
        notes
            .chain(labels.map(|labels| labels.note.as_str()))
            .filter(|note| !note.is_empty())
            .collect::<Vec<_>>()
            .join(" | ")
    }

    fn counter_of(&self, quantity: Quantity) -> Option<Amount> {
        self.counter.clone().filter(|_| self.quantity() == Some(quantity))
    }

    fn previous_amount(&self) -> Option<Amount> {
        let start = self.span.start.as_ref().filter(|_| !self.is_allocator());
        let previous = self.previous.as_ref().or(self.stop.previous.as_ref());
        start.map(|start| &start.amount).or(previous.map(|previous| &previous.amount)).cloned()
    }

    fn further_cells(&self, sheet: &mut Sheet) {
        let date = |date: Option<Date>| date.map(protocol::Value::Date);
        let (end, exchange) = (self.span.end.as_ref(), self.exchange());
        sheet.trusted_text("kind", self.kind.map_or("", <&str>::from));
        amount_cells(sheet, "counter", self.counter.as_ref());
        amount_cells(
            sheet,
            "due_date_counter",
            self.on_due_date.as_ref().map(|value| &value.amount),
        );
        amount_cells(sheet, "counted_to", end.map(|end| &end.amount));
        sheet.value("counted_until", date(end.and_then(|end| end.date)).as_ref());
        amount_cells(sheet, "first_value", self.first_value().as_ref());
        sheet
            .value("exchanged_on", date(exchange.and_then(Exchange::date)).as_ref())
            .number(
                "calibration_year",
                exchange
                    .and_then(|exchange| Some(Decimal::new(exchange.calibration_year?.into(), 0))),
            )
            .text("seal", exchange.map_or("", |exchange| &exchange.seal))
            .text("done_by", self.colleagues_name().unwrap_or_default());
    }

    fn attention(&self) -> Vec<String> {
        self.concerns.iter().map(|concern| concern.code()).collect()
    }
}

fn amount_cells(sheet: &mut Sheet, column: &str, amount: Option<&Amount>) {
    sheet.number(column, amount.map(|amount| amount.number));
    sheet.text(&format!("{column}_unit"), amount.map_or("", |amount| &amount.unit));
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
            if state.is_typed {
                typed_billing_cells(
                    &mut sheet,
                    state.counter_of(Quantity::Energy).as_ref(),
                    state.volume.as_ref(),
                );
            } else {
                billing_cells(&mut sheet, reading);
            }
            sheet
                .trusted_text("outcome", state.outcome_code())
                .text("address", &stop.address)
                .text("floor", &stop.place_and_room())
                .text("tenant", &stop.tenant);
            let amounts = [
                ("previous", state.previous_amount()),
                ("consumption", state.consumption.clone()),
                ("old_meter_final", state.old_final()),
            ];
            for (column, amount) in amounts {
                amount_cells(&mut sheet, column, amount.as_ref());
            }
            let closed = state.closed_at.map(|at| Timestamp::new(at, offset_at(at)).local);
            let assigned = state.on_site.assigned.as_deref().unwrap_or_default();
            sheet
                .meter_number("assigned_number", assigned)
                .value("closed_at", closed.map(protocol::Value::DateTime).as_ref())
                .trusted_text("typed", &state.is_typed.to_string())
                .trusted_text("attention", &state.attention().join(" | "))
                .text("site_note", &state.site_note(export));
            health_cells(&mut sheet, state.reading_with_faults().map(|reading| &**reading));
            state.further_cells(&mut sheet);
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
            place: state.stop.place_and_room(),
            tenant: &state.stop.tenant,
            note: &state.stop.note,
            site_note: state.site_note(export),
            at: state.time(offset_at),
            typed: state.is_typed,
            energy: as_json(state.counter_of(Quantity::Energy)),
            volume: as_json(state.volume.clone()),
            previous: as_json(state.previous_amount()),
            consumption: as_json(state.consumption.clone()),
            replaced: state.is_replaced(),
            old_meter_final: as_json(state.old_final()),
            attention: state.attention(),
            cells: office_row(state).into_iter().flatten().map(|cell| cell.text()).collect(),
            kind: state.kind,
            counter: as_json(state.counter.clone()),
            due_date_counter: as_json(state.on_due_date.clone().map(|value| value.amount)),
            counted_to: as_json(state.span.end.clone().map(|end| end.amount)),
            counted_until: state.span.end.as_ref().and_then(|end| Some(end.date?.to_string())),
            exchange: state.exchange().map(|exchange| ExchangeJson {
                date: &exchange.day,
                first_value: as_json(state.first_value()),
                calibration_year: exchange.calibration_year,
                seal: &exchange.seal,
            }),
            done_by: state.colleagues_name(),
            other_results: state
                .other_results()
                .map(|other| OtherResultJson {
                    done_by: other.colleagues_name(),
                    outcome: other.outcome_code(),
                    at: other.time(offset_at),
                    counter: as_json(other.value().cloned()),
                })
                .collect(),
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
