//! The way to one meter: waking, addressing and retrying.

mod single;

use std::time::Duration;

use protocol::command::{ANY_METER, MAX_PRIMARY, Request, SELECTED};
use protocol::{Identity, Telegram, frame};

pub use self::single::Knock;
use super::exchange::{Expect, Heard, exchange};
use super::frame_count::FrameCount;
use super::patience::{Next, Patience};
use super::waking::Waking;
use crate::diagnosis::diagnose;
use crate::trace::Trace;
use crate::{Failure, Line, LineSettings, Plan, PortError, Stage, Target, WakeUp};

/// INT 6 and INT 7 need this after being connected.
const WIRED_START_UP: Duration = Duration::from_millis(590);
/// The standard's longest wait for a reply, in bit times.
const REPLY_WINDOW: usize = 330;
/// Beyond that window. A first acknowledgement has been seen to take 300 ms.
pub const REPLY_ALLOWANCE: Duration = Duration::from_millis(450);
/// The standard's 50 ms beyond that window, and some for the adapter.
pub const PROBE_ALLOWANCE: Duration = Duration::from_millis(90);
const MAX_TRIES: usize = 16;
/// Misses of a command, after which a request shows whether the meter is there at all.
const COMMAND_TRIES: u32 = 2;
/// Rounds of those, after which a meter that is there counts as not taking the command.
const COMMAND_ROUNDS: u32 = 2;

/// Sees a telegram's frame the moment it has arrived, before any check beyond its checksum.
pub type OnArrival<'a> = &'a dyn Fn(&[u8]);

pub struct Reply {
    pub frame: Vec<u8>,
    pub telegram: Telegram,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Selection {
    NeverSent,
    /// Some meter may be selected, but not for sure the target.
    Unsure,
    Target,
}

pub struct Link {
    line: Line,
    plan: Plan,
    waking: Waking,
    patience: Patience,
    selection: Selection,
    count: FrameCount,
    /// Who may answer, the one that last did at the end. Empty until the first telegram.
    accepted: Vec<Identity>,
    /// Counts wake-ups and selections. After one, another meter may be listening.
    restarts: u32,
    restarts_when_identified: u32,
    misses: u32,
    /// What the search has heard, until the first request takes it.
    first_reply: Option<Heard>,
}

impl Link {
    pub fn new(mut line: Line, plan: Plan, known_wake_up: Option<WakeUp>) -> Self {
        let waking = Waking::new(plan.connection, known_wake_up, line.abilities());
        line.trace().first_wake_up = waking.in_use();
        Self {
            patience: Patience::new(line.now()),
            line,
            plan,
            waking,
            selection: Selection::NeverSent,
            count: FrameCount::new(),
            accepted: Vec::new(),
            restarts: 0,
            restarts_when_identified: 0,
            misses: 0,
            first_reply: None,
        }
    }

    pub fn line(&self) -> &Line {
        &self.line
    }

    pub fn line_mut(&mut self) -> &mut Line {
        &mut self.line
    }

    pub fn plan(&self) -> Plan {
        self.plan
    }

    pub fn restarts(&self) -> u32 {
        self.restarts
    }

    /// Counts the frames that had no answer.
    pub fn misses(&self) -> u32 {
        self.misses
    }

    pub fn meter(&self) -> Option<Identity> {
        self.accepted.last().copied()
    }

    /// From now on, only this meter may answer.
    pub fn expect(&mut self, meter: Identity) {
        self.accepted = vec![meter];
    }

    pub fn accept_too(&mut self, meter: Identity) {
        self.accepted.insert(0, meter);
    }

    /// All telegrams of a dialogue must come from one meter.
    pub fn check_identity(&mut self, telegram: &Telegram) -> Result<(), Failure> {
        if let Some(identity) = telegram.header.identity() {
            if !self.accepted.is_empty() && !self.accepted.contains(&identity) {
                self.restarts += 1;
                return Err(Failure::MeterChanged);
            }
            self.accepted.retain(|other| *other != identity);
            self.accepted.push(identity);
        }
        self.restarts_when_identified = self.restarts;
        Ok(())
    }

