//! One dialogue: waking, addressing, retrying, and leaving the meter as it was found.

use std::rc::Rc;
use std::time::Duration;

use super::link::{Evidence, Expect, Link};
use super::trace::Trace;
use super::{Cancel, Clock, Connection, Failure, Plan, Port, Target, WakeUp};
use crate::meters::ModelChoices;
use crate::protocol::command::{MAX_PRIMARY, Request, SELECTED};
use crate::protocol::{Identity, Telegram};
use crate::reading::Source;

/// INT 6 and INT 7 need this after being connected.
const WIRED_START_UP: Duration = Duration::from_millis(590);
/// Beyond the standard's 330 bit times. A first acknowledgement has been seen to take 300 ms.
const REPLY_ALLOWANCE: Duration = Duration::from_millis(450);
/// Without a good reply for this long, a meter that had answered counts as gone.
const CONTACT_PATIENCE: Duration = Duration::from_secs(9);
const TRIES_PER_WAKE_UP: u32 = 3;
/// Less noise than this is no broken reply.
pub(super) const SHORTEST_TELEGRAM: usize = 9;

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

pub struct Setup {
    pub port: Box<dyn Port>,
    pub clock: Rc<dyn Clock>,
    pub cancel: Cancel,
    pub plan: Plan,
    pub source: Source,
    /// The wake-up that last worked with this head.
    pub known_wake_up: Option<WakeUp>,
    pub choices: ModelChoices,
    pub on_progress: Box<dyn Fn(Progress)>,
}

/// What is left when the port is closed.
pub struct Ending {
    pub trace: Trace,
    pub working_wake_up: Option<WakeUp>,
    /// The meter could not be put back on its normal telegram.
    pub left_on_other_telegram: bool,
}

pub struct Session {
    pub(super) link: Link,
    pub(super) plan: Plan,
    pub(super) source: Source,
    pub(super) choices: ModelChoices,
    /// Who may answer. Empty until the first telegram.
    pub(super) accepted: Vec<Identity>,
    pub(super) frame_count_bit: bool,
    /// Counts wake-ups and selections, after which a meter starts its telegram chain anew.
    pub(super) restarts: u32,
    pub(super) restarts_when_identified: u32,
    pub(super) has_contact: bool,
    pub(super) obeys_resets: bool,
    /// The meter may be set to another telegram than its normal one.
    pub(super) needs_reset: bool,
    pub(super) needs_deselect: bool,
    left_on_other_telegram: bool,
    /// Those yet to be tried; the first is the one in use.
    wake_ups: Vec<WakeUp>,
    wake_up_works: bool,
    is_awake: bool,
    is_selected: bool,
    misses: u32,
    silences: u32,
    last_reply: Duration,
    progress: Progress,
    on_progress: Box<dyn Fn(Progress)>,
}

impl Session {
    pub fn new(setup: Setup) -> Self {
        let abilities = setup.port.abilities();
        let wake_ups = match (setup.plan.connection, setup.known_wake_up) {
            (Connection::Wired(_), _) => vec![],
            (Connection::OpticalWith(chosen), _) => vec![chosen; 2],
            _ if !abilities.changes_line => vec![WakeUp::Steady; 2],
            (_, Some(WakeUp::Steady)) => vec![WakeUp::Steady, WakeUp::Standard],
            _ => vec![WakeUp::Standard, WakeUp::Steady],
        };
        let now = setup.clock.now();
        let trace = Trace::new(now, setup.plan, wake_ups.first().copied(), abilities);
        Self {
            link: Link::new(setup.port, setup.clock, setup.cancel, trace),
            plan: setup.plan,
            source: setup.source,
            choices: setup.choices,
            accepted: Vec::new(),
            frame_count_bit: false,
            restarts: 0,
            restarts_when_identified: 0,
            has_contact: false,
            obeys_resets: false,
            needs_reset: false,
            needs_deselect: false,
            left_on_other_telegram: false,
            wake_ups,
            wake_up_works: false,
            is_awake: false,
            is_selected: false,
            misses: 0,
            silences: 0,
            last_reply: now,
            progress: Progress::default(),
            on_progress: setup.on_progress,
        }
    }

    pub(super) fn report(&mut self, stage: Stage) {
        self.progress.stage =
            if self.link.shielded && stage != Stage::Waking { Stage::Finishing } else { stage };
        (self.on_progress)(self.progress);
    }

