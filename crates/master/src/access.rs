//! How a make is found and asked. Each make's folder fills in one [`Access`].

use std::time::Duration;

use protocol::{Maker, Protocol, Telegram};
use reading::Reading;

use crate::iec62056::Name;
use crate::mbus::{self, FirstFrame, MemoryArea, MemoryPage, ReplyKind};
use crate::{Failure, OnPreliminary, ProbeContext, Readout, Scope, Session, Task, WakeUp};

/// The future that a job returns.
pub type Job<'a, T> = Task<'a, Result<T, Failure>>;

type AfterSignOn = fn(&mut Session, Name) -> Job<'_, Reading>;
type ReadMemory =
    for<'a> fn(&'a mut Session, Reading, MemoryArea, u16, &'a mut Vec<MemoryPage>) -> Job<'a, ()>;

/// A make's dialogue. Start from [`Access::STANDARD`], and override what the make does differently.
///
/// The `Reading` that a job receives is what the meter has sent so far, so that it need not be
/// asked for again.
pub struct Access {
    /// The protocol of its optical port. If the meter answers in M-Bus although this names another
    /// protocol, as through a wired module, it is asked by [`Access::STANDARD`].
    pub protocol: Protocol,
    /// The ways in which the search asks for this make.
    pub probes: &'static [(Turn, &'static Probe)],
    /// A wake-up of its own, which the user can then choose as a connection.
    pub wake_up: Option<WakeUp>,
    /// The pause that its maker asks for between two readouts of one meter.
    pub seconds_of_rest: u32,
    /// Whether its optical port allows only a few readouts a day. Such a meter is woken once, and
    /// has no live view.
    pub is_rationed: bool,
    /// The maker's letters with which its meters answer the sign-on of IEC 62056-21, and the job
    /// that goes on from there.
    pub after_sign_on: Option<(Maker, AfterSignOn)>,
    /// Completes a reading.
    pub read: for<'a> fn(&'a mut Session, Reading, Scope, OnPreliminary<'a>) -> Job<'a, Readout>,
    /// Completes a reading with the meter's logs.
    pub read_history: fn(&mut Session, Reading) -> Job<'_, Readout>,
    /// Reads the present values again for the live view. It receives the view's first reading.
    pub sample: fn(&mut Session, Reading) -> Job<'_, Reading>,
    /// Reads the given number of blocks of raw memory for the viewer.
    pub read_memory: ReadMemory,
    /// Recognises this make's unusual M-Bus replies. It is asked about every make's telegrams.
    pub reply_kind: fn(&Telegram) -> Option<ReplyKind>,
}

impl Access {
    /// Speaks M-Bus as the standard has it, and is found by the probes of the other makes.
    pub const STANDARD: Self = Self {
        protocol: Protocol::Mbus,
        probes: &[(Turn::IfExpected, &mbus::STANDARD_PROBE)],
        wake_up: None,
        seconds_of_rest: 0,
        is_rationed: false,
        after_sign_on: None,
        read: |session, found, scope, on_preliminary| {
            Box::pin(mbus::read(session, found, scope, on_preliminary))
        },
        read_history: |session, found| Box::pin(mbus::read_without_logs(session, found)),
        sample: |session, _| Box::pin(mbus::sample(session)),
        read_memory: |_, _, _, _, _| Box::pin(async { Err(Failure::UnsureModel) }),
        reply_kind: |_| None,
    };
}

/// One attempt to get an answer from a meter of unknown make. It must change nothing on any meter.
pub struct Probe {
    /// How long it takes if nothing answers.
    pub timeout: Duration,
    /// What it sends.
    pub method: ProbeMethod,
}

/// What a probe sends.
pub enum ProbeMethod {
    /// The wake-up, if any, and then these M-Bus frames until one of them is answered.
    Mbus(Option<WakeUp>, &'static [FirstFrame]),
    /// The sign-on of IEC 62056-21. The make that answers it goes on by [`Access::after_sign_on`].
    SignOn,
    /// Whatever this function sends.
    Custom(fn(&mut Session, ProbeContext) -> Job<'_, ProbeOutcome>),
}

/// When the search uses a probe. The expected make's first two probes are in every round, whatever
/// their turn.
///
/// A round has no time for a further probe, so a new make should be found by one that is there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Turn {
    /// It is used only if its make is expected, since another make's probe finds these meters too.
    IfExpected,
    /// It is used early in every round.
    Quick,
    /// It is used twice in every round, with a pause between, for meters that wake up by degrees.
    Twice,
    /// It is used late in every round, since it takes long.
    Slow,
    /// It is used in every third round, since it is only a second way to its meters. It takes the
    /// place of the standard's probe, and should last as long, since that fills a pause.
    Rare,
}

/// What came of a probe.
#[derive(Debug, PartialEq)]
pub enum ProbeOutcome {
    /// Nothing was heard.
    Silence,
    /// The port took so long to change its settings that a meter would have been asleep again.
    AskedLate,
    /// Something was heard, so the probe is worth repeating.
    Garbled,
    /// An M-Bus meter has answered. Its header will tell its make.
    MbusAnswered,
    /// A meter has sent this in another protocol.
    Read(Box<Reading>),
}
