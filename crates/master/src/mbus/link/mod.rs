//! The link layer of M-Bus (EN 13757-2): waking, addressing and retrying.

mod frame_count;
pub(super) mod probe;
mod retry;
mod sender;
mod wake_up_state;

use std::time::Duration;

use protocol::command::{ANY_METER, MAX_PRIMARY, Request, SELECTED};
use protocol::{Telegram, frame};

use self::frame_count::FrameCount;
use self::retry::{NextStep, RetryPolicy};
use self::sender::Sender;
use self::wake_up_state::WakeUpState;
use super::exchange::{ExchangeOutcome, Expect, PROBE_ALLOWANCE, REPLY_ALLOWANCE, exchange};
use crate::diagnosis::diagnose;
use crate::{
    Connection, Failure, Line, LineSettings, Plan, PortError, Stage, Target, WakeUp, WakeUpTiming,
};

/// Some meters need this long after they were connected to a bus.
const WIRED_START_UP: Duration = Duration::from_millis(590);
/// The pause after a wake-up. Meters allow 4.6 to 137.5 ms, and with 20 ms the end of the wake-up
/// was cut off on a busy machine.
const WAKE_UP_PAUSE: Duration = Duration::from_millis(50);
const MAX_TRIES: usize = 16;
/// After this many unanswered tries of a command, a request shows whether the meter is still there.
const COMMAND_TRIES: u32 = 2;
/// After this many rounds of tries, a meter that is there counts as not taking the command.
const COMMAND_ROUNDS: u32 = 2;

/// Receives a telegram's frame the moment that it has arrived, before any check beyond its
/// checksum.
pub type OnArrival<'a> = &'a dyn Fn(&[u8]);

/// A telegram from the meter.
pub struct Reply {
    /// The bytes of the whole frame.
    pub frame: Vec<u8>,
    /// The decoded frame.
    pub telegram: Telegram,
}

/// Counts what has disturbed a dialogue. A job compares it before and after a request.
#[derive(Clone, Copy, Default)]
pub struct Interruptions {
    /// The number of frames that had no answer.
    pub misses: u32,
    /// The number of wake-ups and selections. After each, a meter begins its chain anew.
    pub restarts: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Selection {
    NeverSent,
    /// Some meter may be selected, but it is not sure to be the target.
    Unsure,
    Target,
}

/// The state of the link to one M-Bus meter.
pub struct Link {
    /// How the meter is connected.
    pub connection: Connection,
    /// The meter that the dialogue is with.
    pub sender: Sender,
    /// What has disturbed the dialogue so far.
    pub interruptions: Interruptions,
    /// While this is set, a request on a clean line does not wait for a late parity error. The
    /// caller must then distrust its last reply if the line turns suspect.
    pub defers_late_errors: bool,
    /// Whether a meter that has stopped answering may be woken again, which can cost it a readout.
    pub(crate) may_wake_again: bool,
    pub(super) frame_count: FrameCount,
    target: Target,
    wake_up_state: WakeUpState,
    retry: RetryPolicy,
    selection: Selection,
    /// The search's probe leaves its telegram here, and the first request takes it.
    first_reply: Option<ExchangeOutcome>,
}

impl Link {
    pub(crate) fn new(line: &mut Line, plan: Plan, known_wake_up: Option<WakeUp>) -> Self {
        let wake_up_state = WakeUpState::new(plan.connection, known_wake_up, line.capabilities());
        line.trace.first_wake_up = wake_up_state.in_use().map(|wake_up| wake_up.key.to_owned());
        Self {
            connection: plan.connection,
            sender: Sender::default(),
            interruptions: Interruptions::default(),
            defers_late_errors: false,
            may_wake_again: true,
            frame_count: FrameCount::default(),
            target: plan.target,
            wake_up_state,
            retry: RetryPolicy::new(line.now()),
            selection: Selection::NeverSent,
            first_reply: None,
        }
    }

    pub(crate) fn target(&self) -> Target {
        self.target
    }

    pub(crate) fn wake_up(&self) -> Option<WakeUp> {
        self.wake_up_state.in_use()
    }

    /// Goes on with the same meter under another address.
    pub(super) fn readdress(&mut self, line: &mut Line, target: Target) {
        self.target = target;
        self.doubt_selection();
        self.resume(line, false);
    }

