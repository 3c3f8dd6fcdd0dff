//! Remembers the meters that a dialogue has changed and may not have put back.

use serde::{Deserialize, Serialize};

use super::register_list::RegisterList;
use crate::Session;

/// A meter that may not be as it was found. The next dialogue with it tries again to put it back.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PendingRestore {
    /// The meter's secondary address.
    pub meter: String,
    /// When it was changed, as Unix time.
    pub since: i64,
    /// What it is to be put back to.
    #[serde(rename = "home")]
    pub original: OriginalState,
}

/// What a meter sent before we changed it. The variants' names are stored.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum OriginalState {
    /// The meter sent a telegram with these registers.
    Telegram(RegisterList),
    /// The meter sent memory, which no reader can want, so it is to be set to the telegram with all
    /// values.
    All,
    /// The meter sent one frame for each request, and may now stream all its frames.
    OneFrame,
}

/// How a meter was left, from good to bad.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum RestoreOutcome {
    /// It sends what it sent before.
    #[default]
    AsFound,
    /// Contact ended before that could be checked.
    Unchecked,
    /// No reset brings back the telegram that was found.
    OnAnotherTelegram,
    /// It may still stream all its frames for each request, which drains its battery.
    Streaming,
}

type Store = Box<dyn Fn(&[PendingRestore])>;

/// The meters that are to be put back, carried from one dialogue to the next.
#[derive(Default)]
pub struct Restores {
    /// The meters that no dialogue has put back yet.
    pub pending: Vec<PendingRestore>,
    /// Receives the list before a meter is changed, so that the way back outlasts a crash.
    pub store: Option<Store>,
    /// The worst way in which this dialogue left a meter.
    pub outcome: RestoreOutcome,
}

impl PendingRestore {
    /// Tells whether the change is less than a day old at the Unix time `now`. After that, someone
    /// may have chosen the meter's telegram anew on purpose.
    pub fn is_recent(&self, now: i64) -> bool {
        (0..24 * 3600).contains(&now.saturating_sub(self.since))
    }
}

impl Restores {
    /// Prepares the list for a new dialogue. A meter that may be streaming is never forgotten,
    /// since that drains its battery.
    pub(crate) fn forget_outdated(&mut self, now: i64) {
        self.pending.retain(|each| each.is_recent(now) || each.original == OriginalState::OneFrame);
        self.outcome = RestoreOutcome::AsFound;
    }
}

impl Session {
    fn pending_restore(&self, original: &OriginalState) -> Option<PendingRestore> {
        let since = self.line.clock.local_time().unix_seconds();
        let meter = self.mbus.sender.meter()?.to_string();
        Some(PendingRestore { meter, since, original: original.clone() })
    }

    /// Returns the state to which an earlier dialogue could not put this meter back. The caller
    /// must now try.
    pub fn take_pending_restore(&mut self) -> Option<OriginalState> {
        let meter = self.mbus.sender.meter()?.to_string();
        let index = self.restores.pending.iter().position(|each| each.meter == meter)?;
        Some(self.restores.pending.remove(index).original)
    }

    /// Stores the state to put the meter back to. Call it before sending the command, which a meter
    /// may obey although its acknowledgement is lost.
    pub fn before_changing(&self, original: &OriginalState) {
        if let Some(store) = &self.restores.store {
            let pending = self.restores.pending.iter().cloned();
            store(&Vec::from_iter(pending.chain(self.pending_restore(original))));
        }
    }

    /// Notes how the attempt to put the meter back has ended.
    pub fn after_restoring(&mut self, original: &OriginalState, outcome: RestoreOutcome) {
        if matches!(outcome, RestoreOutcome::Unchecked | RestoreOutcome::Streaming) {
            let pending = self.pending_restore(original);
            self.restores.pending.extend(pending);
        }
        self.restores.outcome = self.restores.outcome.max(outcome);
    }
}
