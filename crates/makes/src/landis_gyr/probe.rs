//! Wakes a T230, which after a long sleep answers nothing until it has been asked for its state.

use std::time::Duration;

use master::mbus::{self, Expect, FirstFrame, PROBE_ALLOWANCE, SHORTEST_TELEGRAM};
use master::{
    Failure, Line, LineSettings, Probe, ProbeMethod, ProbeOutcome, Session, Stage, WakeUp,
    WakeUpTiming,
};
use protocol::command::{ANY_METER, Request};
use protocol::frame::{self, LONG_START};

pub const ZEROS: WakeUp = WakeUp {
    key: "zeros",
    label: "Landis+Gyr T230",
    settings: LineSettings::OPTICAL,
    byte: 0x00,
    count: 240,
    timing: WakeUpTiming::BeforeEachFrame,
};

pub static PROBE: Probe = Probe {
    timeout: Duration::from_millis(13_500),
    method: ProbeMethod::Custom(|session| Box::pin(probe(session))),
};

/// The command that asks for the name of the firmware. It changes nothing.
const STATE_REQUEST: Request = Request::Write(&[0x0F, 0x0F]);
/// The most state requests that a meter needs after a long sleep.
const STATE_REQUESTS: usize = 10;

/// Wakes the meter and asks for its values. The state request is this maker's own, so it is sent
/// only if there is no sign of another make's meter.
async fn probe(session: &mut Session) -> Result<ProbeOutcome, Failure> {
    let noise = &session.line.noise.recent.bytes;
    let has_heard_frame =
        noise.windows(4).any(|bytes| matches!(bytes, [LONG_START, _, _, LONG_START]));
    let frames: &[FirstFrame] = match (has_heard_frame, session.expects(super::MAKE.key)) {
        (true, _) => &[FirstFrame::Request(true)],
        (false, true) => &[FirstFrame::Request(true), FirstFrame::LinkReset],
        (false, false) => &[],
    };
    let outcome = mbus::probe(session, Some(ZEROS), frames).await?;
    if has_heard_frame || matches!(outcome, ProbeOutcome::MbusAnswered | ProbeOutcome::Garbled) {
        return Ok(outcome);
    }
    for count in 1..=STATE_REQUESTS {
        // Each request takes over a second to send, in which the answer to the one before is heard.
        if ask_state(&mut session.line, (count == STATE_REQUESTS).then_some(PROBE_ALLOWANCE))
            .await?
        {
            session.line.skip_reply(frame::MAX_LENGTH).await?;
            return mbus::probe_again(session, true).await;
        }
    }
    Ok(ProbeOutcome::Silence)
}

/// Sends one state request, and returns whether anything but our own echo was heard.
async fn ask_state(line: &mut Line, allowance: Option<Duration>) -> Result<bool, Failure> {
    line.report(Stage::Waking);
    let request = STATE_REQUEST.emit(ANY_METER, false);
    let heard =
        mbus::exchange(line, &[ZEROS.byte; ZEROS.count], &request, Expect::AnyActivity, allowance)
            .await?;
    let names_firmware = line.noise.recent.bytes.windows(3).any(|text| text == b"Nb+");
    Ok(heard.reply.is_some() || heard.noise >= SHORTEST_TELEGRAM || names_firmware)
}