    /// Goes on with another meter on the same bus.
    pub(crate) fn turn_to(&mut self, line: &mut Line, target: Target) {
        self.readdress(line, target);
        self.sender = Sender::default();
        self.frame_count = FrameCount::default();
        self.retry = RetryPolicy::new(line.now());
    }

    /// Forgets the misses and the noise so far, so that the next request gets all its retries.
    pub(crate) fn resume(&mut self, line: &mut Line, has_fallen_asleep: bool) {
        self.retry.renew(line.now());
        line.noise.recent = Default::default();
        if has_fallen_asleep {
            self.wake_up_state.note_asleep();
        }
    }

    fn doubt_selection(&mut self) {
        if self.selection == Selection::Target {
            self.selection = Selection::Unsure;
        }
    }

    fn note_restart(&mut self) {
        self.interruptions.restarts += 1;
        self.sender.is_in_doubt = true;
    }

    /// Opens the line, and sends any wake-up that is due.
    pub(super) async fn connect(&mut self, line: &mut Line) -> Result<(), Failure> {
        let wake_up = self.wake_up_state.due();
        self.wake(line).await?;
        if wake_up.is_some_and(|wake_up| wake_up.timing == WakeUpTiming::OnceWithLinkReset) {
            self.reset_link(line, ANY_METER).await?;
        }
        Ok(())
    }

    async fn wake(&mut self, line: &mut Line) -> Result<(), Failure> {
        let Some(wake_up) = self.wake_up_state.due() else {
            let is_starting_up = self.connection.is_wired() && !line.is_open();
            line.configure(self.connection.settings()).await?;
            if is_starting_up {
                line.idle_for(WIRED_START_UP).await?;
            }
            return Ok(());
        };
        match line.wake(wake_up, WAKE_UP_PAUSE, LineSettings::OPTICAL).await {
            Err(Failure::Port(PortError::ReopenFailed))
                if self.wake_up_state.note_failed_reopen() =>
            {
                line.wake(wake_up.at_even_parity(), WAKE_UP_PAUSE, LineSettings::OPTICAL).await?;
            }
            woken => woken?,
        }
        self.wake_up_state.note_sent();
        self.retry.note_wake_up(line.now());
        self.doubt_selection();
        self.note_restart();
        Ok(())
    }

    /// Returns whether the meter is sure to take the next request for a new one. An optical port
    /// gets no SND_NKE here, since no known reader sends one and it would hold up the first values.
    pub(super) async fn begin(&mut self, line: &mut Line) -> Result<bool, Failure> {
        match self.target {
            Target::Secondary(_) => Ok(true),
            target if self.connection.is_wired() => {
                self.connect(line).await?;
                self.reset_link(line, target.address()).await
            }
            _ => Ok(self.retry.has_contact && self.first_reply.is_none()),
        }
    }

    async fn reset_link(&mut self, line: &mut Line, address: u8) -> Result<bool, Failure> {
        self.frame_count = FrameCount::default();
        Ok(self.ask(line, Request::LinkReset, address, false).await?.is_some())
    }

    /// Sends one frame and listens for its answer, with no wake-up, selection or retry.
    pub(super) async fn try_once(
        &mut self,
        line: &mut Line,
        request: Request<'_>,
        address: u8,
        bit: bool,
        allowance: Duration,
    ) -> Result<ExchangeOutcome, Failure> {
        if let Request::Select(_) = request {
            self.selection = Selection::Unsure;
        }
        let expect = if request == Request::Data { Expect::Telegram } else { Expect::Ack };
        let frame = request.emit(address, bit);
        exchange(line, &self.wake_up_state.preamble(), &frame, expect, Some(allowance)).await
    }

    /// Sends one frame, and returns its acknowledgement.
    async fn ask(
        &mut self,
        line: &mut Line,
        request: Request<'_>,
        address: u8,
        bit: bool,
    ) -> Result<Option<Vec<u8>>, Failure> {
        line.report(Stage::Asking);
        let heard = self.try_once(line, request, address, bit, REPLY_ALLOWANCE).await?;
        self.note(line, heard.reply.is_some(), heard.noise);
        Ok(heard.reply)
    }

