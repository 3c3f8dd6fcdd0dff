//! Replaces a running round's list with a corrected one, and keeps every result.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use reading::Timestamp;

use super::list::{Columns, LeftOut, OfficeList};
use super::{LoadedList, OnSite, Round, Stop, TypedAmount, matching, stop};

impl Round {
    /// Prepares a corrected list by giving each row the id of the stop that it continues.
    pub fn corrected(&self, mut list: OfficeList, mut columns: Columns) -> LoadedList {
        // A list that this round has returned, and that the office has added to, is not last year's.
        let started = Timestamp::new(self.started, 0).local.date;
        if let Some(results) = &mut columns.last_results
            && results.date(&list).is_none_or(|date| date >= started.plus_days(-1))
        {
            results.are_previous = false;
            let former = list.left_out.iter().filter(|(_, why)| **why == LeftOut::FormerTenant);
            let is_in_this_round = |row: &usize| results.has_figures(&list, *row);
            let rows: Vec<usize> = former.map(|(row, _)| *row).filter(is_in_this_round).collect();
            list.included.extend(rows);
        }
        let ids =
            matching::old_ids(&self.stops, &Self::stops_of(&list, &columns), matching::CORRECTED);
        let had_results = self
            .columns
            .last_results
            .as_ref()
            .is_some_and(|old| old.are_previous || !old.overwritten.is_empty());
        if let Some(results) =
            columns.last_results.as_mut().filter(|new| had_results && !new.are_previous)
        {
            let by_id: BTreeMap<u32, &Arc<Stop>> =
                self.stops.iter().map(|stop| (stop.id, stop)).collect();
            let overwritten = list.stop_rows().zip(&ids).filter_map(|(row, id)| {
                let old = by_id.get(&(*id)?)?;
                Some((
                    row,
                    (
                        old.previous.as_ref()?.into(),
                        old.carried_over.as_ref().map(TypedAmount::from),
                    ),
                ))
            });
            results.overwritten = overwritten.collect();
        }
        let ids = matching::with_fresh_ids(&ids, self.first_free_id());
        LoadedList { name: self.name.clone(), list, columns, ids }
    }

    pub(crate) fn replace_list(&mut self, loaded: LoadedList) {
        let mut stops = stop::of_list(&loaded.list, &loaded.columns, &loaded.ids);
        let visits = self.colleagues.iter().flat_map(|colleague| &colleague.visits.read);
        let mut read_by_colleagues: BTreeSet<&str> =
            visits.map(|visit| visit.number.as_str()).collect();
        stops
            .iter()
            .filter_map(|stop| stop.listed_number())
            .for_each(|number| _ = read_by_colleagues.remove(number));
        let has_results = |stop: &Stop| {
            stop.listed_number().is_some_and(|number| read_by_colleagues.contains(number))
                || self.on_site.get(&stop.id).is_some_and(|entered| *entered != OnSite::default())
                || self.colleagues.iter().any(|colleague| colleague.on_site.contains_key(&stop.id))
        };
        let dropped =
            self.stops.iter().filter(|stop| has_results(stop) && !loaded.ids.contains(&stop.id));
        let dropped: Vec<Arc<Stop>> =
            dropped.map(|stop| Arc::new(Stop { row: None, ..Stop::clone(stop) })).collect();
        stops.extend(dropped);
        self.set_stops(stops);
        self.list = Arc::new(loaded.list);
        self.columns = loaded.columns;
    }
}
