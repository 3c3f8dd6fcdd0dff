//! The present state of what the user typed or imported.

use std::collections::BTreeMap;

use super::{Item, LabelField, Round, Row};
use crate::meters::ModelChoices;
use crate::reading::Labels;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Notes {
    /// By secondary address.
    pub labels: BTreeMap<String, Labels>,
    pub models: ModelChoices,
    /// Oldest first. Only the last can be open.
    pub rounds: Vec<Round>,
    /// By meter number, from the newest round that gives one.
    listed_places: BTreeMap<String, String>,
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
                    LabelField::Model => drop(self.models.insert(label.meter, label.text)),
                }
            }
            Item::Round { at_ms, name, stops } => {
                self.end_round(at_ms);
                let placed = stops.iter().filter(|stop| !stop.place.is_empty());
                for stop in placed {
                    self.listed_places.insert(stop.number.clone(), stop.place.clone());
                }
                self.rounds.push(Round { name, stops, started: at_ms / 1000, ended: None });
            }
            Item::RoundEnd { at_ms } => self.end_round(at_ms),
            Item::Reading(_) | Item::Change(_) => {}
        }
    }

    fn end_round(&mut self, at_ms: i64) {
        self.latest_ms = at_ms;
        if let Some(round) = self.rounds.last_mut() {
            round.ended.get_or_insert(at_ms / 1000);
        }
    }

    /// Where the user has typed no place, that of a round's list stands in.
    pub fn labels_of(&self, meter: &str) -> Labels {
        let mut labels = self.labels.get(meter).cloned().unwrap_or_default();
        if let Some(listed) = meter
            .get(..8)
            .and_then(|number| self.listed_places.get(number))
            .filter(|_| labels.place.is_empty())
        {
            labels.place.clone_from(listed);
        }
        labels
    }

    pub fn open_round(&self) -> Option<&Round> {
        self.rounds.last().filter(|round| round.ended.is_none())
    }

    /// Whether every word of `query` is in the meter's number or labels, in any case.
    pub fn matches(&self, meter: &str, query: &str) -> bool {
        let Labels { name, place, note } = self.labels_of(meter);
        let text = [meter.get(..8).unwrap_or(meter), &name, &place, &note].join(" ");
        let text = folded(&text);
        folded(query).split_whitespace().all(|word| text.contains(word))
    }
}

/// Without case and umlaut dots, which a Mac may save as a character of their own.
fn folded(text: &str) -> String {
    let plain = |letter: char| match letter {
        'ä' => Some('a'),
        'ö' => Some('o'),
        'ü' => Some('u'),
        '\u{308}' => None,
        _ => Some(letter),
    };
    text.to_lowercase().chars().filter_map(plain).collect()
}
