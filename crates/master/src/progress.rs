//! How far a dialogue has come.

use std::time::Duration;

use reading::MakeKey;

/// How long the search runs before the user is advised to check the head. Every probe reports
/// within 3.5 s, so the advice comes within 10 s.
const ADVICE_AFTER: Duration = Duration::from_millis(6300);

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
    /// How much longer the meter that was last read must be left alone.
    pub seconds_of_rest: Option<u32>,
}

/// Holds the progress, and tells the caller of each change.
pub(crate) struct Reporter {
    pub progress: Progress,
    pub searching_since: Option<Duration>,
    pub on_progress: Box<dyn Fn(Progress)>,
}

impl Reporter {
    pub fn report(&mut self, stage: Stage, now: Duration) {
        let has_waited = self.searching_since.is_some_and(|since| now >= since + ADVICE_AFTER);
        self.progress.stage = stage;
        self.progress.is_unanswered = has_waited && self.progress.seconds_of_rest.is_none();
        (self.on_progress)(self.progress);
    }

    pub fn end_search(&mut self) {
        self.searching_since = None;
        let Progress { stage, steps, .. } = self.progress;
        self.progress = Progress { stage, steps, ..Progress::default() };
    }
}
