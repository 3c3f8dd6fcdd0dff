//! How far a dialogue has come.

use std::time::Duration;

use reading::MakeKey;

use crate::Failure;

/// What a dialogue is doing at the moment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Stage {
    /// The port is being opened.
    #[default]
    Connecting,
    /// A wake-up is being sent.
    Waking,
    /// A request has been sent.
    Asking,
    /// The meter is answering.
    Receiving,
    /// The meter is being given a pause.
    Waiting,
    /// No meter has answered, and the reason is being looked for.
    Diagnosing,
    /// Something that a cancel must not interrupt is being completed.
    Finishing,
}

/// What the progress bar shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    /// What the dialogue is doing.
    pub stage: Stage,
    /// The steps done and the steps in all, where a job knows them.
    pub steps: Option<(u32, u32)>,
    /// The make that the search is asking.
    pub trying: Option<MakeKey>,
    /// Whether the search has run for so long that the head may be out of place.
    pub is_unanswered: bool,
    /// Why the search's last round has found nothing. The search goes on all the same.
    pub diagnosis: Option<Failure>,
    /// How long the search goes on in all, if it goes round more than once.
    pub search_limit: Option<Duration>,
    /// How much longer the meter that was last read must be left alone.
    pub seconds_of_rest: Option<u32>,
}

/// Holds the progress, and tells the caller of each change.
pub(crate) struct Reporter {
    pub progress: Progress,

    pub on_progress: Box<dyn Fn(Progress)>,
}

impl Reporter {
    pub fn report(&mut self, stage: Stage) {
        self.progress.stage = stage;
        (self.on_progress)(self.progress);
    }

    pub fn end_search(&mut self) {
        let Progress { stage, steps, .. } = self.progress;
        self.progress = Progress { stage, steps, ..Progress::default() };
    }
}
