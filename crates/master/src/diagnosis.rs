//! Finds out why no meter answered, and whether the head itself works.

use std::time::Duration;

use protocol::iec62056::without_parity;

use super::{Failure, ForeignProtocol, Line, LineSettings, Stage};

/// How long to listen for another protocol. An IEC 62056-21 meter answers within 1.5 s, and an SML
/// meter sends unasked every second or two.
pub(super) const LISTEN_TIME: Duration = Duration::from_millis(2200);
/// The longest wait after which we still listen for other protocols. Doing so any later would keep
/// the user waiting for more than 15 s.
const LATEST_PROBE_START: Duration = Duration::from_millis(12_400);
/// The request `/?!` CR LF, which only asks for a name. The parity is in the top bits, so that it
/// can be sent at 8N1.
const IEC_SIGN_ON: [u8; 5] = [0xAF, 0x3F, 0x21, 0x8D, 0x0A];
const SML_START: [u8; 8] = [0x1B, 0x1B, 0x1B, 0x1B, 0x01, 0x01, 0x01, 0x01];
/// The bytes of the head test. They are neither a frame nor a wake-up, in case the head is on a
/// meter after all.
const TEST_PATTERN: &[u8] = b"\x00\xFF\x0F\xF0 METERLENS TEST \xAA\x33\xCC";

/// What came back of the bytes that the head test sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Echo {
    /// They came back unchanged, so the head both sends and receives.
    Clean,
    /// Something came back, but not exactly what was sent.
    Garbled,
    /// Nothing came back.
    Missing,
}

fn recognise(bytes: &[u8]) -> Option<ForeignProtocol> {
    // Stray light spells a line now and then, but not with the top bits of 8N1 or of even parity.
    let without_parity: Vec<u8> =
        bytes.iter().map(|byte| without_parity(*byte).unwrap_or(0)).collect();
    let is_line = |line: &&[u8]| {
        let is_printable = |character: &u8| matches!(character, b' '..=b'~' | b'\r');
        line.len() >= 6 && line.ends_with(b"\r") && line.iter().all(is_printable)
    };
    let lines =
        [bytes, &without_parity].into_iter().flat_map(|text| text.split(|byte| *byte == b'\n'));
    let lines: Vec<&[u8]> = lines.filter(is_line).collect();
    let names_a_maker =
        |line: &&[u8]| line[0] == b'/' && line[1..4].iter().all(u8::is_ascii_alphabetic);
    if bytes.windows(SML_START.len()).any(|window| window == SML_START) {
        Some(ForeignProtocol::Sml)
    } else if lines.iter().any(names_a_maker) {
        Some(ForeignProtocol::Iec62056)
    } else {
        lines.iter().any(|line| line.len() >= 16).then_some(ForeignProtocol::Text)
    }
}

/// Names the failure when no meter has answered for the time `waited`. Only an optical line is
/// probed for other protocols.
pub(super) async fn diagnose(line: &mut Line, is_optical: bool, waited: Duration) -> Failure {
    let noise = std::mem::take(&mut line.noise.recent);
    let mut foreign = recognise(&noise.bytes);
    let may_probe = is_optical && line.capabilities().changes_line && waited < LATEST_PROBE_START;
    if foreign.is_none() && may_probe {
        line.report(Stage::Diagnosing);
        // Noise may be a meter that sends unasked at another speed. A silent meter must be asked.
        let heard = if noise.is_significant() {
            send_and_listen(line, LineSettings::plain(9600), &[], LISTEN_TIME).await
        } else {
            send_and_listen(line, LineSettings::plain(300), &IEC_SIGN_ON, LISTEN_TIME).await
        };
        match heard {
            Ok(bytes) => foreign = recognise(&bytes),
            Err(Failure::Cancelled) => return Failure::Cancelled,
            Err(_) => {}
        }
    }
    match foreign {
        Some(protocol) => Failure::OtherProtocol(protocol),
        None if noise.is_significant() => Failure::Garbled,
        None if noise.echo > 0 => Failure::OnlyEcho,
        None => Failure::Silence,
    }
}

async fn send_and_listen(
    line: &mut Line,
    settings: LineSettings,
    send: &[u8],
    time: Duration,
) -> Result<Vec<u8>, Failure> {
    line.configure(settings).await?;
    if !send.is_empty() {
        line.send(send).await?;
    }
    let deadline = line.now() + time;
    let mut heard = Vec::new();
    while line.now() < deadline
        && let Some(received) = line.receive(deadline).await?
    {
        heard.extend(received.bytes());
    }
    Ok(heard)
}

/// Sends a test pattern and listens for its echo. Most heads see their own light when they are held
/// against white paper.
pub async fn test_head(line: &mut Line) -> Result<Echo, Failure> {
    line.trace.job = "head_test".into();
    line.report(Stage::Diagnosing);
    let time = Duration::from_millis(700);
    let heard = send_and_listen(line, LineSettings::OPTICAL, TEST_PATTERN, time).await?;
    Ok(match (heard.as_slice(), line.noise.recent.count) {
        (TEST_PATTERN, 0) => Echo::Clean,
        ([], 0) => Echo::Missing,
        _ => Echo::Garbled,
    })
}
