//! What the simulated meters that speak IEC 62056-21 have in common.

use std::time::Duration;

use master::LineSettings;

use crate::{Burst, Symbol};

/// Collects the characters that arrive at 300 baud, 7E2.
#[derive(Clone, Debug, Default)]
pub struct TextListener {
    heard: Vec<u8>,
}

fn with_parity(character: &u8) -> u8 {
    if character.count_ones().is_multiple_of(2) { *character } else { character | 0x80 }
}

impl TextListener {
    /// Takes one byte. If it completes one of `requests`, returns that and the number of zeros
    /// before it.
    pub fn hear(
        &mut self,
        symbol: Symbol,
        line: LineSettings,
        requests: &[&[u8]],
    ) -> Option<(Vec<u8>, usize)> {
        if line.baud != 300 || line.even_parity {
            self.heard.clear();
            return None;
        }
        self.heard.push(symbol.byte);
        let as_sent = |request: &[u8]| request.iter().map(with_parity).collect::<Vec<u8>>();
        let request = requests.iter().find(|request| self.heard.ends_with(&as_sent(request)))?;
        let zeros = std::mem::take(&mut self.heard).into_iter().filter(|byte| *byte == 0).count();
        Some((request.to_vec(), zeros))
    }
}

/// Sends `text` at 7E2 after a delay.
pub fn burst(delay_ms: u64, baud: u32, text: &[u8]) -> Burst {
    Burst {
        delay: Duration::from_millis(delay_ms),
        line: LineSettings::with_two_stop_bits(baud),
        bytes: text.iter().map(with_parity).collect(),
    }
}
