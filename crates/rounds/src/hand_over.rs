//! Hands a round's results to another device, and merges them into a round there.

use super::StoredStop;
use export::cells::MAX_COLUMNS;
use export::cells::MAX_ROWS;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use reading::ModelChoices;
use serde::{Deserialize, Serialize};

use super::{
    Colleague, Contribution, LoadedList, Progress, Round, Stop, StopEvent, StopState, matching,
};

/// Results to add to a round, with that round's ids for the stops. Rounds store it, so its
/// serialised form must not change.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Merge {
    /// The stops that the round's list lacks.
    pub added_stops: Vec<StoredStop>,
    /// Each technician's results.
    pub contributions: Vec<Contribution>,
}

/// A round as it goes to another device.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct HandOver {
    /// The list, so that a device without the round can start it.
    pub list: LoadedList,
    /// The Unix time at which the round was started.
    pub started: i64,
    /// The sender's results, followed by those that the sender has merged.
    pub results: Merge,
}

impl Contribution {
    /// Renames a source in every choice between results.
    fn rename_source(&mut self, from: &str, to: &str) {
        for (_, event) in self.entries.iter_mut().flat_map(|(_, events)| events) {
            if matches!(event, StopEvent::Chosen(source) if source == from) {
                *event = StopEvent::Chosen(to.to_owned());
            }
        }
    }
}

impl Merge {
    /// Lists the ids of the photos that the results refer to.
    pub fn photos(&self) -> impl Iterator<Item = &str> {
        let entries = self.contributions.iter().flat_map(|each| &each.entries);
        entries.flat_map(|(_, events)| events).filter_map(|(_, event)| match event {
            StopEvent::Photo(id) => Some(id.as_str()),
            _ => None,
        })
    }
}

impl HandOver {
    /// Builds the sender's round, in which the sender's results count as a colleague's.
    pub fn as_round(&self) -> Round {
        let mut round = Round::new(0, self.started, self.list.clone());
        round.merge(self.results.clone());
        round
    }

    /// Tells whether every cell that the list refers to is one that an imported list can have.
    pub fn is_within_limits(&self) -> bool {
        let LoadedList { list, columns, .. } = &self.list;
        let added = columns.last_results.iter().flat_map(|results| results.columns.values());
        let places = columns
            .address
            .iter()
            .chain(&columns.place)
            .chain(&columns.room)
            .chain(&columns.tenant);
        let mut written = added
            .chain(places)
            .chain([&columns.number])
            .chain(columns.targets.iter().map(|(_, column)| column));
        let mut rows = list.left_out.keys().chain(&list.header);
        written.all(|column| *column < MAX_COLUMNS)
            && rows.all(|row| *row < list.rows.len())
            && list
                .layout
                .formulas
                .union(&list.layout.former_formulas)
                .all(|at| at.row < MAX_ROWS && at.column < MAX_COLUMNS)
    }

    /// Lists the ids of the attachments that the round refers to.
    pub fn attachments(&self) -> BTreeSet<&str> {
        self.results
            .photos()
            .chain(self.list.list.workbook.as_ref().map(|file| file.attachment.as_str()))
            .collect()
    }
}

