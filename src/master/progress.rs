//! How far a dialogue has come.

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
}