    fn note(&mut self, line: &mut Line, is_answered: bool, noise: usize) {
        if is_answered {
            self.retry.note_reply(line.now());
            self.wake_up_state.note_reply();
            line.noise.recent = Default::default();
        } else {
            self.interruptions.misses += 1;
            self.retry.note_miss(noise);
        }
    }

    /// Wakes and selects the meter as needed, and returns false if the selection had no answer.
    /// It fails once the retry policy gives up.
    async fn prepare(&mut self, line: &mut Line) -> Result<bool, Failure> {
        let (now, is_wired) = (line.now(), self.connection.is_wired());
        match self.retry.next(now, is_wired) {
            NextStep::TryAgain => {}
            NextStep::WakeAgain if self.may_wake_again => self.wake_up_state.note_asleep(),
            NextStep::TryAnotherWakeUp if self.wake_up_state.try_another() => {}
            NextStep::TryAnotherWakeUp => {
                return Err(diagnose(line, !is_wired, self.retry.waited(now)).await);
            }
            NextStep::WakeAgain | NextStep::GiveUp if line.noise.recent.is_significant() => {
                return Err(Failure::Garbled);
            }
            NextStep::WakeAgain | NextStep::GiveUp => return Err(Failure::LostContact),
        }
        self.connect(line).await?;
        if let Target::Secondary(filter) = self.target
            && self.selection != Selection::Target
        {
            if self.ask(line, Request::Select(filter), SELECTED, false).await?.is_none() {
                return Ok(false);
            }
            self.selection = Selection::Target;
            self.frame_count = FrameCount::default();
            self.note_restart();
        }
        Ok(true)
    }

    /// Asks once for the next telegram.
    pub(super) async fn try_request(
        &mut self,
        line: &mut Line,
        on_arrival: OnArrival<'_>,
    ) -> Result<Option<Reply>, Failure> {
        loop {
            let ExchangeOutcome { reply, noise, has_stray_ack } = match self.first_reply.take() {
                Some(heard) => heard,
                None if !self.prepare(line).await? => return Ok(None),
                None => {
                    line.report(Stage::Asking);
                    let bit = self.frame_count.take_request_bit();
                    self.try_once(line, Request::Data, self.target.address(), bit, REPLY_ALLOWANCE)
                        .await?
                }
            };
            let reply = reply
                .and_then(|frame| Some(Reply { telegram: Telegram::parse(&frame).ok()?, frame }));
            let Some(reply) = reply else {
                // The meter has taken the request for a repeat of some earlier command.
                if has_stray_ack && noise == 1 {
                    self.frame_count.want_new();
                }
                self.note(line, false, noise);
                return Ok(None);
            };
            let is_from_target = self.is_from_target(&reply.telegram);
            if is_from_target {
                on_arrival(&reply.frame);
            }
            if (!self.defers_late_errors || line.is_suspect()) && line.error_follows().await? {
                self.note(line, false, noise + reply.frame.len());
                return Ok(None);
            }
            // A stale reply may still carry the address that the meter had before a write.
            let is_stale = self.frame_count.is_stale(&reply.frame);
            self.note(line, is_from_target || is_stale, noise);
            if is_from_target || is_stale {
                self.frame_count.note_reply(&reply.frame);
            }
            if !is_stale {
                return Ok(is_from_target.then_some(reply));
            }
        }
    }

    /// Checks the sender's address, because a late reply to an earlier request may come from
    /// another meter.
    fn is_from_target(&self, telegram: &Telegram) -> bool {
        match self.target {
            Target::Primary(address @ ..=MAX_PRIMARY) => telegram.address == Some(address),
            // A reply in the fixed data structure names neither maker nor version.
            Target::Secondary(filter) if telegram.header.maker.is_some() => {
                telegram.header.identity().is_some_and(|identity| filter.matches(identity))
            }
            _ => true,
        }
    }

    /// Asks for the next telegram until one comes.
    pub(super) async fn request(
        &mut self,
        line: &mut Line,
        on_arrival: OnArrival<'_>,
    ) -> Result<Reply, Failure> {
        for _ in 0..MAX_TRIES {
            if let Some(reply) = self.try_request(line, on_arrival).await? {
                return Ok(reply);
            }
        }
        Err(out_of_tries(line))
    }

