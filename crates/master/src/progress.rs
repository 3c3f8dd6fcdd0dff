//! How far a dialogue has come.

use meters::Make;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Stage {
    #[default]
    Connecting,
    Waking,
    Asking,
    Receiving,
    Waiting,
    Diagnosing,
    Finishing,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    pub stage: Stage,
    /// Steps done and in all, where a job knows them.
    pub steps: Option<(u32, u32)>,
    /// While the search runs.
    pub trying: Option<Make>,
    /// The search has run for so long that the head may be out of place.
    pub is_unanswered: bool,
    /// How long the meter last read still asks to be left alone.
    pub seconds_of_rest: Option<u32>,
}
