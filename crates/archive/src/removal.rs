//! Works out what must change when a round is deleted or the user removes things for good.

use std::collections::BTreeSet;

use rounds::{Round, RoundEvent, RoundId};

use super::{Index, Item, LabelField, Notes, RoundReadings, Row};

/// Returns the keys of a round's list and of everything that was entered for it.
pub fn rows_of_round(notes: &[Row], id: RoundId) -> Vec<String> {
    let belongs_to_round = |row: &&Row| match row.item() {
        Some(Item::Round { at_ms: round, .. } | Item::RoundEvent { round, .. }) => round == id,
        _ => false,
    };
    notes.iter().filter(belongs_to_round).map(|row| row.key.clone()).collect()
}

/// Returns the event that keeps a version 1 round finished when the next one is deleted, with the
/// round's id and the Unix time of its end. Until then, only the start of the next round ends it.
pub fn version_1_end_event(notes: &Notes, deleted: RoundId) -> Option<(RoundId, RoundEvent, i64)> {
    let of_version_1: Vec<_> = notes.rounds.iter().filter(|round| round.is_version_1).collect();
    let pair = of_version_1.windows(2).find(|pair| pair[1].id == deleted)?;
    Some((pair[0].id, RoundEvent::Finished, pair[0].ended?))
}

/// Returns the events to add to other rounds before a round is deleted. Without them, its readings
/// would turn up as unlisted meters in every round that was open at the same time.
pub fn readings_to_disown(
    notes: &Notes,
    index: &Index,
    deleted: RoundId,
) -> Vec<(RoundId, RoundEvent)> {
    let Some(deleted) = notes.round(deleted) else { return Vec::new() };
    let numbers = deleted.numbers();
    let its_meters: Vec<_> =
        index.meters.iter().filter(|entries| numbers.contains(entries.number())).collect();
    let event = |other: &Round| {
        let wanted = RoundReadings::of(other);
        let readings = its_meters.iter().filter_map(|entries| wanted.reading_in(entries));
        let shared = readings.filter(|(_, at)| deleted.was_open_at(*at));
        let keys: Vec<String> = shared.map(|(key, _)| key.clone()).collect();
        (!keys.is_empty()).then_some((other.id, RoundEvent::Disowned(keys)))
    };
    notes.rounds.iter().filter(|other| other.id != deleted.id).filter_map(event).collect()
}

/// Returns the keys of the personal labels of meters that have no entries left, and of every
/// outdated version of such a label, which may hold a former tenant's name.
pub fn leftover_labels(notes: &[Row], index: &Index) -> Vec<String> {
    let state = Notes::from_rows(notes);
    let in_archive: BTreeSet<&str> =
        index.meters.iter().map(|entries| entries.meter.as_str()).collect();
    let mut newest = BTreeSet::new();
    let mut leftover = Vec::new();
    for row in notes.iter().rev() {
        let Some(Item::Label(label)) = row.item() else { continue };
        let is_personal = matches!(
            label.field,
            LabelField::Name | LabelField::Place | LabelField::Note | LabelField::Bill
        );
        let addresses = state.addresses_of(&label.meter);
        let has_entries = addresses.iter().any(|meter| in_archive.contains(meter.as_str()));
        if is_personal && !(has_entries && newest.insert((label.meter, label.field as u8))) {
            leftover.push(row.key.clone());
        }
    }
    leftover
}