    async fn identify(&mut self, line: &mut Line) -> Result<(), Failure> {
        let reply = self.request(line, &|_| {}).await?;
        self.sender.check(&reply.telegram)
    }

    /// Sends a command that does no harm when it is obeyed twice, and only to the meter that was
    /// identified. Returns false if the meter is there and does not acknowledge it.
    pub async fn command(
        &mut self,
        line: &mut Line,
        command: Request<'_>,
    ) -> Result<bool, Failure> {
        let (mut acknowledged, mut misses) = (0, 0);
        for _ in 0..MAX_TRIES * 2 {
            if !self.prepare(line).await? {
                continue;
            }
            if self.sender.is_in_doubt {
                self.identify(line).await?;
                acknowledged = 0;
            }
            let bit = self.frame_count.command_bits()[acknowledged];
            let is_heard = self.ask(line, command, self.target.address(), bit).await?.is_some();
            self.frame_count.note_command(bit, is_heard);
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
                self.identify(line).await?;
                acknowledged = 0;
                if misses == COMMAND_TRIES * COMMAND_ROUNDS {
                    return Ok(false);
                }
            }
        }
        Err(out_of_tries(line))
    }

    /// Sends a command once under the given frame count bit, and returns whether it was
    /// acknowledged.
    pub async fn command_once(
        &mut self,
        line: &mut Line,
        command: Request<'_>,
        bit: bool,
    ) -> Result<bool, Failure> {
        Ok(self.ask(line, command, self.target.address(), bit).await?.is_some())
    }

    /// Sends one request for data, and leaves it to the caller to listen for the reply.
    pub async fn request_stream(&mut self, line: &mut Line) -> Result<(), Failure> {
        line.report(Stage::Asking);
        let request = Request::Data.emit(self.target.address(), true);
        line.send(&[self.wake_up_state.preamble(), request].concat()).await.map(drop)
    }

    /// Writes records once, and returns the acknowledgement. A wake-up or a retry could reach
    /// another meter than the one that has just answered, so there is none. `on_send` gets the
    /// frame just before it leaves, and from then on a cancel is deferred, because the outcome must
    /// be found out.
    pub(super) async fn write(
        &mut self,
        line: &mut Line,
        records: &[u8],
        address: u8,
        on_send: impl FnOnce(Vec<u8>),
    ) -> Result<Option<Vec<u8>>, Failure> {
        if self.frame_count.would_repeat_command() {
            self.identify(line).await?;
        }
        line.cancellation.check()?;
        line.cancellation.is_deferred = true;
        let bit = self.frame_count.write_bit();
        on_send(Request::Write(records).emit(address, bit));
        self.frame_count.note_write();
        let acknowledgement = self.ask(line, Request::Write(records), address, bit).await?;
        self.frame_count.note_command(bit, acknowledgement.is_some());
        Ok(acknowledgement)
    }

    /// Ends the link, and returns the wake-up to remember for this head.
    pub(crate) async fn close(mut self, line: &mut Line) -> Option<WakeUp> {
        if line.is_open() {
            // A port that fails now reaches no meter that could be told anything.
            let _ = self.deselect(line).await;
        }
        self.wake_up_state.working()
    }

    /// Leaves no meter selected, and no telegram that the next master could get as a repeat.
    async fn deselect(&mut self, line: &mut Line) -> Result<(), Failure> {
        let is_awake =
            self.wake_up_state.due().is_none() && self.wake_up_state.preamble().is_empty();
        let is_listening = !self.connection.is_wired() && is_awake && self.retry.is_fresh();
        if self.selection != Selection::NeverSent {
            line.skip_reply(frame::MAX_LENGTH).await?;
            // Only a selected meter answers, so silence may be right.
            for _ in 0..2 {
                if self.reset_link(line, SELECTED).await? {
                    break;
                }
            }
        } else if is_listening && !line.cancellation.cancel.is_requested() {
            self.try_once(line, Request::LinkReset, self.target.address(), false, PROBE_ALLOWANCE)
                .await?;
        }
        Ok(())
    }
}

fn out_of_tries(line: &Line) -> Failure {
    if line.noise.total > 0 { Failure::Garbled } else { Failure::LostContact }
}