    /// The same meter under another address.
    pub fn aim_at(&mut self, target: Target) {
        self.plan.target = target;
        self.doubt_selection();
        self.renew_patience();
    }

    /// Another meter on the same bus.
    pub fn turn_to(&mut self, target: Target) {
        self.aim_at(target);
        self.accepted.clear();
        self.count = FrameCount::new();
        self.patience = Patience::new(self.line.now());
    }

    fn doubt_selection(&mut self) {
        if self.selection == Selection::Target {
            self.selection = Selection::Unsure;
        }
    }

    pub fn renew_patience(&mut self) {
        self.patience.renew(self.line.now());
        self.line.take_evidence();
    }

    /// Waits long enough for an optical port to fall asleep.
    pub async fn rest_until(&mut self, deadline: Duration) -> Result<(), Failure> {
        self.line.report(Stage::Waiting);
        self.line.idle_until(deadline).await?;
        self.waking.note_asleep();
        self.renew_patience();
        Ok(())
    }

    /// Lets whatever was under way at an interruption pass.
    pub async fn settle(&mut self) -> Result<(), Failure> {
        self.line.settle(frame::MAX_LENGTH).await
    }

    pub async fn connect(&mut self) -> Result<(), Failure> {
        let wake_up = self.waking.due();
        self.wake().await?;
        if wake_up == Some(WakeUp::WithLinkReset) {
            self.reset_link(ANY_METER).await?;
        }
        Ok(())
    }

    /// Opens the line, and sends any wake-up that is due.
    async fn wake(&mut self) -> Result<(), Failure> {
        let Some(wake_up) = self.waking.due() else {
            let is_starting_up = self.plan.connection.is_wired() && !self.line.is_open();
            self.line.set(self.plan.connection.settings()).await?;
            if is_starting_up {
                self.line.idle_for(WIRED_START_UP).await?;
            }
            return Ok(());
        };
        match self.line.wake(wake_up.pattern(), LineSettings::OPTICAL).await {
            Err(Failure::Port(PortError::ReopenFailed)) if self.waking.note_failed_reopen() => {
                self.line.wake(WakeUp::Steady.pattern(), LineSettings::OPTICAL).await?;
            }
            woken => woken?,
        }
        self.waking.note_sent();
        self.patience.note_wake_up(self.line.now());
        self.doubt_selection();
        self.restarts += 1;
        Ok(())
    }

    /// Returns whether the meter is sure to take the next request for a new one. An optical port
    /// gets no SND_NKE here: no known script sends one, and it would hold up the first values.
    pub async fn begin(&mut self) -> Result<bool, Failure> {
        match self.plan.target {
            Target::Secondary(_) => Ok(true),
            target if self.plan.connection.is_wired() => {
                self.connect().await?;
                self.reset_link(target.address()).await
            }
            _ => Ok(self.patience.has_contact() && self.first_reply.is_none()),
        }
    }

    async fn reset_link(&mut self, address: u8) -> Result<bool, Failure> {
        self.count = FrameCount::new();
        Ok(self.ask(Request::LinkReset, address, false).await?.is_some())
    }

    /// How long after a request a reply may begin.
    pub fn reply_patience(&self) -> Duration {
        self.line.settings().bits(REPLY_WINDOW) + REPLY_ALLOWANCE
    }

    async fn send(
        &mut self,
        request: Request<'_>,
        frame: &[u8],
        allowance: Duration,
    ) -> Result<Heard, Failure> {
        if let Request::Select(_) = request {
            self.selection = Selection::Unsure;
        }
        let expect = if request == Request::Data { Expect::Telegram } else { Expect::Ack };
        let patience = self.line.settings().bits(REPLY_WINDOW) + allowance;
        exchange(&mut self.line, self.waking.zeros(), frame, expect, patience).await
    }

    /// One quick try at an address where nobody may be.
    pub async fn probe(&mut self, request: Request<'_>, address: u8) -> Result<Heard, Failure> {
        let frame = request.emit(address, request == Request::Data);
        self.send(request, &frame, PROBE_ALLOWANCE).await
    }

