//! The present state of what the user typed or imported.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use export::Labels;
use reading::ModelChoices;
use rounds::{Round, RoundEvent, RoundId, StopEvent, folded};

use super::{Item, LabelField, Row};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Notes {
    /// By secondary address.
    pub labels: BTreeMap<String, Labels>,
    pub models: ModelChoices,
    /// Oldest first.
    pub rounds: Vec<Round>,
    /// By meter number, from the newest round that gives one.
    listed_places: BTreeMap<String, String>,
    bills: BTreeMap<String, String>,
    /// Each with the Unix time of the change.
    formerly: BTreeMap<String, (String, i64)>,
    pub unreadable: usize,
    /// A new note must be later than this, even if the device's clock was set back.
    pub latest_ms: i64,
}

impl Notes {
    /// `rows` are sorted by key, which is by time.
    pub fn from_rows(rows: &[Row]) -> Self {
        let mut notes = Self::default();
        for row in rows {
            match row.item() {
                Some(item) => notes.apply(item),
                None => notes.unreadable += 1,
            }
        }
        notes
    }

    pub fn apply(&mut self, item: Item) {
        match item {
            Item::Label(label) => {
                self.latest_ms = label.at_ms;
                let labels = self.labels.entry(label.meter.clone()).or_default();
                match label.field {
                    LabelField::Name => labels.name = label.text,
                    LabelField::Place => labels.place = label.text,
                    LabelField::Note => labels.note = label.text,
                    LabelField::Formerly => {
                        drop(self.formerly.insert(label.meter, (label.text, label.at_ms / 1000)))
                    }
                    LabelField::Bill => drop(self.bills.insert(label.meter, label.text)),
                    LabelField::Model => drop(self.models.insert(label.meter, label.text)),
                }
            }
            Item::Round { at_ms, device_ms, name, stops } => {
                let started = self.end_version_1_round(at_ms, device_ms);
                self.rounds.push(Round::of_version_1(at_ms, started, name, &stops));
                self.remember_places(at_ms);
            }
            Item::RoundEnd { at_ms, device_ms } => _ = self.end_version_1_round(at_ms, device_ms),
            Item::RoundEvent { at_ms, device_ms, round, event } => {
                let seconds = self.advance_to(at_ms, device_ms);
                self.apply_to_round(round, event, seconds);
            }
            Item::Reading(_) | Item::Change(_) => {}
        }
    }

    /// As Unix time.
    fn advance_to(&mut self, at_ms: i64, device_ms: Option<i64>) -> i64 {
        self.latest_ms = at_ms;
        device_ms.unwrap_or(at_ms) / 1000
    }

    /// Returns the Unix time of that moment.
    fn end_version_1_round(&mut self, at_ms: i64, device_ms: Option<i64>) -> i64 {
        let seconds = self.advance_to(at_ms, device_ms);
        if let Some(round) = self.rounds.iter_mut().rfind(|round| round.is_version_1) {
            round.ended.get_or_insert(seconds);
        }
        seconds
    }

    fn apply_to_round(&mut self, id: RoundId, event: RoundEvent, seconds: i64) {
        let changes_places = match &event {
            RoundEvent::AtStops { event, .. } => matches!(event, StopEvent::Assigned { .. }),
            other => matches!(other, RoundEvent::Started(_) | RoundEvent::Corrected(_)),
        };
        match (event, self.rounds.iter_mut().find(|round| round.id == id)) {
            (RoundEvent::Started(loaded), None) => {
                self.rounds.push(Round::new(id, seconds, *loaded))
            }
            (event, Some(round)) => round.apply(event, seconds),
            // Its round was deleted.
            (_, None) => {}
        }
        if changes_places {
            self.remember_places(id);
        }
    }

    fn remember_places(&mut self, id: RoundId) {
        let Some(round) = self.rounds.iter().find(|round| round.id == id) else { return };
        for stop in &round.stops {
            let place = stop.location();
            if let Some(number) = round.number_at(stop).filter(|_| !place.is_empty()) {
                self.listed_places.insert(number.to_owned(), place);
            }
        }
    }

    /// What a meter takes along to its new number.
    pub fn carried_over(&self, meter: &str) -> Vec<(LabelField, String)> {
        let Labels { name, place, note } = self.labels.get(meter).cloned().unwrap_or_default();
        let model = self.models.get(meter).cloned().unwrap_or_default();
        let fields = [
            (LabelField::Name, name),
            (LabelField::Place, place),
            (LabelField::Note, note),
            (LabelField::Model, model),
            (LabelField::Formerly, meter.to_owned()),
        ];
        fields.into_iter().filter(|(_, text)| !text.is_empty()).collect()
    }

    /// The meter's secondary address, then those it had before, newest first.
    pub fn addresses_of(&self, meter: &str) -> Vec<String> {
        let mut addresses = vec![meter.to_owned()];
        while let Some((former, _)) = addresses.last().and_then(|last| self.formerly.get(last))
            && !addresses.contains(former)
        {
            addresses.push(former.clone());
        }
        addresses
    }

    /// The Unix times in which `address` was that of `meter`. Another may have had it before or after.
    pub fn time_under(&self, meter: &str, address: &str) -> RangeInclusive<i64> {
        let own = self.addresses_of(meter);
        let given_up = |by_itself: bool| {
            let changes = self.formerly.iter().filter(|(_, (former, _))| former == address);
            let changes = changes.filter(|(new, _)| own.contains(new) == by_itself);
            changes.map(|(_, (_, at))| *at).collect::<Vec<_>>()
        };
        let until =
            given_up(true).into_iter().max().filter(|_| address != meter).unwrap_or(i64::MAX);
        let from = given_up(false).into_iter().filter(|at| *at < until).max();
        from.map_or(i64::MIN, |at| at + 1)..=until
    }

    /// Under the meter's newest number that has one.
    pub fn bill_of(&self, meter: &str) -> Option<&str> {
        self.addresses_of(meter).iter().find_map(|address| Some(self.bills.get(address)?.as_str()))
    }

    /// Where the user has typed no place, that of a round's list stands in.
    pub fn labels_of(&self, meter: &str) -> Labels {
        let mut labels = self.labels.get(meter).cloned().unwrap_or_default();
        let listed = meter.get(..8).and_then(|number| self.listed_places.get(number));
        if let Some(listed) = listed.filter(|_| labels.place.is_empty()) {
            labels.place.clone_from(listed);
        }
        labels
    }

    pub fn round(&self, id: RoundId) -> Option<&Round> {
        self.rounds.iter().find(|round| round.id == id)
    }

    /// Newest first.
    pub fn open_rounds(&self) -> impl Iterator<Item = &Round> {
        self.rounds.iter().rev().filter(|round| round.ended.is_none())
    }

    /// Whether every word of `query` is in the meter's number or labels, in any case.
    pub fn matches(&self, meter: &str, query: &str) -> bool {
        let Labels { name, place, note } = self.labels_of(meter);
        let text = [meter.get(..8).unwrap_or(meter), &name, &place, &note].join(" ");
        let text = folded(&text);
        folded(query).split_whitespace().all(|word| text.contains(word))
    }
}