    pub fn report_steps(&mut self, done: usize, all: usize) {
        self.progress.steps = Some((done as u32, all as u32));
        (self.on_progress)(self.progress);
    }

    pub(super) fn aim_at(&mut self, target: Target) {
        (self.plan.target, self.is_selected) = (target, false);
        self.start_afresh();
    }

    /// Forgets earlier misses, so that the next exchange has its full patience.
    pub(super) fn start_afresh(&mut self) {
        (self.misses, self.silences, self.last_reply) = (0, 0, self.link.now());
        self.link.evidence = Evidence::default();
    }

    /// Waits long enough for an optical port to fall asleep.
    pub(super) async fn rest_until(&mut self, deadline: Duration) -> Result<(), Failure> {
        self.report(Stage::Waiting);
        self.link.idle_until(deadline).await?;
        self.is_awake = false;
        self.start_afresh();
        Ok(())
    }

    pub(super) async fn connect(&mut self) -> Result<(), Failure> {
        match self.wake_ups.first().copied() {
            Some(wake_up) if !self.is_awake => {
                self.report(Stage::Waking);
                self.link.wake(wake_up.pattern()).await?;
                (self.is_awake, self.is_selected, self.silences) = (true, false, 0);
                self.restarts += 1;
                if wake_up == WakeUp::WithLinkReset {
                    let address = Target::Any.address();
                    self.ask(Request::LinkReset, address).await?;
                }
            }
            None if !self.link.is_open() => {
                self.link.set_line(self.plan.connection.line()).await?;
                self.link.idle_until(self.link.now() + WIRED_START_UP).await?;
            }
            _ => {}
        }
        Ok(())
    }

    /// One try as things are: no wake-up, selection or retry.
    pub(super) async fn ask(
        &mut self,
        request: Request<'_>,
        address: u8,
    ) -> Result<Option<Vec<u8>>, Failure> {
        self.report(Stage::Asking);
        let bit = self.frame_count_bit && !matches!(request, Request::Select(_));
        let expect = if request == Request::Data { Expect::Telegram } else { Expect::Ack };
        let patience = self.plan.connection.line().bits(330) + REPLY_ALLOWANCE;
        let receiving = Progress { stage: Stage::Receiving, ..self.progress };
        let on_reply = || (self.on_progress)(receiving);
        let heard = self.link.ask(&request.emit(address, bit), expect, patience, &on_reply).await?;
        let reply = heard.reply.filter(|reply| expect == Expect::Ack || self.is_from_target(reply));
        if reply.is_some() {
            self.frame_count_bit = !bit || request == Request::LinkReset;
            (self.has_contact, self.wake_up_works) = (true, true);
            self.start_afresh();
        } else {
            self.misses += 1;
            self.silences = if heard.noise < SHORTEST_TELEGRAM { self.silences + 1 } else { 0 };
        }
        Ok(reply)
    }

    /// A late reply to an earlier request may come from another meter.
    fn is_from_target(&self, reply: &[u8]) -> bool {
        Telegram::parse(reply).is_ok_and(|telegram| match self.plan.target {
            Target::Primary(address @ ..=MAX_PRIMARY) => telegram.address == Some(address),
            // A fixed-structure reply names neither maker nor version.
            Target::Secondary(filter) if telegram.header.maker.is_some() => {
                telegram.header.identity().is_some_and(|identity| filter.matches(identity))
            }
            _ => true,
        })
    }

    /// One try, after waking and selecting as needed. Fails once patience has run out.
    pub(super) async fn attempt(
        &mut self,
        request: Request<'_>,
    ) -> Result<Option<Vec<u8>>, Failure> {
        self.weigh_misses().await?;
        self.connect().await?;
        if let (Target::Secondary(filter), false) = (self.plan.target, self.is_selected) {
            self.needs_deselect = true;
            if self.ask(Request::Select(filter), SELECTED).await?.is_none() {
                return Ok(None);
            }
            self.is_selected = true;
            self.restarts += 1;
        }
        // Set before sending: the meter may obey although its acknowledgement is lost.
        self.needs_reset |= matches!(request, Request::Reset(1..));
        self.ask(request, self.plan.target.address()).await
    }

