//! What a job gives, in any protocol.

use reading::Reading;

use super::Failure;

/// What a job has read, and the failure that kept it from reading more.
#[derive(Clone, Debug, PartialEq)]
pub struct Readout {
    pub reading: Reading,
    pub stopped: Option<Failure>,
}

/// Values that are shown before their job has ended.
pub enum Glimpse {
    /// The line may have damaged them. They must not be saved.
    BeingChecked(Reading),
    Checked(Reading),
}

pub type OnGlimpse<'a> = &'a dyn Fn(Glimpse);

impl Readout {
    /// A reply without values is still worth showing, since it names the meter.
    pub(super) fn new(reading: Reading, stopped: Option<Failure>) -> Self {
        let stopped = stopped.or((!reading.has_values()).then_some(Failure::NoValues));
        Self { reading, stopped }
    }
}
