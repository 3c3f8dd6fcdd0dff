//! The first frames to a meter of unknown make: a wake-up, and requests that change nothing.

use std::time::Duration;

use protocol::Telegram;
use protocol::command::{ANY_METER, Request};

use super::FrameCount;
use crate::mbus::exchange::{
    Expect, PROBE_ALLOWANCE, REPLY_ALLOWANCE, REPLY_WINDOW, SHORTEST_TELEGRAM, exchange,
};
use crate::{Failure, LineSettings, Probe, ProbeMethod, ProbeOutcome, Session, Stage, WakeUp};

const FURTHER_REQUESTS: usize = 4;
const TIME_FOR_FURTHER_REQUESTS: Duration = Duration::from_millis(3500);

/// A frame that a probe may send.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FirstFrame {
    /// The link reset SND_NKE.
    LinkReset,
    /// The request for data REQ_UD2, with this frame count bit.
    Request(bool),
}

const USUAL_FRAMES: &[FirstFrame] =
    &[FirstFrame::Request(true), FirstFrame::LinkReset, FirstFrame::Request(false)];

/// The probe that sends the standard's wake-up and the usual frames.
pub static STANDARD_PROBE: Probe = Probe {
    timeout: Duration::from_millis(3400),
    method: ProbeMethod::Mbus(Some(WakeUp::STANDARD), USUAL_FRAMES),
};

/// The probe for meters that answer no request before SND_NKE.
pub static LINK_RESET_PROBE: Probe = Probe {
    timeout: Duration::from_millis(3400),
    method: ProbeMethod::Mbus(
        Some(WakeUp::WITH_LINK_RESET),
        &[FirstFrame::LinkReset, FirstFrame::Request(true), FirstFrame::Request(false)],
    ),
};

/// Makes `wake_up` the dialogue's only wake-up, sends it, and then sends `frames` until one is
/// answered.
pub async fn probe(
    session: &mut Session,
    wake_up: Option<WakeUp>,
    frames: &[FirstFrame],
) -> Result<ProbeOutcome, Failure> {
    let Session { line, mbus: link, .. } = session;
    link.wake_up_state.choose(wake_up);
    link.frame_count = FrameCount::default();
    link.wake(line).await?;
    let is_late =
        line.since_wake_up().is_some_and(|pause| pause > LineSettings::OPTICAL.bits(REPLY_WINDOW));
    let mut bit = true;
    for (index, frame) in frames.iter().enumerate() {
        if let FirstFrame::Request(sent) = frame {
            bit = *sent;
        }
        // Only the first frame after a wake-up gets the long wait for a slow meter.
        let allowance = if index == 0 && session.mbus.wake_up_state.preamble().is_empty() {
            REPLY_ALLOWANCE
        } else {
            PROBE_ALLOWANCE
        };
        match send(session, *frame, allowance).await? {
            ProbeOutcome::Silence => {}
            ProbeOutcome::Garbled => return probe_again(session, bit).await,
            answered => return Ok(answered),
        }
    }
    Ok(if is_late { ProbeOutcome::AskedLate } else { ProbeOutcome::Silence })
}

/// Asks a few more times once there is a sign of a meter. The frame count bit stays the same, so
/// that a chain of telegrams begins with its first part.
pub async fn probe_again(session: &mut Session, bit: bool) -> Result<ProbeOutcome, Failure> {
    let deadline = session.line.now() + TIME_FOR_FURTHER_REQUESTS;
    for _ in 0..FURTHER_REQUESTS {
        let outcome = send(session, FirstFrame::Request(bit), REPLY_ALLOWANCE).await?;
        if outcome == ProbeOutcome::MbusAnswered {
            return Ok(outcome);
        } else if session.line.now() > deadline {
            break;
        }
    }
    Ok(ProbeOutcome::Garbled)
}

/// Sends one frame. A telegram that comes back is kept as the answer to the dialogue's first
/// request.
async fn send(
    session: &mut Session,
    frame: FirstFrame,
    allowance: Duration,
) -> Result<ProbeOutcome, Failure> {
    let Session { line, mbus: link, .. } = session;
    line.report(Stage::Asking);
    let heard = match frame {
        FirstFrame::Request(bit) => {
            link.frame_count.begin_with(bit);
            let bit = link.frame_count.take_request_bit();
            link.try_once(line, Request::Data, ANY_METER, bit, allowance).await?
        }
        FirstFrame::LinkReset => {
            link.frame_count = FrameCount::default();
            // A preamble would cost a second, and the meters that need this frame need no preamble.
            let request = Request::LinkReset.emit(ANY_METER, false);
            exchange(line, &[], &request, Expect::Ack, Some(allowance)).await?
        }
    };
    let is_plausible = |reply: &Vec<u8>| match Telegram::parse(reply) {
        // Stray light looks like an acknowledgement now and then.
        _ if reply.len() == 1 => heard.noise == 0,
        // A meter that needs a preamble may still be answering the request that woke it.
        Ok(telegram) if telegram.records.is_empty() => link.wake_up_state.preamble().is_empty(),
        _ => true,
    };
    if heard.reply.as_ref().is_some_and(is_plausible) {
        link.note(line, true, heard.noise);
        link.first_reply = Some(heard).filter(|_| frame != FirstFrame::LinkReset);
        return Ok(ProbeOutcome::MbusAnswered);
    }
    let is_garbled =
        heard.reply.is_some() || heard.has_stray_ack || heard.noise >= SHORTEST_TELEGRAM;
    Ok(if is_garbled { ProbeOutcome::Garbled } else { ProbeOutcome::Silence })
}