    /// Decides between another try, another wake-up and giving up.
    async fn weigh_misses(&mut self) -> Result<(), Failure> {
        let waited = self.link.now() - self.last_reply;
        if !self.has_contact && self.misses >= TRIES_PER_WAKE_UP {
            if self.wake_ups.len() <= 1 {
                let failure = self.diagnose(waited).await;
                // Any noise may have been the acknowledgement of a meter that obeyed.
                self.needs_reset &= self.link.total_noise > 0;
                self.lose_meter();
                return Err(failure);
            }
            self.wake_ups.remove(0);
            (self.misses, self.is_awake) = (0, false);
        }
        let is_gone = self.wake_ups.is_empty() && self.silences >= 6;
        if self.has_contact
            && (is_gone || self.misses >= TRIES_PER_WAKE_UP && waited > CONTACT_PATIENCE)
        {
            let is_noisy = self.link.evidence.is_noisy();
            return Err(if is_noisy { Failure::Garbled } else { Failure::LostContact });
        }
        // How long an optical port stays awake is not documented.
        if self.has_contact && self.silences >= 2 {
            self.is_awake = false;
            // Reselecting succeeds each time, so it must not start the count of misses anew.
            self.is_selected &= self.wake_ups.is_empty();
        }
        Ok(())
    }

    /// Tries until there is a reply, keeping the frame count bit.
    pub(super) async fn exchange(&mut self, request: Request<'_>) -> Result<Vec<u8>, Failure> {
        const MAX_TRIES: usize = 16;
        for _ in 0..MAX_TRIES {
            if let Some(reply) = self.attempt(request).await? {
                return Ok(reply);
            }
        }
        Err(if self.link.suspect { Failure::Garbled } else { Failure::LostContact })
    }

    pub(super) async fn reset(&mut self, subcode: u8) -> Result<(), Failure> {
        self.exchange(Request::Reset(subcode)).await?;
        self.repeat_reset_if_suspect(subcode).await
    }

    /// An acknowledgement is one byte without a checksum, so noise can fake it.
    pub(super) async fn repeat_reset_if_suspect(&mut self, subcode: u8) -> Result<(), Failure> {
        if self.link.suspect {
            self.exchange(Request::Reset(subcode)).await?;
        }
        // The normal telegram is restored only once the right meter is known to have heard this.
        self.needs_reset &= subcode != 0 || self.restarts != self.restarts_when_identified;
        Ok(())
    }

    /// Puts the meter back on its normal telegram, whether or not the job was cancelled.
    pub(super) async fn restore(&mut self) {
        if !self.needs_reset {
            return;
        }
        let was_shielded = std::mem::replace(&mut self.link.shielded, true);
        let restored = async {
            if self.link.cancel.is_requested() {
                self.link.settle().await?;
            }
            self.start_afresh();
            self.reset(0).await?;
            // After a new wake-up, that acknowledgement may have been another meter's.
            if self.restarts != self.restarts_when_identified && !self.accepted.is_empty() {
                self.telegram().await?;
            }
            Ok::<(), Failure>(())
        };
        // A meter that asks for a pause has still said who it is.
        let is_restored = matches!(restored.await, Ok(()) | Err(Failure::AsksForPause));
        self.left_on_other_telegram |= !is_restored;
        (self.needs_reset, self.link.shielded) = (false, was_shielded);
    }

    /// Notes that the meter which was set to another telegram can no longer be reached.
    pub(super) fn lose_meter(&mut self) {
        self.left_on_other_telegram |= std::mem::take(&mut self.needs_reset);
    }

    async fn deselect(&mut self) -> Result<(), Failure> {
        self.link.settle().await?;
        // Only a selected meter answers, so silence may be right.
        for _ in 0..2 {
            if self.ask(Request::LinkReset, SELECTED).await?.is_some() {
                break;
            }
        }
        Ok(())
    }

    /// Every session must end here. `outcome` goes into the trace.
    pub async fn finish(mut self, outcome: Result<(), Failure>) -> Ending {
        self.link.shielded = true;
        if self.link.is_open() {
            self.restore().await;
            if self.needs_deselect {
                // A port that fails now has nothing selected that we could still reach.
                let _ = self.deselect().await;
            }
        }
        self.link.close().await;
        self.link.trace.outcome = outcome.map_or_else(Failure::name, |()| "ok").to_owned();
        let is_automatic = self.plan.connection == Connection::Optical;
        Ending {
            working_wake_up: self
                .wake_ups
                .first()
                .copied()
                .filter(|_| self.wake_up_works && is_automatic),
            left_on_other_telegram: self.left_on_other_telegram || self.needs_reset,
            trace: self.link.trace,
        }
    }
}
