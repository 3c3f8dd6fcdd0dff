//! The T230's and T330's rolling frame. Once reset 00 has switched it on, each request from anyone
//! brings all 28 frames and costs 20 s of battery, until a reset without a subcode switches it off.

use std::time::Duration;

use meters::landis_gyr;
use protocol::command::Request;
use protocol::frame::{Frame, LONG_START};
use protocol::{Deframer, Piece, Quantity, Record, Telegram};
use reading::Bytes;

use super::link::Link;
use super::visit::Visit;
use crate::{Failure, Readout, Stage};

const FRAMES: usize = 28;
/// The frames follow each other closely, and bring some 150 bytes in this time.
const WINDOW: Duration = Duration::from_millis(700);
/// Fewer in a window are stray light.
const BYTES_OF_STREAM: usize = 40;
const LONGEST_STREAM: Duration = Duration::from_secs(40);
const MAX_PASSES: usize = 3;
/// The known scripts send the first; a meter that takes it for a repeat gets the other.
const COMMAND_BITS: [bool; 4] = [false, true, false, true];

/// Over a wire, the frames are asked for one by one.
pub fn may_stream(link: &Link, telegram: &Telegram) -> bool {
    !link.plan().connection.is_wired()
        && telegram.header.identity().and_then(landis_gyr::with_header).is_some()
}

/// Only the first frame has the present values.
pub fn is_first_frame(telegram: &Telegram) -> bool {
    telegram.records.iter().any(|record| record.quantity == Quantity::Energy && record.storage == 0)
}

#[derive(Default)]
pub struct Stream {
    frames: Vec<Vec<u8>>,
    /// Bytes that are neither a frame nor our echo.
    noise: usize,
}

/// Listens for as long as the meter sends.
pub async fn listen(link: &mut Link) -> Result<Stream, Failure> {
    let line = link.line_mut();
    let (mut deframer, mut pieces) = (Deframer::default(), Vec::new());
    let mut stream = Stream::default();
    let mut window_end = line.sending_until().max(line.now());
    let limit = window_end + LONGEST_STREAM;
    loop {
        // One window begins when the last has ended, but the first only when we have sent.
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
        line.report_steps(frames.min(FRAMES), FRAMES);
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

/// Asks once, and takes all that comes.
async fn pass(link: &mut Link) -> Result<(Vec<(Vec<u8>, Telegram)>, usize), Failure> {
    link.send_request().await?;
    let Stream { frames, noise } = listen(link).await?;
    let parsed =
        frames.into_iter().filter_map(|frame| Some((Telegram::parse(&frame).ok()?, frame)));
    let mut telegrams = Vec::new();
    for (telegram, frame) in parsed {
        // Damage that cancels in the checksum may lie in the number too.
        if link.check_identity(&telegram).is_ok() {
            telegrams.push((frame, telegram));
        } else if noise == 0 {
            return Err(Failure::MeterChanged);
        }
    }
    Ok((telegrams, noise))
}

fn has_same_registers(one: &Telegram, other: &Telegram) -> bool {
    one.records.iter().map(Record::head).eq(other.records.iter().map(Record::head))
}

/// The reading that was found, with the stored values of the other frames. The visit switches off.
pub async fn read_history(visit: &mut Visit<'_>) -> Result<Readout, Failure> {
    let mut capture = visit.found().capture.clone();
    capture.is_default_read = true;
    let first = visit.found().telegrams[0].clone();
    let mut kept = Vec::new();
    let stopped = collect(visit, &first, &mut kept).await.err();
    kept.sort_by_key(|(_, telegram)| telegram.records.iter().map(|record| record.storage).min());
    capture.telegrams.extend(kept.into_iter().map(|(frame, _)| Bytes(frame)));
    Ok(Readout::new(visit.decode(capture)?, stopped))
}

/// On a suspect line a frame is kept only once it has come twice.
async fn collect(
    visit: &mut Visit<'_>,
    first: &Telegram,
    kept: &mut Vec<(Vec<u8>, Telegram)>,
) -> Result<(), Failure> {
    // It may have been found switched on.
    listen(visit.link()).await?;
    let mut heard_once: Vec<Telegram> = Vec::new();
    let (mut passes, mut clean_lengths) = (0, Vec::new());
    for bit in COMMAND_BITS {
        if passes == 0 {
            visit.note_rolling()?;
            visit.link().tell(Request::Reset(0), bit).await?;
        }
        let link = visit.link();
        let (frames, noise) = pass(link).await?;
        let is_trusted = noise == 0 && !link.line().is_suspect();
        let stored: Vec<_> = frames
            .into_iter()
            .filter(|(_, telegram)| !has_same_registers(telegram, first))
            .collect();
        if stored.is_empty() {
            continue;
        }
        passes += 1;
        // A head that is lifted between two frames leaves a clean pass too, but not twice the same.
        let is_whole = noise == 0 && clean_lengths.contains(&stored.len());
        clean_lengths.extend((noise == 0).then_some(stored.len()));
        let earlier = heard_once.len();
        for (frame, telegram) in stored {
            let is_borne_out =
                heard_once[..earlier].iter().any(|other| other.records == telegram.records);
            let is_new = !kept.iter().any(|(_, other)| other.records == telegram.records);
            heard_once.push(telegram.clone());
            if is_new && (is_trusted || is_borne_out) {
                kept.push((frame, telegram));
            }
        }
        let is_all_kept = heard_once
            .iter()
            .all(|heard| kept.iter().any(|(_, other)| has_same_registers(heard, other)));
        if is_all_kept && (is_whole || kept.len() + 1 >= FRAMES) {
            return Ok(());
        }
        if passes == MAX_PASSES {
            break;
        }
    }
    Err(match passes {
        0 if visit.link().line().total_noise() == 0 => Failure::NoLog,
        _ => Failure::Garbled,
    })
}

/// Returns whether a request then brought one frame and no more.
pub async fn switch_off(link: &mut Link) -> Result<bool, Failure> {
    // While it sends, it does not listen.
    listen(link).await?;
    let mut was_single = false;
    for bit in COMMAND_BITS {
        let is_acknowledged = link.tell(Request::PlainReset, bit).await?;
        let (frames, noise) = pass(link).await?;
        let is_single = matches!(&frames[..], [(_, only)] if is_first_frame(only))
            && noise < BYTES_OF_STREAM * 2;
        // A head that is lifted after the first frame would look the same, once.
        if is_single && (is_acknowledged || was_single) {
            return Ok(true);
        }
        was_single = is_single;
    }
    Ok(false)
}
