//! One frame out and one back.

use std::time::Duration;

use protocol::frame::{
    Frame, {self},
};
use protocol::{Deframer, Piece};

use crate::line::QUIET;
use crate::{Failure, Line, Received, Stage};

/// Less noise than this is no broken reply.
pub const SHORTEST_TELEGRAM: usize = 9;
/// A meter needs this many bit times to turn from sending to listening.
const TURN_ROUND: usize = 11;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expect {
    Ack,
    Telegram,
    /// A telegram; but noise is as good, and is not waited out.
    AnySign,
}

#[derive(Clone, Debug, Default)]
pub struct Heard {
    pub reply: Option<Vec<u8>>,
    /// Bytes and line errors that were neither the reply nor our echo.
    pub noise: usize,
    /// An acknowledgement came where none was expected.
    pub has_stray_ack: bool,
}

/// The reply must begin within `patience` of the request's computed end. `zeros` go before
/// it, in the same write.
pub async fn exchange(
    line: &mut Line,
    zeros: usize,
    request: &[u8],
    expect: Expect,
    patience: Duration,
) -> Result<Heard, Failure> {
    line.turn_round(TURN_ROUND).await?;
    let noise_before = line.total_noise();
    let begin_by = line.send_after_zeros(zeros, request).await? + patience;
    let longest = if expect == Expect::Ack { 1 } else { frame::MAX_LENGTH * 9 / 8 };
    let limit = begin_by + line.settings().bytes(longest) + QUIET;
    let mut deframer = Deframer::default();
    let mut heard = Heard::default();
    let mut count = 0;
    let mut deadline = begin_by;
    loop {
        let received = line.receive(deadline).await?;
        let is_over = received.is_none() || line.now() >= limit;
        let bytes = received.as_ref().map_or(&[][..], |received| received.bytes());
        let sent = zeros + request.len();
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
            sort(line, piece, request, expect, &mut heard);
        }
        if heard.reply.is_some() || is_over {
            break;
        }
        if expect != Expect::AnySign {
            deadline = begin_by.max(line.now() + QUIET).min(limit);
        }
    }
    for piece in deframer.finish() {
        sort(line, piece, request, expect, &mut heard);
    }
    line.forget_wake_up();
    Ok(Heard { noise: line.total_noise() - noise_before, ..heard })
}

fn discard(line: &mut Line, piece: Piece) {
    match piece {
        Piece::Noise(byte) => line.count_stray(byte),
        Piece::Frame(frame) => line.count_noise(&frame),
    }
}

/// Into the reply, our echo, and noise.
fn sort(line: &mut Line, piece: Piece, request: &[u8], expect: Expect, heard: &mut Heard) {
    match piece {
        Piece::Frame(frame) if frame == request => line.count_echo(frame.len()),
        Piece::Frame(frame) if heard.reply.is_none() && is_expected(&frame, expect) => {
            heard.reply = Some(frame);
        }
        // Such a request does not wait for the end of its echo.
        Piece::Noise(byte) if expect == Expect::AnySign && request.contains(&byte) => {
            line.count_echo(1)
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