    /// One try for an acknowledgement, as things are: no wake-up, selection or retry.
    async fn ask(
        &mut self,
        request: Request<'_>,
        address: u8,
        bit: bool,
    ) -> Result<Option<Vec<u8>>, Failure> {
        self.line.report(Stage::Asking);
        let heard = self.send(request, &request.emit(address, bit), REPLY_ALLOWANCE).await?;
        self.note(heard.reply.is_some(), heard.noise);
        Ok(heard.reply)
    }

    fn note(&mut self, is_answered: bool, noise: usize) {
        if is_answered {
            self.patience.note_reply(self.line.now());
            self.waking.note_reply();
            self.line.take_evidence();
        } else {
            self.misses += 1;
            self.patience.note_miss(noise);
        }
    }

    /// Wakes and selects as needed; false if the selection had no answer. Fails once patience has
    /// run out.
    async fn reach(&mut self) -> Result<bool, Failure> {
        self.weigh_misses().await?;
        self.connect().await?;
        if let Target::Secondary(filter) = self.plan.target
            && self.selection != Selection::Target
        {
            if self.ask(Request::Select(filter), SELECTED, false).await?.is_none() {
                return Ok(false);
            }
            self.selection = Selection::Target;
            self.count = FrameCount::new();
            self.restarts += 1;
        }
        Ok(true)
    }

    async fn weigh_misses(&mut self) -> Result<(), Failure> {
        let now = self.line.now();
        let is_wired = self.plan.connection.is_wired();
        match self.patience.next(now, is_wired) {
            Next::TryAgain => {}
            Next::WakeAgain => self.waking.note_asleep(),
            Next::TryAnotherWakeUp if self.waking.try_another() => {}
            Next::TryAnotherWakeUp => {
                return Err(diagnose(&mut self.line, !is_wired, self.patience.waited(now)).await);
            }
            Next::GiveUp if self.line.evidence().is_noisy() => return Err(Failure::Garbled),
            Next::GiveUp => return Err(Failure::LostContact),
        }
        Ok(())
    }

    /// The next request asks for the last telegram again.
    pub fn want_repeat(&mut self) {
        self.count.want_repeat();
    }

    /// None if the meter could not be selected.
    async fn hear_telegram(&mut self) -> Result<Option<Heard>, Failure> {
        if self.first_reply.is_some() || !self.reach().await? {
            return Ok(self.first_reply.take());
        }
        self.line.report(Stage::Asking);
        let request = Request::Data.emit(self.plan.target.address(), self.count.take_request_bit());
        self.send(Request::Data, &request, REPLY_ALLOWANCE).await.map(Some)
    }

    /// One try for the next telegram.
    pub async fn try_request(
        &mut self,
        on_arrival: OnArrival<'_>,
    ) -> Result<Option<Reply>, Failure> {
        loop {
            let Some(Heard { reply, noise, has_stray_ack }) = self.hear_telegram().await? else {
                return Ok(None);
            };
            let reply = reply
                .and_then(|frame| Some(Reply { telegram: Telegram::parse(&frame).ok()?, frame }));
            let Some(reply) = reply else {
                // The meter has taken the request for a repeat of some earlier command.
                if has_stray_ack && noise == 1 {
                    self.count.want_new();
                }
                self.note(false, noise);
                return Ok(None);
            };
            let is_from_target = self.is_from_target(&reply.telegram);
            if is_from_target {
                on_arrival(&reply.frame);
            }
            if self.line.error_follows().await? {
                self.note(false, noise + reply.frame.len());
                return Ok(None);
            }
            // A stale reply may still carry the address that the meter had before a write.
            let is_stale = self.count.is_stale(&reply.frame);
            self.note(is_from_target || is_stale, noise);
            if is_from_target || is_stale {
                self.count.note_reply(&reply.frame);
            }
            if !is_stale {
                return Ok(is_from_target.then_some(reply));
            }
        }
    }

    /// A late reply to an earlier request may come from another meter.
    fn is_from_target(&self, telegram: &Telegram) -> bool {
        match self.plan.target {
            Target::Primary(address @ ..=MAX_PRIMARY) => telegram.address == Some(address),
            // A fixed-structure reply names neither maker nor version.
            Target::Secondary(filter) if telegram.header.maker.is_some() => {
                telegram.header.identity().is_some_and(|identity| filter.matches(identity))
            }
            _ => true,
        }
    }

