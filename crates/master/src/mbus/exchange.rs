//! Sends one M-Bus frame and receives the reply, with the timing of EN 13757-2.

use std::time::Duration;

use protocol::frame::{self, Frame};
use protocol::{Deframer, Piece};

use crate::line::QUIET;
use crate::{Failure, Line, Received, Stage};

/// The length in bytes of the shortest long frame. Less noise than this cannot be a broken reply.
pub const SHORTEST_TELEGRAM: usize = 9;
/// A meter needs this many bit times to turn from sending to listening.
const TURNAROUND: usize = 11;
/// The standard lets a meter wait this many bit times before it replies.
pub const REPLY_WINDOW: usize = 330;
/// A request waits this long beyond the window. A first acknowledgement has been seen to take 300
/// ms.
pub const REPLY_ALLOWANCE: Duration = Duration::from_millis(450);
/// A quick try waits the standard's 50 ms beyond the window, and a little for the adapter.
pub const PROBE_ALLOWANCE: Duration = Duration::from_millis(90);

/// The kind of reply that an [`exchange`] listens for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expect {
    /// The single-byte acknowledgement E5.
    Ack,
    /// A long frame from a meter.
    Telegram,
    /// A telegram, or noise as a sign that a meter is there. Noise does not prolong the wait.
    AnyActivity,
}

/// What came back in one [`exchange`].
#[derive(Clone, Debug, Default)]
pub struct ExchangeOutcome {
    /// The frame of the expected kind, if one came.
    pub reply: Option<Vec<u8>>,
    /// The number of bytes and line errors that were neither the reply nor our echo.
    pub noise: usize,
    /// Whether an acknowledgement came where none was expected.
    pub has_stray_ack: bool,
}

/// Sends `request`, with `preamble` before it in the same write, and listens for the reply.
///
/// The reply must begin within the standard's window and `allowance`. Without an allowance, only
/// what arrives while the request is being sent is heard.
pub async fn exchange(
    line: &mut Line,
    preamble: &[u8],
    request: &[u8],
    expect: Expect,
    allowance: Option<Duration>,
) -> Result<ExchangeOutcome, Failure> {
    line.wait_for_turnaround(TURNAROUND).await?;
    let noise_before = line.noise.total;
    line.noise.wake_up_echo = preamble.first().copied().or(line.noise.wake_up_echo);
    let timeout = allowance
        .map_or(Duration::ZERO, |allowance| line.settings().bits(REPLY_WINDOW) + allowance);
    let begin_by = line.send(&[preamble, request].concat()).await? + timeout;
    let longest = if expect == Expect::Ack { 1 } else { frame::MAX_LENGTH * 9 / 8 };
    let limit = begin_by + line.settings().bytes(longest) + QUIET;
    let mut deframer = Deframer::default();
    let mut heard = ExchangeOutcome::default();
    let mut count = 0;
    let mut deadline = begin_by;
    loop {
        let received = line.receive(deadline).await?;
        let is_over = received.is_none() || line.now() >= limit;
        let bytes = received.as_ref().map_or(&[][..], |received| received.bytes());
        let sent = preamble.len() + request.len();
        let passes_the_echo = count <= sent && count + bytes.len() > sent;
        if passes_the_echo && expect == Expect::Telegram {
            line.report(Stage::Receiving);
        }
        count += bytes.len();
        // The bad byte itself may have been delivered, so the frame under way cannot be used.
        if received == Some(Received::LineError) {
            deframer.finish().into_iter().for_each(|piece| discard(line, piece));
        }
        for piece in deframer.push(bytes) {
            classify(line, piece, request, expect, &mut heard);
        }
        if heard.reply.is_some() || is_over {
            break;
        }
        if expect != Expect::AnyActivity {
            deadline = begin_by.max(line.now() + QUIET).min(limit);
        }
    }
    for piece in deframer.finish() {
        classify(line, piece, request, expect, &mut heard);
    }
    // After the first exchange, no further byte can be the echo of the wake-up.
    line.noise.wake_up_echo = None;
    Ok(ExchangeOutcome { noise: line.noise.total - noise_before, ..heard })
}

fn discard(line: &mut Line, piece: Piece) {
    match piece {
        Piece::Noise(byte) => line.noise.count_stray(byte),
        Piece::Frame(frame) => line.noise.count(&frame),
    }
}

/// Counts `piece` as the reply, as our own echo, or as noise.
fn classify(
    line: &mut Line,
    piece: Piece,
    request: &[u8],
    expect: Expect,
    heard: &mut ExchangeOutcome,
) {
    match piece {
        Piece::Frame(frame) if frame == request => line.noise.count_echo(frame.len()),
        Piece::Frame(frame) if heard.reply.is_none() && is_expected(&frame, expect) => {
            heard.reply = Some(frame);
        }
        // The exchange may end before its echo is complete, which leaves loose bytes of the
        // request.
        Piece::Noise(byte) if expect == Expect::AnyActivity && request.contains(&byte) => {
            line.noise.count_echo(1)
        }
        other => {
            heard.has_stray_ack |= matches!(&other, Piece::Frame(frame) if *frame == [frame::ACK]);
            discard(line, other);
        }
    }
}

fn is_expected(frame: &[u8], expect: Expect) -> bool {
    match Frame::parse(frame) {
        Ok(Frame::Ack) => expect == Expect::Ack,
        Ok(long @ Frame::Long { .. }) => expect != Expect::Ack && !long.is_from_master(),
        _ => false,
    }
}