impl Round {
    /// Gathers what another device needs. `sender` gives the source, the name and the time.
    pub fn hand_over(
        &self,
        progress: &Progress,
        models: &ModelChoices,
        sender: Contribution,
    ) -> HandOver {
        let own: Vec<&StopState> =
            progress.all().map(StopState::own).filter(|state| state.by.is_none()).collect();
        let visits =
            own.iter().flat_map(|state| [&state.archived.visit, &state.archived.of_old_meter]);
        let readings: BTreeMap<_, _> = visits
            .flatten()
            .filter_map(|visit| Some((&visit.key, visit.reading.as_ref()?)))
            .collect();
        let meters: BTreeSet<String> =
            readings.values().filter_map(|reading| Some(reading.identity()?.to_string())).collect();
        let previous =
            own.iter().filter(|state| state.stop.previous.is_none()).filter_map(|state| {
                Some((state.number.clone()?, (&state.archived_previous()?).into()))
            });
        let entries = self.on_site.iter().map(|(id, entered)| (*id, entered.events()));
        let listed_before = own.iter().filter_map(|state| {
            let old = state.replaced().filter(|old| !Arc::ptr_eq(old, &state.stop))?;
            Some(StoredStop::of(old, state.stop.id))
        });
        let mut contributions = vec![Contribution {
            entries: entries.filter(|(_, events)| !events.is_empty()).collect(),
            readings: readings.values().map(|reading| reading.capture.clone()).collect(),
            models: models
                .clone()
                .into_iter()
                .filter(|(meter, _)| meters.contains(meter))
                .collect(),
            previous: previous.collect(),
            listed_before: listed_before.collect(),
            ..sender.clone()
        }];
        contributions
            .extend(self.colleagues.iter().map(|colleague| colleague.contribution.clone()));
        contributions.iter_mut().for_each(|each| each.rename_source("", &sender.source));

        let (listed, added): (Vec<_>, Vec<_>) =
            self.stops.iter().partition(|stop| stop.row.is_some());
        let list = LoadedList {
            name: self.name.clone(),
            list: (*self.list).clone(),
            columns: self.columns.clone(),
            ids: listed.iter().map(|stop| stop.id).collect(),
        };
        let added_stops = added.into_iter().map(|stop| StoredStop::of(stop, stop.id)).collect();
        HandOver { list, started: self.started, results: Merge { added_stops, contributions } }
    }

    /// Counts the stops that this round has in common with a colleague's.
    pub fn stops_shared_with(&self, theirs: &Self) -> usize {
        matching::old_ids(&self.stops, &theirs.stops, matching::OF_COLLEAGUE)
            .into_iter()
            .flatten()
            .count()
    }

    /// Prepares the results of a colleague's round for this one, whose source is `own_source`. Results
    /// that this round already has, or has a newer state of, are left out.
    pub fn merge_from(&self, theirs: &Self, own_source: &str) -> Merge {
        let is_news = |new: &Contribution| {
            let mut known = self.colleagues.iter().map(|colleague| &colleague.contribution);
            new.source != own_source
                && !known.any(|known| known.source == new.source && known.at_ms >= new.at_ms)
        };
        let news: Vec<&Arc<Colleague>> =
            theirs.colleagues.iter().filter(|each| is_news(&each.contribution)).collect();
        let read: BTreeSet<&str> = news
            .iter()
            .flat_map(|each| &each.visits.read)
            .map(|visit| visit.number.as_str())
            .collect();
        let has_results = |stop: &Stop| {
            news.iter().any(|each| each.on_site.contains_key(&stop.id))
                || stop.listed_number().is_some_and(|number| read.contains(number))
        };
        let matched = matching::old_ids(&self.stops, &theirs.stops, matching::OF_COLLEAGUE);
        let ids = matching::with_fresh_ids(&matched, self.first_free_id());
        let pairs = || theirs.stops.iter().zip(ids.iter().copied());
        let added =
            pairs().zip(&matched).filter(|((stop, _), old)| old.is_none() && has_results(stop));
        let own_ids: BTreeMap<u32, u32> = pairs().map(|(stop, id)| (stop.id, id)).collect();
        let translated = |colleague: &&Arc<Colleague>| {
            let mut contribution = colleague.contribution.clone();
            let entries = std::mem::take(&mut contribution.entries).into_iter();
            contribution.entries =
                entries.filter_map(|(id, events)| Some((*own_ids.get(&id)?, events))).collect();
            contribution
                .listed_before
                .retain_mut(|old| own_ids.get(&old.id).map(|id| old.id = *id).is_some());
            contribution.rename_source(own_source, "");
            contribution
        };
        Merge {
            added_stops: added.map(|((stop, id), _)| StoredStop::of(stop, id)).collect(),
            contributions: news.iter().map(translated).collect(),
        }
    }

    pub(crate) fn merge(&mut self, merge: Merge) {
        let mut stops = self.stops.clone();
        stops.extend(merge.added_stops.into_iter().map(StoredStop::into_stop));
        self.set_stops(stops);
        for contribution in merge.contributions {
            self.colleagues.retain(|known| known.contribution.source != contribution.source);
            self.colleagues.push(Arc::new(Colleague::new(contribution, &self.stops)));
        }
    }
}
