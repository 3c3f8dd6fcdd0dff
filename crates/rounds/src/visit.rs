//! The archive's readings that a round rests on.

use std::collections::BTreeMap;
use std::sync::Arc;

use reading::Reading;

/// A meter that was read while a round was open.
#[derive(Clone, Debug)]
pub struct Visit {
    pub number: String,
    pub key: String,
    /// None if its entry cannot be read.
    pub reading: Option<Arc<Reading>>,
    /// The last one before the round.
    pub earlier: Option<Arc<Reading>>,
}

/// A key names its content, so comparing the readings in full would tell nothing more.
impl PartialEq for Visit {
    fn eq(&self, other: &Self) -> bool {
        let address = |reading: &Option<Arc<Reading>>| reading.as_ref().map(Arc::as_ptr);
        self.key == other.key
            && address(&self.reading) == address(&other.reading)
            && address(&self.earlier) == address(&other.earlier)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Visits {
    pub read: Vec<Visit>,
    /// By number: the last reading before the round, of a meter whose value was typed.
    pub before_typed: BTreeMap<String, Arc<Reading>>,
}

impl Visit {
    /// As Unix time.
    pub fn seconds(&self) -> i64 {
        let read_at = self.reading.as_ref().and_then(|reading| reading.capture.read_at);
        read_at.map_or(0, |at| at.unix_seconds())
    }

    pub(crate) fn maker(&self) -> Option<String> {
        Some(self.reading.as_ref()?.header().maker?.to_string())
    }
}
