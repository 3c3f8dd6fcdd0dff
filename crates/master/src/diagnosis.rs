//! Why there was no answer, and whether the head itself works.

use std::time::Duration;

use super::{Failure, Foreign, Line, LineSettings, Stage};

/// An IEC 62056-21 meter answers within 1.5 s; an SML meter sends unasked every second or two.
pub(super) const LISTEN: Duration = Duration::from_millis(2200);
/// Later than this, listening for other protocols would push the answer past 15 s.
const LAST_PROBE: Duration = Duration::from_millis(12_400);
/// `/?!` CR LF, which only asks for a name. 7E1 is 8N1 with the parity in the top bit.
const IEC_SIGN_ON: [u8; 5] = [0xAF, 0x3F, 0x21, 0x8D, 0x0A];
const SML_START: [u8; 8] = [0x1B, 0x1B, 0x1B, 0x1B, 0x01, 0x01, 0x01, 0x01];
/// Neither a frame nor a wake-up, in case the head lies on a meter after all.
const TEST_PATTERN: &[u8] = b"\x00\xFF\x0F\xF0 METERLENS TEST \xAA\x33\xCC";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Echo {
    Clean,
    Garbled,
    Missing,
}

fn recognise(bytes: &[u8]) -> Option<Foreign> {
    let text: Vec<u8> = bytes.iter().map(|byte| byte & 0x7F).collect();
    let is_line = |line: &&[u8]| {
        line.len() >= 6 && line.ends_with(b"\r") && line.iter().all(|c| *c >= 0x20 || *c == b'\r')
    };
    let lines: Vec<&[u8]> = text.split(|byte| *byte == b'\n').filter(is_line).collect();
    let names_a_maker =
        |line: &&[u8]| line[0] == b'/' && line[1..4].iter().all(u8::is_ascii_alphabetic);
    if bytes.windows(SML_START.len()).any(|window| window == SML_START) {
        Some(Foreign::Sml)
    } else if lines.iter().any(names_a_maker) {
        Some(Foreign::Iec62056)
    } else {
        lines.iter().any(|line| line.len() >= 16).then_some(Foreign::Text)
    }
}

/// For a meter that never answered in `waited`. Only an optical line is probed for other protocols.
pub(super) async fn diagnose(line: &mut Line, is_optical: bool, waited: Duration) -> Failure {
    let noise = std::mem::take(&mut line.noise.recent);
    let mut foreign = recognise(&noise.bytes);
    let may_probe = is_optical && line.capabilities().changes_line && waited < LAST_PROBE;
    if foreign.is_none() && may_probe {
        line.report(Stage::Diagnosing);
        // Garbage may be a meter talking unasked at another speed; a silent one needs asking.
        let heard = if noise.is_significant() {
            collect(line, LineSettings::plain(9600), &[], LISTEN).await
        } else {
            collect(line, LineSettings::plain(300), &IEC_SIGN_ON, LISTEN).await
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

async fn collect(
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

/// Held against white paper, most heads see their own light.
pub async fn test_head(line: &mut Line) -> Result<Echo, Failure> {
    line.trace.job = "head_test".into();
    line.report(Stage::Diagnosing);
    let time = Duration::from_millis(700);
    let heard = collect(line, LineSettings::OPTICAL, TEST_PATTERN, time).await?;
    Ok(match (heard.as_slice(), line.noise.recent.count) {
        (TEST_PATTERN, 0) => Echo::Clean,
        ([], 0) => Echo::Missing,
        _ => Echo::Garbled,
    })
}
