//! Finds the stops of one list again in another.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use crate::Stop;

/// A way to tell that two stops are the same.
pub struct Criterion {
    /// Gives the same text for two stops that may be the same.
    key: fn(&Stop) -> Option<String>,
    /// Whether several stops with one key are paired in their order. That is safe only if their
    /// meter is the same, because a typed value must never move to a neighbour's meter.
    pairs_duplicates: bool,
}

const EVERYTHING: Criterion = Criterion {
    key: |stop| {
        Some(format!(
            "{:?}\n{}\n{}\n{:?}",
            stop.written_number(),
            stop.location(),
            stop.tenant,
            stop.kind
        ))
    },
    pairs_duplicates: true,
};
const NUMBER_IN_FLAT: Criterion = Criterion {
    key: |stop| {
        Some(format!(
            "{}\n{}\n{}\n{}",
            stop.written_number()?,
            stop.address,
            stop.place,
            stop.tenant
        ))
    },
    pairs_duplicates: false,
};
const FLAT_AND_TENANT: Criterion = Criterion {
    key: |stop| {
        (!stop.tenant.is_empty())
            .then(|| format!("{}\n{}\n{:?}", stop.location(), stop.tenant, stop.kind))
    },
    pairs_duplicates: false,
};
const NUMBER: Criterion = Criterion {
    key: |stop| {
        // A short number may only count the meters of one flat.
        let flat = if stop.has_long_number() {
            String::new()
        } else {
            format!("{}\n{:?}", stop.location(), stop.kind)
        };
        Some(format!("{}\n{flat}", stop.written_number()?))
    },
    pairs_duplicates: true,
};
const FLAT: Criterion = Criterion {
    key: |stop| {
        (!stop.place_and_room().is_empty()).then(|| format!("{}\n{:?}", stop.location(), stop.kind))
    },
    pairs_duplicates: false,
};

/// These criteria match the rows of a corrected list to a round's stops. What was entered belongs to
/// the flat, so flat and tenant are tried before the number alone, which may have been the list's mistake.
pub const CORRECTED: &[Criterion] = &[EVERYTHING, NUMBER_IN_FLAT, FLAT_AND_TENANT, NUMBER, FLAT];
/// These criteria match a colleague's stops, which may be another part of the same house.
pub const OF_COLLEAGUE: &[Criterion] = &[EVERYTHING, NUMBER];

/// Gives each of `new` the id of the old stop that it continues, if there is one.
pub fn old_ids(old: &[Arc<Stop>], new: &[Arc<Stop>], criteria: &[Criterion]) -> Vec<Option<u32>> {
    let mut ids: Vec<Option<u32>> = vec![None; new.len()];
    let mut taken = BTreeSet::new();
    for Criterion { key, pairs_duplicates } in criteria {
        let mut groups = BTreeMap::<String, (Vec<u32>, Vec<usize>)>::new();
        let unmatched = old.iter().filter(|stop| !taken.contains(&stop.id));
        for (key, id) in unmatched.filter_map(|stop| Some((key(stop)?, stop.id))) {
            groups.entry(key).or_default().0.push(id);
        }
        for (index, stop) in new.iter().enumerate().filter(|(index, _)| ids[*index].is_none()) {
            if let Some(group) = key(stop).and_then(|key| groups.get_mut(&key)) {
                group.1.push(index);
            }
        }
        groups.retain(|_, (old, new)| *pairs_duplicates || old.len() == 1 && new.len() == 1);
        for (id, index) in groups.into_values().flat_map(|(old, new)| old.into_iter().zip(new)) {
            ids[index] = Some(id);
            taken.insert(id);
        }
    }
    ids
}

/// Fills the gaps in `ids` with fresh ones from `first_free` on.
pub fn with_fresh_ids(ids: &[Option<u32>], first_free: u32) -> Vec<u32> {
    let mut fresh = first_free..=u32::MAX;
    ids.iter().map(|id| id.or_else(|| fresh.next()).unwrap_or(u32::MAX)).collect()
}
