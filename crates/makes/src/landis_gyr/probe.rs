//! Wakes a T230, which after a long sleep answers nothing until it has been asked for its state.

use std::time::Duration;

use master::mbus::{self, Expect, FirstFrame, REPLY_ALLOWANCE, SHORTEST_TELEGRAM};
use master::{
    Failure, Line, LineSettings, Probe, ProbeContext, ProbeMethod, ProbeOutcome, Session, Stage,
    WakeUp, WakeUpTiming,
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
    timeout: Duration::from_millis(1750),
    method: ProbeMethod::Custom(|session, context| Box::pin(probe(session, context))),
};

/// The command that asks for the name of the firmware. It changes nothing.
const STATE_REQUEST: Request = Request::Write(&[0x0F, 0x0F]);
/// The silence that working readers leave after a state request. While the search is asking other
/// makes too, their probes fill most of it.
const PAUSE: Duration = Duration::from_secs(4);
/// A meter may be awake although it does not answer the state request, so every this many times it
/// is asked for its values first.
const ASK_FOR_VALUES_EVERY: usize = 4;

/// Sends one state request, of which a meter needs up to ten after a long sleep. That request is this
/// maker's own, so it is sent only if there is no sign of another make's meter.
async fn probe(session: &mut Session, context: ProbeContext) -> Result<ProbeOutcome, Failure> {
    let noise = &session.line.noise.recent.bytes;
    let has_heard_frame =
        noise.windows(4).any(|bytes| matches!(bytes, [LONG_START, _, _, LONG_START]));
    let is_expected = session.expects(super::MAKE.key);
    let values_turn = if is_expected { 0 } else { ASK_FOR_VALUES_EVERY - 1 };
    let frames: &[FirstFrame] = match context.earlier_uses {
        0 if is_expected && !has_heard_frame => &[FirstFrame::Request(true), FirstFrame::LinkReset],
        uses if has_heard_frame || uses % ASK_FOR_VALUES_EVERY == values_turn => {
            &[FirstFrame::Request(true)]
        }
        _ => &[],
    };
    let began = session.line.now();
    let outcome = mbus::probe(session, Some(ZEROS), frames).await?;
    if has_heard_frame || matches!(outcome, ProbeOutcome::MbusAnswered | ProbeOutcome::Garbled) {
        return Ok(outcome);
    }
    let spare_time = context.spare_time.saturating_sub(session.line.now() - began);
    if !ask_state(&mut session.line, (REPLY_ALLOWANCE + spare_time).min(PAUSE)).await? {
        return Ok(ProbeOutcome::Silence);
    }
    session.line.skip_reply(frame::MAX_LENGTH).await?;
    mbus::probe_again(session, true).await
}

/// Sends one state request, and returns whether anything but our own echo was heard.
async fn ask_state(line: &mut Line, allowance: Duration) -> Result<bool, Failure> {
    line.report(Stage::Waking);
    let request = STATE_REQUEST.emit(ANY_METER, false);
    let heard = mbus::exchange(
        line,
        &[ZEROS.byte; ZEROS.count],
        &request,
        Expect::AnyActivity,
        Some(allowance),
    )
    .await?;
    let names_firmware = line.noise.recent.bytes.windows(3).any(|text| text == b"Nb+");
    Ok(heard.reply.is_some() || heard.noise >= SHORTEST_TELEGRAM || names_firmware)
}
