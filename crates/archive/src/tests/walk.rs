//! An archive with a round that a test walks step by step.

use std::sync::Arc;

use export::Export;
use protocol::{Date, Decimal, hex};
use reading::{Capture, Source, Timestamp};
use rounds::list::{self, Proposal, from_csv};
use rounds::*;
use testing::reply;

use crate::*;

pub const DAY: i64 = 86_400;
/// The Unix time of 2026-01-31, 09:00 UTC.
pub const START: i64 = 1_769_850_000;

/// An archive that a test fills step by step. Its clock advances one second with each item.
pub struct Walk {
    pub rows: Vec<Row>,
    pub now: i64,
}

pub fn progress(rows: &[Row], round: usize) -> Progress {
    let mut rows = rows.to_vec();
    rows.sort_by(|first, second| first.key.cmp(&second.key));
    let notes = Notes::from_rows(&rows);
    let index = Index::from_keys(rows.iter().map(|row| row.key.as_str()));
    let open = |key: &String| match rows.iter().find(|row| row.key == *key)?.item()? {
        Item::Reading(capture) => makes::decode(capture, &notes.models).ok().map(Arc::new),
        _ => None,
    };
    let round = &notes.rounds[round];
    round.progress(&RoundReadings::of(round).visits(&index, open), &notes.rounds, None)
}

pub fn kwh(count: u32) -> String {
    format!("0C 06 {}", protocol::hex::spaced(&protocol::data::to_bcd(count.into(), 4)))
}

pub fn figure(number: &str, unit: &str) -> TypedAmount {
    TypedAmount::new(Decimal::parse(number).unwrap(), unit)
}

impl Walk {
    pub fn new(list: &str) -> Self {
        Self::at_time(START, list)
    }

    pub fn at_time(now: i64, list: &str) -> Self {
        let mut walk = Self { rows: Vec::new(), now };
        walk.start(list);
        walk
    }

    pub fn add(&mut self, item: Item) -> &mut Self {
        self.rows.push(item.to_row().unwrap());
        self.now += 1;
        self
    }

    pub fn start(&mut self, list: &str) -> &mut Self {
        self.event_in(self.now * 1000, RoundEvent::Started(loaded(list.as_bytes()).into()))
    }

    pub fn event(&mut self, event: RoundEvent) -> &mut Self {
        self.event_in(self.round().id, event)
    }

    pub fn event_in(&mut self, round: RoundId, event: RoundEvent) -> &mut Self {
        self.add(Item::RoundEvent { at_ms: self.now * 1000, device_ms: None, round, event })
    }

    pub fn at(&mut self, stop: u32, event: StopEvent) -> &mut Self {
        self.event(RoundEvent::AtStops { stops: vec![stop], event })
    }

    /// Adds a reading. `meter` is the number's last two digits, and `rest` is the maker, version,
    /// medium, access number and status in hex.
    pub fn read_as(&mut self, at: i64, meter: &str, rest: &str, records: &str) -> &mut Self {
        let telegram = reply(0x72, &format!("{meter} 00 00 70 {rest} 00 00 {records}"));
        self.add(Item::Reading(Capture {
            read_at: Some(Timestamp::new(at, 0)),
            source: Source::Meter,
            ..Capture::pasted(telegram)
        }))
    }

    pub fn read(&mut self, meter: &str, count: u32) -> &mut Self {
        self.read_as(self.now, meter, "A5 11 40 04 01 00", &kwh(count))
    }

    pub fn correct(&mut self, list: &str) -> &mut Self {
        let new = loaded(list.as_bytes());
        self.event(RoundEvent::Corrected(self.round().corrected(new.list, new.columns).into()))
    }

    pub fn round(&self) -> Round {
        Notes::from_rows(&self.rows).rounds.remove(0)
    }

    pub fn states(&self, round: usize) -> Vec<String> {
        let shown = |state: &StopState| {
            let used = state.consumption.as_ref().map(|used| format!("+{}", used.number));
            let parts = [format!("{:?}", state.outcome)]
                .into_iter()
                .chain(used)
                .chain(state.concerns.iter().map(Concern::code));
            parts.collect::<Vec<_>>().join(" ")
        };
        progress(&self.rows, round).all().map(shown).collect()
    }

    /// Enters an event for all rows of a stop's meter, as the page does.
    pub fn enter(&mut self, stop: usize, event: StopEvent) -> &mut Self {
        let round = self.round();
        self.event(RoundEvent::AtStops { stops: round.rows_of_meter(&round.stops[stop]), event })
    }

    pub fn progress(&self) -> Progress {
        progress(&self.rows, 0)
    }

    /// Writes the list that goes back, with the English headings.
    pub fn returned(&self) -> String {
        let wording = Wording {
            heading: |column| list::english_heading(column).to_owned(),
            outcome: |state| format!("{:?}", state.outcome),
            attention: |state| state.concerns.iter().map(Concern::code).collect(),
            typed_or_read: |_| String::new(),
            remark: |remark| format!("{remark:?}"),
            unit: str::to_owned,
            done_by: |state| state.colleagues_name().unwrap_or("me").to_owned(),
            other_result: |state| {
                state.value().map(|value| value.number.to_string()).unwrap_or_default()
            },
            former_tenant: || "former".to_owned(),
        };
        let (round, progress, export) = (&self.round(), &self.progress(), &Export::default());
        let rows =
            ReturnedList { round, progress, wording: &wording, export, offset_at: |_| 60 }.rows();
        list::to_csv(&rows, ';', ',').trim_start_matches('\u{FEFF}').to_owned()
    }

    /// Picks some columns of the list that goes back, by their headings.
    pub fn returned_columns(&self, names: &str) -> Vec<String> {
        let file = self.returned();
        let rows: Vec<Vec<&str>> = file.lines().map(|line| line.split(';').collect()).collect();
        let column = |name| rows[0].iter().position(|heading| *heading == name).expect(name);
        let picked = |row: &Vec<&str>| {
            names.split(';').map(|name| row[column(name)]).collect::<Vec<_>>().join(";")
        };
        rows[1..].iter().map(picked).collect()
    }

    /// Starts the round that has this one's returned list, a year later.
    pub fn next_year(&self) -> Self {
        Self::at_time(self.now + 365 * DAY, &self.returned())
    }
}

pub fn closed(reason: Reason) -> StopEvent {
    StopEvent::Closed(Closure::Because(reason))
}

/// Parses an amount such as `12.5 MWh`. A bare number is in kWh.
pub fn amount(text: &str) -> TypedAmount {
    let (number, unit) = text.split_once(' ').unwrap_or((text, "kWh"));
    figure(number, unit)
}

pub fn typed(text: &str) -> StopEvent {
    StopEvent::Closed(Closure::Typed { counter: amount(text), volume: None })
}

/// Builds the records of the energy that a meter stored on a day.
pub fn stored(storage: u8, day: &str, count: u32) -> String {
    let date = hex::spaced(&Date::parse(day).unwrap().to_type_g());
    let head = |coding: u8| hex::spaced(&[0x80 | (storage & 1) << 6 | coding, storage >> 1]);
    format!(" {} 6C {date} {}{}", head(0x02), head(0x0C), &kwh(count)[2..])
}

pub fn loaded(file: &[u8]) -> LoadedList {
    let list = from_csv(file).unwrap();
    let columns = Proposal::of(&list).unwrap().columns;
    LoadedList { name: "List".into(), list, columns, ids: Vec::new() }
}
