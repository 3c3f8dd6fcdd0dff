//! Receives the many frames that some meters send, one after the other, for a single request.

use std::time::Duration;

use protocol::frame::{Frame, LONG_START};
use protocol::{Deframer, Piece};

use crate::{Failure, Line, Stage};

/// The time over which bytes are counted. The frames of a stream follow each other closely, and
/// bring some 150 bytes in this time.
const WINDOW: Duration = Duration::from_millis(700);

/// The fewest bytes in a window that count as a stream. Fewer are taken for stray light.
const BYTES_OF_STREAM: usize = 40;

const LONGEST_STREAM: Duration = Duration::from_secs(40);

/// All that a meter sent after one request.
#[derive(Default)]
pub struct Stream {
    /// The valid frames, in the order of their arrival.
    pub frames: Vec<Vec<u8>>,
    /// The number of bytes that were neither a frame nor our echo.
    pub noise: usize,
}

/// Listens for as long as the meter sends. `expected_frames` only scales the progress bar.
pub async fn receive_stream(line: &mut Line, expected_frames: usize) -> Result<Stream, Failure> {
    let (mut deframer, mut pieces) = (Deframer::default(), Vec::new());
    let mut stream = Stream::default();
    let mut window_end = line.idle_at();
    let limit = window_end + LONGEST_STREAM;
    loop {
        // Each window begins where the last one ended, and the first when our request has left.
        window_end += WINDOW;
        let mut count = 0;
        while line.now() < window_end + WINDOW
            && let Some(received) = line.receive(window_end).await?
        {
            // A line error stands for a byte, and spoils the frame under way.
            if received.bytes().is_empty() {
                pieces.extend(deframer.finish());
                stream.noise += 1;
            }
            count += received.bytes().len().max(1);
            pieces.extend(deframer.push(received.bytes()));
        }
        if count < BYTES_OF_STREAM || window_end > limit {
            break;
        }
        let frames = pieces.iter().filter(|piece| matches!(piece, Piece::Frame(_))).count();
        line.report(Stage::Receiving);
        line.report_steps(frames.min(expected_frames), expected_frames);
    }
    for piece in pieces.into_iter().chain(deframer.finish()) {
        match piece {
            Piece::Frame(frame)
                if Frame::parse(&frame).is_ok_and(|frame| frame.is_from_master()) => {}
            Piece::Frame(frame) if frame[0] == LONG_START => stream.frames.push(frame),
            Piece::Noise(0) if stream.frames.is_empty() => {}
            _ => stream.noise += 1,
        }
    }
    Ok(stream)
}
