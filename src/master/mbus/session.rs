//! One dialogue, from opening the port to leaving the meter on its normal telegram.

use std::rc::Rc;

use super::link::Link;
use super::read::telegram;
use crate::master::trace::Trace;
use crate::master::{Cancel, Clock, Failure, Line, Plan, Port, Progress, WakeUp};
use crate::meters::ModelChoices;
use crate::protocol::command::Request;
use crate::reading::Source;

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum SetChoice {
    Normal,
    Changed,
}

pub struct Session {
    pub(super) link: Link,
    pub(super) source: Source,
    pub(super) choices: ModelChoices,
    pub(super) obeys_resets: bool,
    pub(super) set_choice: SetChoice,
    left_on_other_telegram: bool,
}

impl Session {
    pub fn new(setup: Setup) -> Self {
        let trace = Trace::new(setup.clock.now(), setup.plan, setup.port.abilities());
        let line = Line::new(setup.port, setup.clock, setup.cancel, trace, setup.on_progress);
        Self {
            link: Link::new(line, setup.plan, setup.known_wake_up),
            source: setup.source,
            choices: setup.choices,
            obeys_resets: false,
            set_choice: SetChoice::Normal,
            left_on_other_telegram: false,
        }
    }

    pub fn line(&mut self) -> &mut Line {
        self.link.line_mut()
    }

    /// Notes that the meter which was set to another telegram can no longer be reached.
    pub(super) fn lose_meter(&mut self) {
        self.left_on_other_telegram |= self.set_choice == SetChoice::Changed;
        self.set_choice = SetChoice::Normal;
    }

    /// Every session must end here. `outcome` goes into the trace.
    pub async fn finish(mut self, outcome: Result<(), Failure>) -> Ending {
        if self.link.line().is_open() {
            restore(&mut self).await;
        }
        self.lose_meter();
        let (mut trace, working_wake_up) = self.link.close().await;
        trace.outcome = outcome.map_or_else(Failure::name, |()| "ok").to_owned();
        Ending { trace, working_wake_up, left_on_other_telegram: self.left_on_other_telegram }
    }
}

/// One try. The meter may obey although its acknowledgement is lost.
pub(super) async fn attempt_reset(session: &mut Session, subcode: u8) -> Result<bool, Failure> {
    if subcode != 0 {
        session.set_choice = SetChoice::Changed;
    }
    let acknowledgement = session.link.attempt(Request::Reset(subcode)).await;
    if acknowledgement.is_err() && !session.link.has_contact() {
        // Any noise may have been the acknowledgement of a meter that obeyed.
        if session.link.line().total_noise() == 0 {
            session.set_choice = SetChoice::Normal;
        }
        session.lose_meter();
    }
    Ok(acknowledgement?.is_some())
}

pub(super) async fn reset(session: &mut Session, subcode: u8) -> Result<(), Failure> {
    if subcode != 0 {
        session.set_choice = SetChoice::Changed;
    }
    session.link.exchange(Request::Reset(subcode)).await?;
    repeat_reset_if_suspect(session, subcode).await
}

/// An acknowledgement is one byte without a checksum, so noise can fake it.
pub(super) async fn repeat_reset_if_suspect(
    session: &mut Session,
    subcode: u8,
) -> Result<(), Failure> {
    if session.link.line().is_suspect() {
        session.link.exchange(Request::Reset(subcode)).await?;
    }
    // The normal telegram is restored only once the right meter is known to have heard this.
    if subcode == 0 && session.link.is_identified() {
        session.set_choice = SetChoice::Normal;
    }
    Ok(())
}

/// Puts the meter back on its normal telegram, whether or not the job was cancelled.
pub(super) async fn restore(session: &mut Session) {
    if session.set_choice == SetChoice::Normal {
        return;
    }
    let was_shielded = session.line().shield(true);
    let restored = async {
        if session.link.line().was_cancelled() {
            session.link.settle().await?;
        }
        session.link.renew_patience();
        reset(session, 0).await?;
        // After a new wake-up, that acknowledgement may have been another meter's.
        if !session.link.is_identified() && session.link.knows_meter() {
            telegram(session).await?;
        }
        Ok::<(), Failure>(())
    };
    // A meter that asks for a pause has still said who it is.
    if matches!(restored.await, Ok(()) | Err(Failure::AsksForPause)) {
        session.set_choice = SetChoice::Normal;
    }
    session.lose_meter();
    session.line().shield(was_shielded);
}
