//! Why there was no answer, and whether the head itself works.

use std::time::Duration;

use super::link::Evidence;
use super::{Failure, Foreign, Line, Session, Stage};

/// An IEC 62056-21 meter answers within 1.5 s; an SML meter sends unasked every second or two.
const LISTEN: Duration = Duration::from_millis(2200);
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

impl Evidence {
    /// A few bad bytes, as from plugging in or a long echo, are not what is wrong.
    pub fn is_noisy(&self) -> bool {
        self.noise > 2 + self.echo / 100
    }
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

impl Session {
    /// For a meter that never answered.
    pub(super) async fn diagnose(&mut self, waited: Duration) -> Failure {
        let evidence = std::mem::take(&mut self.link.evidence);
        let mut foreign = recognise(&evidence.noise_bytes);
        let may_probe = !self.plan.connection.is_wired() && self.link.changes_line();
        if foreign.is_none() && may_probe && waited < LAST_PROBE {
            self.report(Stage::Diagnosing);
            // Garbage may be a meter talking unasked at another speed; a silent one needs asking.
            let heard = match evidence.is_noisy() {
                true => self.collect(Line::plain(9600), &[], LISTEN).await,
                false => self.collect(Line::plain(300), &IEC_SIGN_ON, LISTEN).await,
            };
            match heard {
                Ok(bytes) => foreign = recognise(&bytes),
                Err(Failure::Cancelled) => return Failure::Cancelled,
                Err(_) => {}
            }
        }
        match foreign {
            Some(protocol) => Failure::OtherProtocol(protocol),
            None if evidence.is_noisy() => Failure::Garbled,
            None if evidence.echo > 0 => Failure::OnlyEcho,
            None => Failure::Silence,
        }
    }

    async fn collect(
        &mut self,
        line: Line,
        send: &[u8],
        time: Duration,
    ) -> Result<Vec<u8>, Failure> {
        self.link.set_line(line).await?;
        if !send.is_empty() {
            self.link.send(send).await?;
        }
        let (deadline, mut heard) = (self.link.now() + time, Vec::new());
        while self.link.now() < deadline
            && let Some(bytes) = self.link.receive(deadline).await?
        {
            heard.extend(bytes);
        }
        Ok(heard)
    }

    /// Held against white paper, most heads see their own light.
    pub async fn test_head(&mut self) -> Result<Echo, Failure> {
        self.link.trace.job = "head_test".into();
        self.report(Stage::Diagnosing);
        let heard = self.collect(Line::OPTICAL, TEST_PATTERN, Duration::from_millis(700)).await?;
        Ok(match (heard.as_slice(), self.link.evidence.noise) {
            (TEST_PATTERN, 0) => Echo::Clean,
            ([], 0) => Echo::Missing,
            _ => Echo::Garbled,
        })
    }
}
