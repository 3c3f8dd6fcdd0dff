//! The way to one meter: waking, addressing and retrying.

use std::time::Duration;

use super::exchange::{Expect, Heard, exchange};
use super::patience::{Next, Patience};
use super::waking::Waking;
use crate::master::diagnosis::diagnose;
use crate::master::trace::Trace;
use crate::master::{Connection, Failure, Line, LineSettings, Plan, Stage, Target, WakeUp};
use crate::protocol::command::{ANY_METER, MAX_PRIMARY, Request, SELECTED};
use crate::protocol::{Identity, Telegram, frame};

/// INT 6 and INT 7 need this after being connected.
const WIRED_START_UP: Duration = Duration::from_millis(590);
/// The standard's longest wait for a reply, in bit times.
const REPLY_WINDOW: usize = 330;
/// Beyond that window. A first acknowledgement has been seen to take 300 ms.
const REPLY_ALLOWANCE: Duration = Duration::from_millis(450);
/// The standard's 50 ms beyond that window, and some for the adapter.
const PROBE_ALLOWANCE: Duration = Duration::from_millis(90);
const MAX_TRIES: usize = 16;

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
    frame_count_bit: bool,
    /// Who may answer. Empty until the first telegram.
    accepted: Vec<Identity>,
    /// Counts wake-ups and selections, after which a meter starts its telegram chain anew.
    restarts: u32,
    restarts_when_identified: u32,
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
            frame_count_bit: false,
            accepted: Vec::new(),
            restarts: 0,
            restarts_when_identified: 0,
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

    pub fn has_contact(&self) -> bool {
        self.patience.has_contact()
    }

    pub fn knows_meter(&self) -> bool {
        !self.accepted.is_empty()
    }

    /// Whether the meter has said who it is since the last wake-up.
    pub fn is_identified(&self) -> bool {
        self.restarts == self.restarts_when_identified
    }

    /// From now on, only this meter may answer.
    pub fn expect(&mut self, meter: Identity) {
        self.accepted = vec![meter];
    }

    pub fn accept_too(&mut self, meter: Identity) {
        self.accepted.push(meter);
    }

    /// All telegrams of a dialogue must come from one meter.
    pub fn check_identity(&mut self, telegram: &Telegram) -> Result<(), Failure> {
        let Some(identity) = telegram.header.identity() else { return Ok(()) };
        if self.accepted.is_empty() {
            self.accepted.push(identity);
        } else if !self.accepted.contains(&identity) {
            return Err(Failure::MeterChanged);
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
        if let Some(wake_up) = self.waking.due() {
            self.line.wake(wake_up.pattern(), LineSettings::OPTICAL).await?;
            self.waking.note_sent();
            self.patience.note_wake_up();
            self.doubt_selection();
            self.restarts += 1;
            if wake_up == WakeUp::WithLinkReset {
                self.ask(Request::LinkReset, ANY_METER).await?;
            }
        } else if self.plan.connection.is_wired() && !self.line.is_open() {
            self.line.set(self.plan.connection.settings()).await?;
            self.line.idle_for(WIRED_START_UP).await?;
        }
        Ok(())
    }

    pub fn begin_chain(&mut self) {
        self.frame_count_bit = true;
    }

    /// The same bit again asks for the same telegram again.
    pub fn ask_for_repeat(&mut self) {
        self.frame_count_bit = !self.frame_count_bit;
    }

    fn bit_for(&self, request: Request<'_>) -> bool {
        self.frame_count_bit && !matches!(request, Request::Select(_))
    }

    /// What [`Self::ask`] would send.
    pub fn frame(&self, request: Request<'_>, address: u8) -> Vec<u8> {
        request.emit(address, self.bit_for(request))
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
        exchange(&mut self.line, frame, expect, patience).await
    }

    /// One quick try at an address where nobody may be.
    pub async fn probe(&mut self, request: Request<'_>, address: u8) -> Result<Heard, Failure> {
        let frame = request.emit(address, request == Request::Data);
        self.send(request, &frame, PROBE_ALLOWANCE).await
    }

    /// One try as things are: no wake-up, selection or retry.
    pub async fn ask(
        &mut self,
        request: Request<'_>,
        address: u8,
    ) -> Result<Option<Vec<u8>>, Failure> {
        self.line.report(Stage::Asking);
        let heard = self.send(request, &self.frame(request, address), REPLY_ALLOWANCE).await?;
        let reply =
            heard.reply.filter(|reply| request != Request::Data || self.is_from_target(reply));
        if reply.is_some() {
            self.frame_count_bit = !self.bit_for(request) || request == Request::LinkReset;
            self.patience.note_reply(self.line.now());
            self.waking.note_reply();
            self.line.take_evidence();
        } else {
            self.patience.note_miss(heard.noise);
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
    pub async fn attempt(&mut self, request: Request<'_>) -> Result<Option<Vec<u8>>, Failure> {
        self.weigh_misses().await?;
        self.connect().await?;
        if let Target::Secondary(filter) = self.plan.target
            && self.selection != Selection::Target
        {
            if self.ask(Request::Select(filter), SELECTED).await?.is_none() {
                return Ok(None);
            }
            self.selection = Selection::Target;
            self.restarts += 1;
        }
        self.ask(request, self.plan.target.address()).await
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

    /// Tries until there is a reply, keeping the frame count bit.
    pub async fn exchange(&mut self, request: Request<'_>) -> Result<Vec<u8>, Failure> {
        for _ in 0..MAX_TRIES {
            if let Some(reply) = self.attempt(request).await? {
                return Ok(reply);
            }
        }
        Err(if self.line.is_suspect() { Failure::Garbled } else { Failure::LostContact })
    }

    async fn deselect(&mut self) -> Result<(), Failure> {
        self.settle().await?;
        // Only a selected meter answers, so silence may be right.
        for _ in 0..2 {
            if self.ask(Request::LinkReset, SELECTED).await?.is_some() {
                break;
            }
        }
        Ok(())
    }

    /// Returns the trace, and the wake-up to remember for this head.
    pub async fn close(mut self) -> (Trace, Option<WakeUp>) {
        self.line.shield(true);
        if self.line.is_open() && self.selection != Selection::NeverSent {
            // A port that fails now has nothing selected that we could still reach.
            let _ = self.deselect().await;
        }
        let is_automatic = self.plan.connection == Connection::Optical;
        (self.line.close().await, self.waking.lesson().filter(|_| is_automatic))
    }
}
