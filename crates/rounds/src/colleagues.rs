//! The results that other technicians have for a round, and which of several results counts.

use super::StoredAmount;
use super::StoredStop;
use std::collections::BTreeMap;
use std::sync::Arc;

use reading::{Capture, ModelChoices};
use serde::{Deserialize, Serialize};

use super::consumption::are_equal;
use super::{Concern, DatedAmount, OnSite, Outcome, Stop, StopEvent, StopState, Visit, Visits};

/// All that one technician has done in a round, up to one moment. Rounds store it, so its serialised
/// form must not change.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Contribution {
    /// The id of the round on the technician's device. A later contribution from the same source
    /// takes the place of this one.
    pub source: String,
    /// The technician's name, which may be empty.
    pub name: String,
    /// The Unix time in milliseconds at which it was handed over.
    pub at_ms: i64,
    /// What was entered at each stop, with Unix times.
    pub entries: Vec<(u32, Vec<(i64, StopEvent)>)>,
    /// The readings that were taken for the round.
    pub readings: Vec<Capture>,
    /// The models that the technician has chosen for those meters.
    pub models: ModelChoices,
    /// The previous values that came from the technician's archive, by meter number.
    pub previous: BTreeMap<String, StoredAmount>,
    /// The stops as they were listed before an exchange, where a corrected list names the new meter.
    pub listed_before: Vec<StoredStop>,
}

/// A [`Contribution`] with its readings decoded.
#[derive(Debug)]
pub struct Colleague {
    /// The contribution as it is stored.
    pub contribution: Contribution,
    pub(crate) on_site: BTreeMap<u32, OnSite>,
    pub(crate) visits: Visits,
}

// The rest is worked out from the contribution.
impl PartialEq for Colleague {
    fn eq(&self, other: &Self) -> bool {
        self.contribution == other.contribution
    }
}

impl Eq for Colleague {}

impl Colleague {
    pub(crate) fn new(contribution: Contribution, stops: &[Arc<Stop>]) -> Self {
        let by_id: BTreeMap<u32, &Arc<Stop>> = stops.iter().map(|stop| (stop.id, stop)).collect();
        let mut on_site = BTreeMap::<u32, OnSite>::new();
        for (id, events) in &contribution.entries {
            for (at, event) in events {
                on_site.entry(*id).or_default().apply(event.clone(), by_id.get(id).copied(), *at);
            }
        }
        for old in &contribution.listed_before {
            on_site.entry(old.id).or_default().listed_before = Some(old.clone().into_stop());
        }
        let visit = |capture: &Capture| {
            let reading = makes::decode(capture.clone(), &contribution.models).ok()?;
            Some(Visit {
                number: reading.header().number?.to_string(),
                key: String::new(),
                seconds: capture.read_at?.unix_seconds(),
                reading: Some(Arc::new(reading)),
                earlier: None,
            })
        };
        let visits = Visits {
            read: contribution.readings.iter().filter_map(visit).collect(),
            ..Visits::default()
        };
        Self { contribution, on_site, visits }
    }

    pub(crate) fn previous(&self, number: &str) -> Option<DatedAmount> {
        self.contribution.previous.get(number)?.dated()
    }
}

impl StopState {
    /// Returns the source of this result, which is empty for this device.
    pub fn source(&self) -> &str {
        self.by.as_ref().map_or("", |colleague| &colleague.contribution.source)
    }

    /// Returns the name of the colleague whose result this is, which may be empty.
    pub fn colleagues_name(&self) -> Option<&str> {
        self.by.as_ref().map(|colleague| colleague.contribution.name.as_str())
    }

    fn agrees_with(&self, other: &Self) -> bool {
        let figures = |state: &Self| {
            let on_due_date = state.on_due_date.clone().map(|value| value.amount);
            [state.counter.clone(), on_due_date, state.old_final(), state.first_value()]
        };
        let mut pairs = figures(self)
            .into_iter()
            .zip(figures(other))
            .filter_map(|(own, others)| own.zip(others));
        let have_values = self.value().is_some() && other.value().is_some();
        let is_alike =
            self.number == other.number && self.counter.is_some() == other.counter.is_some();
        (!have_values || is_alike) && pairs.all(|(own, others)| are_equal(&own, &others))
    }

    /// Picks the result that counts, and keeps the others beside it. Unless the user has chosen one,
    /// a value counts before a reason, and a later result before an earlier one.
    pub(crate) fn prevailing(own: Self, colleagues: Vec<Self>) -> Self {
        if colleagues.is_empty() {
            return own;
        }
        let mut all: Vec<Self> = std::iter::once(own).chain(colleagues).collect();
        let choice = all.iter().find_map(|state| state.on_site.chosen.clone());
        let is_chosen = |state: &Self| {
            choice.as_deref() == Some(state.source()) && state.outcome != Outcome::Open
        };
        let rank = |state: &Self| {
            (is_chosen(state), state.value().is_some(), state.done_at(), state.by.is_none())
        };
        let best = (0..all.len()).max_by_key(|index| rank(&all[*index])).unwrap_or(0);
        let mut state = all.remove(best);
        if !is_chosen(&state) && !all.iter().all(|other| state.agrees_with(other)) {
            state.concerns.push(Concern::DoneTwice);
        }
        // A fault that one technician's reading has shown is not undone by the other's typed value.
        let faults = all
            .iter()
            .filter(|other| other.number == state.number)
            .flat_map(|other| &other.concerns);
        for fault in faults.filter(|concern| matches!(concern, Concern::Faults(_))) {
            if state.archived.visit.is_none() && !state.concerns.contains(fault) {
                state.concerns.push(fault.clone());
            }
        }
        Self { others: all, ..state }
    }
}
