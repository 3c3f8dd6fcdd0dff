//! A simulated T230. It needs zeros before every frame, falls into a deep sleep, and has the
//! rolling frame.

use std::time::Duration;

use master::LineSettings;
use protocol::frame::{ACK, Frame};
use simulator::household::{end_of, last_december, month_at};
use simulator::records::{ENERGY, VOLUME, burst, counter, date_time, present_values, telegram};
use simulator::{Burst, Core, Listener, Moment, SimulatedMeter, Symbol};

const SIGNATURE: (&[u8; 3], u8) = (b"LUG", 0x07);
/// The fewest zeros that wake it. Owners' scripts send 240, of which some may be damaged.
const LEAST_ZEROS: usize = 200;
const LONGEST_GAP: Duration = Duration::from_millis(10);
/// While it sleeps, it misses a state request that ends sooner than this after the one before.
const STATE_REQUEST_INTERVAL: Duration = Duration::from_millis(4900);

#[derive(Clone, Debug)]
pub struct T230 {
    core: Core,
    pub is_rolling: bool,
    /// How many more state requests it needs before it answers anything.
    pub state_requests_needed: u32,
    last_state_request_at: Option<Duration>,
    listener: Listener,
    /// The number of zeros since the last frame or gap.
    zeros: usize,
    last_byte_at: Duration,
}

impl T230 {
    pub fn new(core: Core) -> Self {
        Self {
            core,
            is_rolling: false,
            state_requests_needed: 2,
            last_state_request_at: None,
            listener: Listener::default(),
            zeros: 0,
            last_byte_at: Duration::ZERO,
        }
    }
}

/// Builds the records of all 28 frames: the present values, the due date, the energies of all
/// months, one frame for each month, and the maker's own.
fn all_frames(core: &Core, now: i64) -> Vec<Vec<u8>> {
    let counters = |storage: u8, month: i32| {
        let [energy, volume] = core.counters_after(month);
        [counter(storage, ENERGY, energy), counter(storage, VOLUME, volume)].concat()
    };
    // A month is dated with its last minute.
    let date = |storage: u8, month: i32| {
        date_time(storage, (month >= core.household.installed).then(|| end_of(month) - 60))
    };
    let months = || (2..=25).map(|storage: u8| (storage, month_at(now) + 1 - i32::from(storage)));
    let energies = months()
        .flat_map(|(storage, month)| counter(storage, ENERGY, core.counters_after(month)[0]));
    let mut frames = vec![
        [present_values(core, now), counters(1, last_december(now))].concat(),
        date(1, last_december(now)),
        energies.collect(),
    ];
    frames.extend(
        months().map(|(storage, month)| [counters(storage, month), date(storage, month)].concat()),
    );
    frames.push(vec![0x0C, 0xFD, 0x0C, 0x50, 0x74, 0x07, 0x00]);
    frames
}

impl SimulatedMeter for T230 {
    fn core(&mut self) -> &mut Core {
        &mut self.core
    }

    fn hear(&mut self, symbol: Symbol, line: LineSettings) -> Option<Vec<u8>> {
        if symbol.at > self.last_byte_at + line.bytes(1) + LONGEST_GAP
            || line != LineSettings::OPTICAL
        {
            self.zeros = 0;
        }
        self.last_byte_at = symbol.at;
        self.zeros += usize::from(symbol.byte == 0);
        let frame = self.listener.hear(symbol, line, self.zeros >= LEAST_ZEROS)?;
        self.zeros = 0;
        Some(frame)
    }

    fn answer(&mut self, request: &[u8], moment: Moment) -> Vec<Burst> {
        let frames = match Frame::parse(request) {
            Ok(Frame::Long { address: 0xFE, ci: 0x51, data: [0x0F, 0x0F], .. }) => {
                let earlier = self.last_state_request_at.replace(moment.at);
                if earlier.is_none_or(|earlier| moment.at >= earlier + STATE_REQUEST_INTERVAL) {
                    self.state_requests_needed = self.state_requests_needed.saturating_sub(1);
                }
                vec![telegram(&self.core, SIGNATURE, 0, b"\x0FNb+7.21")]
            }
            _ if self.state_requests_needed > 0 => Vec::new(),
            Ok(Frame::Short { control: 0x5B | 0x7B, address: 0xFE }) => {
                self.core.readouts.push(moment.at);
                let records = all_frames(&self.core, moment.now)
                    .into_iter()
                    .take(if self.is_rolling { 28 } else { 1 });
                // The DIF 1F is followed by the firmware, the flags and the kind of frame.
                let end = [0x1F, 0x21, 0x07, 0x00, if self.is_rolling { 0x62 } else { 0x60 }, 0x01];
                let frame = |(records, index): (Vec<u8>, u8)| {
                    telegram(&self.core, SIGNATURE, index, &[&records[..], &end].concat())
                };
                records.zip(0..).map(frame).collect()
            }
            Ok(Frame::Long { address: 0xFE, ci: 0x50, data: subcode @ ([] | [0]), .. }) => {
                self.core.changes += 1;
                self.is_rolling = !subcode.is_empty();
                vec![vec![ACK]]
            }
            Ok(Frame::Long { .. }) => {
                self.core.changes += 1;
                Vec::new()
            }
            _ => Vec::new(),
        };
        frames.into_iter().filter(|_| self.state_requests_needed == 0).map(burst).collect()
    }
}
