//! How a make is found and asked. Each make's folder fills in one [`Access`].

use std::time::Duration;

use protocol::{Protocol, Telegram};
use reading::Reading;

use crate::mbus::{self, FirstFrame, MemoryArea, MemoryPage, ReplyKind};
use crate::{Failure, LiveViewLimit, OnPreliminary, Readout, Scope, Session, Task, WakeUp};

/// The future that a job returns.
pub type Job<'a, T> = Task<'a, Result<T, Failure>>;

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
    /// Why its optical port allows no live view.
    pub live_view_limit: Option<LiveViewLimit>,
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
        live_view_limit: None,
        read: |session, found, scope, on_preliminary| {
            Box::pin(mbus::read(session, found, scope, on_preliminary))
        },
        read_history: |session, found| Box::pin(mbus::read_without_logs(session, found)),
        sample: |session, first| Box::pin(mbus::sample(session, first)),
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
    /// Whatever this function sends.
    Custom(fn(&mut Session) -> Job<'_, ProbeOutcome>),
}

/// When the search uses a probe. Those of the expected make come first, except its `SecondChance`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Turn {
    /// It is used only if its make is expected, since another make's probe finds these meters too.
    IfExpected,
    /// It takes a few seconds.
    Quick,
    /// It takes long, so it waits for the quick ones.
    Slow,
    /// It helps only where the head or the line made an earlier probe fail.
    SecondChance,
    /// Few meters need it.
    Last,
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
