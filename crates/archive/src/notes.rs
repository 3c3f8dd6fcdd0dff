//! The present state of everything that the user typed or imported.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use export::Labels;
use reading::ModelChoices;
use rounds::{Round, RoundEvent, RoundId, StopEvent, fold_for_search};

use super::{Item, LabelField, Row};

/// The labels and rounds that result from applying all notes in order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Notes {
    /// Each meter's name, place and note, by secondary address.
    pub labels: BTreeMap<String, Labels>,
    /// The models that the user chose, by secondary address.
    pub models: ModelChoices,
    /// All rounds, oldest first.
    pub rounds: Vec<Round>,
    /// The place that a round's list gave last, by meter number.
    listed_places: BTreeMap<String, String>,
    /// The typed bill as JSON, by secondary address.
    bills: BTreeMap<String, String>,
    /// A renumbered meter's former address and the Unix time of the change, by its new address.
    formerly: BTreeMap<String, (String, i64)>,
    /// The number of rows that are damaged or from a later release.
    pub unreadable: usize,
    /// The time of the newest note in Unix milliseconds. A new note must be later than this, even
    /// if the device's clock was set back.
    pub latest_ms: i64,
}

impl Notes {
    /// Applies all `rows`. They must be sorted by key, which puts them in order of time.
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

    /// Applies a note that is newer than all before it. Other items are ignored.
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
            Item::Reading(_) | Item::Change(_) | Item::Attachment { .. } => {}
        }
    }

    /// Records `at_ms` as the time of the newest note, and returns the device's time in Unix
    /// seconds.
    fn advance_to(&mut self, at_ms: i64, device_ms: Option<i64>) -> i64 {
        self.latest_ms = at_ms;
        device_ms.unwrap_or(at_ms) / 1000
    }

    /// Ends the newest version 1 round if it is still open, and returns the note's Unix time.
    fn end_version_1_round(&mut self, at_ms: i64, device_ms: Option<i64>) -> i64 {
        let seconds = self.advance_to(at_ms, device_ms);
        if let Some(round) = self.rounds.iter_mut().rfind(|round| round.is_version_1) {
            round.ended.get_or_insert(seconds);
        }
        seconds
    }

    fn apply_to_round(&mut self, id: RoundId, event: RoundEvent, seconds: i64) {
        let changes_places = match &event {
            RoundEvent::AtStops { event, .. } => {
                matches!(event, StopEvent::Assigned { .. } | StopEvent::Exchanged(_))
            }
            other => matches!(other, RoundEvent::Started(_) | RoundEvent::Corrected(_)),
        };
        match (event, self.rounds.iter_mut().find(|round| round.id == id)) {
            (RoundEvent::Started(loaded), None) => {
                self.rounds.push(Round::new(id, seconds, *loaded))
            }
            (event, Some(round)) => round.apply(event, seconds),
            // The event's round has been deleted.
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

    /// Lists the labels that a meter takes along to its new number, including its former address.
    pub fn labels_to_carry_over(&self, meter: &str) -> Vec<(LabelField, String)> {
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

    /// Lists the meter's secondary address and then those that it had before, newest first.
    pub fn addresses_of(&self, meter: &str) -> Vec<String> {
        let mut addresses = vec![meter.to_owned()];
        while let Some((former, _)) = addresses.last().and_then(|last| self.formerly.get(last))
            && !addresses.contains(former)
        {
            addresses.push(former.clone());
        }
        addresses
    }

    /// Returns the range of Unix time in which `address` belonged to `meter`. Another meter may
    /// have had it before or after.
    pub fn time_with_address(&self, meter: &str, address: &str) -> RangeInclusive<i64> {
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

    /// Returns the typed bill as JSON, from the newest of the meter's addresses that has one.
    pub fn bill_of(&self, meter: &str) -> Option<&str> {
        self.addresses_of(meter).iter().find_map(|address| Some(self.bills.get(address)?.as_str()))
    }

    /// Returns a meter's labels. If the user has typed no place, the one from a round's list is
    /// used.
    pub fn labels_of(&self, meter: &str) -> Labels {
        let mut labels = self.labels.get(meter).cloned().unwrap_or_default();
        let listed = meter.get(..8).and_then(|number| self.listed_places.get(number));
        if let Some(listed) = listed.filter(|_| labels.place.is_empty()) {
            labels.place.clone_from(listed);
        }
        labels
    }

    /// Finds the round with this id.
    pub fn round(&self, id: RoundId) -> Option<&Round> {
        self.rounds.iter().find(|round| round.id == id)
    }

    /// Lists the rounds that are not finished, newest first.
    pub fn open_rounds(&self) -> impl Iterator<Item = &Round> {
        self.rounds.iter().rev().filter(|round| round.ended.is_none())
    }

    /// Tells whether every word of `query` is in the meter's number or labels, ignoring case.
    pub fn matches(&self, meter: &str, query: &str) -> bool {
        let Labels { name, place, note } = self.labels_of(meter);
        let text = [meter.get(..8).unwrap_or(meter), &name, &place, &note].join(" ");
        let text = fold_for_search(&text);
        fold_for_search(query).split_whitespace().all(|word| text.contains(word))
    }
}