    /// Tries until there is a telegram.
    pub async fn request(&mut self, on_arrival: OnArrival<'_>) -> Result<Reply, Failure> {
        for _ in 0..MAX_TRIES {
            if let Some(reply) = self.try_request(on_arrival).await? {
                return Ok(reply);
            }
        }
        Err(self.out_of_tries())
    }

    fn out_of_tries(&self) -> Failure {
        if self.line.total_noise() > 0 { Failure::Garbled } else { Failure::LostContact }
    }

    async fn identify(&mut self) -> Result<(), Failure> {
        let reply = self.request(&|_| {}).await?;
        self.check_identity(&reply.telegram)
    }

    /// Sends a command that does no harm when obeyed twice, and only to the meter that was
    /// identified. Returns false if the meter is there and does not acknowledge it.
    pub async fn command(&mut self, command: Request<'_>) -> Result<bool, Failure> {
        let (mut acknowledged, mut misses) = (0, 0);
        for _ in 0..MAX_TRIES * 2 {
            if !self.reach().await? {
                continue;
            }
            if self.restarts != self.restarts_when_identified {
                self.identify().await?;
                acknowledged = 0;
            }
            let bit = self.count.command_bits()[acknowledged];
            let is_heard = self.ask(command, self.plan.target.address(), bit).await?.is_some();
            self.count.note_command(bit, is_heard);
            if is_heard {
                acknowledged += 1;
                misses = 0;
                if acknowledged == 2 {
                    return Ok(true);
                }
                continue;
            }
            misses += 1;
            if misses % COMMAND_TRIES == 0 {
                self.identify().await?;
                acknowledged = 0;
                if misses == COMMAND_TRIES * COMMAND_ROUNDS {
                    return Ok(false);
                }
            }
        }
        Err(self.out_of_tries())
    }

    /// Gets ready for [`Self::write`], which must follow at once. Returns the frame that it sends.
    pub async fn prepare_write(&mut self, records: &[u8], address: u8) -> Result<Vec<u8>, Failure> {
        if self.count.would_repeat_command() {
            self.identify().await?;
        }
        Ok(Request::Write(records).emit(address, self.count.write_bit()))
    }

    /// No wake-up and no retry: either could reach another meter than the one that has just
    /// answered. Returns the acknowledgement.
    pub async fn write(&mut self, records: &[u8], address: u8) -> Result<Option<Vec<u8>>, Failure> {
        let bit = self.count.write_bit();
        self.count.note_write();
        let acknowledgement = self.ask(Request::Write(records), address, bit).await?;
        self.count.note_command(bit, acknowledgement.is_some());
        Ok(acknowledgement)
    }

    /// After the read-back: whether the meter may have taken the last write for a repeat.
    pub fn may_have_dropped_write(&self) -> bool {
        self.count.may_have_dropped_write()
    }

    /// Leaves nothing selected, and no telegram that the next master could get as a repeat.
    async fn take_leave(&mut self) -> Result<(), Failure> {
        if self.selection != Selection::NeverSent {
            self.settle().await?;
            // Only a selected meter answers, so silence may be right.
            for _ in 0..2 {
                if self.reset_link(SELECTED).await? {
                    break;
                }
            }
        } else if self.is_listening_optically() && !self.line.was_cancelled() {
            self.probe(Request::LinkReset, self.plan.target.address()).await?;
        }
        Ok(())
    }

    fn is_listening_optically(&self) -> bool {
        let is_awake = self.waking.due().is_none() && self.waking.zeros() == 0;
        !self.plan.connection.is_wired() && is_awake && self.patience.is_fresh()
    }

    /// Returns the trace, and the wake-up to remember for this head.
    pub async fn close(mut self) -> (Trace, Option<WakeUp>) {
        self.line.shield(true);
        if self.line.is_open() {
            // A port that fails now reaches no meter that could be told anything.
            let _ = self.take_leave().await;
        }
        (self.line.close().await, self.waking.lesson())
    }
}
